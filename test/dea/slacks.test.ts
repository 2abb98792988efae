import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { radial } from "../../functions/dea/index.ts";
import { slackSumLp } from "./literal.ts";
import {
  check,
  convexReturns,
  expectNear,
  expectTarget,
  FIRMS,
  inR,
  itIgnoresOrder,
  R_RETURNS,
  samples,
  scoresOf,
  slackSum,
  unit,
} from "./samples.ts";

const options = fc.record({
  orientation: fc.constantFrom("input", "output"),
  returns: convexReturns,
  fixedInputs: fc.constantFrom([], [], [0]),
  superEfficiency: fc.constantFrom(false, false, true),
  slacks: fc.constant(true),
});

const moved = ({ inputs, outputs }, score, { orientation, fixedInputs }) =>
  orientation === "input"
    ? unit(
        inputs.map((x, i) => (fixedInputs.includes(i) ? x : score * x)),
        outputs,
      )
    : unit(
        inputs,
        outputs.map((y) => y / score),
      );

describe("the second phase", () => {
  it("finds the slack of a unit that scores 1", async () => {
    const [, , weak] = await radial([unit([2, 4], [1]), unit([4, 2], [1]), unit([9, 2], [1])], {
      slacks: true,
    });
    expect(weak).toEqual({
      status: "optimal",
      score: 1,
      peers: [{ unit: 1, weight: 1 }],
      slacks: { inputs: [5, 0], outputs: [0] },
      target: { inputs: [4, 2], outputs: [1] },
    });
  });

  it.each(R_RETURNS)("gives R's sums of slacks, %s", async (short, returns) => {
    expectNear((await radial(FIRMS, { returns, slacks: true })).map(slackSum), inR(`slack_sum_${short}`), 6);
  });

  it("agrees with one full LP at the projection, and has no slacks where their sum has no bound", () =>
    check(80, [samples({ least: 0, fewest: 2 }), options], async (units, chosen) => {
      const results = await radial(units, chosen);
      expect(scoresOf(results)).toEqual(scoresOf(await radial(units, { ...chosen, slacks: false })));
      for (const [r, result] of results.entries()) {
        if (result.score === null) continue;
        const point = moved(units[r], result.score, chosen);
        const most = slackSumLp(chosen.superEfficiency ? units.toSpliced(r, 1) : units, point, chosen);
        expect(result.slacks === undefined).toBe(most === null);
        if (most === null) continue;
        expectTarget(units, point, result);
        expectNear(slackSum(result) - (chosen.fixedInputs.length && result.slacks.inputs[0]), most, 6);
      }
    }));

  it("leaves no slack in a tiny column beside a huge one", () =>
    check(40, [samples(), convexReturns, fc.constantFrom(1e-6, 1e12)], async (plain, returns, factor) => {
      const scaled = ({ inputs, outputs }, by) => unit(inputs.with(0, inputs[0] * by), outputs);
      const results = await radial(
        plain.map((each) => scaled(each, factor)),
        { returns, slacks: true },
      );
      for (const { target } of results)
        expectNear(slackSumLp(plain, scaled(target, 1 / factor), { returns }), 0, 6);
    }));

  it("finds slack in an output of 0 whose column is huge", async () => {
    const units = [unit([1], [1, 0]), unit([1], [1, 1e11]), unit([1], [1, 11e11])];
    expect((await radial(units, { slacks: true }))[0].slacks).toEqual({ inputs: [0], outputs: [0, 11e11] });
  });

  itIgnoresOrder(20, options, async (units, chosen) =>
    (await radial(units, chosen)).map(({ target }) => target),
  );
});
