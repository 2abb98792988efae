// The bundled population and GDP, for the code that always needs them.
import indicators from "../../data/indicators.csv?raw";
import { type FigureLookup, figuresIn } from "./indicator-lines.ts";

export const bundledFigure: FigureLookup = figuresIn(indicators);
