// The weighted additive model [1] of step 1, which takes no account of the fixed number of medals.
import { toNumber } from "../common/rational.ts";
import { minus, toTriple, total } from "../fixed-sum/geometry/vector.ts";
import type { Method } from "./framework/method.ts";

export const method: Method = {
  name: "Conventional DEA",
  description:
    "σ: the weighted medals that a NOC could add if there were no limit on medals. Lower is better.",
  lowerIsBetter: true,
  score: ({ technology, conventional }) => ({
    scores: conventional.map(({ sigma }) => toNumber(sigma)),
    targets: conventional.map(({ target }) => toTriple(target)),
    overshoot: toTriple(minus(total(conventional.map(({ target }) => target)), total(technology.medals))),
  }),
};
