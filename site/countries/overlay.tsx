// Two countries in one chart, drawn in the browser. It carries the plotting library, so it loads only when asked for.
import { plot, type PlotOptions } from "@observablehq/plot";
import { render } from "preact";
import { NARROW, type ChartPanel, WIDE } from "../charts/chart.ts";
import type { DrawnPanel } from "../charts/draw.ts";
import { ChartFigure } from "../charts/figure.tsx";
import { fetchJson } from "../shared/fetch-json.ts";
import { countryPath } from "../shared/links.ts";
import { medalsChart } from "./charts/medals.ts";
import { JSON_FILE, type Story } from "./types.ts";

export async function overlay(own: string, other: string): Promise<Node> {
  const [story, second] = await Promise.all(
    [own, other].map((noc) => fetchJson<Story>(countryPath(noc) + JSON_FILE)),
  );
  if (!story || !second) throw new Error("One of the two countries no longer has a page.");
  const chart = medalsChart(story, second);
  const host = document.createElement("div");
  render(
    <ChartFigure
      chart={{ ...chart, id: "overlay", legend: undefined, panels: chart.panels.map(drawn) }}
      level={2}
    />,
    host,
  );
  return host;
}

function drawn(panel: ChartPanel): DrawnPanel {
  const drawings = [NARROW, WIDE].map((width) => {
    const svg = plot({ ...(panel.plot(width) as PlotOptions), width });
    // The site's policy forbids Plot's inline style sheet, and the figure has one label for all its marks.
    svg.querySelector("style")?.remove();
    for (const mark of svg.querySelectorAll("[aria-label]")) mark.removeAttribute("aria-label");
    return { width, height: Number(svg.getAttribute("height")), markup: svg.innerHTML };
  });
  return { ...panel, drawings };
}
