// Figures in the medal table's own columns.
import type { InputColumn } from "../columns/input-columns.ts";
import type { Notes } from "../notes.ts";
import { isBlank } from "../numbers.ts";
import { type Entry, type Line, placeOfLine } from "../rows/entry.ts";
import type { Cell, Sheet } from "../sheet.ts";
import { quote } from "../../common/text.ts";
import { type Amount, amountReader } from "./amounts.ts";
import type { Supply } from "./supply.ts";

export function fromTable(
  sheet: Sheet,
  entries: readonly Entry[],
  columns: readonly InputColumn[],
  column: InputColumn,
  notes: Notes,
): Supply {
  const lines = entries.flatMap((entry) => entry.lines);
  const cellOf = ({ row }: Line, { index, mayBeZero }: InputColumn = column): Cell => {
    const cell = row.cells[index] ?? "";
    return mayBeZero && typeof cell === "string" ? cell.replace(/(?<=\d) ?%$/, "") : cell;
  };
  const others = columns.filter((other) => other !== column);
  const read = amountReader(
    {
      what: column.text,
      cells: lines.map((line) => cellOf(line)),
      beside: others.flatMap((other) => lines.map((line) => cellOf(line, other))),
      separator: sheet.separator,
      mayBeZero: column.mayBeZero,
    },
    notes,
  );

  /** A unit with several rows may give its figure in any of them, or the same in each. */
  const amountOf = (entry: Entry): Amount => {
    const filled = entry.lines.filter((line) => !isBlank(cellOf(line)));
    let first: { readonly value: number } | undefined;
    for (const line of filled.length > 0 ? filled : entry.lines) {
      const amount = read(cellOf(line), column.power);
      const place = placeOfLine(sheet, line);
      if ("fault" in amount) return { fault: `${place}: ${amount.fault}` };
      first ??= amount;
      if (amount.value !== first.value) {
        return {
          fault: `${place}: ${column.text} is ${quote(cellOf(line))}, but ${quote(cellOf(filled[0]))} in row ${filled[0].row.number}. Give the same figure in each.`,
        };
      }
    }
    return first ?? { fault: `${entry.who.name} has no ${column.text}. Give it a row.` };
  };
  return {
    figureOf: (entry) => {
      const amount = amountOf(entry);
      return "value" in amount ? { value: amount.value, source: "table", year: column.year } : undefined;
    },
    lacking: (needed) => needed.map(amountOf).flatMap((amount) => ("fault" in amount ? [amount.fault] : [])),
  };
}

/** GDP from GDP per person. */
export function timesPopulation(perPerson: Supply, population: Supply): Supply {
  return {
    ...perPerson,
    figureOf: (entry) => {
      const [each, people] = [perPerson.figureOf(entry), population.figureOf(entry)];
      const value = (each?.value ?? NaN) * (people?.value ?? NaN);
      return each && value > 0 && Number.isFinite(value) ? { ...each, value } : undefined;
    },
  };
}
