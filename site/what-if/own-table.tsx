// A table of the reader's own: dropped, chosen or pasted.
import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { LIMITS, megabytes } from "../../functions/common/limits.ts";
import { Outcome } from "./outcome.tsx";
import { TableOptions, tableTask } from "./table-form.tsx";
import { useDrop } from "./use-drop.ts";
import { useSolver } from "./use-solver.ts";
import { Workbench } from "./workbench.tsx";

const EXAMPLE = "country,gold,silver,bronze\nNorway,16,8,13\nGermany,12,10,5\n…";

/** `named` is a bundled table to solve at once. */
export function OwnTable({ named = "" }: { readonly named?: string }): VNode {
  const solver = useSolver();
  const form = useRef<HTMLFormElement>(null);
  const [file, setFile] = useState<File>();
  const [text, setText] = useState(named);
  // The country that the reader went on to steer.
  const [steer, setSteer] = useState<string>();
  const { state } = solver;

  const solve = (table: File): void => {
    setSteer(undefined);
    solver.start(tableTask(table, new FormData(form.current ?? undefined)));
  };
  const take = (files?: FileList | null): void => {
    if (!files?.length) return;
    if (files.length > 1) return solver.stop({ kind: "refused", problems: ["Drop one file at a time."] });
    setFile(files[0]);
    setText("");
    solve(files[0]);
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    if (file || text.trim() !== "") solve(file ?? new File([text], "Pasted table.txt"));
    else
      solver.stop({
        kind: "refused",
        problems: ["There is no table yet. Drop or choose a file, or paste one."],
      });
  };
  useEffect(() => void (named && form.current?.requestSubmit()), []);
  const dragging = useDrop(take);

  return (
    <>
      <p>
        A row for each country, with its gold, silver and bronze. Population and GDP are looked up unless you
        give them. It is solved in your browser: nothing is uploaded.
      </p>
      <form ref={form} class="own-table" onSubmit={submit}>
        <div class="halves">
          <label class={dragging ? "drop-zone dragging" : "drop-zone"}>
            Drop a file here, or choose one
            <small>
              {file?.name ?? `CSV, Excel, ODS, JSON or a saved web page, up to ${megabytes(LIMITS.bytes)}`}
            </small>
            <input
              type="file"
              onChange={({ currentTarget }) => {
                take(currentTarget.files);
                // So that the same file, once mended, can be chosen again.
                currentTarget.value = "";
              }}
            />
          </label>
          <label>
            Or paste a table, or name a bundled one such as rome-1960
            <textarea
              rows={5}
              placeholder={EXAMPLE}
              spellcheck={false}
              value={text}
              onInput={({ currentTarget }) => {
                setText(currentTarget.value);
                setFile(undefined);
              }}
            />
          </label>
        </div>
        <TableOptions />
      </form>
      {state.kind === "solved" && steer !== undefined ? (
        <Workbench base={state.report} start={{ steer }} />
      ) : (
        <Outcome solver={solver} onSteer={setSteer}>
          {state.kind === "solved" && (
            <button type="button" class="go-on" onClick={() => setSteer(state.report.nocs[0].noc)}>
              Steer these targets, or change a figure
            </button>
          )}
        </Outcome>
      )}
    </>
  );
}
