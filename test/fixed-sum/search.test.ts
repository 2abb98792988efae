// The shortcuts of steps 4 to 6 and the ranges, on tables too large for brute force, against plain integer
// programs that have a column for every attainable triple.
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { closestTargets } from "../../functions/fixed-sum/closest.ts";
import { buildTechnology } from "../../functions/fixed-sum/terms/technology.ts";
import { contains } from "../../functions/fixed-sum/geometry/region.ts";
import { bySearch } from "../../functions/fixed-sum/ideal-search.ts";
import { idealPoint } from "../../functions/fixed-sum/ideal.ts";
import { minimaxLevel } from "../../functions/fixed-sum/minimax.ts";
import { xiRanges } from "../../functions/fixed-sum/ranges.ts";
import { cheapestSum } from "../../functions/fixed-sum/search/totals.ts";
import { withSolver } from "../../functions/solver/solver.ts";
import { breakTie } from "../../functions/fixed-sum/tie-break.ts";
import { toNumber } from "../../functions/common/rational.ts";
import { literalModels, solveModel, wishOf } from "../support/oracle.ts";
import { contests, seeded, tableOf, unitsOf } from "../support/tables.ts";
import { solved, steered, weightings, withAnyInputs } from "./support.ts";

const K = [0, 1, 2];
const sum = (values) => values.reduce((a, b) => a + b, 0);

function engine(units, weighting, wishes, { onlySplit, patience }) {
  return withSolver({}, (patient) => {
    const solver = { ...patient, patience };
    const { ground, answer } = solved(solver, units, weighting, "floors", wishes);
    if (!answer) return null;
    const problem = { ...answer.problem, onlySplit };
    const level = minimaxLevel(problem, answer.floors, "floors");
    const closest = closestTargets(problem, level);
    const targets = breakTie(problem, closest);
    const ranges = xiRanges(problem, closest, targets).map((range) => range.map(toNumber));
    const floors = answer.floors.map(toNumber);
    const wished = ground.technology.units.map((unit) => wishOf(wishes, unit));
    return { problem, wished, floors, mu: toNumber(level.mu), change: closest.totalChange, targets, ranges };
  });
}

function listed({ medals, ideal, attainable, order }, floors, wished) {
  const by = (value) => (r, t) => sum(K.map((k) => value(order.indices[r].omega[k], t[k] - medals[r][k])));
  const [xi, change, spread] = [by((w, d) => w * d), by((_, d) => Math.abs(d)), by((w, d) => w * d * d)];
  const wanted = (r, t) => K.every((k) => t[k] >= wished[r].low[k] && t[k] <= wished[r].high[k]);
  const distance = (r, t) =>
    wished[r].priority * Math.max(...K.map((k) => order.indices[r].omega[k] * (ideal[r][k] - t[k])));
  const upTo = (most) => [...Array(most + 1).keys()];
  const triples = ideal.flatMap(([g, s, b], r) =>
    upTo(g).flatMap((gold) =>
      upTo(s).flatMap((silver) => upTo(b).map((bronze) => [r, [gold, silver, bronze]])),
    ),
  );
  const minimum = (objective, level, budget) => {
    const columns = triples.filter(
      ([r, t]) =>
        wanted(r, t) && contains(attainable[r], t) && distance(r, t) <= Math.max(level, floors[r]) + 1e-9,
    );
    const row = (value, noc) =>
      columns
        .map(([r, t], i) =>
          (noc ?? r) === r ? `${value(r, t) < 0 ? "-" : "+"} ${Math.abs(value(r, t)).toFixed(14)} z${i}` : "",
        )
        .join(" ");
    const rows = [
      ...medals.flatMap((_, r) => [
        `${row(() => 1, r)} = 1`,
        `${row(xi, r)} + drop ${order.efficient[r] ? "<=" : ">="} 0`,
      ]),
      ...K.map((k) => `${row((r, t) => t[k] - medals[r][k])} = 0`),
      `${row(change)} <= ${budget}`,
    ];
    // With presolve, HiGHS calls a few of these programs infeasible that have a solution.
    const options = {
      presolve: "off",
      mip_feasibility_tolerance: 1e-9,
      mip_heuristic_run_feasibility_jump: false,
    };
    return solveModel(
      "Minimize",
      row(objective),
      rows,
      columns.map((_, i) => `z${i}`),
      options,
    );
  };
  return { xi, change, spread, minimum };
}

