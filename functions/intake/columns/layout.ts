// Finds the header in a sheet, and which of the three shapes the table has.
import { InputError } from "../../common/errors.ts";
import { COLOURS } from "../../common/medals.ts";
import { listed } from "../../common/words.ts";
import { most } from "../../common/collections.ts";
import { LIMITS } from "../../common/limits.ts";
import { isBlank, isNumber } from "../numbers.ts";
import { type Column, filledCells, placeOf, type Row, type Sheet, textAt, transposed } from "../sheet.ts";
import { quote } from "../../common/text.ts";
import { colourColumn } from "./colour-column.ts";
import { eventColumns } from "./event-columns.ts";
import type { Frame, Layout, MedalSet } from "./frame.ts";
import { isHeading, says, saysOnly, toColumn } from "./headings.ts";
import { markedMedallists } from "./marked.ts";
import { colourColumns, medalSets } from "./medal-columns.ts";
import { byPosition } from "./positions.ts";
import * as V from "./vocabulary.ts";

/** How far down a header may be. */
export const HEADER_ROWS = 60;

export function findLayout(sheet: Sheet): Layout | undefined {
  const turnable =
    sheet.rows.length <= HEADER_ROWS && sheet.rows.every(({ cells }) => cells.length <= LIMITS.columns);
  return (
    byHeader(sheet, wide, long) ??
    (turnable ? byHeader(transposed(sheet), wide) : undefined) ??
    byPosition(sheet)
  );
}

/** The table whose header is the row at `at`. */
export function frameAt(sheet: Sheet, at: number): Frame {
  const titles = sheet.rows.slice(0, at).map((row) => filledCells(row).join(" "));
  return { sheet, titles, columns: columnsOf(sheet.rows[at]), rows: sheet.rows.slice(at + 1) };
}

function columnsOf({ cells }: Row): Column[] {
  return cells.map((cell, index) => toColumn(String(cell), index));
}

function byHeader(
  sheet: Sheet,
  ...shapes: ((sheet: Sheet, at: number) => Layout | undefined)[]
): Layout | undefined {
  for (const [at, row] of sheet.rows.slice(0, HEADER_ROWS).entries()) {
    if (row.cells.length < 2 || row.cells.length > LIMITS.columns) continue;
    for (const shape of shapes) {
      const layout = shape(sheet, at);
      if (layout) return layout;
    }
  }
  return undefined;
}

function wide(sheet: Sheet, at: number): Layout | undefined {
  const sets = medalSets(columnsOf(sheet.rows[at]));
  if (sets.length === 0) return undefined;
  // A title such as "Gold, silver, bronze" may stand above the real header.
  const below = sheet.rows[at + 1];
  if (below && !below.cells.some(isNumber) && medalSets(columnsOf(below)).length > 0) return undefined;
  // A list of athletes may mark each row's medal in three further columns.
  const headings = columnsOf(sheet.rows[at]);
  if (
    eventColumns(headings).length > 0 &&
    headings.some((column) => saysOnly(column, V.MEDAL)) &&
    long(sheet, at)
  )
    return undefined;
  const frame = withUnitsRow(withUpperRow(withIndexColumn(frameAt(sheet, at)), sheet.rows[at - 1], sets));
  const whole = medalSets(frame.columns);
  const marked = whole.length === 1 ? markedMedallists(frame, whole[0]) : undefined;
  return marked ?? { ...frame, shape: "wide", sets: whole.length > 0 ? whole : sets };
}

function long(sheet: Sheet, at: number): Layout | undefined {
  const { cells } = sheet.rows[at];
  const known = columnsOf(sheet.rows[at]).filter(
    (column) => isHeading(column.text) || saysOnly(column, V.COLOUR),
  );
  const isKnown = known.length >= Math.min(2, cells.length - 1);
  if (!isKnown && !(known.some((column) => saysOnly(column, V.MEDAL)) && !cells.includes("")))
    return undefined;
  const frame = withIndexColumn(frameAt(sheet, at));
  const colour = colourColumn(frame);
  // A heading that is itself a colour is a row of data, or a title above the real header.
  if (!colour || colour.words.some((word) => V.COLOUR_BY_WORD.has(word))) return undefined;
  // With no other known heading, "Medal" must stand right above the colours, or it may be a title.
  const isOverColours =
    colour.index === known[0]?.index && !saysOnly(toColumn(textAt(frame.rows[0], colour.index), 0), V.MEDAL);
  return isKnown || isOverColours ? { ...frame, shape: "long", colour } : undefined;
}

