// Each kind of step, against a plain list of triples: whatever its numbers, none may lose an allocation.
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { meets, optima, regionsFor } from "../../functions/certificates/check/goals.ts";
import { modelOf, totalChange, totalSpread } from "../../functions/certificates/check/model.ts";
import { withinGap, priced } from "../../functions/certificates/check/prices.ts";
import { triplesIn as listed } from "../../functions/certificates/check/region.ts";
import { splitOnThreshold } from "../../functions/certificates/check/steps.ts";
import { searchSums } from "../../functions/certificates/check/sums.ts";
import { knownTechnologyOf } from "../../functions/certificates/check/technology.ts";
import { seeded, unitsOf } from "../support/tables.ts";
import { provedOf } from "./solved.ts";

const free = () => undefined;
const triplesIn = (region) => listed(region, free);
const isIn = (regions, allocation) =>
  regions !== null && allocation.every((t, r) => triplesIn(regions[r]).some((own) => `${own}` === `${t}`));
const whole = (most) => fc.bigInt(-most, most);

let model, regions, allocations;
beforeAll(async () => {
  const { claims, certificates } = await provedOf(
    unitsOf([
      [1, 1, 4, 1, 2],
      [2, 3, 0, 3, 1],
      [3, 2, 1, 0, 0],
      [4, 6, 0, 0, 1],
    ]),
  );
  model = modelOf(claims);
  const goal = { ...optima(model), change: Infinity };
  regions = regionsFor(model, knownTechnologyOf(model, certificates, free), goal, free);
  const sharings = (r, left) => {
    if (r === regions.length) return left.every((count) => count === 0) ? [[]] : [];
    return triplesIn(regions[r])
      .filter((t) => t.every((count, k) => count <= left[k]))
      .flatMap((t) =>
        sharings(
          r + 1,
          left.map((count, k) => count - t[k]),
        ).map((rest) => [t, ...rest]),
      );
  };
  allocations = sharings(0, [5, 4, 4]).filter((allocation) => meets(model, goal, allocation));
  expect(allocations.length).toBeGreaterThan(20);
});

const allocation = fc.nat().map((i) => allocations[i % allocations.length]);

test("an allocation that obeys [7] is on one side of any threshold", () => {
  const property = fc.property(allocation, fc.integer({ min: -100, max: 20 }), (triples, percent) => {
    const sides = splitOnThreshold(model, regions, (model.scale * BigInt(percent)) / 100n, free);
    expect(sides.some((side) => isIn(side, triples))).toBe(true);
  });
  fc.assert(property, seeded(200));
});

test("no prices rule out an allocation that meets the goal, even to the last medal", () => {
  let dropped = 0;
  const numbers = fc.tuple(whole(9n), whole(9n), whole(9n), fc.bigInt(0n, 4n), fc.bigInt(0n, 20n));
  const property = fc.property(allocation, numbers, (triples, given) => {
    const goal = {
      ...optima(model),
      change: totalChange(model, triples),
      spread: totalSpread(model, triples),
    };
    const prices = given.map((price, i) => (i < 4 ? price * model.scale : price));
    const left = withinGap(regions, priced(model, goal, regions, prices, free), free);
    expect(isIn(left, triples)).toBe(true);
    expect(searchSums(model, goal, left, prices, free)).not.toBeNull();
    dropped += regions.flatMap(triplesIn).length - left.flatMap(triplesIn).length;
  });
  fc.assert(property, seeded(200));
  expect(dropped).toBeGreaterThan(0);
});
