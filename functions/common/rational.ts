// Exact fractions. They are reduced only when printed: a gcd at every step would cost more than the rest.

/** n / d, with d > 0. */
export interface Rational {
  readonly n: bigint;
  readonly d: bigint;
}

export function ratio(n: bigint | number, d: bigint | number = 1n): Rational {
  return d < 0 ? { n: -BigInt(n), d: -BigInt(d) } : { n: BigInt(n), d: BigInt(d) };
}

export const ZERO: Rational = ratio(0);
export const ONE: Rational = ratio(1);

export function add(a: Rational, b: Rational): Rational {
  return a.d === b.d ? { n: a.n + b.n, d: a.d } : { n: a.n * b.d + b.n * a.d, d: a.d * b.d };
}

export const subtract = (a: Rational, b: Rational): Rational => add(a, { n: -b.n, d: b.d });
export const multiply = (a: Rational, b: Rational): Rational => ({ n: a.n * b.n, d: a.d * b.d });
export const divide = (a: Rational, b: Rational): Rational => ratio(a.n * b.d, a.d * b.n);
export const sum = (terms: readonly Rational[]): Rational => terms.reduce(add, ZERO);
export const midpoint = (a: Rational, b: Rational): Rational => reduce(multiply(add(a, b), ratio(1, 2)));
export const sign = ({ n }: Rational): number => (n > 0n ? 1 : n < 0n ? -1 : 0);

/** Negative, zero or positive, as `sort` wants. */
export function compare(a: Rational, b: Rational): number {
  const left = a.n * b.d;
  const right = b.n * a.d;
  return left > right ? 1 : left < right ? -1 : 0;
}

export const max = (a: Rational, b: Rational): Rational => (compare(a, b) >= 0 ? a : b);
export const min = (a: Rational, b: Rational): Rational => (compare(a, b) <= 0 ? a : b);

export const floor = ({ n, d }: Rational): bigint => (n >= 0n ? n / d : -((d - 1n - n) / d));
export const ceil = ({ n, d }: Rational): bigint => -floor({ n: -n, d });
export const abs = (n: bigint): bigint => (n < 0n ? -n : n);

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

function reduce({ n, d }: Rational): Rational {
  const divisor = gcd(n, d);
  return { n: n / divisor, d: d / divisor };
}

/** A quotient as a float, within a few rounding errors, however large the two parts are. */
export function approximate(n: bigint, d: bigint): number {
  const top = Number(n);
  const bottom = Number(d);
  return Number.isFinite(top) && Number.isFinite(bottom) ? top / bottom : approximate(n >> 64n, d >> 64n);
}

/** Equal fractions give the same float. */
export function toNumber(value: Rational): number {
  const { n, d } = reduce(value);
  return approximate(n, d);
}

export function toText(value: Rational): string {
  const { n, d } = reduce(value);
  return d === 1n ? `${n}` : `${n}/${d}`;
}

export function fromText(text: string): Rational {
  const [n, d = "1"] = text.split("/");
  return ratio(BigInt(n), BigInt(d));
}

/**
 * A number as the decimal of 15 significant digits that a spreadsheet shows. That makes 0.1 one tenth,
 * and drops the noise that a change of units leaves in the last bits (7 × 0.1 = 0.7000000000000001).
 */
export function fromDecimal(value: number): Rational {
  if (Number.isInteger(value) && Math.abs(value) < 1e15) return ratio(value);
  const [digits, exponent] = value.toExponential(14).split("e");
  const [whole, decimals] = digits.replace(/0+$/, "").split(".");
  const power = Number(exponent) - decimals.length;
  const scale = 10n ** BigInt(Math.abs(power));
  return power >= 0 ? ratio(BigInt(whole + decimals) * scale) : ratio(BigInt(whole + decimals), scale);
}
