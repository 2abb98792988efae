// A chart as a picture that stands alone: title, caption, panels and credit, in fixed colours. It is plain
// text in and out, because the page's script also uses it, to make a PNG without fetching anything.
import { fixedPaint, paint } from "../shared/palette.ts";
import { FONT_SIZE } from "./chart.ts";
import { escaped } from "./markup.ts";

const GAP = 24;
const INK = fixedPaint(paint("ink"));
const MUTED = fixedPaint(paint("muted"));

export interface Drawing {
  readonly width: number;
  readonly height: number;
  /** SVG elements. */
  readonly markup: string;
}

export interface StandalonePanel extends Drawing {
  readonly title?: string;
  readonly note?: string;
}

export interface Standalone {
  /** What the chart is of, such as "Tokyo 2020". */
  readonly subject: string;
  readonly changes?: string;
  readonly title: string;
  readonly caption: string;
  readonly key?: string;
  readonly credit: string;
  /** How many panels stand side by side, at most. */
  readonly across: number;
  readonly legend?: Drawing;
  readonly panels: readonly StandalonePanel[];
}

/** SVG has no flow layout, so each part carries its height. */
type Block = Omit<Drawing, "width">;

/** The markup is a whole SVG file. */
export function drawStandalone(chart: Standalone): Drawing {
  const across = Math.min(chart.across, chart.panels.length);
  const panelWidth = chart.panels[0].width;
  const inner = across * (panelWidth + GAP) - GAP;
  const panels = chart.panels.map(({ title = "", note = "", ...drawing }) =>
    stacked(4, [
      paragraph(title, panelWidth, FONT_SIZE, "bold"),
      picture(drawing),
      paragraph(note, panelWidth, FONT_SIZE),
    ]),
  );
  const rows = Array.from({ length: Math.ceil(panels.length / across) }, (_, row) =>
    sideBySide(panels.slice(row * across, (row + 1) * across), panelWidth),
  );
  const content = stacked(10, [
    stacked(2, [paragraph(chart.subject, inner, 13), paragraph(chart.title, inner, 18, "bold")]),
    paragraph(chart.changes ?? "", inner, 12, "bold"),
    paragraph(chart.caption, inner, 13),
    ...(chart.legend ? [picture(chart.legend)] : []),
    ...rows,
    paragraph(chart.key ?? "", inner, 11),
    paragraph(chart.credit, inner, 11),
  ]);
  const [width, height] = [inner + 2 * GAP, content.height + 2 * GAP];
  const size = `width="${width}" height="${height}"`;
  const markup = [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}"`,
    ` font-family="system-ui, Helvetica, Arial, sans-serif" font-size="${FONT_SIZE}" fill="${INK}">`,
    `<title>${escaped(chart.title)}</title><rect ${size} fill="${fixedPaint(paint("paper"))}"/>`,
    `${moved(content, GAP, GAP)}</svg>`,
  ].join("");
  return { width, height, markup };
}

function picture({ height, markup }: Block): Block {
  const fixed = markup.replace(
    /( (?:fill|stroke)=")([^"<]*)/g,
    (_, start, value) => start + fixedPaint(value),
  );
  return { height, markup: `<g text-anchor="middle">${fixed}</g>` };
}

const moved = ({ markup }: Block, x: number, y: number): string =>
  `<g transform="translate(${x},${y})">${markup}</g>`;

function paragraph(text: string, width: number, size: number, weight: "bold" | "normal" = "normal"): Block {
  const letters = Math.floor(width / (size * (weight === "bold" ? 0.66 : 0.56)));
  const lines = text.match(new RegExp(`\\S.{0,${letters - 1}}(?=\\s|$)|\\S{${letters}}`, "gu")) ?? [];
  const leading = Math.round(size * 1.4);
  const texts = lines.map((line, index) => `<text y="${index * leading + size}">${escaped(line)}</text>`);
  return {
    height: lines.length * leading,
    markup: `<g font-size="${size}" font-weight="${weight}" fill="${weight === "bold" ? INK : MUTED}">${texts.join("")}</g>`,
  };
}

function stacked(gap: number, all: readonly Block[]): Block {
  const blocks = all.filter(({ height }) => height > 0);
  const top = (index: number): number =>
    blocks.slice(0, index).reduce((sum, { height }) => sum + height + gap, 0);
  return {
    height: top(blocks.length) - gap,
    markup: blocks.map((block, index) => moved(block, 0, top(index))).join(""),
  };
}

function sideBySide(blocks: readonly Block[], width: number): Block {
  return {
    height: Math.max(...blocks.map(({ height }) => height)),
    markup: blocks.map((block, index) => moved(block, index * (width + GAP), 0)).join(""),
  };
}
