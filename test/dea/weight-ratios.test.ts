import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { radial } from "../../functions/dea/index.ts";
import { multiplierLp } from "./literal.ts";
import { check, expectNear, FIRMS, samples, scoresOf, unit } from "./samples.ts";

const limits = fc.constantFrom([0.2, 5], [1, 1], [0, 0.5], [3, Infinity]);

describe("limits on ratios of weights", () => {
  it("agree with the multiplier form, and leave no target below 0", () =>
    check(40, [samples(), limits, fc.nat(), fc.nat()], async (units, [low, high], first, step) => {
      const names = [
        ...units[0].inputs.map((_, i) => `v${i + 1}`),
        ...units[0].outputs.map((_, k) => `u${k + 1}`),
      ];
      const a = first % names.length;
      const b = (a + 1 + (step % (names.length - 1))) % names.length;
      const against = (ratio) => names.map((_, i) => (i === a ? 1 : i === b ? -ratio : 0));
      const rows = [[against(low), ">=", 0], ...(high < Infinity ? [[against(high), "<=", 0]] : [])];
      const results = await radial(units, {
        weightRatios: { [`${names[a]}/${names[b]}`]: [low, high] },
        slacks: true,
      });
      expectNear(
        scoresOf(results),
        units.map((own) => multiplierLp(units, own, rows)),
      );
      for (const [r, { score, slacks, target }] of results.entries()) {
        if (score === null || names[a][0] !== names[b][0]) continue;
        expectNear(
          target.inputs,
          units[r].inputs.map((x, i) => score * x - slacks.inputs[i]),
        );
      }
    }));

  it("hold for the multipliers", async () => {
    const weightRatios = { "v2/v1": [0.5, 2], "u1/u2": [1, 3] };
    for (const { multipliers } of await radial(FIRMS, {
      returns: "variable",
      weightRatios,
      multipliers: true,
    })) {
      const { inputs: v, outputs: u } = multipliers;
      expect(Math.min(v[1] - 0.5 * v[0], 2 * v[0] - v[1], u[0] - u[1], 3 * u[1] - u[0])).toBeGreaterThan(
        -1e-12,
      );
    }
  });

  it("let a unit trade one input for another, but not past 0", async () => {
    // One more of the second input is worth at least ten of the third. Of its slack of 4, a tenth buys the whole third.
    const units = [unit([1, 1, 1], [1]), unit([1, 5, 1], [1])];
    const [, second] = await radial(units, { weightRatios: { "v2/v3": [10, Infinity] }, slacks: true });
    expect(second).toEqual({
      status: "optimal",
      score: 1,
      peers: [{ unit: 0, weight: 1 }],
      slacks: { inputs: [0, 3.9, 1], outputs: [0] },
      target: { inputs: [1, 1.1, 0], outputs: [1] },
    });
  });
});
