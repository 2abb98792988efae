// Lozano et al. (2002), reconstructed: maximise φ with a, b ≥ 0 and
//   Σλy_G − a ≥ φy_G,   Σλy_S + (w_G / w_S) a − b ≥ φy_S,   Σλy_B + (w_S / w_B) b ≥ φy_B.
// Eliminating a and b leaves the plain radial model on running sums of the weighted medals.
import { toNumber } from "../common/rational.ts";
import { exactRadialScores, exactRunningSums } from "./framework/exact.ts";
import type { Method } from "./framework/method.ts";

export const method: Method = {
  name: "DEA with weight limits",
  description:
    "Its medals as a share of the attainable, when a gold counts at least as many silvers, and a silver as many bronzes, as the weights say.",
  score({ technology, weights }) {
    const outputs = technology.medals.map((won) => exactRunningSums(weights.parts, won));
    return { scores: exactRadialScores(technology, outputs).map(toNumber) };
  },
};
