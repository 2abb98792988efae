// The plane of `geef`: u, v ≥ 0 and a free v₀ with the least Σ |u·y − f|, where f = v·x + v₀ ≥ 0 and
// Σ u·y = Σ f = 1. The gaps add up to 0, so that is twice the greatest sum of gaps over any group of units.
// One more weight t bounds those sums, and a group's row is added only once the weights break it.
import { rowOf, type Unit } from "../../dea/units.ts";
import { maximise } from "../../dea/weights/maximise.ts";
import { type Cone, coneOf, withRows } from "../../dea/weights/cone.ts";
import { dot, excess, type Objective, negated, only, type Row, summed } from "../../dea/weights/rows.ts";
import { uniqueOptimum } from "../../dea/weights/ties.ts";
import type { Solver } from "../../solver/solver.ts";
import { CannotScore, UNSOLVED } from "./method.ts";

export interface PlaneFit {
  /** u·y / f for each unit. */
  readonly scores: readonly number[];
  /** The units with f = 0 < u·y. Their ratio has no bound, so they are divided by the least f above 0. */
  readonly unbounded: readonly number[];
}

export function fitPlane(units: readonly Unit[], solver: Solver): PlaneFit {
  // Over the weights (v, u, v₀ as two, t), a unit's row is its gap u·y − f.
  const gaps = units.map((unit) => [...rowOf(unit, "variable"), 0]);
  const [first, count] = [units[0].inputs.length, units[0].outputs.length];
  const isOutput = (i: number): boolean => i >= first && i < first + count;
  const made = gaps.map((gap) => gap.map((value, i) => (isOutput(i) ? value : 0)));
  const shortfalls = gaps.map((gap) => gap.map((value, i) => (isOutput(i) ? 0 : value)));
  const whole = summed(gaps);
  const t = whole.length - 1;
  const denominator = summed(made);
  const objective = { numerator: negated(only(t, whole)), denominator, magnitudes: whole.with(t, 1) };
  const weights = leastGaps(coneOf(solver, [...shortfalls, whole, negated(whole)]), objective, gaps);

  const won = made.map((row) => dot(row, weights));
  const expected = shortfalls.map((row) => (excess(negated(row), weights) > 0 ? -dot(row, weights) : 0));
  const least = Math.min(...expected.filter((f) => f > 0));
  return {
    scores: won.map((own, r) => own / (expected[r] || least)),
    unbounded: [...units.keys()].filter((r) => won[r] > 0 && expected[r] === 0),
  };
}

/** Ties are settled last, because that takes a program for each weight. */
function leastGaps(cone: Cone, objective: Objective, gaps: readonly Row[]): Row {
  let weights: Row = [];
  for (const choose of [maximise, uniqueOptimum]) {
    for (;;) {
      cone.solver.checkTime();
      const found = choose(cone, objective);
      if (found.status !== "optimal") throw new CannotScore(UNSOLVED);
      weights = found.weights;
      const ahead = gaps.filter((gap) => dot(gap, weights) > 0);
      const bound = ahead.length > 0 ? summed(ahead).with(-1, -1) : undefined;
      if (!bound || excess(bound, weights) === 0) break;
      cone = withRows(cone, [bound]);
    }
  }
  return weights;
}
