// Game cross-efficiency, with constant returns: Liang, Wu, Cook and Zhu (2008).
//   g_dj = the greatest u·y_j / v·x_j with u·y ≤ v·x for every unit, and u·y_d ≥ α_d v·x_d.
// The scores are the α at which each α_j is the mean of g_dj over the raters d.
// A higher α_d lowers every g_dj, so plain iteration oscillates. Going only part of the way each
// round reaches the same kind of fixed point sooner, and starting from 0 needs no choice among weights.
import { maximise, type Failure } from "./weights/maximise.ts";
import { type Cone, withRows } from "./weights/cone.ts";
import type { Advance } from "./weights/program.ts";
import type { Vertex } from "./weights/vertex.ts";
import { type Objective, negated, plus, times } from "./weights/rows.ts";

const FIRST_STEP = 0.75;
const SETTLED = 1e-10;
const MOST_ROUNDS = 400;

/** NaN for a unit that nobody rates. */
export function gameScores(
  cone: Cone,
  players: readonly Objective[],
  includeSelf: boolean,
  advance: Advance,
): number[] | Failure {
  const raters = players.length - (includeSelf ? 0 : 1);
  if (raters <= 0) return players.map(() => NaN);
  // Finds the vertices that every rater's cone starts from.
  for (const objective of players) maximise(cone, objective);
  const vertices: (readonly Vertex[])[] = [];
  let [alphas, step, lastGap] = [players.map(() => 0), FIRST_STEP, Infinity];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const means = players.map(() => 0);
    for (const [d, { numerator, denominator }] of players.entries()) {
      // The gap falls by about the same factor each round.
      advance(Math.log(lastGap) / Math.log(SETTLED));
      const kept = withRows(cone, [plus(times(alphas[d], denominator), negated(numerator))], vertices[d]);
      for (const [j, objective] of players.entries()) {
        if (j === d && !includeSelf) continue;
        const found = maximise(kept, objective);
        if (found.status !== "optimal") return { status: "unsolved" };
        means[j] += found.value / raters;
      }
      vertices[d] = kept.vertices;
    }
    const gap = means.reduce((most, mean, j) => Math.max(most, Math.abs(mean - alphas[j]) / mean || 0), 0);
    if (gap <= SETTLED) return means;
    if (round > 2 && gap >= lastGap) step = Math.max(0.1, 0.75 * step);
    [alphas, lastGap] = [alphas.map((alpha, j) => alpha + step * (means[j] - alpha)), gap];
  }
  return { status: "unsolved" };
}
