// What one NOC can attain: the technology with the NOC's own inputs put in. Its facets are found on demand.
import { floor } from "../../common/rational.ts";
import { dot, type Facet, normalOf, type Point } from "./facets.ts";
import { facetMet, factorAt, type Frontier, perturbedFacet } from "./frontier.ts";
import { atMost, type HalfSpace, holds } from "./half-space.ts";
import { AXES, covers, NONE, type Vec, vec, whole, withAxis } from "./vector.ts";

/** A facet, as a bound on one NOC's medals. */
export interface FacetCut extends HalfSpace {
  readonly key: string;
  /** normal · (1, inputs × scales, medals) ≥ 0 for every NOC. */
  readonly normal: Point;
}

export interface Section {
  /** The most of each colour alone that the NOC can attain. */
  readonly most: Vec;
  /** The facet that the ray through a triple other than 0/0/0 meets. */
  readonly facetTowards: (t: Vec) => Facet;
  /** That facet, as a cut; the same whatever was asked before. The direction may be too large for floats. */
  readonly cutTowards: (direction: Vec<number | bigint>) => FacetCut;
  /** The separation oracle: a facet that cuts off a triple within `most`, or null if the triple is attainable. */
  readonly separate: (gold: number, silver: number, bronze: number) => FacetCut | null;
}

/** The sizes of a section's caches. No result depends on them. */
const MOST_ANSWERS = 4096;
const MOST_ATTAINED = 24;

export function sectionOf(frontier: Frontier, r: number): Section {
  const origin = frontier.origins[r];
  const [wonGold, wonSilver, wonBronze] = frontier.outputs[r].map(Number);
  const cuts = new Map<string, FacetCut>();
  const answers = new Map<number, FacetCut | null>();

  const cutOf = (facet: Facet): FacetCut => {
    const known = cuts.get(facet.key);
    if (known) return known;
    const normal = normalOf(facet);
    const { form, limit, a, c } = atMost(
      vec((k) => -normal[origin.length + k]),
      dot(origin, normal),
    );
    const cut = { form, limit, a, c, key: facet.key, normal };
    cuts.set(facet.key, cut);
    return cut;
  };
  const facetTowards = (direction: Vec<number | bigint>): Facet => {
    let hint: Facet | undefined;
    let least = Infinity;
    for (const { a, c, key } of cuts.values()) {
      const factor =
        c / (a[0] * Number(direction[0]) + a[1] * Number(direction[1]) + a[2] * Number(direction[2]));
      const facet = factor < least && frontier.hull.known.get(key);
      if (!facet) continue;
      hint = facet;
      least = factor;
    }
    return facetMet(frontier, r, direction, hint);
  };
  const most = whole(
    vec((k) => {
      const axis = withAxis(NONE, k, 1);
      const facet = facetTowards(axis);
      cutOf(facet);
      return Number(floor(factorAt(frontier, r, axis, facet)));
    }),
  );
  let attained: Vec[] = AXES.map((k) => withAxis(NONE, k, most[k]));
  const ask = (t: Vec): FacetCut | null => {
    // Whatever is below an attainable triple is attainable.
    for (const known of attained) if (covers(known, t)) return null;
    const facet = facetTowards(t);
    if (!holds(cutOf(facet), t[0], t[1], t[2])) return cutOf(perturbedFacet(frontier, r, t, facet));
    attained = attained.filter((known) => !covers(t, known));
    if (attained.push(t) > MOST_ATTAINED) attained.shift();
    return null;
  };
  const separate = (gold: number, silver: number, bronze: number): FacetCut | null => {
    if (gold <= wonGold && silver <= wonSilver && bronze <= wonBronze) return null;
    const place = (gold * (most[1] + 1) + silver) * (most[2] + 1) + bronze;
    let answer = answers.get(place);
    if (answer === undefined) {
      if (answers.size >= MOST_ANSWERS) answers.clear();
      answers.set(place, (answer = ask([gold | 0, silver | 0, bronze | 0])));
    }
    return answer;
  };
  const cutTowards = (direction: Vec<number | bigint>): FacetCut =>
    cutOf(perturbedFacet(frontier, r, direction, facetTowards(direction)));
  return { most, facetTowards, cutTowards, separate };
}
