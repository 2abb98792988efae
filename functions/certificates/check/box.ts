// Boxes of triples, and what constraints leave of them.
import { bestBetween, type Constraint, type Cost, lastWithin, termAt } from "./cost.ts";
import type { Counts } from "./model.ts";
import type { Spend } from "./reading.ts";

export interface Box {
  readonly low: Counts;
  readonly high: Counts;
}

/** The triples of a box that obey every constraint. There may be none. */
export interface Constrained extends Box {
  readonly constraints: readonly Constraint[];
}

export const sizeOf = ({ low, high }: Box): number =>
  (high[0] - low[0] + 1) * (high[1] - low[1] + 1) * (high[2] - low[2] + 1);

export const cheapestInBox = (cost: Cost, { low, high }: Box): Counts =>
  cost.map((term, k) => bestBetween(term, low[k], high[k]));

/** Whether every triple of the box obeys. A convex term is greatest at an end. */
export function covers({ cost, most }: Constraint, { low, high }: Box): boolean {
  for (let k = 0; k < 3; k++) {
    const term = cost[k];
    const atLow = termAt(term, term.best <= low[k] ? high[k] : low[k]);
    const atHigh = low[k] < term.best && term.best < high[k] ? termAt(term, high[k]) : atLow;
    most -= atLow > atHigh ? atLow : atHigh;
  }
  return most >= 0n;
}

/** The same triples, in a box that may be smaller and without the constraints that cover it; or null, and there are none. */
export function tightened(box: Box, constraints: readonly Constraint[], spend: Spend): Constrained | null {
  spend(2 + 2 * constraints.length);
  const [low, high] = [box.low.slice(), box.high.slice()];
  const live: Constraint[] = [];
  for (const constraint of constraints) {
    if (covers(constraint, { low, high })) continue;
    const { cost, most } = constraint;
    const t = cheapestInBox(cost, { low, high });
    const least = cost.map((term, k) => termAt(term, t[k]));
    const slack = most - least[0] - least[1] - least[2];
    if (slack < 0n) return null;
    // No colour can cost more than its least and all of the slack.
    for (let k = 0; k < 3; k++) {
      const own = least[k] + slack;
      if (low[k] < t[k] && termAt(cost[k], low[k]) > own) low[k] = lastWithin(cost[k], t[k], low[k], own);
      if (high[k] > t[k] && termAt(cost[k], high[k]) > own) high[k] = lastWithin(cost[k], t[k], high[k], own);
    }
    spend(4);
    if (!covers(constraint, { low, high })) live.push(constraint);
  }
  return { low, high, constraints: live };
}

/** Two boxes that share out one: up to `edge` of colour k, and above it. */
export const halves = ({ low, high }: Box, k: number, edge: number): Box[] => [
  { low, high: high.with(k, edge) },
  { low: low.with(k, edge + 1), high },
];

/** Boxes that hold each triple of a region once, and no other. */
export function* boxesIn(region: Constrained, spend: Spend): Generator<Box> {
  const { low, high, constraints } = region;
  if (constraints.length === 0) return yield region;
  // Tightening a single triple leaves no constraint, so there is a colour to split or one more round settles it.
  const k = low.findIndex((count, j) => count < high[j]);
  for (const side of k < 0 ? [region] : halves(region, k, Math.floor((low[k] + high[k]) / 2))) {
    const part = tightened(side, constraints, spend);
    if (part) yield* boxesIn(part, spend);
  }
}
