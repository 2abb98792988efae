// The additive model: Charnes, Cooper, Golany, Seiford and Stutz (1985).
//   the greatest Σs⁻ + Σs⁺ with   Σλx + s⁻ = x₀,   Σλy − s⁺ = y₀,   λ, s ≥ 0,   and Σλ = 1 for variable returns.
// With slacks "outputs", only Σs⁺ counts. The sum adds unlike things, so it depends on the units of measurement.
import { checkNames, choice, returnsOf } from "./options.ts";
import { type PeerScored, peersOf, scored, unscored } from "./results.ts";
import { type Projection, projection } from "./slacks.ts";
import { inGivenOrder, type Returns, rowOf, sampleOf, type Unit } from "./units.ts";
import { maximise, type Failure, type Optimum } from "./weights/maximise.ts";
import { type Cone, coneOf } from "./weights/cone.ts";
import type { Lambdas } from "./weights/vertex.ts";
import { type RunOptions, withPreciseSolver } from "./weights/program.ts";
import { cleanDot, dot, largest, only, type Row } from "./weights/rows.ts";

export interface AdditiveOptions extends RunOptions {
  /** Default "constant". */
  readonly returns?: Returns;
  /** Default "all". */
  readonly slacks?: "all" | "outputs";
}

/**
 * Each unit's greatest sum of slacks, in the units of its figures: 0 if it is efficient, and lower is better.
 * @example
 * const [{ score, slacks, target }] = await additive(units, { returns: "variable" });
 */
export async function additive(
  units: readonly Unit[],
  options: AdditiveOptions = {},
): Promise<(PeerScored & Partial<Projection>)[]> {
  checkNames(options, "returns", "slacks");
  const sample = sampleOf(units);
  const returns = returnsOf(options.returns);
  const slacks = choice("slacks", options.slacks, ["all", "outputs"]);
  const rows = sample.units.map((unit) => rowOf(unit, returns));
  const { inputs, outputs } = sample.units[0];
  const [first, end] = [slacks === "all" ? 0 : inputs.length, inputs.length + outputs.length];
  const counts = rows[0].map((_, i) => (i >= first && i < end ? 1 : 0));
  const evenly = largest(rows).map((size, i) => counts[i] / size);

  return withPreciseSolver(options, (solver, advance) => {
    const coneFor = (prices: Row): Cone =>
      coneOf(
        solver,
        rows.map((row) => [...row, dot(row, prices)]),
      );
    const [plain, even] = [coneFor(counts), coneFor(evenly)];
    const results = rows.map((row, r) => {
      advance(r / units.length);
      let found = mostSlack(plain, counts, r);
      // Slack in a small column can vanish beside a huge one, so efficiency is confirmed at even prices.
      if (found.status === "optimal" && slackSum(rows, counts, r, found.lambdas) === 0)
        found = mostSlack(even, evenly, r);
      if (found.status !== "optimal") return { ...unscored(found), peers: [] };
      return {
        ...scored(slackSum(rows, counts, r, found.lambdas)),
        peers: peersOf(sample, found.lambdas),
        ...projection(sample.units[r], row, rows, found.lambdas),
      };
    });
    return inGivenOrder(sample, results);
  });
}

/** In the dual each weight is at least its slack's price. The last column carries those prices, at a weight of 1. */
function mostSlack(cone: Cone, prices: Row, r: number): Optimum | Failure {
  const [numerator, last] = [cone.rows[r], prices.length];
  return maximise(cone, {
    numerator,
    denominator: only(last, numerator),
    magnitudes: numerator.with(last, 0),
    own: r,
  });
}

function slackSum(rows: readonly Row[], counts: Row, r: number, lambdas: Lambdas): number {
  const [members, shares] = [
    [r, ...lambdas.map(([peer]) => peer)],
    [-1, ...lambdas.map(([, lambda]) => lambda)],
  ];
  const slacks = counts.map((_, i) =>
    cleanDot(
      members.map((member) => rows[member][i]),
      shares,
    ),
  );
  return dot(
    slacks.map((slack) => Math.max(0, slack)),
    counts,
  );
}
