// The report as the tables of its CSVs and its workbook.
import { DEFAULT_INPUTS, inputNames } from "../common/inputs.ts";
import type { Report } from "../common/report.ts";
import type { Unit } from "../common/table.ts";
import { toCsv } from "./csv.ts";
import { comparisons, conventional, sensitivity } from "./tables/alternatives.ts";
import { inputs } from "./tables/inputs.ts";
import type { DataTable } from "./tables/table.ts";
import { targets } from "./tables/targets.ts";

export type { DataTable };

export function dataTables(report: Report): DataTable[] {
  const tables = [
    targets(report),
    inputs(report.nocs, inputNames(report.settings)),
    conventional(report),
    ...(report.comparisons ? [comparisons(report.nocs, report.comparisons)] : []),
    ...(report.sensitivity ? [sensitivity(report.nocs, report.sensitivity)] : []),
  ];
  return report.outlook ? tables.map(asForecast) : tables;
}

/** Each of an outlook's tables says so in a last column, by which intake knows it again. */
function asForecast(table: DataTable): DataTable {
  const column = { name: "forecast", meaning: "The medals are a forecast, not results" };
  return { ...table, columns: [...table.columns, column], rows: table.rows.map((row) => [...row, true]) };
}

export function tableCsv({ columns, rows }: DataTable): string {
  return toCsv([columns.map(({ name }) => name), ...rows]);
}

/** A medal table that reads back to these units. */
export function inputsCsv(units: readonly Unit[], outlook = false): string {
  const table = inputs(units, units[0]?.inputs ? Object.keys(units[0].inputs) : DEFAULT_INPUTS);
  return tableCsv(outlook ? asForecast(table) : table);
}
