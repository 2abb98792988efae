// How a chart travels: as a file, and in another site's frame.
import { EMBED_SUFFIX } from "../policy.ts";
import { LAYOUTS, type Chart } from "./chart.ts";
import type { DrawnChart } from "./draw.ts";
import { escaped } from "./markup.ts";
import { drawStandalone, type Drawing } from "./standalone.ts";

/** What a chart needs to be understood away from its page. */
export interface Sharing {
  /** What the chart is of, such as "Tokyo 2020". */
  readonly subject: string;
  readonly credit: string;
  /** Of the page's folder, with its last slash; from the site's root if the origin is not known. None on disk. */
  readonly address?: string;
}

export const chartFileName = ({ id }: Chart): string => `chart-${id}.svg`;

/** The site lets others frame files of this name, and no others. */
export const embedFileName = ({ id }: Chart): string => id + EMBED_SUFFIX;

export function standaloneOf(chart: DrawnChart, { subject, credit }: Sharing): Drawing {
  const panels = chart.panels.map((panel) => ({ ...panel, ...panel.drawings[panel.drawings.length - 1] }));
  const { across } = LAYOUTS[chart.layout];
  return drawStandalone({ ...chart, subject, credit, across, panels, legend: chart.legend?.drawings[0] });
}

/** The embed's text is a little larger than the file's. */
const SPARE_HEIGHT = 70;

/** HTML for another site: a frame as large as the chart's file, and a credit that stays if the frame is blocked. */
export function embedSnippet(chart: DrawnChart, sharing: Sharing, address: string): string {
  const { width, height } = standaloneOf(chart, sharing);
  const name = escaped(`${sharing.subject}: ${chart.title}`);
  return [
    `<iframe src="${escaped(address + embedFileName(chart))}" title="${name}" width="${width}" height="${height + SPARE_HEIGHT}" loading="lazy" style="max-width:100%;border:0"></iframe>`,
    `<p><small>Chart: <a href="${escaped(address)}">${name}</a>. ${escaped(sharing.credit)}</small></p>`,
  ].join("\n");
}
