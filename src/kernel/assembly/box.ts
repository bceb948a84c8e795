// Pair sums behind box bins. A particle lies in the moving box for one unbroken run of q values, so each count is
// marked where its run starts and ends, and summed up afterwards.
import { HAS_OFFSET, OFFSET, PAIR_MOMENTUM, POINTS, STEP, WIDTH } from "../layout";
import { add, both, clear, get, getTwo, mul, set, setTwo, sub } from "./lanes";
import { numerator } from "./waves";
import {
  binCentre,
  binSums,
  coordinates,
  count,
  direction,
  indices,
  logWeights,
  momenta,
  projections,
  real,
  weights,
} from "./workspace";

export function boxPairSums(probe: usize, out: usize): void {
  const points = i32(get(probe, POINTS));
  const last = points - 1;
  const hasOffset = get(probe, HAS_OFFSET) !== 0;
  findRuns(probe, 0);
  const reached = listAtK();
  if (reached > 1) numerator(probe, reached, f64(reached), out);
  else clear(out, points);

  // p_b runs backwards to element `last`, and p_a forwards from `startA`. Without an offset they meet at K.
  const startA = hasOffset ? points + 1 : last;
  if (hasOffset) {
    findRuns(probe, -1);
    countRuns(-f64(last), points, binSums);
    findRuns(probe, 1);
    countRuns(0, points, binSums + (startA << 3));
  } else {
    countRuns(-f64(last), 2 * last + 1, binSums);
  }
  countSelfPairs(probe, reached, real);
  for (let k = 0; k < points; k++)
    set(out, points + k, get(binSums, startA + k) * get(binSums, last - k) - get(real, k));
}

/** Steps of q for each MeV that the box moves along an axis. Across the probe it never moves: every run is all or nothing. */
function stepsPerMeV(probe: usize, axis: i32): f64 {
  const motion = 0.5 * get(probe, STEP) * direction(probe, axis);
  return abs(motion) < 1e-30 ? 1e30 : 1 / motion;
}

/** Where each particle enters the box and where it leaves, in steps of q. They are kept in `logWeights` and `projections`. */
function findRuns(probe: usize, side: f64): void {
  const entries = logWeights;
  const exits = projections;
  for (let axis = 0; axis < 3; axis++) {
    const p = momenta(axis);
    const centre = both(binCentre(probe, axis, side));
    const scale = both(stepsPerMeV(probe, axis));
    const halfRun = mul(f64x2.abs(scale), both(get(probe, WIDTH)));
    for (let i = 0, end = count; i < end; i += 2) {
      const middle = mul(sub(getTwo(p, i), centre), scale);
      const entry = sub(middle, halfRun);
      const exit = add(middle, halfRun);
      setTwo(entries, i, axis === 0 ? entry : f64x2.pmax(entry, getTwo(entries, i)));
      setTwo(exits, i, axis === 0 ? exit : f64x2.pmin(exit, getTwo(exits, i)));
    }
  }
}

function listAtK(): i32 {
  const entries = logWeights;
  const exits = projections;
  const list = indices;
  let reached = 0;
  for (let i = 0, end = count; i < end; i++) {
    store<i32>(list + (reached << 2), i);
    reached += i32(get(entries, i) <= 0) & i32(get(exits, i) >= 0);
  }
  for (let i = 0; i < reached; i++) set(weights, i, 1);
  return reached;
}

/** How many particles are in the box at each of `nodes` steps, from step `start`. */
function countRuns(start: f64, nodes: i32, out: usize): void {
  const entries = logWeights;
  const exits = projections;
  const firsts = coordinates;
  const lasts = weights;
  const origin = both(start);
  const low = both(0);
  const high = both(f64(nodes - 1));
  for (let i = 0, end = count; i < end; i += 2) {
    setTwo(entries, i, f64x2.pmax(f64x2.ceil(sub(getTwo(entries, i), origin)), low));
    setTwo(exits, i, f64x2.pmin(f64x2.floor(sub(getTwo(exits, i), origin)), high));
  }
  let runs = 0;
  for (let i = 0, end = count; i < end; i++) {
    set(firsts, runs, get(entries, i));
    set(lasts, runs, get(exits, i));
    runs += i32(get(entries, i) <= get(exits, i));
  }
  clear(out, nodes + 1);
  for (let run = 0; run < runs; run++) markRun(out, get(firsts, run), get(lasts, run));
  sumMarks(out, nodes);
}

/** A particle pairs with itself while it lies in both boxes, which is while |p − K| + |q|/2 fits the box on every axis. */
function countSelfPairs(probe: usize, reached: i32, out: usize): void {
  const points = i32(get(probe, POINTS));
  clear(out, points + 1);
  for (let entry = 0; entry < reached; entry++) {
    const particle = load<i32>(indices + (entry << 2));
    let first: f64 = 0;
    let last = f64(points - 1);
    for (let axis = 0; axis < 3; axis++) {
      const scale = stepsPerMeV(probe, axis);
      const room = get(probe, WIDTH) - abs(get(momenta(axis), particle) - get(probe, PAIR_MOMENTUM + axis));
      const middle = -0.5 * get(probe, OFFSET + axis) * scale;
      first = max(first, ceil(middle - room * abs(scale)));
      last = min(last, floor(middle + room * abs(scale)));
    }
    if (first <= last) markRun(out, first, last);
  }
  sumMarks(out, points);
}

/** Both ends are whole numbers within the array. Adding 2⁵² leaves them in the low bits, with no range check. */
// inline
function markRun(marks: usize, first: f64, last: f64): void {
  const from = i32(reinterpret<i64>(first + 4503599627370496.0));
  const past = i32(reinterpret<i64>(last + 4503599627370497.0));
  set(marks, from, get(marks, from) + 1);
  set(marks, past, get(marks, past) - 1);
}

function sumMarks(marks: usize, nodes: i32): void {
  let inside: f64 = 0;
  for (let node = 0; node < nodes; node++) {
    inside += get(marks, node);
    set(marks, node, inside);
  }
}
