// An answer with its evidence, in the form that the validator checks.
import type { Findings, Solution } from "../common/findings.ts";
import type { Weighting } from "../common/weights.ts";
import { toTriple } from "./geometry/vector.ts";
import type { Answer, Groundwork } from "./method.ts";
import { certify, frontierColours } from "./terms/evidence.ts";

export function findingsOf(ground: Groundwork, weighting: Weighting, answer: Answer): Findings {
  const { technology, scores, ideal } = ground;
  const main = solutionOf(ground, weighting, answer);
  const nocs = technology.units.map((unit, r) => ({
    unit,
    ideal: toTriple(ideal[r]),
    conventional: certify(technology, r, scores[r].target),
    atFrontier: frontierColours(technology, r, answer.targets[r]),
  }));
  return { nocs, main, omitted: [] };
}

export function solutionOf(
  { technology }: Groundwork,
  { beta, weights }: Weighting,
  answer: Answer,
): Solution {
  const { level, floors, targets } = answer;
  return { beta, weights, mu: level.mu, floors, targets: targets.map((t, r) => certify(technology, r, t)) };
}
