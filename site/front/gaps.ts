// What a report's entry in the index keeps for the front page's picture.
import { countMedals } from "../../functions/common/medals.ts";
import type { IndexEntry, IndexGap } from "../../functions/common/report-index.ts";
import type { Report } from "../../functions/common/report.ts";
import { assess, type Assessed, widestGaps } from "../../functions/common/verdict.ts";

const ROWS = 5;

const brief = ({ noc, name, medals, target, gap }: Assessed): IndexGap => ({
  noc,
  name,
  won: countMedals(medals),
  target: countMedals(target),
  worth: gap,
});

export function frontGaps(report: Report): IndexEntry["gaps"] {
  const { above, below } = widestGaps(assess(report), ROWS);
  return { above: above.map(brief), below: below.map(brief) };
}
