// Random units for the core's tests, and the properties that every model shares.
import fc from "fast-check";
import { expect, it } from "vitest";
import { seeded } from "../support/tables.ts";

export const returns = fc.constantFrom("constant", "variable");
export const scoresOf = (results) => results.map(({ score }) => score);
export const unit = (inputs, outputs, intermediates?) => ({ inputs, outputs, intermediates });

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
export const blended = (units, peers, part) =>
  units[0][part].map((_, i) =>
    peers.reduce((sum, { unit, weight }) => sum + weight * units[unit][part][i], 0),
  );
