// The shape that every further method shares, and the way from the core's results to a NOC's score.
import type { Comparison } from "../../common/comparison.ts";
import { listed } from "../../common/words.ts";
import { radial, type RadialOptions } from "../../dea/radial.ts";
import type { Scored } from "../../dea/results.ts";
import type { Unit } from "../../dea/units.ts";
import type { RunOptions } from "../../dea/weights/program.ts";
import { isZero } from "../../dea/weights/rows.ts";
import type { Entrant, Entry } from "./entrants.ts";

/** The lists run parallel to the entrants. */
export interface Outcome {
  readonly scores: readonly number[];
  readonly stages?: readonly (readonly [team: number, medals: number])[];
  readonly frontiers?: readonly (readonly [best: number, worst: number])[];
  readonly dominators?: readonly (readonly string[])[];
  /** What a reader must know about this table's scores. It follows the description. */
  readonly note?: string;
}

export interface Method extends Required<Pick<Comparison, "id" | "name" | "description" | "after">> {
  readonly lowerIsBetter?: boolean;
  /** Throws a CannotScore if the table does not allow it. */
  readonly outcome: (entry: Entry, run: RunOptions) => Outcome | Promise<Outcome>;
}

/** The message is the reason that the report gives for leaving the method out. */
export class CannotScore extends Error {}

export const UNSOLVED = "The solver found no answer that passed the check of accuracy.";

export const named = (entrants: readonly Entrant[]): string =>
  listed(
    entrants.map(({ unit }) => unit.name),
    4,
  );

/** Every NOC's score. One that made nothing has no ratio to improve, and scores 0. */
export function scoresOf({ entrants }: Entry, units: readonly Unit[], results: readonly Scored[]): number[] {
  const lacking = results.flatMap(({ score }, r) => (score === null && !isZero(units[r].outputs) ? [r] : []));
  if (lacking.length === 0) return results.map(({ score }) => score ?? 0);
  if (lacking.some((r) => results[r].status === "unsolved")) throw new CannotScore(UNSOLVED);
  throw new CannotScore(`Its model has no finite score for ${named(lacking.map((r) => entrants[r]))}.`);
}

/** Output-oriented and with variable returns, unless `options` says otherwise. */
export async function radialScores(
  entry: Entry,
  units: readonly Unit[],
  options: RadialOptions,
): Promise<number[]> {
  const results = await radial(units, { orientation: "output", returns: "variable", ...options });
  return scoresOf(entry, units, results);
}

/** With constant returns, medals that were won from nothing could be multiplied without end. */
export function needInputsBehindMedals({ entrants }: Entry): void {
  const free = entrants.filter(({ inputs, outputs }) => isZero(inputs) && !isZero(outputs));
  if (free.length > 0)
    throw new CannotScore(`It divides medals by inputs, and every input is 0 for ${named(free)}.`);
}
