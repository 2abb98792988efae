// What a triple costs one NOC. The cost is convex and adds up by colour.
import { floats, type Vec } from "./vector.ts";

/** A search for the cheapest triple may miss the least cost by this much. */
export const SLACK = 1e-9;

/** Σ change·|δ| + spread·δ² − price·δ over the colours, where δ = t − origin. */
export interface Cost {
  readonly origin: Vec;
  readonly change: number;
  readonly spread: Vec;
  readonly price: Vec;
}

export function costOf(origin: Vec, change: number, spread: Vec, price: Vec): Cost {
  return { origin: floats(origin), change, spread: floats(spread), price: floats(price) };
}

export function axisCost(cost: Cost, k: number, medals: number): number {
  const delta = medals - cost.origin[k];
  return cost.change * Math.abs(delta) + (cost.spread[k] * delta - cost.price[k]) * delta;
}

export function costAt(cost: Cost, t: readonly number[]): number {
  return axisCost(cost, 0, t[0]) + axisCost(cost, 1, t[1]) + axisCost(cost, 2, t[2]);
}

/** The cheapest whole number of one colour between two bounds, at the cost's own price or another. */
export function axisBest(cost: Cost, k: number, low: number, high: number, price = cost.price[k]): number {
  const pull = Math.abs(price) - cost.change;
  const delta = pull > 0 ? Math.sign(price) * Math.round(pull / (2 * cost.spread[k])) : 0;
  return Math.min(high, Math.max(low, cost.origin[k] + delta)) | 0;
}

export function boxBest(cost: Cost, low: readonly number[], high: readonly number[]): Vec {
  return [
    axisBest(cost, 0, low[0], high[0]),
    axisBest(cost, 1, low[1], high[1]),
    axisBest(cost, 2, low[2], high[2]),
  ];
}

/** From `best`, the cheapest count of colour k, towards `end`: the last count that costs at most `gap` more. */
export function furthestWithin(cost: Cost, k: number, best: number, end: number, gap: number): number {
  const least = axisCost(cost, k, best);
  if (axisCost(cost, k, end) - least <= gap) return end;
  while (Math.abs(end - best) > 1) {
    const middle = (best + end) >> 1;
    if (axisCost(cost, k, middle) - least <= gap) best = middle;
    else end = middle;
  }
  return best;
}
