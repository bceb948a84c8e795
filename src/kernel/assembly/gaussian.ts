// Pair sums behind Gaussian weights. Momenta are in units of the bin width.
import { HAS_OFFSET, LOG_WEIGHT_CUTOFF, POINTS, STRETCH, WIDTH } from "../layout";
import { assignCells, cellCount, chooseCells, firstCell, momentsOf, sumMoments } from "./cells";
import { fewPairSums, isFew } from "./few";
import { add, addTwo, both, clear, exp, get, getTwo, halfSeries, lanes, mul, mulAdd, set, setTwo, sub } from "./lanes";
import { numerator } from "./waves";
import {
  binCentre,
  binSums,
  cellIndices,
  coordinates,
  count,
  direction,
  halfStepOf,
  indices,
  logWeights,
  momenta,
  overlapsOf,
  projections,
  weights,
} from "./workspace";

/** With twelve terms a cell this wide is exact to 10⁻¹² of its weight, and to 10⁻⁶ of its tail four widths away. */
const CELL_WIDTH: f64 = 0.35;

export function gaussianPairSums(probe: usize, out: usize): void {
  const points = i32(get(probe, POINTS));
  const last = points - 1;
  const halfStep = halfStepOf(probe);
  measureFrom(probe, 0);
  if (isFew(probe)) {
    fewPairSums(probe, out);
    return;
  }
  const reached = weighAtK();
  let selfPairs: f64 = 0;
  for (let i = 0; i < reached; i++) selfPairs += get(weights, i) * get(weights, i);
  if (reached > 1) numerator(probe, reached, selfPairs, out);
  else clear(out, points);

  // p_b runs backwards to element `last`, and p_a forwards from `startA`. Without an offset they meet at K.
  let startA = last;
  if (get(probe, HAS_OFFSET) === 0) {
    sumWeights(-f64(last) * halfStep, halfStep, 2 * last + 1, binSums);
  } else {
    startA = points + 1;
    measureFrom(probe, -1);
    sumWeights(-f64(last) * halfStep, halfStep, points, binSums);
    measureFrom(probe, 1);
    sumWeights(0, halfStep, points, binSums + (startA << 3));
  }

  const overlaps = overlapsOf(probe);
  const denominator = out + (points << 3);
  for (let k = 0; k < points; k += 2) {
    const self = mul(both(selfPairs), getTwo(overlaps, k));
    const sumB = lanes(get(binSums, last - k), get(binSums, max(0, last - k - 1)));
    setTwo(denominator, k, sub(mul(getTwo(binSums, startA + k), sumB), self));
  }
}

/** For each particle, minus its squared distance from the bin's centre, and the part of that distance along the probe. */
function measureFrom(probe: usize, side: f64): void {
  const scale = both(1 / get(probe, WIDTH));
  const centreX = both(binCentre(probe, 0, side));
  const centreY = both(binCentre(probe, 1, side));
  const centreZ = both(binCentre(probe, 2, side));
  const alongX = both(direction(probe, 0));
  const alongY = both(direction(probe, 1));
  const alongZ = both(direction(probe, 2));
  const px = momenta(0);
  const py = momenta(1);
  const pz = momenta(2);
  const logs = logWeights;
  const along = projections;
  for (let i = 0, end = count; i < end; i += 2) {
    const x = mul(sub(getTwo(px, i), centreX), scale);
    const y = mul(sub(getTwo(py, i), centreY), scale);
    const z = mul(sub(getTwo(pz, i), centreZ), scale);
    setTwo(logs, i, f64x2.neg(mulAdd(x, x, mulAdd(y, y, mul(z, z)))));
    setTwo(along, i, mulAdd(x, alongX, mulAdd(y, alongY, mul(z, alongZ))));
  }
}

