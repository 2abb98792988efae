// A drawing of the method for one imaginary country with two colours of medal. It shows no data.
import * as Plot from "@observablehq/plot";
import { paint } from "../shared/palette.ts";
import type { Chart } from "./chart.ts";

type Spot = readonly [gold: number, silver: number];

const ATTAINABLE: readonly Spot[] = [
  [0, 8],
  [5, 8],
  [8, 6],
  [10, 2],
  [10, 0],
];
const IDEAL: Spot = [10, 8];
const WON: Spot = [1, 2];
const TARGET: Spot = [5, 3];

const label = (spot: Spot, text: string, options: Plot.TextOptions): Plot.Markish =>
  Plot.text([spot], { text: () => text, lineHeight: 1.2, ...options });

export const SKETCH: Chart = {
  id: "method-sketch",
  title: "The method in a picture",
  caption:
    "A sketch for one imaginary team with few medals. Its target is the nearest point that is both attainable and close enough to its ideal. The medals it gains come from others.",
  layout: "half",
  panels: [
    {
      description:
        "The ideal lies just outside the attainable region. A box around the ideal holds what is close enough to it. An arrow leads from its medals to the box's nearest corner, the target.",
      plot: (width) => ({
        height: Math.round(width * 0.62) + 70,
        marginTop: 26,
        marginRight: 10,
        marginBottom: 24,
        marginLeft: 4,
        x: { domain: [0, 10.4], axis: null },
        y: { domain: [0, 8.4], axis: null },
        marks: [
          Plot.areaY(ATTAINABLE, {
            x: ([gold]) => gold,
            y: ([, silver]) => silver,
            fill: paint("ink"),
            fillOpacity: 0.08,
          }),
          Plot.rect([TARGET], {
            x1: TARGET[0],
            y1: TARGET[1],
            x2: IDEAL[0],
            y2: IDEAL[1],
            fill: paint("gold"),
            fillOpacity: 0.2,
            stroke: paint("gold"),
            strokeDasharray: "4 3",
          }),
          Plot.ruleX([0], { stroke: paint("muted") }),
          Plot.ruleY([0], { stroke: paint("muted") }),
          Plot.arrow([WON], { x1: WON[0], y1: WON[1], x2: TARGET[0], y2: TARGET[1], inset: 9 }),
          Plot.dot([WON, TARGET, IDEAL], { r: 5, fill: paint("ink") }),
          label(WON, "Its medals", { dy: 17, fontWeight: "bold" }),
          label(TARGET, "Target", { dy: 17, fontWeight: "bold" }),
          label(IDEAL, "Ideal", { dy: -16, dx: 8, textAnchor: "end", fontWeight: "bold" }),
          label([0.4, 6.6], "Attainable\nwith its means", { textAnchor: "start" }),
          label([5.3, 4.7], "Minimax:\nwithin μ of\nthe ideal", { textAnchor: "start" }),
          label([10.4, 0], "More gold →", { dy: 14, textAnchor: "end", fill: paint("muted") }),
          label([0, 8.4], "↑ More silver", { dy: -12, textAnchor: "start", fill: paint("muted") }),
        ],
      }),
    },
  ],
};
