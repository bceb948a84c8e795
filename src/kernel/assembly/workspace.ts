// The event in hand and the arrays that the other files share. Every array has room for a last, half-filled vector.
import { DIRECTION, OFFSET, PAIR_MOMENTUM } from "../layout";
import { get } from "./lanes";

export let count = 0;
/** True when all particles are emitted at one time, so that q⁰ only gives them a common phase. */
export let isInstant = false;
let columns: usize = 0;

/** One number for each particle of the event. */
export let logWeights: usize = 0;
export let projections: usize = 0;
/** One number for each particle that is in reach. */
export let indices: usize = 0;
export let coordinates: usize = 0;
export let weights: usize = 0;
export let cellIndices: usize = 0;

/** One number for each q. */
export let real: usize = 0;
export let imaginary: usize = 0;
/** Σ w(K + q/2), from −qmax to qmax. */
export let binSums: usize = 0;

export function openEvent(emitters: usize, particles: i32, scratch: usize, maxPoints: i32): void {
  columns = emitters;
  count = particles;
  const particleBytes = (particles + 2) << 3;
  const pointBytes = (2 * maxPoints + 4) << 3;
  logWeights = scratch;
  projections = logWeights + particleBytes;
  indices = projections + particleBytes;
  coordinates = indices + particleBytes;
  weights = coordinates + particleBytes;
  cellIndices = weights + particleBytes;
  real = cellIndices + particleBytes;
  imaginary = real + pointBytes;
  binSums = imaginary + pointBytes;
  let same = 1;
  const firstTime = get(emitters, 0);
  while (same < particles && get(emitters, same) === firstTime) same++;
  isInstant = same === particles;
}

// inline
export function times(): usize {
  return columns;
}

// inline
export function positions(axis: i32): usize {
  return columns + (((1 + axis) * count) << 3);
}

// inline
export function momenta(axis: i32): usize {
  return columns + (((4 + axis) * count) << 3);
}

// inline
export function direction(probe: usize, axis: i32): f64 {
  return get(probe, DIRECTION + axis);
}

/** A component of K + side · offset/2: the centre of the bin at the start of the probe, for p_a (1), K (0) or p_b (−1). */
// inline
export function binCentre(probe: usize, axis: i32, side: f64): f64 {
  return get(probe, PAIR_MOMENTUM + axis) + 0.5 * side * get(probe, OFFSET + axis);
}
