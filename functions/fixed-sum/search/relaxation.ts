// A node's linear relaxation, by column generation.
//
// HiGHS only proposes prices. At any prices, the sum of each NOC's cheapest triple is a lower bound on the
// cost of every allocation (the Lagrangian bound), so no bound here rests on a solver's tolerance.
import { cheapest } from "../geometry/cheapest.ts";
import { type Cost, costAt, costOf, SLACK } from "../geometry/cost.ts";
import { contains } from "../geometry/region.ts";
import { NONE, same, type Vec, vec } from "../geometry/vector.ts";
import { addColumns, boxPrices, type Column, solveLinear, startMaster } from "./master.ts";
import {
  type SearchContext,
  type Objective,
  type Combination,
  NO_PRICES,
  type Node,
  type Prices,
} from "./types.ts";

/** Each NOC's cheapest triple at some prices, and the bound that follows. */
export interface Pricing {
  readonly prices: Prices;
  readonly best: readonly Vec[];
  readonly bound: number;
}

export interface Relaxation extends Pricing {
  /** The relaxation's solution; null if the work stopped before one was found. */
  readonly combinations: readonly Combination[] | null;
}

/** Prices are multiples of 1 / GRID, which makes linear costs exact in floats. */
export const GRID = 2 ** 30;
const LARGEST_RADIUS = 1e7;
const WORTH_ADDING = 1e-7;

export function costFor(
  context: SearchContext,
  objective: Objective,
  r: number,
  prices: Prices = NO_PRICES,
): Cost {
  const spread = objective.spread?.[r] ?? NONE;
  return costOf(context.medals[r], objective.change + prices.budget, spread, prices.medal);
}

/** Stops early if the bound passes `limit`. Null if a region is empty. */
export function relax(
  context: SearchContext,
  objective: Objective,
  node: Node,
  limit: number,
): Relaxation | null {
  const known = node.regions.map((region, r) => (node.columns[r] ?? []).filter((t) => contains(region, t)));
  let top = price(context, objective, node, node.prices, known);
  if (!top || top.bound > limit) return top && { ...top, combinations: null };
  const base = top.best;
  const costs = base.map((_, r) => costFor(context, objective, r));
  const cost = (r: number, t: Vec): number => costAt(costs[r], t);
  const master = startMaster(context, base, cost, objective.budget ?? Infinity);
  let fresh: Column[] = [];
  known.forEach((list, r) => {
    for (const t of list) if (!same(t, base[r])) fresh.push([r, t]);
    list.push(base[r]);
  });

  let radius = objective.priceScale;
  boxPrices(context.solver, top.prices, radius);
  for (;;) {
    addColumns(master, fresh);
    const solution = solveLinear(master);
    if (!solution) return { ...top, combinations: null };
    const { prices, combinations } = solution;
    if (
      combinations &&
      primalCost(combinations, cost) <= top.bound + WORTH_ADDING + 2 * SLACK * base.length
    ) {
      return { ...top, combinations };
    }
    const next = price(context, objective, node, onGrid(prices), known);
    if (!next || next.bound > limit) return next && { ...next, combinations: null };
    if (next.bound > top.bound) top = next;
    fresh = [];
    next.best.forEach((t, r) => {
      if (known[r].includes(t)) return;
      known[r].push(t);
      fresh.push([r, t]);
    });
    if (fresh.length > 0) continue;
    if (combinations || radius > LARGEST_RADIUS * objective.priceScale) return { ...top, combinations };
    radius *= 4;
    boxPrices(context.solver, top.prices, radius);
  }
}

function onGrid({ medal, budget }: Prices): Prices {
  const snap = (value: number): number => Math.round(value * GRID) / GRID;
  return { medal: vec((k) => snap(medal[k])), budget: snap(budget) };
}

function primalCost(combinations: readonly Combination[], cost: (r: number, t: Vec) => number): number {
  return combinations.reduce(
    (sum, combination, r) => combination.reduce((part, [t, share]) => part + share * cost(r, t), sum),
    0,
  );
}

/** Null if a region is empty. A triple from `known` is preferred to a new one that is no cheaper. */
export function price(
  context: SearchContext,
  objective: Objective,
  node: Node,
  prices: Prices,
  known: readonly Vec[][],
): Pricing | null {
  const best: Vec[] = [];
  let bound = -prices.budget * (objective.budget ?? 0);
  let size = -bound;
  const steepest = objective.change + prices.budget + Math.max(...prices.medal.map(Math.abs));
  for (let r = 0; r < node.regions.length; r++) {
    if (r % 16 === 0) context.solver.checkTime();
    const cost = costFor(context, objective, r, prices);
    const region = node.regions[r];
    const t = cheapest(region, cost, cheapestOf(known[r] ?? [], cost), context.solver.patience);
    if (!t) return null;
    best.push(t);
    const value = costAt(cost, t);
    bound += value - SLACK;
    size += Math.abs(value) + steepest * (region.high[0] + region.high[1] + region.high[2]);
  }
  // Less an allowance for rounding in the sums.
  return { prices, best, bound: bound - 1e-14 * size };
}

function cheapestOf(triples: readonly Vec[], cost: Cost): Vec | null {
  let best: Vec | null = null;
  let least = Infinity;
  for (const t of triples) {
    const value = costAt(cost, t);
    if (value < least) best = t;
    least = Math.min(least, value);
  }
  return best;
}
