// Our reading of Liang et al. (2008) and Wu et al. (2009a), with constant returns on C: g_dj is j's best score
// while d keeps α_d, and the scores are the α at which each α_j is the mean of g_dj over all d.
import { crossEfficiency } from "../dea/cross-efficiency.ts";
import type { Method } from "./framework/method.ts";
import { scoresOf } from "./framework/radial.ts";

export const method: Method = {
  name: "Rated in a game",
  description:
    "The mean of the best scores that it can get while each NOC in turn keeps its own, repeated until no score moves.",
  async score(contest, run) {
    const results = await crossEfficiency(contest.entrants, { ...run, goal: "game" });
    return { scores: scoresOf(contest, contest.entrants, results) };
  },
};
