// Σ w y over population.
import { perInput } from "./framework/exact.ts";
import type { Method } from "./framework/method.ts";

export const method: Method = {
  name: "Medals per person",
  description: "Weighted medals divided by population.",
  score: (context) => perInput(context, "population"),
};
