// The evidence that a sample holds a source: how far apart the emission points of its like-sign pairs are.

import { mix32 } from "../base/hash.ts";
import { MEV_PER_GEV } from "./constants.ts";
import { COLUMN, type Emitters } from "./emitters.ts";
import type { SpaceTimePoint } from "./event.ts";
import { type Direction, turnPoint } from "./thrust.ts";
import { SOURCE_SIZE } from "./vertex.ts";

/** [fm] A pair that is farther apart in any coordinate correlates only below 2 MeV, and says nothing of a radius. */
export const NEAR = 100;
/** [fm] A tenth of the smallest source that the sliders allow. */
export const TINY = 0.02;
/** [fm] Next to no pair of any source is this close to the vertex by chance. */
export const MINUTE = 1e-4;
/** No decay leaves this many particles of one sign on one point. */
export const CROWD = 4;
/** [fm] The chain of a heavy hadron that has flown this far can, once rounded. */
const DISTANT = 1e6;
/**
 * Free flight explains a separation if it misses it by less than this share of its own length. Flow and decays also
 * line positions up with velocities, so the match has to be tighter the more the two times lag, and the earlier they
 * are [fm].
 */
const FREE_FLIGHT = [
  { after: 5, lag: 0.05, miss: 0.2 },
  { after: 18, lag: 0.05, miss: 0.6 },
  { after: 18, lag: 0.5, miss: 0.1 },
];
/** [fm, MeV] What turning an event to its thrust axis and back may leave of a difference of zero. */
const TURNING_NOISE = 1e-10;
/** Larger events are sampled, with one pair for each particle, which keeps the time linear. */
const MOST_FOR_ALL_PAIRS = 6;
/** Enough to know a share to 4 % from a single event. */
const MOST_SAMPLED_PAIRS = 128;

/** The columns of the measure, which partial files store in this order. */
export const SEPARATION = {
  /** Particles, and those in a CROWD that is no distant decay. All that follow count pairs. */
  points: 0,
  crowded: 1,
  pairs: 2,
  /** Late, and as far apart as their velocities have taken them. */
  flown: 3,
  /** Within NEAR. All that follow are among these. */
  near: 4,
  /** On one point, and those of them in a displaced event. */
  coincident: 5,
  coincidentDisplaced: 6,
  /** Within TINY but not on one point, and those of them within MINUTE of the vertex. */
  tiny: 7,
  minute: 8,
  /** Farther apart, yet equal in this coordinate of the file, although their momenta along it differ. */
  tiedX: 9,
  tiedY: 10,
  tiedZ: 11,
  /** The same where the event is displaced along that coordinate, which uses up the digits. */
  erasedT: 12,
  erasedX: 13,
  erasedY: 14,
  erasedZ: 15,
} as const;

export const SEPARATION_WIDTH = Object.keys(SEPARATION).length;
export type Separation = Record<keyof typeof SEPARATION, number>;

export function separationOf(row: Float64Array): Separation {
  return Object.fromEntries(Object.entries(SEPARATION).map(([name, column]) => [name, row[column]])) as Separation;
}

/** How an event's packed particles relate to the numbers in its file. */
export interface Placement {
  /** What was subtracted from the points. */
  vertex: SpaceTimePoint;
  /** The direction that was turned into z. */
  axis: Direction;
}

export const UNTURNED: Direction = [0, 0, 1];

/**
 * Adds the pairs of one charge of one event to `row`. Rounding needs no knowledge of the file: two numbers that differ
 * by less than their last digit are equal.
 * @param mass [MeV]
 */
