// Convex functions of a triple that add up by colour. One kind serves for cuts, for ξ and for costs at dual prices.
import type { Counts, Form } from "./model.ts";

/** One colour's part: square · δ² + slope · δ, where δ is the count less `origin`, and the slope is `down` below 0 and `up` above. */
export interface Term {
  readonly origin: number;
  readonly down: bigint;
  readonly up: bigint;
  readonly square: bigint;
  /** A count up to which the term never rises, and after which it never falls. It may be infinite. */
  readonly best: number;
}

export type Cost = readonly Term[];

/** The triples that cost at most `most`. */
export interface Constraint {
  readonly cost: Cost;
  readonly most: bigint;
}

/** For convexity, `down` must be at most `up`, and `square` at least 0. */
export function termOf(origin: number, down: bigint, up = down, square = 0n): Term {
  const steps = (pull: bigint): number =>
    square === 0n ? Infinity : Number((pull + square) / (2n * square));
  return { origin, down, up, square, best: origin + (up < 0n ? steps(-up) : down > 0n ? -steps(down) : 0) };
}

/** form · t ≤ most. */
export const cutOf = (form: Form, most: bigint): Constraint => ({
  cost: form.map((a) => termOf(0, a)),
  most,
});

/** What holds of a whole triple exactly if a cut does not. The cost must be linear. */
export const opposite = ({ cost, most }: Constraint): Constraint => ({
  cost: cost.map(({ origin, up }) => termOf(origin, -up)),
  most: -most - 1n,
});

export const isLinear = (cost: Cost): boolean =>
  cost.every(({ down, up, square }) => down === up && square === 0n);

/** m times a constraint plus n times a linear one. For m, n ≥ 0, what obeys both obeys this. */
export function combined(m: bigint, { cost, most }: Constraint, n: bigint, cut: Constraint): Constraint {
  const origins = cost.map(({ origin }) => origin);
  return {
    cost: cost.map(({ origin, down, up, square }, k) =>
      termOf(origin, m * down + n * cut.cost[k].up, m * up + n * cut.cost[k].up, m * square),
    ),
    most: m * most + n * (cut.most - costAt(cut.cost, origins)),
  };
}

export function termAt({ origin, down, up, square }: Term, count: number): bigint {
  if (count === origin) return 0n;
  const delta = BigInt(count - origin);
  const slope = count < origin ? down : up;
  return (square === 0n ? slope : square * delta + slope) * delta;
}

export const costAt = (cost: Cost, t: Counts): bigint =>
  termAt(cost[0], t[0]) + termAt(cost[1], t[1]) + termAt(cost[2], t[2]);

export const obeys = ({ cost, most }: Constraint, t: Counts): boolean => costAt(cost, t) <= most;

export const bestBetween = ({ best }: Term, low: number, high: number): number =>
  Math.max(low, Math.min(high, best));

/** The last count on the way from `inside`, where the term is at most `most`, to `outside`, where it is more. */
export function lastWithin(term: Term, inside: number, outside: number, most: bigint): number {
  if (term.square === 0n) {
    const slope =
      outside < term.origin || (outside === term.origin && inside < outside) ? term.down : term.up;
    // With no kink on the way, one division does.
    if (term.down === term.up || (inside - term.origin) * (outside - term.origin) >= 0)
      return inside + Number((most - termAt(term, inside)) / slope);
  }
  while (Math.abs(outside - inside) > 1) {
    const middle = Math.floor((inside + outside) / 2);
    if (termAt(term, middle) <= most) inside = middle;
    else outside = middle;
  }
  return inside;
}
