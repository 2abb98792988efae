// A node's linear relaxation, by column generation.
//
// HiGHS only proposes prices. At any prices, the sum of each NOC's cheapest triple is a lower bound on the
// cost of every allocation (the Lagrangian bound), so no bound here rests on a solver's tolerance.
import { cheapest, SLACK } from "../geometry/cheapest.ts";
import { type Cost, costAt } from "../geometry/cost.ts";
import { contains } from "../geometry/region.ts";
import { NONE, same, type Vec, vec } from "../geometry/vector.ts";
import { addColumns, boxPrices, type Column, solveLinear, startMaster } from "./master.ts";
import { type Arena, type Goal, type Mix, NO_PRICES, type Node, type Prices } from "./types.ts";

/** Each NOC's cheapest triple at some prices, and the bound that follows. */
export interface Pricing {
  readonly prices: Prices;
  readonly best: readonly Vec[];
  readonly bound: number;
}

export interface Relaxation extends Pricing {
  /** The relaxation's solution; null if the work stopped before one was found. */
  readonly mixes: readonly Mix[] | null;
}

/** Prices are multiples of 1 / GRID, which makes linear costs exact in floats. */
export const GRID = 2 ** 30;
const LARGEST_RADIUS = 1e7;
const WORTH_ADDING = 1e-7;

export function costFor(arena: Arena, goal: Goal, r: number, prices: Prices = NO_PRICES): Cost {
  const spread = goal.spread?.[r] ?? NONE;
  return { origin: arena.medals[r], change: goal.change + prices.budget, spread, price: prices.medal };
}

/** Stops early if the bound passes `limit`. Null if a region is empty. */
export function relax(arena: Arena, goal: Goal, node: Node, limit: number): Relaxation | null {
  const known = node.regions.map((region, r) => (node.columns[r] ?? []).filter((t) => contains(region, t)));
  let top = price(arena, goal, node, node.prices, known);
  if (!top || top.bound > limit) return top && { ...top, mixes: null };
  const base = top.best;
  const cost = (r: number, t: Vec): number => costAt(costFor(arena, goal, r), t);
  const master = startMaster(arena, base, cost, goal.budget ?? Infinity);
  let fresh = known.flatMap((list, r) => list.filter((t) => !same(t, base[r])).map((t): Column => [r, t]));
  known.forEach((list, r) => list.push(base[r]));

  let radius = goal.priceScale;
  boxPrices(arena.solver, top.prices, radius);
  for (;;) {
    addColumns(master, fresh);
    const solution = solveLinear(master);
    if (!solution) return { ...top, mixes: null };
    const { prices, mixes } = solution;
    if (mixes && mixCost(mixes, cost) <= top.bound + WORTH_ADDING + 2 * SLACK * base.length) {
      return { ...top, mixes };
    }
    const next = price(arena, goal, node, onGrid(prices), known);
    if (!next || next.bound > limit) return next && { ...next, mixes: null };
    if (next.bound > top.bound) top = next;
    fresh = next.best.flatMap((t, r): Column[] => (known[r].includes(t) ? [] : [[r, t]]));
    for (const [r, t] of fresh) known[r].push(t);
    if (fresh.length > 0) continue;
    if (mixes || radius > LARGEST_RADIUS * goal.priceScale) return { ...top, mixes };
    radius *= 4;
    boxPrices(arena.solver, top.prices, radius);
  }
}

function onGrid({ medal, budget }: Prices): Prices {
  const snap = (value: number): number => Math.round(value * GRID) / GRID;
  return { medal: vec((k) => snap(medal[k])), budget: snap(budget) };
}

function mixCost(mixes: readonly Mix[], cost: (r: number, t: Vec) => number): number {
  return mixes.reduce((sum, mix, r) => mix.reduce((part, [t, share]) => part + share * cost(r, t), sum), 0);
}

/** Null if a region is empty. A triple from `known` is preferred to a new one that is no cheaper. */
export function price(
  arena: Arena,
  goal: Goal,
  node: Node,
  prices: Prices,
  known: readonly Vec[][],
): Pricing | null {
  const best: Vec[] = [];
  let bound = -prices.budget * (goal.budget ?? 0);
  let size = -bound;
  const steepest = goal.change + prices.budget + Math.max(...prices.medal.map(Math.abs));
  for (let r = 0; r < node.regions.length; r++) {
    if (r % 16 === 0) arena.solver.checkTime();
    const cost = costFor(arena, goal, r, prices);
    const region = node.regions[r];
    const t = cheapest(region, cost, cheapestOf(known[r] ?? [], cost));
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
  let [best, least]: [Vec | null, number] = [null, Infinity];
  for (const t of triples) {
    const value = costAt(cost, t);
    if (value < least) [best, least] = [t, value];
  }
  return best;
}
