// Workbooks, by read-excel-file. Sheets are measured and mended first: the library fills in every cell up
// to the furthest one, and reads an error such as #N/A as empty, which would count as no medals.
import { strFromU8, strToU8, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { InputError } from "../../common/errors.ts";
import { checkCount } from "../../common/limits.ts";
import { type Cell, type Sheet, toRows } from "../sheet.ts";
import { tidy } from "../../common/text.ts";
import { concat, DAMAGED } from "./zip.ts";

const ROW_OR_CELL = /<(?:\w{1,20}:)?(row|c)(?=[\s>/])([^<>]*)>/g;
const EMPTY_ROW = /<((?:\w{1,20}:)?row)>\s*<\/\1>/g;
const ERROR_TYPE = /(<(?:\w{1,20}:)?c\s[^<>]{0,200}?\bt=)["']e["']/g;
const UNCALCULATED =
  /<((?:\w{1,20}:)?)c\s([^<>]{0,200}[^<>/])>\s*<\1f(?:\s[^<>]*)?(?:\/>|>[^<]*<\/\1f>)\s*(?:<\1v\s*\/>|<\1v><\/\1v>)?\s*<\/\1c>/g;

const SLICE = 64 * 1024;

/** The cell that was read last, and how far those with content reach. */
interface Cursor {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

/** Empties `files`: a large workbook leaves no room for two copies of itself. */
export async function readWorkbook(files: Map<string, Uint8Array>): Promise<Sheet[]> {
  const archive = mendedArchive(files);
  files.clear();
  try {
    const sheets = await readXlsxFile(archive.buffer as ArrayBuffer);
    return sheets.map(({ sheet, data }) => ({
      name: tidy(sheet),
      rows: toRows(data.map((cells) => cells.map(toCell))),
      rowWord: "Row",
    }));
  } catch {
    throw new InputError(DAMAGED);
  }
}

function mendedArchive(files: ReadonlyMap<string, Uint8Array>): Uint8Array {
  const total = { sheets: 0, rows: 0, cells: 0 };
  const parts = [...files].map(([path, bytes]): [string, Uint8Array] => {
    const xml = strFromU8(bytes);
    if (!/<(?:\w{1,20}:)?sheetData\b/.test(xml)) return [path, bytes];
    const cursor = { row: 0, column: 0, rows: 0, columns: 0 };
    const pieces = slices(xml).map((slice) => {
      const mended = withAddresses(showFaults(slice), cursor);
      checkCount(cursor.columns, "columns");
      checkCount(total.rows + cursor.rows, "rows");
      checkCount(total.cells + cursor.rows * cursor.columns, "cells");
      return strToU8(mended);
    });
    total.rows += cursor.rows;
    total.cells += cursor.rows * cursor.columns;
    checkCount(++total.sheets, "sheets");
    return [path, concat(pieces)];
  });
  // Stored without compression, so that the library unpacks it without starting a worker.
  return zipSync(Object.fromEntries(parts), { level: 0 });
}

/** Turns errors, and formulas saved without a result, into text. */
function showFaults(xml: string): string {
  return xml
    .replace(ERROR_TYPE, '$1"str"')
    .replace(UNCALCULATED, (cell, prefix: string, attributes: string) => {
      // A formula whose result is empty text has been calculated.
      if (/\bt=["']str["']/.test(attributes)) return cell;
      const others = attributes.replace(/\bt=["']\w*["']/, "");
      return `<${prefix}c ${others} t="str"><${prefix}v>a formula with no saved result</${prefix}v></${prefix}c>`;
    });
}

/** A sheet in pieces that end between cells, so that mending it takes little memory. */
function slices(xml: string): string[] {
  const start = /<(?:\w{1,20}:)?(?:row|c)[\s>/]/g;
  const pieces: string[] = [];
  for (let from = 0; from < xml.length;) {
    start.lastIndex = from + SLICE;
    const to = start.exec(xml)?.index ?? xml.length;
    pieces.push(xml.slice(from, to));
    from = to;
  }
  return pieces;
}

/** Gives each cell its address and drops those that hold only formatting, while `at` follows along. */
function withAddresses(xml: string, at: Cursor): string {
  const mended = xml.replace(ROW_OR_CELL, (tag, name: string, attributes: string) => {
    const [address, letters = "", digits = ""] = /\br=["']([^"'\d]*)([^"']*)["']/.exec(attributes) ?? [];
    if (!/^[A-Z]{0,3}\d*$/.test(letters + digits)) throw new InputError(DAMAGED);
    const empty = attributes.endsWith("/");
    if (name === "row") {
      [at.row, at.column] = [digits === "" ? at.row + 1 : Number(digits), 0];
      // The library takes a row's number from its cells.
      return empty ? "" : `${tag.slice(0, tag.indexOf("row"))}row>`;
    }
    [at.row, at.column] = address ? [Number(digits), columnNumber(letters)] : [at.row, at.column + 1];
    if (empty) return "";
    [at.rows, at.columns] = [Math.max(at.rows, at.row), Math.max(at.columns, at.column)];
    return address ? tag : `${tag.slice(0, -1)} r="${columnLetters(at.column)}${at.row}">`;
  });
  return mended.replace(EMPTY_ROW, "");
}

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

function columnLetters(column: number): string {
  return column === 0
    ? ""
    : columnLetters(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));
}

function toCell(value: unknown): Cell {
  if (typeof value === "number") return value;
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? "an invalid date";
  return tidy(String(value ?? ""));
}
