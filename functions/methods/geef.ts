// Our reading of Yang et al. (2015): one plane for all, f = v·x + v₀ ≥ 0 with u, v ≥ 0, that needs the least
// Σ |u·C − f|, where Σ u·C = Σ f = 1. The score is u·C / f. Ties between planes go by dea/weights/ties.ts.
import { withPreciseSolver } from "../dea/weights/program.ts";
import type { Contest } from "./framework/context.ts";
import { named } from "./framework/context.ts";
import type { Method } from "./framework/method.ts";
import { type PlaneFit, fitPlane } from "./framework/plane.ts";

export const method: Method = {
  name: "Equilibrium frontier",
  description:
    "Weighted medals over what one common frontier expects, when that frontier shares out all medals with the least change. Above 1 is more than expected.",
  async score(contest, run) {
    const fit = await withPreciseSolver(run, (solver) => fitPlane(contest.entrants, solver));
    return { scores: fit.scores, note: unboundedNote(contest, [fit]) };
  },
};

export function unboundedNote({ entrants }: Contest, fits: readonly PlaneFit[]): string | undefined {
  const beyond = entrants.filter((_, r) => fits.some(({ unbounded }) => unbounded.includes(r)));
  if (beyond.length === 0) return undefined;
  return `The frontier expects nothing of ${named(beyond)}, so the ratio has no bound there. The least that it expects of any other stands in, which makes such a score only a lower limit.`;
}
