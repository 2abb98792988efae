// Reduced-cost fixing. At any dual prices, a triple that costs more above its NOC's cheapest than the gap
// between the total change and the bound is in no allocation with that change.
import { axisCost, boxBest, type Cost, costAt, furthestWithin } from "../geometry/cost.ts";
import { atMost } from "../geometry/half-space.ts";
import { type Region, restrictAll } from "../geometry/region.ts";
import { AXES, exactDot, type Vec, vec, whole } from "../geometry/vector.ts";
import { costFor, GRID, type Pricing } from "./relaxation.ts";
import { LEAST_CHANGE } from "./search.ts";
import type { SearchContext, Node } from "./types.ts";

/** A node, less the triples that its pricing rules out of any allocation with a total change of `least`. */
export function fixedByReducedCost(
  context: SearchContext,
  node: Node,
  { prices, best, bound }: Pricing,
  least: number,
): Node | null {
  if (bound > least) return null;
  const regions = restrictAll(node.regions, (r) => {
    const cost = costFor(context, LEAST_CHANGE, r, prices);
    return costingAtMost(node.regions[r], cost, costAt(cost, best[r]) + least - bound);
  });
  return regions && { ...node, regions, bound: least };
}

const SIGNS = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => vec((k) => ((bits >> k) & 1 ? 1 : -1)));

/** Σ |δ| − price · δ ≤ ceiling is a box, and one cut for each pattern of signs that δ can have in it. */
function costingAtMost(region: Region, cost: Cost, ceiling: number): Region | undefined {
  const dearest = (k: number): number =>
    Math.max(axisCost(cost, k, region.low[k]), axisCost(cost, k, region.high[k]));
  if (dearest(0) + dearest(1) + dearest(2) <= ceiling) return undefined;
  const best = boxBest(cost, region.low, region.high);
  const room = ceiling - costAt(cost, best);
  const edge = (corner: Vec): Vec => whole(vec((k) => furthestWithin(cost, k, best[k], corner[k], room)));
  const [low, high] = [edge(region.low), edge(region.high)];
  const { origin, price } = cost;
  const occurs = (k: number, sign: number): boolean =>
    sign < 0 ? low[k] < origin[k] : high[k] > origin[k] || low[k] >= origin[k];
  const cuts = SIGNS.filter((signs) => AXES.every((k) => occurs(k, signs[k]))).map((signs) => {
    const form = vec((k) => BigInt(signs[k] * GRID) - BigInt(price[k] * GRID));
    return atMost(form, BigInt(Math.ceil(ceiling * GRID)) + exactDot(form, origin));
  });
  return { low, high, cuts };
}
