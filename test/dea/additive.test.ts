import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { additive } from "../../functions/dea/index.ts";
import { lp } from "./literal.ts";
import {
  combined,
  check,
  expectTarget,
  expectNear,
  itIgnoresADominatedUnit,
  itIgnoresOrder,
  returns,
  samples,
  scoresOf,
  slackSum,
  unit,
} from "./samples.ts";

const options = fc.record({ returns, slacks: fc.constantFrom("all", "outputs") });
const scores = async (units, chosen) => scoresOf(await additive(units, chosen));
const total = (figures) => figures.reduce((a, b) => a + b);
const worth = ({ inputs, outputs }, slacks) => total(outputs) - (slacks === "all" ? total(inputs) : 0);

function literal(units, own, { returns, slacks }) {
  const { value } = lp(
    "Maximize",
    units.map((peer) => worth(peer, slacks)),
    [
      ...own.inputs.map((x, i) => [units.map(({ inputs }) => inputs[i]), "<=", x]),
      ...own.outputs.map((y, i) => [units.map(({ outputs }) => outputs[i]), ">=", y]),
      ...(returns === "variable" ? [[units.map(() => 1), "=", 1]] : []),
    ],
  );
  return value === null ? null : value - worth(own, slacks);
}

describe("additive", () => {
  it("sums the slacks as worked out on paper, in the figures' own units", async () => {
    const units = (factor) => [unit([2], [4 * factor]), unit([5], [3 * factor])];
    expect(await scores(units(1), { returns: "variable" })).toEqual([0, 4]);
    expect(await scores(units(10), { returns: "variable" })).toEqual([0, 13]);
    expect(await scores(units(1), { returns: "variable", slacks: "outputs" })).toEqual([0, 1]);
    expect(await scores(units(1), {})).toEqual([0, 7]);
  });

  it("agrees with one full LP for each unit, on which have no score too", () =>
    check(60, [samples({ least: 0 }), options], async (units, chosen) => {
      expectNear(
        await scores(units, chosen),
        units.map((own) => literal(units, own, chosen)),
      );
    }));

  it("names peers whose combination has those slacks", () =>
    check(30, [samples(), options], async (units, chosen) => {
      for (const [r, { score, peers }] of (await additive(units, chosen)).entries()) {
        const blend = unit(combined(units, peers, "inputs"), combined(units, peers, "outputs"));
        expect(worth(blend, chosen.slacks) - worth(units[r], chosen.slacks)).toBeCloseTo(score, 8);
      }
    }));

  itIgnoresOrder(30, options, scores);
  itIgnoresADominatedUnit(30, options, scores);

  it("sees a slack in a small column beside a huge one", async () => {
    const units = [unit([1e15], [2]), unit([1e15], [1]), unit([3e15], [3])];
    expect(await scores(units, { returns: "variable" })).toEqual([0, 1, 0]);
  });

  it("gives the slacks that it sums, and the target", () =>
    check(20, [samples(), returns], async (units, returns) => {
      for (const [r, result] of (await additive(units, { returns })).entries()) {
        expectTarget(units, units[r], result);
        expectNear(slackSum(result), result.score);
      }
    }));

  it("reports output from nothing as unbounded", async () => {
    expect((await additive([unit([0], [1]), unit([1], [1])]))[1]).toEqual({
      status: "unbounded",
      score: null,
      peers: [],
    });
  });
});
