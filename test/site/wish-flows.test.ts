import { expect, test } from "vitest";
import { flowsInWords, flowsOf } from "../../site/report/wish-flows.ts";

const shift = (noc, gold, silver, bronze, tied = false) => ({
  noc,
  free: { gold: 3, silver: 3, bronze: 6 },
  change: { gold, silver, bronze },
  tied,
});
const told = (shifts, wishes) => {
  const flows = flowsOf(shifts, { beta: 2, ...wishes });
  const codes = Object.values(flows).map((list) => list.map(({ shift }) => shift.noc).join(""));
  return [codes, flowsInWords(flows, (noc) => noc)];
};

test("those that give up the wished-for golds come first, though they get more worth back in bronzes", () => {
  const shifts = [
    shift("J", -1, 0, 6),
    shift("G", -2, 0, 9),
    shift("K", 3, 0, -2),
    shift("U", 0, 0, -13, true),
  ];
  expect(told(shifts, { atLeast: { K: { gold: 6 } } })).toEqual([
    ["K", "GJ", "", "U"],
    "The target for K gains 3 golds. G and J give up 3 golds.",
  ]);
});

test("givers are in order of worth, not of the number of medals", () => {
  const shifts = [shift("B", 0, 0, -3), shift("G", -1, 0, 0), shift("K", 1, 0, 3)];
  expect(told(shifts, { atLeast: { K: { gold: 4, bronze: 9 } } })[0]).toEqual(["K", "GB", "", ""]);
});

test("a cap sends medals to others, and a wish that the free answer meets moves nothing", () => {
  const shifts = [shift("A", 2, 0, 0), shift("M", 0, 1, 0), shift("N", -2, -1, 0)];
  expect(told(shifts, { atMost: { N: { gold: 1 } }, atLeast: { M: { silver: 2 } } })).toEqual([
    ["N", "", "A", "M"],
    "The target for N gives up 2 golds. A gains 2 golds.",
  ]);
});

test("a priority wishes for every colour", () => {
  expect(
    told([shift("P", 1, -1, 0), shift("Q", -1, 0, 0), shift("R", 0, 1, 0)], { priority: { P: 2 } })[1],
  ).toBe("The target for P gains 1 gold, and gives up 1 silver. Q gives up 1 gold. R gains 1 silver.");
});
