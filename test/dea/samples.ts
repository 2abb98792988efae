// Random units for the library's tests, and the properties that every model shares.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { seeded } from "../support/tables.ts";

export const returns = fc.constantFrom("constant", "variable");
export const convexReturns = fc.constantFrom("constant", "variable", "non-increasing", "non-decreasing");
export const scoresOf = (results) => results.map(({ score }) => score);
export const unit = (inputs, outputs, intermediates?) => ({ inputs, outputs, intermediates });

const csv = (name) =>
  readFileSync(`test/fixtures/dea/${name}.csv`, "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));

/** 40 generated firms. */
export const FIRMS = csv("firms-units")
  .slice(1)
  .map(([, ...figures]) => unit(figures.slice(0, 2).map(Number), figures.slice(2).map(Number)));

/** What R's Benchmarking 0.33 gives for the firms, or deaR 1.5.3 for `sbm`. Null is infeasible. */
export function inR(heading) {
  const [headings, ...rows] = csv("firms-scores");
  expect(headings).toContain(heading);
  return rows.map((row) => row[headings.indexOf(heading)]).map((cell) => (cell === "" ? null : Number(cell)));
}

export const R_RETURNS = [
  ["crs", "constant"],
  ["vrs", "variable"],
];

export const slackSum = ({ slacks }) => [...slacks.inputs, ...slacks.outputs].reduce((a, b) => a + b);

/** Few distinct figures make many ties. With `least` 0, some units have no score. */
export function samples({ least = 1, fewest = 1, most = 7 } = {}) {
  const figures = (length) =>
    fc.array(fc.noBias(fc.integer({ min: least, max: 6 })), { minLength: length, maxLength: length });
  const width = fc.integer({ min: 1, max: 3 });
  return fc.tuple(width, width, width).chain(([inputs, outputs, between]) =>
    fc.array(
      fc.record({ inputs: figures(inputs), outputs: figures(outputs), intermediates: figures(between) }),
      {
        minLength: fewest,
        maxLength: most,
        size: "max",
      },
    ),
  );
}

export const check = (runs, arbitraries, property) =>
  fc.assert(fc.asyncProperty(...arbitraries, property), seeded(runs));

/** Compares lists of any depth. Null must meet null. */
export function expectNear(actual, expected, digits = 7, name = "") {
  const near = (value) =>
    Array.isArray(value) ? value.map(near) : value === null ? null : expect.closeTo(value, digits);
  expect(actual, name).toEqual(near(expected));
}

const FACTORS = fc.array(fc.constantFrom(1e-9, 1e-3, 0.7, 1, 33, 1e6, 1e13), { minLength: 9, maxLength: 9 });

export const shuffles = (lists) =>
  lists.chain((list) =>
    fc.tuple(fc.constant(list), fc.shuffledSubarray([...list.keys()], { minLength: list.length })),
  );

/** `run` gives one number, or one list of them, for each unit. */
export function itIgnoresOrder(runs, options, run) {
  it("gives the same digits in any order of the units", () =>
    check(runs, [shuffles(samples({ least: 0, fewest: 2 })), options], async ([units, order], chosen) => {
      const results = await run(units, chosen);
      expect(
        await run(
          order.map((r) => units[r]),
          chosen,
        ),
      ).toEqual(order.map((r) => results[r]));
    }));
}

export function itIgnoresScale(runs, options, run) {
  it("does not depend on the units of measurement", () =>
    check(runs, [samples({ least: 0, fewest: 2 }), FACTORS, options], async (units, factors, chosen) => {
      const scaled = (figures, first) => figures.map((figure, i) => figure * factors[first + i]);
      const rescaled = units.map(({ inputs, outputs, intermediates }) =>
        unit(scaled(inputs, 0), scaled(outputs, 3), scaled(intermediates, 6)),
      );
      expectNear(await run(rescaled, chosen), await run(units, chosen), 8);
    }));
}

/** It uses more than the first unit and makes less. */
export const dominated = ([{ inputs, outputs, intermediates }]) =>
  unit(
    inputs.map((x) => x + 1),
    outputs.map((y) => y / 2),
    intermediates,
  );

export function itIgnoresADominatedUnit(runs, options, run) {
  it("keeps every score when a dominated unit is added", () =>
    check(runs, [samples(), options], async (units, chosen) => {
      expectNear((await run([...units, dominated(units)], chosen)).slice(0, -1), await run(units, chosen), 8);
    }));
}

/** The peers' figures, added up by their weights. */
export const combined = (units, peers, part) =>
  units[0][part].map((_, i) =>
    peers.reduce((sum, { unit, weight }) => sum + weight * units[unit][part][i], 0),
  );

/** The target is the peers' combination, and lies its slacks away from `point`. */
export function expectTarget(units, point, { peers, slacks, target }) {
  for (const [part, sign] of [
    ["inputs", -1],
    ["outputs", 1],
  ]) {
    expectNear(target[part], combined(units, peers, part));
    expectNear(
      target[part],
      point[part].map((figure, i) => figure + sign * slacks[part][i]),
    );
  }
}
