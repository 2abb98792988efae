// Our reading of Li et al. (2015), and of Jablonsky (2018) if x has previous medals: the radial score from x to
// athletes, times that from athletes to C. Each stage has its own weights, unlike the core's `twoStage`.
import { type Method, radialScores } from "./terms/method.ts";
import { amongTeams, inSeries, stagesOf } from "./terms/teams.ts";

export const twoStage: Method = {
  id: "two-stage",
  name: "Two-stage DEA",
  after: "Li et al. 2015; Jablonsky 2018",
  description:
    "The team sent as a share of the largest attainable, times the medals won as a share of the attainable with that team.",
  outcome: (entry, run) =>
    amongTeams(entry, async (teams) => {
      const [team, medals] = stagesOf(teams);
      return inSeries(await radialScores(teams, team, run), await radialScores(teams, medals, run));
    }),
};
