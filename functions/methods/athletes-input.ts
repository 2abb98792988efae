// Our reading of Soares de Mello et al. (2012): the least θ for which a blend has at most θ times the NOC's
// athletes, no more population, and at least its C.
import { CannotScore, type Method, radialScores } from "./terms/method.ts";
import { amongTeams } from "./terms/teams.ts";

export const athletesInput: Method = {
  id: "athletes-input",
  name: "DEA by team size",
  after: "Soares de Mello et al. 2012",
  description:
    "The smallest team with which NOCs of no more population win as much, as a share of the team that was sent.",
  outcome: (entry, run) =>
    amongTeams(entry, async (teams) => {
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
