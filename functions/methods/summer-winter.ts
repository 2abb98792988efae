// Our reading of Lei et al. (2015): the radial score with six outputs, C at these Games and C at the last
// Games of the other season.
import { tripleOf } from "../common/medals.ts";
import { medalsAt } from "../bundled/medals.ts";
import { previousGames } from "../bundled/editions.ts";
import { continuedAs, teamByIoc } from "../bundled/teams.ts";
import { runningSums } from "./framework/context.ts";
import { named } from "./framework/context.ts";
import { CannotScore, type Method } from "./framework/method.ts";
import { radialScores } from "./framework/radial.ts";

const NEEDS = "It needs the last Games of the other season";

export const method: Method = {
  name: "Summer and Winter together",
  description:
    "Its medals as a share of the attainable, when those of the last Games of the other season count too.",
  async score(contest, run) {
    const { entrants, games, weighting } = contest;
    if (!games) throw new CannotScore(`${NEEDS}, and the table does not say which Games it is of.`);
    const other = previousGames(games, games.season === "summer" ? "winter" : "summer");
    if (!other) throw new CannotScore(`${NEEDS}, and there were none before ${games.name}.`);
    const medals = medalsAt(other.id);
    if (!medals) throw new CannotScore(`${NEEDS}, and ${other.name} is not bundled.`);
    const unknown = entrants.filter(({ unit }) => !teamByIoc(unit.noc));
    if (unknown.length > 0) throw new CannotScore(`${NEEDS}, and no NOC is known for ${named(unknown)}.`);
    const units = entrants.map(({ unit, inputs, outputs }) => {
      const won = medals.get(continuedAs(unit.noc)) ?? tripleOf(() => 0);
      return { inputs, outputs: [...outputs, ...runningSums(won, weighting)] };
    });
    return { scores: await radialScores(contest, units, run), note: `Here those Games are ${other.name}.` };
  },
};
