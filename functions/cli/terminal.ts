// Writing to a terminal.
import type { Progress } from "../common/options.ts";
import { fixed } from "../common/words.ts";

/** Users' text stays text: no escape sequence or change of direction in a name reaches the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]|[\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

export const say = (text: string): void => void process.stdout.write(`${printable(text)}\n`);
export const warn = (text: string): void => void process.stderr.write(`${printable(text)}\n`);

const CLEAR_LINE = "\r\u001b[K";
const BAR = 20;

/** Runs some work with a progress line on stderr, if that is a terminal. */
export async function withProgress<T>(work: (show: (progress: Progress) => void) => Promise<T>): Promise<T> {
  if (!process.stderr.isTTY) return work(() => undefined);
  try {
    return await work(({ step, done }) => {
      const bar = "█".repeat(Math.round(BAR * done)).padEnd(BAR, "░");
      process.stderr.write(`${CLEAR_LINE}${bar} ${step}…`);
    });
  } finally {
    process.stderr.write(CLEAR_LINE);
  }
}

/** −ξ, so that more than the target is plus. It has three decimals, but only 0 itself looks like 0. */
export function indexText(xi: number): string {
  if (xi === 0) return "0.000";
  const [sign, size] = [xi < 0 ? "+" : "-", Math.abs(xi)];
  return size < 0.0005 ? `${sign}${size.toExponential(0)}` : `${sign}${fixed(size, 3)}`;
}

/** Lines up cells in columns; those named in `right` are aligned to the right. */
export function columns(rows: readonly (readonly string[])[], right: readonly number[] = []): string {
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const padded = (cell: string, i: number): string =>
    right.includes(i) ? cell.padStart(widths[i]) : cell.padEnd(widths[i]);
  return rows.map((row) => row.map(padded).join("  ").trimEnd()).join("\n");
}
