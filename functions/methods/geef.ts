// Our reading of Yang et al. (2015): one plane for all, f = v·x + v₀ ≥ 0 with u, v ≥ 0, that needs the least
// Σ |u·C − f|, where Σ u·C = Σ f = 1. The score is u·C / f. Ties between planes go by core/weights/ties.ts.
import { withPreciseSolver } from "../dea/weights/program.ts";
import type { Entry } from "./terms/entrants.ts";
import { type Method, named } from "./terms/method.ts";
import { type Fit, fitPlane } from "./terms/plane.ts";

export const geef: Method = {
  id: "geef",
  name: "Equilibrium frontier",
  after: "Yang et al. 2015",
  description:
    "Weighted medals over what one common frontier expects, when that frontier shares out all medals with the least change. Above 1 is more than expected.",
  async outcome(entry, run) {
    const fit = await withPreciseSolver(run, (solver) => fitPlane(entry.entrants, solver));
    return { scores: fit.scores, note: unboundedNote(entry, [fit]) };
  },
};

export function unboundedNote({ entrants }: Entry, fits: readonly Fit[]): string | undefined {
  const beyond = entrants.filter((_, r) => fits.some(({ unbounded }) => unbounded.includes(r)));
  if (beyond.length === 0) return undefined;
  return `The frontier expects nothing of ${named(beyond)}, so the ratio has no bound there. The least that it expects of any other stands in, which makes such a score only a lower limit.`;
}
