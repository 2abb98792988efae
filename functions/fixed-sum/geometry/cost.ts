// What a triple costs one NOC. The cost is convex and adds up by colour.
import type { Vec } from "./vector.ts";

/** Σ change·|δ| + spread·δ² − price·δ over the colours, where δ = t − origin. */
export interface Cost {
  readonly origin: Vec;
  readonly change: number;
  readonly spread: Vec;
  readonly price: Vec;
}

export function axisCost(cost: Cost, k: number, medals: number): number {
  const delta = medals - cost.origin[k];
  return cost.change * Math.abs(delta) + (cost.spread[k] * delta - cost.price[k]) * delta;
}

export function costAt(cost: Cost, t: ArrayLike<number>): number {
  return axisCost(cost, 0, t[0]) + axisCost(cost, 1, t[1]) + axisCost(cost, 2, t[2]);
}

/** The cheapest whole number of one colour between two bounds. */
function axisBest(cost: Cost, k: number, low: number, high: number): number {
  const pull = Math.abs(cost.price[k]) - cost.change;
  const delta = pull > 0 ? Math.sign(cost.price[k]) * Math.round(pull / (2 * cost.spread[k])) : 0;
  return Math.min(high, Math.max(low, cost.origin[k] + delta));
}

export function boxBest(cost: Cost, low: readonly number[], high: readonly number[]): Vec {
  return [
    axisBest(cost, 0, low[0], high[0]),
    axisBest(cost, 1, low[1], high[1]),
    axisBest(cost, 2, low[2], high[2]),
  ];
}
