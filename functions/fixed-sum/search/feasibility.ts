// Whether any allocation lies within given regions, for a run of similar questions.
import type { Region } from "../geometry/region.ts";
import type { Allocation } from "../geometry/vector.ts";
import { price, relax } from "./relaxation.ts";
import { repair, roundCombinations } from "./repair.ts";
import { childOf, isValid, rootNode, search } from "./search.ts";
import type { SearchContext, Objective, Node, Prices } from "./types.ts";

/** Every allocation costs 0, so any bound above 0 proves that there is none. */
export const FEASIBILITY: Objective = { change: 0, step: 1, priceScale: 1 };

/**
 * The finder returns an allocation, or null if there is none. Prices that ruled out one question often rule
 * out the next, and the triples of one answer often serve the next, so it remembers both.
 */
export function allocationFinder(context: SearchContext): (regions: readonly Region[]) => Allocation | null {
  // What is usually short is gold.
  let refuting: Prices = { medal: [-1, 0, 0], budget: 0 };
  let columns: Node["columns"] = [];
  const repaired = (regions: readonly Region[], start: Allocation): Allocation | null => {
    const found = repair(context, FEASIBILITY, regions, start);
    return found && isValid(context, found) ? found : null;
  };
  return (regions) => {
    const priced = price(context, FEASIBILITY, rootNode(regions), refuting, []);
    if (!priced || priced.bound > 0) return null;
    const quick = repaired(regions, priced.best);
    if (quick) return quick;

    const root = { ...rootNode(regions), columns: priced.best.map((t, r) => [t, ...(columns[r] ?? [])]) };
    const relaxed = relax(context, FEASIBILITY, root, 0);
    if (!relaxed || relaxed.bound > 0) {
      refuting = relaxed?.prices ?? refuting;
      if (relaxed) context.onRefuted?.(refuting);
      return null;
    }
    const node = childOf(FEASIBILITY, root, relaxed, regions);
    columns = node.columns;
    return (
      (relaxed.combinations && repaired(regions, roundCombinations(relaxed.combinations, regions))) ??
      search({ ...context, nearMiss: refuting }, FEASIBILITY, [node], 0)
    );
  };
}
