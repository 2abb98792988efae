// Our reading of Wu et al. (2009b) and Flegl and Andrade (2018), with constant returns on C. Each NOC keeps
// its own best score, and picks the weights with the least Σ u·C over the others, where their Σ v·x = 1.
// The score is the mean of u·C / v·x over all raters, the NOC itself included.
import { byCodePoint } from "../common/ranking.ts";
import { crossEvaluation } from "../dea/cross-efficiency.ts";
import { groupsOf } from "./framework/groups.ts";
import type { Method } from "./framework/method.ts";
import { scoresOf } from "./framework/radial.ts";

export const method: Method = {
  name: "Rated by rivals",
  description:
    "The mean of the scores that all NOCs give it, when each picks the weights that are best for itself and then worst for the others.",
  async score(contest, run) {
    const { entrants, technology } = contest;
    const ratings: (readonly number[])[] = [];
    const results = await crossEvaluation(
      entrants,
      { ...run, goal: "aggressive" },
      (rater, row) => (ratings[rater] = row),
    );
    const scores = scoresOf(contest, entrants, results);
    const groups = groupsOf(ratings, technology.checkTime)
      .map((group) => group.map((r) => entrants[r].unit.noc).sort(byCodePoint))
      .sort((a, b) => b.length - a.length || byCodePoint(a[0], b[0]));
    return { scores, groups };
  },
};
