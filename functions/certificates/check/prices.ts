// The bound from prices. Give each NOC's triple the cost  Σ_k (s·ω_k·δ_k² + c·|δ_k| − p_k·δ_k),  with s, c ≥ 0.
// In an allocation each colour's δ adds up to 0, so the costs of one that meets the goal add up to no more than
// s·spread + c·change. Less every NOC's cheapest triple, that leaves a gap, which bounds what all pay above it.
import type { Goal } from "./goals.ts";
import type { Form, Model, Noc } from "./model.ts";
import { demand, type Spend } from "./reading.ts";
import { boxOf, type Region, type Run, trimmed } from "./region.ts";

/** p for gold, silver and bronze, then c and s. */
export type Prices = Form;

export interface Priced {
  readonly gap: bigint;
  /** For each NOC, what a triple of its region costs above the cheapest. */
  readonly excess: readonly Excess[];
}

interface Excess {
  readonly of: (run: Run, bronze: number) => bigint;
  /** The cheapest bronze in a run. The cost falls up to it, and rises after. */
  readonly bestIn: (run: Run) => number;
}

/** No region may be empty. */
export function priced(
  model: Model,
  goal: Goal,
  regions: readonly Region[],
  prices: Prices,
  spend: Spend,
): Priced {
  const [, , , c, s] = prices;
  demand(c === 0n || (c > 0n && goal.change !== undefined), "a price on the change is not allowed here");
  demand(s === 0n || (s > 0n && goal.spread !== undefined), "a price on the spread is not allowed here");
  let gap = c * BigInt(goal.change ?? 0) + s * (goal.spread ?? 0n);
  const excess = model.nocs.map((noc, r): Excess => {
    const { low, high } = boxOf(regions[r]);
    spend(2 * regions[r].length + high.reduce((sum, count, k) => sum + count - low[k], 8));
    const [golds, silvers, bronzes] = low.map((from, k) => colourCosts(noc, prices, k, from, high[k]));
    const best = low[2] + bronzes.reduce((at, cost, i) => (cost < bronzes[at] ? i : at), 0);
    const bestIn = ({ from, to }: Run): number => Math.max(from, Math.min(to, best));
    const cost = ({ gold, silver }: Run, bronze: number): bigint =>
      golds[gold - low[0]] + silvers[silver - low[1]] + bronzes[bronze - low[2]];
    const cheapest = regions[r].map((run) => cost(run, bestIn(run))).reduce((a, b) => (b < a ? b : a));
    gap -= cheapest;
    return { of: (run, bronze) => cost(run, bronze) - cheapest, bestIn };
  });
  return { gap, excess };
}

function colourCosts({ won, omega }: Noc, prices: Prices, k: number, from: number, to: number): bigint[] {
  const [, , , c, s] = prices;
  const costs: bigint[] = [];
  for (let count = from; count <= to; count++) {
    const delta = BigInt(count - won[k]);
    costs.push((s * omega[k] * delta + (delta < 0n ? -c : c) - prices[k]) * delta);
  }
  return costs;
}

/** Drops the triples that alone would use more than the gap. A negative gap drops them all. */
export function withinGap(regions: readonly Region[], { gap, excess }: Priced, spend: Spend): Region[] {
  return regions.map((region, r) =>
    trimmed(region, (run) => {
      const { of, bestIn } = excess[r];
      let from = bestIn(run);
      let to = from;
      if (of(run, from) > gap) return null;
      while (from > run.from && of(run, from - 1) <= gap) from--;
      while (to < run.to && of(run, to + 1) <= gap) to++;
      spend(1 + ((to - from) >> 1));
      return [from, to];
    }),
  );
}
