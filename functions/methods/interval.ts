// Our reading of Azizi and Wang (2013), with constant returns on C. Against the best frontier, a NOC has the
// greatest u·C / v·x with every NOC's at most 1. Against the worst it has the least, with every NOC's at least 1:
// one over its radial score when inputs and outputs change places. The score is the geometric mean of the two.
// A NOC with no medals would leave no such weights, so it scores 0 and is no part of the worst frontier.
import { isZero } from "../dea/weights/rows.ts";
import type { Method } from "./framework/method.ts";
import { radialScores } from "./framework/radial.ts";

export const method: Method = {
  name: "Between best and worst",
  description:
    "The geometric mean of its score against the best frontier (at most 1) and against the worst (at least 1), with constant returns.",
  async score(contest, run) {
    const options = { ...run, returns: "constant" } as const;
    const best = await radialScores(contest, contest.entrants, options);
    const swapped = contest.entrants.map(({ inputs, outputs }) => ({
      inputs: outputs,
      outputs: isZero(outputs) ? inputs.map(() => 0) : inputs,
    }));
    const worst = (await radialScores(contest, swapped, options)).map((score) => score && 1 / score);
    return {
      scores: best.map((score, r) => Math.sqrt(score * worst[r])),
      frontiers: best.map((score, r) => [score, worst[r]]),
    };
  },
};
