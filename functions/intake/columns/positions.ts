// A table whose medal columns have no headings, because it has no header or the header was pictures.
import { most } from "../../common/collections.ts";
import { isBlank, isNumber } from "../numbers.ts";
import { type Cell, filledCells, type Row, type Sheet, textAt } from "../sheet.ts";
import type { Layout } from "./frame.ts";
import { says, toColumn } from "./headings.ts";
import * as V from "./vocabulary.ts";
import { COLOURS } from "../../common/medals.ts";

const SAMPLE_ROWS = 2000;
const UNTELLING = /^(?:(?:column|col|unnamed:?|v|x|medals?) ?)?\d?$/i;

/** Takes the three figures after the name, if they are all there is or the fourth is their sum. */
export function byPosition(sheet: Sheet): Layout | undefined {
  const start = sheet.rows
    .slice(0, 61)
    .findIndex((row) => figuresOf(row).length >= 3 && !isNumberedHeader(row));
  if (start < 0) return undefined;
  const rows = sheet.rows.slice(start);
  const figures = rows
    .slice(0, SAMPLE_ROWS)
    .map(figuresOf)
    .filter(({ length }) => length > 0);
  const withTotal = most(
    figures,
    ([gold, silver, bronze, total]) => count(gold) + count(silver) + count(bronze) === count(total ?? NaN),
  );
  if (!withTotal && !most(figures, ({ length }) => length === 3)) return undefined;

  const width = rows[0].cells.length;
  const first = rows[0].cells.findLastIndex(isText) + 1;
  const above = sheet.rows[start - 1];
  const header = above && filledCells(above).length > 1 ? above : undefined;
  const headings = Array.from({ length: width }, (_, k) => (header ? textAt(header, k) : ""));
  // Three columns with other headings, such as men, women and mixed, are not to be guessed at.
  if (!headings.slice(first, first + 3).every((text) => UNTELLING.test(text))) {
    return undefined;
  }
  const meant = [...COLOURS, ...(withTotal ? ["total"] : [])];
  const columns = headings.map((text, k) => ({ ...toColumn(meant[k - first] ?? text, k), text }));
  const [gold, silver, bronze] = columns.slice(first);
  const titles = sheet.rows.slice(0, header ? start - 1 : start).map((row) => filledCells(row).join(" "));
  // A line above with figures in it would be a row that is lost.
  if (titles.some((title) => /\d\W+\d+\W+\d+$/.test(title) && !/[-/.:]\d+$/.test(title))) return undefined;
  const sets = [{ label: "", gold, silver, bronze, byPosition: true }];
  return { sheet, titles, header: header?.number, columns, rows, shape: "wide", sets };
}

function isText(cell: Cell): boolean {
  return !isBlank(cell) && !isNumber(cell);
}

function count(cell: Cell): number {
  return isBlank(cell) ? 0 : Number(cell);
}

/** The cells after the last text, less empty ones past the third. */
function figuresOf({ cells }: Row): readonly Cell[] {
  const after = cells.slice(cells.findLastIndex(isText) + 1);
  if (after.length === cells.length || !after.some(isNumber)) return [];
  return after.slice(0, Math.max(3, after.findLastIndex((cell) => cell !== "") + 1));
}

/** "Country,1,2,3" is a header, and so is "Country,2016,2020,2024". */
function isNumberedHeader(row: Row): boolean {
  const text = row.cells.filter(isText).map((cell) => toColumn(String(cell), 0));
  return (
    row.number === 0 ||
    figuresOf(row).every((cell) => /^(19|20)\d\d(\.0)?$/.test(String(cell))) ||
    (figuresOf(row).join() === "1,2,3" &&
      text.some((column) => column.words.length === 1 && says(column, V.NATION, V.TEAM)))
  );
}
