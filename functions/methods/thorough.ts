// The further methods of a thorough report. docs/comparisons.md defines them.
import type { Compared, LeftOut } from "../common/comparison.ts";
import { OutOfTimeError, SolverError } from "../common/errors.ts";
import type { Control } from "../common/options.ts";
import { athletesInput } from "./athletes-input.ts";
import { ccr } from "./ccr.ts";
import { commonWeights } from "./common-weights.ts";
import { crossAggressive } from "./cross-aggressive.ts";
import { crossGame } from "./cross-game.ts";
import { dominance } from "./dominance.ts";
import { geefTwoStage } from "./geef-two-stage.ts";
import { geef } from "./geef.ts";
import { interval } from "./interval.ts";
import { summerWinter } from "./summer-winter.ts";
import { comparisonOf, type Result } from "./terms/comparison.ts";
import { type Contest, type Entry, entryOf } from "./terms/entrants.ts";
import { CannotScore, type Method } from "./terms/method.ts";
import { twoStage } from "./two-stage.ts";

export const FURTHER_METHODS: readonly Method[] = [
  geef,
  geefTwoStage,
  twoStage,
  athletesInput,
  summerWinter,
  ccr,
  crossAggressive,
  crossGame,
  commonWeights,
  interval,
  dominance,
];

/** These grow with the square of the number of NOCs. They run last, so that a deadline costs as few as possible. */
const SLOWEST: readonly Method[] = [dominance, crossAggressive, crossGame];

export interface Further extends Compared {
  /** Set if the deadline or a failure of the solver cost a method, so that another run may give more. */
  readonly cutShort?: "time" | "solver";
}

type Miss = LeftOut & { readonly cause?: Further["cutShort"] };

/** Neither the deadline nor the solver makes it throw: a method that they stop is in `leftOut`. */
export async function furtherMethods(contest: Contest, control: Control = {}): Promise<Further> {
  const entry = entryOf(contest);
  const done = new Map<Method, Result | Miss>();
  for (const method of FURTHER_METHODS.toSorted((a, b) => SLOWEST.indexOf(a) - SLOWEST.indexOf(b)))
    done.set(method, await attempt(method, entry, control));
  const results = FURTHER_METHODS.flatMap((method) => done.get(method) ?? []);
  const misses = results.filter((result) => "reason" in result);
  const cutShort = misses.find(({ cause }) => cause)?.cause;
  return {
    comparisons: results.filter((result) => "scores" in result),
    leftOut: misses.map(({ id, name, reason }) => ({ id, name, reason })),
    ...(cutShort && { cutShort }),
  };
}

async function attempt(method: Method, entry: Entry, { deadline, wasmUrl }: Control): Promise<Result | Miss> {
  const { id, name } = method;
  try {
    return comparisonOf(method, entry, await method.outcome(entry, { deadline, wasmUrl }));
  } catch (error) {
    if (error instanceof CannotScore) return { id, name, reason: error.message };
    if (error instanceof SolverError) return { id, name, reason: error.message, cause: "solver" };
    if (error instanceof OutOfTimeError)
      return { id, name, reason: "The time available ran out before it was finished.", cause: "time" };
    throw error;
  }
}
