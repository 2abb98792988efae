// Total rows and total columns: left out of the table, and checked against it.
import { COLOURS, countMedals, sumTriples, type Triple } from "../../common/medals.ts";
import { shorten } from "../../common/words.ts";
import { headingWords, says, saysOnly } from "../columns/headings.ts";
import * as V from "../columns/vocabulary.ts";
import type { Notes } from "../notes.ts";
import { isBlank, plainReadings } from "../numbers.ts";
import type { Cell } from "../sheet.ts";
import { quote, sortedList } from "../../common/text.ts";

const WHOLE = new Set([...V.TOTAL, "subtotal", "world", "gesamtergebnis", "gesamtsumme"]);
const OF_WHAT = new Set(["entries", "result", "geral", "complessivo"]);

/** "Total", "Grand Total", "Totals (92 entries)", "All countries". */
export function isTotalLabel(text: string): boolean {
  if (isBlank(text)) return false;
  const label = { words: headingWords(text).filter((word) => !/^\d+$/.test(word)) };
  return says(label, WHOLE) && saysOnly(label, WHOLE, OF_WHAT, V.MEDAL, V.NATION, V.TEAM);
}

export function sameMedals(a: Triple, b: Triple): boolean {
  return COLOURS.every((colour) => a[colour] === b[colour]);
}

function show(medals: Triple): string {
  return COLOURS.map((colour) => medals[colour]).join("/");
}

export function checkTotalRow(label: string, stated: Triple, rows: readonly Triple[], notes: Notes): void {
  const sum = sumTriples(rows);
  if (sameMedals(stated, sum) || !(countMedals(stated) > 0)) return;
  notes.warnings.add(
    `The row ${quote(label)} was left out as a total. It says ${show(stated)} (gold/silver/bronze), but the other rows add up to ${show(sum)}. Check that no row is missing.`,
  );
}

export interface StatedTotal {
  readonly name: string;
  readonly medals: Triple;
  readonly total: Cell | undefined;
}

export function checkTotalColumn(rows: readonly StatedTotal[], notes: Notes): void {
  const wrong = rows.flatMap(({ name, medals, total = "" }) => {
    const sum = countMedals(medals);
    const agrees = isBlank(total) || Object.values(plainReadings(total)).includes(sum);
    return agrees ? [] : [`${shorten(name)} (${sum}, not ${shorten(String(total), 20)})`];
  });
  if (wrong.length === 0) return;
  notes.warnings.add(
    `Gold, silver and bronze do not add up to the total given for ${sortedList(wrong)}. The three counts were used.`,
  );
}
