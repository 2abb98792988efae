// What the relaxation minimises, and a NOC's cheapest triple at given prices, in floats.
import { cheapest as cheapestOf } from "../../fixed-sum/geometry/cheapest.ts";
import { costOf } from "../../fixed-sum/geometry/cost.ts";
import { atMost, type HalfSpace } from "../../fixed-sum/geometry/half-space.ts";
import { contains, type Region as FloatRegion } from "../../fixed-sum/geometry/region.ts";
import { exactDot, NONE, type Vec, vec } from "../../fixed-sum/geometry/vector.ts";
import type { Box } from "../check/box.ts";
import type { Constraint } from "../check/cost.ts";
import type { Counts } from "../check/model.ts";
import type { Region } from "../check/region.ts";

/** Minimise Σ change·|δ| + spread·δ², with Σ |δ| within the budget if there is one. */
export interface Program {
  readonly won: readonly Counts[];
  readonly change: number;
  readonly spread?: readonly (readonly number[])[];
  readonly budget?: number;
  /** What it costs to break a row by one, and so the most that a price can be. */
  readonly penalty: number;
}

/** The place of the budget among the rows and their prices, after the three totals. */
export const BUDGET = 3;

/** Within a box, a linear cost with kinks is one half-space for each choice of slopes. A quadratic one is left to the box. */
function halfSpacesOf({ cost, most }: Constraint, { low, high }: Box): HalfSpace[] {
  if (cost.some(({ square }) => square > 0n)) return [];
  const [golds, silvers, bronzes] = cost.map(({ origin, down, up }, k) =>
    down === up || low[k] >= origin ? [up] : high[k] <= origin ? [down] : [down, up],
  );
  const origin = vec((k) => cost[k].origin);
  return golds
    .flatMap((gold) => silvers.flatMap((silver) => bronzes.map((bronze) => [gold, silver, bronze] as const)))
    .map((form) => atMost(form, most + exactDot(form, origin)));
}

/** Most regions pass unchanged from a case to its parts. */
const inFloats = new WeakMap<Region, FloatRegion>();

/** The engine's form of a region. It may hold more triples, but none that breaks a cut. */
function floatRegion(region: Region): FloatRegion {
  let known = inFloats.get(region);
  if (!known) {
    const cuts = region.constraints.flatMap((constraint) => halfSpacesOf(constraint, region));
    inFloats.set(region, (known = { low: region.low as Vec, high: region.high as Vec, cuts }));
  }
  return known;
}

export const holds = (region: Region, t: Counts): boolean => contains(floatRegion(region), t as Vec);

function colourPrice(
  { won, change, spread }: Program,
  r: number,
  k: number,
  count: number,
  prices: readonly number[],
): number {
  const delta = count - won[r][k];
  return (
    (change + prices[BUDGET]) * Math.abs(delta) + ((spread ? spread[r][k] * delta : 0) - prices[k]) * delta
  );
}

export const priceOf = (program: Program, r: number, t: Counts, prices: readonly number[]): number =>
  colourPrice(program, r, 0, t[0], prices) +
  colourPrice(program, r, 1, t[1], prices) +
  colourPrice(program, r, 2, t[2], prices);

/** `known`, a triple that the region holds, is returned unless there is a cheaper one. */
export function cheapest(
  { won, change, spread }: Program,
  r: number,
  region: Region,
  prices: readonly number[],
  known: Counts,
): Counts {
  const price = vec((k) => prices[k]);
  const cost = costOf(
    won[r] as Vec,
    change + Math.max(0, prices[BUDGET]),
    (spread?.[r] as Vec | undefined) ?? NONE,
    price,
  );
  return cheapestOf(floatRegion(region), cost, known as Vec) ?? known;
}
