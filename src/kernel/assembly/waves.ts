// The numerator of Eq. (21): |Σ w·exp(iq·r)|² − Σw², over the particles in reach of K.
import { DIRECTION, HAS_ENERGY, HAS_OFFSET, HEADER, OFFSET, POINTS, STEP, STRETCH, TURNS } from "../layout";
import { assignCells, cellCount, chooseCells, firstCell, momentsOf, sumMoments } from "./cells";
import { add, addTwo, both, clear, cosSin, get, getTwo, halfSeries, lanes, mul, mulAdd, set, sub } from "./lanes";
import { along, cellIndices, coordinates, imaginary, isInstant, particleAt, real, times, weights } from "./workspace";

/** Width of a cell, as the phase [rad] across it at the largest q. The first term left out is 0.5¹²/12! = 5·10⁻¹³. */
const CELL_WIDTH: f64 = 1;
const PHASOR = memory.data(32, 16);

/**
 * @param reached how many entries of `indices` and `weights` are filled
 * @param selfPairs Σw²
 */
export function numerator(probe: usize, reached: i32, selfPairs: f64, out: usize): void {
  const points = i32(get(probe, POINTS));
  clear(real, points);
  clear(imaginary, points);
  // The coordinate is the phase [rad] at the largest q.
  const toTurnsPerStep = 1 / (2 * Math.PI * f64(points - 1));
  const scale = (get(probe, STEP) * get(probe, TURNS)) / toTurnsPerStep;
  for (let i = 0; i < reached; i++) set(coordinates, i, scale * along(probe + 8 * DIRECTION, particleAt(i)));

  const isTimed = !isInstant && get(probe, HAS_ENERGY) !== 0;
  if (!isTimed && get(probe, HAS_OFFSET) === 0 && chooseCells(coordinates, reached, CELL_WIDTH)) {
    assignCells(coordinates, cellIndices, reached, CELL_WIDTH);
    sumMoments(coordinates, weights, cellIndices, reached);
    for (let cell = 0; cell < cellCount; cell++) {
      if (get(momentsOf(cell), 0) === 0) continue;
      addEvenWave(points, 1, 0, (firstCell + f64(cell)) * CELL_WIDTH * toTurnsPerStep, momentsOf(cell));
    }
  } else {
    for (let i = 0; i < reached; i++) {
      const start = get(probe, TURNS) * along(probe + 8 * OFFSET, particleAt(i));
      const step = get(coordinates, i) * toTurnsPerStep;
      if (isTimed) addTimedWave(probe, get(weights, i), start, step, get(times(), particleAt(i)));
      else addEvenWave(points, get(weights, i), start, step, 0);
    }
  }
  for (let k = 0; k < points; k++) {
    set(out, k, get(real, k) * get(real, k) + get(imaginary, k) * get(imaginary, k) - selfPairs);
  }
}

/** Adds a wave whose phase [turns] grows evenly with q: of one particle, or of a cell if `moments` is given. */
function addEvenWave(points: i32, weight: f64, start: f64, rawStep: f64, moments: usize): void {
  const re = real;
  const im = imaginary;
  const step = rawStep - nearest(rawStep);
  cosSin(both(2 * step), PHASOR);
  const stepCos = getTwo(PHASOR, 0);
  const stepSin = getTwo(PHASOR, 2);
  const perPoint = 1 / f64(points - 1);
  for (let from = 0; from < points; from += STRETCH) {
    const first = lanes(f64(from), f64(from + 1));
    cosSin(mulAdd(first, both(step), both(start - nearest(start))), PHASOR);
    let cos = mul(getTwo(PHASOR, 0), both(weight));
    let sin = mul(getTwo(PHASOR, 2), both(weight));
    let fraction = mul(first, both(perPoint));
    const end = min(points, from + STRETCH);
    for (let k = from; k < end; k += 2) {
      if (moments) {
        const z = f64x2.neg(mul(fraction, fraction));
        const even = halfSeries(moments, z);
        const odd = mul(halfSeries(moments + 8, z), fraction);
        addTwo(re, k, sub(mul(cos, even), mul(sin, odd)));
        addTwo(im, k, add(mul(sin, even), mul(cos, odd)));
        fraction = add(fraction, both(2 * perPoint));
      } else {
        addTwo(re, k, cos);
        addTwo(im, k, sin);
      }
      const nextCos = sub(mul(cos, stepCos), mul(sin, stepSin));
      sin = add(mul(sin, stepCos), mul(cos, stepSin));
      cos = nextCos;
    }
  }
}

/** q⁰ is not linear in q, so with emission times each phase is taken on its own. */
function addTimedWave(probe: usize, weight: f64, start: f64, step: f64, time: f64): void {
  const points = i32(get(probe, POINTS));
  const re = real;
  const im = imaginary;
  const frequencies = probe + 8 * HEADER;
  const stride = both(2 * (step - nearest(step)));
  let spatial = mulAdd(lanes(0, 0.5), stride, both(start - nearest(start)));
  for (let k = 0; k < points; k += 2) {
    cosSin(sub(spatial, mul(getTwo(frequencies, k), both(time))), PHASOR);
    addTwo(re, k, mul(getTwo(PHASOR, 0), both(weight)));
    addTwo(im, k, mul(getTwo(PHASOR, 2), both(weight)));
    spatial = add(spatial, stride);
  }
}
