// For each optimum, the allocations that would beat it. A certificate shows that there are none.
import { ceil, compare, floor, max, ratio, type Rational } from "../../common/rational.ts";
import type { Box } from "./box.ts";
import { type Constraint, cutOf, opposite } from "./cost.ts";
import { type Counts, dot, type Model, type Noc, totalChange, totalSpread, xiOf } from "./model.ts";
import type { Spend } from "./reading.ts";
import { type Case, caseOf, regionOf } from "./region.ts";
import type { KnownTechnology } from "./technology.ts";

/** The allocations with each NOC in its box, within the limits that are given. */
export interface Goal {
  readonly boxes: readonly Box[];
  /** Whether [6] and [7] hold. */
  readonly ordered: boolean;
  /** The most that Σ |δ| may be. */
  readonly change?: number;
  /** The most that Σ ω δ² may be. */
  readonly spread?: bigint;
}

export const targetsOf = ({ nocs }: Model): Counts[] => nocs.map(({ target }) => target);

export const xiAtMost = ({ omega, won }: Noc, value: bigint): Constraint =>
  cutOf(omega, value + dot(omega, won));
export const xiAbove = (noc: Noc, value: bigint): Constraint => opposite(xiAtMost(noc, value));

/** The fewest medals that meet the NOC's lower bounds, at a distance of `level` or less, or strictly below it. */
export function leastAt({ scale }: Model, noc: Noc, level: Rational, strictly = false): Counts {
  return noc.ideal.map((ideal, k) => {
    if (ideal === 0) return noc.atLeast[k];
    const room = ratio(level.n * scale * noc.priority.d, level.d * noc.omega[k] * noc.priority.n);
    const short = strictly ? ceil(room) - 1n : floor(room);
    return Math.max(noc.atLeast[k], short < ideal ? ideal - Number(short) : 0);
  });
}

/** The ideals are proved first, so no allocation has more. */
const boxFrom = ({ ideal, atMost }: Noc, low: Counts): Box => ({
  low,
  high: ideal.map((count, k) => Math.min(count, atMost[k])),
});

/** Step 2: NOC r has at least `amount` of colour k. Nobody can attain more of a colour than the most that anyone won. */
export function withAtLeast({ nocs }: Model, r: number, k: number, amount: number): Goal {
  const high = [0, 1, 2].map((j) => Math.max(...nocs.map(({ won }) => won[j])));
  const boxes = nocs.map((_, q) => ({ low: [0, 0, 0].with(k, q === r ? amount : 0), high }));
  return { boxes, ordered: false };
}

/** Step 4: every distance is below μ, or within the NOC's floor. */
export function belowMu(model: Model): Goal {
  const boxes = model.nocs.map((noc) => {
    const isHeld = model.hasFloors && compare(noc.floor, model.mu) >= 0;
    return boxFrom(noc, isHeld ? leastAt(model, noc, noc.floor) : leastAt(model, noc, model.mu, true));
  });
  return { boxes, ordered: true };
}

/** The optima of step 5: at μ, with no more change than the targets. */
export function optima(model: Model): Goal & { readonly change: number } {
  const boxes = model.nocs.map((noc) =>
    boxFrom(noc, leastAt(model, noc, model.hasFloors ? max(model.mu, noc.floor) : model.mu)),
  );
  return { boxes, ordered: true, change: totalChange(model, targetsOf(model)) };
}

/** Step 5. Gains equal losses, so every total change is even. */
export function lessChange(model: Model): Goal {
  const goal = optima(model);
  return { ...goal, change: goal.change - 2 };
}

/** Step 6. */
export const lessSpread = (model: Model): Goal => ({
  ...optima(model),
  spread: totalSpread(model, targetsOf(model)) - 1n,
});

/** Where a proof starts: each NOC's box, within its cuts and [6]. */
export function regionsFor({ nocs }: Model, { cuts }: KnownTechnology, goal: Goal, spend: Spend): Case {
  return caseOf(nocs, (noc, r) =>
    regionOf(goal.boxes[r], goal.ordered && noc.efficient ? [xiAtMost(noc, 0n), ...cuts[r]] : cuts[r], spend),
  );
}

/** Whether triples that keep the totals are what the goal describes, if they are attainable. */
export function meets(model: Model, goal: Goal, allocation: readonly Counts[]): boolean {
  const { boxes, ordered, change = Infinity, spread } = goal;
  let lowest = 0n;
  let highest: bigint | undefined;
  for (const [r, noc] of model.nocs.entries()) {
    const t = allocation[r];
    if (t.some((count, k) => count < boxes[r].low[k] || count > boxes[r].high[k])) return false;
    const xi = xiOf(noc, t);
    if (!noc.efficient && xi < lowest) lowest = xi;
    if (noc.efficient && (highest === undefined || xi > highest)) highest = xi;
  }
  return (
    (!ordered || highest === undefined || highest <= lowest) &&
    totalChange(model, allocation) <= change &&
    (spread === undefined || totalSpread(model, allocation) <= spread)
  );
}
