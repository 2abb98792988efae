// A proof is a tree of cases, written out depth first. A case is a region for each NOC. Every step keeps each
// allocation that meets the goal in some open case, and the proof ends only when no case is open.
import { shorten } from "../../common/words.ts";
import { type Goal, xiAtMost } from "./goals.ts";
import type { Model } from "./model.ts";
import { withinGap, priced } from "./prices.ts";
import { demand, numbersIn, placeIn, type Spend, Unproved } from "./reading.ts";
import { obeying, opposite, type Region } from "./region.ts";
import { searchSums } from "./sums.ts";
import type { Cut } from "./technology.ts";

export type Case = readonly Region[];

export const isEmpty = (regions: Case): boolean => regions.some((region) => region.length === 0);

/** NOC r's triple obeys the cut, or it does not. */
export const splitOnCut = (regions: Case, r: number, cut: Cut, spend: Spend): Case[] =>
  [cut, opposite(cut)].map((side) => regions.with(r, obeying(regions[r], side, spend)));

/** Every efficient NOC has ξ ≤ τ; or one has more, and then by [7] so has every inefficient NOC. */
export function splitOnThreshold({ nocs }: Model, regions: Case, tau: bigint, spend: Spend): Case[] {
  return [
    nocs.map((noc, r) => (noc.efficient ? obeying(regions[r], xiAtMost(noc, tau), spend) : regions[r])),
    nocs.map((noc, r) =>
      noc.efficient ? regions[r] : obeying(regions[r], opposite(xiAtMost(noc, tau)), spend),
    ),
  ];
}

const MOST_OPEN = 1000;

/** Reads steps until the root is dealt with. A case may be closed if it is empty, or if `isSettled`. */
export function followSteps(
  model: Model,
  goal: Goal,
  root: Case,
  steps: Iterator<string, undefined>,
  spend: Spend,
  isSettled?: (regions: Case) => boolean,
): void {
  /** The cases that take the place of one. */
  const apply = (line: string, regions: Case): Case[] => {
    const [word] = line.split(" ", 1);
    const numbers = (count: number): bigint[] => numbersIn(line.slice(word.length + 1), spend, count);
    switch (word) {
      case "split": {
        const [r, gold, silver, bronze, limit] = numbers(5);
        return splitOnCut(regions, placeIn(regions, r), { form: [gold, silver, bronze], limit }, spend);
      }
      case "threshold":
        demand(goal.ordered, "[7] does not hold here, so there is no threshold");
        return splitOnThreshold(model, regions, numbers(1)[0], spend);
      case "prices": {
        const prices = numbers(5);
        if (isEmpty(regions)) return [regions];
        return [withinGap(regions, priced(model, goal, regions, prices, spend), spend)];
      }
      case "sums": {
        const prices = numbers(5);
        const isLeft = !isEmpty(regions) && searchSums(model, goal, regions, prices, spend);
        demand(!isLeft, "a search of the sums finds an allocation that is not ruled out");
        return [];
      }
      case "done":
        numbers(0);
        demand(isEmpty(regions) || isSettled?.(regions), "a case is closed that is not ruled out");
        return [];
      default:
        throw new Unproved(`"${shorten(line, 40)}" is no step`);
    }
  };
  const open = [root];
  for (let regions; (regions = open.pop());) {
    spend(regions.length);
    const { value: line } = steps.next();
    demand(line !== undefined, "a branch is missing, so the splits do not cover everything");
    demand(open.push(...apply(line, regions).reverse()) <= MOST_OPEN, "its tree is too deep");
  }
}
