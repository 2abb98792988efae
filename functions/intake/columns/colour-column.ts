// The column of a long table that says which colour a row is about.
import { type Colour, COLOURS } from "../../common/medals.ts";
import { distinct, most, preferring, remembered } from "../../common/collections.ts";
import { isBlank } from "../numbers.ts";
import { type Column, textAt } from "../sheet.ts";
import type { Frame } from "./frame.ts";
import { colourIn, headingWords, says, saysOnly } from "./headings.ts";
import * as V from "./vocabulary.ts";

const NO_MEDAL = /^(na|n\/a|nan|null|none|no|no medal|0)$/i;
const OF_THE_MEDAL = new Set(["type", "code", "name", "won"]);
const SAMPLE_ROWS = 2000;

export function isNoMedal(text: string): boolean {
  return isBlank(text) || NO_MEDAL.test(text);
}

/** Colours by word are preferred to initials, and those to 1, 2 and 3. */
export function colourColumn({ columns, rows }: Frame): Column | undefined {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const candidates = columns.slice(0, 100).flatMap((column) => {
    // In a list of all athletes, the first medal may be far down.
    const values = (says(column, V.MEDAL, V.COLOUR) ? rows : sample)
      .map((row) => textAt(row, column.index))
      .filter((text) => !isNoMedal(text));
    const different = distinct(values);
    if (different.length > 20 || says(column, V.NATION, V.GENDER)) return [];
    const colourOf = colourReader(column, different);
    return most(values, (text) => colourOf(text) !== undefined)
      ? [{ column, inWords: different.some(byWord) }]
      : [];
  });
  // "Medal" is this row's, and "Best medal" the athlete's.
  return preferring(candidates, [
    ({ column }) => says(column, V.MEDAL, V.COLOUR) && saysOnly(column, V.MEDAL, V.COLOUR, OF_THE_MEDAL),
    ({ inWords }) => inWords,
    ({ column }) => says(column, V.MEDAL),
  ])[0]?.column;
}

/** Reads the colours of a column that has these values. */
export function colourReader(
  column: Column,
  values: readonly string[],
): (text: string) => Colour | undefined {
  const marks = distinct(values.filter((text) => !isNoMedal(text)).map((text) => text.toLowerCase()));
  // 1, 2 and 3 are colours under "medal code", but counts under "medals".
  const numbered = column.words.includes("medal") && !says(column, V.COUNT, V.TOTAL);
  const sets = [...V.INITIALS, ...(numbered ? [["1", "2", "3"]] : [])];
  // Under any other heading, only a whole set of initials is one.
  const fitting = sets.filter(
    (set) =>
      marks.every((mark) => set.includes(mark)) &&
      (says(column, V.MEDAL, V.COLOUR) || marks.length === set.length),
  );
  return remembered((text) => byWord(text) ?? COLOURS[fitting[0]?.indexOf(text.toLowerCase())]);
}

function byWord(text: string): Colour | undefined {
  const words = headingWords(text);
  const rest = words.filter((word) => !V.COLOUR_BY_WORD.has(word) && word !== "me" && word !== "place");
  return rest.length === 0 || saysOnly({ words: rest }, V.MEDAL, V.COUNT) ? colourIn(words) : undefined;
}
