// Certificates and robustness on every bundled Games, beside its plain full report, and `verify` on the result.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { analyse, atMostTimes, full, node, out, saved, withinMegabytes } from "../measure.ts";
import { scaledTokyo, TOKYO } from "../tables.ts";

const REPORT = join(out, "report.json");

function row(name, ...args) {
  const plain = full(...args)();
  const { steps, memory } = analyse([...args, "--thorough", "--out", out]);
  const [proving, drawing] = ["Certificates of optimality", "Robustness"].map(
    (step) => steps.get(step) / 1000,
  );
  const run = { seconds: proving + drawing, memory };
  const { certificates } = JSON.parse(readFileSync(REPORT, "utf8")).proof.optimality;
  // As indented in report.json.
  const kilobytes = JSON.stringify([[certificates]], null, 2).length / 1000;
  const { seconds, stdout } = node(["dist/cli.js", "verify", REPORT]);
  const proved = stdout.split("(By certificate.)").length - 1;
  return [
    name,
    run,
    atMostTimes(run, plain, "the plain report", 10),
    `certificates alone ${(proving / plain.seconds).toFixed(1)} ×`,
    withinMegabytes(run, 600),
    [`${proved} of 5 proved`, proved === 5],
    [`${kilobytes.toFixed(0)} kB (goal 2,000)`, kilobytes <= 2000],
    [`\`verify\` ${seconds.toFixed(1)} s (goal 10)`, seconds <= 10],
  ];
}

export default function thorough() {
  const games = readdirSync("data/games").map((file) => file.replace(".csv", ""));
  return [
    ...games.map((id) => row(id, id)),
    row("paris-2024 with athletes", "paris-2024", "--inputs", "population,gdp,athletes"),
    row("Tokyo, USA at least 30/41/33", TOKYO, "--at-least", "USA=30/41/33"),
    row("930 units", saved("wide.csv", scaledTokyo(930, 1))),
    row("Ten times the medals", saved("rich.csv", scaledTokyo(93, 10))),
  ];
}
