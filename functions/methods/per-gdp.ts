// Σ w y over GDP.
import { type Method, perInput } from "./method.ts";

export const perGdp: Method = {
  id: "per-gdp",
  name: "Medals per unit of GDP",
  description: "Weighted medals divided by GDP.",
  needs: "gdp",
  outcomes: (context) => perInput(context, "gdp"),
};
