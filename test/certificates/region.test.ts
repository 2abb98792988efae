// Regions are never listed, so each answer about one is compared with a plain list of its box.
import fc from "fast-check";
import { expect, test } from "vitest";
import { cutOf, opposite, termOf } from "../../functions/certificates/check/cost.ts";
import { meter } from "../../functions/certificates/check/reading.ts";
import { cheapestIn, obeying, regionOf, triplesIn } from "../../functions/certificates/check/region.ts";
import { seeded } from "../support/tables.ts";

const free = () => undefined;
const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const three = (part) => fc.tuple(part, part, part);
const sum = (parts) => parts.reduce((a, b) => a + b);

const BOX = { low: [0, 2, 1], high: [11, 12, 14] };
const ALL = [];
for (let g = 0; g <= 11; g++) for (let s = 2; s <= 12; s++) for (let b = 1; b <= 14; b++) ALL.push([g, s, b]);

/** A cost as the checker has it, and as a plain function. */
const costs = fc
  .tuple(three(whole(0, 14)), three(whole(-30, 30)), whole(-9, 9), three(whole(0, 3)), fc.boolean())
  .map(([origin, slopes, kink, squares, isQuadratic]) => {
    const [change, square] = [Math.max(0, kink), squares.map((part) => (isQuadratic ? part : 0))];
    const at = (d, k) => square[k] * d * d + change * Math.abs(d) + slopes[k] * d;
    return {
      cost: slopes.map((a, k) =>
        termOf(origin[k], BigInt(a - change), BigInt(a + change), BigInt(square[k])),
      ),
      of: (t) => sum(t.map((count, k) => at(count - origin[k], k))),
    };
  });
const linear = (form) => ({
  cost: cutOf(form.map(BigInt), 0n).cost,
  of: (t) => sum(t.map((count, k) => form[k] * count)),
});
const forms = three(whole(-20, 20));
const through = ({ cost, of }, t) => ({ cost, most: BigInt(of(t)), holds: (other) => of(other) <= of(t) });
const triples = whole(0, ALL.length - 1).map((i) => ALL[i]);
const constraints = fc.tuple(fc.oneof(costs, forms.map(linear)), triples).map((parts) => through(...parts));
const listed = (region) => (region ? triplesIn(region, free).map(String).sort() : []);
const obeyingAll = (given) => ALL.filter((t) => given.every(({ holds }) => holds(t)));

test("a region has the triples that obey its constraints, and is null only if there are none", () => {
  let empty = 0;
  const property = fc.property(fc.array(constraints, { minLength: 2, maxLength: 6 }), (given) => {
    const expected = obeyingAll(given).map(String).sort();
    const atOnce = regionOf(BOX, given, free);
    const inTurn = given.reduce((left, next) => left && obeying(left, next, free), regionOf(BOX, [], free));
    for (const region of [atOnce, inTurn]) {
      expect(listed(region).join(" ")).toBe(expected.join(" "));
      expect(region ? expected.includes(String(region.sample)) : expected.length === 0).toBe(true);
    }
    if (!atOnce) empty++;
  });
  fc.assert(property, seeded(200));
  expect(empty).toBeGreaterThan(10);
});

test("the cheapest triple is exact, even where the cost runs along a cut", () => {
  const alongCut = fc
    .tuple(forms, three(whole(-1, 1)), triples)
    .map(([form, tilt, t]) => [linear(form.map((a, k) => tilt[k] - 3 * a)), through(linear(form), t)]);
  const pairs = fc.oneof(alongCut, fc.tuple(costs, constraints));
  const property = fc.property(
    pairs,
    fc.array(constraints, { maxLength: 2 }),
    ([{ cost, of }, cut], more) => {
      const region = regionOf(BOX, [cut, ...more], free);
      fc.pre(region !== null);
      const [best, all] = [cheapestIn(region, cost, free), obeyingAll([cut, ...more])];
      expect(all.some((t) => t.every((count, k) => count === best[k]))).toBe(true);
      expect(of(best) + 0).toBe(Math.min(...all.map(of)) + 0);
    },
  );
  fc.assert(property, seeded(500));
});

test("a cut and its opposite share out a region's triples", () => {
  const property = fc.property(forms, triples, (form, t) => {
    const cut = through(linear(form), t);
    const others = ALL.filter((other) => !cut.holds(other));
    expect(listed(regionOf(BOX, [opposite(cut)], free)).join(" ")).toBe(others.map(String).sort().join(" "));
  });
  fc.assert(property, seeded(50));
});

test("a region of 10¹² triples is searched with little work, and is too large to list", () => {
  const spend = meter(20_000);
  const region = regionOf(
    { low: [0, 0, 0], high: [9999, 9999, 9999] },
    [cutOf([7n, 5n, 3n], 50_000n)],
    spend,
  );
  // Bronzes are the best buy and then silvers: the relaxation has 9,999 and 4,000.6, worth 63,999.6.
  // Every worth is even, and 4,001 silvers with 9,998 bronzes are worth 63,998.
  const { cost, of } = linear([-8, -6, -4]);
  expect(of(cheapestIn(region, cost, spend))).toBe(-63_998);
  expect(() => triplesIn(region, spend)).toThrow(/too long/);
});
