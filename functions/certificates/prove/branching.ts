// Where to split a case. These choices make a proof shorter or longer, and nothing else.
import { floor, ratio } from "../../common/rational.ts";
import { type Counts, dot, type Model, type Noc, xiOf } from "../check/model.ts";
import { demand, type Spend } from "../check/reading.ts";
import { boxOf, type Region, spanOf } from "../check/region.ts";
import type { Case } from "../check/steps.ts";
import { choosingOrder } from "../check/sums.ts";
import type { Cut } from "../check/technology.ts";
import { holds } from "./program.ts";
import type { Combination } from "./relaxation.ts";

const meanOf = (combination: Combination, k: number): number =>
  combination.reduce((sum, [t, share]) => sum + share * t[k], 0);

/** A combination whose mean is a triple of its region becomes that triple, which costs no more. */
export function rounded(combinations: readonly Combination[], regions: Case): Combination[] {
  return combinations.map((combination, r): Combination => {
    if (combination.length === 1) return combination;
    const t = [0, 1, 2].map((k) => Math.round(meanOf(combination, k)));
    return t.every((count, k) => Math.abs(count - meanOf(combination, k)) < 1e-3) && holds(regions[r], t)
      ? [[t, 1]]
      : combination;
  });
}

type Span = readonly [least: bigint, most: bigint];

/** A region belongs to one NOC, and most of them pass unchanged from a case to its parts. */
const spans = new WeakMap<Region, Span>();

export function xiSpan({ omega, won }: Noc, region: Region, spend: Spend): Span {
  let span = spans.get(region);
  if (!span) {
    const [[least, most], offset] = [spanOf(region, omega, spend), dot(omega, won)];
    spans.set(region, (span = [least - offset, most - offset]));
  }
  return span;
}

/** A τ of which each side rules out part of the combinations; null if they obey [7]. */
export function chooseThreshold(
  { nocs }: Model,
  regions: Case,
  combinations: readonly Combination[],
  spend: Spend,
): bigint | null {
  const extremes = (values: (noc: Noc, r: number) => readonly bigint[]): Span => {
    let lowest = 0n;
    let highest: bigint | undefined;
    nocs.forEach((noc, r) => {
      for (const xi of values(noc, r)) {
        if (!noc.efficient) lowest = xi < lowest ? xi : lowest;
        else if (highest === undefined || xi > highest) highest = xi;
      }
    });
    return [lowest, highest ?? lowest];
  };
  spend(2 * nocs.length);
  const [lowest, highest] = extremes((noc, r) => combinations[r].map(([t]) => xiOf(noc, t)));
  if (highest <= lowest) return null;
  // Where the regions themselves bound τ, one side is empty at once.
  const [atMost, atLeast] = extremes((noc, r) => [xiSpan(noc, regions[r], spend)[noc.efficient ? 0 : 1]]);
  if (atLeast > lowest) return atLeast - 1n;
  return atMost < highest ? atMost : floor(ratio(lowest + highest, 2));
}

/** One colour of one NOC: between the triples of its convex combination, or else across the widest region. The nearer side first. */
export function chooseCut(regions: Case, combinations: readonly Combination[] | null): [r: number, cut: Cut] {
  const endpoints = (region: Region): Combination =>
    Object.values(boxOf(region)).map((t: Counts) => [t, 0.5]);
  const among = combinations?.some((combination) => combination.length > 1)
    ? combinations
    : regions.map(endpoints);
  const options = among.flatMap((combination, r) =>
    (combination.length > 1 ? [0, 1, 2] : []).map((k) => {
      const counts = combination.map(([t]) => t[k]);
      return { r, k, from: Math.min(...counts), to: Math.max(...counts), mean: meanOf(combination, k) };
    }),
  );
  const { r, k, from, to, mean } = options.reduce((a, b) => (b.to - b.from > a.to - a.from ? b : a));
  demand(from < to, "there is nothing left to split");
  const edge = Math.max(from, Math.min(to - 1, Math.floor(mean + 1e-3)));
  const [side, limit] = mean - edge <= 0.5 ? [1n, edge] : [-1n, -edge - 1];
  return [r, { form: [0n, 0n, 0n].with(k, side), limit: BigInt(limit) }];
}

/** About the most that a search of the sums can cost. */
export function workOfSums(regions: Case): number {
  const widths = regions.map(boxOf).map(({ low, high }) => high.map((count, k) => count - low[k]));
  const before = [0, 0, 0];
  const all = before.map((_, k) => widths.reduce((sum, width) => sum + width[k], 0));
  let [ways, work] = [1, 0];
  for (const [r, triples] of choosingOrder(regions)) {
    work += ways * triples;
    widths[r].forEach((width, k) => (before[k] += width));
    const sums = before.reduce((product, width, k) => product * (1 + Math.min(width, all[k] - width)), 1);
    ways = Math.min(ways * triples, sums);
  }
  return work;
}
