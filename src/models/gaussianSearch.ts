// The afterburners refit a Gaussian to every jackknife replica while a slider moves. There `fitModel` takes six times as
// long as this search, which has one parameter only: λ is linear and drops out. Tests hold the two to the same answer.
import { HBARC } from "../physics/constants.ts";

export type LambdaIs = "free" | "one";

/** C = 1 + λ·exp(−R²q²/(ħc)²), with a signed R² [fm²]. */
export interface Gaussian {
  R2: number;
  lambda: number;
}

/** Values y of C − 1 with their weights, at x = (q/q_last)² in rising order. The exponent is R²q_last²/(ħc)². */
interface Scaled {
  x: readonly number[];
  y: readonly number[];
  weights: readonly number[];
  lambdaIs: LambdaIs;
}

const GENTLE_EXPONENTS = [-12, -8, -5, -3, -2, -1, -0.5, 0, 0.5];
const LADDER_AT_LAMBDA_ONE = [...GENTLE_EXPONENTS, 1, 2, 3, 5, 8, 12, 20, 40, 80];
const LADDER_RATIO = 1.4;
/** With λ free, the steepest Gaussian tried falls by e to this power from the first point to the second. */
const STEEPEST_FALL = 6;
const MAX_STEPS = 60;

/**
 * The least-squares Gaussian with λ > 0, or null if none is best at a finite R². A curve with a peak and a tail has
 * several minima, and a ladder of exponents finds the deepest.
 * @param near the fit to data that differ little, as a jackknife's do
 */
export function searchGaussian(
  { q, C, weights }: Record<"q" | "C" | "weights", readonly number[]>,
  lambdaIs: LambdaIs,
  near?: Gaussian | null,
): Gaussian | null {
  const lastQ = q[q.length - 1];
  const unit = (HBARC / lastQ) ** 2;
  const data = { x: q.map((value) => (value / lastQ) ** 2), y: C.map((value) => value - 1), weights, lambdaIs };
  const best = (near && refineNear(data, near.R2 / unit)) ?? climbLadder(data);
  return best && { R2: best.exponent * unit, lambda: best.lambda };
}

function climbLadder(data: Scaled) {
  const ladder = data.lambdaIs === "one" ? LADDER_AT_LAMBDA_ONE : ladderUpTo(STEEPEST_FALL / (data.x[1] - data.x[0]));
  const gains = ladder.map((exponent) => profile(data, exponent).gain);
  const best = gains.indexOf(Math.max(...gains));
  if (best <= 0 || best === ladder.length - 1) return null;
  return refine(data, ladder[best - 1], ladder[best], ladder[best + 1]);
}

function ladderUpTo(steepest: number): number[] {
  const ladder = [...GENTLE_EXPONENTS];
  for (let exponent = 1; exponent < steepest; exponent *= LADDER_RATIO) ladder.push(exponent);
  return ladder;
}

function refineNear(data: Scaled, guess: number) {
  const reach = 0.5 + Math.abs(guess) / 2;
  const best = refine(data, guess - reach, guess, guess + reach);
  return best && Math.abs(best.exponent - guess) < 0.99 * reach ? best : null;
}

/** Newton's method, falling back on bisection. */
function refine(data: Scaled, from: number, guess: number, to: number) {
  let [low, exponent, high] = [from, guess, to];
  for (let step = 0; ; step++) {
    const { lambda, slope, curvature } = profile(data, exponent);
    const hasPeak = lambda > 0 && Number.isFinite(lambda);
    const newton = hasPeak && curvature < 0 ? exponent - slope / curvature : Number.NaN;
    const isSettled = Math.abs(newton - exponent) < 1e-10 * (1 + Math.abs(exponent));
    if (isSettled || step === MAX_STEPS) return hasPeak ? { exponent, lambda } : null;
    const bestIsSteeper = hasPeak ? slope > 0 : exponent < guess;
    if (bestIsSteeper) low = exponent;
    else high = exponent;
    exponent = newton > low && newton < high ? newton : (low + high) / 2;
  }
}

/** The best λ at this exponent, how far it lowers the sum of squares, and two derivatives of that gain or its logarithm. */
function profile({ x, y, weights, lambdaIs }: Scaled, exponent: number) {
  // A free λ lets x be counted from the first point, so that a steep Gaussian does not underflow.
  const origin = lambdaIs === "free" ? x[0] : 0;
  let a0 = 0;
  let a1 = 0;
  let a2 = 0;
  let b0 = 0;
  let b1 = 0;
  let b2 = 0;
  for (let index = 0; index < x.length; index++) {
    const u = x[index] - origin;
    const shape = Math.exp(-exponent * u);
    const a = weights[index] * y[index] * shape;
    const b = weights[index] * shape * shape;
    a0 += a;
    a1 += a * u;
    a2 += a * u * u;
    b0 += b;
    b1 += b * u;
    b2 += b * u * u;
  }
  if (lambdaIs === "one") return { gain: 2 * a0 - b0, lambda: 1, slope: 2 * (b1 - a1), curvature: 2 * a2 - 4 * b2 };
  return {
    gain: a0 > 0 ? (a0 * a0) / b0 : 0,
    lambda: (a0 / b0) * Math.exp(exponent * origin),
    slope: 2 * (b1 / b0 - a1 / a0),
    curvature: 2 * (a2 / a0 - (a1 / a0) ** 2) - 4 * (b2 / b0 - (b1 / b0) ** 2),
  };
}
