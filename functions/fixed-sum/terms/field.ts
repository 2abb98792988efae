// A table as the steps see it: the NOCs in canonical order, and what each can attain.
import { DEFAULT_INPUTS, inputNames, inputOf } from "../../common/inputs.ts";
import { byCodePoint, lexicographic } from "../../common/ranking.ts";
import type { Table, Unit } from "../../common/table.ts";
import { buildFrontier, type Frontier, type Inputs } from "../geometry/frontier.ts";
import type { Region } from "../geometry/region.ts";
import { type Section, sectionOf } from "../geometry/section.ts";
import { type Allocation, fromTriple, NONE, vec } from "../geometry/vector.ts";

export interface Field {
  /** Throws once the deadline has passed. */
  readonly checkTime: () => void;
  readonly units: readonly Unit[];
  /** The inputs' names in canonical order: population, GDP, then the others by code point. */
  readonly names: readonly string[];
  /** For each NOC, in the order of `names`. */
  readonly inputs: readonly Inputs[];
  readonly medals: Allocation;
  readonly frontier: Frontier;
  readonly sections: readonly Section[];
  readonly attainable: readonly Region[];
}

/** The units and the names of their inputs. */
export type Entrants = Pick<Table, "units" | "inputs">;

export function buildField(table: Entrants, checkTime: () => void): Field {
  const given = inputNames(table);
  const names = [
    ...DEFAULT_INPUTS.filter((name) => given.includes(name)),
    ...given.filter((name) => !DEFAULT_INPUTS.includes(name)).sort(byCodePoint),
  ];
  const units = inCanonicalOrder(table.units, names);
  const inputs = units.map((unit) => names.map((name) => inputOf(unit, name)));
  const medals = units.map((unit) => fromTriple(unit.medals));
  const outputs = medals.map((y) => vec((k) => BigInt(y[k])));
  const frontier = buildFrontier(inputs, outputs, checkTime);
  const sections = units.map((_, r) => {
    checkTime();
    return sectionOf(frontier, r);
  });
  return {
    checkTime,
    units,
    names,
    inputs,
    medals,
    frontier,
    sections,
    attainable: sections.map((section) => ({ low: NONE, high: section.most, cuts: [], section })),
  };
}

/** Inputs, medals, code: so that any tie falls the same way whatever the order of the rows. */
function inCanonicalOrder(units: readonly Unit[], names: readonly string[]): Unit[] {
  const keyed = units.map((unit) => {
    const inputs = names.map((name) => Number(inputOf(unit, name).toPrecision(15)));
    return { unit, key: [...inputs, ...fromTriple(unit.medals)] };
  });
  keyed.sort((a, b) => lexicographic(a.key, b.key) || byCodePoint(a.unit.noc, b.unit.noc));
  return keyed.map(({ unit }) => unit);
}
