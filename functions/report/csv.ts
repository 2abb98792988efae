import Papa from "papaparse";

export type CsvCell = string | number | boolean | null;

/** Text that a spreadsheet would run gets a leading apostrophe, which intake takes off again. */
const FORMULA = /^'*[=+\-@\t\r]/;

/** With a byte-order mark, which Excel needs to read UTF-8, and booleans that Excel, R and pandas all know. */
export function toCsv(rows: readonly (readonly CsvCell[])[]): string {
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === "boolean" ? String(cell).toUpperCase() : cell)),
  );
  return `\uFEFF${Papa.unparse(cells, { escapeFormulae: FORMULA, newline: "\r\n" })}\r\n`;
}
