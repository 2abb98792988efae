// The page's side of a worker that makes one whole report.
import { useEffect, useRef, useState } from "preact/hooks";
import type { Inspected, Setback, SolvedReply, ReportTask, Working } from "./messages.ts";
import { startWorker } from "./start-worker.ts";

export type WorkerState = Working | SolvedReply | Setback | { readonly kind: "idle" | "cancelled" };

export interface ReportWorker {
  readonly state: WorkerState;
  /** Replaces any task that is running. */
  readonly start: (task: ReportTask) => void;
  /** Ends any task that is running, and shows this state instead. */
  readonly stop: (state: WorkerState) => void;
}

export function useReportWorker(onInspected?: (reply: Inspected) => void): ReportWorker {
  const [state, setState] = useState<WorkerState>({ kind: "idle" });
  const running = useRef<Worker | undefined>(undefined);
  useEffect(() => () => running.current?.terminate(), []);

  // The engine cannot be interrupted, so its worker is ended.
  const stop = (next: WorkerState): void => {
    running.current?.terminate();
    running.current = undefined;
    setState(next);
  };

  const start = (task: ReportTask): void => {
    stop({ kind: "working", step: "Fetching the solver", done: 0 });
    const worker = startWorker<Working | Inspected | SolvedReply>((reply) => {
      if (running.current !== worker) return;
      if (reply.kind === "inspected") onInspected?.(reply);
      else (reply.kind === "working" ? setState : stop)(reply);
    });
    running.current = worker;
    worker.postMessage(task);
  };

  return { state, start, stop };
}
