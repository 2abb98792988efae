import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { directional, radial } from "../../functions/dea/index.ts";
import { directionalLp, slackSumLp } from "./literal.ts";
import {
  check,
  combined,
  convexReturns,
  expectNear,
  expectTarget,
  FIRMS,
  inR,
  itIgnoresOrder,
  itIgnoresScale,
  R_RETURNS,
  samples,
  scoresOf,
  slackSum,
  unit,
} from "./samples.ts";

const withBads = (units) =>
  units.map(({ intermediates, ...rest }) => ({ ...rest, badOutputs: intermediates }));
const scores = async (units, returns) => scoresOf(await directional(withBads(units), { returns }));

describe("directional", () => {
  it.each(R_RETURNS)("gives R's scores, %s", async (short, returns) => {
    expectNear(scoresOf(await directional(FIRMS, { returns })), inR(`directional_${short}`), 6);
  });

  it("scores two plants as worked out on paper", async () => {
    const plants = [
      { inputs: [10], outputs: [8], badOutputs: [2] },
      { inputs: [10], outputs: [4], badOutputs: [3] },
    ];
    const [first, second] = await directional(plants, { orientation: "output", slacks: true });
    expect([first.score, second.score]).toEqual([0, 0.5]);
    expect(second.target).toEqual({ inputs: [7.5], outputs: [6], badOutputs: [1.5] });
  });

  it("agrees with one full LP, with bad outputs and any direction", () =>
    check(50, [samples({ least: 0 }), convexReturns, fc.boolean()], async (plain, returns, isGiven) => {
      const units = withBads(plain);
      const direction = isGiven ? { ...units[0], outputs: units[0].outputs.map((y) => y + 1) } : undefined;
      const results = await directional(units, { returns, direction, slacks: true });
      expectNear(
        scoresOf(results),
        units.map((own) => directionalLp(units, own, { returns, direction })),
      );
      for (const { status, target, peers } of results) {
        expect(status).not.toBe("unsolved");
        if (target) expectNear(target.badOutputs, combined(units, peers, "badOutputs"));
      }
    }));

  it("finds the greatest slacks after the move", () =>
    check(20, [samples(), convexReturns], async (units, returns) => {
      for (const [r, result] of (await directional(units, { returns, slacks: true })).entries()) {
        const { inputs, outputs } = units[r];
        const point = unit(
          inputs.map((x) => x * (1 - result.score)),
          outputs.map((y) => y * (1 + result.score)),
        );
        expectTarget(units, point, result);
        expectNear(slackSum(result), slackSumLp(units, point, { returns }), 6);
      }
    }));

  it("is 1 − θ along the inputs that may change", async () => {
    const options = { orientation: "input", returns: "variable", fixedInputs: [1] };
    expectNear(
      scoresOf(await directional(FIRMS, options)),
      scoresOf(await radial(FIRMS, options)).map((theta) => 1 - theta),
    );
  });

  it("needs bad outputs of every unit or none", () =>
    expect(directional([unit([1], [1]), { ...unit([1], [1]), badOutputs: [1] }])).rejects.toThrow(
      "units[0]: it has no badOutputs.",
    ));

  itIgnoresOrder(15, convexReturns, scores);
  itIgnoresScale(30, convexReturns, scores);
});
