import { expect, test } from "vitest";
import { atMost } from "../../functions/fixed-sum/geometry/half-space.ts";
import { contains } from "../../functions/fixed-sum/geometry/region.ts";
import { alikeIn, splitRegion } from "../../functions/fixed-sum/search/branch.ts";
import { LEAST_CHANGE } from "../../functions/fixed-sum/search/search.ts";
import { buildTechnology } from "../../functions/fixed-sum/terms/technology.ts";
import { weightsFor } from "../../functions/fixed-sum/terms/weights.ts";
import { indexFor } from "../../functions/fixed-sum/terms/xi.ts";
import { tableOf, unitsOf } from "../support/tables.ts";

// Three copies, and a NOC that has the same medals and more means.
const rows = [1, 1, 1, 2].map((means) => [means, means, 3, 0, 0]);
const { medals, attainable } = buildTechnology(tableOf(unitsOf(rows)), () => undefined);
const index = (ideal) => indexFor(medals[0], [ideal, 0, 0], weightsFor({ beta: 2 }));
const order = { efficient: [true, true, true, true], indices: [3, 3, 3, 3].map(index) };

test.each([
  ["nothing", {}, [0, 1, 2]],
  ["its medals", { medals: medals.with(1, [2, 0, 0]) }, [0, 2]],
  ["a bound", { regions: attainable.with(1, { ...attainable[1], low: [1, 0, 0] }) }, [0, 2]],
  ["a cut", { regions: attainable.with(1, { ...attainable[1], cuts: [atMost([1n, 1n, 0n], 2n)] }) }, [0, 2]],
  ["its index", { order: { ...order, indices: [3, 4, 3, 3].map(index) } }, [0, 2]],
  ["its efficiency", { order: { ...order, efficient: [true, false, true, true] } }, [0, 2]],
  ["its cost", { spread: [1, 2, 1, 1].map((cost) => [cost, 0, 0]) }, [0, 2]],
])("a copy that differs in %s is alike, or not", (_, { regions = attainable, spread, ...context }, alike) => {
  const areAlike = alikeIn({ medals, order, ...context }, { ...LEAST_CHANGE, spread }, regions);
  expect([0, 1, 2, 3].filter((q) => areAlike(0, q))).toEqual(alike);
});

test("a split keeps every allocation, up to a swap of copies, and drops some of the swaps", () => {
  const parts = splitRegion(attainable, null, alikeIn({ medals, order }, LEAST_CHANGE, attainable));
  const all = Array.from({ length: 256 }, (_, n) => [0, 2, 4, 6].map((shift) => (n >> shift) & 3));
  const kept = all.filter((golds) =>
    parts.some((part) => part.every((own, r) => contains(own, [golds[r], 0, 0]))),
  );
  const orbits = (list) => new Set(list.map((golds) => `${golds.slice(0, 3).sort()} ${golds[3]}`));
  expect(orbits(kept)).toEqual(orbits(all));
  expect(kept.length).toBeLessThan(all.length);
});
