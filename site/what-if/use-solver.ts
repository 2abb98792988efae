// The page's side of a worker that makes one whole report.
import { useEffect, useRef, useState } from "preact/hooks";
import type { Inspected, Setback, Solved, Task, Working } from "./messages.ts";
import { startWorker } from "./start-worker.ts";

export type SolverState = Working | Solved | Setback | { readonly kind: "idle" | "cancelled" };

export interface Solver {
  readonly state: SolverState;
  /** Replaces any task that is running. */
  readonly start: (task: Task) => void;
  /** Ends any task that is running, and shows this state instead. */
  readonly stop: (state: SolverState) => void;
}

export function useSolver(onInspected?: (reply: Inspected) => void): Solver {
  const [state, setState] = useState<SolverState>({ kind: "idle" });
  const running = useRef<Worker | undefined>(undefined);
  useEffect(() => () => running.current?.terminate(), []);

  // The engine cannot be interrupted, so its worker is ended.
  const stop = (next: SolverState): void => {
    running.current?.terminate();
    running.current = undefined;
    setState(next);
  };

  const start = (task: Task): void => {
    stop({ kind: "working", step: "Fetching the solver", done: 0 });
    const worker = startWorker<Working | Inspected | Solved>((reply) => {
      if (running.current !== worker) return;
      if (reply.kind === "inspected") onInspected?.(reply);
      else (reply.kind === "working" ? setState : stop)(reply);
    });
    running.current = worker;
    worker.postMessage(task);
  };

  return { state, start, stop };
}
