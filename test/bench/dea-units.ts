// Seeded random units with 3 inputs and 3 outputs.

/** Outputs are a Cobb–Douglas function of the inputs, shared out at random, less some waste. */
export function randomUnits(count) {
  let state = 2020;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return Array.from({ length: count }, () => {
    const inputs = [0, 1, 2].map(() => 10 + 90 * random());
    const mix = [0, 1, 2].map(() => 0.1 + random());
    const size = (inputs[0] * inputs[1] * inputs[2]) ** 0.3 * (0.4 + 0.6 * random());
    return { inputs, outputs: mix.map((share) => (size * share) / Math.hypot(...mix)) };
  });
}
