// The arrays that HiGHS takes.
import type { SparseMatrix } from "highs";

export const filled = (length: number, value: number): Float64Array => new Float64Array(length).fill(value);

/**
 * A matrix from its columns ("csc") or its rows ("csr"), each `size` long, with the zeros left out.
 * A vector may list only some of its entries: `indexOf` then says where entry i of vector v belongs.
 */
export function sparseMatrix(
  format: "csc" | "csr",
  size: number,
  vectors: readonly (readonly number[])[],
  indexOf: (i: number, v: number) => number = (i) => i,
): SparseMatrix {
  const starts = new Int32Array(vectors.length + 1);
  const [indices, values]: number[][] = [[], []];
  vectors.forEach((vector, v) => {
    for (let i = 0; i < vector.length; i++) {
      if (vector[i] === 0) continue;
      indices.push(indexOf(i, v));
      values.push(vector[i]);
    }
    starts[v + 1] = indices.length;
  });
  const [numRows, numCols] = format === "csc" ? [size, vectors.length] : [vectors.length, size];
  return {
    format,
    numRows,
    numCols,
    starts,
    indices: new Int32Array(indices),
    values: new Float64Array(values),
  };
}
