// Groups of raters who rate alike (Wu et al. 2009b): average linkage on one less Pearson's correlation between
// two raters' ratings of all others.

const GROUPS = 5;

/** Distances are rounded to this, so that floating-point noise does not break a tie. */
const GRAIN = 1e-9;

/**
 * `ratings[a][j]` is a's rating of j. Raters who rate alike always share a group, so there may be fewer than five.
 * One who gives everybody 0 is in none. Of equally near pairs of groups, the first in the given order merges.
 */
export function groupsOf(
  ratings: readonly (readonly number[] | undefined)[],
  checkTime: () => void,
): number[][] {
  const raters = [...ratings.entries()].flatMap(([r, row]) =>
    // A rating of 0/0 comes as −∞, and counts as 0.
    row?.some((rating) => rating > 0) ? [{ r, row: Float64Array.from(row, (x) => Math.max(0, x)) }] : [],
  );
  const distances = raters.map((first, a) => {
    checkTime();
    return Float64Array.from({ length: a }, (_, b) => distance(first, raters[b]));
  });
  const between = (a: number, b: number): number => distances[Math.max(a, b)][Math.min(a, b)];
  const members = raters.map(({ r }) => [r]);
  const open = [...raters.keys()];
  for (;;) {
    checkTime();
    let [kept, merged, least] = [0, 0, Infinity];
    for (const a of open)
      for (const b of open) {
        if (b >= a) break;
        if (distances[a][b] < least - GRAIN / 2) [kept, merged, least] = [b, a, distances[a][b]];
      }
    if (open.length <= GROUPS && least > 0) return open.map((g) => members[g]);
    open.splice(open.indexOf(merged), 1);
    const [first, second] = [members[kept].length, members[merged].length];
    for (const g of open.filter((other) => other !== kept))
      distances[Math.max(g, kept)][Math.min(g, kept)] =
        (first * between(g, kept) + second * between(g, merged)) / (first + second);
    members[kept].push(...members[merged]);
  }
}

interface Rater {
  readonly r: number;
  readonly row: Float64Array;
}

/** Ratings that do not vary have no correlation: the distance is then 1, or 0 if neither rater's vary. */
function distance({ r: a, row: x }: Rater, { r: b, row: y }: Rater): number {
  let [sx, sy, xx, yy, xy] = [0, 0, 0, 0, 0];
  for (let j = 0; j < x.length; j++) {
    if (j === a || j === b) continue;
    sx += x[j];
    sy += y[j];
    xx += x[j] * x[j];
    yy += y[j] * y[j];
    xy += x[j] * y[j];
  }
  const n = x.length - 2;
  const [spreadX, spreadY] = [n * xx - sx * sx, n * yy - sy * sy];
  const [variesX, variesY] = [spreadX > GRAIN * n * xx, spreadY > GRAIN * n * yy];
  if (!variesX || !variesY) return variesX || variesY ? 1 : 0;
  return Math.round((1 - (n * xy - sx * sy) / Math.sqrt(spreadX * spreadY)) / GRAIN) * GRAIN;
}
