import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { attainRows, blendOf, blendRows, medalsOf, solveModel, weightsOf } from "../support/oracle.ts";
import { contests, inOrder, reportOf, seeded, unitsOf } from "../support/tables.ts";
import { settingsOf, weightings, withAnyInputs } from "../fixed-sum/support.ts";

const K = [0, 1, 2];
const sum = (values) => values.reduce((a, b) => a + b, 0);
const method = (report, id) => report.comparisons.find((comparison) => comparison.id === id);
const scoresOf = (report, units, id) => units.map(({ noc }) => method(report, id).scores[noc].score);
const ranksOf = (report, units, id) => units.map(({ noc }) => method(report, id).scores[noc].rank);

// B lies halfway between A and C, so it can attain (3.5, 2, 3). D is as large as C, and won nothing.
// In sevenths, the weighted medals are 14, 8, 28 and 0: 50 in all, and B's frontier is 21.
describe("on a table worked out on paper", () => {
  const units = unitsOf([
    [1, 2, 2, 2, 2],
    [2, 3, 1, 1, 2],
    [3, 4, 5, 2, 4],
    [3, 4, 0, 0, 0],
  ]);
  let report;
  beforeAll(async () => {
    report = await reportOf(units);
  });
  const lins = (8 / 21) * ((50 - 8 + 21) / 50);
  const rescale = (14 + 8 / lins + 28) / 50;

  test.each([
    ["official", [2.0202, 1.0102, 5.0204, 0], [2, 3, 1, 4]],
    // B: (3, 2, 3) less (1, 1, 2) is 8 + 2 + 1 sevenths.
    ["wa", [0, 11 / 7, 0, 4], [1, 3, 1, 4]],
    // B's running sums are 4, 6, 8 of the attainable 14, 18, 21.
    ["bcc-ar", [1, 8 / 21, 1, 0], [1, 3, 1, 4]],
    // B's running sums are 1, 2, 4 of the attainable 3, 5, 8.
    ["bcc-ar-int", [1, 1 / 2, 1, 0], [1, 3, 1, 4]],
    ["zsg-lins", [1, lins, 1, 0], [1, 3, 1, 4]],
    ["zsg-bk", [rescale, lins * rescale, rescale, 0], [1, 3, 1, 4]],
    // Bronze stops B first: 2h = 3 (1 − 2 (h − 1) / 6) at h = 4/3.
    ["zsg-bi", [1, 3 / 4, 1, 0], [1, 3, 1, 4]],
    ["lexicographic-dea", [1, 2 / 7, 1, 0], [1, 3, 1, 4]],
    ["per-capita", [2, 4 / 7, 4 / 3, 0], [1, 3, 2, 4]],
    ["per-gdp", [1, 8 / 21, 1, 0], [1, 3, 1, 4]],
  ])("%s", (id, scores, ranks) => {
    expect(scoresOf(report, units, id)).toEqual(scores.map((score) => expect.closeTo(score, 9)));
    expect(ranksOf(report, units, id)).toEqual(ranks);
  });

  test("wa gives its targets, and how far they overshoot the medals awarded", () => {
    expect(method(report, "wa").targets.B).toEqual({ gold: 3, silver: 2, bronze: 3 });
    expect(method(report, "wa").overshoot).toEqual({ gold: 7, silver: 3, bronze: 5 });
  });
});

test("a method that divides by something that is not an input is left out, with the reason", async () => {
  const report = await reportOf(
    unitsOf(
      [
        [0, 2, 2, 2],
        [2, 1, 1, 2],
        [3, 5, 2, 4],
      ],
      true,
    ),
  );
  expect(report.comparisons).toHaveLength(8);
  expect(report.comparisonsLeftOut).toMatchObject([
    { id: "per-capita", reason: expect.stringContaining("population") },
    { id: "per-gdp", reason: expect.stringContaining("GDP") },
  ]);
});

const onRandomTables = (check, runs = 18) =>
  fc.assert(
    fc.asyncProperty(
      withAnyInputs(contests({ strong: 4, weak: 5, medals: 9 })),
      weightings,
      async (units, weighting) => {
        check(await reportOf(units, settingsOf(weighting)), units, weightsOf(weighting));
      },
    ),
    seeded(runs),
  );

