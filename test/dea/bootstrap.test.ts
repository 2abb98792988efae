import { describe, expect, it } from "vitest";
import { bootstrap, radial } from "../../functions/dea/index.ts";
import { mean } from "./literal.ts";
import { FIRMS, inR, scoresOf, unit } from "./samples.ts";

const FEW = FIRMS.slice(0, 15);

describe("bootstrap", () => {
  it("gives R's corrected scores and intervals, within the noise of the draws", async () => {
    const results = await bootstrap(FIRMS, { returns: "variable" });
    const ours = results.map(({ corrected, interval }) => [corrected, ...interval]);
    for (const [k, name] of ["corrected", "low", "high"].entries()) {
      const gaps = inR(`boot_${name}_vrs`).map((figure, r) => Math.abs(figure - ours[r][k]));
      expect(Math.max(...gaps), name).toBeLessThan(0.05);
      expect(mean(gaps), name).toBeLessThan(0.01);
    }
  });

  it("depends on the seed, and not on the order of the units", async () => {
    const results = await bootstrap(FEW, { draws: 20, seed: 7 });
    expect(await bootstrap(FEW.toReversed(), { draws: 20, seed: 7 })).toEqual(results.toReversed());
    expect(await bootstrap(FEW, { draws: 20, seed: 8 })).not.toEqual(results);
  });

  it("is the same in both orientations with constant returns", async () => {
    const [input, output] = await Promise.all(
      ["input", "output"].map((orientation) => bootstrap(FEW, { orientation, draws: 20 })),
    );
    input.forEach(({ corrected }, r) => expect(output[r].corrected).toBeCloseTo(corrected, 9));
  });

  it("puts the interval below the radial score, and narrows it with the level", async () => {
    const options = { orientation: "output", returns: "variable" };
    const wide = await bootstrap(FEW, { ...options, draws: 50 });
    const narrow = await bootstrap(FEW, { ...options, draws: 50, level: 0.5 });
    expect(scoresOf(wide)).toEqual(scoresOf(await radial(FEW, options)));
    for (const [
      r,
      {
        score,
        interval: [low, high],
      },
    ] of wide.entries()) {
      const ends = [0, low, ...narrow[r].interval, high, score];
      expect(ends).toEqual([...new Set(ends)].sort((a, b) => a - b));
    }
  });

  it("draws nothing for a unit that makes nothing", async () => {
    const units = [...FEW, unit([5, 5], [0, 0])];
    expect((await bootstrap(units, { draws: 5 })).at(-1)).toEqual({
      status: "optimal",
      score: 0,
      corrected: 0,
      interval: [0, 0],
    });
    expect((await bootstrap(units, { draws: 5, orientation: "output" })).at(-1)).toEqual({
      status: "unbounded",
      score: null,
      corrected: null,
      interval: null,
    });
  });
});
