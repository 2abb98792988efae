// The network form from end to end. properties.test.ts and expected.test.ts hold its targets to the references.
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { gamesRecord } from "../../functions/across/history/record.ts";
import { gamesFile } from "../../functions/bundled/games.ts";
import { checkOptimal } from "../../functions/certificates/check/index.ts";
import { fromText, ratio } from "../../functions/common/rational.ts";
import { exportModel } from "../../functions/export/index.ts";
import { dataTables } from "../../functions/report/tables.ts";
import { prepare, solve } from "../../functions/run/pipeline.ts";
import { openSession } from "../../functions/run/session.ts";
import { verify } from "../../functions/verify/verify.ts";
import { attainRows, blendOf, highs, medalsOf, solveModel } from "../support/oracle.ts";
import { contests, inOrder, reportOf, seeded } from "../support/tables.ts";
import { copy, rebuilt } from "../verify/forging.ts";
import { asNetworks } from "./support.ts";

const fileOf = (text) => ({ name: "table.csv", bytes: Buffer.from(text) });
// C1 has the means for A1's team and a third of the way on to D1's. G1 sends half of what B1 does, with more means.
const FILE = fileOf(`noc,population,gdp,athletes,gold,silver,bronze
A1,1000000,10000000000,20,6,2,4
B1,2000000,30000000000,24,0,5,1
C1,4000000,40000000000,30,1,0,0
D1,10000000,100000000000,60,9,7,6
E1,4000000,60000000000,25,0,1,3
G1,7000000,70000000000,12,1,2,0`);
const reportFor = async (options, file = FILE) =>
  copy(await solve(await prepare(file, { network: true, ...options })));
const byCode = ({ nocs }, code) => nocs.find(({ noc }) => noc === code);

test("the largest and the smallest team are those of their linear programs, and the report verifies", () =>
  fc.assert(
    fc.asyncProperty(asNetworks(contests({ strong: 3, weak: 4, medals: 7 })), async (units) => {
      const report = copy(await reportOf(units, { targetsOnly: true }));
      inOrder(report, units).forEach(({ team, target }, r) => {
        const most = solveModel("Maximize", `team_${r}`, attainRows(units, r));
        const least = solveModel(
          "Minimize",
          blendOf(units, r, ({ inputs }) => inputs.athletes),
          [
            `${blendOf(units, r, () => 1)} = 1`,
            ...medalsOf({ medals: target }).map(
              (t, k) => `${blendOf(units, r, (u) => medalsOf(u)[k])} >= ${t}`,
            ),
          ],
        );
        const whole = { most: Math.floor(most + 1e-7), least: Math.abs(Math.ceil(least - 1e-7)) };
        expect(team).toEqual({ sent: units[r].inputs.athletes, ...whole });
      });
      expect((await verify(report)).problems).toEqual([]);
    }),
    seeded(20),
  ));

