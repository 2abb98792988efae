// The inverse of a small matrix. It is worked out thousands of times in a run, so the loops are plain.
import { denoised, type Row } from "./rows.ts";

let work = new Float64Array();

/**
 * Of some columns of these rows; null if singular. Gauss–Jordan elimination, in which each pivot is the entry that is
 * largest against the rest of its scaled row.
 */
export function invert(rows: readonly Row[], columns: readonly number[]): Row[] | null {
  const n = rows.length;
  // The matrix beside the identity, and under them each column's largest entry.
  const width = 2 * n;
  const scales = n * width;
  if (work.length < scales + n) work = new Float64Array(scales + n);
  work.fill(0, 0, scales + n);
  for (let r = 0; r < n; r++) {
    work[r * width + n + r] = 1;
    for (let c = 0; c < n; c++) {
      work[r * width + c] = rows[r][columns[c]];
      work[scales + c] = Math.max(work[scales + c], Math.abs(work[r * width + c]));
    }
  }
  for (let k = 0; k < n; k++) {
    const chosen = pivotRow(work, n, k);
    if (chosen < 0) return null;
    eliminate(work, n, k, chosen);
  }
  const inverse: number[][] = [];
  for (let r = 0; r < n; r++) {
    const row: number[] = [];
    for (let c = n; c < width; c++) row.push(work[r * width + c]);
    inverse.push(row);
  }
  return inverse;
}

function pivotRow(cells: Float64Array, n: number, k: number): number {
  const scales = 2 * n * n;
  let chosen = -1;
  let strongest = 0;
  for (let r = k; r < n; r++) {
    let whole = 0;
    for (let c = k; c < n; c++) whole += Math.abs(cells[2 * n * r + c]) / cells[scales + c];
    const strength = Math.abs(cells[2 * n * r + k]) / cells[scales + k] / whole;
    if (!(strength > strongest)) continue;
    chosen = r;
    strongest = strength;
  }
  return chosen;
}

/** Moves the chosen row to place k, and clears column k with it. */
function eliminate(cells: Float64Array, n: number, k: number, chosen: number): void {
  const width = 2 * n;
  const divisor = cells[chosen * width + k];
  for (let c = k; c < width; c++) {
    const value = cells[chosen * width + c] / divisor;
    cells[chosen * width + c] = cells[k * width + c];
    cells[k * width + c] = value;
  }
  for (let r = 0; r < n; r++) {
    const factor = cells[r * width + k];
    if (r === k || factor === 0) continue;
    for (let c = k; c < width; c++) {
      const value = cells[r * width + c];
      cells[r * width + c] = denoised(value - factor * cells[k * width + c], Math.abs(value));
    }
  }
}
