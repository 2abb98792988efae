// The weighted additive model [1] of step 1, which takes no account of the fixed number of medals.
import { toNumber } from "../common/rational.ts";
import { minus, toTriple, total } from "../fixed-sum/geometry/vector.ts";
import type { Method } from "./method.ts";

export const wa: Method = {
  id: "wa",
  name: "Conventional DEA",
  description:
    "σ: the weighted medals that a NOC could add if there were no limit on medals. Lower is better.",
  outcomes: ({ scores }) =>
    scores.map(({ sigma }) => ({ score: toNumber(sigma), order: [-toNumber(sigma)] })),
  details: ({ field, scores }) => ({
    targets: Object.fromEntries(field.units.map(({ noc }, r) => [noc, toTriple(scores[r].target)])),
    overshoot: toTriple(minus(total(scores.map(({ target }) => target)), total(field.medals))),
  }),
};
