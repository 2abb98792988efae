// Wu et al. (2010), reconstructed: maximise φ over whole attainable t, with a, b ≥ 0 and
//   t_G − a ≥ φy_G,   t_S + a − b ≥ φy_S,   t_B + b ≥ φy_B.
// Eliminating a and b: φ is the least ratio of t's running sums to y's.
import { floor, min, multiply, type Rational, ratio, toNumber } from "../common/rational.ts";
import { anyIn } from "../fixed-sum/geometry/cheapest.ts";
import { atLeast } from "../fixed-sum/geometry/half-space.ts";
import { type Region, restrict } from "../fixed-sum/geometry/region.ts";
import { leastLevel } from "../fixed-sum/terms/levels.ts";
import { exactDot, type Vec } from "../fixed-sum/geometry/vector.ts";
import type { Method } from "./framework/method.ts";

const RUNNING_SUMS: readonly Vec<bigint>[] = [
  [1n, 0n, 0n],
  [1n, 1n, 0n],
  [1n, 1n, 1n],
];

export const method: Method = {
  name: "DEA in whole medals",
  description:
    "Its medals as a share of the attainable in whole medals, when a better medal may stand in for a lesser one.",
  score: ({ technology }) => ({
    scores: technology.medals.map((won, r) => {
      technology.checkTime();
      return toNumber(wholeScore(technology.attainable[r], won));
    }),
  }),
};

/** φ is a multiple of one over a running sum: the least such value that no attainable triple exceeds. */
function wholeScore(attainable: Region, won: Vec): Rational {
  const rows = RUNNING_SUMS.map((form) => ({ form, own: exactDot(form, won) })).filter(({ own }) => own > 0n);
  if (rows.length === 0) return ratio(0);
  const ladder = rows.map(({ form, own }) => ({
    unit: ratio(1, own),
    most: exactDot(form, attainable.high),
  }));
  const highest = rows.map(({ form, own }) => ratio(exactDot(form, attainable.high), own)).reduce(min);
  const phi = leastLevel(ladder, [ratio(1), highest], (level) => {
    const cuts = rows.map(({ form, own }) => atLeast(form, floor(multiply(level, ratio(own))) + 1n));
    return anyIn(restrict(attainable, { cuts })) === null;
  });
  return ratio(phi.d, phi.n);
}