/** Lists the particles in reach of K with their weights, and returns how many there are. */
function weighAtK(): i32 {
  const logs = logWeights;
  const list = indices;
  const kept = weights;
  let reached = 0;
  for (let i = 0, end = count; i < end; i++) {
    const logWeight = get(logs, i);
    store<i32>(list + (reached << 2), i);
    set(kept, reached, logWeight);
    reached += i32(logWeight > LOG_WEIGHT_CUTOFF);
  }
  for (let i = 0; i < reached; i += 2) setTwo(kept, i, exp(getTwo(kept, i)));
  return reached;
}

/** Σ w at `nodes` bin centres along the probe, `spacing` apart from `start`. */
function sumWeights(start: f64, spacing: f64, nodes: i32, out: usize): void {
  clear(out, nodes + 1);
  const logs = logWeights;
  const along = projections;
  const centres = coordinates;
  const kept = weights;
  const reach = sqrt(-f64(LOG_WEIGHT_CUTOFF));
  const halfSpan = 0.5 * f64(nodes - 1) * spacing;
  const middle = start + halfSpan;
  let reached = 0;
  for (let i = 0, end = count; i < end; i++) {
    const projection = get(along, i);
    const logAcross = get(logs, i) + projection * projection;
    set(centres, reached, projection);
    set(kept, reached, logAcross);
    reached += i32(logAcross > LOG_WEIGHT_CUTOFF) & i32(abs(projection - middle) < halfSpan + reach);
  }
  if (reached === 0) return;

  if (!chooseCells(centres, reached, CELL_WIDTH)) {
    for (let i = 0; i < reached; i++) {
      const logPeak = get(kept, i);
      addBell(start - get(centres, i), spacing, nodes, logPeak, sqrt(logPeak - LOG_WEIGHT_CUTOFF), 0, out);
    }
    return;
  }
  // exp(−(y − d)²) = exp(−y²)·exp(−d²)·exp(2yd), for a particle at d from the centre of its cell and a bin at y.
  assignCells(centres, cellIndices, reached, CELL_WIDTH);
  for (let i = 0; i < reached; i += 2) {
    const distance = getTwo(centres, i);
    setTwo(kept, i, exp(sub(getTwo(kept, i), mul(distance, distance))));
  }
  sumMoments(centres, kept, cellIndices, reached);
  for (let cell = 0; cell < cellCount; cell++) {
    if (get(momentsOf(cell), 0) === 0) continue;
    addBell(start - (firstCell + f64(cell)) * CELL_WIDTH, spacing, nodes, 0, reach, momentsOf(cell), out);
  }
}

/** Adds exp(logPeak − y²) at y = start + node · spacing, as far as `reach`. For a cell, its series multiplies that. */
function addBell(start: f64, spacing: f64, nodes: i32, logPeak: f64, reach: f64, moments: usize, out: usize): void {
  const first = i32(min(f64(nodes), max<f64>(0, ceil((-reach - start) / spacing))));
  const end = i32(max<f64>(0, min(f64(nodes), floor((reach - start) / spacing) + 1)));
  const stride = both(2 * spacing);
  const ratioOfRatios = exp(both(-8 * spacing * spacing));
  for (let from = first; from < end; from += STRETCH) {
    const y = mulAdd(lanes(f64(from), f64(from + 1)), both(spacing), both(start));
    let twiceY = add(y, y);
    let bell = exp(sub(both(logPeak), mul(y, y)));
    let ratio = exp(f64x2.neg(mul(stride, add(twiceY, stride))));
    const stop = min(end, from + STRETCH);
    for (let node = from; node < stop; node += 2) {
      if (moments) {
        const z = mul(twiceY, twiceY);
        addTwo(out, node, mul(bell, mulAdd(halfSeries(moments + 8, z), twiceY, halfSeries(moments, z))));
        twiceY = add(twiceY, add(stride, stride));
      } else {
        addTwo(out, node, bell);
      }
      bell = mul(bell, ratio);
      ratio = mul(ratio, ratioOfRatios);
    }
  }
}
