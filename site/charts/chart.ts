// What a chart is, before it is drawn.
import type { PlotOptions } from "@observablehq/plot";
import type { VNode } from "preact";

/** Widths in pixels. Text is never scaled far, so each panel is drawn at the widths it is shown at. */
export const NARROW = 343;
export const WIDE = 520;
/** The width of world.json. A map has no text, so it is drawn once and scaled. */
const MAP = 900;

export const FONT_SIZE = 12;

export const LAYOUTS = {
  /** Half the page, the panels one above the other. */
  half: { widths: [NARROW, WIDE], across: 1 },
  pair: { widths: [NARROW, WIDE], across: 2 },
  /** One long list, cut into columns. */
  columns: { widths: [NARROW], across: 3 },
  map: { widths: [MAP], across: 1 },
} as const;

/** SVG elements that need no plotting library. */
export interface Shapes {
  readonly height: number;
  readonly shapes: VNode;
}

export interface ChartPanel {
  readonly title?: string;
  readonly note?: string;
  /** What a screen reader says in place of the picture. */
  readonly description: string;
  readonly plot: (width: number) => PlotOptions | Shapes;
}

export interface Chart {
  /** Names the figure's anchor and its file. */
  readonly id: string;
  readonly title: string;
  /** What to see. */
  readonly caption: string;
  /** How to read the marks. It goes beneath the panels. */
  readonly key?: string;
  /** Names the marks where labels cannot. It is drawn narrow, above the panels. */
  readonly legend?: ChartPanel;
  readonly layout: keyof typeof LAYOUTS;
  readonly panels: readonly ChartPanel[];
}
