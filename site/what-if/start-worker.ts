import { sitePath } from "../shared/base.ts";
import type { Reply, Setback } from "./messages.ts";

/** Nothing of the solver is fetched before this. `T` are the replies that its requests can get. */
export function startWorker<T extends Reply>(receive: (reply: T | Setback) => void): Worker {
  const worker = new Worker(sitePath("/assets/worker.js"), { type: "module" });
  worker.onmessage = ({ data }: MessageEvent<T>) => receive(data);
  worker.onerror = (event) =>
    receive({ kind: "failed", message: event.message || "The solver could not be fetched." });
  return worker;
}
