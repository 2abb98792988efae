import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { radial, twoStage } from "../../functions/dea/index.ts";
import { lp, zeros } from "./literal.ts";
import {
  check,
  expectNear,
  itIgnoresADominatedUnit,
  itIgnoresOrder,
  itIgnoresScale,
  returns,
  samples,
  scoresOf,
  unit,
} from "./samples.ts";

const options = fc.record({ returns });
const figures = async (units, chosen) =>
  (await twoStage(units, chosen)).map(({ score, stages, firstRange }) => [score, stages, firstRange]);

/** The dual of what the core solves: θ, a blend for the first stage, and one for the second. */
function envelopment(units, own, returns) {
  const [none, ones] = [zeros(units), units.map(() => 1)];
  const column = (part, i, sign = 1) => units.map((peer) => sign * peer[part][i]);
  return lp(
    "Minimize",
    [1, ...none, ...none],
    [
      ...own.inputs.map((x, i) => [[-x, ...column("inputs", i), ...none], "<=", 0]),
      ...own.intermediates.map((_, i) => [
        [0, ...column("intermediates", i), ...column("intermediates", i, -1)],
        ">=",
        0,
      ]),
      ...own.outputs.map((y, i) => [[0, ...none, ...column("outputs", i)], ">=", y]),
      ...(returns === "variable"
        ? [
            [[0, ...ones, ...none], "=", 1],
            [[0, ...none, ...ones], "=", 1],
          ]
        : []),
    ],
    [0],
  ).value;
}

describe("twoStage", () => {
  it("splits the score as worked out on paper", async () => {
    const units = [unit([1], [1], [2]), unit([2], [2], [1]), unit([2], [2], [2])];
    expect(await figures(units, {})).toEqual([
      [0.25, [1, 0.25], [1, 1]],
      [0.25, [0.25, 1], [0.25, 0.25]],
      [0.25, [0.5, 0.5], [0.5, 0.5]],
    ]);
  });

  it("has the optimum of the envelopment form", () =>
    check(50, [samples({ least: 0 }), returns], async (units, returns) => {
      expectNear(
        scoresOf(await twoStage(units, { returns })),
        units.map((own) => envelopment(units, own, returns)),
      );
    }));

  it("gives two factors of the score, neither above that stage's own score", () =>
    check(30, [samples()], async (units) => {
      const first = await radial(units.map(({ inputs, intermediates }) => unit(inputs, intermediates)));
      const second = await radial(units.map(({ intermediates, outputs }) => unit(intermediates, outputs)));
      for (const [r, { score, stages, firstRange }] of (await twoStage(units)).entries()) {
        expect(stages[0] * stages[1]).toBeCloseTo(score, 9);
        expect(stages[0]).toBeLessThan(first[r].score + 1e-9);
        expect(score / firstRange[0]).toBeLessThan(second[r].score + 1e-9);
        expect(firstRange[0]).toBeLessThan(stages[0] + 1e-9);
      }
    }));

  itIgnoresOrder(20, options, figures);
  itIgnoresScale(40, options, figures);
  itIgnoresADominatedUnit(20, options, figures);
});
