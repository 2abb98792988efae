// The cheapest allocation under an objective, by branch and price. A node whose dual prices leave few
// enough triples is solved by enumeration. docs/algorithms.md says why it is exact.
import { costAt } from "../geometry/cost.ts";
import type { Region } from "../geometry/region.ts";
import { type Allocation, same, total, totalChange, type Vec } from "../geometry/vector.ts";
import { alikeIn, splitRegion } from "./branch.ts";
import { costFor, price, relax, type Relaxation } from "./relaxation.ts";
import { searchNearby } from "./neighbourhood.ts";
import { repair, roundCombinations } from "./repair.ts";
import { enumerate } from "./enumerate.ts";
import { conflictIn, splitThreshold } from "./threshold.ts";
import { TOO_MANY } from "./totals.ts";
import { type SearchContext, type Objective, type Combination, NO_PRICES, type Node } from "./types.ts";

/** The steps that an enumeration may take: about the time of one branching at first, and more after each failure. */
const EFFORT = 20_000;
const MOST_EFFORT = 100 * EFFORT;

/** A search that has had to split this many regions is hard, and uses costlier means. */
const MOST_SPLITS = 2;

export const LEAST_CHANGE: Objective = { change: 1, step: 2, priceScale: 1.25 };

export function rootNode(regions: readonly Region[], start?: Allocation): Node {
  return { regions, bound: 0, prices: NO_PRICES, columns: start?.map((t) => [t]) ?? [] };
}

/** The cheapest allocation, given one that is valid. */
export function improve(
  context: SearchContext,
  objective: Objective,
  roots: readonly Node[],
  known: Allocation,
): Allocation {
  return (
    search(context, objective, roots, limitToBeat(objective, costOf(context, objective, known))) ?? known
  );
}

/** Whether triples from the regions keep the totals, the budget and [7]. */
export function isValid(context: SearchContext, allocation: Allocation, budget = Infinity): boolean {
  return (
    same(total(allocation), total(context.medals)) &&
    totalChange(context.medals, allocation) <= budget &&
    !conflictIn(context.order, singly(allocation))
  );
}

/** The cheapest allocation in the roots that costs `limit` or less, or null if there is none. */
export function search(
  context: SearchContext,
  objective: Objective,
  roots: readonly Node[],
  limit: number,
): Allocation | null {
  let best: Allocation | null = null;
  let splits = 0;
  let effort = context.onlySplit ? 0 : EFFORT;
  const offer = (allocation: Allocation | null): void => {
    if (!allocation || !isValid(context, allocation, objective.budget)) return;
    const cost = costOf(context, objective, allocation);
    if (cost <= limit) [best, limit] = [allocation, limitToBeat(objective, cost)];
  };

  /** The parts of a node that are still open after working on it. */
  const expand = (node: Node, relaxed: Relaxation): Node[] => {
    const { regions } = node;
    const { prices, combinations } = relaxed;
    const bound = boundOf(objective, node, relaxed);
    const children = (parts: readonly Region[][]): Node[] =>
      parts.map((part) => childOf(objective, node, relaxed, part));
    if (combinations) offer(repair(context, objective, regions, roundCombinations(combinations, regions)));
    if (bound > limit) return [];
    const byThreshold = splitOnConflict(context, regions, combinations?.map(triplesOf));
    if (byThreshold) return children(byThreshold);
    const isHard = (!context.order || splits >= MOST_SPLITS * context.solver.patience) && !context.onlySplit;
    // A poor incumbent leaves too wide a gap to enumerate, so a hard search asks only for the node's bound.
    const aim = isHard && objective.step ? bound : limit;
    const pricing =
      isHard && context.nearMiss
        ? price(context, objective, node, context.nearMiss, combinations?.map(triplesOf) ?? [])
        : relaxed;
    if (!pricing || pricing.bound > limit) return [];
    const chosen = enumerate(context, objective, regions, pricing, aim, effort, isHard);
    if (chosen === TOO_MANY) {
      if (isHard && combinations)
        offer(searchNearby(context, objective, node, { prices, combinations }, aim, splits));
      splits++;
      effort = Math.min(MOST_EFFORT, 1.25 * effort);
      if (bound > limit) return [];
      const isStalled = splits > MOST_SPLITS * context.solver.patience;
      return children(
        splitRegion(regions, combinations, isStalled ? alikeIn(context, objective, regions) : undefined),
      );
    }
    offer(chosen);
    if (!chosen && aim < limit)
      return [{ ...childOf(objective, node, relaxed, regions), bound: aim + objective.step }];
    if (!chosen || costOf(context, objective, chosen) > limit) return [];
    const parts = splitOnConflict(context, regions, singly(chosen));
    if (!parts) throw new Error("An enumerated node's allocation does not keep the totals.");
    return children(parts);
  };

  explore(context, objective, roots, () => limit, expand);
  return best;
}

/** Relaxes nodes, the least bound first, and queues the parts that `expand` leaves open. */
export function explore(
  context: SearchContext,
  objective: Objective,
  roots: readonly Node[],
  limit: () => number,
  expand: (node: Node, relaxed: Relaxation) => readonly Node[],
): void {
  const open = [...roots];
  while (open.length > 0) {
    // The newest among equals, which dives towards a solution.
    const next = open.reduce((least, node, i) => (node.bound <= open[least].bound ? i : least), 0);
    const [node] = open.splice(next, 1);
    if (node.bound > limit()) return;
    const relaxed = relax(context, objective, node, limit());
    if (!relaxed) continue;
    if (relaxed.bound > limit()) context.onRefuted?.(relaxed.prices);
    else open.push(...expand(node, relaxed));
  }
}

export function childOf(
  objective: Objective,
  node: Node,
  relaxed: Relaxation,
  regions: readonly Region[],
): Node {
  const columns = relaxed.combinations?.map(triplesOf) ?? node.columns;
  return { regions, bound: boundOf(objective, node, relaxed), prices: relaxed.prices, columns };
}

export function splitOnConflict(
  { order }: SearchContext,
  regions: readonly Region[],
  triples: readonly (readonly Vec[])[] | undefined,
): Region[][] | null {
  const conflict = triples && conflictIn(order, triples);
  return order && conflict ? splitThreshold(order, regions, conflict) : null;
}

export const triplesOf = (combination: Combination): Vec[] => combination.map(([t]) => t);
const singly = (allocation: Allocation): Vec[][] => allocation.map((t) => [t]);

function costOf(context: SearchContext, objective: Objective, allocation: Allocation): number {
  return allocation.reduce((sum, t, r) => sum + costAt(costFor(context, objective, r), t), 0);
}

/** The most that an allocation may cost and still count as cheaper. */
function limitToBeat({ step }: Objective, cost: number): number {
  return cost - (step || 1e-5 + 1e-9 * cost);
}

function boundOf({ step }: Objective, node: Node, { bound }: Relaxation): number {
  return Math.max(node.bound, step ? step * Math.ceil(bound / step) : bound);
}
