import { afterEach, expect, test, vi } from "vitest";
import { withProgress } from "../../functions/cli/terminal.ts";
import { withSolver } from "../../functions/solver/solver.ts";

afterEach(() => {
  vi.restoreAllMocks();
});

/** What is written to stderr, one text for each time that the line is cleared. */
async function written(stream, work) {
  const texts = [];
  let now = 0;
  vi.spyOn(Date, "now").mockImplementation(() => now);
  vi.spyOn(process, "stderr", "get").mockReturnValue({ ...stream, write: (text) => texts.push(text) });
  await withProgress(
    async (show, onBusy) => work(show, onBusy, (seconds) => (now += 1000 * seconds)),
    "Try less.",
  );
  return texts.map((text) => text.replace("\r\u001b[K", "").replace(/^[█░]+ /, ""));
}

const longStep = (show, onBusy, wait) =>
  withSolver({ onBusy }, ({ checkTime }) => {
    show({ step: "Robustness", done: 0.5 });
    onBusy?.("draw 1 of 100");
    for (const seconds of [0.5, 2.6, 0.1, 1]) {
      wait(seconds);
      checkTime();
    }
  });

test("a long step counts its seconds in a terminal, and says once how to cut it short", async () => {
  expect(await written({ isTTY: true }, longStep)).toEqual([
    "Robustness…",
    "Robustness, draw 1 of 100…",
    "Ctrl+C stops. Try less.\n",
    "Robustness, draw 1 of 100… 3 s",
    "Robustness, draw 1 of 100… 4 s",
    "",
  ]);
});

test("the line fits a narrow terminal, and a pipe gets nothing", async () => {
  expect(await written({ isTTY: true, columns: 26 }, longStep)).toContain("Robu");
  expect(await written({ isTTY: false }, longStep)).toEqual([]);
});
