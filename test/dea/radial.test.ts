import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { OutOfTimeError, radial } from "../../functions/dea/index.ts";
import { dot, multiplierLp, radialLp } from "./literal.ts";
import {
  combined,
  check,
  convexReturns,
  FIRMS,
  inR,
  R_RETURNS,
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
  returns: convexReturns,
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

  it("names peers whose combination attains the score", () =>
    check(40, [samples(), returns], async (units, returns) => {
      for (const [r, { score, peers }] of (await radial(units, { returns })).entries()) {
        combined(units, peers, "inputs").forEach((x, i) =>
          expect(x).toBeLessThan(score * units[r].inputs[i] + 1e-9),
        );
        combined(units, peers, "outputs").forEach((y, i) =>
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

  it("gives R's scores with the other kinds of returns", async () => {
    const kinds = { drs: "non-increasing", irs: "non-decreasing", fdh: "free-disposal" };
    for (const [short, returns] of Object.entries(kinds))
      for (const orientation of ["input", "output"])
        expectNear(await scores(FIRMS, { returns, orientation }), inR(`${orientation}_${short}`), 6);
  });

  it.each(R_RETURNS)(
    "gives R's super-efficiency and scores against a reference, %s",
    async (short, returns) => {
      expectNear(await scores(FIRMS, { returns, superEfficiency: true }), inR(`super_${short}`), 6);
      const results = await radial(FIRMS, { returns, reference: FIRMS.slice(0, 15) });
      expectNear(scoresOf(results), inR(`reference_${short}`), 6);
      expect(results.filter(({ score }) => score === null).map(({ status }) => status)).not.toContain(
        "unsolved",
      );
    },
  );

  it("agrees with one full LP against the others, and against a reference", () =>
    check(30, [samples({ least: 0, fewest: 2 }), options], async (units, chosen) => {
      const apart = await radial(units, { ...chosen, superEfficiency: true });
      expectNear(
        scoresOf(apart),
        units.map((own, r) => radialLp(units.toSpliced(r, 1), own, chosen)),
      );
      const reference = units.slice(units.length >> 1);
      const against = await radial(units, { ...chosen, reference });
      expectNear(
        scoresOf(against),
        units.map((own) => radialLp(reference, own, chosen)),
      );
      expect([...apart, ...against].map(({ status }) => status)).not.toContain("unsolved");
    }));

  it("numbers peers by the reference, and finds a lone unit infeasible against nobody", async () => {
    expect(await radial([SHOPS[0]], { reference: SHOPS.slice(1).reverse() })).toEqual([
      { status: "optimal", score: 0.5, peers: [{ unit: 2, weight: 0.25 }] },
    ]);
    expect((await radial([SHOPS[0]], { superEfficiency: true }))[0].status).toBe("infeasible");
  });

  it("gives multipliers that attain the score and hold for every unit", () =>
    check(30, [samples(), options], async (units, { orientation, returns }) => {
      for (const [r, result] of (
        await radial(units, { orientation, returns, multipliers: true })
      ).entries()) {
        const { inputs: v, outputs: u, constant } = result.multipliers;
        const [used, made] = [dot(v, units[r].inputs), dot(u, units[r].outputs)];
        if (orientation === "input") expectNear([used, made + constant], [1, result.score]);
        else expectNear([made, used - constant], [1, 1 / result.score]);
        for (const { inputs, outputs } of units)
          expect(dot(u, outputs) - dot(v, inputs) + constant).toBeLessThan(1e-9);
        expect(constant * ({ "non-increasing": 1, "non-decreasing": -1 }[returns] ?? 0)).toBeLessThanOrEqual(
          0,
        );
      }
    }));

  it("tells of its progress", async () => {
    const shares = [];
    await radial(SHOPS, { onProgress: ({ done }) => shares.push(done) });
    expect(shares).toEqual([0, 0.25, 0.5, 0.75]);
  });

  it("stops at a deadline", () => expect(radial(SHOPS, { deadline: 0 })).rejects.toThrow(OutOfTimeError));
});
