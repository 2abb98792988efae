// The facets of the DEA technology, in whole numbers, each built when a pivot first reaches it.
//
// A NOC is the point (1, inputs, outputs). A ray for each input and output adds free disposal: more of an
// input, less of an output. The technology is the cone of all these generators.

export type Point = readonly bigint[];

/** A simplex in the technology's surface, on which some output is bounded. */
export interface Facet {
  readonly key: string;
  /** Indices into `Hull.generators`, one fewer than there are coordinates. */
  readonly vertices: readonly number[];
  /**
   * The adjugate of the vertices and the sum of the output rays. Row i gives vertex i's share in a point,
   * times `determinant`. The last row is the normal: 0 on the facet and above 0 inside the technology.
   */
  readonly rows: readonly Point[];
  readonly determinant: bigint;
  /** The rows in floats, end to end. */
  readonly rough: readonly number[];
  /** The facet across the ridge that leaves out each vertex, once known. */
  readonly neighbours: (Facet | undefined)[];
}

export interface Hull {
  /** The rays, then the points that no other dominates, in lexicographic order. */
  readonly generators: readonly Point[];
  /** For each generator, which of the given points it is; −1 for a ray. */
  readonly owners: readonly number[];
  /** Each coordinate's greatest value, or 1. */
  readonly extents: readonly number[];
  /** The generators in floats, end to end, with each ray as long as its coordinate's extent. */
  readonly rough: Float64Array;
  /** For each output, a facet on which it is at its greatest. */
  readonly tops: readonly Facet[];
  readonly known: Map<string, Facet>;
}

/** Far above the rounding error of a short sum of products, as a share of the sum of their sizes. */
export const ROUNDING = 1e-14;

export function dot(a: Point, b: Point): bigint {
  let sum = 0n;
  for (let j = 0; j < a.length; j++) if (a[j] !== 0n && b[j] !== 0n) sum += a[j] * b[j];
  return sum;
}

export const normalOf = ({ rows }: Facet): Point => rows[rows.length - 1];

export function hullOf(points: readonly Point[], inputs: number): Hull {
  const size = points[0].length;
  const disposal = (j: number): bigint => (j <= inputs ? 1n : -1n);
  const rays = points[0].slice(1).map((_, i) => points[0].map((_, j) => (j === i + 1 ? disposal(j) : 0n)));
  const owners = [
    ...rays.map(() => -1),
    ...undominated(points.map((point) => point.map((value, j) => value * disposal(j)))),
  ];
  const generators = owners.map((owner, g) => (owner < 0 ? rays[g] : points[owner]));
  const extents = points[0].map((_, j) =>
    points.reduce((most, point) => Math.max(most, Number(point[j])), 1),
  );
  const rough = Float64Array.from(
    generators.flatMap((point, g) =>
      point.map((value) => Number(value) * (owners[g] < 0 ? extents[g + 1] : 1)),
    ),
  );
  const tops = Array.from({ length: size - 1 - inputs }, (_, k) =>
    topFacet(generators, inputs, 1 + inputs + k),
  );
  return { generators, owners, extents, rough, tops, known: new Map() };
}

/** In lexicographic order, the points that no other is at or below in every coordinate; one of any that are equal. */
function undominated(points: readonly Point[]): number[] {
  const sorted = [...points.keys()].sort((a, b) => {
    const j = points[a].findIndex((value, i) => value !== points[b][i]);
    return j < 0 ? 0 : points[a][j] < points[b][j] ? -1 : 1;
  });
  const kept: number[] = [];
  for (const r of sorted) {
    const covers = (q: number): boolean => {
      for (let j = points[r].length - 1; j > 1; j--) if (points[q][j] > points[r][j]) return false;
      return true;
    };
    if (!kept.some(covers)) kept.push(r);
  }
  return kept;
}

export const keyOf = (vertices: readonly number[]): string =>
  String.fromCharCode(...vertices.toSorted((a, b) => a - b));

export function facetOf(
  vertices: readonly number[],
  rows: readonly Point[],
  determinant: bigint,
  key = keyOf(vertices),
): Facet {
  const rough: number[] = [];
  for (const row of rows) for (const value of row) rough.push(Number(value));
  return { key, vertices, rows, determinant, rough, neighbours: vertices.map(() => undefined) };
}

/** The facet of the first point with the most of coordinate `top`, and the rays of all other coordinates. */
function topFacet(generators: readonly Point[], inputs: number, top: number): Facet {
  const rays = generators[0].length - 1;
  let best = rays;
  for (let g = rays; g < generators.length; g++) if (generators[g][top] > generators[best][top]) best = g;
  const point = generators[best];
  // How far a point lies from `point` along one ray.
  const along = (g: number): Point => generators[g].with(0, -dot(generators[g], point));
  const normal = along(top - 1);
  const others = [...Array(rays).keys()].filter((g) => g !== top - 1);
  const shares = others.map((g) => along(g).map((value, j) => (g < inputs ? value : value - normal[j])));
  return facetOf([best, ...others], [point.map((_, j) => (j === 0 ? 1n : 0n)), ...shares, normal], 1n);
}
