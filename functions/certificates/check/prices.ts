// The bound from prices. Give each NOC's triple the cost  Σ_k (s·ω_k·δ_k² + c·|δ_k| − p_k·δ_k),  with s, c ≥ 0.
// In an allocation each colour's δ adds up to 0, so the costs of one that meets the goal add up to no more than
// s·spread + c·change. Less every NOC's cheapest triple, that leaves a gap, which bounds what all pay above it.
import { type Cost, costAt, termOf } from "./cost.ts";
import type { Goal } from "./goals.ts";
import type { Counts, Form, Model } from "./model.ts";
import { demand, type Spend } from "./reading.ts";
import { type Case, caseOf, cheapestIn, obeying, type Region } from "./region.ts";

/** p for gold, silver and bronze, then c and s. */
export type Prices = Form;

export interface Priced {
  readonly gap: bigint;
  /** For each NOC: its cost, the cheapest triple of its region, and what that costs. */
  readonly nocs: readonly { readonly cost: Cost; readonly best: Counts; readonly least: bigint }[];
}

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
  const nocs = model.nocs.map(({ won, omega }, r) => {
    spend(4);
    const cost = won.map((count, k) => termOf(count, -c - prices[k], c - prices[k], s * omega[k]));
    const best = cheapestIn(regions[r], cost, spend);
    const least = costAt(cost, best);
    gap -= least;
    return { cost, best, least };
  });
  return { gap, nocs };
}

/** Drops the triples that alone would use more than the gap. A negative gap drops them all. */
export function withinGap(regions: readonly Region[], { gap, nocs }: Priced, spend: Spend): Case {
  if (gap < 0n) return null;
  return caseOf(nocs, ({ cost, best, least }, r) =>
    obeying(regions[r], { cost, most: least + gap }, spend, best),
  );
}
