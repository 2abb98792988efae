// Reports of Games, and their records.
import { gamesRecord } from "../../functions/across/history/record.ts";
import { gamesText, listGames } from "../../functions/bundled/games.ts";
import { prepare, solve } from "../../functions/run/pipeline.ts";

export const ORIGIN = "https://example.org";

export const WINTER = listGames()
  .filter(({ season }) => season === "winter")
  .map(({ id }) => id)
  .reverse();

/** The report of an upload `<slug>.csv`, by default the bundled table of that name. */
export async function uploaded(slug, text = gamesText(slug), options = {}) {
  const file = { name: `${slug}.csv`, bytes: new TextEncoder().encode(text) };
  return solve(await prepare(file, { targetsOnly: true, ...options }));
}

export const recordOf = async (slug, text?, options?) =>
  gamesRecord(await uploaded(slug, text, options), slug);

export const FEW_ROWS = "noc,gold,silver,bronze\nJAM,4,3,2\nNOR,3,1,2\nIND,0,1,1\nUSA,6,5,4\n";

/** One NOC under a name of the table's own, beside a unit that is no country. */
export const AWKWARD_ROWS = `noc,name,population,gdp,gold,silver,bronze
__proto__,<img src=x onerror=alert(1)>,1000000,20000000000,9,4,3
IND,India <img src=x onerror=alert(1)>,1400000000,9000000000000,0,1,0
`;
