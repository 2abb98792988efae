// Our reading of Li et al. (2021): `geef` from x to athletes, times `geef` from athletes to C.
import { withPreciseSolver } from "../dea/weights/program.ts";
import { unboundedNote } from "./geef.ts";
import type { Method } from "./terms/method.ts";
import { fitPlane } from "./terms/plane.ts";
import { amongTeams, inSeries, stagesOf } from "./terms/teams.ts";

export const geefTwoStage: Method = {
  id: "geef-two-stage",
  name: "Equilibrium frontier in two stages",
  after: "Li et al. 2021",
  description:
    "Team size over what one common frontier expects from the NOC's means, times weighted medals over what another expects from that team. Above 1 is more than expected.",
  outcome: (entry, run) =>
    amongTeams(entry, async (teams) => {
      const stages = stagesOf(teams);
      const [team, medals] = await withPreciseSolver(run, (solver) =>
        stages.map((units) => fitPlane(units, solver)),
      );
      return { ...inSeries(team.scores, medals.scores), note: unboundedNote(teams, [team, medals]) };
    }),
};
