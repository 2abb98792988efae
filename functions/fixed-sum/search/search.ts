// The cheapest allocation under a goal, proven: branch and price. A node whose prices leave few enough
// triples is settled at once. docs/algorithms.md says why it is exact.
import { costAt } from "../geometry/cost.ts";
import { type Region, restrict } from "../geometry/region.ts";
import { type Allocation, AXES, same, total, totalChange, type Vec, withAxis } from "../geometry/vector.ts";
import { costFor, relax, type Relaxation } from "./relaxation.ts";
import { repair, roundMixes } from "./repair.ts";
import { settle } from "./settle.ts";
import { conflictIn, splitThreshold } from "./threshold.ts";
import { TOO_MANY } from "./totals.ts";
import { type Arena, type Goal, type Mix, NO_PRICES, type Node } from "./types.ts";

/** The steps that settling a node may take: about the time of one split, and more each time that fails. */
const EFFORT = 20_000;
const MOST_EFFORT = 100 * EFFORT;

export const LEAST_CHANGE: Goal = { change: 1, step: 2, priceScale: 1.25 };

export function rootNode(regions: readonly Region[], start?: Allocation): Node {
  return { regions, bound: 0, prices: NO_PRICES, columns: start?.map((t) => [t]) ?? [] };
}

/** The cheapest allocation, given one that is valid. */
export function improve(arena: Arena, goal: Goal, roots: readonly Node[], known: Allocation): Allocation {
  return search(arena, goal, roots, limitToBeat(goal, costOf(arena, goal, known))) ?? known;
}

/** Whether triples from the regions keep the totals, the budget and [7]. */
export function isValid(arena: Arena, allocation: Allocation, budget = Infinity): boolean {
  return (
    same(total(allocation), total(arena.medals)) &&
    totalChange(arena.medals, allocation) <= budget &&
    !conflictIn(arena.order, singly(allocation))
  );
}

/** The cheapest allocation in the roots that costs `limit` or less, or null if there is none. */
export function search(arena: Arena, goal: Goal, roots: readonly Node[], limit: number): Allocation | null {
  let best: Allocation | null = null;
  let effort = arena.onlySplit ? 0 : EFFORT;
  const offer = (allocation: Allocation | null): void => {
    if (!allocation || !isValid(arena, allocation, goal.budget)) return;
    const cost = costOf(arena, goal, allocation);
    if (cost <= limit) [best, limit] = [allocation, limitToBeat(goal, cost)];
  };

  /** The parts of a node that are still open after working on it. */
  const expand = (node: Node, relaxed: Relaxation): Region[][] => {
    const { regions } = node;
    const { mixes } = relaxed;
    if (mixes) offer(repair(arena, goal, regions, roundMixes(mixes, regions)));
    if (boundOf(goal, node, relaxed) > limit) return [];
    const byThreshold = splitOnConflict(arena, regions, mixes?.map(triplesOf));
    if (byThreshold) return byThreshold;
    const chosen = settle(arena, goal, regions, relaxed, limit, effort);
    if (chosen === TOO_MANY) {
      effort = Math.min(MOST_EFFORT, 1.25 * effort);
      return splitRegion(regions, mixes);
    }
    offer(chosen);
    if (!chosen || costOf(arena, goal, chosen) > limit) return [];
    const parts = splitOnConflict(arena, regions, singly(chosen));
    if (!parts) throw new Error("A settled node's allocation does not keep the totals.");
    return parts;
  };

  explore(arena, goal, roots, () => limit, expand);
  return best;
}

/** Relaxes nodes, the least bound first, and queues the parts that `expand` leaves open. */
export function explore(
  arena: Arena,
  goal: Goal,
  roots: readonly Node[],
  limit: () => number,
  expand: (node: Node, relaxed: Relaxation) => readonly Region[][],
): void {
  const open = [...roots];
  while (open.length > 0) {
    // The newest among equals, which dives towards a solution.
    const next = open.reduce((least, node, i) => (node.bound <= open[least].bound ? i : least), 0);
    const [node] = open.splice(next, 1);
    if (node.bound > limit()) return;
    const relaxed = relax(arena, goal, node, limit());
    if (!relaxed) continue;
    if (relaxed.bound > limit()) arena.onRefuted?.(relaxed.prices);
    else open.push(...expand(node, relaxed).map((regions) => childOf(goal, node, relaxed, regions)));
  }
}

export function childOf(goal: Goal, node: Node, relaxed: Relaxation, regions: readonly Region[]): Node {
  const columns = relaxed.mixes?.map(triplesOf) ?? node.columns;
  return { regions, bound: boundOf(goal, node, relaxed), prices: relaxed.prices, columns };
}

export function splitOnConflict(
  { order }: Arena,
  regions: readonly Region[],
  triples: readonly (readonly Vec[])[] | undefined,
): Region[][] | null {
  const conflict = triples && conflictIn(order, triples);
  return order && conflict ? splitThreshold(order, regions, conflict) : null;
}

export const triplesOf = (mix: Mix): Vec[] => mix.map(([t]) => t);
const singly = (allocation: Allocation): Vec[][] => allocation.map((t) => [t]);

function costOf(arena: Arena, goal: Goal, allocation: Allocation): number {
  return allocation.reduce((sum, t, r) => sum + costAt(costFor(arena, goal, r), t), 0);
}

/** The most that an allocation may cost and still count as cheaper. */
function limitToBeat({ step }: Goal, cost: number): number {
  return cost - (step || 1e-5 + 1e-9 * cost);
}

function boundOf({ step }: Goal, node: Node, { bound }: Relaxation): number {
  return Math.max(node.bound, step ? step * Math.ceil(bound / step) : bound);
}

/** Splits one colour of one NOC: between the triples it mixes, or else across the widest region. */
function splitRegion(regions: readonly Region[], mixes: readonly Mix[] | null): Region[][] {
  const mixed = mixes?.some((mix) => mix.length > 1);
  const spans = regions.flatMap(({ low, high }, r) =>
    AXES.map((k) => {
      const values = mixed && mixes ? mixes[r].map(([t]) => t[k]) : [low[k], high[k]];
      return { r, k, from: Math.min(...values), to: Math.max(...values) };
    }),
  );
  const { r, k, from, to } = spans.reduce((a, b) => (b.to - b.from > a.to - a.from ? b : a));
  const mean = mixed && mixes ? mixes[r].reduce((sum, [t, share]) => sum + share * t[k], 0) : (from + to) / 2;
  const cut = Math.max(from, Math.min(to - 1, Math.floor(mean)));
  const { low, high } = regions[r];
  return [{ high: withAxis(high, k, cut) }, { low: withAxis(low, k, cut + 1) }].flatMap((by) => {
    const part = restrict(regions[r], by);
    return part ? [regions.with(r, part)] : [];
  });
}
