// An exact search over the totals: the NOCs choose in turn, and of all the ways to reach the same sums of
// each colour and of change, only the cheapest is kept. It takes no account of [7].
import type { Box } from "./box.ts";
import { costAt } from "./cost.ts";
import type { Goal } from "./goals.ts";
import { changeOf, type Counts, type Model } from "./model.ts";
import { priced, type Prices } from "./prices.ts";
import type { Spend } from "./reading.ts";
import { type Region, triplesIn } from "./region.ts";

interface Way {
  /** What is left of each colour for the NOCs that have yet to choose. */
  readonly left: Counts;
  readonly change: number;
  readonly excess: bigint;
  /** The last NOC's triple, and the way before it. */
  readonly last?: readonly [t: Counts, before: Way];
}

/** The least box around some triples. */
const boxAround = (triples: readonly Counts[]): Box => ({
  low: [0, 1, 2].map((k) => triples.reduce((least, t) => Math.min(least, t[k]), Infinity)),
  high: [0, 1, 2].map((k) => triples.reduce((most, t) => Math.max(most, t[k]), 0)),
});

/** Triples from the regions that keep the totals, the change and the bound from prices; null if there are none. */
export function searchSums(
  model: Model,
  goal: Goal,
  regions: readonly Region[],
  prices: Prices,
  spend: Spend,
): Counts[] | null {
  const { gap, nocs } = priced(model, goal, regions, prices, spend);
  const options = regions.map((region) => triplesIn(region, spend));
  const boxes = options.map(boxAround);
  const total = (triples: readonly Counts[]): number[] =>
    [0, 1, 2].map((k) => triples.reduce((sum, t) => sum + t[k], 0));
  // The least and the most that the NOCs yet to choose can take between them.
  let [least, most] = [total(boxes.map(({ low }) => low)), total(boxes.map(({ high }) => high))];
  let ways: Way[] = [{ left: total(model.nocs.map(({ won }) => won)), change: 0, excess: 0n }];
  // The NOCs with the fewest triples choose first.
  const order = [...options.entries()].sort((a, b) => a[1].length - b[1].length);

  for (const [r, triples] of order) {
    spend(ways.length * (triples.length + 4));
    least = least.map((count, k) => count - boxes[r].low[k]);
    most = most.map((count, k) => count - boxes[r].high[k]);
    const next = new Map<string, Way>();
    for (const t of triples) {
      const [ownChange, ownExcess] = [changeOf(model.nocs[r], t), costAt(nocs[r].cost, t) - nocs[r].least];
      for (const way of ways) {
        const [change, paid] = [way.change + ownChange, way.excess + ownExcess];
        if (paid > gap || change > (goal.change ?? Infinity)) continue;
        const left = way.left.map((count, k) => count - t[k]);
        if (left.some((count, k) => count < least[k] || count > most[k])) continue;
        const key = `${left[0]} ${left[1]} ${left[2]} ${change}`;
        const rival = next.get(key);
        spend(rival ? 2 : 32);
        if (!rival || paid < rival.excess) next.set(key, { left, change, excess: paid, last: [t, way] });
      }
    }
    ways = [...next.values()];
  }

  // Change that goes unused is not paid for, so it comes off the gap.
  let way = ways.find(
    ({ change, excess: paid }) => paid + prices[3] * BigInt((goal.change ?? 0) - change) <= gap,
  );
  if (!way) return null;
  const chosen: Counts[] = [];
  for (let i = order.length - 1; way.last; i--) [chosen[order[i][0]], way] = way.last;
  return chosen;
}