export function addSeparation(emitters: Emitters, mass: number, placement: Placement, row: Float64Array): void {
  const { count, data } = emitters;
  row[SEPARATION.points] += count;
  if (count < 2) return;
  if (count >= CROWD) row[SEPARATION.crowded] += inCrowds(emitters);
  const listed = placement.axis[2] === 1 ? emitters : turnedBack(emitters, placement.axis);
  row[SEPARATION.pairs] += (count * (count - 1)) / 2;
  if (count <= MOST_FOR_ALL_PAIRS) {
    for (let first = 1; first < count; first++) {
      for (let second = 0; second < first; second++) addPair(listed, first, second, 1, mass, placement.vertex, row);
    }
    return;
  }
  // The partners depend on the event alone, so the sums do not depend on threads or files.
  const seed = mix32((data[COLUMN.px * count] * MEV_PER_GEV) | 0);
  const samples = Math.min(count, MOST_SAMPLED_PAIRS);
  const weight = (count * (count - 1)) / 2 / samples;
  for (let sample = 0; sample < samples; sample++) {
    const first = Math.floor((sample * count) / samples);
    const second = (first + 1 + ((mix32(seed + first) >>> 1) % (count - 1))) % count;
    addPair(listed, first, second, weight, mass, placement.vertex, row);
  }
}

function addPair(
  emitters: Emitters,
  first: number,
  second: number,
  weight: number,
  mass: number,
  vertex: SpaceTimePoint,
  row: Float64Array,
): void {
  const dt = gap(emitters, COLUMN.t, first, second);
  const dx = gap(emitters, COLUMN.x, first, second);
  const dy = gap(emitters, COLUMN.y, first, second);
  const dz = gap(emitters, COLUMN.z, first, second);
  if (hasFlown(emitters, first, second, mass, vertex)) row[SEPARATION.flown] += weight;
  if (dt > NEAR || dx > NEAR || dy > NEAR || dz > NEAR) return;
  row[SEPARATION.near] += weight;
  if (dt + dx + dy + dz === 0) {
    row[SEPARATION.coincident] += weight;
    if (Math.max(Math.abs(vertex.t), distanceOf(vertex)) > SOURCE_SIZE) row[SEPARATION.coincidentDisplaced] += weight;
    return;
  }
  if (dt < TINY && dx < TINY && dy < TINY && dz < TINY) {
    row[SEPARATION.tiny] += weight;
    if (isAtVertex(emitters, first) && isAtVertex(emitters, second)) row[SEPARATION.minute] += weight;
    return;
  }
  // Emission at one time is a sound model. It is suspect only where t needs more digits than the places do.
  if (dt === 0 && Math.abs(vertex.t) > Math.max(SOURCE_SIZE, 10 * distanceOf(vertex)))
    row[SEPARATION.erasedT] += weight;
  if (Math.min(dx, dy, dz) > TURNING_NOISE) return;
  const offsets = [vertex.x, vertex.y, vertex.z];
  for (let axis = 0; axis < 3; axis++) {
    if (gap(emitters, COLUMN.x + axis, first, second) > TURNING_NOISE) continue;
    // A source in fewer dimensions has no momentum along the others either.
    if (gap(emitters, COLUMN.px + axis, first, second) <= TURNING_NOISE) continue;
    row[SEPARATION.tiedX + axis] += weight;
    if (Math.abs(offsets[axis]) > SOURCE_SIZE) row[SEPARATION.erasedX + axis] += weight;
  }
}

function gap({ count, data }: Emitters, column: number, first: number, second: number): number {
  return Math.abs(data[column * count + first] - data[column * count + second]);
}

function distanceOf({ x, y, z }: SpaceTimePoint): number {
  return Math.max(Math.abs(x), Math.abs(y), Math.abs(z));
}

function isAtVertex({ count, data }: Emitters, index: number): boolean {
  return [COLUMN.t, COLUMN.x, COLUMN.y, COLUMN.z].every((column) => Math.abs(data[column * count + index]) < MINUTE);
}

/** A table of open addressing: for each point met so far, a mixture of its coordinates, and how many share it. */
let mixtures = new Float64Array(0);
let sizes = new Int32Array(0);
const mixture = new Float64Array(1);
const mixtureWords = new Int32Array(mixture.buffer);

