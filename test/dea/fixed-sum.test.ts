import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fixedSum, InputError } from "../../functions/dea/index.ts";
import { bruteForce } from "../support/brute-force.ts";
import { reportFrom, TOKYO, unitsOf } from "../support/tables.ts";
import { check, combined, expectNear, unit } from "./samples.ts";

const CLUBS = [unit([90], [20]), unit([30], [14]), unit([60], [4])];

describe("fixedSum", () => {
  it("shares out one output as worked out on paper", async () => {
    // Within 2/7 of their ideals the clubs need 15, 10 and 13 wins, which is all 38.
    const { mu, totalChange, units } = await fixedSum(CLUBS);
    expect(units.map(({ ideal }) => ideal)).toEqual([[20], [14], [17]]);
    expect(units.map(({ target }) => target)).toEqual([[15], [10], [13]]);
    expect([mu, totalChange]).toEqual([2 / 7, 18]);
    expect(units.map(({ xi }) => xi)).toEqual([-1 / 4, -2 / 7, 9 / 17]);
  });

  it("equals the report on Tokyo, in any order of the outputs", async () => {
    const { nocs, summary } = await reportFrom(TOKYO, { targetsOnly: true });
    const byCode = nocs.toSorted((a, b) => (a.noc < b.noc ? -1 : 1));
    const listOf = ({ gold, silver, bronze }) => [bronze, gold, silver];
    const units = byCode.map(({ population, gdp, medals }) => unit([population, gdp], listOf(medals)));
    const result = await fixedSum(units, { weights: [1, 4, 2], targetsOnly: true });
    expect(result).toMatchObject({
      mu: summary.mu,
      totalChange: summary.totalChange,
      units: byCode.map(({ target, ideal, xi, efficient, held }) => ({
        target: listOf(target),
        ideal: listOf(ideal),
        xi,
        efficient,
        held,
      })),
    });
  });

  it("agrees with a listing of every allocation, for two outputs at any weights", () => {
    const row = fc.tuple(fc.nat(4), fc.nat(4), fc.nat(3), fc.nat(3));
    const tables = fc
      .array(row, { minLength: 2, maxLength: 4 })
      .filter((rows) => rows.some(([, , a, b]) => a + b > 0));
    return check(15, [tables, fc.constantFrom([1, 1], [0.3, 2], [5, 1])], async (rows, weights) => {
      const units = rows.map((figures) => unit(figures.slice(0, 2), figures.slice(2)));
      const result = await fixedSum(units, { weights });
      const nocs = unitsOf(rows.map((figures) => [...figures, 0]));
      const listed = bruteForce(nocs, [...weights, 0], "floors");
      expectNear([result.mu, result.totalChange], [listed.mu, listed.totalChange]);
      expectNear(
        result.units.map(({ xiRange }) => xiRange),
        listed.ranges,
      );
      expect(listed.optima).toContainEqual(result.units.map(({ target }) => [...target, 0]));
      for (const { peers, target } of result.units)
        combined(units, peers, "outputs").forEach((y, k) => expect(y).toBeGreaterThan(target[k] - 1e-9));
    });
  });

  it.each([
    [[unit([1], [1, 1, 1, 1])], "at most 3 outputs, and there are 4."],
    [[unit([1], [1]), { ...unit([1], [2.5]), name: "Oslo" }], "units[1] (Oslo): outputs[0] is 2.5."],
    [[unit(Array(7).fill(1), [1])], "at most 6 inputs"],
    [[unit([1], [100_001])], "at most 100,000 of its outputs"],
    [[unit([1], [0])], "nothing to share out"],
  ])("refuses %j", async (units, message) => {
    await expect(fixedSum(units)).rejects.toThrow(InputError);
    await expect(fixedSum(units)).rejects.toThrow(message);
  });
});
