import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { OutOfTimeError, radial } from "../../functions/dea/index.ts";
import { multiplierLp, radialLp } from "./literal.ts";
import {
  blended,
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

const options = fc.record({
  orientation: fc.constantFrom("input", "output"),
  returns,
  fixedInputs: fc.constantFrom([], [], [0]),
});
const scores = async (units, chosen) => scoresOf(await radial(units, chosen));
const SHOPS = [unit([2], [1]), unit([4], [4]), unit([8], [6]), unit([6], [3])];

describe("radial", () => {
  it("scores four units as worked out on paper", async () => {
    expect(await scores(SHOPS, {})).toEqual([0.5, 1, 0.75, 0.5]);
    expectNear(await scores(SHOPS, { returns: "variable" }), [1, 1, 1, 5 / 9]);
    expect((await radial(SHOPS, { orientation: "output", returns: "variable" }))[3]).toEqual({
      status: "optimal",
      score: 0.6,
      peers: [
        { unit: 1, weight: 0.5 },
        { unit: 2, weight: 0.5 },
      ],
    });
  });

  it("agrees with one full LP for each unit, on which have no score too", () =>
    check(60, [samples({ least: 0 }), options], async (units, chosen) => {
      expectNear(
        await scores(units, chosen),
        units.map((own) => radialLp(units, own, chosen)),
      );
    }));

  it("has the optimum of the dual, and the same in both orientations with constant returns", () =>
    check(20, [samples()], async (units) => {
      const dual = units.map((own) => multiplierLp(units, own));
      expectNear(await scores(units, { orientation: "input" }), dual);
      expectNear(await scores(units, { orientation: "output" }), dual);
    }));

  it("names peers whose blend attains the score", () =>
    check(40, [samples(), returns], async (units, returns) => {
      for (const [r, { score, peers }] of (await radial(units, { returns })).entries()) {
        blended(units, peers, "inputs").forEach((x, i) =>
          expect(x).toBeLessThan(score * units[r].inputs[i] + 1e-9),
        );
        blended(units, peers, "outputs").forEach((y, i) =>
          expect(y).toBeGreaterThan(units[r].outputs[i] - 1e-9),
        );
        if (returns === "variable")
          expect(peers.reduce((sum, { weight }) => sum + weight, 0)).toBeCloseTo(1, 9);
      }
    }));

  itIgnoresOrder(40, options, scores);
  itIgnoresScale(60, options, scores);
  itIgnoresADominatedUnit(40, options, scores);

  it("keeps its digits when units differ in size by twelve powers of ten", async () => {
    const sizes = [1e-6, 1e6, 1, 1e3];
    const sized = SHOPS.map(({ inputs, outputs }, r) =>
      unit([inputs[0] * sizes[r]], [outputs[0] * sizes[r]]),
    );
    expect(await scores(sized, {})).toEqual([0.5, 1, 0.75, 0.5]);
  });

  it("reports a unit that could grow without end, and scores the others", async () => {
    const results = await radial([unit([1], [0]), unit([2], [4])], { orientation: "output" });
    expect(results).toEqual([
      { status: "unbounded", score: null, peers: [] },
      { status: "optimal", score: 1, peers: [{ unit: 1, weight: 1 }] },
    ]);
  });

  it("stops at a deadline", () => expect(radial(SHOPS, { deadline: 0 })).rejects.toThrow(OutOfTimeError));
});
