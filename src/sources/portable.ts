// Elementary functions from +, −, ×, ÷ and the square root, which every JavaScript engine rounds alike. Those of Math
// differ between engines in the last bit, and in a shower one bit can decide a tie and so change the whole event.
// They are good to a few parts in 10¹⁶. A seed's sample rests on their exact bits: nothing here may change.

/** ln 2 and π/2, each as a short head, whose multiples are exact, and the rest. */
const LN2 = [0.6931471803691238, 1.9082149292705877e-10];
const HALF_PI = [1.5707963267341256, 6.077100506506192e-11];

function factorial(n: number): number {
  return n === 0 ? 1 : n * factorial(n - 1);
}

const terms = (length: number, term: (n: number) => number) => Float64Array.from({ length }, (_, n) => term(n));
const EXP_TERMS = terms(14, (n) => 1 / factorial(n));
const COS_TERMS = terms(9, (n) => 1 / factorial(2 * n));
const SIN_TERMS = terms(9, (n) => 1 / factorial(2 * n + 1));
const ODD_TERMS = terms(11, (n) => 1 / (2 * n + 1));

function series(coefficients: Float64Array, x: number): number {
  let sum = 0;
  for (let n = coefficients.length - 1; n >= 0; n--) sum = sum * x + coefficients[n];
  return sum;
}

const bits = new DataView(new ArrayBuffer(8));
const EXPONENT_BIAS = 1023;

function powerOfTwo(exponent: number): number {
  bits.setInt32(0, (exponent + EXPONENT_BIAS) << 20);
  bits.setInt32(4, 0);
  return bits.getFloat64(0);
}

/** 0 below −708 and infinite above 709. */
export function exp(x: number): number {
  if (x < -708) return 0;
  if (x > 709) return Infinity;
  const octave = Math.floor(x * Math.LOG2E + 0.5);
  return powerOfTwo(octave) * series(EXP_TERMS, x - octave * LN2[0] - octave * LN2[1]);
}

/** For x from 10⁻³⁰⁰ to 10³⁰⁰. */
export function log(x: number): number {
  bits.setFloat64(0, x * Math.SQRT2);
  const octave = (bits.getInt32(0) >> 20) - EXPONENT_BIAS;
  const rest = x * powerOfTwo(-octave);
  const ratio = (rest - 1) / (rest + 1);
  return octave * LN2[0] + (octave * LN2[1] + 2 * ratio * series(ODD_TERMS, ratio * ratio));
}

/** For a positive base. */
export function power(base: number, exponent: number): number {
  return exp(exponent * log(base));
}

/** The sine of an angle [rad] of a few turns at most, after `quarters` more quarter turns. */
function turnedSine(angle: number, quarters: number): number {
  const nearest = Math.floor(angle * (2 / Math.PI) + 0.5);
  const rest = angle - nearest * HALF_PI[0] - nearest * HALF_PI[1];
  const quadrant = nearest + quarters;
  const value = quadrant & 1 ? series(COS_TERMS, -rest * rest) : rest * series(SIN_TERMS, -rest * rest);
  return quadrant & 2 ? -value : value;
}

export function sin(angle: number): number {
  return turnedSine(angle, 0);
}

export function cos(angle: number): number {
  return turnedSine(angle, 1);
}

/** For |x| below 10¹⁵⁰. */
export function atan(x: number): number {
  const halved = (tangent: number) => tangent / (1 + Math.sqrt(1 + tangent * tangent));
  const eighth = halved(halved(halved(x)));
  return 8 * eighth * series(ODD_TERMS, -eighth * eighth);
}

export function hypot(a: number, b: number): number {
  return Math.sqrt(a * a + b * b);
}
