// Every colour, once. Blue and orange stay apart under the common kinds of colour blindness.
const PALETTE = {
  paper: ["#fdfcf9", "#14171b"],
  card: ["#f4f1ea", "#1f242a"],
  rule: ["#dfdad0", "#343b44"],
  ink: ["#1c2127", "#e9e7e2"],
  muted: ["#585f68", "#a6adb6"],
  above: ["#0b6394", "#6ab8ea"],
  on: ["#63686f", "#a0a6ae"],
  below: ["#ab4a08", "#f2a35e"],
  // Drawn hollow or hatched, which is what tells it from "on".
  unclear: ["#6b675f", "#aaa69d"],
  gold: ["#d3a017", "#e3b93e"],
  silver: ["#9aa3ad", "#aab3bd"],
  bronze: ["#a9693a", "#c58552"],
  // For marks that are no verdict and no medal. Each also has a shape of its own.
  green: ["#0f8a66", "#4cc9a0"],
  pink: ["#c2408a", "#ee8cc0"],
  violet: ["#6a55c9", "#a99bf5"],
} as const satisfies Record<string, readonly [light: string, dark: string]>;

export type Paint = keyof typeof PALETTE;

/** A colour that follows the reader's light or dark setting. */
export const paint = (name: Paint): string => `var(--${name})`;

/** What a colour that follows the theme is in the light one. Any other value is left as it is. */
export function fixedPaint(value: string): string {
  if (value === "currentColor") return PALETTE.ink[0];
  const entry = Object.entries(PALETTE).find(([name]) => value === `var(--${name})`);
  return entry ? entry[1][0] : value;
}

const variables = (theme: 0 | 1): string =>
  Object.entries(PALETTE)
    .map(([name, colours]) => `--${name}:${colours[theme]}`)
    .join(";");

/** The start of every style sheet. */
export const PALETTE_CSS = `:root{color-scheme:light dark;${variables(0)}}@media screen and (prefers-color-scheme:dark){:root{${variables(1)}}}`;
