// Seeded random numbers, the same on every machine.

/** Uniform on (0, 1): the top bits of a 64-bit linear congruential generator, with Knuth's MMIX constants. */
export function seeded(seed: number): () => number {
  let state = BigInt(seed);
  return () => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return (Number(state >> 32n) + 0.5) / 2 ** 32;
  };
}

/** Standard normal, by Box and Muller's transform. */
export const normal = (uniform: () => number): number =>
  Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