test("μ, the change, the tie-break and the ranges are optimal, whether nodes are enumerated, only split or treated as hard", async () => {
  const seen = { belowZero: 0, varying: 0 };
  const contest = contests({ strong: 3, weak: 5, medals: 7 });
  const problems = fc.oneof(
    contest.map((units) => [units, {}]),
    steered(withAnyInputs(contest)),
  );
  const property = fc.asyncProperty(
    problems,
    weightings,
    fc.constantFrom({ patience: 1 }, { patience: 1, onlySplit: true }, { patience: 0 }),
    fc.nat(),
    async ([units, wishes], weighting, tactics, pick) => {
      const found = await engine(units, weighting, wishes, tactics);
      fc.pre(found !== null);
      const { problem, wished, floors, mu, change, targets, ranges } = found;
      const plain = listed(problem, floors, wished);
      if (mu > 0) expect(plain.minimum(() => 0, mu - 1e-7, 1e6)).toBeNull();
      expect(plain.minimum(plain.change, mu, 1e6)).toBeCloseTo(change, 6);
      expect(plain.minimum(plain.spread, mu, change)).toBeCloseTo(
        sum(targets.map((t, r) => plain.spread(r, t))),
        6,
      );
      const noc = pick % units.length;
      const end = (side) =>
        side * plain.minimum((r, t) => (r === noc ? side * plain.xi(r, t) : 0), mu, change);
      expect(ranges[noc]).toEqual([expect.closeTo(end(1), 6), expect.closeTo(end(-1), 6)]);

      seen.belowZero += Number(targets.some((t, r) => !problem.order.efficient[r] && plain.xi(r, t) < -1e-9));
      seen.varying += Number(ranges[noc][0] < ranges[noc][1]);
    },
  );
  await fc.assert(property, seeded(30));
  // The cases must reach the hard parts.
  expect(seen.belowZero).toBeGreaterThan(0);
  expect(seen.varying).toBeGreaterThan(0);
});

test("ideals that need a search equal model [3], also on a table large enough to be sampled", async () => {
  // Larger units won more, each in its own mix of colours, so hardly any has room for another medal.
  const rows = Array.from({ length: 18 }, (_, i) => {
    const mix = [1, 2, 3].map((k) => 1 + ((i * i * k + 5 * i + 3 * k) % 7));
    return [1 + i, 1 + ((7 * i) % 18), ...mix.map((part) => Math.round((part / Math.hypot(...mix)) * 8))];
  });
  await withSolver({}, (solver) => {
    const technology = buildTechnology(tableOf(unitsOf(rows)), solver.checkTime);
    const search = vi.fn(bySearch(technology, solver));
    const ideal = idealPoint(technology, search);
    const hard = search.mock.calls.slice(0, 3);
    const literal = literalModels(technology.units, 2);
    expect(hard).toHaveLength(3);
    expect(hard.map(([r, k]) => ideal[r][k])).toEqual(hard.map(([r, k]) => literal.ideal(r, k)));
  });
});

test("a sample that cannot absorb the medals does not lower the ideal", async () => {
  // The last NOC must drop its silvers to take the gold. Only the second, outside the sample, has room for them.
  const rows = [
    [1, 1, 1, 0, 0],
    [10, 10, 0, 0, 0],
    [10, 10, 0, 5, 0],
  ];
  const tiny = Array.from({ length: 16 }, (_, i) => [0.5 + i / 100, 1, 0, 0, 0]);
  await withSolver({}, (solver) => {
    const technology = buildTechnology(tableOf(unitsOf([...tiny, ...rows])), solver.checkTime);
    expect(bySearch(technology, solver)(18, 0, 1)).toBe(true);
    const without = buildTechnology(tableOf(unitsOf([...tiny, rows[0], rows[2]])), solver.checkTime);
    expect(bySearch(without, solver)(17, 0, 1)).toBe(false);
  });
});

test("the search over the totals finds what listing every choice finds", () => {
  const small = fc.integer({ min: -2, max: 2 });
  const move = fc.record({
    adds: fc.tuple(small, small, small),
    excess: fc.constantFrom(0, 0.25, 1, 1.5, 4),
  });
  const lists = fc.array(
    fc.array(move, { maxLength: 3 }).map((moves) => [{ adds: [0, 0, 0], excess: 0 }, ...moves]),
    { maxLength: 6 },
  );
  const added = (moves) => K.map((k) => sum(moves.map(({ adds }) => adds[k])));
  const excessOf = (moves) => sum(moves.map(({ excess }) => excess));
  const property = fc.property(lists, fc.nat(), fc.nat(1), fc.nat(6), (all, pick, off, room) => {
    const choices = all.reduce(
      (sofar, moves) => sofar.flatMap((some) => moves.map((one) => [...some, one])),
      [[]],
    );
    const needed = added(choices[pick % choices.length]).map((amount, k) => amount + (k === 0 ? off : 0));
    const fitting = choices.filter((moves) => `${added(moves)}` === `${needed}` && excessOf(moves) <= room);
    for (const sorted of [false, true]) {
      const given = sorted ? all.map((moves) => moves.toSorted((a, b) => a.excess - b.excess)) : all;
      const chosen = cheapestSum(given, needed, room, Infinity, sorted)?.map((i, r) => given[r][i]);
      expect(chosen && [added(chosen), excessOf(chosen)]).toEqual(
        fitting[0] && [needed, Math.min(...fitting.map(excessOf))],
      );
    }
  });
  fc.assert(property, seeded(400));
});
