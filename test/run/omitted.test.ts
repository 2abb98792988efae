// What a deadline or a failure of HiGHS costs.
import { afterEach, expect, test, vi } from "vitest";
import { xiRanges } from "../../functions/fixed-sum/ranges.ts";
import { verify } from "../../functions/verify/verify.ts";
import { FIVE_UNITS, reportOf } from "../support/tables.ts";

vi.mock("../../functions/fixed-sum/ranges.ts", { spy: true });
afterEach(() => vi.useRealTimers());

test.each([
  ["Ranges", ["ranges", "certificates", "robustness", "further-methods"]],
  ["Robustness", ["robustness", "further-methods"]],
  ["Further methods", ["further-methods"]],
])("a deadline at the step %j costs only what is not done", async (last, parts) => {
  vi.useFakeTimers({ now: 0, toFake: ["Date"] });
  const onProgress = ({ step }) => step === last && vi.setSystemTime(1e9);
  const report = await reportOf(FIVE_UNITS, { thorough: true }, { deadline: 1e8, onProgress });
  expect(report.omitted.map(({ part }) => part)).toEqual(parts);
  expect(report.warnings).toEqual(expect.arrayContaining(report.omitted.map(({ reason }) => reason)));
  expect(report.sensitivity).toHaveLength(5);
  const { problems, optimal } = await verify(JSON.parse(JSON.stringify(report)));
  expect([problems, optimal.mu]).toEqual([[], !parts.includes("certificates")]);
});

test("an error of HiGHS in one extra costs neither the targets, nor later parts, nor the next table", async () => {
  const whole = await reportOf(FIVE_UNITS, { thorough: true });
  vi.mocked(xiRanges).mockImplementationOnce(({ solver }) => solver.model.options.set("no_such_option", 1));
  const report = await reportOf(FIVE_UNITS, { thorough: true });
  expect(report.omitted).toEqual([
    { part: "ranges", cause: "solver", reason: expect.stringMatching(/HiGHS.*no fault in the table/) },
  ]);
  expect(report.nocs.map(({ target }) => target)).toEqual(whole.nocs.map(({ target }) => target));
  expect(report.comparisons).toEqual(whole.comparisons);
  expect(await reportOf(FIVE_UNITS, { thorough: true })).toEqual(whole);
});
