// Σ w y over population.
import { type Method, perInput } from "./method.ts";

export const perCapita: Method = {
  id: "per-capita",
  name: "Medals per person",
  description: "Weighted medals divided by population.",
  needs: "population",
  outcomes: (context) => perInput(context, "population"),
};
