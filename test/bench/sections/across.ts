// A season's history, a forecast and its backtest, and a Summer Games by sport.
import { inRounds, node, ROUNDS, type Row, withinSeconds } from "../measure.ts";

const cli =
  (...args) =>
  () =>
    node(["dist/cli.js", ...args, "--json"]);

const percent = (share) => `${(100 * share).toFixed(1)}%`;

const backtestGoals = ({ season, error, coverage }) => {
  const gain = 1 - error.forecast / Math.min(error.baseline, error.informedBaseline, error.lastTwoBaseline);
  return [
    [`${season}: error ${percent(gain)} below the best baseline (goal 5%)`, gain >= 0.05],
    [
      `intervals cover ${percent(coverage.all)} (goal 75% to 88%)`,
      coverage.all >= 0.75 && coverage.all <= 0.88,
    ],
  ];
};

export default function across(): Row[] {
  const [summer, winter, forecast, backtest, sports, tokyo] = inRounds(ROUNDS, [
    cli("history", "--season", "summer"),
    cli("history", "--season", "winter"),
    cli("forecast", "los-angeles-2028"),
    cli("forecast", "--backtest"),
    cli("sports", "tokyo-2020"),
    cli("analyse", "tokyo-2020"),
  ]);
  return [
    ["history, Summer, all countries", summer, withinSeconds(summer, 10)],
    ["history, Winter, all countries", winter, withinSeconds(winter, 10)],
    ["forecast los-angeles-2028", forecast],
    ["forecast --backtest", backtest, ...JSON.parse(backtest.stdout).flatMap(backtestGoals)],
    [
      "sports tokyo-2020",
      sports,
      [
        `${(sports.seconds / tokyo.seconds).toFixed(2)} times Tokyo's full report (goal 2)`,
        sports.seconds <= 2 * tokyo.seconds,
      ],
    ],
  ];
}
