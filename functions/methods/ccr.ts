// Our reading of Churilov and Flitman (2006): the radial score with constant returns and four outputs, the
// medals weighted 1/1/1, 3/2/1, 4/2/1 and 1/0/0.
import { COLOURS } from "../common/medals.ts";
import { dot } from "../dea/weights/rows.ts";
import type { Method } from "./framework/method.ts";
import { radialScores } from "./framework/radial.ts";

const COUNTS = [
  [1, 1, 1],
  [3, 2, 1],
  [4, 2, 1],
  [1, 0, 0],
];

export const method: Method = {
  name: "DEA with constant returns",
  description:
    "Its medals as a share of the attainable, when twice the means should win twice the medals, counted in any mix of four usual ways.",
  async score(contest, run) {
    const units = contest.entrants.map(({ unit, inputs }) => {
      const won = COLOURS.map((colour) => unit.medals[colour]);
      return { inputs, outputs: COUNTS.map((count) => dot(count, won)) };
    });
    return { scores: await radialScores(contest, units, { ...run, returns: "constant" }) };
  },
};
