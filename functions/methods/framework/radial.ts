// From the results of fair-podium/dea's models to a score for each NOC.
import { radial, type RadialOptions } from "../../dea/radial.ts";
import type { Scored } from "../../dea/results.ts";
import type { Unit } from "../../dea/units.ts";
import { isZero } from "../../dea/weights/rows.ts";
import { type Contest, named } from "./context.ts";
import { CannotScore, UNSOLVED } from "./method.ts";

/** Every NOC's score. One that made nothing has no ratio to improve, and scores 0. */
export function scoresOf(
  { entrants }: Contest,
  units: readonly Unit[],
  results: readonly Scored[],
): number[] {
  const lacking = results.flatMap(({ score }, r) => (score === null && !isZero(units[r].outputs) ? [r] : []));
  if (lacking.length === 0) return results.map(({ score }) => score ?? 0);
  if (lacking.some((r) => results[r].status === "unsolved")) throw new CannotScore(UNSOLVED);
  throw new CannotScore(`Its model has no finite score for ${named(lacking.map((r) => entrants[r]))}.`);
}

/** Output-oriented and with variable returns, unless `options` says otherwise. */
export async function radialScores(
  contest: Contest,
  units: readonly Unit[],
  options: RadialOptions,
): Promise<number[]> {
  const results = await radial(units, { orientation: "output", returns: "variable", ...options });
  return scoresOf(contest, units, results);
}
