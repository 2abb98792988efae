import { expect, test, vi } from "vitest";
import { FIVE_UNITS, reportOf } from "../support/tables.ts";

vi.mock("../../functions/fixed-sum/tie-break.ts", () => ({
  breakTie: (_, { witness }) => witness.with(0, [0, 0, 0]),
}));

test("no report comes out of an engine that gives a wrong answer", async () => {
  const units = FIVE_UNITS.slice(0, 3);
  await expect(reportOf(units, { targetsOnly: true })).rejects.toThrow(
    /failed its own check.*gold targets add up to/,
  );
});
