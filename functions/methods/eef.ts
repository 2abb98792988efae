// Our reading of Yang et al. (2011). NOC r maximises u·C_r with f_r = 1, where f = v·x + v₀ and u, v ≥ 0. It takes
// a_j from the others: u·C_r + Σ a_j = 1, u·C_j − a_j ≤ f_j and 0 ≤ a_j ≤ u·C_j.
// Such a_j exist exactly if every f_j ≥ 0, Σ u·C ≥ f_r, and Σ (u·C − f) ≤ 0 over every group that includes r.
// A group's row is added only once the weights break it.
import { rowOf } from "../dea/units.ts";
import { coneOf, mostBroken } from "../dea/weights/cone.ts";
import { maximise, type Optimum } from "../dea/weights/maximise.ts";
import {
  addRows,
  lastBasis,
  runProgram,
  scalingTo,
  startProgram,
  withPreciseSolver,
} from "../dea/weights/program.ts";
import {
  dot,
  excess,
  isZero,
  largest,
  negated,
  type Objective,
  plus,
  type Row,
  summed,
  zeros,
} from "../dea/weights/rows.ts";
import { type Vertex, vertexAt } from "../dea/weights/vertex.ts";
import type { Solver } from "../solver/solver.ts";
import type { Entrant } from "./framework/context.ts";
import { CannotScore, type Method, UNSOLVED } from "./framework/method.ts";

export const method: Method = {
  name: "Fixed-sum frontier of its own",
  description:
    "Weighted medals as a share of what the NOC needs to reach a frontier of its own choice, when it takes the rest from the others.",
  score: async ({ entrants }, run) => ({
    scores: await withPreciseSolver(run, (solver) => scoresOf(entrants, solver)),
  }),
};

/** Each NOC's program starts with this many of the groups that bound earlier optima, since neighbours share most. */
const KEPT = 16;

interface Group {
  readonly members: readonly number[];
  readonly row: Row;
}

function scoresOf(entrants: readonly Entrant[], solver: Solver): number[] {
  // Rows over the weights (v, u, v₀ as two): u·C − f, u·C and −f.
  const gaps = entrants.map((entrant) => rowOf(entrant, "variable"));
  const won = entrants.map(({ inputs, outputs }) => [...zeros(inputs), ...outputs, 0, 0]);
  const lessExpected = gaps.map((gap, j) => plus(gap, negated(won[j])));
  // f ≥ 0 holds for all once it holds for those that no earlier NOC undercuts in every input.
  const smallest = lessExpected.reduce<Row[]>(
    (kept, own) => (kept.some((other) => other.every((value, i) => value >= own[i])) ? kept : [...kept, own]),
    [],
  );
  const [lessAllWon, sizes] = [negated(summed(won)), largest(gaps)];
  let groups: Group[] = [];
  return gaps.map((gap, r) => {
    if (isZero(won[r])) return 0;
    const expected = negated(lessExpected[r]);
    const withOwn = ({ members, row }: Group): Row => (members.includes(r) ? row : plus(row, gap));
    const fixed = [gap, plus(expected, lessAllWon), ...smallest];
    const magnitudes = gap.map((value, i) => Math.abs(value) || sizes[i]);
    const objective = { numerator: won[r], denominator: expected, magnitudes, own: 0 };
    const found = withGeneratedRows(solver, objective, [...fixed, ...groups.map(withOwn)], (weights) => {
      const members = [...gaps.keys()].filter((j) => j === r || dot(gaps[j], weights) > 0);
      const row = summed(members.map((j) => gaps[j]));
      if (excess(row, weights) === 0) return undefined;
      groups.push({ members, row });
      return row;
    });
    const binding = found.lambdas.flatMap(([row]) => groups[row - fixed.length] ?? []);
    groups = [...new Set([...binding, ...groups])].slice(0, KEPT);
    return found.value;
  });
}

const MOST_WARM_STARTS = 200;

/** The proved optimum under `rows` and all those that `broken` can give. */
function withGeneratedRows(
  solver: Solver,
  objective: Required<Omit<Objective, "start">>,
  rows: Row[],
  broken: (weights: Row) => Row | undefined,
): Optimum {
  // HiGHS finds the rows far sooner if it keeps its basis. `maximise` then has only to prove the vertex.
  const scaling = scalingTo(objective.magnitudes);
  startProgram(solver, objective, rows, scaling);
  let vertex: Vertex | null = null;
  for (let round = 0; round < MOST_WARM_STARTS && runProgram(solver) === "optimal"; round++) {
    vertex = vertexAt(rows, lastBasis(solver, objective, [...rows.keys()]));
    const row = vertex && broken(vertex.weights);
    if (!row) break;
    rows.push(row);
    addRows(solver, [row], scaling);
  }
  for (;;) {
    const cone = coneOf(solver, rows);
    if (vertex && mostBroken(cone, vertex.weights, 1).length === 0) cone.vertices.push(vertex);
    const found = maximise(cone, objective);
    if (found.status !== "optimal") throw new CannotScore(UNSOLVED);
    const row = broken(found.weights);
    if (!row) return found;
    rows.push(row);
  }
}
