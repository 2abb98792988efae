// A supply for each input: from the user's file, the table's own column, or the bundle.
import type { InputColumn } from "../columns/input-columns.ts";
import type { Plan } from "../columns/plan.ts";
import { isIndicator } from "../../common/input-names.ts";
import type { Notes } from "../notes.ts";
import type { Entry } from "../rows/entry.ts";
import type { Sheet } from "../sheet.ts";
import { quote } from "../../common/text.ts";
import { fromTable, timesPopulation } from "./from-table.ts";
import type { Supplies, Supply } from "./supply.ts";

export async function findSupplies(
  sheet: Sheet,
  entries: readonly Entry[],
  plan: Plan,
  notes: Notes,
): Promise<Supplies> {
  const fromColumn = (column: InputColumn): Supply =>
    fromTable(sheet, entries, [...plan.columns.values()], column, notes);
  const supplyOf = async (input: string): Promise<Supply> => {
    const column = plan.columns.get(input);
    if (isIndicator(input) && plan.files[input])
      return (await import("./from-file.ts")).fromFile(plan.files[input], input, plan.year, notes);
    if (!column) return (await import("./from-bundle.ts")).fromBundle(sheet, input, plan);
    if (column.sourceAt === undefined) return fromColumn(column);
    const { withStatedSources } = await import("./stated-sources.ts");
    return withStatedSources(fromColumn(column), input, column, entries);
  };
  const supplies = new Map<string, Supply>();
  for (const input of plan.inputs) supplies.set(input, await supplyOf(input));

  const [column, gdp] = [plan.columns.get("gdp"), supplies.get("gdp")];
  if (!column?.times || !gdp) return supplies;
  notes.warnings.add(`GDP was worked out as ${quote(column.text)} times population.`);
  return supplies.set("gdp", timesPopulation(gdp, supplies.get("population") ?? fromColumn(column.times)));
}
