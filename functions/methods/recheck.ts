// What `verify` can do for the further methods without a solver. It never loads HiGHS.
import type { Comparison } from "../common/comparison.ts";
import { listed } from "../common/words.ts";
import { dominance } from "./dominance.ts";
import { FURTHER_METHODS } from "./thorough.ts";
import { comparisonOf, ranksOf, type Result } from "./terms/comparison.ts";
import { type Contest, entryOf } from "./terms/entrants.ts";
import type { Method } from "./terms/method.ts";

export interface Rechecked {
  /** The further methods among those claimed, with `dominance` and every rank worked out again. */
  readonly comparisons: readonly Result[];
  /** Scores that are missing, or do not follow from their two factors. */
  readonly problems: readonly string[];
  /** Sentences for the verdict. */
  readonly proved: readonly string[];
  readonly trusted: readonly string[];
}

/** A score and its factors are each rounded to nine digits. */
const ROUNDING = 2e-8;

/** `claimed` is all of a report's comparisons. Those that are not further methods are passed over. */
export function recheckFurther(
  contest: Contest,
  claimed: readonly Omit<Comparison, "spearman">[],
): Rechecked {
  const entry = entryOf(contest);
  const codes = entry.entrants.map(({ unit }) => unit.noc);
  const present = FURTHER_METHODS.flatMap((method) => {
    const claim = claimed.find(({ id }) => id === method.id);
    return claim ? [{ method, claim }] : [];
  });
  const problems = present.flatMap(({ claim }) => codes.flatMap((noc) => faultOf(claim, noc) ?? []));
  if (problems.length > 0) return { comparisons: [], problems, proved: [], trusted: [] };
  const taken = present.flatMap(({ method }) => (method === dominance ? [] : [method.id]));
  return {
    comparisons: present.map(({ method, claim }) =>
      method === dominance
        ? comparisonOf(dominance, entry, dominance.outcome(entry, {}))
        : rankedAgain(method, claim, codes),
    ),
    problems,
    proved: [
      ...(taken.length < present.length
        ? ["The layers of dominance come out the same when worked out again."]
        : []),
      ...(taken.length > 0 ? ["Each further method's ranks and correlation follow from its scores."] : []),
    ],
    trusted: taken.length > 0 ? [`The scores of ${listed(taken)}, which take a solver to work out.`] : [],
  };
}

function faultOf({ id, scores, stages, frontiers }: Result, noc: string): string | undefined {
  if (![scores, stages, frontiers].every((byNoc) => !byNoc || Object.hasOwn(byNoc, noc)))
    return `${noc}: ${id} has no score for it.`;
  const { score } = scores[noc];
  const product = ([first, second]: readonly [number, number]): number => first * second;
  const due = stages ? product(stages[noc]) : frontiers ? Math.sqrt(product(frontiers[noc])) : score;
  return Math.abs(score - due) <= ROUNDING * Math.abs(due)
    ? undefined
    : `${noc}: its score under ${id} does not follow from its two factors.`;
}

function rankedAgain(method: Method, claim: Result, codes: readonly string[]): Result {
  const { id, name, after } = method;
  const { stages, frontiers } = claim;
  // A note on this table's scores may follow it.
  const { description } = claim.description.startsWith(method.description) ? claim : method;
  const scores = codes.map((noc) => claim.scores[noc].score);
  const ranks = ranksOf(method, scores);
  return {
    id,
    name,
    description,
    after,
    scores: Object.fromEntries(codes.map((noc, r) => [noc, { score: scores[r], rank: ranks[r] }])),
    ...(stages && { stages }),
    ...(frontiers && { frontiers }),
  };
}
