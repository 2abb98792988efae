// A worker that stays, so that the frontier and the ideals are found once for all the reader's wishes.
import { useLayoutEffect, useState } from "preact/hooks";
import type { SteeringReply, ChangedReport, SteeringRequest, Setback } from "../messages.ts";
import { startWorker } from "../start-worker.ts";

/** How long a newer question waits for one that no longer matters, before the worker is replaced. */
const PATIENCE_MS = 2000;

interface Asker {
  /** Answers that are known already come at once. Of the questions that wait, only the last is asked. */
  readonly ask: (question: SteeringRequest) => void;
  readonly answerTo: (question: SteeringRequest) => SteeringReply | Setback | undefined;
  readonly retry: (question: SteeringRequest) => void;
  readonly close: () => void;
}

function asker(table: ChangedReport, onAnswer: () => void): Asker {
  const answers = new Map<string, SteeringReply | Setback>();
  const keyOf = (question: SteeringRequest): string => JSON.stringify(question);
  let worker: Worker | undefined;
  let [running, wanted]: (SteeringRequest | undefined)[] = [];
  // Until its first answer a worker is laying the ground, which a new one would only begin again.
  let isReady = false;
  let impatience: ReturnType<typeof setTimeout> | undefined;

  const close = (): void => {
    clearTimeout(impatience);
    worker?.terminate();
    [worker, running, isReady] = [undefined, undefined, false];
  };
  const receive = (reply: SteeringReply | Setback): void => {
    clearTimeout(impatience);
    if (running) answers.set(keyOf(running), reply);
    [running, isReady] = [undefined, true];
    if (reply.kind === "failed") close();
    if (wanted) ask(wanted);
    onAnswer();
  };
  const ask = (question: SteeringRequest): void => {
    wanted = question;
    clearTimeout(impatience);
    if (answers.has(keyOf(question))) return;
    if (running) {
      if (isReady && keyOf(running) !== keyOf(question)) impatience = setTimeout(restart, PATIENCE_MS);
      return;
    }
    if (!worker) {
      worker = startWorker<SteeringReply>(receive);
      worker.postMessage({ kind: "open", ...table });
    }
    running = question;
    worker.postMessage(question);
  };
  const restart = (): void => {
    close();
    if (wanted) ask(wanted);
  };
  const retry = (question: SteeringRequest): void => {
    answers.delete(keyOf(question));
    ask(question);
    onAnswer();
  };
  return { ask, answerTo: (question) => answers.get(keyOf(question)), retry, close };
}

/**
 * One worker's answers, asked for in order. The table is that of the first call, and nothing starts until
 * there is a question.
 */
export function useAnswers(
  table: ChangedReport,
  questions: readonly SteeringRequest[],
): readonly [answers: (SteeringReply | Setback | undefined)[], retry: () => void] {
  const [, setAnswered] = useState(0);
  const [{ ask, answerTo, retry, close }] = useState(() => asker(table, () => setAnswered((n) => n + 1)));
  const answers = questions.map(answerTo);
  const next = questions[answers.indexOf(undefined)] ?? questions[0];
  useLayoutEffect(() => close, []);
  useLayoutEffect(() => next && ask(next), [JSON.stringify(next)]);
  return [answers, () => questions.filter((_, k) => answers[k]?.kind === "failed").forEach(retry)];
}
