import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cost } from "../../functions/dea/index.ts";
import { costLp, dot } from "./literal.ts";
import {
  check,
  convexReturns,
  expectNear,
  FIRMS,
  inR,
  R_RETURNS,
  samples,
  scoresOf,
  unit,
} from "./samples.ts";

describe("cost", () => {
  it.each(R_RETURNS)("gives R's scores, %s", async (short, returns) => {
    expectNear(scoresOf(await cost(FIRMS, { returns, prices: [4, 3.8] })), inR(`cost_${short}`), 6);
  });

  it("splits the score into a technical and an allocative part", async () => {
    expect(
      (await cost([unit([2, 4], [1]), unit([4, 2], [1]), unit([8, 4], [1])], { prices: [3, 1] }))[2],
    ).toEqual({
      status: "optimal",
      score: expect.closeTo(10 / 28, 10),
      technical: 0.5,
      allocative: expect.closeTo(10 / 14, 10),
      peers: [{ unit: 0, weight: 1 }],
      target: { inputs: [2, 4], outputs: [1] },
    });
  });

  it("agrees with one full LP, at common prices and at each unit's own", () =>
    check(40, [samples({ least: 0 }), convexReturns, fc.boolean()], async (units, returns, isCommon) => {
      const pricesOf = (r) => units[0].inputs.map((_, i) => (i === 0 ? 1.5 : isCommon ? i - 1 : (r + i) % 3));
      const results = await cost(units, {
        returns,
        prices: isCommon ? pricesOf(0) : units.map((_, r) => pricesOf(r)),
      });
      expectNear(
        scoresOf(results),
        units.map((own, r) => costLp(units, own, pricesOf(r), returns)),
      );
      for (const [r, { score, target }] of results.entries())
        if (target) expectNear(dot(pricesOf(r), target.inputs), score * dot(pricesOf(r), units[r].inputs));
    }));
});
