// What a method's file exports.
import type { Amounts, Triple } from "../../common/medals.ts";
import type { RunOptions } from "../../dea/weights/program.ts";
import type { Context } from "./context.ts";

/** All lists but `groups` run parallel to the context's entrants. `Comparison` says what the optional ones mean. */
export interface MethodResult {
  readonly scores: readonly number[];
  /** What each NOC is ranked by, lexicographically, if not by its score. */
  readonly sortKeys?: readonly (readonly number[])[];
  readonly targets?: readonly Amounts[];
  readonly overshoot?: Triple;
  readonly stages?: readonly (readonly [team: number, medals: number])[];
  readonly frontiers?: readonly (readonly [best: number, worst: number])[];
  readonly dominators?: readonly (readonly string[])[];
  readonly groups?: readonly (readonly string[])[];
  /** What a reader must know about this table's scores. It follows the description. */
  readonly note?: string;
}

export interface Method {
  readonly name: string;
  readonly description: string;
  readonly lowerIsBetter?: boolean;
  /** Throws a CannotScore if the table does not allow it. */
  readonly score: (context: Context, run: RunOptions) => MethodResult | Promise<MethodResult>;
}

/** The message is the reason that the report gives for leaving the method out. */
export class CannotScore extends Error {}

export const UNSOLVED = "The solver found no answer that passed the check of accuracy.";
