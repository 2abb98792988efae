// A forecast and the backtest as text for a terminal.
import { countMedals, type Triple } from "../../common/medals.ts";
import { capitalised, fixed, listed, percent, slashed } from "../../common/words.ts";
import { type Accuracy, type Backtest, LEADERS_FROM } from "../../across/forecast/backtest.ts";
import type { Forecast } from "../../across/forecast/index.ts";
import { nameOf } from "../../across/history/countries.ts";
import { bundledResults } from "../../across/history/results.ts";
import { columns } from "../terminal.ts";

const NONE: Triple = { gold: 0, silver: 0, bronze: 0 };

/** A past Games has its result beside the forecast. */
export function forecastText({ games, basedOn, assumptions, nocs }: Forecast): string {
  const won = bundledResults(games.season).find((results) => results.games.id === games.id)?.medals;
  const rows = nocs.map(({ noc, name, forecast, interval: [low, high] }) => {
    const cells = [noc, name, slashed(forecast), String(countMedals(forecast)), `${low} to ${high}`];
    if (!won) return cells;
    const count = countMedals(won.get(noc) ?? NONE);
    return [
      ...cells,
      slashed(won.get(noc) ?? NONE),
      String(count),
      count < low ? "below" : count > high ? "above" : "",
    ];
  });
  const headers = [
    "NOC",
    "Name",
    "Forecast",
    "Total",
    "80% interval",
    ...(won ? ["Won", "Total", "Outside"] : []),
  ];
  const newcomers = [...(won ?? [])]
    .filter(([code]) => !nocs.some(({ noc }) => noc === code))
    .map(([code, medals]) => `${nameOf(code)} ${slashed(medals)}`);
  return [
    `${games.name}: what each NOC ${won ? "was" : "is"} likely to win\nA forecast from ${basedOn.length} earlier Games. It is not a fair target.`,
    columns([headers, ...rows], [2, 3, 4, 5, 6]),
    [
      "Medals are gold/silver/bronze. The interval is for the total. Any other NOC is forecast none.",
      ...(newcomers.length > 0 ? [`Not foreseen: ${listed(newcomers, Infinity)}.`] : []),
      ...assumptions,
      "Change this with --with, --without, and --events or --medals.",
    ].join("\n"),
  ].join("\n\n");
}

const BACKTEST_HEADERS = [
  "Games",
  "Error",
  "Last time",
  "Gain",
  "Informed",
  "Gain",
  "Covered",
  "Winners",
  "Leaders",
];

const BACKTEST_NOTES = `Each Games is forecast from the Games before it alone.
Error: the mean absolute error of the NOCs' shares of all medals, in percentage points.
Last time: the error of "the same share as last time". Gain: how far the forecast's is below it.
Informed: the same baseline, if told who stays away and who returns, as the forecast is.
Covered: results within their 80% interval, of all NOCs that were forecast or won a medal; of those that won one;
and of those forecast ${LEADERS_FROM} medals or more.`;

export function backtestText(seasons: readonly Backtest[]): string {
  const row = (label: string, { error, coverage }: Accuracy): string[] => [
    label,
    fixed(100 * error.forecast, 3),
    ...[error.baseline, error.informedBaseline].flatMap((baseline) => [
      fixed(100 * baseline, 3),
      `${fixed(100 * (1 - error.forecast / baseline), 1)}%`,
    ]),
    ...[coverage.all, coverage.winners, coverage.leaders].map(percent),
  ];
  const rows = seasons.flatMap((season) => [
    ...season.games.map((games) => row(games.id, games)),
    row(`${capitalised(season.season)}, all ${season.games.length}`, season),
  ]);
  return `${columns([BACKTEST_HEADERS, ...rows], [...BACKTEST_HEADERS.keys()].slice(1))}\n\n${BACKTEST_NOTES}`;
}
