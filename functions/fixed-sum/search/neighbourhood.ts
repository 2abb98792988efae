// A primal heuristic for nodes that are too large to enumerate: enumerate only near the relaxation's solution.
import { cheapest } from "../geometry/cheapest.ts";
import { costOf } from "../geometry/cost.ts";
import { type Region, restrict } from "../geometry/region.ts";
import { type Allocation, NONE, plus, type Vec, vec } from "../geometry/vector.ts";
import { enumerate } from "./enumerate.ts";
import { price } from "./relaxation.ts";
import { TOO_MANY } from "./totals.ts";
import type { Combination, Node, Objective, Prices, SearchContext } from "./types.ts";

/** How many NOCs with a whole triple may move too, and how far anyone may in each colour. */
const MOVERS = 6;
const RADIUS = 2;
const EFFORT = 200_000;
const ONES: Vec = [1, 1, 1];

/** An allocation that costs `limit` or less, [7] aside, or null, which proves nothing. Each `turn` moves other NOCs. */
export function searchNearby(
  context: SearchContext,
  objective: Objective,
  node: Node,
  { prices, combinations }: { prices: Prices; combinations: readonly Combination[] },
  limit: number,
  turn: number,
): Allocation | null {
  const stride = Math.ceil(combinations.length / MOVERS);
  const regions = node.regions.map((region, r): Region => {
    const mean = vec((k) => Math.round(combinations[r].reduce((sum, [t, share]) => sum + share * t[k], 0)));
    const isWhole = combinations[r].length === 1;
    const centre = isWhole
      ? mean
      : (cheapest(region, costOf(mean, 0, ONES, NONE), combinations[r][0][0]) ?? mean);
    const radius = isWhole && (r + turn) % stride > 0 ? 0 : RADIUS;
    return restrict(region, { low: plus(centre, -radius, ONES), high: plus(centre, radius, ONES) }) ?? region;
  });
  const pricing = price(context, objective, { ...node, regions }, prices, []);
  if (!pricing || pricing.bound > limit) return null;
  const found = enumerate(context, objective, regions, pricing, limit, EFFORT, true);
  return found === TOO_MANY ? null : found;
}
