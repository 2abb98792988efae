// The ranges. One tree narrows the optima of step 5 until no triple is left beyond an end, and then its
// leaves are searched for an optimum at each end.
import type { Certificate } from "../../common/optimality.ts";
import { optima, targetsOf, xiAtMost } from "../check/goals.ts";
import { type Counts, xiOf } from "../check/model.ts";
import { demand } from "../check/reading.ts";
import { opposite } from "../check/region.ts";
import { isEmpty } from "../check/steps.ts";
import type { Cut } from "../check/technology.ts";
import { rounded, xiSpan } from "./branching.ts";
import { reachedLine } from "./evidence.ts";
import {
  examine,
  explore,
  type Node,
  type Prover,
  Refuted,
  rootOf,
  type Search,
  searchFor,
  split,
  splitOnConflict,
} from "./search.ts";

interface End {
  readonly r: number;
  /** 0 for the low end, 1 for the high. */
  readonly side: number;
  readonly xi: bigint;
}

export function proveRanges(prover: Prover): Certificate {
  const { model, evidence } = prover;
  const ends = model.nocs.flatMap(({ range }, r) => {
    demand(range, "there are no ranges");
    return range.map(({ n, d }, side): End => ({ r, side, xi: (n * model.scale) / d }));
  });
  const steps: string[] = [];
  const leaves = fenceIn(searchFor(prover, optima(model), steps), ends);

  const search = searchFor(prover, optima(model));
  const targets = targetsOf(model);
  const missedBy = (optimum: readonly Counts[], among: readonly End[]): End[] =>
    among.filter(({ r, xi }) => xiOf(model.nocs[r], optimum[r]) !== xi);
  const reached: string[] = [];
  for (let open = missedBy(targets, ends); open.length > 0;) {
    const optimum = optimumAt(search, leaves, open[0]);
    reached.push(reachedLine(evidence, optimum, targets));
    open = missedBy(optimum, open.slice(1));
  }
  return { reached, steps };
}

/** The triples whose ξ is `by` or more past an end, as a cut; null if the case has none. */
function past({ model, spend }: Search, { regions }: Node, { r, side, xi }: End, by: bigint): Cut | null {
  const noc = model.nocs[r];
  const [least, most] = xiSpan(noc, regions[r], spend);
  if (side === 0) return least <= xi - by ? xiAtMost(noc, xi - by) : null;
  return most >= xi + by ? opposite(xiAtMost(noc, xi + by - 1n)) : null;
}

/** Splits on τ until each relaxation obeys [7], and rules out what lies beyond an end. Gives the cases that are left. */
function fenceIn(search: Search, ends: readonly End[]): Node[] {
  const leaves: Node[] = [];
  const open = [rootOf(search)];
  for (let next; (next = open.pop());) {
    const node = examine(search, next, true);
    if (!node) continue;
    const parts = splitOnConflict(
      search,
      node,
      node.relaxed.combinations && rounded(node.relaxed.combinations, node.regions),
    );
    if (parts) {
      open.push(...parts.reverse());
      continue;
    }
    let rest: Node = node;
    for (const end of ends) {
      const cut = isEmpty(rest.regions) ? null : past(search, rest, end, 1n);
      if (!cut) continue;
      const [beyond, inside] = split(search, rest, end.r, cut);
      if (explore(search, beyond)) throw new Refuted("an optimum lies beyond a range");
      rest = inside;
    }
    search.steps?.push("done");
    if (!isEmpty(rest.regions)) leaves.push(rest);
  }
  return leaves;
}

function optimumAt(search: Search, leaves: readonly Node[], end: End): readonly Counts[] {
  let optimum = null;
  for (const leaf of leaves) {
    const cut = optimum ? null : past(search, leaf, end, 0n);
    if (cut) optimum = explore(search, split(search, leaf, end.r, cut)[0]);
  }
  demand(optimum, "no optimum reaches an end of a range");
  return optimum;
}
