// The other methods, grouped by the question that they ask.
import type { Comparison } from "../../functions/common/report.ts";
import { QUESTIONS as ASKED, registered } from "../../functions/methods/registry.ts";

export interface Question {
  /** Completes "the methods that ask …". */
  readonly asks: string;
}

/** For a method that this version does not know. */
const OTHER = "something else";

export const QUESTIONS: readonly Question[] = [...Object.values(ASKED), OTHER].map((asks) => ({ asks }));

function askedBy({ id }: Comparison): string {
  const question = registered(id)?.question;
  return question ? ASKED[question] : OTHER;
}

export interface MethodGroup {
  readonly question: Question;
  readonly methods: readonly Comparison[];
}

/** Only the questions that some method asks. */
export function byQuestion(comparisons: readonly Comparison[]): MethodGroup[] {
  return QUESTIONS.map((question) => ({
    question,
    methods: comparisons.filter((method) => askedBy(method) === question.asks),
  })).filter(({ methods }) => methods.length > 0);
}
