// One NOC's cheapest triple, by branch and bound on boxes. A box is dropped only if none of its triples both
// obeys the constraints and is cheaper than the best so far. All else here only chooses the order of the search.
import { type Box, cheapestInBox, type Constrained, halves, sizeOf, tightened } from "./box.ts";
import { combined, type Constraint, type Cost, costAt, isLinear, lastWithin, obeys, termAt } from "./cost.ts";
import type { Counts } from "./model.ts";
import type { Spend } from "./reading.ts";

/** By colour, what a cost is at `t` above what it is at `from`. */
const rises = (cost: Cost, from: Counts, t: Counts): bigint[] =>
  cost.map((term, k) => termAt(term, t[k]) - termAt(term, from[k]));

/**
 * Moves `t` towards `safest` until it obeys a constraint, by the cheapest colours first: a continuous knapsack.
 * Gives the triple, and what the last colour gains and costs, whose ratio is the dual price of the constraint.
 */
function repaired(
  cost: Cost,
  broken: Constraint,
  t: Counts,
  safest: Counts,
): [t: Counts, gain: bigint, price: bigint] {
  const [gain, price] = [rises(broken.cost, safest, t), rises(cost, t, safest)];
  const order = [0, 1, 2]
    .filter((k) => gain[k] > 0n)
    .sort((a, b) => (price[a] * gain[b] < price[b] * gain[a] ? -1 : 1));
  let excess = costAt(broken.cost, t) - broken.most;
  let i = 0;
  for (; gain[order[i]] < excess; i++)
    [t, excess] = [t.with(order[i], safest[order[i]]), excess - gain[order[i]]];
  const [k, term] = [order[i], broken.cost[order[i]]];
  return [t.with(k, lastWithin(term, safest[k], t[k], termAt(term, t[k]) - excess)), gain[k], price[k]];
}

/** Splits the colour in which `t` does most to break a constraint, halfway to where it would do least. The half with `first` leads. */
function splitFor({ cost }: Constraint, box: Box, t: Counts, first: Counts): Box[] {
  const safest = cheapestInBox(cost, box);
  const harm = rises(cost, safest, t);
  const k = harm.reduce((at, amount, j) => (amount > harm[at] ? j : at), 0);
  const edge = Math.floor((t[k] + safest[k] - 1) / 2);
  return first[k] <= edge ? halves(box, k, edge) : halves(box, k, edge).reverse();
}

/** The cheapest triple that costs less than `best`, or else `best`. */
export function improved<Best extends Counts | null>(
  root: Constrained,
  cost: Cost,
  best: Best | Counts,
  spend: Spend,
): Best | Counts {
  let cheaper = best ? [{ cost, most: costAt(cost, best) - 1n }] : [];
  const isCheaper = (t: Counts): boolean => cheaper.length === 0 || obeys(cheaper[0], t);
  const keep = (t: Counts): void => void ([best, cheaper] = [t, [{ cost, most: costAt(cost, t) - 1n }]]);
  const open = [root];
  for (let next; (next = open.pop());) {
    const part = tightened(next, [...cheaper, ...next.constraints], spend);
    const t = part && cheapestInBox(cost, part);
    if (!t || !isCheaper(t)) continue;
    const live = part.constraints.filter((constraint) => constraint !== cheaper[0]);
    const broken = live.find((constraint) => !obeys(constraint, t));
    if (!broken) {
      keep(t);
      continue;
    }
    const safest = cheapestInBox(broken.cost, part);
    if (!obeys(broken, safest)) continue;
    spend(8 + live.length);
    const [near, gain, price] = repaired(cost, broken, t, safest);
    if (isCheaper(near) && live.every((constraint) => obeys(constraint, near))) keep(near);
    // Where the cost runs almost along a cut, neither shrinks a box, but a weighted sum of the two does.
    const left =
      cheaper.length > 0 && isLinear(broken.cost)
        ? tightened(part, [combined(gain, cheaper[0], price, broken)], spend)
        : part;
    if (!left) continue;
    const boxes = 2 * sizeOf(left) <= sizeOf(part) ? [left] : splitFor(broken, part, t, near);
    open.push(...boxes.reverse().map(({ low, high }) => ({ low, high, constraints: live })));
  }
  return best;
}
