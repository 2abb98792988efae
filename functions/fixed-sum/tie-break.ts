// Step 6: among the closest allocations, minimise Σ ω_kr δ_kr², which spreads the change by size.
import { type Closest, isOptimum } from "./closest.ts";
import type { Problem } from "./terms/problem.ts";
import { improve, rootNode } from "./search/search.ts";
import type { Objective } from "./search/types.ts";
import { type Allocation, vec } from "./geometry/vector.ts";

/** Lifts the costs well clear of HiGHS's tolerances. */
const SCALE = 1024;

/** A tie goes to `preferred`, if that is among the closest allocations. */
export function breakTie(problem: Problem, closest: Closest, preferred?: Allocation): Allocation {
  const { totalChange, witness, optima } = closest;
  const spread = problem.order.indices.map(({ omega }) => vec((k) => SCALE * omega[k]));
  const objective: Objective = { change: 0, spread, budget: totalChange, step: 0, priceScale: SCALE };
  const roots = optima.map(({ regions, columns }) => ({ ...rootNode(regions), columns }));
  return improve(
    problem,
    objective,
    roots,
    preferred && isOptimum(problem, closest, preferred) ? preferred : witness,
  );
}
