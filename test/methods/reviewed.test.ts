// nash, eef, collier, context-ar, sport-clusters and the groups of raters, each against its definition.
import fc from "fast-check";
import { expect, it } from "vitest";
import { sportsAt } from "../../functions/bundled/sports.ts";
import { bargain } from "../../functions/methods/framework/bargain.ts";
import { groupsOf } from "../../functions/methods/framework/groups.ts";
import { dot, leastOptimum, lp, made, mean, minus, radialLp, sumOf, used, zeros } from "../dea/literal.ts";
import { check, expectNear, unit } from "../dea/samples.ts";
import { attainRows, medalsOf, solveModel } from "../support/oracle.ts";
import { bundled, byId, contestOf, ROWS, scoresIn } from "./contests.ts";

const K = [0, 1, 2];
const BY_OUTPUT = { orientation: "output", returns: "variable" };
const sums = (won, w) => K.map((last) => dot(won.slice(0, last + 1), w));

const [figure, count] = [fc.noBias(fc.integer({ min: 1, max: 6 })), fc.noBias(fc.nat(7))];
const tables = fc
  .array(fc.tuple(figure, figure, figure, count, count, count), { minLength: 1, maxLength: 6, size: "max" })
  .filter((rows) => rows.some((row) => row.slice(3).some(Boolean)));

const onRandomTables = (id, runs, property) =>
  check(runs, [tables, fc.constantFrom([4, 2, 1], [7, 2, 1], [1, 1, 1])], async (rows, w) => {
    const contest = contestOf(rows, {
      beta: w[0] / w[1],
      weights: { gold: w[0], silver: w[1], bronze: w[2] },
    });
    const method = (await byId(contest, { only: [id] }))[id];
    property(scoresIn(contest, method), rows, w, contest.units, method);
  });

it("matches a separate prototype's scores for Kenya and India in Paris", async () => {
  const theirs = {
    nash: [3, 0.833, 0.233],
    eef: [4, 0.5746, 0.045],
    collier: [3, 1.681, -22.283],
    "context-ar": [4, 0.5025, 0.0639],
  };
  const methods = await byId(await bundled("paris-2024"), { only: Object.keys(theirs) });
  for (const [id, [digits, ...scores]] of Object.entries(theirs))
    expectNear([methods[id].scores.KEN.score, methods[id].scores.IND.score], scores, digits, id);
});

it("nash: the targets are attainable, keep the totals, and no allocation lies uphill of them", () =>
  onRandomTables("nash", 15, (scores, rows, w, units, { targets }) => {
    const t = units.map(({ noc }) => medalsOf({ medals: targets[noc] }));
    const totals = sumOf(units.map(medalsOf));
    expectNear(sumOf(t), totals, 4);
    units.forEach((own, r) => {
      const reached = K.map((k) => `t_${k}_${r} >= ${Math.max(0, t[r][k] - 2e-6).toFixed(7)}`);
      expect(solveModel("Maximize", `t_0_${r}`, [...attainRows(units, r), ...reached])).not.toBeNull();
      expect(scores[r] * dot(w, t[r])).toBeCloseTo(dot(w, medalsOf(own)), 5);
    });
    const slopes = t.map((own) => K.map((k) => w[k] / (1 + own[k])));
    const most = solveModel(
      "Maximize",
      slopes.flatMap((own, r) => K.map((k) => `+ ${own[k]} t_${k}_${r}`)).join(" "),
      [
        ...units.flatMap((_, r) => attainRows(units, r)),
        ...K.map((k) => `${units.map((_, r) => `+ t_${k}_${r}`).join(" ")} = ${totals[k]}`),
      ],
    );
    expect(most).toBeCloseTo(dot(slopes.flat(), t.flat()), 3);
  }));

it("nash: an answer is called proved only if it is one", () => {
  const atMost = (golds) => [{ a: [1, 0, 0], c: golds }];
  const run = (cuts) => bargain(cuts, [10, 4, 0], [1, 0.5, 0.25], () => undefined);
  const { targets, proved } = run([atMost(1), atMost(20)]);
  expectNear(
    targets,
    [
      [1, 2, 0],
      [9, 2, 0],
    ],
    8,
  );
  expect([proved, run([atMost(1), atMost(8)]).proved]).toEqual([true, false]);
});

it("eef is its linear program, over (v, u), v₀ and the a_j", () =>
  onRandomTables("eef", 15, (scores, rows, w) => {
    const units = rows.map((row) => unit(row.slice(0, 3), sums(row.slice(3), w)));
    const expected = units.map((own, r) => {
      const a = (j) => units.map((_, i) => +(i === j));
      const won = (of, taken = zeros(units)) => [...made(of), 0, ...taken];
      const plane = (of) => [...used(of), 1, ...zeros(units)];
      const others = units.flatMap((other, j) =>
        j === r
          ? []
          : [
              [sumOf([won(other, minus(a(j))), minus(plane(other))]), "<=", 0],
              [won(other, minus(a(j))), ">=", 0],
            ],
      );
      const taken = units.map((_, j) => +(j !== r));
      return lp("Maximize", won(own), [[plane(own), "=", 1], [won(own, taken), "=", 1], ...others], [6])
        .value;
    });
    expectNear(scores, expected, 6);
  }));

