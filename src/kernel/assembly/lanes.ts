// Vectors of two float64 lanes. Their constants live in memory: V8 would rebuild a literal vector at every use.

// inline
export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

// inline
export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

// inline
export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

/** a · b + c */
// inline
export function mulAdd(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(f64x2.mul(a, b), c);
}

// inline
export function lanes(first: f64, second: f64): v128 {
  return f64x2.replace_lane(f64x2.splat(first), 1, second);
}

// inline
export function both(value: f64): v128 {
  return f64x2.splat(value);
}

// inline
export function swapped(a: v128): v128 {
  return f64x2.shuffle(a, a, 1, 0);
}

/** The first lane of each. */
// inline
export function firsts(a: v128, b: v128): v128 {
  return f64x2.shuffle(a, b, 0, 2);
}

// inline
export function seconds(a: v128, b: v128): v128 {
  return f64x2.shuffle(a, b, 1, 3);
}

// inline
export function get(array: usize, index: i32): f64 {
  return load<f64>(array + (index << 3));
}

// inline
export function set(array: usize, index: i32, value: f64): void {
  store<f64>(array + (index << 3), value);
}

/** Element `index` in both lanes. */
// inline
export function getBoth(array: usize, index: i32): v128 {
  return v128.load64_splat(array + (index << 3));
}

/** Elements `index` and `index + 1`. */
// inline
export function getTwo(array: usize, index: i32): v128 {
  return v128.load(array + (index << 3));
}

// inline
export function setTwo(array: usize, index: i32, value: v128): void {
  v128.store(array + (index << 3), value);
}

// inline
export function addTwo(array: usize, index: i32, value: v128): void {
  setTwo(array, index, add(getTwo(array, index), value));
}

export function clear(array: usize, count: i32): void {
  for (let index = 0; index < count; index += 2) setTwo(array, index, f64x2.splat(0));
}

/** c[0] + c[2]·z + c[4]·z² + … + c[10]·z⁵: the even or the odd half of a series of twelve terms. */
// inline
export function halfSeries(c: usize, z: v128): v128 {
  const upper = mulAdd(mulAdd(getBoth(c, 10), z, getBoth(c, 8)), z, getBoth(c, 6));
  return mulAdd(mulAdd(mulAdd(upper, z, getBoth(c, 4)), z, getBoth(c, 2)), z, getBoth(c, 0));
}

const FACTORIAL_COUNT = 16;
/** 1/n! */
export const INVERSE_FACTORIALS = memory.data(FACTORIAL_COUNT * 8, 16);
set(INVERSE_FACTORIALS, 0, 1);
for (let n = 1; n < FACTORIAL_COUNT; n++) set(INVERSE_FACTORIALS, n, get(INVERSE_FACTORIALS, n - 1) / f64(n));

/** The least exponent, 1/ln 2, ln 2, 2⁵² plus the exponent bias, and π/2. */
const CONSTANTS = memory.data<f64>([-300, Math.LOG2E, Math.LN2, 4503599627371519.0, Math.PI / 2]);

/** exp(x) to 10⁻¹⁴, for x below 700. It stops at exp(−300), so that products of two never turn denormal. */
// inline
export function exp(x: v128): v128 {
  const clamped = f64x2.pmax(x, getBoth(CONSTANTS, 0));
  const octave = f64x2.nearest(mul(clamped, getBoth(CONSTANTS, 1)));
  const rest = sub(clamped, mul(octave, getBoth(CONSTANTS, 2)));
  const squared = mul(rest, rest);
  const series = mulAdd(halfSeries(INVERSE_FACTORIALS + 8, squared), rest, halfSeries(INVERSE_FACTORIALS, squared));
  return mul(series, i64x2.shl(add(octave, getBoth(CONSTANTS, 3)), 52));
}

/** Stores the cosines of two phases [turns] at `out`, and their sines in the next vector. */
// inline
export function cosSin(turns: v128, out: usize): void {
  // A quarter of the reduced angle is within π/4, where the series is short. Doubling it twice restores the angle.
  const angle = mul(sub(turns, f64x2.nearest(turns)), getBoth(CONSTANTS, 4));
  const z = f64x2.neg(mul(angle, angle));
  const cosTail = mulAdd(halfSeries(INVERSE_FACTORIALS + 32, z), z, getBoth(INVERSE_FACTORIALS, 2));
  const one = getBoth(INVERSE_FACTORIALS, 0);
  const cos = mulAdd(cosTail, z, one);
  const sin = mul(mulAdd(halfSeries(INVERSE_FACTORIALS + 24, z), z, one), angle);
  const halfCos = mul(sub(cos, sin), add(cos, sin));
  const halfSin = mul(add(sin, sin), cos);
  setTwo(out, 0, mul(sub(halfCos, halfSin), add(halfCos, halfSin)));
  setTwo(out, 2, mul(add(halfSin, halfSin), halfCos));
}
