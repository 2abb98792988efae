// Tables of counts with a row for each sport, discipline or gender of each NOC. Those are added up.
import { COLOURS, countMedals, sumTriples, type Triple } from "../../common/medals.ts";
import { listed, shorten } from "../../common/words.ts";
import { distinct, groupBy, most } from "../../common/collections.ts";
import { athleteColumns, isSportColumn } from "../columns/event-columns.ts";
import { headingWords, says, saysOnly } from "../columns/headings.ts";
import * as V from "../columns/vocabulary.ts";
import type { Notes } from "../notes.ts";
import { isBlank } from "../numbers.ts";
import { type Column, type Row, type Sheet, textAt } from "../sheet.ts";
import { fold, looseKey, quote, sortedList } from "../../common/text.ts";
import { type Tally, noteRepeat, type RowTally } from "./tally.ts";
import { refuseHeadCounts } from "./head-counts.ts";

/** Of the spare columns, those that divide a NOC's medals. None in a list of athletes, whose teams share medals. */
export function breakdownColumns(spare: readonly Column[], rows: readonly Row[]): Column[] {
  if (athleteColumns(spare).length > 0) return [];
  const holdsParts = ({ index }: Column): boolean =>
    most(
      distinct(rows.slice(0, 500).map((row) => textAt(row, index))).filter((text) => text !== ""),
      (text) => {
        const words = headingWords(text);
        return says({ words }, V.SPORTS) || saysOnly({ words }, V.GENDERS);
      },
    );
  return spare.filter((column) => isSportColumn(column) || saysOnly(column, V.GENDER) || holdsParts(column));
}

const kindOf = ({ colour }: RowTally): string => colour ?? "";

/** One tally for each unit. Two rows of a unit must differ in `columns`, or count different colours. */
export function addedUp(
  sheet: Sheet,
  tallies: readonly RowTally[],
  columns: readonly Column[],
  notes: Notes,
): Tally[] {
  const cellsOf = ({ lines: [{ row }] }: Tally): string[] => columns.map(({ index }) => textAt(row, index));
  const named = tallies.filter(({ who }) => !who.fault);
  const keyOf = (tally: Tally): string =>
    `${tally.who.key}\n${kindOf(tally)}\n${cellsOf(tally).map(looseKey).join("\n")}`;
  for (const group of groupBy(named, keyOf).values()) {
    if (group.length === 1) continue;
    const [{ who }] = group;
    const what = [kindOf(group[0]), who.team?.name ?? who.code].filter(Boolean).join(" of ");
    const part = cellsOf(group[0]).join(" ").trim();
    const lines = group.map((tally) => tally.lines[0]);
    noteRepeat(sheet, lines, part === "" ? what : `${what} in ${part}`, notes);
  }
  refuseHeadCounts(sheet, named, columns, notes);
  const subtotals = new Set<Tally>();
  for (const column of columns) {
    const rest = named.filter((tally) => !subtotals.has(tally));
    for (const tally of subtotalsIn(rest, column, notes)) subtotals.add(tally);
  }
  const units = [...groupBy(tallies, (tally) => (tally.who.fault ? tally : tally.who.key)).values()];
  if (
    columns.length > 0 &&
    groupBy(named, (tally) => `${kindOf(tally)} ${tally.who.key}`).size < named.length
  )
    notes.warnings.add(`Rows by ${listed(columns.map(({ text }) => quote(text)))} were added up.`);
  return units.map((own) => ({
    who: own[0].who,
    medals: sumOf(own.filter((tally) => !subtotals.has(tally))),
    lines: own.flatMap(({ lines }) => lines),
  }));
}

/** The rows that total a unit's others: by their label, or because they equal that sum in every unit that has one. */
function subtotalsIn(tallies: readonly RowTally[], { index }: Column, notes: Notes): Tally[] {
  const labelOf = ({ lines: [{ row }] }: Tally): string => textAt(row, index);
  const units = [...groupBy(tallies, (tally) => `${kindOf(tally)} ${tally.who.key}`).values()];
  const cases = units.flatMap((own) => {
    const [all, byLabel] = [sumOf(own), groupBy(own, labelOf)];
    if (byLabel.size === 1) return [];
    return [...byLabel].map(([label, rows]) => {
      const stated = sumOf(rows);
      const isSum = COLOURS.every((colour) => 2 * stated[colour] === all[colour]);
      return { label, rows, isSum, isTelling: isSum && byLabel.size > 2 && countMedals(stated) > 2 };
    });
  });
  const totals = [...groupBy(cases, ({ label }) => label)].flatMap(([label, own]) => {
    const bySums =
      own.every(({ isSum }) => isSum) &&
      (isBlank(label) || own.filter(({ isTelling }) => isTelling).length > 1);
    return bySums || saysAll(label) ? own : [];
  });
  const wrong = totals.filter(({ isSum }) => !isSum).map(({ rows }) => shorten(rows[0].who.name));
  if (wrong.length > 0)
    notes.warnings.add(
      `Total rows were left out, and differ from the other rows' sum for ${sortedList(wrong)}.`,
    );
  return totals.flatMap(({ rows }) => rows);
}

/** "Total", "All sports", "Athletics total", but not "Nordic combined" or "All-around". */
function saysAll(label: string): boolean {
  const words = headingWords(label);
  return (
    /\b(sub)?totals?\b/.test(fold(label)) ||
    (says({ words }, V.TOTAL) && saysOnly({ words }, V.TOTAL, V.SPORT, V.EVENT) && fold(label) !== "combined")
  );
}

function sumOf(tallies: readonly Tally[]): Triple {
  return sumTriples(tallies.map(({ medals }) => medals));
}
