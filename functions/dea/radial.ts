// Radial efficiency: Charnes, Cooper and Rhodes (1978); with variable returns, Banker, Charnes and Cooper (1984).
//   input:    the least θ with    Σλx ≤ θx₀,   Σλy ≥ y₀
//   output:   the greatest φ with Σλx ≤ x₀,    Σλy ≥ φy₀.   The score is 1/φ.
// λ ≥ 0, and Σλ = 1 for variable returns. θ leaves a fixed input as it is (Banker and Morey 1986).
import { InputError } from "../common/errors.ts";
import type { Solver } from "../solver/solver.ts";
import { type PeerScored, peersOf, scored, unscored } from "./results.ts";
import {
  checkNames,
  choice,
  type Figures,
  inGivenOrder,
  type Returns,
  returnsOf,
  rowOf,
  type Sample,
  sampleOf,
  type Unit,
} from "./units.ts";
import { maximise } from "./weights/maximise.ts";
import { coneOf } from "./weights/cone.ts";
import { type RunOptions, withPreciseSolver } from "./weights/program.ts";
import type { Objective, Row } from "./weights/rows.ts";

export interface RadialOptions extends RunOptions {
  /** Default "input". */
  readonly orientation?: "input" | "output";
  /** Default "constant". */
  readonly returns?: Returns;
  /** The places, from 0, of inputs that a unit cannot change. In the output orientation no input changes. */
  readonly fixedInputs?: readonly number[];
}

type RadialModel = Required<Omit<RadialOptions, keyof RunOptions>>;

/** Each unit's θ, or 1/φ: 1 on the frontier, and less behind it. */
export async function radial(units: readonly Unit[], options: RadialOptions = {}): Promise<PeerScored[]> {
  checkNames(options, "orientation", "returns", "fixedInputs");
  const sample = sampleOf(units);
  const model = {
    orientation: choice("orientation", options.orientation, ["input", "output"]),
    returns: returnsOf(options.returns),
    fixedInputs: fixedInputsOf(options, sample),
  };
  return withPreciseSolver(options, (solver) =>
    inGivenOrder(sample, sample.units.map(radialScorer(solver, sample, model))),
  );
}

function fixedInputsOf({ fixedInputs = [] }: RadialOptions, { units }: Sample): readonly number[] {
  const places = [...units[0].inputs.keys()];
  if (Array.isArray(fixedInputs) && fixedInputs.every((i) => places.includes(i))) return fixedInputs;
  throw new InputError(
    `fixedInputs must be a list of places among the inputs, from 0 to ${places.length - 1}.`,
  );
}

/** Scores any unit against the sample's frontier. `own` is its row, if it is of the sample. */
export function radialScorer(
  solver: Solver,
  sample: Sample,
  model: RadialModel,
): (unit: Figures, own?: number) => PeerScored {
  const cone = coneOf(
    solver,
    sample.units.map((unit) => rowOf(unit, model.returns)),
  );
  return (unit, own) => {
    solver.checkTime();
    const found = maximise(cone, radialObjective(unit, model, own));
    if (found.status !== "optimal") return { ...unscored(found), peers: [] };
    const score = model.orientation === "input" ? found.value : -1 / found.value;
    // φ = 0: the sample can make no multiple of this unit's outputs from its inputs.
    if (!Number.isFinite(score)) return { status: "infeasible", score: null, peers: [] };
    return { ...scored(score), peers: peersOf(sample, found.lambdas) };
  };
}

/** The dual: the unit's own row, split into the part that θ or φ multiplies and the rest. Its optimum is θ or −φ. */
export function radialObjective(
  unit: Figures,
  { orientation, returns, fixedInputs }: RadialModel,
  own?: number,
): Objective {
  const magnitudes: Row = rowOf(unit, returns);
  const [inputs, outputs] = [unit.inputs.length, unit.outputs.length];
  const scales = (i: number): boolean =>
    orientation === "input" ? i < inputs && !fixedInputs.includes(i) : i >= inputs && i < inputs + outputs;
  return {
    numerator: magnitudes.map((value, i) => (scales(i) ? 0 : value)),
    denominator: magnitudes.map((value, i) => (scales(i) ? Math.abs(value) : 0)),
    magnitudes,
    own,
  };
}
