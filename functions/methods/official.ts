// The usual medal table: gold, then silver, then bronze.
import type { Method } from "./framework/method.ts";

export const method: Method = {
  name: "Official table",
  description:
    "Golds, then silvers, then bronzes. The score writes the three counts side by side: 39.4133 is 39, 41 and 33.",
  score({ technology: { medals } }) {
    const most = Math.max(...medals.flatMap(([, silver, bronze]) => [silver, bronze]));
    const base = 10 ** Math.max(2, String(most).length);
    const scores = medals.map((won) => ((won[0] * base + won[1]) * base + won[2]) / base ** 2);
    return { scores, sortKeys: medals };
  },
};