/** R writes row names without a heading, so that every row is one cell longer than the header. */
function withIndexColumn(frame: Frame): Frame {
  const { sheet, columns, rows } = frame;
  const longer = ({ cells }: Row): boolean => cells.length === columns.length + 1 && cells.at(-1) !== "";
  const numbered = rows.every((row, i) => textAt(row, 0) === String(i + 1));
  const named = !columns.some((column) => says(column, V.NATION, V.TEAM, V.UNIT, V.CODE));
  if (sheet.separator === undefined || rows.length === 0 || !rows.every(longer) || !(numbered || named))
    return frame;
  return { ...frame, columns: ["", ...columns.map(({ text }) => text)].map(toColumn) };
}

/** A header of two rows: the upper one has the headings of merged cells, and the names of groups of columns. */
function withUpperRow(frame: Frame, upper: Row | undefined, sets: readonly MedalSet[]): Frame {
  if (!upper || filledCells(upper).length < 2) return frame;
  const repeated = sets.filter(({ label }) => label === sets[0].label).length > 1;
  const first = Math.min(...sets.flatMap((set) => COLOURS.map((colour) => set[colour].index)));
  let [group, used] = ["", false];
  const columns = frame.columns.map((column) => {
    const above = textAt(upper, column.index);
    // A group may start with a column of its own, such as the number of Games.
    if (column.index >= first || (column.index === first - 1 && column.index > 0 && column.text !== ""))
      group = above || group;
    const isCount = colourColumns([column]).length > 0 || says(column, V.TOTAL) || column.text.length === 1;
    const text =
      column.text === "" ? above : repeated && isCount ? `${group} ${column.text}`.trim() : column.text;
    used ||= text !== column.text && isHeading(text);
    return toColumn(text, column.index);
  });
  return used ? { ...frame, columns, titles: frame.titles.slice(0, -1) } : frame;
}

/** A row of units under the header, such as "millions", belongs to the headings. */
function withUnitsRow(frame: Frame): Frame {
  const [first, ...rows] = frame.rows;
  if (!first || rows.length === 0 || first.cells.some(isNumber)) return frame;
  const sample = rows.slice(0, 20);
  const overFigures = (column: number): boolean =>
    most(sample, ({ cells }) => isBlank(cells[column]) || isNumber(cells[column]));
  if (!first.cells.every((cell, column) => isBlank(cell) || overFigures(column))) return frame;
  const columns = frame.columns.map((column) =>
    says(column, V.POPULATION, V.GDP) && !isBlank(first.cells[column.index])
      ? toColumn(`${column.text} ${textAt(first, column.index)}`, column.index)
      : column,
  );
  return { ...frame, columns, rows };
}

/** Says what is missing from the row that looks most like a header. */
export function noTableError(sheets: readonly Sheet[]): InputError {
  const candidates = sheets.flatMap((sheet) =>
    sheet.rows.slice(0, HEADER_ROWS).map((row) => {
      const columns = columnsOf(row).slice(0, LIMITS.columns);
      return { sheet, row, columns, known: columns.filter(({ text }) => isHeading(text)).length };
    }),
  );
  const { sheet, row, columns } = candidates.reduce((a, b) => (b.known > a.known ? b : a));
  const found = colourColumns(columns).map(({ colour }) => colour);
  const missing = COLOURS.filter((colour) => !found.includes(colour));
  const place = row.number === 0 ? "The fields are" : `${placeOf(sheet, row)} has`;
  const seen = `${place} ${listed(filledCells(row).map(quote), 8) || "nothing"}.`;
  const what =
    missing.length === 0
      ? "No counts of gold, silver and bronze were"
      : `No column for ${listed(missing, 3, "or")} was`;
  return new InputError(
    `${what} found. ${seen} Give the table a header such as "country,gold,silver,bronze", or a column "medal" with the colour of each medal.`,
  );
}
