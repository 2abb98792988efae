// A step from one facet to the next: a pivot of the dual simplex method. No tolerance is involved, so units cannot matter.
import { dot, type Facet, facetOf, type Hull, keyOf, normalOf, type Point, ROUNDING } from "./facets.ts";

/** How many whole numbers the known facets may hold before they are forgotten. No answer depends on it. */
const MOST_ENTRIES = 2_000_000;

/** The facet across the ridge that leaves out vertex i. Some generator must lie beyond that ridge. */
export function across(hull: Hull, facet: Facet, i: number): Facet {
  const met = facet.neighbours[i];
  if (met) return met;
  const entering = ratioTest(hull, facet, i);
  const vertices = facet.vertices.with(i, entering);
  const key = keyOf(vertices);
  const next =
    hull.known.get(key) ?? remember(hull, pivot(facet, i, hull.generators[entering], vertices, key));
  next.neighbours[next.vertices.indexOf(entering)] = facet;
  return (facet.neighbours[i] = next);
}

function remember({ known, tops }: Hull, facet: Facet): Facet {
  if (known.size * facet.rough.length > MOST_ENTRIES) {
    for (const old of [...tops, ...known.values()]) old.neighbours.fill(undefined);
    known.clear();
  }
  known.set(facet.key, facet);
  return facet;
}

/** Each entry of an adjugate is a determinant, so the division is exact (Edmonds's integer pivoting). */
function pivot(
  { rows, determinant }: Facet,
  i: number,
  entering: Point,
  vertices: readonly number[],
  key: string,
): Facet {
  const leaving = rows[i];
  const depth = -dot(leaving, entering);
  const next = rows.map((row, j) => {
    if (j === i) return row.map((value) => -value);
    const share = dot(row, entering);
    return row.map((value, k) =>
      value === 0n && leaving[k] === 0n ? 0n : (depth * value + share * leaving[k]) / determinant,
    );
  });
  return facetOf(vertices, next, depth, key);
}

/** The generator that the facet's plane meets first as it turns about a ridge: the least height over depth. */
function ratioTest(hull: Hull, facet: Facet, i: number): number {
  const candidates = candidatesInFloats(hull, facet, i);
  if (candidates.length === 1) return candidates[0];
  const { generators } = hull;
  const { rows, vertices } = facet;
  const normal = normalOf(facet);
  // Ties go by the lexicographic rule, as if the generators were moved outwards by ε, ε², …. That gives every
  // face one triangulation, whose vertices are extreme points, and prevents cycling.
  const inOrder = [...vertices.keys()].sort((a, b) => vertices[a] - vertices[b]);
  let [best, bestDepth, bestHeight] = [-1, 0n, 0n];
  for (const g of candidates) {
    const depth = -dot(rows[i], generators[g]);
    if (depth <= 0n) continue;
    const height = dot(normal, generators[g]);
    let lead = best < 0 ? -1n : height * bestDepth - bestHeight * depth;
    for (const j of inOrder) {
      if (lead !== 0n || vertices[j] > best) break;
      lead = dot(rows[j], generators[g]) * bestDepth - dot(rows[j], generators[best]) * depth;
    }
    if (lead < 0n) [best, bestDepth, bestHeight] = [g, depth, height];
  }
  return best;
}

/** The generators that floats cannot rule out of being first. Where floats overflow, they rule out none. */
function candidatesInFloats(
  { rough: points, extents }: Hull,
  { rough, vertices }: Facet,
  i: number,
): number[] {
  const size = extents.length;
  const row = i * size;
  const last = (size - 1) * size;
  let depthError = 0;
  let heightError = 0;
  for (let j = 0; j < size; j++) {
    depthError += ROUNDING * Math.abs(rough[row + j]) * extents[j];
    heightError += ROUNDING * Math.abs(rough[last + j]) * extents[j];
  }
  const sound = depthError + heightError < 1e140;
  const found: { g: number; least: number }[] = [];
  let most = Infinity;
  for (let g = 0, at = 0; at < points.length; g++, at += size) {
    let depth = 0;
    for (let j = 0; j < size; j++) depth -= rough[row + j] * points[at + j];
    if (sound && depth < -depthError) continue;
    let height = 0;
    for (let j = 0; j < size; j++) height += rough[last + j] * points[at + j];
    const least = sound ? (height - heightError) / (depth + depthError) : 0;
    if (least > most || vertices.includes(g)) continue;
    found.push({ g, least });
    if (sound && depth > depthError) most = Math.min(most, (height + heightError) / (depth - depthError));
  }
  return found.filter(({ least }) => !(least > most)).map(({ g }) => g);
}
