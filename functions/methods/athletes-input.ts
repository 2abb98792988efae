// Our reading of Soares de Mello et al. (2012): the least θ for which a convex combination has at most θ times
// the NOC's athletes, no more population, and at least its C.
import { CannotScore, type Method } from "./framework/method.ts";
import { radialScores } from "./framework/radial.ts";
import { amongTeams } from "./framework/teams.ts";

export const method: Method = {
  name: "DEA by team size",
  description:
    "The smallest team with which NOCs of no more population win as much, as a share of the team that was sent.",
  score: (contest, run) =>
    amongTeams(contest, async (teams) => {
      const { entrants, names, athletes } = teams;
      if (!names.includes("population"))
        throw new CannotScore("It needs population, which is not among the inputs.");
      const units = entrants.map(({ unit, outputs }, r) => ({
        inputs: [athletes[r], unit.population],
        outputs,
      }));
      return { scores: await radialScores(teams, units, { ...run, orientation: "input", fixedInputs: [1] }) };
    }),
};
