// Our reading of Lozano (2023): the fractional allocation, attainable and with fixed totals, that maximises
// Σ_r Σ_k w_k ln(1 + t_kr). It is unique. The score is Σ w y / Σ w t.
// Each NOC starts with a bound on each colour, and gains a facet whenever the optimum lies beyond one.
import { approximate } from "../common/rational.ts";
import { dot } from "../dea/weights/rows.ts";
import type { HalfSpace } from "../fixed-sum/geometry/half-space.ts";
import { AXES, NONE, toTriple, total, type Vec, vec, withAxis } from "../fixed-sum/geometry/vector.ts";
import type { Technology } from "../fixed-sum/terms/technology.ts";
import { bargain, FEASIBILITY } from "./framework/bargain.ts";
import { CannotScore, type Method } from "./framework/method.ts";

export const method: Method = {
  name: "Nash bargaining",
  description:
    "Weighted medals over those of the NOC's fractional target, when all bargain over the fixed totals. Above 1 is more than its share.",
  score({ reported, weights: { parts } }) {
    const weights = vec((k) => approximate(parts[k], parts[0]));
    // Six decimals drop the noise of floating point, so that targets that are equal in theory share a rank.
    const targets = solution(reported, weights).map((t) =>
      vec((k) => Math.round(Math.max(0, t[k]) * 1e6) / 1e6),
    );
    const scores = reported.medals.map(
      (won, r) => dot(weights, won) && dot(weights, won) / dot(weights, targets[r]),
    );
    return { scores: scores.map((score) => Number(score.toPrecision(9))), targets: targets.map(toTriple) };
  },
};

function solution({ medals, sections, checkTime }: Technology, weights: Vec): readonly Vec[] {
  const cuts = sections.map(({ cutTowards }): HalfSpace[] => [
    ...new Set(AXES.map((k) => cutTowards(withAxis(NONE, k, 1)))),
  ]);
  for (;;) {
    const { targets, proved } = bargain(cuts, total(medals), weights, checkTime);
    let added = false;
    for (const [r, t] of targets.entries()) {
      if (!t.every(Number.isFinite) || t.every((amount, k) => amount <= medals[r][k] + FEASIBILITY)) continue;
      const cut = sections[r].cutTowards(vec((k) => BigInt(Math.round(Math.max(0, t[k]) * 2 ** 52))));
      if (dot(cut.a, t) <= cut.c + FEASIBILITY || cuts[r].includes(cut)) continue;
      cuts[r].push(cut);
      added = true;
    }
    if (added) continue;
    if (proved) return targets;
    throw new CannotScore("Its allocation could not be found to the stated accuracy.");
  }
}
