// Medals by sport, from a user's table that has a sport column.
import type { SportMedals } from "../bundled/sports.ts";
import { groupBy } from "../common/collections.ts";
import { InputError } from "../common/errors.ts";
import { countMedals, sumTriples } from "../common/medals.ts";
import type { Options } from "../common/options.ts";
import { byCodePoint } from "../common/ranking.ts";
import type { InputFile, Table } from "../common/table.ts";
import { looseKey } from "../common/text.ts";
import { slashed } from "../common/words.ts";
import { readFile } from "./index.ts";
import { textAt } from "./sheet.ts";

/** No `sports` if the table has no sport column. Teams that were set aside are not in them. */
export async function readSports(
  file: InputFile,
  options: Options = {},
): Promise<{ table: Table; sports?: SportMedals[] }> {
  const { table, tallies, choice } = await readFile(file, options);
  const { sport: column } = choice;
  if (!column) return { table };
  const codes = new Set(table.units.map(({ noc }) => noc));
  const won = tallies
    .filter(({ who }) => codes.has(who.code))
    .flatMap(({ who, medals, parts = [] }) => {
      const sum = sumTriples(parts.map((part) => part.medals));
      if (slashed(sum) !== slashed(medals)) {
        throw new InputError(
          `${who.name} has ${slashed(medals)} overall and ${slashed(sum)} by sport. Give every sport's rows, or remove the overall ones.`,
        );
      }
      return parts
        .filter((part) => countMedals(part.medals) > 0)
        .map((part) => ({
          sport: textAt(part.lines[0].row, column.index) || "No sport",
          noc: who.code,
          medals: part.medals,
        }));
    })
    .sort((a, b) => byCodePoint(a.sport, b.sport) || byCodePoint(a.noc, b.noc));
  const sports = [...groupBy(won, ({ sport }) => looseKey(sport)).values()].map((all) => ({
    sport: all[0].sport,
    medals: new Map(
      [...groupBy(all, ({ noc }) => noc)].map(([noc, own]) => [
        noc,
        sumTriples(own.map(({ medals }) => medals)),
      ]),
    ),
  }));
  return { table, sports };
}
