// A report with everything in it: three inputs, its own weights, wishes and the thorough parts.
import { beforeAll, expect, test } from "vitest";
import { METHODS } from "../../functions/methods/registry.ts";
import { fingerprintOf } from "../../functions/report/fingerprint.ts";
import { jobOf } from "../../functions/report/read-back.ts";
import { verify } from "../../functions/verify/verify.ts";
import { ALL_PROVED } from "../certificates/solved.ts";
import { copy, rebuilt, reportOfSeven } from "./forging.ts";

const OPTIONS = {
  thorough: true,
  inputs: ["athletes", "gdp", "population"],
  weights: [3, 2, 1],
  atLeast: { D1: { gold: 6 } },
  atMost: { E1: { bronze: 2 } },
  priority: { C1: 1.5 },
};

let genuine;
beforeAll(async () => {
  genuine = await reportOfSeven(OPTIONS);
});

test("it checks out, and the verdict says which scores were worked out again", async () => {
  const { problems, optimal, proved, trusted, conclusion } = await verify(genuine);
  expect(conclusion).toMatch(/^Optimality is proved/);
  expect({ problems, optimal }).toEqual({ problems: [], optimal: ALL_PROVED });
  expect(proved.join()).toMatch(/every wish.*dues.*of official, wa, bcc-ar,.*dominance.*firm.*shifts/);
  expect(trusted.join()).toMatch(/scores of geef.*class shares.*wishes bind.*team size, GDP and population/);
  expect(proved.join()).not.toContain("geef");
});

test("the report and the verdict both say that no certificate covers the free answer", async () => {
  expect(genuine.warnings.join()).toMatch(/steered answer only.*free answer is optimal/);
  expect((await verify(genuine)).trusted.join()).toMatch(
    /no certificate covers: that the free answer is optimal/,
  );
});

test("with targets only, all is proved but the ranges that it lacks", async () => {
  const { problems, optimal, trusted } = await verify(await reportOfSeven({ ...OPTIONS, targetsOnly: true }));
  expect({ problems, optimal }).toEqual({ problems: [], optimal: { ...ALL_PROVED, ranges: false } });
  expect(trusted.join()).not.toContain("range");
});

test("parts for which time ran out are not missed, and the verdict says so", async () => {
  const control = {
    get deadline() {
      return this.isLate ? 0 : undefined;
    },
    onProgress: ({ step }) => (control.isLate ||= step.startsWith("Certificates")),
  };
  const late = await reportOfSeven(OPTIONS, control);
  expect(late.omitted.map(({ part }) => part)).toEqual(["certificates", "robustness", "further-methods"]);
  const { problems, trusted } = await verify(late, { resolve: true });
  expect(problems).toEqual([]);
  expect(trusted[0]).toMatch(/lower μ.*certificates were left out/);
});

const geef = (f) => f.comparisons.find(({ id }) => id === "geef");

