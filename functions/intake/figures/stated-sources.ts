// A report's inputs.csv says where each figure came from. A claim to a bundled source is checked, so that an
// edited figure is never credited to it.
import { shorten } from "../../common/words.ts";
import { distinct } from "../../common/collections.ts";
import type { InputColumn } from "../columns/input-columns.ts";
import { isBundledSource } from "../../common/figure.ts";
import { BUNDLED_INPUTS } from "../../common/input-names.ts";
import { LIMITS } from "../../common/limits.ts";
import type { Entry } from "../rows/entry.ts";
import { textAt } from "../sheet.ts";
import { claimedLookup } from "./from-bundle.ts";
import type { Supply } from "./supply.ts";

export async function withStatedSources(
  supply: Supply,
  input: string,
  { sourceAt = -1, yearAt = -1 }: InputColumn,
  entries: readonly Entry[],
): Promise<Supply> {
  const yearOf = ({ lines: [{ row }] }: Entry): number | undefined =>
    /^\d{4}$/.test(textAt(row, yearAt)) ? Number(textAt(row, yearAt)) : undefined;
  const years = BUNDLED_INPUTS.includes(input) ? distinct(entries.flatMap((one) => yearOf(one) ?? [])) : [];
  const lookups = await Promise.all(years.map((year) => claimedLookup(input, year)));
  return {
    ...supply,
    figureOf: (entry) => {
      const figure = supply.figureOf(entry);
      if (!figure) return undefined;
      const source = shorten(textAt(entry.lines[0].row, sourceAt), LIMITS.text) || figure.source;
      const year = yearOf(entry) ?? figure.year;
      if (!isBundledSource(source)) return { ...figure, source, year };
      const bundled = lookups[years.indexOf(year ?? NaN)]?.(entry.who.code);
      const matches = bundled?.value === figure.value && bundled.source === source && bundled.year === year;
      return matches ? bundled : figure;
    },
  };
}
