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

/** Catches files whose events each have one point for all particles, apart from distant decays. */
export const ONE_POINT: Screen = {
  vouches(particles) {
    const first = earliest(particles);
    return particles.some((particle) => {
      const distance = separation(particle, first);
      return distance > 0 && distance < SOURCE_REACH;
    });
  },
  mark(events) {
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