test("the DEA methods equal their definitions written as linear and integer programs", () =>
  onRandomTables((report, units, w) => {
    const weighted = (unit) => sum(K.map((k) => w[k] * medalsOf(unit)[k]));
    const totals = K.map((k) => sum(units.map((unit) => medalsOf(unit)[k])));
    units.forEach((unit, r) => {
      const y = medalsOf(unit);
      if (sum(y) === 0) return;
      const score = (id) => scoresOf(report, units, id)[r];
      const blend = (k) => blendOf(units, r, (peer) => medalsOf(peer)[k]);
      const phi = (rows, integers) => solveModel("Maximize", "phi", rows, integers);
      const traded = (left, rates) => [
        `${left(0)} - a - ${y[0]} phi >= 0`,
        `${left(1)} + ${rates[0]} a - b - ${y[1]} phi >= 0`,
        `${left(2)} + ${rates[1]} b - ${y[2]} phi >= 0`,
      ];
      const t = (k) => `t_${k}_${r}`;
      expect(score("bcc-ar")).toBeCloseTo(
        1 / phi([...blendRows(units, r), ...traded(blend, [w[0] / w[1], w[1] / w[2]])]),
        6,
      );
      expect(score("bcc-ar-int")).toBeCloseTo(
        1 / phi([...attainRows(units, r), ...traded(t, [1, 1])], K.map(t)),
        5,
      );

      const [own, total] = [weighted(unit), sum(units.map(weighted))];
      const radial = phi([...blendRows(units, r), `${blendOf(units, r, weighted)} - ${own} phi >= 0`]);
      expect(score("zsg-lins")).toBeCloseTo((total - own + radial * own) / (radial * total), 6);

      const mostGold = solveModel("Maximize", t(0), attainRows(units, r));
      expect(score("lexicographic-dea")).toBeCloseTo(y[0] && y[0] / mostGold, 6);

      // At h, the NOC is exactly on the frontier of the shrunken table.
      const h = 1 / score("zsg-bi");
      const kept = (k) => 1 - (y[k] * (h - 1)) / (totals[k] - y[k] || 1);
      const shrunk = K.map(
        (k) => `${blendOf(units, r, (peer) => medalsOf(peer)[k] * kept(k))} - ${y[k]} phi >= 0`,
      );
      expect(phi([...blendRows(units, r), ...shrunk])).toBeCloseTo(h, 5);
    });
  }));

test("each method has the property that it must", () =>
  onRandomTables((report, units, w) => {
    const nocs = inOrder(report, units);
    const [scores, ranks] = [scoresOf, ranksOf].map((of) => (id) => of(report, units, id));
    const weighted = units.map((unit) => sum(K.map((k) => w[k] * medalsOf(unit)[k])));
    // Rescaled potentials add up to the medals awarded, and rescaling changes no rank.
    expect(sum(weighted.map((own, r) => own && own / scores("zsg-bk")[r]))).toBeCloseTo(sum(weighted), 9);
    expect(ranks("zsg-bk")).toEqual(ranks("zsg-lins"));
    nocs.forEach((noc, r) => {
      expect(ranks("wa")[r] === 1).toBe(noc.efficient);
      if (noc.population > 0) expect(scores("per-capita")[r] * noc.population).toBeCloseTo(weighted[r], 9);
      if (noc.gdp > 0) expect(scores("per-gdp")[r] * noc.gdp).toBeCloseTo(weighted[r], 9);
      // Whole medals and a fixed total both bring the frontier nearer; so does valuing colours more freely.
      expect(scores("bcc-ar-int")[r]).toBeGreaterThanOrEqual(scores("bcc-ar")[r] - 1e-12);
      expect(scores("zsg-bi")[r]).toBeGreaterThanOrEqual(scores("bcc-ar")[r] - 1e-9);
      expect(scores("bcc-ar")[r]).toBeGreaterThanOrEqual(scores("lexicographic-dea")[r] - 1e-12);
      expect(scores("official")[r] < scores("official")[0]).toBe(ranks("official")[r] > ranks("official")[0]);
    });
  }, 25));
