// What the solver is doing or has done: progress, a refusal, or the unpublished report.
import { zipSync } from "fflate";
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { EmbeddedReport } from "./embedded-report.tsx";
import type { SolvedReply } from "./messages.ts";
import { Problems, Stopped } from "./problems.tsx";
import { save } from "./save.ts";
import type { ReportWorker } from "./use-report-worker.ts";

interface Props {
  readonly solver: ReportWorker;
  /** Leaves the focus and the scrolling alone, for a result that follows while the reader works on. */
  readonly quiet?: boolean;
  readonly onSteer: (noc: string) => void;
  /** Goes between the notice and the report. */
  readonly children?: ComponentChildren;
}

export function Outcome({ solver: { state, stop }, ...shown }: Props): VNode {
  const top = useRef<HTMLDivElement>(null);
  // On a phone the form fills the screen, and what happens beneath it would go unseen.
  useEffect(() => {
    if (!shown.quiet && ["working", "refused", "failed"].includes(state.kind))
      top.current?.scrollIntoView({ block: "nearest" });
  }, [state.kind]);
  return (
    <>
      <div class="progress" ref={top}>
        {state.kind === "working" && (
          <>
            <progress value={state.done} aria-label="Progress" />
            <button type="button" onClick={() => stop({ kind: "cancelled" })}>
              Cancel
            </button>
          </>
        )}
        <span role="status" class="muted">
          {state.kind === "working" && `${state.step}…`}
          {state.kind === "cancelled" && "Cancelled."}
        </span>
      </div>
      {state.kind === "refused" && (
        <Problems title="This cannot be solved as it is" problems={state.problems} />
      )}
      {state.kind === "failed" && <Stopped message={state.message} />}
      {state.kind === "solved" && <Result solved={state} {...shown} />}
    </>
  );
}

function Result({
  solved,
  quiet,
  onSteer,
  children,
}: { readonly solved: SolvedReply } & Omit<Props, "solver">): VNode {
  const notice = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (quiet) return;
    notice.current?.focus({ preventScroll: true });
    notice.current?.scrollIntoView();
  }, [solved]);
  const download = (): void => {
    const folder = Object.fromEntries(solved.files.map(({ name, body }) => [name, body]));
    save({
      name: `unpublished-${solved.report.fingerprint}.zip`,
      contentType: "application/zip",
      body: zipSync(folder),
    });
  };
  return (
    <div class="result">
      <div class="callout unpublished" ref={notice} tabIndex={-1}>
        <div>
          <h2>Unpublished result</h2>
          <p>It was worked out in this browser. Nothing was uploaded, and nothing is kept when you leave.</p>
        </div>
        <button type="button" onClick={download}>
          Download everything (zip)
        </button>
      </div>
      {children}
      <EmbeddedReport solved={solved} onSteer={onSteer} />
    </div>
  );
}
