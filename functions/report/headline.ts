// The finding, in one sentence that needs no knowledge of the method.
import { inputNames, inputsInWords } from "../common/inputs.ts";
import { countMedals } from "../common/medals.ts";
import type { NocResult, Settings } from "../common/report.ts";
import type { Robustness } from "../common/robustness.ts";
import { isSteered } from "../common/steering.ts";
import { counted, withCommas } from "../common/words.ts";
import { type SummaryFigures, namesOf, opening } from "./sentences.ts";

export function headline(
  { ranked, emptyCriterion, moved, totals }: SummaryFigures,
  nocs: readonly NocResult[],
  settings: Settings,
  robustness?: Robustness,
): string {
  const moves = `would move ${withCommas(countMedals(moved))} of the ${counted(countMedals(totals), "medal")}`;
  if (emptyCriterion && ranked) return `Only the wishes set for this report move any medal: they ${moves}.`;
  if (emptyCriterion)
    return "The method cannot rank this table: every way of sharing out the medals passes its test of fairness.";
  if (!ranked)
    return "The medals as won are already as fair as the method can make them, so there is nothing to rank.";
  const means = inputsInWords(inputNames(settings));
  const steered = isSteered(settings);
  const ahead = nocs.filter((noc) => noc.class === "super-efficient");
  if (ahead.length === 0) return `A ${steered ? "steered" : "fair"} share-out by ${means} ${moves}.`;
  // The order within a class can be the tie-break's doing, so these are examples and not a podium.
  const sure = ahead.filter(({ noc, classCertain }) =>
    settings.thorough ? robustness?.nocs[noc].firm : classCertain !== false,
  );
  const who =
    ahead.length <= 3 && sure.length === ahead.length
      ? opening(ahead)
      : `${counted(ahead.length, "team")}${sure.length > 0 ? `, among them ${namesOf(sure.slice(0, 3))},` : ""}`;
  const their = ahead.length > 1 ? "their" : "its";
  return steered
    ? `${who} won more than ${their} steered target by ${means}; these targets ${moves}.`
    : `${who} won more than a fair share for ${their} ${means}; fair targets ${moves}.`;
}
