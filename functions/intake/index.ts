// Intake: the bytes of a medal table, as people have it, to a table that has been checked once.
import type { Options } from "../common/options.ts";
import { checkOptions } from "../common/options/check.ts";
import type { InputFile, Table } from "../common/table.ts";
import { withBackground } from "./background.ts";
import { checkFigures } from "./checks/figures.ts";
import { mismatchWith } from "./checks/medals.ts";
import { nationsAmong } from "./checks/nations.ts";
import { planInputs } from "./columns/plan.ts";
import { findFigureSources } from "./figures/index.ts";
import { assumedYear, noteYears } from "./figures/years.ts";
import { readSheets } from "./files/index.ts";
import { checkTeamSizes } from "./network.ts";
import { newNotes } from "./notes.ts";
import { findOccasion } from "./occasion.ts";
import { isMarked } from "./own-files.ts";
import { withOneGermany } from "./rows/germany.ts";
import { readTallies } from "./rows/index.ts";
import { selectTable } from "./select.ts";
import { toUnits } from "./units.ts";

export { gamesFile, listGames } from "../bundled/games.ts";
export { LIMITS } from "../common/limits.ts";

/** Reads a medal table in any shape that docs/input.md lists. An InputError tells every problem at once. */
export async function readTable(file: InputFile, options: Options = {}): Promise<Table> {
  checkOptions(options);
  const notes = newNotes();
  const table = selectTable(await readSheets(file.bytes, notes), options, notes);
  const occasion = findOccasion({ ...table.hints, fileName: file.name }, options, notes);
  const plan = planInputs(table, table.asked, occasion, options, notes);
  const tallies = withOneGermany(await readTallies(table, plan, notes), plan, notes);
  const sources = await findFigureSources(table.sheet, tallies, plan, notes);
  const includeZero = options.includeZero === true || isMarked(table, "include zero");
  const { units, setAside } = toUnits(table.sheet, tallies, sources, { ...plan, includeZero }, notes);
  if (options.network) checkTeamSizes(units);
  const year = occasion.year ?? assumedYear(units, plan, notes);
  noteYears(units, plan, notes);
  const nations = nationsAmong(units);
  await checkFigures(nations, plan, notes);
  if (units.some(({ otherSources }) => otherSources?.athletes?.source === "entry-list")) {
    notes.warnings.add(
      "Team sizes are counted from entry lists, which include some reserves, rather than from those who competed.",
    );
  }
  const mismatch = occasion.games && mismatchWith(occasion.games, { units, setAside }, nations);
  const warnings = [...(mismatch ? [mismatch] : []), ...notes.warnings];
  const read = {
    ...occasion,
    year,
    inputs: plan.inputs,
    ...(options.network && { network: options.network }),
    units,
    setAside,
    warnings,
  };
  return withBackground(read, file, isMarked(table, "forecast"));
}
