// A report's link preview: its finding, and the picture that its page opens with.
import type { OutputFile } from "../../functions/common/output.ts";
import type { Report } from "../../functions/common/report.ts";
import { MISMATCH } from "../../functions/common/table.ts";
import { inSentence, withCommas } from "../../functions/common/words.ts";
import { reworded } from "../../functions/report/reworded.ts";
import { GapBars, gapBarsHeight, hasBars } from "../shared/gap-bars.tsx";
import { gapGroups } from "../shared/gaps.ts";
import { paint } from "../shared/palette.ts";
import { type View, viewOf } from "../shared/view.ts";
import { type Card, cardSvg, PICTURE, previewFile } from "./card.tsx";
import { type Pen, takePen } from "./pen.tsx";

const ROWS = 4;
const SIZE = 23;
/** The height kept for the line that says what the bars measure. */
const UNIT_LINE = 26;

export const reportPreview = async (report: Report): Promise<OutputFile> =>
  previewFile(await reportCardSvg(report));

export async function reportCardSvg(stored: Report): Promise<string> {
  const view = viewOf(reworded(stored));
  const { report } = view;
  return cardSvg({
    eyebrow: eyebrowOf(report),
    title: [report.title, report.games?.name ?? "A medal table"],
    finding: [withCodes(report, await takePen()), plainFinding(view)],
    picture: picture(view),
  });
}

/** A preview travels without its page, so it carries the gravest warning itself. */
function eyebrowOf({ steering, outlook, inputWarnings }: Report): string {
  if (inputWarnings.some((text) => text.startsWith(MISMATCH)))
    return steering ? "Steered, and may be wrong" : "These results may be wrong";
  if (outlook) return steering ? "A forecast, steered" : "A forecast, not a result";
  return steering ? "Steered medal targets" : "Fair medal targets";
}

/** The headline, with a code for each name that the font lacks. */
function withCodes({ summary, nocs }: Report, pen: Pen): string {
  return nocs
    .filter(({ name }) => summary.headline.includes(name) && !pen.canDraw(name))
    .sort((a, b) => b.name.length - a.name.length)
    .reduce((text, { noc, name }) => text.replaceAll(inSentence(name), () => noc), summary.headline);
}

/** For a headline that the font cannot draw. */
function plainFinding({ nocs, verdicts, words, units }: View): string {
  return verdicts
    ? `Above the ${words.target}: ${withCommas(verdicts.above)} of ${units(nocs.length)}.`
    : `${units(nocs.length)}, measured against par.`;
}

function picture(view: View): Card["picture"] {
  const groups = gapGroups(view, ROWS);
  if (!hasBars(groups)) return undefined;
  const height = gapBarsHeight(groups, SIZE) + UNIT_LINE;
  const ranked = (code: string): string => `Ranked ${view.nocs.find(({ noc }) => noc === code)?.rank}`;
  return (pen) => (
    <g transform={`translate(0 ${Math.round((PICTURE.height - height) / 2)})`}>
      <GapBars
        groups={groups}
        width={PICTURE.width}
        size={SIZE}
        label={({ name, noc }, width) => pen.fit([name, noc, ranked(noc)], { size: SIZE, width })}
      />
      <text x={PICTURE.width / 2} y={height} text-anchor="middle" font-size="20" fill={paint("muted")}>
        Gaps by the medals’ worth, in golds
      </text>
    </g>
  );
}
