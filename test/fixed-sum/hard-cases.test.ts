// Tables on which plain branching stalls. The expected values are those of engine 2, which has nothing else.
import { expect, test } from "vitest";
import { restrict } from "../../functions/fixed-sum/geometry/region.ts";
import { foundationOf } from "../../functions/fixed-sum/method.ts";
import { allocationFinder } from "../../functions/fixed-sum/search/feasibility.ts";
import { buildTechnology } from "../../functions/fixed-sum/terms/technology.ts";
import { prepare, solve } from "../../functions/run/pipeline.ts";
import { withSolver } from "../../functions/solver/solver.ts";
import { shapeOf } from "../bench/shapes.ts";
import { reportFrom } from "../support/tables.ts";

function jobFor(seed) {
  const { csv, options } = shapeOf(seed);
  return prepare(
    { name: "shape.csv", bytes: new TextEncoder().encode(csv) },
    { ...options, targetsOnly: true },
  );
}

test("thousands of medals at equal weights have the same optimum", async () => {
  const { proof, summary } = await reportFrom("test/fixtures/expected/equal-weights-slow.csv", {
    inputs: ["ain", "bin", "cin", "din"],
    weights: [1, 1, 1],
    targetsOnly: true,
  });
  expect([proof.mu, summary.totalChange]).toEqual(["763/3429", 11_364]);
});

test("a job of engine 2 breaks a hard table's tie as engine 2 did", async () => {
  const { nocs } = await solve({ ...(await jobFor(239)), engineVersion: "2" });
  const targetOf = (code) => Object.values(nocs.find(({ noc }) => noc === code).target);
  expect(["U43", "U49"].map(targetOf)).toEqual([
    [7, 14, 8],
    [9, 9, 11],
  ]);
});

test("ideals found with shared dual prices are each reached, and one more is not, by a search of its own", async () => {
  const { table } = await jobFor(48);
  await withSolver({}, (solver) => {
    const technology = buildTechnology(table, solver.checkTime);
    const { medals, attainable } = technology;
    const canHave = (r, k, amount) => {
      const own = restrict(attainable[r], { low: [0, 0, 0].with(k, amount) });
      return allocationFinder({ solver, medals })(attainable.with(r, own)) !== null;
    };
    const searched = foundationOf(technology, solver).ideal.flatMap((ideal, r) =>
      ideal.flatMap((amount, k) => (amount < attainable[r].high[k] ? [{ r, k, amount }] : [])),
    );
    expect(searched.length).toBeGreaterThan(3);
    for (const { r, k, amount } of searched)
      expect([canHave(r, k, amount), canHave(r, k, amount + 1)]).toEqual([true, false]);
  });
});
