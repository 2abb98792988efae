// Our reading of Li et al. (2015), and of Jablonsky (2018) if x has previous medals: the radial score from x to
// athletes, times that from athletes to C. Each stage has its own weights, unlike dea/two-stage.ts.
import type { Method } from "./framework/method.ts";
import { radialScores } from "./framework/radial.ts";
import { amongTeams, inSeries, stagesOf } from "./framework/teams.ts";

export const method: Method = {
  name: "Two-stage DEA",
  description:
    "The team sent as a share of the largest attainable, times its medals as a share of the attainable with that team.",
  score: (contest, run) =>
    amongTeams(contest, async (teams) => {
      const [team, medals] = stagesOf(teams);
      return inSeries(await radialScores(teams, team, run), await radialScores(teams, medals, run));
    }),
};
