// Σ w y over GDP.
import { perInput } from "./framework/exact.ts";
import type { Method } from "./framework/method.ts";

export const method: Method = {
  name: "Medals per unit of GDP",
  description: "Weighted medals divided by GDP.",
  score: (context) => perInput(context, "gdp"),
};