test.each([
  ["a share of no draws", /no share of 100/, (f) => (f.robustness.nocs.A1.classShare = 0.955)],
  ["a rank past the last", /no interval of ranks/, (f) => (f.robustness.nocs.A1.rankInterval = [1, 8])],
  [
    "a class called firm",
    /is called firm/,
    (f) => Object.assign(f.robustness.nocs.A1, { classShare: 0.89, firm: true }),
  ],
  [
    "a class that rests on an inefficient NOC",
    /restsOn should list/,
    (f) => (f.robustness.nocs.A1.restsOn = ["E1"]),
  ],
  [
    "a reversal by a medal that it does not rest on",
    /can reverse its ξ/,
    (f) => Object.assign(f.robustness.nocs.C1, { restsOn: [], reversedBy: ["A1"] }),
  ],
  ["no influence", /should have both/, (f) => delete f.robustness.nocs.A1.restsOn],
  ["fewer draws", /draws is 50/, (f) => (f.robustness.draws = 50)],
  ["a wish left out", /steering.wishes/, (f) => f.steering.wishes.pop()],
  ["a wish in other words", /wishes\[D1\].text/, (f) => (f.steering.wishes[0].text = "Nothing")],
  ["a shift left out", /The free answer: The \w+ targets add up/, (f) => f.steering.shifts.pop()],
  ["a shift to another target", /does not lead/, (f) => f.steering.shifts[0].change.gold++],
  [
    "a wish's cost called a tie",
    /D1: its shift is called a tie/,
    (f) => f.steering.shifts.forEach((s) => (s.tied = true)),
  ],
  ["another free μ", /The free answer: mu/, (f) => (f.steering.free.mu += 0.01)],
  ["another free total change", /The free answer: totalChange/, (f) => (f.steering.free.totalChange -= 2)],
  ["no word of the wishes", /should have steering/, (f) => (f.steering = undefined)],
  ["a further method's rank", /geef\].scores.A1.rank/, (f) => (geef(f).scores.A1.rank += 1)],
  ["a further method's source", /geef\].after/, (f) => (geef(f).after = "Nobody 2030")],
  ["a further method's description", /geef\].description/, (f) => (geef(f).description = "The truth.")],
  [
    "a method dropped in silence",
    /no comparison geef/,
    (f) => (f.comparisons = f.comparisons.filter((c) => c !== geef(f))),
  ],
  ["certificates dropped in silence", /should have certificates/, (f) => (f.optimality = undefined)],
])("a careful forgery is caught: %s", async (_, problem, change) => {
  expect((await verify(rebuilt(genuine, change))).problems).toContainEqual(expect.stringMatching(problem));
});

test.each([
  ["a wish that the targets break", /D1/, (r) => (r.settings.atLeast.D1.gold = 7)],
  ["a wish for nobody", /not in the table/, (r) => (r.settings.atLeast.ZZZ = { gold: 1 })],
  ["a priority of 0", /above 0/, (r) => (r.settings.priority.C1 = 0)],
  ["weights out of order", /gold ≥ silver/, (r) => (r.settings.weights.bronze = 5)],
  ["a β that is not the weights'", /settings.beta/, (r) => (r.settings.beta = 2)],
  ["a negative input", /inputs.athletes cannot be -1/, (r) => (r.nocs[0].inputs.athletes = -1)],
  ["an input named twice", /different inputs/, (r) => r.settings.inputs.push("gdp")],
])("so is one with a new fingerprint: %s", async (_, problem, change) => {
  const forged = copy(genuine);
  change(forged);
  forged.fingerprint = await fingerprintOf(jobOf(forged));
  expect((await verify(forged)).problems).toContainEqual(expect.stringMatching(problem));
});

test("an invented reason to leave a method out is not vouched for, and fails when solved again", async () => {
  const forged = rebuilt(genuine, (f) => {
    f.leftOut.push({ id: "geef", name: geef(f).name, reason: "It needs team sizes." });
    f.leftOut.sort(
      (a, b) => METHODS.findIndex(({ id }) => id === a.id) - METHODS.findIndex(({ id }) => id === b.id),
    );
    f.comparisons = f.comparisons.filter((c) => c !== geef(f));
  });
  expect((await verify(forged)).trusted.join()).toMatch(/leaving out geef.* were not compared/);
  expect((await verify(forged, { resolve: true })).problems.join()).toMatch(/leftOut\[geef\]/);
});

test("the draws, the further scores and what binds pass the plain check, and fail when solved again", async () => {
  const forged = rebuilt(genuine, (f) => {
    f.robustness.nocs.A1.rankInterval = [7, 7];
    f.robustness.nocs.C1.restsOn = f.robustness.nocs.C1.restsOn.length > 0 ? [] : ["A1"];
    f.robustness.nocs.C1.reversedBy = [];
    f.steering.wishes[0].binds = false;
    for (const own of Object.values(geef(f).scores)) own.score *= 2;
  });
  expect((await verify(forged)).problems).toEqual([]);
  expect((await verify(forged, { resolve: true })).problems.join()).toMatch(
    /nocs\[A1\].rankInterval.*nocs\[C1\].restsOn.*comparisons\[geef\].*wishes\[D1\].binds/,
  );
});
