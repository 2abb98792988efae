// The index ξ_r = Σ ω_kr δ_kr, with ω_kr = w_k / ideal_kr, or 0 where the ideal is 0. Models [5] and [12].
import { approximate, ceil, floor, type Rational } from "../../common/rational.ts";
import { atLeast, atMost, type HalfSpace, withLimit } from "../geometry/half-space.ts";
import { exactDot, floats, type Vec, vec } from "../geometry/vector.ts";
import type { Weights } from "./weights.ts";

/** One NOC's index: ξ(t) = (form · t − offset) / scale. */
export interface XiIndex {
  readonly form: Vec<bigint>;
  readonly offset: bigint;
  readonly scale: bigint;
  /** ω in floats. */
  readonly omega: Vec;
  readonly won: Vec;
  /** ξ ≤ 0 and ξ ≥ 0. */
  readonly below: HalfSpace;
  readonly above: HalfSpace;
}

export function indexFor(medals: Vec, ideal: Vec, weights: Weights): XiIndex {
  const product = ideal.reduce((result, most) => result * BigInt(most || 1), 1n);
  const form = vec((k) => (ideal[k] === 0 ? 0n : (weights.parts[k] * product) / BigInt(ideal[k])));
  const scale = weights.sum * product;
  const omega = vec((k) => approximate(form[k], scale));
  const offset = exactDot(form, medals);
  return {
    form,
    offset,
    scale,
    omega: floats(omega),
    won: medals,
    below: atMost(form, offset),
    above: atLeast(form, offset),
  };
}

/** Far above the rounding error of `roughXi`, whose terms add up to 1 at most. */
export const XI_ROUNDING = 1e-12;

export function roughXi({ omega, won }: XiIndex, t: Vec): number {
  return omega[0] * (t[0] - won[0]) + omega[1] * (t[1] - won[1]) + omega[2] * (t[2] - won[2]);
}

export function xiOf({ form, offset, scale }: XiIndex, t: Vec): Rational {
  return { n: exactDot(form, t) - offset, d: scale };
}

const scaled = (index: XiIndex, { n, d }: Rational): Rational => ({
  n: n * index.scale + d * index.offset,
  d,
});

export function xiAtMost(index: XiIndex, value: Rational): HalfSpace {
  return value.n === 0n ? index.below : withLimit(index.below, floor(scaled(index, value)));
}

export function xiAtLeast(index: XiIndex, value: Rational): HalfSpace {
  return value.n === 0n ? index.above : withLimit(index.above, -ceil(scaled(index, value)));
}

export function xiAbove(index: XiIndex, value: Rational): HalfSpace {
  return withLimit(index.above, -floor(scaled(index, value)) - 1n);
}
