// Picks one Games from a file that has several.
import { InputError } from "../common/errors.ts";
import { counted, listed, shorten } from "../common/words.ts";
import { groupBy, remembered } from "../common/collections.ts";
import { saysOnly } from "./columns/headings.ts";
import * as V from "./columns/vocabulary.ts";
import { mentionIn } from "../bundled/editions.ts";
import { LIMITS } from "../common/limits.ts";
import type { Notes } from "./notes.ts";
import { isBlank } from "./numbers.ts";
import { type Column, type Row, textAt } from "./sheet.ts";
import { fold, quote, words } from "../common/text.ts";

const MOST_LISTED = 80;

/** The items whose label `wanted` means, by the most exact kind of match that has any. */
export function matching<T>(items: readonly T[], labelOf: (item: T) => string, wanted: string): T[] {
  const asked = mentionIn(wanted);
  const tests = [
    (label: string) => fold(label) === fold(wanted),
    (label: string) => asked.games !== null && mentionIn(label).games?.id === asked.games.id,
    (label: string) => words(wanted).length > 0 && words(wanted).every((word) => words(label).includes(word)),
    (label: string) => {
      const { games, year, season } = mentionIn(label);
      return (
        games === null &&
        year !== null &&
        year === asked.year &&
        (season ?? asked.season) === (asked.season ?? season)
      );
    },
  ];
  return (
    tests.map((test) => items.filter((item) => test(labelOf(item)))).find(({ length }) => length > 0) ?? []
  );
}

/** The rows of one Games, and what the file calls it. */
export function pickGames(
  rows: readonly Row[],
  columns: readonly Column[],
  wanted: string | undefined,
  notes: Notes,
): { readonly rows: readonly Row[]; readonly label: string } {
  if (columns.length === 0) return { rows, label: "" };
  const labelled = remembered((key: string) => joinLabel(key.split("\n")));
  const byLabel = groupBy(rows, (row) => labelled(columns.map(({ index }) => textAt(row, index)).join("\n")));
  const unlabelled = byLabel.get("") ?? [];
  byLabel.delete("");
  const groups = [...groupBy(byLabel.keys(), fold).values()];
  if (groups.length <= 1) return { rows, label: groups[0]?.[0] ?? "" };

  const found = wanted === undefined ? [] : matching(groups, ([label]) => label, wanted);
  if (found.length !== 1) {
    const shown = listed(
      (found.length > 1 ? found : groups).map(([label]) => quote(label)),
      MOST_LISTED,
    );
    throw new InputError(
      wanted === undefined
        ? `The file has ${groups.length} Games: ${shown}. Pick one with --games, or "games" in the settings.`
        : `${quote(wanted)} matches ${found.length > 1 ? "several" : "none"} of the Games in the file. Pick one of ${shown}.`,
    );
  }
  if (unlabelled.length > 0)
    notes.warnings.add(`Left out, with no Games named: ${counted(unlabelled.length, "row")}.`);
  const picked = found[0].flatMap((label) => byLabel.get(label) ?? []);
  return { rows: picked.sort((a, b) => a.number - b.number), label: found[0][0] };
}

/** "2012 Summer Olympics" and "2012" make one label, not two. */
function joinLabel(parts: readonly string[]): string {
  const filled = parts
    .filter((part) => !isBlank(part) && !saysOnly({ words: words(part) }, V.TOTAL))
    .map((part) => shorten(part.replace(/\.0+$/, ""), LIMITS.text));
  const within = (part: string, other: string): boolean =>
    words(part).every((word) => words(other).includes(word));
  return filled
    .filter(
      (part, i) =>
        !filled.some((other, k) => k !== i && within(part, other) && (k < i || !within(other, part))),
    )
    .join(" ");
}
