import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { radial } from "../../functions/dea/index.ts";
import { radialLp } from "./literal.ts";
import { check, expectNear, samples, scoresOf, unit } from "./samples.ts";

describe("the free disposal hull", () => {
  it("gives the best of the scores against one unit at a time", () =>
    check(
      30,
      [samples({ least: 0, most: 5 }), fc.constantFrom("input", "output"), fc.boolean()],
      async (units, orientation, superEfficiency) => {
        const expected = units.map((own, r) => {
          const peers = superEfficiency ? units.toSpliced(r, 1) : units;
          const each = peers.map((peer) => radialLp([peer], own, { orientation, returns: "variable" }));
          return each.some((score) => score !== null)
            ? Math.min(...each.map((score) => score ?? Infinity))
            : null;
        });
        expectNear(
          scoresOf(await radial(units, { orientation, superEfficiency, returns: "free-disposal" })),
          expected,
        );
      },
    ));

  it("takes, of the peers that tie, the one that leaves most slack", async () => {
    const units = [unit([4], [2]), unit([2], [3]), unit([2], [5])];
    expect((await radial(units, { returns: "free-disposal", slacks: true }))[0]).toEqual({
      status: "optimal",
      score: 0.5,
      peers: [{ unit: 2, weight: 1 }],
      slacks: { inputs: [0], outputs: [3] },
      target: { inputs: [2], outputs: [5] },
    });
  });
});
