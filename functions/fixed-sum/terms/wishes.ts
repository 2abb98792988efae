// Whether any allocation meets an analyst's bounds.
import { contains, restrictAll } from "../geometry/region.ts";
import type { Allocation } from "../geometry/vector.ts";
import { allocationFinder } from "../search/feasibility.ts";
import { boundThreshold } from "../search/threshold.ts";
import type { Problem } from "./problem.ts";

export class UnmetWishesError extends Error {
  override readonly name = "UnmetWishesError";

  constructor() {
    super("No allocation of the medals meets the wishes.");
  }
}

/** An allocation within the bounds that obeys [6] and [7], or need not; null if there is none. */
export function anyAllocation(problem: Problem, withoutOrder = false): Allocation | null {
  const { solver, medals, attainable, bounds, order } = problem;
  const boxed = restrictAll(attainable, (r) => bounds[r]);
  if (!boxed) return null;
  // The medals as won are an allocation, and obey [6] and [7].
  if (medals.every((won, r) => contains(boxed[r], won))) return medals;
  if (withoutOrder) return allocationFinder({ solver, medals })(boxed);
  const regions = boundThreshold(order, boxed);
  return regions && allocationFinder(problem)(regions);
}