describe("a thorough, steered report with weights", () => {
  const options = { weights: [3, 2, 1], atLeast: { A1: { gold: 5 } } };
  let report;
  beforeAll(async () => {
    report = await reportFor({ ...options, thorough: true });
  });

  test("verifies, with every optimum proved", async () => {
    const { problems, optimal, proved } = await verify(report);
    expect([problems, Object.values(optimal)]).toEqual([[], Array(5).fill(true)]);
    expect(proved.join()).toContain("largest team");
    expect(report.summary.verdicts).toBeDefined();
  });

  test("says that the form is ours, judges by the means, and gives the teams in its CSV", () => {
    expect(report.settings).toMatchObject({ network: true, inputs: ["population", "gdp", "athletes"] });
    expect(report.warnings).toContainEqual(expect.stringMatching(/made from population and GDP.*is ours/));
    expect(JSON.stringify(report.nocs.map(({ reasons }) => reasons))).not.toContain("team size");
    const { team } = byCode(report, "C1");
    expect(team).toMatchObject({ sent: 30, most: 33 });
    const { columns, rows } = dataTables(report)[0];
    const row = rows.find((cells) => cells.includes("C1"));
    const cell = (size) => row[columns.findIndex(({ name }) => name === `team_${size}`)];
    expect(Object.keys(team).map(cell)).toEqual(Object.values(team));
  });

  test("runs the published methods in one stage, and a session gives the same targets", async () => {
    const oneStage = await reportFor({ ...options, network: false, inputs: report.settings.inputs });
    const scores = ({ comparisons }) => comparisons.slice(2, 10).map((method) => method.scores);
    expect(scores(report)).toEqual(scores(oneStage));
    expect(byCode(oneStage, "G1").ideal).not.toEqual(byCode(report, "G1").ideal);
    const session = await openSession(await prepare(FILE, { network: true, weights: options.weights }));
    const facts = ({ nocs }) => nocs.map(({ noc, target, team }) => [noc, target, team]);
    expect(facts(await session.steer({ atLeast: options.atLeast }))).toEqual(facts(report));
  });

  test.each([
    ["a larger team", /C1.*largest/, (noc) => noc.mostTeam.size++],
    ["a smaller team", /C1.*largest/, (noc) => noc.mostTeam.size--],
    ["peers with more means", /C1.*largest/, (noc, _, D1) => (noc.mostTeam.peers = [[D1, ratio(1)]])],
    ["no prices", /C1.*largest/, (noc) => (noc.mostTeam.prices = [])],
    ["a need for fewer", /C1.*smallest/, (_, target) => target.leastTeam.size--],
    ["a need for more", /C1.*smallest/, (_, target) => target.leastTeam.size++],
    [
      "peers with too large a team",
      /C1.*more team size/,
      (_, target, D1) => (target.peers = [[D1, ratio(1)]]),
    ],
    ["a team left out", /C1 lacks its team/, (noc) => delete noc.mostTeam],
  ])("a careful forgery is caught: %s", async (_, problem, change) => {
    const forged = rebuilt(report, ({ nocs, main }, at) =>
      change(nocs[at("C1")], main.targets[at("C1")], at("D1")),
    );
    expect((await verify(forged)).problems.join()).toMatch(problem);
  });

  test("its certificates fail if a NOC might use a larger team", () => {
    const { settings, proof } = report;
    const problemWith = (extra) => {
      const nocs = report.nocs.map((unit) => {
        const { floor, xiRange } = proof.nocs[unit.noc];
        return {
          ...unit,
          unit,
          floor: fromText(floor),
          range: xiRange.map(fromText),
          mostTeam: unit.team.most + extra,
        };
      });
      return checkOptimal({ settings, mu: fromText(proof.mu), nocs }, proof.optimality.certificates).problem;
    };
    expect([problemWith(0), problemWith(20)]).toEqual([undefined, expect.stringContaining("fails")]);
  });
});

test("the robustness draws keep both stages", async () => {
  // In one stage B would be efficient, and no medal would move. Here it could send A's team, whatever the noise.
  const file = fileOf("noc,population,athletes,gold,silver,bronze\nA1,1000000,50,20,0,0\nB1,9000000,1,2,0,0");
  const { robustness, nocs } = await reportFor(
    { inputs: ["population"], thorough: true, targetsOnly: true },
    file,
  );
  expect(nocs.map((noc) => [noc.class, robustness.nocs[noc.noc].classShare])).toEqual([
    ["super-efficient", 1],
    ["underperformer", 1],
  ]);
});

test("the exported models have both stages, and our optima", async () => {
  const solved = async (choice, objective?) => {
    const text = [...(await exportModel(FILE, { network: true }, choice))].join("");
    const asked = objective ? text.replace(/objective:.*/, `objective: ${objective}`) : text;
    const { ObjectiveValue } = highs.solve(asked, { output_flag: false, mip_rel_gap: 0 });
    return [ObjectiveValue, Number(/Our optimum: (\S+)/.exec(text)[1])];
  };
  for (const model of [1, 3, 8, 9]) {
    const [theirs, ours] = await solved({ model });
    expect(theirs).toBeCloseTo(ours, 5);
  }
  expect((await solved({ model: 3 }, "team_C1"))[0]).toBeCloseTo(33, 6);
});

test("bundled team sizes serve, and the report feeds no history", async () => {
  const report = await reportFor({ targetsOnly: true }, await gamesFile("nagano-1998"));
  expect(byCode(report, "NOR").team.sent).toBeGreaterThan(50);
  expect(gamesRecord(report, "nagano-1998")).toBeUndefined();
});

test.each([
  ["no other input", FILE, { inputs: ["athletes"] }, /an input other than team size/],
  ["six others", FILE, { inputs: ["a", "b", "c", "d", "e", "f"] }, /at most 5 others/],
  [
    "no team sizes",
    fileOf("country,gold,silver,bronze\nKenya,1,0,0\nPeru,0,1,0"),
    {},
    /column headed "athletes"/,
  ],
  [
    "half an athlete",
    fileOf(FILE.bytes.toString().replace(",24,", ",24.5,")),
    {},
    /24.5 for B1.*whole numbers/,
  ],
])("%s is refused, with what is needed", (_, file, options, message) =>
  expect(prepare(file, { network: true, ...options })).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  }),
);
