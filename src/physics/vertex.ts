import { ORIGIN, type Particle, type ParticleEvent, type SpaceTimePoint } from "./event.ts";

/** [fm] Points closer than this belong to one source. */
export const SOURCE_SIZE = 1000;

/** Rounding in a file can put a decay this far outside the light cone. */
const LIGHT_CONE_MARGIN = 1.01;

function isNear(a: SpaceTimePoint, b: SpaceTimePoint): boolean {
  return Math.max(Math.abs(a.t - b.t), Math.abs(a.x - b.x), Math.abs(a.y - b.y), Math.abs(a.z - b.z)) < SOURCE_SIZE;
}

/**
 * The point from which an event's times and positions count: its vertex if it gives one, its earliest particle if the
 * whole event is displaced, and otherwise the origin.
 */
export function vertexOf({ particles, vertex }: ParticleEvent): SpaceTimePoint {
  if (vertex) return vertex;
  let earliest: Particle | undefined;
  for (const particle of particles) {
    if (particle.placeholder) continue;
    if (isNear(particle, ORIGIN)) return ORIGIN;
    if (!earliest || particle.t < earliest.t) earliest = particle;
  }
  return earliest && isDisplaced(earliest, particles) ? earliest : ORIGIN;
}

/** A file that lists only pions has events in which all come from distant decays. Those are not displaced. */
function isDisplaced(earliest: Particle, particles: readonly Particle[]): boolean {
  if (Math.hypot(earliest.x, earliest.y, earliest.z) > LIGHT_CONE_MARGIN * earliest.t) return true;
  const real = particles.filter((particle) => !particle.placeholder);
  const crowd = real.filter((particle) => isNear(particle, earliest));
  if (crowd.some(({ parent, origin }) => (origin ? origin === "prompt" : parent === 0))) return true;
  const distinctPoints = new Set(crowd.map(({ t, x, y, z }) => `${t} ${x} ${y} ${z}`)).size;
  return distinctPoints >= 3 && 2 * crowd.length >= real.length;
}
