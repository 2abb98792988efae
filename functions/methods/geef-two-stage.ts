// Our reading of Li et al. (2021): `geef` from x to athletes, times `geef` from athletes to C.
import { withPreciseSolver } from "../dea/weights/program.ts";
import { unboundedNote } from "./geef.ts";
import type { Method } from "./framework/method.ts";
import { fitPlane } from "./framework/plane.ts";
import { amongTeams, inSeries, stagesOf } from "./framework/teams.ts";

export const method: Method = {
  name: "Equilibrium frontier in two stages",
  description:
    "Team size over what one common frontier expects from the NOC's means, times weighted medals over what another expects from that team. Above 1 is more than expected.",
  score: (contest, run) =>
    amongTeams(contest, async (teams) => {
      const stages = stagesOf(teams);
      const [team, medals] = await withPreciseSolver(run, (solver) =>
        stages.map((units) => fitPlane(units, solver)),
      );
      return { ...inSeries(team.scores, medals.scores), note: unboundedNote(teams, [team, medals]) };
    }),
};
