// Step 2, models [3] and [4]: ideal_kr is the largest t_kr in any allocation.
// That is the NOC's own maximum only if the others can absorb the medals it must drop to get there.
import type { Technology } from "./terms/technology.ts";
import { cheapest } from "./geometry/cheapest.ts";
import { costOf } from "./geometry/cost.ts";
import { mostOf } from "./geometry/region.ts";
import { AXES, covers, larger, minus, NONE, total, type Vec, vec, withAxis } from "./geometry/vector.ts";

/** Whether some allocation gives NOC r at least this amount of colour k. */
export type HardCase = (r: number, k: number, amount: number) => boolean;

export function idealPoint(technology: Technology, decide: HardCase): Vec[] {
  const { medals, attainable, checkTime } = technology;
  // Those with most of a colour gain the most room by giving it up.
  const donors = vec((k) => [...medals.keys()].sort((a, b) => medals[b][k] - medals[a][k]));
  const surplus = surplusChoice(technology);
  const spare = minus(total(surplus), total(medals));
  // The NOC can go to its own maximum if the others' triples cover the totals without it.
  const othersSuffice = (r: number, k: number): boolean =>
    covers(spare, minus(surplus[r], withAxis(NONE, k, attainable[r].high[k])));
  const idealOf = (r: number, k: number): number => {
    checkTime();
    let [reached, possible] = [medals[r][k], attainable[r].high[k]];
    if (othersSuffice(r, k)) return possible;
    for (let probe = possible; reached < possible; probe = Math.ceil((reached + possible) / 2)) {
      if (othersAbsorb(technology, donors[k], r, k, probe) || decide(r, k, probe)) reached = probe;
      else possible = probe - 1;
    }
    return reached;
  };
  return medals.map((_, r) => vec((k) => idealOf(r, k)));
}

/** An attainable triple for each NOC, chosen greedily to leave medals of every colour to spare. */
function surplusChoice({ medals, attainable, checkTime }: Technology): Vec[] {
  const choice = [...medals];
  // What is left to find before any one NOC's medals can be spared.
  let short = attainable.map(({ high }) => high).reduce(larger);
  for (let r = medals.length - 1; r >= 0 && !covers(NONE, short); r--) {
    checkTime();
    const price = vec((k) => Math.max(1, short[k]));
    choice[r] = cheapest(attainable[r], costOf(NONE, 0, NONE, price), medals[r]) ?? medals[r];
    short = minus(short, minus(choice[r], medals[r]));
  }
  return choice;
}

/** Builds an allocation with t_kr = amount directly, if that is easy. False proves nothing. */
function othersAbsorb(
  { medals, attainable }: Technology,
  others: readonly number[],
  r: number,
  k: number,
  amount: number,
): boolean {
  let own = withAxis(NONE, k, amount);
  for (const j of AXES) {
    if (j !== k) own = withAxis(own, j, Math.min(medals[r][j], mostOf(attainable[r], own, j)));
  }
  // Positive: medals that need a taker. Negative: medals that someone must give up, which anyone can.
  const loose = [...minus(medals[r], own)];
  for (const q of others) {
    if (loose.every((count) => count <= 0)) break;
    if (q === r) continue;
    let t = withAxis(medals[q], k, Math.max(0, medals[q][k] + loose[k]));
    for (const j of AXES) {
      if (loose[j] > 0) t = withAxis(t, j, Math.min(t[j] + loose[j], mostOf(attainable[q], t, j)));
    }
    for (const j of AXES) loose[j] -= t[j] - medals[q][j];
  }
  return loose.every((count) => count <= 0);
}
