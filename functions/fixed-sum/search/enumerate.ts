// Solves a node without branching: lists the triples whose reduced cost fits the gap, and chooses among them.
import { cheaperThan } from "../geometry/cheapest.ts";
import { type Cost, costAt, SLACK } from "../geometry/cost.ts";
import type { Region } from "../geometry/region.ts";
import { change, minus, same, total, totalChange, type Vec } from "../geometry/vector.ts";
import { costFor, type Pricing } from "./relaxation.ts";
import type { Move } from "./moves.ts";
import { cheapestSum, TOO_MANY } from "./totals.ts";
import type { SearchContext, Objective } from "./types.ts";

/** The most triples that are listed, besides each NOC's cheapest. */
const MOST_TRIPLES = 1500;
/** A hard search may list more: one triple for this many steps of its effort. */
const STEPS_PER_TRIPLE = 20;

/** The cheapest allocation in the regions, [7] aside; null if it costs more than `limit`. `isHard` lists more. */
export function enumerate(
  context: SearchContext,
  objective: Objective,
  regions: readonly Region[],
  { prices, best, bound }: Pricing,
  limit: number,
  effort: number,
  isHard = false,
): Vec[] | null | typeof TOO_MANY {
  const { medals } = context;
  const costs = regions.map((_, r) => costFor(context, objective, r, prices));
  const needed = [...minus(total(medals), total(best))];
  if (objective.budget !== undefined) needed.push(objective.budget - totalChange(medals, best));
  const excessOf = (t: Vec, r: number): number =>
    Math.max(0, costAt(costs[r], t) - costAt(costs[r], best[r]));
  const moveTo = (t: Vec, r: number): Move => ({
    adds: [...minus(t, best[r]), change(t, medals[r]) - change(best[r], medals[r])].slice(0, needed.length),
    excess: excessOf(t, r),
  });
  // Where costs are not whole, the optimum is usually far nearer to the bound than the limit is, so try small gaps first.
  for (const share of objective.step ? [1] : [1 / 16, 1 / 4, 1]) {
    const room = share * (limit - bound);
    const choices = survivors(
      regions,
      costs,
      best,
      room,
      isHard ? Math.max(MOST_TRIPLES, effort / STEPS_PER_TRIPLE) : MOST_TRIPLES,
      context.solver.patience,
    );
    if (!choices) return TOO_MANY;
    if (isHard) choices.forEach((list, r) => list.sort((a, b) => excessOf(a, r) - excessOf(b, r)));
    const picks = cheapestSum(
      choices.map((list, r) => list.map((t) => moveTo(t, r))),
      needed,
      room,
      effort,
      isHard,
    );
    if (picks === TOO_MANY) return picks;
    if (picks) return picks.map((pick, r) => choices[r][pick]);
  }
  return null;
}

/** For each NOC, its cheapest triple and those that cost at most `room` more. Null if they are too many. */
function survivors(
  regions: readonly Region[],
  costs: readonly Cost[],
  best: readonly Vec[],
  room: number,
  left: number,
  patience: number,
): Vec[][] | null {
  const choices: Vec[][] = [];
  for (const [r, region] of regions.entries()) {
    const found = cheaperThan(region, costs[r], costAt(costs[r], best[r]) + room + SLACK, left + 1, patience);
    if (!found) return null;
    choices.push([best[r], ...found.filter((t) => !same(t, best[r]))]);
    left -= found.length - 1;
  }
  return choices;
}
