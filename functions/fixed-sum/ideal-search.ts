// Model [3] by search, for the ideals that ideal.ts cannot settle by a simple exchange of medals.
// Dual prices that rule out an amount for one NOC bound what any NOC can take, so they are kept as cuts.
import type { Solver } from "../solver/solver.ts";
import { greatest } from "./geometry/cheapest.ts";
import { costAt } from "./geometry/cost.ts";
import { atLeast, type HalfSpace } from "./geometry/half-space.ts";
import { type Region, restrict } from "./geometry/region.ts";
import { exactDot, NONE, vec, withAxis } from "./geometry/vector.ts";
import type { HardCase } from "./ideal.ts";
import { allocationFinder, FEASIBILITY } from "./search/feasibility.ts";
import { costFor, GRID, price, type Pricing } from "./search/relaxation.ts";
import { rootNode } from "./search/search.ts";
import type { Prices } from "./search/types.ts";
import type { Technology } from "./terms/technology.ts";

/** How many NOCs are asked first. An exchange among a few of them usually settles a hard case. */
const SAMPLE = 16;
const MOST_CUTS = 12;

export function bySearch({ medals, attainable }: Technology, solver: Solver): HardCase {
  const pricings: Pricing[] = [];
  let refuting: Prices | undefined;
  const context = { solver, medals, onRefuted: (prices: Prices) => void (refuting ??= prices) };
  const find = allocationFinder(context);
  const sample = [...medals.keys()].filter((q) => q % Math.ceil(medals.length / SAMPLE) === 0);

  /** Whether a sample of the others can make room, while the rest keep their medals. */
  const sampleSuffices = (r: number, own: Region): boolean => {
    const group = [...new Set([...sample, r])];
    const findInGroup = allocationFinder({ solver, medals: group.map((q) => medals[q]) });
    return findInGroup(group.map((q) => (q === r ? own : attainable[q]))) !== null;
  };

  /** Every allocation costs 0, so NOC r's triple costs at most −bound more than its cheapest. */
  const cutFor = (r: number, { prices, best, bound }: Pricing): HalfSpace => {
    const form = vec((k) => BigInt(prices.medal[k] * GRID));
    const most = costAt(costFor(context, FEASIBILITY, r, prices), best[r]) - bound;
    return atLeast(form, exactDot(form, medals[r]) - BigInt(Math.ceil(most * GRID)));
  };

  /** The ideal, given that it is `most` or less. */
  const idealOf = (r: number, k: number, most: number): number => {
    const axis = vec((j) => BigInt(j === k));
    for (; ; most--) {
      const cuts = pricings.map((pricing) => cutFor(r, pricing));
      const open = restrict(attainable[r], { high: withAxis(attainable[r].high, k, most), cuts });
      most = greatest(open, axis)?.[k] ?? 0;
      const own = restrict(attainable[r], { low: withAxis(NONE, k, most) });
      if (!own || most <= medals[r][k]) return medals[r][k];
      if (sample.length < medals.length && most === attainable[r].high[k] && sampleSuffices(r, own))
        return most;
      refuting = undefined;
      if (find(attainable.with(r, own))) return most;
      const pricing =
        refuting &&
        price(
          context,
          FEASIBILITY,
          rootNode(attainable),
          refuting,
          medals.map((won) => [won]),
        );
      if (pricing && pricings.push(pricing) > MOST_CUTS) pricings.shift();
    }
  };

  const ideals = new Map<number, number>();
  return (r, k, amount) => {
    const ideal = ideals.get(3 * r + k) ?? idealOf(r, k, attainable[r].high[k]);
    ideals.set(3 * r + k, ideal);
    return amount <= ideal;
  };
}
