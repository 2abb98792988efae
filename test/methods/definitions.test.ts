// Each further method against its definition, written literally.
import fc from "fast-check";
import { expect, it } from "vitest";
import {
  crossLp,
  dot,
  gameRound,
  leastOptimum,
  lp,
  made,
  minus,
  multiplierLp,
  radialLp,
  sumOf,
  surplus,
  used,
  zeros,
} from "../dea/literal.ts";
import { check, expectNear, unit } from "../dea/samples.ts";
import { bundled, byId, contestOf, scoresIn } from "./contests.ts";

const BY_OUTPUT = { orientation: "output", returns: "variable" };
const sums = ([gold, silver, bronze], [g, s, b]) => [
  g * gold,
  g * gold + s * silver,
  g * gold + s * silver + b * bronze,
];
const radials = (units, options = BY_OUTPUT) => units.map((own) => radialLp(units, own, options) ?? 0);
const product = (first, second) => first.map((value, r) => value * second[r]);

/** Over (v, u, v₀ as two) and one |gap| for each unit. */
function geef(units) {
  const none = zeros(units);
  const won = units.map((own) => [...made(own), 0, 0, ...none]);
  const plane = units.map((own) => [...used(own), -1, 1, ...none]);
  const width = won[0].length - units.length;
  const rows = units.flatMap((_, r) => {
    const gap = sumOf([won[r], minus(plane[r])]);
    return [
      [plane[r], ">=", 0],
      [gap.with(width + r, -1), "<=", 0],
      [minus(gap).with(width + r, -1), "<=", 0],
    ];
  });
  const objective = won[0].map((_, i) => +(i >= width));
  const z = leastOptimum(
    "Minimize",
    objective,
    [...rows, [sumOf(won), "=", 1], [sumOf(plane), "=", 1]],
    width,
  );
  const expected = plane.map((row) => dot(row, z)).map((f) => (f < 1e-6 ? 0 : f));
  return won.map((row, r) => dot(row, z) / (expected[r] || Math.min(...expected.filter(Boolean))));
}

function commonWeights(units) {
  const z = leastOptimum("Minimize", minus(sumOf(units.map((own) => surplus(own)))), [
    [sumOf(units.map(used)), "=", 1],
    ...units.map((own) => [surplus(own), "<=", 0]),
  ]);
  return units.map((own) => dot(made(own), z) / dot(used(own), z));
}

function interval(units) {
  const winners = units.filter(({ outputs }) => outputs[2] > 0);
  const worst = (own) =>
    lp("Minimize", made(own), [[used(own), "=", 1], ...winners.map((peer) => [surplus(peer), ">=", 0])])
      .value;
  return units.map((own) => Math.sqrt(multiplierLp(units, own) * worst(own)));
}

function dominance(units) {
  const costs = units.map(({ inputs, outputs }) => [...inputs, ...minus(outputs)]);
  const ahead = (a) => costs.filter((b) => b.every((cost, i) => cost <= a[i]) && String(a) !== String(b));
  const layer = (a) => Math.max(-1, ...ahead(a).map(layer)) + 1;
  return costs.map(layer);
}

const [figure, count] = [fc.noBias(fc.integer({ min: 1, max: 9 })), fc.noBias(fc.nat(4))];
const tables = fc
  .array(fc.tuple(figure, figure, figure, count, count, count), { minLength: 2, maxLength: 6, size: "max" })
  .filter((rows) => rows.some((row) => row.slice(3).some(Boolean)));

it("gives every score that its definition gives, at any weights", () =>
  check(12, [tables, fc.constantFrom([4, 2, 1], [3, 2, 1], [1, 1, 1])], async (rows, weights) => {
    const [gold, silver, bronze] = weights;
    const contest = contestOf(rows, { beta: gold / silver, weights: { gold, silver, bronze } });
    const methods = await byId(contest);
    const units = rows.map((row) => unit(row.slice(0, 3), sums(row.slice(3), weights)));
    const team = rows.map((row) => unit(row.slice(0, 2), [row[2]]));
    const medals = units.map(({ inputs, outputs }) => unit([inputs[2]], outputs));
    const counted = rows.map(([x, y, z, g, s, b]) =>
      unit([x, y, z], [g + s + b, 3 * g + 2 * s + b, 4 * g + 2 * s + b, g]),
    );
    const bySize = units.map(({ inputs, outputs }) => unit([inputs[2], inputs[0]], outputs));
    const expected = {
      geef: geef(units),
      "geef-two-stage": product(geef(team), geef(medals)),
      "two-stage": product(radials(team), radials(medals)),
      "athletes-input": radials(bySize, { returns: "variable", fixedInputs: [1] }),
      ccr: radials(counted, { orientation: "output" }),
      "cross-aggressive": crossLp(units, "aggressive"),
      "cross-game": gameRound(units, scoresIn(contest, methods["cross-game"])),
      "common-weights": commonWeights(units),
      interval: interval(units),
      dominance: dominance(units),
    };
    for (const [id, scores] of Object.entries(expected))
      expectNear(scoresIn(contest, methods[id]), scores, 4, id);
    expectNear(
      contest.units.map(({ noc }) => methods["two-stage"].stages[noc][0]),
      radials(team),
    );
  }));

it("joins a Winter Games with the Summer Games before, following Russia under its other codes", async () => {
  const [winter, summer] = await Promise.all([bundled("pyeongchang-2018"), bundled("rio-2016")]);
  const sumsOf = (own) =>
    sums(own ? [own.medals.gold, own.medals.silver, own.medals.bronze] : [0, 0, 0], [4, 2, 1]);
  const units = winter.units.map((own) => {
    const other = summer.units.find(
      ({ noc }) => noc === (["OAR", "ROC"].includes(own.noc) ? "RUS" : own.noc),
    );
    return unit([own.population / 1e7, own.gdp / 1e11], [...sumsOf(own), ...sumsOf(other)]);
  });
  const method = (await byId(winter, { only: ["summer-winter"] }))["summer-winter"];
  expectNear(scoresIn(winter, method), radials(units), 6);
  expect(method.description).toContain("Rio 2016");
});
