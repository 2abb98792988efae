// The distance d_r = p_r · max_k ω_kr (ideal_kr − t_kr), at priority p_r, only takes whole multiples of p_r ω_kr.
// At a given level, d_r ≤ level is just a lower bound on each colour.
import {
  add,
  compare,
  max,
  midpoint,
  min,
  multiply,
  ratio,
  type Rational,
  subtract,
  ZERO,
} from "../../common/rational.ts";
import { type Vec, vec } from "../geometry/vector.ts";
import type { Weights } from "./weights.ts";

/** One NOC's weighted Chebyshev distance from its ideal. */
export interface Metric {
  readonly ideal: Vec;
  /** What each medal short of the ideal adds: priority · w_k / ideal_k. Null where the ideal is 0. */
  readonly units: Vec<Rational | null>;
}

/** The values that a distance can take: the first `most` multiples of each unit. */
export type Breakpoints = readonly { readonly unit: Rational; readonly most: bigint }[];

export function metricFor({ parts, sum }: Weights, ideal: Vec, { n, d }: Rational): Metric {
  return {
    ideal,
    units: vec((k) => (ideal[k] === 0 ? null : { n: n * parts[k], d: d * sum * BigInt(ideal[k]) })),
  };
}

/** No level is below 0. */
const stepsIn = (level: Rational, unit: Rational): bigint => (level.n * unit.d) / (level.d * unit.n);
const times = (unit: Rational, steps: bigint): Rational => ({ n: unit.n * steps, d: unit.d });

export function breakpointsOf(metrics: readonly Metric[]): Breakpoints {
  const found = new Map<string, Breakpoints[number]>();
  for (const { ideal, units } of metrics) {
    units.forEach(
      (unit, k) => unit && found.set(`${unit.n}/${unit.d} ${ideal[k]}`, { unit, most: BigInt(ideal[k]) }),
    );
  }
  return [...found.values()];
}

export function distanceOf({ ideal, units }: Metric, t: Vec): Rational {
  return units.map((unit, k) => (unit ? times(unit, BigInt(ideal[k] - t[k])) : ZERO)).reduce(max, ZERO);
}

/** The fewest medals whose distance from the ideal is `level` or less. */
export function leastAt({ ideal, units }: Metric, level: Rational): Vec {
  return vec((k) => (units[k] ? Math.max(0, ideal[k] - Number(stepsIn(level, units[k]))) : 0));
}

/**
 * The least level from `low` on that passes a test, given that `high` and everything above a passing level
 * passes. With `gallop`, tries levels near `low` first, for a test that is slow and likely to pass early.
 */
export function leastLevel(
  breakpoints: Breakpoints,
  [low, high]: readonly [Rational, Rational],
  passes: (level: Rational) => boolean,
  gallop = false,
): Rational {
  const [start, stride] = [low, multiply(high, ratio(1, 256))];
  let probe = low;
  while (compare(low, high) < 0) {
    if (passes(probe)) high = probe;
    else low = levelAbove(breakpoints, probe, high);
    const middle = midpoint(low, high);
    const aim = gallop ? min(middle, add(probe, max(stride, subtract(probe, start)))) : middle;
    probe = levelUpTo(breakpoints, aim, low);
  }
  return high;
}

/** The next breakpoint above `level`, and no more than `high`. */
function levelAbove(breakpoints: Breakpoints, level: Rational, high: Rational): Rational {
  return breakpoints.reduce((least, { unit, most }) => {
    const steps = stepsIn(level, unit);
    return steps < most ? min(least, times(unit, steps + 1n)) : least;
  }, high);
}

/** The last breakpoint up to `level`, and no less than `low`. */
function levelUpTo(breakpoints: Breakpoints, level: Rational, low: Rational): Rational {
  return breakpoints.reduce((greatest, { unit, most }) => {
    const steps = stepsIn(level, unit);
    return max(greatest, times(unit, steps < most ? steps : most));
  }, low);
}
