// Our reading of Wu et al. (2009b) and Flegl and Andrade (2018), with constant returns on C. Each NOC keeps
// its own best score, and picks the weights with the least Σ u·C over the others, where their Σ v·x = 1.
// The score is the mean of u·C / v·x over all raters, the NOC itself included.
import { crossEfficiency } from "../dea/cross-efficiency.ts";
import { type Method, needInputsBehindMedals, scoresOf } from "./terms/method.ts";

export const crossAggressive: Method = {
  id: "cross-aggressive",
  name: "Rated by rivals",
  after: "Wu et al. 2009b; Flegl and Andrade 2018",
  description:
    "The mean of the scores that all NOCs give it, when each picks the weights that are best for itself and then worst for the others.",
  async outcome(entry, run) {
    needInputsBehindMedals(entry);
    const results = await crossEfficiency(entry.entrants, { ...run, goal: "aggressive" });
    return { scores: scoresOf(entry, entry.entrants, results) };
  },
};
