// The three colours of medal, and counts of each.

export const COLOURS = ["gold", "silver", "bronze"] as const;

export type Colour = (typeof COLOURS)[number];

/** A count for each colour of medal. */
export interface Triple {
  /** @asType integer */
  readonly gold: number;
  /** @asType integer */
  readonly silver: number;
  /** @asType integer */
  readonly bronze: number;
}

/** A number for each colour that need not be whole. */
export interface Amounts {
  readonly gold: number;
  readonly silver: number;
  readonly bronze: number;
}

/** Builds a triple colour by colour; `k` is the colour's place in {@link COLOURS}. */
export function tripleOf(value: (colour: Colour, k: number) => number): Triple {
  return { gold: value("gold", 0), silver: value("silver", 1), bronze: value("bronze", 2) };
}

export function sumTriples(triples: readonly Triple[]): Triple {
  return tripleOf((colour) => triples.reduce((sum, triple) => sum + triple[colour], 0));
}

/** The highest colour of which there is a medal. */
export const bestColour = (medals: Triple): Colour | undefined => COLOURS.find((c) => medals[c] > 0);

export function countMedals({ gold, silver, bronze }: Triple): number {
  return gold + silver + bronze;
}

/** Σ |a − b| over the colours: a NOC's part of the total change. */
export const changeBetween = (a: Triple, b: Triple): number =>
  countMedals(tripleOf((c) => Math.abs(a[c] - b[c])));
