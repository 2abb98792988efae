// What the models give back.
import type { Sample } from "./units.ts";
import type { Failure } from "./weights/maximise.ts";
import type { Lambdas } from "./weights/vertex.ts";

/**
 * Why a unit has no score.
 * - infeasible: no combination of units does what the model asks.
 * - unbounded: the unit could be improved without end, as when all its outputs, or all its inputs, are 0.
 * - unsolved: no answer passed the check of accuracy.
 */
export type Unscored = "infeasible" | "unbounded" | "unsolved";

/** A score, or the reason for none. */
export type Scored =
  | { readonly status: "optimal"; readonly score: number }
  | { readonly status: Unscored; readonly score: null };

export interface Peer {
  /** The peer's place in the list of units, or in `reference`, from 0. */
  readonly unit: number;
  /** Its λ. With variable returns, a unit's peers' weights add up to 1. */
  readonly weight: number;
}

/** With a score come the peers of one combination that attains it, heaviest first. */
export type PeerScored = Scored & { readonly peers: readonly Peer[] };

/** Twelve digits, which drops the noise of floating point: an efficient unit scores exactly 1. */
export const rounded = (value: number): number => Number(value.toPrecision(12));

export const scored = (value: number): Scored & { status: "optimal" } => ({
  status: "optimal",
  score: rounded(value),
});

/** The multiplier form is the dual of the envelopment form, so one has no bound where the other has no solution. */
const REASONS = { "no-weights": "unbounded", "no-bound": "infeasible", unsolved: "unsolved" } as const;

export const unscored = ({ status }: Failure): Scored & { score: null } => ({
  status: REASONS[status],
  score: null,
});

/** Rows past the units' own are limits on weights, and no peers. */
export function peersOf({ places }: Sample, lambdas: Lambdas): Peer[] {
  return lambdas
    .filter(([r]) => r < places.length)
    .map(([r, lambda]) => ({ unit: places[r], weight: rounded(lambda) }))
    .sort((a, b) => b.weight - a.weight || a.unit - b.unit);
}
