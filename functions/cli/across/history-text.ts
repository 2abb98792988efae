// Countries' histories as text for a terminal.
import { capitalised, fixed, slashed } from "../../common/words.ts";
import type { GamesResult, History, NocHistory } from "../../across/history/index.ts";
import { allGames } from "../../bundled/editions.ts";
import { columns } from "../terminal.ts";

const HEADERS = ["Games", "Won", "Target", "ξ", "Rank", "Class", "Score", "Index", "Catch-up", "Shift"];
const NUMBERS = [1, 2, 3, 4, 6, 7, 8, 9];

const NOTES = `A row of dashes is a gap: no medal, or no team. It is not a zero, and no index is worked out across it.
ξ, rank and class are those of \`analyse\` for each Games, which also gives their range over equally fair answers.
Score: medal shares against the best of all these Games with no more population and GDP; 1 is the best.
Index: the score over that at the Games before. It is catch-up with each Games' own best, times their shift.`;

const ROUNDING = "† A third or more of this ξ comes from rounding the due up to whole medals.";

export function historyText({ season, games, nocs }: History): string {
  const names = new Map(allGames().map(({ id, name }) => [id, name]));
  const tableOf = ({ noc, name, note, results }: NocHistory): string => {
    const rows = games.map((id) => {
      const result = results.find((one) => one.games === id);
      const label = `${names.get(id)}${result?.competedAs ? ` (${result.competedAs})` : ""}`;
      return [label, ...(result ? cellsOf(result) : HEADERS.slice(1).map(() => "-"))];
    });
    const heading = `${name} (${noc}) at the ${capitalised(season)} Games`;
    return [heading, ...(note ? [note] : []), columns([HEADERS, ...rows], NUMBERS)].join("\n");
  };
  const isRounded = nocs.some(({ results }) => results.some(({ roundedUp }) => roundedUp));
  return [...nocs.map(tableOf), isRounded ? `${NOTES}\n${ROUNDING}` : NOTES].join("\n\n");
}

function cellsOf(result: GamesResult): string[] {
  const { medals, target, xi, rank, score, index, efficiencyChange, technicalChange } = result;
  return [
    slashed(medals),
    slashed(target),
    fixed(xi, 3),
    `${rank}${result.roundedUp ? "†" : ""}`,
    result.class,
    ...[score, index, efficiencyChange, technicalChange].map((value) =>
      value === undefined ? "-" : fixed(value, 3),
    ),
  ];
}
