import { MEV_PER_GEV } from "./constants.ts";
import { type FourMomentum, ORIGIN, type SpaceTimePoint } from "./event.ts";

/** The order of the columns in `Emitters.data`: emission points [fm], then momenta [MeV]. */
export const COLUMN = { t: 0, x: 1, y: 2, z: 3, px: 4, py: 5, pz: 6 } as const;
export const COLUMN_COUNT = 7;

/** The particles of one species in one event, packed for the kernel: particle i of column c is data[c · count + i]. */
export interface Emitters {
  count: number;
  data: Float64Array;
}

export function createEmitters(count: number): Emitters {
  return { count, data: new Float64Array(COLUMN_COUNT * count) };
}

/** A view of one column, not a copy. */
export function columnOf({ count, data }: Emitters, name: keyof typeof COLUMN): Float64Array {
  return data.subarray(COLUMN[name] * count, (COLUMN[name] + 1) * count);
}

/**
 * Packs particles, with their points measured from `origin`. Only differences of points enter C, so the origin is
 * free: one near the particles keeps the phases accurate in an event that is displaced by millimetres.
 */
export function packEmitters(
  particles: readonly (SpaceTimePoint & Omit<FourMomentum, "E">)[],
  origin: SpaceTimePoint = ORIGIN,
): Emitters {
  const emitters = createEmitters(particles.length);
  const { count, data } = emitters;
  for (let index = 0; index < count; index++) {
    const particle = particles[index];
    data[COLUMN.t * count + index] = particle.t - origin.t;
    data[COLUMN.x * count + index] = particle.x - origin.x;
    data[COLUMN.y * count + index] = particle.y - origin.y;
    data[COLUMN.z * count + index] = particle.z - origin.z;
    data[COLUMN.px * count + index] = particle.px * MEV_PER_GEV;
    data[COLUMN.py * count + index] = particle.py * MEV_PER_GEV;
    data[COLUMN.pz * count + index] = particle.pz * MEV_PER_GEV;
  }
  return emitters;
}

/** The particles of several lists as one. A single list that is not empty is not copied. */
export function joinEmitters(lists: readonly Emitters[]): Emitters {
  const filled = lists.filter(({ count }) => count > 0);
  if (filled.length <= 1) return filled[0] ?? lists[0];
  const joined = createEmitters(filled.reduce((sum, { count }) => sum + count, 0));
  for (let column = 0, at = 0; column < COLUMN_COUNT; column++) {
    for (const { count, data } of filled) {
      joined.data.set(data.subarray(column * count, (column + 1) * count), at);
      at += count;
    }
  }
  return joined;
}
