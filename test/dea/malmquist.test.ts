import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { malmquist } from "../../functions/dea/index.ts";
import { radialLp } from "./literal.ts";
import { check, expectNear, itIgnoresOrder, itIgnoresScale, returns, samples, unit } from "./samples.ts";

const options = fc.record({ frontier: fc.constantFrom("adjacent", "global"), returns });
const parts = (step) =>
  step.map(({ index, efficiencyChange, technicalChange }) => [index, efficiencyChange, technicalChange]);
/** A second period in which each unit's figures move by an amount that only they decide. */
const later = (units) =>
  units.map(({ inputs, outputs, intermediates }) =>
    unit(
      inputs,
      outputs.map((y) => y * (intermediates[0] > 0 ? 1.5 : 0.5)),
    ),
  );

describe("malmquist", () => {
  it("splits growth as worked out on paper", async () => {
    const periods = [
      [unit([1], [2]), unit([1], [1])],
      [unit([1], [4]), unit([1], [3])],
    ];
    for (const frontier of ["adjacent", "global"])
      expect((await malmquist(periods, { frontier })).map(parts)).toEqual([
        [
          [2, 1, 2],
          [3, 1.5, 2],
        ],
      ]);
  });

  it("agrees with full LPs against each frontier, and has no index where one has no optimum", () =>
    check(40, [samples({ fewest: 2, most: 10 }), options], async (units, chosen) => {
      const half = units.length >> 1;
      const periods = [units.slice(0, half), units.slice(half, 2 * half)];
      const score = (frontier, own) =>
        radialLp(frontier, own, { orientation: "output", returns: chosen.returns }) ?? NaN;
      const frontiers = chosen.frontier === "global" ? [periods.flat()] : periods;
      const expected = periods[0].map((before, r) => {
        const after = periods[1][r];
        const growths = frontiers.map((frontier) => score(frontier, after) / score(frontier, before));
        const index = growths.reduce((a, b) => a * b) ** (1 / growths.length);
        const catchUp = score(periods[1], after) / score(periods[0], before);
        return [index || null, catchUp, index / catchUp || null];
      });
      expectNear(parts((await malmquist(periods, chosen))[0]), expected, 6);
    }));

  const run = async (units, chosen) => parts((await malmquist([units, later(units)], chosen))[0]);
  itIgnoresOrder(20, options, run);
  itIgnoresScale(20, options, run);

  it("reports a unit that the other period's frontier cannot reach", async () => {
    const [[change]] = await malmquist([[unit([2], [2])], [unit([1], [2])]], { returns: "variable" });
    expect(change).toEqual({ status: "infeasible", index: null, efficiencyChange: 1, technicalChange: null });
  });

  it("passes over a unit that is absent", async () => {
    const one = unit([1], [1]);
    const steps = await malmquist([
      [one, null],
      [one, one],
      [one, unit([1], [2])],
    ]);
    expect(steps.map((step) => [step[1].status, step[1].index])).toEqual([
      ["absent", null],
      ["optimal", 2],
    ]);
  });
});