/** Counts particles and not pairs, since many small crowds spoil a large event with few of its pairs. */
function inCrowds({ count, data }: Emitters): number {
  const slots = 1 << (33 - Math.clz32(count));
  if (sizes.length < slots) {
    mixtures = new Float64Array(slots);
    sizes = new Int32Array(slots);
  }
  sizes.fill(0, 0, slots);
  let crowded = 0;
  for (let index = 0; index < count; index++) {
    const t = data[COLUMN.t * count + index];
    const x = data[COLUMN.x * count + index];
    const y = data[COLUMN.y * count + index];
    const z = data[COLUMN.z * count + index];
    if (Math.abs(x) + Math.abs(y) + Math.abs(z) > DISTANT) continue;
    // Adding 0 turns −0 into 0.
    mixture[0] = t + Math.SQRT2 * x + Math.E * y + Math.PI * z + 0;
    let slot = mix32(mixtureWords[0] ^ mixtureWords[1]) & (slots - 1);
    while (sizes[slot] > 0 && mixtures[slot] !== mixture[0]) slot = (slot + 1) & (slots - 1);
    sizes[slot]++;
    mixtures[slot] = mixture[0];
    if (sizes[slot] >= CROWD) crowded += sizes[slot] === CROWD ? CROWD : 1;
  }
  return crowded;
}

/**
 * Whether two particles lie where their velocities have taken them. Only x and y tell: along z, any source that
 * expands with the beam has z ≈ v t.
 */
function hasFlown(emitters: Emitters, first: number, second: number, mass: number, vertex: SpaceTimePoint): boolean {
  const times = COLUMN.t * emitters.count;
  if (Math.min(emitters.data[times + first], emitters.data[times + second]) + vertex.t < FREE_FLIGHT[0].after)
    return false;
  const a = inFlight(emitters, first, mass, vertex);
  const b = inFlight(emitters, second, mass, vertex);
  const flightX = a.flightX - b.flightX;
  const flightY = a.flightY - b.flightY;
  const missSquared = (a.x - b.x - flightX) ** 2 + (a.y - b.y - flightY) ** 2;
  for (const { after, lag, miss } of FREE_FLIGHT) {
    if (!(missSquared < miss ** 2 * (flightX ** 2 + flightY ** 2))) continue;
    const least = Math.min(lagOf(a.t, b.t, after), lagOf(a.tauAlongZ, b.tauAlongZ, after), lagOf(a.tau, b.tau, after));
    if (least < lag) return true;
  }
  return false;
}

/** A particle's place, its time by three clocks, and how far its velocity takes it in that time [fm]. */
function inFlight({ count, data }: Emitters, index: number, mass: number, vertex: SpaceTimePoint) {
  const at = (column: number) => data[column * count + index];
  const t = at(COLUMN.t) + vertex.t;
  const x = at(COLUMN.x) + vertex.x;
  const y = at(COLUMN.y) + vertex.y;
  const z = at(COLUMN.z) + vertex.z;
  const energy = Math.sqrt(mass ** 2 + at(COLUMN.px) ** 2 + at(COLUMN.py) ** 2 + at(COLUMN.pz) ** 2);
  const tauAlongZ = Math.sqrt(Math.max(0, t * t - z * z));
  const tau = Math.sqrt(Math.max(0, t * t - x * x - y * y - z * z));
  return { t, x, y, tauAlongZ, tau, flightX: (t * at(COLUMN.px)) / energy, flightY: (t * at(COLUMN.py)) / energy };
}

/** The difference of two times, as a share of the later, if both are late enough. */
function lagOf(first: number, second: number, after: number): number {
  return Math.min(first, second) < after ? 1 : Math.abs(first - second) / Math.max(first, second);
}

/** The particles along the axes of their file again. The mirrored direction undoes `turnPoint`. */
function turnedBack({ count, data: turned }: Emitters, [x, y, z]: Direction): Emitters {
  const data = turned.slice();
  const back: Direction = [-x, -y, z];
  for (const column of [COLUMN.x, COLUMN.px]) {
    for (let at = column * count; at < (column + 1) * count; at++) {
      const point = { t: 0, x: data[at], y: data[at + count], z: data[at + 2 * count] };
      turnPoint(point, back);
      data[at] = point.x;
      data[at + count] = point.y;
      data[at + 2 * count] = point.z;
    }
  }
  return { count, data };
}
