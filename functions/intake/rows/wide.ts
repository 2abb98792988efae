// A row for each unit, with a column for each colour.
import { COLOURS, countMedals, sumTriples, tripleOf } from "../../common/medals.ts";
import type { MedalSet } from "../columns/frame.ts";
import { newNotes, type Notes } from "../notes.ts";
import type { Column, Sheet } from "../sheet.ts";
import { addedUp } from "./breakdown.ts";
import { countReader } from "./counts.ts";
import { type Tally, type UnitRow, placeOfLine } from "./tally.ts";
import { checkTotalColumn, checkTotalRow, sameMedals } from "./totals.ts";

const MOST_TOTALS = 20;

export function wideTallies(
  sheet: Sheet,
  lines: readonly UnitRow[],
  totals: readonly Omit<UnitRow, "who">[],
  set: MedalSet,
  breakdown: readonly Column[],
  notes: Notes,
): Tally[] {
  const read = countReader(
    lines.map(({ row }) => row),
    COLOURS.map((colour) => set[colour]),
    set.total !== undefined,
    notes,
  );
  const toTally = (line: UnitRow): Tally => ({
    who: line.who,
    medals: tripleOf((colour) => read(line.row, set[colour], colour, () => placeOfLine(sheet, line))),
    lines: [line],
  });
  const tallies = withoutUnnamedTotal(lines.map(toTally));

  // A total's cells are never a reason to refuse the table.
  const readLoosely = countReader(
    totals.map(({ row }) => row),
    COLOURS.map((colour) => set[colour]),
    true,
    newNotes(),
  );
  // Several totals in a table by sport are each of one sport.
  const checked = breakdown.length > 0 && totals.length > 1 ? [] : totals.slice(0, MOST_TOTALS);
  for (const { row, label } of checked) {
    const stated = tripleOf((colour) => readLoosely(row, set[colour], colour, String));
    checkTotalRow(
      label,
      stated,
      tallies.map(({ medals }) => medals),
      notes,
    );
  }
  const { total } = set;
  if (total) {
    checkTotalColumn(
      tallies.map(({ who, medals, lines: [{ row }] }) => ({
        name: who.name,
        medals,
        total: row.cells[total.index],
      })),
      notes,
    );
  }

  return addedUp(sheet, tallies, breakdown, notes);
}

/** A first or last row that is the sum of the others, and has no name or "total" in it, is a total. */
function withoutUnnamedTotal(tallies: readonly Tally[]): Tally[] {
  const sum = sumTriples(tallies.map(({ medals }) => medals));
  const total = [tallies[tallies.length - 1], tallies[0]].find(
    (tally) =>
      tally &&
      /^$|\btotals?\b/i.test(tally.lines[0].label) &&
      countMedals(sum) > 0 &&
      sameMedals(
        tripleOf((colour) => 2 * tally.medals[colour]),
        sum,
      ),
  );
  return tallies.filter((tally) => tally !== total);
}
