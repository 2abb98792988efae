import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { slacksBased } from "../../functions/dea/index.ts";
import { slacksBasedLp } from "./literal.ts";
import {
  check,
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
  unit,
} from "./samples.ts";

const options = fc.record({
  returns: convexReturns,
  orientation: fc.constantFrom(undefined, undefined, "input", "output"),
});
const scores = async (units, chosen) => scoresOf(await slacksBased(units, chosen));

describe("slacksBased", () => {
  it.each(R_RETURNS)("gives R's scores, %s", async (short, returns) => {
    expectNear(await scores(FIRMS, { returns }), inR(`sbm_${short}`), 6);
  });

  it("agrees with one full LP, and gives the peers' combination as the target", () =>
    check(50, [samples({ least: 0 }), options], async (units, chosen) => {
      const least = (k) => Math.min(...units.map(({ outputs }) => outputs[k] || Infinity));
      for (const [r, result] of (await slacksBased(units, chosen)).entries()) {
        const expected = slacksBasedLp(
          units,
          units[r],
          chosen,
          units[r].outputs.map((y, k) => y || least(k) / 100),
        );
        expect(result.status).not.toBe("unsolved");
        // Where outputs can grow without end, ρ only tends to 0.
        expectNear(result.score ?? 0, expected);
        if (result.score !== null) expectTarget(units, units[r], result);
      }
    }));

  it("does not call a unit efficient for making none of an output", async () => {
    const [, idle] = await slacksBased([unit([1], [1, 4]), unit([1], [1, 0])]);
    expect(idle).toMatchObject({
      score: expect.closeTo(1 / 51, 10),
      slacks: { inputs: [0], outputs: [0, 4] },
    });
  });

  itIgnoresOrder(15, options, scores);
  itIgnoresScale(30, options, async (units, chosen) =>
    (await scores(units, chosen)).map((score) => score ?? 0),
  );
});
