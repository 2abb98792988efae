// The edge: units and options are checked here once, and the models take a Sample, which cannot be wrong.
import { InputError } from "../common/errors.ts";
import { lexicographic } from "../common/ranking.ts";
import { refuseUnknown } from "../common/unknown-options.ts";
import { counted, listed, shorten, withCommas } from "../common/words.ts";
import { negated, type Row } from "./weights/rows.ts";

/** A decision-making unit. Every figure is finite and at least 0. */
export interface Unit {
  /** Only for error messages. */
  readonly name?: string;
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
  /** What the first stage makes and the second uses. Only `twoStage` reads them. */
  readonly intermediates?: readonly number[];
}

export type Returns = "constant" | "variable";

export type Figures = Required<Omit<Unit, "name">>;

/** Units of one shape, sorted by their figures, so that the order they came in cannot change a digit. */
export interface Sample {
  readonly units: readonly Figures[];
  /** Where each stood in the list as given. */
  readonly places: readonly number[];
}

type Part = keyof Figures;

const MOST_PROBLEMS = 10;

export function sampleOf(units: readonly Unit[], parts: readonly Part[] = ["inputs", "outputs"]): Sample {
  if (!Array.isArray(units) || units.length === 0)
    throw new InputError("There are no units. Give a list of at least one { inputs, outputs }.");
  return sorted(
    checked(
      Array.from(units, (unit, place) => [`units[${place}]`, unit]),
      parts,
    ),
  );
}

/** The units' figures, in order. An error names each faulty unit by its label. */
export function checked(
  labelled: readonly (readonly [label: string, unit: Unit])[],
  parts: readonly Part[] = ["inputs", "outputs"],
): Figures[] {
  const [firstLabel, first] = labelled[0];
  const problems = labelled.flatMap(([label, unit]) => {
    const name = typeof unit?.name === "string" ? ` (${shorten(unit.name)})` : "";
    return parts.flatMap((part) =>
      faultsOf(part, unit?.[part], firstLabel, first?.[part]).map((fault) => `${label}${name}: ${fault}`),
    );
  });
  if (problems.length > 0) {
    const more = problems.length - MOST_PROBLEMS;
    throw new InputError([
      ...problems.slice(0, MOST_PROBLEMS),
      ...(more > 0 ? [`And ${withCommas(more)} more.`] : []),
    ]);
  }
  return labelled.map(([, unit]) => {
    const read = (part: Part): number[] => (parts.includes(part) ? Array.from(unit[part] ?? []) : []);
    return { inputs: read("inputs"), intermediates: read("intermediates"), outputs: read("outputs") };
  });
}

const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);

function faultsOf(part: Part, figures: unknown, modelLabel: string, model: unknown): string[] {
  if (!isList(figures) || figures.length === 0)
    return [`it has no ${part}. Give a list of at least one number.`];
  if (isList(model) && model.length > 0 && model.length !== figures.length) {
    const own = counted(figures.length, part.slice(0, -1));
    return [`it has ${own}, and ${modelLabel} has ${model.length}. Every unit needs the same ${part}.`];
  }
  return Array.from(figures).flatMap((value, i) =>
    typeof value === "number" && value >= 0 && value < Infinity
      ? []
      : [`${part}[${i}] is ${shown(value)}. Figures must be finite numbers of at least 0.`],
  );
}

function shown(value: unknown): string {
  if (value === undefined || value === null) return "missing";
  if (typeof value === "string") return JSON.stringify(shorten(value));
  return typeof value === "number" || typeof value === "boolean" ? String(value) : `of type ${typeof value}`;
}

export function sorted(units: readonly Figures[]): Sample {
  const keys = units.map(({ inputs, intermediates, outputs }) => inputs.concat(intermediates, outputs));
  const places = [...units.keys()].sort((a, b) => lexicographic(keys[a], keys[b]));
  return { units: places.map((place) => units[place]), places };
}

export function inGivenOrder<T>({ places }: Sample, results: readonly T[]): T[] {
  const ordered = [...results];
  places.forEach((place, r) => (ordered[place] = results[r]));
  return ordered;
}

/** Refuses an option that is neither one of the model's own `names` nor one that every model takes. */
export const checkNames = (options: object, ...names: string[]): void =>
  refuseUnknown(options, [...names, "deadline", "wasmUrl"]);

/** An option's value. The first of `allowed` is the default. */
export function choice<const T>(name: string, value: T | undefined, allowed: readonly T[]): T {
  if (value === undefined) return allowed[0];
  if (allowed.includes(value)) return value;
  throw new InputError(
    `${name} is ${shown(value)}. It must be ${listed(allowed.map(shown), Infinity, "or")}.`,
  );
}

/** Another model's option, which this one would pass over in silence and so answer a different question. */
export const onlyWith = (options: object, name: string, value: string): void =>
  void choice(name, Reflect.get(options, name), [value]);

export const returnsOf = (value?: Returns): Returns => choice("returns", value, ["constant", "variable"]);

/** Variable returns add a constant of either sign to the weighted sums: two weights, one for each sign. */
export const constantTerm = (returns: Returns): Row => (returns === "variable" ? [1, -1] : []);

/** u · y − v · x + u₀ ≤ 0, over the weights (v, u, u₀). */
export const rowOf = ({ inputs, outputs }: Pick<Unit, "inputs" | "outputs">, returns: Returns): Row =>
  negated(inputs).concat(outputs, constantTerm(returns));
