// Bouzidis and Karagiannis (2022), reconstructed: Y over its zero-sum potential hY, after the potentials
// are rescaled to add up to the total T. A NOC with no medals has no h, and adds no potential.
import { sumOf } from "../common/collections.ts";
import { toNumber } from "../common/rational.ts";
import { weightedMedals } from "./framework/exact.ts";
import type { Method } from "./framework/method.ts";
import { zeroSumScores } from "./zsg-lins.ts";

export const method: Method = {
  name: "Zero-sum DEA, rescaled",
  description:
    "Weighted medals over the NOC's share of all zero-sum potentials. Above 1 is better than average.",
  score(context) {
    const won = weightedMedals(context).map(toNumber);
    const scores = zeroSumScores(context).map(toNumber);
    const potential = won.reduce((total, own, r) => total + (own > 0 ? own / scores[r] : 0), 0);
    const rescale = potential / sumOf(won);
    return { scores: scores.map((score) => score * rescale), sortKeys: scores.map((score) => [score]) };
  },
};
