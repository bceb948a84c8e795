// Gaussian pair sums for an event of few particles, where setting a particle up costs more than its run over q.
// A particle at `a` along the probe has w(K ± q/2) = w(K)·exp(±2ay)·exp(−y²) at y = q/2, in units of the bin width.
// The last factor is the same for all, and the others are a geometric series in q.
import { DIRECTION, HAS_ENERGY, HAS_OFFSET, HEADER, LOG_WEIGHT_CUTOFF, POINTS, STEP, STRETCH, TURNS } from "../layout";
import {
  add,
  addTwo,
  both,
  clear,
  cosSin,
  exp,
  firsts,
  get,
  getBoth,
  getTwo,
  lanes,
  mul,
  mulAdd,
  seconds,
  set,
  setTwo,
  sub,
  swapped,
} from "./lanes";
import {
  along,
  count,
  halfStepOf,
  indices,
  isInstant,
  logWeights,
  overlapsOf,
  particleAt,
  projections,
  times,
  weights,
} from "./workspace";

/** Past this many particles the cells of gaussian.ts are faster. */
const MAX_PARTICLES = 128;
/** Of y. Within it no weight in reach is below exp(−300), where `exp` stops. */
const MAX_SPAN: f64 = 8;
/** Particles that go through q together, each in a vector of its own. */
const GROUP = 4;
const ROOM = MAX_PARTICLES + GROUP;

/** For each particle in reach: w(K), the ratios of its weights towards p_a and p_b, and its turn of phase for a step of q. */
const WEIGHTS = memory.data(ROOM * 8, 16);
const RATIOS = memory.data(ROOM * 16, 16);
const TURNINGS = memory.data(ROOM * 16, 16);
/** For each q: Σ w·(cos, sin), and the sums of weights at p_a and p_b without their common factor. */
const WAVES = memory.data((STRETCH + 1) * 16, 16);
const BINS = memory.data((STRETCH + 1) * 16, 16);
/** For each particle of the event, exp(−iq⁰t) at each q as `cosSin` lays it out, and whether that is filled in. */
const CLOCKS = memory.data(MAX_PARTICLES * STRETCH * 16, 16);
const HAS_CLOCK = memory.data(MAX_PARTICLES, 16);
const PHASOR = memory.data(32, 16);

export function isFew(probe: usize): bool {
  const points = get(probe, POINTS);
  return (
    count <= MAX_PARTICLES &&
    points <= STRETCH &&
    get(probe, HAS_OFFSET) === 0 &&
    (points - 1) * halfStepOf(probe) <= MAX_SPAN
  );
}

/** `logWeights` and `projections` must be measured from K. */
export function fewPairSums(probe: usize, out: usize): void {
  const points = i32(get(probe, POINTS));
  const isTimed = !isInstant && get(probe, HAS_ENERGY) !== 0;
  const reached = listInReach(probe);
  if (reached < 2) {
    clear(out, 2 * points);
    return;
  }
  const selfPairs = both(setUp(probe, reached));
  clear(WAVES, 2 * points + 2);
  clear(BINS, 2 * points + 2);
  for (let entry = 0; entry < reached; entry += GROUP) addBins(entry, points);
  if (isTimed) for (let entry = 0; entry < reached; entry += 2) addTimedWaves(probe, entry, points);
  else for (let entry = 0; entry < reached; entry += GROUP) addWaves(entry, points);

  for (let k = 0; k < points; k += 2) {
    const wave = getTwo(WAVES, 2 * k);
    const next = getTwo(WAVES, 2 * k + 2);
    const re = firsts(wave, next);
    const im = seconds(wave, next);
    setTwo(out, k, sub(mulAdd(re, re, mul(im, im)), selfPairs));
  }
  const overlaps = overlapsOf(probe);
  for (let k = 0; k < points; k += 2) {
    const bins = getTwo(BINS, 2 * k);
    const next = getTwo(BINS, 2 * k + 2);
    setTwo(out, points + k, mul(sub(mul(firsts(bins, next), seconds(bins, next)), selfPairs), getTwo(overlaps, k)));
  }
}

/** Lists the particles that are in some pair above the cutoff, anywhere along the probe. */
function listInReach(probe: usize): i32 {
  const span = both((get(probe, POINTS) - 1) * halfStepOf(probe));
  const logs = logWeights;
  const offsets = projections;
  const peaks = weights;
  const list = indices;
  const end = count;
  // Far below the cutoff, for the spare lane of an odd count.
  set(logs, end, 2 * LOG_WEIGHT_CUTOFF);
  set(offsets, end, 0);
  let highest = both(LOG_WEIGHT_CUTOFF);
  for (let i = 0; i < end; i += 2) {
    const distance = f64x2.abs(getTwo(offsets, i));
    const nearest = f64x2.pmin(distance, span);
    const peak = mulAdd(nearest, sub(add(distance, distance), nearest), getTwo(logs, i));
    setTwo(peaks, i, peak);
    highest = f64x2.pmax(highest, peak);
  }
  const least = LOG_WEIGHT_CUTOFF - f64x2.extract_lane(f64x2.pmax(highest, swapped(highest)), 0);
  let reached = 0;
  for (let i = 0; i < end; i++) {
    store<i32>(list + (reached << 2), i);
    reached += i32(get(peaks, i) > least);
  }
  return reached;
}

