// A code that is one team's beside a name that is another's, in columns that the units were not looked up by.
import { groupBy, most } from "../../common/collections.ts";
import type { Frame } from "../columns/frame.ts";
import { says, saysOnly } from "../columns/headings.ts";
import { holdsTeams } from "../columns/label-columns.ts";
import * as V from "../columns/vocabulary.ts";
import { noteProblem, type Notes } from "../notes.ts";
import { isBlank } from "../numbers.ts";
import { type Column, placeOf, type Row, textAt } from "../sheet.ts";
import { resolverWith } from "../teams/resolve.ts";
import { teamByIoc } from "../../bundled/teams.ts";
import { wordSet } from "../../common/text.ts";

/** Hong Kong's region is China, and a refugee has a nationality. */
const MAY_DIFFER = wordSet("region nationality citizenship parent sovereign successor modern");

interface Labels {
  readonly labels: readonly Column[];
  readonly candidates: readonly Column[];
  /** Whether the units keep their own codes and names, which need not be those of nations. */
  readonly own: boolean;
  readonly perMedal: boolean;
  readonly year: number;
}

export async function noteDisagreements(
  frame: Frame,
  { labels, candidates, own, perMedal, year }: Labels,
  notes: Notes,
): Promise<void> {
  const alone = candidates.every((column) => labels.includes(column));
  if (alone && (!own || labels.length === 1 || frame.rows.every((row) => agreesPlainly(row, labels)))) return;
  // "GA" is Gabon, but not beside "Georgia" among other states.
  if (own && !labels.every((column) => holdsTeams(frame, column))) return;
  const further = candidates.filter(
    (column) =>
      !labels.includes(column) &&
      (perMedal ? saysOnly(column, V.TEAM, V.NATION, V.CODE) : !says(column, MAY_DIFFER)) &&
      holdsTeams(frame, column),
  );
  const lookedUp = own || further.length === 0 ? undefined : resolverWith(frame.rows, labels, { year });
  const tried = further.map((column) => [...labels, column]);
  for (const columns of own && labels.length > 1 ? [labels, ...tried] : tried) {
    const rows = frame.rows.filter((row) => !isBlank(row.cells[columns[columns.length - 1].index]));
    const byReading = [...groupBy(rows, resolverWith(rows, columns, { year }).resolve)];
    // A column that seldom agrees is about something else, such as an opponent.
    if (columns !== labels && most(byReading, ([{ kind }]) => kind === "conflict")) continue;
    for (const [found, [row]] of byReading) {
      if (found.kind !== "conflict" || lookedUp?.resolve(row).kind === "conflict") continue;
      if (columns !== labels && found.clues.some(({ teams }) => teams[0].noTerritory)) continue;
      const { explain } = await import("../teams/explain.ts");
      noteProblem(notes, `${placeOf(frame.sheet, row)}: ${explain(found)}`);
    }
  }
}

/** By our own spelling, which spares most tables the list of all names. */
function agreesPlainly(row: Row, labels: readonly Column[]): boolean {
  const [name, code] = labels.map(({ index }) => textAt(row, index));
  const known = teamByIoc(code)?.name;
  return known !== undefined && (name === known || name === known.split(/,| \(/)[0]);
}
