// Robustness: how often each NOC keeps its class, and how far its rank moves, when the table is shaken.
import type { Range } from "../../common/findings.ts";
import { classOf, ranksBy } from "../../common/ranking.ts";
import { compare, sign } from "../../common/rational.ts";
import type { NocClass, Settings } from "../../common/report.ts";
import { DRAWS, isFirm, type NocRobustness, type Robustness } from "../../common/robustness.ts";
import type { Unit } from "../../common/table.ts";
import { type Answer, findAnswer, layGroundwork } from "../method.ts";
import type { Technology } from "../terms/technology.ts";
import { weightsFor } from "../terms/weights.ts";
import { UnmetWishesError } from "../terms/wishes.ts";
import { xiOf } from "../terms/xi.ts";
import type { Solver } from "../../solver/solver.ts";
import { drawsOf } from "./draws.ts";

interface Solved {
  readonly technology: Technology;
  readonly answer: Answer;
  readonly settings: Settings;
  readonly ranges?: readonly Range[];
}

interface Standing {
  readonly class: NocClass;
  /** Absent if no medal moves: all would come first, which says nothing. */
  readonly rank?: number;
}

export function robustnessOf({ technology, answer, settings, ranges }: Solved, solver: Solver): Robustness {
  const question = { weights: weightsFor(settings), minimax: settings.minimax, wishes: settings };
  const next = drawsOf(technology.units, technology.names);
  const seen = new Map(technology.units.map(({ noc }) => [noc, [] as Standing[]]));
  let unmet = 0;
  for (let draw = 0; draw < DRAWS; draw++) {
    const ground = layGroundwork({ units: next(), inputs: technology.names }, question.weights, solver);
    try {
      const standings = standingsIn(findAnswer(ground, question, solver));
      ground.technology.units.forEach(({ noc }, r) => seen.get(noc)?.push(standings[r]));
    } catch (error) {
      if (!(error instanceof UnmetWishesError)) throw error;
      unmet++;
    }
  }
  const published = standingsIn(answer);
  const resultOf = ({ noc }: Unit, r: number): [string, NocRobustness] => {
    const drawn = seen.get(noc) ?? [];
    const classShare = drawn.filter((standing) => standing.class === published[r].class).length / DRAWS;
    const certain = ranges && sign(ranges[r][0]) === sign(ranges[r][1]);
    const rankInterval = middleNinety(drawn.flatMap(({ rank }) => rank ?? [])) ?? [
      1,
      technology.units.length,
    ];
    return [noc, { classShare, rankInterval, firm: isFirm(certain, classShare) }];
  };
  return {
    draws: DRAWS,
    ...(unmet > 0 && { unmet }),
    nocs: Object.fromEntries(technology.units.map(resultOf)),
  };
}

function standingsIn({ problem, closest, targets }: Answer): Standing[] {
  const xi = targets.map((t, r) => xiOf(problem.order.indices[r], t));
  const ranks = closest.totalChange > 0 ? ranksBy(xi, compare) : [];
  return xi.map((own, r) => ({ class: classOf(own), rank: ranks.at(r) }));
}

/** The 5th and 95th percentiles, by nearest rank: the 5th and the 95th of 100 values. */
function middleNinety(values: readonly number[]): readonly [number, number] | undefined {
  const sorted = values.toSorted((a, b) => a - b);
  const percentile = (p: number): number => sorted[Math.ceil((p * sorted.length) / 100) - 1];
  return sorted.length > 0 ? [percentile(5), percentile(95)] : undefined;
}
