// A report's charts, drawn.
import type { View } from "../shared/view.ts";
import { balanceChart } from "./balance.tsx";
import { betaChart } from "./beta.ts";
import type { Chart } from "./chart.ts";
import { drawChart, type DrawnChart } from "./draw.ts";
import { mapChart } from "./map.tsx";
import { methodsChart } from "./methods.ts";
import { rankingChart } from "./ranking.ts";
import { sigmaXiChart } from "./sigma-xi.ts";
import { teamsChart } from "./teams.ts";
import { goldChart, silverBronzeChart } from "./transfers.ts";
import { wonTargetChart } from "./won-target.ts";

/** Where each chart stands. `first` and `map` are on the reader's page, and the rest on the details page. */
export type ReportCharts = Readonly<Record<"first" | "map" | "results" | "methods", readonly DrawnChart[]>>;

type ChartOf = (view: View) => Chart | undefined;

export function reportCharts(view: View): ReportCharts {
  const drawn = (...charts: ChartOf[]): DrawnChart[] =>
    charts.flatMap((chart) => chart(view) ?? []).map(drawChart);
  // When no medal moves, these would show a ranking that means nothing.
  const ifRanked = (...charts: ChartOf[]): DrawnChart[] =>
    view.report.summary.ranked ? drawn(...charts) : [];
  return {
    first: drawn(balanceChart),
    map: drawn(mapChart),
    results: [
      ...ifRanked(rankingChart),
      ...drawn(teamsChart),
      ...ifRanked(goldChart, silverBronzeChart, wonTargetChart, sigmaXiChart, betaChart),
    ],
    methods: ifRanked(methodsChart),
  };
}
