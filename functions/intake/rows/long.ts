// A row for each unit and colour, with a count; or a row for each medal or medallist.
import { InputError } from "../../common/errors.ts";
import { sumTriples, tripleOf } from "../../common/medals.ts";
import { distinct, groupBy, most } from "../../common/collections.ts";
import { colourReader, isNoMedal } from "../columns/colour-column.ts";
import { athleteColumns } from "../columns/event-columns.ts";
import type { Frame } from "../columns/frame.ts";
import { says, saysOnly } from "../columns/headings.ts";
import { inputNamedBy } from "../columns/input-columns.ts";
import * as V from "../columns/vocabulary.ts";
import { noteProblem, type Notes } from "../notes.ts";
import { isBlank, isNumber } from "../numbers.ts";
import { type Column, textAt } from "../sheet.ts";
import { quote } from "../../common/text.ts";
import { addedUp, breakdownColumns } from "./breakdown.ts";
import { countReader } from "./counts.ts";
import { type Award, type Tally, type UnitRow, placeOfLine, type RowTally } from "./tally.ts";
import { medalsOnce } from "./per-medal.ts";
import { checkTotalColumn, isTotalLabel } from "./totals.ts";

/** The column of counts. Without one, the rows are medals or medallists. */
export function countColumn({ columns, rows }: Frame, colour: Column): Column | undefined {
  const hasEvents = columns.some((column) => says(column, V.EVENT));
  // Beside athletes and events, a number is about the athlete.
  if (hasEvents && athleteColumns(columns).length > 0) return undefined;
  const found = columns.filter((column) => {
    if (column === colour || !saysOnly(column, V.COUNT, V.MEDAL, V.TOTAL)) return false;
    const values = rows.map(({ cells }) => cells[column.index] ?? "").filter((cell) => !isBlank(cell));
    const numbersRows = values.length > 2 && values.every((cell, i) => Number(cell) === i + 1);
    if (/^(no|nr|number)$/.test(column.words.join()) && (numbersRows || hasEvents)) return false;
    // Beside events, a column of ones only marks each row as a medal.
    if (hasEvents && values.every((cell) => String(cell) === "1") && values.length === rows.length)
      return false;
    if (hasEvents && !most(values.slice(0, 200), (cell) => /^\d\d?(\.0+)?$/.test(String(cell)))) return false;
    return says(column, V.COUNT) || most(values.slice(0, 200), isNumber);
  });
  const counts = found.length > 1 ? found.filter((column) => !says(column, V.TOTAL)) : found;
  if (found.length <= 1 || counts.length === 1) return counts[0];
  throw new InputError(
    `${quote(found[0].text)} and ${quote(found[1].text)} could each be the number of medals. Keep one.`,
  );
}

/** `spare` are the columns that hold no NOC, medal, Games or input. */
export function longTallies(
  frame: Frame,
  lines: readonly UnitRow[],
  { colour, count, spare }: { colour: Column; count?: Column; spare: readonly Column[] },
  notes: Notes,
): Tally[] {
  const textOf = ({ row }: UnitRow): string => textAt(row, colour.index);
  const colourOf = colourReader(colour, distinct(lines.map(textOf)));
  const awards = lines.flatMap((line): Award[] => {
    const text = textOf(line);
    const found = colourOf(text);
    if (found) return [{ ...line, colour: found }];
    const nothingWon = !count || isNoMedal(textAt(line.row, count.index));
    if (!(isNoMedal(text) && nothingWon) && !(count && isTotalLabel(text))) {
      noteProblem(
        notes,
        `${placeOfLine(frame.sheet, line)}: ${colour.text} is ${quote(text)}. Give gold, silver or bronze.`,
      );
    }
    return [];
  });
  const counts = count
    ? statedCounts(frame, awards, count, spare, notes)
    : (medalsOnce(frame, spare, awards, notes) ?? eachRow(frame, awards, colour, notes)).map((award) =>
        toTally(award, 1),
      );
  const won = groupBy(counts, ({ who }) => who.key);
  const tallies = [...groupBy(lines, ({ who }) => who.key)].map(([key, own]) => ({
    who: own[0].who,
    medals: sumTriples((won.get(key) ?? []).map(({ medals }) => medals)),
    lines: own,
  }));
  if (count) {
    const stated = tallies.map(({ who, medals, lines: own }) => {
      const totals = own.filter((line) => isTotalLabel(textOf(line)));
      return { name: who.name, medals, total: totals.length === 1 ? totals[0].row.cells[count.index] : "" };
    });
    checkTotalColumn(stated, notes);
  }
  return tallies;
}

function toTally(award: Award, count: number): RowTally {
  const { who, colour } = award;
  return { who, colour, medals: tripleOf((other) => (other === colour ? count : 0)), lines: [award] };
}

function statedCounts(
  { sheet, rows }: Frame,
  awards: readonly Award[],
  column: Column,
  spare: readonly Column[],
  notes: Notes,
): Tally[] {
  const read = countReader(
    awards.map(({ row }) => row),
    [column],
    false,
    notes,
  );
  const tallies = awards.map((award) =>
    toTally(
      award,
      read(award.row, column, column.text, () => placeOfLine(sheet, award)),
    ),
  );
  return addedUp(sheet, tallies, breakdownColumns(spare, rows), notes);
}

function eachRow(frame: Frame, awards: readonly Award[], colour: Column, notes: Notes): readonly Award[] {
  checkNoHiddenCounts(frame, awards, colour);
  notes.warnings.add(
    "The table has no event column, so each row was counted as one medal. If it lists every member of a team, add one.",
  );
  return awards;
}

/** Counts under a heading that is not understood would otherwise be read as one medal a row. */
function checkNoHiddenCounts({ columns }: Frame, awards: readonly Award[], colour: Column): void {
  if (
    distinct(awards.map((award) => `${award.colour} ${award.who.key}`)).length < awards.length &&
    !columns.some((column) => says(column, V.SPORT))
  )
    return;
  const suspect = columns.find(
    (column) =>
      column !== colour &&
      (column.words.length > 0 || column.index > 0) &&
      !says(column, V.RANK, V.YEAR, V.CODE, V.GAMES) &&
      !inputNamedBy(column) &&
      !column.words.includes("input") &&
      most(awards.slice(0, 200), ({ row }) => /^\d+$/.test(textAt(row, column.index))),
  );
  if (!suspect) return;
  throw new InputError(
    `Column ${suspect.index + 1} (${quote(suspect.text)}) has numbers. If they count medals, head it "count"; if each row is one medal, remove it.`,
  );
}
