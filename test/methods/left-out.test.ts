import { describe, expect, it, vi } from "vitest";
import { contestOf, furtherMethods, ROWS } from "./contests.ts";

describe("a method is left out, with the reason,", () => {
  const reasons = async (contest) =>
    Object.fromEntries((await furtherMethods(contest)).leftOut.map(({ id, reason }) => [id, reason]));
  const saying = (text, ...ids) => Object.fromEntries(ids.map((id) => [id, expect.stringContaining(text)]));
  const BY_TEAM = ["geef-two-stage", "two-stage", "athletes-input"];
  const at = (id, name, season, year) => ({
    ...contestOf(ROWS, { inputs: undefined }),
    games: { id, name, season, year },
  });

  it("if the Games are not known", async () => {
    expect(await reasons(contestOf(ROWS, { inputs: undefined }))).toEqual(
      saying("does not say which Games", ...BY_TEAM, "summer-winter", "sport-clusters"),
    );
  });

  it("if their figures are not bundled", async () => {
    expect(await reasons(at("seoul-1988", "Seoul 1988", "summer", 1988))).toEqual({
      ...saying("none are bundled for Seoul 1988", ...BY_TEAM, "sport-clusters"),
      ...saying("Calgary 1988 is not bundled", "summer-winter"),
    });
  });

  it("if a unit is no NOC", async () => {
    expect(await reasons(at("paris-2024", "Paris 2024", "summer", 2024))).toEqual({
      ...saying("Unit A", ...BY_TEAM, "summer-winter"),
      ...saying("do not add up", "sport-clusters"),
    });
  });

  it("if the inputs do not allow it", async () => {
    expect(await reasons(contestOf(ROWS, { inputs: ["athletes"] }))).toMatchObject({
      ...saying("an input other than team size", "two-stage", "geef-two-stage"),
      ...saying("needs population", "athletes-input"),
      ...saying("GDP per person", "context-ar"),
    });
    expect(await reasons(contestOf([...ROWS, [1, 1, 0, 0, 0, 1]], { inputs: ["athletes"] }))).toMatchObject({
      ...saying("team size is 0 for Unit E", ...BY_TEAM),
      ...saying(
        "every input is 0 for Unit E",
        "ccr",
        "cross-aggressive",
        "cross-game",
        "common-weights",
        "interval",
      ),
    });
  });

  it("if time runs out, and the quadratic ones give way first", async ({ onTestFinished }) => {
    // A clock that moves one step whenever it is read.
    let now = 0;
    const clock = vi.spyOn(Date, "now").mockImplementation(() => now++);
    onTestFinished(() => clock.mockRestore());
    const whole = await furtherMethods(contestOf(ROWS), { deadline: 1e9 });
    const cut = await furtherMethods(contestOf(ROWS), { deadline: 2 * now - 5 });
    expect(cut.comparisons).toEqual(whole.comparisons.filter(({ id }) => id !== "cross-game"));
    expect(cut).toMatchObject({
      cutShort: "time",
      leftOut: [
        { id: "summer-winter" },
        { reason: expect.stringContaining("time") },
        { id: "sport-clusters" },
      ],
    });
    expect((await furtherMethods(contestOf(ROWS), { deadline: 0 })).comparisons).toEqual([]);
  });
});
