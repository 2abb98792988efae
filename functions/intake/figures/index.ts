// The source of each input: from the user's file, the table's own column, or the bundle.
import type { InputColumn } from "../columns/input-columns.ts";
import type { InputPlan } from "../columns/plan.ts";
import { isIndicator } from "../../common/input-names.ts";
import type { Notes } from "../notes.ts";
import type { Tally } from "../rows/tally.ts";
import type { Sheet } from "../sheet.ts";
import { quote } from "../../common/text.ts";
import { fromTable, timesPopulation } from "./from-table.ts";
import type { FigureSources, FigureSource } from "./source.ts";

export async function findFigureSources(
  sheet: Sheet,
  tallies: readonly Tally[],
  plan: InputPlan,
  notes: Notes,
): Promise<FigureSources> {
  const fromColumn = (column: InputColumn): FigureSource =>
    fromTable(sheet, tallies, [...plan.columns.values()], column, notes);
  const sourceFor = async (input: string): Promise<FigureSource> => {
    const column = plan.columns.get(input);
    if (isIndicator(input) && plan.files[input])
      return (await import("./from-file.ts")).fromFile(plan.files[input], input, plan.year, notes);
    if (!column) return (await import("./from-bundle.ts")).fromBundle(sheet, input, plan);
    if (column.sourceAt === undefined) return fromColumn(column);
    const { withStatedSources } = await import("./stated-sources.ts");
    return withStatedSources(fromColumn(column), input, column, tallies);
  };
  const sources = new Map<string, FigureSource>();
  for (const input of plan.inputs) sources.set(input, await sourceFor(input));

  const [column, gdp] = [plan.columns.get("gdp"), sources.get("gdp")];
  if (!column?.times || !gdp) return sources;
  notes.warnings.add(`GDP was worked out as ${quote(column.text)} times population.`);
  return sources.set("gdp", timesPopulation(gdp, sources.get("population") ?? fromColumn(column.times)));
}
