// Lins et al. (2003), reconstructed: one output Y = Σ w y with total T and radial factor φ. A NOC's gain
// comes from the others in proportion, so it needs only h = φT / (T − Y + φY). The score is 1/h.
import { add, divide, multiply, ONE, type Rational, subtract, sum, toNumber } from "../common/rational.ts";
import type { Context } from "./framework/context.ts";
import { exactRadialScores, weightedMedals } from "./framework/exact.ts";
import type { Method } from "./framework/method.ts";

export const method: Method = {
  name: "Zero-sum DEA",
  description:
    "Weighted medals as a share of what the NOC needs to reach the frontier, when its gains come from all others.",
  score: (context) => ({ scores: zeroSumScores(context).map(toNumber) }),
};

/** 1/h = θ + (1 − θ)·Y/T, where θ = 1/φ. */
export function zeroSumScores(context: Context): Rational[] {
  const won = weightedMedals(context);
  const total = sum(won);
  return exactRadialScores(
    context.technology,
    won.map(({ n }) => [n]),
  ).map((theta, r) => add(theta, multiply(subtract(ONE, theta), divide(won[r], total))));
}
