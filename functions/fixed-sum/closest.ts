// Step 5, models [9] and [10]: at μ, minimise the total change Σ |δ_kr|.
import { contains } from "./geometry/region.ts";
import type { Level } from "./minimax.ts";
import type { Problem } from "./terms/problem.ts";
import { fixedByReducedCost } from "./search/reduced-cost.ts";
import type { Relaxation } from "./search/relaxation.ts";
import {
  childOf,
  explore,
  improve,
  isValid,
  LEAST_CHANGE,
  rootNode,
  splitOnConflict,
  triplesOf,
} from "./search/search.ts";
import type { Node } from "./search/types.ts";
import { type Allocation, totalChange } from "./geometry/vector.ts";

export interface Closest {
  readonly totalChange: number;
  /** One allocation with that change. */
  readonly witness: Allocation;
  /** Nodes that together hold every allocation with that change, after reduced-cost fixing. */
  readonly optima: readonly Node[];
}

/** Beyond this many parts, one that cannot beat the best allocation is left for later searches to split. */
const MOST_PARTS = 8;

/** Splits on τ until each part's relaxation obeys [7], and searches every part that could hold an optimum. */
export function closestTargets(problem: Problem, level: Level): Closest {
  let { witness } = level;
  const least = (): number => totalChange(problem.medals, witness);
  const parts: (readonly [Node, Relaxation])[] = [];
  explore(problem, LEAST_CHANGE, [rootNode(level.regions, witness)], least, (node, relaxed) => {
    const part = childOf(LEAST_CHANGE, node, relaxed, node.regions);
    const split = splitOnConflict(problem, node.regions, relaxed.combinations?.map(triplesOf));
    const isOptional = part.bound >= least() && parts.length >= MOST_PARTS * problem.solver.patience;
    if (split && !isOptional) return split.map((regions) => ({ ...part, regions }));
    witness = improve(problem, LEAST_CHANGE, [part], witness);
    parts.push([part, relaxed]);
    return [];
  });
  const optima = parts.flatMap(
    ([part, relaxed]) => fixedByReducedCost(problem, part, relaxed, least()) ?? [],
  );
  return { totalChange: least(), witness, optima };
}

export function isOptimum(problem: Problem, closest: Closest, allocation: Allocation): boolean {
  return (
    isValid(problem, allocation, closest.totalChange) &&
    closest.optima.some(({ regions }) => regions.every((region, r) => contains(region, allocation[r])))
  );
}
