// Our reading of Wu et al. (2009b) and Flegl and Andrade (2018), with constant returns on C. Each NOC keeps
// its own best score, and picks the weights with the least Σ u·C over the others, where their Σ v·x = 1.
// The score is the mean of u·C / v·x over all raters, the NOC itself included.
import { crossEfficiency } from "../dea/cross-efficiency.ts";
import type { Method } from "./framework/method.ts";
import { scoresOf } from "./framework/radial.ts";

export const method: Method = {
  name: "Rated by rivals",
  description:
    "The mean of the scores that all NOCs give it, when each picks the weights that are best for itself and then worst for the others.",
  async score(contest, run) {
    const results = await crossEfficiency(contest.entrants, { ...run, goal: "aggressive" });
    return { scores: scoresOf(contest, contest.entrants, results) };
  },
};
