// Excel 97 (.xls), OpenDocument (.ods), binary (.xlsb) and XML workbooks, by SheetJS. The library builds a whole
// workbook before anything can be counted, so these files have a lower limit and repeats are measured first.
import { type CellObject, read, type WorkBook } from "@e965/xlsx";
import { InputError } from "../../common/errors.ts";
import { checkCount, checkLooseCells, LIMITS, megabytes } from "../../common/limits.ts";
import { type Cell, type Sheet, toRows } from "../sheet.ts";
import { tidy } from "../../common/text.ts";

const ROW_OR_CELL = /<(?:\w{1,20}:)?(?:covered-)?table(-row|-cell)?(?=[\s>/])([^<>]*)>/g;

/** `parts` are the unpacked files of a zipped workbook. */
export function readOtherWorkbook(bytes: Uint8Array, parts: readonly Uint8Array[] = [bytes]): Sheet[] {
  if (parts.reduce((sum, { length }) => sum + length, 0) > LIMITS.otherWorkbookBytes) {
    throw new InputError(
      `The workbook holds more than ${megabytes(LIMITS.otherWorkbookBytes)}, the limit for its format. Save it as xlsx or CSV.`,
    );
  }
  for (const part of parts) checkRepeats(new TextDecoder().decode(part));
  const { SheetNames, Sheets } = parse(bytes);
  checkCount(SheetNames.length, "sheets");
  let cells = 0;
  return SheetNames.map((name) => {
    const data: (CellObject[] | undefined)[] = Sheets[name]?.["!data"] ?? [];
    checkCount(data.length, "rows");
    const width = data.reduce((widest, row = []) => Math.max(widest, row.length), 0);
    checkCount(width, "columns");
    checkCount((cells += width * data.length), "cells");
    const grid = Array.from(data, (row = []) => Array.from({ length: width }, (_, k) => toCell(row[k])));
    return { name: tidy(name), rows: toRows(grid), rowWord: "Row" };
  });
}

function parse(bytes: Uint8Array): WorkBook {
  try {
    const book = read(bytes, { type: "array", dense: true, cellDates: true, UTC: true, cellHTML: false });
    // The library reads whatever it does not recognise as text, which has no properties.
    if (!book.Props && !book.Workbook) throw new Error("no workbook");
    return book;
  } catch (error) {
    throw new InputError(
      /password|encrypt/i.test(String(error))
        ? "The workbook has a password. Save a copy without one."
        : "The file is a damaged .xls or .ods workbook, or another kind of document. Save the table as xlsx or CSV.",
    );
  }
}

/** OpenDocument can say in a few bytes that a cell is repeated a million times, and so can a row. */
function checkRepeats(xml: string): void {
  let [row, column, repeats, cells] = [0, 0, 1, 0];
  for (const [, kind, attributes] of xml.matchAll(ROW_OR_CELL)) {
    const times = Number(/-repeated\s*=\s*["']([^"']*)/.exec(attributes)?.[1] ?? 1) || 1;
    if (kind === undefined) row = 0;
    else if (kind === "-row") [row, column, repeats] = [row + times, 0, times];
    else {
      column += times;
      if (attributes.endsWith("/") && !attributes.includes("value")) continue;
      checkCount(row, "rows");
      checkCount(column, "columns");
      checkLooseCells((cells += times * repeats));
    }
  }
}

function toCell(cell: CellObject | undefined): Cell {
  if (!cell) return "";
  if (cell.t === "e") return cell.w ?? "#ERROR";
  if (typeof cell.v === "number") return cell.v;
  if (cell.v instanceof Date) return cell.v.toJSON()?.slice(0, 10) ?? "an invalid date";
  return tidy(String(cell.v ?? (cell.f ? "a formula with no saved result" : "")));
}
