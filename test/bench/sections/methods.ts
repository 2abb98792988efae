// The targets of the network form, and the thorough methods, beside Tokyo.
import { GAMES_IDS } from "../../support/games.ts";
import { analyse, atMostTimes, full, inRounds, ROUNDS, targetsOnly } from "../measure.ts";
import { TOKYO } from "../tables.ts";

const thoroughMethods = (id) => () => ({
  seconds: analyse([id, "--thorough"]).steps.get("Further methods") / 1000,
});

export default function methods() {
  const timed = GAMES_IDS.map((id) => ({ id, ...targetsOnly(id, "--network")() }));
  const slow = timed.sort((a, b) => b.seconds - a.seconds).slice(0, 2);
  const [targets, ...networks] = inRounds(ROUNDS, [
    targetsOnly(TOKYO),
    ...slow.map(({ id }) => targetsOnly(id, "--network")),
  ]);
  const [report, paris] = inRounds(Math.min(ROUNDS, 3), [full(TOKYO), thoroughMethods("paris-2024")]);
  return [
    ...networks.map((run, i) => [
      `Network targets of ${slow[i].id}, one of the two slowest Games`,
      run,
      atMostTimes(run, targets, "Tokyo's", 2),
    ]),
    ["Paris 2024, all thorough methods", paris, atMostTimes(paris, report, "Tokyo's full report", 3)],
  ];
}
