// The DEA core beside one full LP for each unit.
import { atLeastTimesFaster, node } from "../measure.ts";

function radial(count, returns, compared) {
  const { stdout } = node([
    "--import",
    "tsx",
    "test/bench/core.ts",
    String(count),
    returns,
    String(compared),
  ]);
  const { baseline, ...run } = JSON.parse(stdout);
  const scaled = compared < count ? `, scaled from ${compared} of them` : "";
  return [
    `\`radial\`, ${count.toLocaleString("en")} units, ${returns} returns`,
    run,
    atLeastTimesFaster(run, { seconds: baseline }, 10),
    `full LPs take ${baseline.toFixed(1)} s${scaled}`,
  ];
}

export default function core() {
  return [
    radial(1000, "constant", 1000),
    radial(1000, "variable", 1000),
    radial(10_000, "constant", 100),
    radial(10_000, "variable", 100),
  ];
}
