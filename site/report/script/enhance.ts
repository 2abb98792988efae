// Brings either page of a report to life, on its own or inside the what-if page.
import { enhanceCharts } from "../../charts/script/enhance.ts";
import { enhanceFinder } from "./finder.ts";
import { enhancePanels } from "./panels.ts";
import { enhanceTable } from "./table.ts";

export function enhance(report: HTMLElement): void {
  enhanceFinder(report);
  enhanceTable(report);
  enhancePanels(report);
  enhanceCharts(report);
  report.classList.add("scripted");
}