/** Fills the arrays of the particles in reach, and a last group with weightless ones. Returns Σw². */
function setUp(probe: usize, reached: i32): f64 {
  const stride = both(2 * halfStepOf(probe));
  const turns = both(get(probe, STEP) * get(probe, TURNS));
  const unit = probe + 8 * DIRECTION;
  store<i32>(indices + (reached << 2), particleAt(0));
  let squares = both(0);
  for (let entry = 0; entry < reached; entry += 2) {
    const one = particleAt(entry);
    const other = particleAt(entry + 1);
    let weight = exp(lanes(get(logWeights, one), get(logWeights, other)));
    if (entry + 1 === reached) weight = f64x2.replace_lane(weight, 1, 0);
    setTwo(WEIGHTS, entry, weight);
    squares = mulAdd(weight, weight, squares);
    const ratio = exp(mul(stride, lanes(get(projections, one), get(projections, other))));
    const inverse = f64x2.div(both(1), ratio);
    setTwo(RATIOS, 2 * entry, firsts(ratio, inverse));
    setTwo(RATIOS, 2 * entry + 2, seconds(ratio, inverse));
    cosSin(mul(turns, lanes(along(unit, one), along(unit, other))), PHASOR);
    setTwo(TURNINGS, 2 * entry, firsts(getTwo(PHASOR, 0), getTwo(PHASOR, 2)));
    setTwo(TURNINGS, 2 * entry + 2, seconds(getTwo(PHASOR, 0), getTwo(PHASOR, 2)));
  }
  setTwo(WEIGHTS, (reached + 1) & ~1, both(0));
  return f64x2.extract_lane(add(squares, swapped(squares)), 0);
}

function addBins(entry: i32, points: i32): void {
  const ratioA = getTwo(RATIOS, 2 * entry);
  const ratioB = getTwo(RATIOS, 2 * entry + 2);
  const ratioC = getTwo(RATIOS, 2 * entry + 4);
  const ratioD = getTwo(RATIOS, 2 * entry + 6);
  let a = getBoth(WEIGHTS, entry);
  let b = getBoth(WEIGHTS, entry + 1);
  let c = getBoth(WEIGHTS, entry + 2);
  let d = getBoth(WEIGHTS, entry + 3);
  for (let at = 0; at < 2 * points; at += 2) {
    addTwo(BINS, at, add(add(a, b), add(c, d)));
    a = mul(a, ratioA);
    b = mul(b, ratioB);
    c = mul(c, ratioC);
    d = mul(d, ratioD);
  }
}

function addWaves(entry: i32, points: i32): void {
  const cosA = cosOf(entry);
  const cosB = cosOf(entry + 1);
  const cosC = cosOf(entry + 2);
  const cosD = cosOf(entry + 3);
  const sinA = sinOf(entry);
  const sinB = sinOf(entry + 1);
  const sinC = sinOf(entry + 2);
  const sinD = sinOf(entry + 3);
  let a = lanes(get(WEIGHTS, entry), 0);
  let b = lanes(get(WEIGHTS, entry + 1), 0);
  let c = lanes(get(WEIGHTS, entry + 2), 0);
  let d = lanes(get(WEIGHTS, entry + 3), 0);
  for (let at = 0; at < 2 * points; at += 2) {
    addTwo(WAVES, at, add(add(a, b), add(c, d)));
    a = turned(a, cosA, sinA);
    b = turned(b, cosB, sinB);
    c = turned(c, cosC, sinC);
    d = turned(d, cosD, sinD);
  }
}

function addTimedWaves(probe: usize, entry: i32, points: i32): void {
  const clockA = clockOf(probe, particleAt(entry), points);
  const clockB = clockOf(probe, particleAt(entry + 1), points);
  const cosA = cosOf(entry);
  const cosB = cosOf(entry + 1);
  const sinA = sinOf(entry);
  const sinB = sinOf(entry + 1);
  const signs = lanes(-1, 1);
  let a = lanes(get(WEIGHTS, entry), 0);
  let b = lanes(get(WEIGHTS, entry + 1), 0);
  for (let k = 0; k < points; k++) {
    const at = 2 * k - (k & 1);
    const byCos = mulAdd(a, getBoth(clockA, at), mul(b, getBoth(clockB, at)));
    const bySin = mulAdd(a, getBoth(clockA, at + 2), mul(b, getBoth(clockB, at + 2)));
    addTwo(WAVES, 2 * k, mulAdd(swapped(bySin), signs, byCos));
    a = turned(a, cosA, sinA);
    b = turned(b, cosB, sinB);
  }
}

export function forgetClocks(): void {
  clear(HAS_CLOCK, MAX_PARTICLES >> 3);
}

/** The directions of an azimuth average have one q⁰, so they share these phases. */
function clockOf(probe: usize, particle: i32, points: i32): usize {
  const clock = CLOCKS + particle * (points + (points & 1)) * 16;
  if (load<u8>(HAS_CLOCK + particle) !== 0) return clock;
  store<u8>(HAS_CLOCK + particle, 1);
  const time = both(-get(times(), particle));
  for (let k = 0; k < points; k += 2) cosSin(mul(getTwo(probe + 8 * HEADER, k), time), clock + 16 * k);
  return clock;
}

// inline
function cosOf(entry: i32): v128 {
  return getBoth(TURNINGS, 2 * entry);
}

/** (−sin, sin), as `turned` takes it. */
// inline
function sinOf(entry: i32): v128 {
  return lanes(-get(TURNINGS, 2 * entry + 1), get(TURNINGS, 2 * entry + 1));
}

/** The complex number in the two lanes, times cos + i·sin. */
// inline
function turned(wave: v128, cos: v128, signedSin: v128): v128 {
  return mulAdd(wave, cos, mul(swapped(wave), signedSin));
}
