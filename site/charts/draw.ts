// Observable Plot draws into a stand-in DOM. Its output is written out once, for the page and the files
// alike, without Plot's inline style sheet, which the site's policy forbids.
import { plot } from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { renderToString } from "preact-render-to-string";
import { LAYOUTS, NARROW, type Chart, type ChartPanel } from "./chart.ts";
import { escaped, htmlAsXml } from "./markup.ts";
import type { Drawing } from "./standalone.ts";

export interface DrawnPanel extends ChartPanel {
  /** One for each width of the layout, the narrowest first. */
  readonly drawings: readonly Drawing[];
}

export interface DrawnChart extends Chart {
  readonly legend?: DrawnPanel;
  readonly panels: readonly DrawnPanel[];
}

export function drawChart(chart: Chart): DrawnChart {
  const drawn = (panel: ChartPanel, widths: readonly number[]): DrawnPanel => ({
    ...panel,
    drawings: widths.map((width) => draw(panel, width)),
  });
  return {
    ...chart,
    legend: chart.legend && drawn(chart.legend, [NARROW]),
    panels: chart.panels.map((panel) => drawn(panel, LAYOUTS[chart.layout].widths)),
  };
}

function draw(panel: ChartPanel, width: number): Drawing {
  const content = panel.plot(width);
  if ("shapes" in content)
    return { width, height: content.height, markup: htmlAsXml(renderToString(content.shapes)) };
  const { document } = parseHTML("<html><body></body></html>");
  const svg = plot({ ...content, width, document: document as unknown as Document });
  return { width, height: Number(svg.getAttribute("height")), markup: markupIn(svg) };
}

function markupIn(parent: Element): string {
  let markup = "";
  for (const node of parent.childNodes) {
    const { localName, attributes } = node as Element;
    if (node.nodeType === node.TEXT_NODE) markup += escaped(node.textContent ?? "");
    else if (localName !== "style") {
      const written = [...attributes]
        .filter(({ name }) => !name.startsWith("aria-"))
        .map(({ name, value }) => ` ${name}="${escaped(shortened(value))}"`);
      markup += `<${localName}${written.join("")}>${markupIn(node as Element)}</${localName}>`;
    }
  }
  return markup;
}

/** A tenth of a pixel is enough. */
const shortened = (value: string): string =>
  value.replace(/-?\d+\.\d{3,}(e-\d+)?/g, (number) => String(Number(Number(number).toFixed(1))));
