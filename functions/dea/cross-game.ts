// Game cross-efficiency, with constant returns: Liang, Wu, Cook and Zhu (2008).
//   g_dj = the greatest u·y_j / v·x_j with u·y ≤ v·x for every unit, and u·y_d ≥ α_d v·x_d.
// The scores are the α at which each α_j is the mean of g_dj over the raters d.
// A higher α_d lowers every g_dj, so plain repetition swings to and fro. Going only part of the way each
// round reaches the same kind of fixed point sooner, and starting from 0 needs no choice among weights.
import { best, type Failure } from "./weights/best.ts";
import { type Cone, narrowed } from "./weights/cone.ts";
import type { Corner } from "./weights/corner.ts";
import { type Goal, negated, plus, times } from "./weights/rows.ts";

const FIRST_STEP = 0.75;
const SETTLED = 1e-10;
const MOST_ROUNDS = 400;

/** NaN for a unit that nobody rates. */
export function gameScores(cone: Cone, players: readonly Goal[], includeSelf: boolean): number[] | Failure {
  const raters = players.length - (includeSelf ? 0 : 1);
  if (raters <= 0) return players.map(() => NaN);
  // Finds the corners that every rater's cone starts from.
  for (const goal of players) best(cone, goal);
  const corners: (readonly Corner[])[] = [];
  let [alphas, step, lastGap] = [players.map(() => 0), FIRST_STEP, Infinity];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const means = players.map(() => 0);
    for (const [d, { gain, per }] of players.entries()) {
      cone.solver.checkTime();
      const kept = narrowed(cone, [plus(times(alphas[d], per), negated(gain))], corners[d]);
      for (const [j, goal] of players.entries()) {
        if (j === d && !includeSelf) continue;
        const found = best(kept, goal);
        if (found.status !== "optimal") return { status: "unsolved" };
        means[j] += found.value / raters;
      }
      corners[d] = kept.corners;
    }
    const gap = means.reduce((most, mean, j) => Math.max(most, Math.abs(mean - alphas[j]) / mean || 0), 0);
    if (gap <= SETTLED) return means;
    if (round > 2 && gap >= lastGap) step = Math.max(0.1, 0.75 * step);
    [alphas, lastGap] = [alphas.map((alpha, j) => alpha + step * (means[j] - alpha)), gap];
  }
  return { status: "unsolved" };
}
