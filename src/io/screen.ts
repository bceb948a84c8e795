import type { Particle, SpaceTimePoint } from "../physics/event.ts";

/**
 * Tells real positions from placeholders in a format that may hold either. One small event cannot settle that, so the
 * first events are held back until one of them vouches for the file.
 */
export interface Screen {
  vouches(particles: Particle[]): boolean;
  /** Flags the placeholders among events of which none has vouched. */
  mark(events: Particle[][]): void;
}

/** [fm] Points farther apart than this say nothing about the shape of a source. */
export const SOURCE_REACH = 1000;

export const ORIGIN: SpaceTimePoint = { t: 0, x: 0, y: 0, z: 0 };

/** [fm] The largest difference in any coordinate. */
export function separation(a: SpaceTimePoint, b: SpaceTimePoint): number {
  return Math.max(Math.abs(a.t - b.t), Math.abs(a.x - b.x), Math.abs(a.y - b.y), Math.abs(a.z - b.z));
}

function earliest(particles: Particle[]): Particle {
  return particles.reduce((first, particle) => (particle.t < first.t ? particle : first), particles[0]);
}

/** [fm] A transport code lists its particles later than this, when they have long flown freely. */
const LATE = 20;

/** Whether the particles share one late time, and most are about where their velocity takes them from the origin. */
function isSnapshot(particles: Particle[]): boolean {
  const time = particles[0]?.t;
  if (particles.length < 2 || time < LATE || particles.some(({ t }) => t !== time)) return false;
  const hasFlown = ({ x, y, z, E, px, py, pz }: Particle) =>
    Math.hypot(x / time - px / E, y / time - py / E, z / time - pz / E) < 0.25;
  return particles.filter(hasFlown).length >= particles.length / 2;
}

/** Catches files whose events each have one point for all particles, apart from distant decays, or are snapshots. */
export const ONE_POINT: Screen = {
  vouches(particles) {
    if (isSnapshot(particles)) return false;
    const first = earliest(particles);
    return particles.some((particle) => {
      const distance = separation(particle, first);
      return distance > 0 && distance < SOURCE_REACH;
    });
  },
  mark(events) {
    if (events.some(isSnapshot)) {
      for (const particle of events.flat()) particle.placeholder = true;
      return;
    }
    const firsts = events.map(earliest);
    const repeated = events.length > 1 && firsts.every((first) => separation(first, firsts[0]) === 0);
    events.forEach((particles, index) => {
      const crowd = particles.filter((particle) => separation(particle, firsts[index]) === 0);
      if (crowd.length === 1 && !repeated && separation(crowd[0], ORIGIN) > 0) return;
      for (const particle of crowd) particle.placeholder = true;
    });
  },
};

/** Catches snapshots, which list where every particle is at one time. */
export const ONE_TIME: Screen = {
  vouches: (particles) => particles.some(({ t }) => t !== particles[0].t),
  mark(events) {
    const lone = events.every((particles) => particles.length === 1);
    if (lone && ONE_TIME.vouches(events.flat())) return;
    for (const particle of events.flat()) particle.placeholder = true;
  },
};

/** More particles than this do not start at exactly (0, 0, 0, 0) by chance. */
const MOST_AT_ORIGIN = 2;

/** Returns a function that flags the particles at the origin, from the first event of a file that has a crowd there. */
export function originScreen(): (particles: Particle[]) => void {
  let meansUnset = false;
  return (particles) => {
    const crowd = particles.filter(({ t, x, y, z }) => x === 0 && y === 0 && z === 0 && t === 0);
    meansUnset ||= crowd.length > MOST_AT_ORIGIN;
    if (meansUnset) for (const particle of crowd) particle.placeholder = true;
  };
}