it("collier is the mean shortfall less the NOC's own", () =>
  onRandomTables("collier", 10, (scores, rows, w) => {
    const won = rows.map((row) => dot(row.slice(3), w) / (w[0] + w[1] + w[2]));
    const shortfalls = rows.map((own, r) => {
      const limits = K.map((i) => [rows.map((row) => row[i]), "<=", own[i]]);
      return lp("Maximize", won, [...limits, [rows.map(() => 1), "=", 1]]).value - won[r];
    });
    expectNear(
      scores,
      shortfalls.map((own) => mean(shortfalls) - own),
    );
  }));

it("context-ar is the radial score under the limits of the NOC's own quarter", () =>
  onRandomTables("context-ar", 10, (scores, rows, w) => {
    const expected = rows.map((own, r) => {
      const q = Math.floor(
        (4 * rows.filter((row) => row[1] * own[0] < own[1] * row[0]).length) / rows.length,
      );
      const [upper, lower] = [w[0] / w[1], w[1] / w[2]].map((beta) => 1 + ((beta - 1) * q) / 3);
      const units = rows.map((row) => unit(row.slice(0, 3), sums(row.slice(3), [upper * lower, lower, 1])));
      return radialLp(units, units[r], BY_OUTPUT) ?? 0;
    });
    expectNear(scores, expected);
  }));

it("sport-clusters is the mean over the clusters of the score under the winners' mean weights", async () => {
  const [nagano, sports] = [await bundled("nagano-1998"), await sportsAt("nagano-1998")];
  const triples = (medals) => [...medals].map((own) => medalsOf({ medals: own }));
  const golds = ({ medals }) => sumOf(triples(medals.values()))[0];
  const each = [
    [1, 4],
    [5, 9],
    [10, 19],
    [20, Infinity],
  ]
    .map(([low, high]) => sports.filter((sport) => golds(sport) >= low && golds(sport) <= high))
    .filter((cluster) => cluster.length > 0)
    .map((cluster) => {
      const won = nagano.units.map(({ noc }) =>
        sums(
          sumOf([[0, 0, 0], ...triples(cluster.flatMap(({ medals }) => medals.get(noc) ?? []))]),
          [4, 2, 1],
        ),
      );
      const limits = won.map((own) => [own, "<=", 1]);
      const u = sumOf(won.filter((own) => own[2] > 0).map((own) => leastOptimum("Maximize", own, limits)));
      return won.map((own) => dot(own, u) / Math.max(...won.map((other) => dot(other, u))));
    });
  const method = (await byId(nagano, { only: ["sport-clusters"] }))["sport-clusters"];
  expect(each.length).toBeGreaterThan(1);
  expectNear(
    scoresIn(nagano, method),
    sumOf(each).map((sum) => sum / each.length),
    5,
  );

  const fewer = { ...nagano, units: nagano.units.slice(1) };
  expect((await byId(fewer, { only: ["sport-clusters"] }))["sport-clusters"]).toContain("do not add up");
});

it("groups raters by average linkage, worked out afresh at each merge", () => {
  const ratings = fc.array(
    fc.array(fc.noBias(fc.integer({ min: 1, max: 1e6 })), { minLength: 9, maxLength: 9 }),
    {
      minLength: 9,
      maxLength: 9,
    },
  );
  return check(20, [ratings], async (rows) => {
    const distance = (a, b) => {
      const [x, y] = [a, b]
        .map((r) => rows[r].filter((_, j) => j !== a && j !== b))
        .map((row) => row.map((value) => value - mean(row)));
      return 1 - dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
    };
    let groups = rows.map((_, r) => [r]);
    while (groups.length > 5) {
      const apart = ([first, second]) => mean(first.flatMap((a) => second.map((b) => distance(a, b))));
      const pairs = groups.flatMap((first, g) => groups.slice(0, g).map((second) => [first, second]));
      const [nearest] = pairs.sort((a, b) => apart(a) - apart(b));
      groups = [...groups.filter((group) => !nearest.includes(group)), nearest.flat()];
    }
    const sorted = (all) => all.map((group) => group.toSorted()).sort();
    expect(sorted(groupsOf(rows, () => undefined))).toEqual(sorted(groups));
  });
});

it("keeps raters who rate alike together, and one with no medals out of the groups", async () => {
  const twice = [...ROWS, [2, 2, 8, 4, 2, 0], [7, 5, 3, 0, 1, 1]];
  const { groups } = (await byId(contestOf(twice), { only: ["cross-aggressive"] }))["cross-aggressive"];
  expect(groups.flat().sort()).toEqual(["A", "B", "C", "E", "F"]);
  expect(groups).toContainEqual(expect.arrayContaining(["A", "E"]));
});
