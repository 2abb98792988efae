// Picks the medal table from a file that has several sheets, lists or tables.
import { InputError } from "../common/errors.ts";
import { COLOURS } from "../common/medals.ts";
import { listed } from "../common/words.ts";
import { most, preferring } from "../common/collections.ts";
import { athleteColumns } from "./columns/event-columns.ts";
import type { Layout } from "./columns/frame.ts";
import { holdsTeams } from "./columns/label-columns.ts";
import { findLayout, noTableError } from "./columns/layout.ts";
import type { Notes } from "./notes.ts";
import { inputsSheet } from "./own-files.ts";
import { matching } from "./pick-games.ts";
import { type Sheet, textAt } from "./sheet.ts";
import { quote } from "../common/text.ts";

/** `picked` says that `games` chose it from among several. */
export function pickTable(
  sheets: readonly Sheet[],
  games: string | undefined,
  notes: Notes,
): { layout: Layout; picked: boolean } {
  const layouts = candidates(sheets);
  const only = layouts.length === 1 ? layouts[0] : inputsSheet(sheets, layouts);
  if (only) return { layout: only, picked: false };
  const likely = preferring(layouts, [listsNations, listsNoAthletes, holdsNoChanges]);
  for (const pool of games === undefined ? [] : [likely, layouts]) {
    for (const labelOf of [({ sheet }: Layout) => sheet.name, ({ titles }: Layout) => titles.join(" ")]) {
      const found = matching(pool, labelOf, games ?? "");
      if (found.length === 1) return { layout: found[0], picked: true };
    }
  }
  const namesOf = (some: readonly Layout[]): string =>
    listed(
      some.map(({ sheet }) => quote(sheet.name)),
      80,
    );
  if (likely.length > 1) {
    throw new InputError(
      `The file has ${likely.length} medal tables: ${namesOf(likely)}. Pick one by that name with --games, or "games" in the settings.`,
    );
  }
  const others = layouts.filter((layout) => layout !== likely[0]);
  notes.warnings.add(`${namesOf(likely)} was read as the medal table, and not ${namesOf(others)}.`);
  return { layout: likely[0], picked: false };
}

/** The sheets that hold medals. In JSON, the outermost list that does. */
function candidates(sheets: readonly Sheet[]): Layout[] {
  const all = sheets.flatMap((sheet) => findLayout(sheet) ?? []);
  if (all.length === 0) throw noTableError(sheets);
  const best = preferring(all, [
    (layout) => layout.rows.length > 0,
    (layout) => layout.shape === "long" || !layout.byPosition,
    // An object for each Games, holding one for each NOC, looks like a set of columns for each NOC.
    (layout) =>
      layout.sheet.depth === undefined ||
      layout.shape === "long" ||
      layout.sets.some(({ label }) => /^(total)?$/.test(label)),
  ]);
  const depth = Math.min(...best.map(({ sheet }) => sheet.depth ?? 0));
  return best.filter(({ sheet }) => (sheet.depth ?? 0) === depth);
}

/** Not medals by sport or by day, nor each event's three winners. */
function listsNations(layout: Layout): boolean {
  const hasCounts =
    layout.shape === "long" ||
    most(layout.rows, (row) => !/\p{L}{3}/u.test(textAt(row, layout.sets[0].gold.index)));
  return hasCounts && layout.columns.slice(0, 20).some((column) => holdsTeams(layout, column));
}

/** Not the athletes who won most. */
function listsNoAthletes(layout: Layout): boolean {
  return (
    layout.shape === "long" || athleteColumns(layout.columns).every((column) => holdsTeams(layout, column))
  );
}

/** Not the changes made by reallocations: +1, −1. */
function holdsNoChanges(layout: Layout): boolean {
  const isChange = (text: string): boolean => /^[-+−–]\d/.test(text);
  return (
    layout.shape === "long" ||
    !most(layout.rows, (row) => COLOURS.some((colour) => isChange(textAt(row, layout.sets[0][colour].index))))
  );
}
