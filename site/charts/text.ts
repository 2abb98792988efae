// Estimates the width of text. The reader's font is unknown, so this errs on the wide side.

function letterWidth(letter: string): number {
  if (/[IJfijlrt .,'’]/.test(letter)) return 0.35;
  if (/[MWmw]|[^ -ɏ]/u.test(letter)) return 1;
  return letter === letter.toUpperCase() ? 0.72 : 0.6;
}

export const textWidth = (text: string, size: number): number =>
  [...text].reduce((sum, letter) => sum + letterWidth(letter), 0) * size;

/** On one line and cut short to `width` if need be, with `mark` after it. */
export function fitted(text: string, width: number, size: number, mark = ""): string {
  const letters = [...text.replace(/\s+/g, " ")];
  if (textWidth(letters.join("") + mark, size) <= width) return letters.join("") + mark;
  let room = width - textWidth(`…${mark}`, size);
  const kept = letters.findIndex((letter) => (room -= letterWidth(letter) * size) < 0);
  return `${letters.slice(0, kept).join("").trimEnd()}…${mark}`;
}

/** How many lines a text takes when it is wrapped to `width`. */
export function lineCount(text: string, width: number, size: number): number {
  let [lines, used] = [1, 0];
  for (const word of text.split(/\s+/)) {
    const length = textWidth(`${word} `, size);
    if (used > 0 && used + length > width) [lines, used] = [lines + 1, 0];
    lines += Math.floor(length / width);
    used += length % width;
  }
  return lines;
}
