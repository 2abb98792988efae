// A method's outcome, as it stands in a report.
import type { Compared } from "../../common/comparison.ts";
import { ranksBy } from "../../common/ranking.ts";
import type { Entry } from "./entrants.ts";
import type { Method, Outcome } from "./method.ts";

export type Result = Compared["comparisons"][number];

/** Nine digits are within the core's accuracy, so scores that are equal in theory share a rank. */
const rounded = (value: number): number => Number(value.toPrecision(9));
const pair = ([first, second]: readonly [number, number]): [number, number] => [
  rounded(first),
  rounded(second),
];

export const ranksOf = ({ lowerIsBetter }: Method, scores: readonly number[]): number[] =>
  ranksBy(scores, (a, b) => (lowerIsBetter ? a - b : b - a));

export function comparisonOf(method: Method, { entrants }: Entry, outcome: Outcome): Result {
  const { id, name, description, after } = method;
  const { stages, frontiers, dominators, note } = outcome;
  const byNoc = <T>(values: readonly T[]): Record<string, T> =>
    Object.fromEntries(entrants.map(({ unit }, r) => [unit.noc, values[r]]));
  const scores = outcome.scores.map(rounded);
  const ranks = ranksOf(method, scores);
  return {
    id,
    name,
    description: note ? `${description} ${note}` : description,
    after,
    scores: byNoc(scores.map((score, r) => ({ score, rank: ranks[r] }))),
    ...(stages && { stages: byNoc(stages.map(pair)) }),
    ...(frontiers && { frontiers: byNoc(frontiers.map(pair)) }),
    ...(dominators && { dominators: byNoc(dominators) }),
  };
}
