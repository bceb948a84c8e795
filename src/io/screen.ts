// The two conventions by which files say that a position is not an emission point. All else is left to the separation
// of the pairs.

import type { Particle, ParticleEvent, SpaceTimePoint } from "../physics/event.ts";

/** [fm] The largest difference in any coordinate. */
export function separation(a: SpaceTimePoint, b: SpaceTimePoint): number {
  return Math.max(Math.abs(a.t - b.t), Math.abs(a.x - b.x), Math.abs(a.y - b.y), Math.abs(a.z - b.z));
}

/** Flags the placeholders among the particles of each event of one file. */
type Screen = (particles: Particle[]) => void;

/** More particles than this do not start at exactly (0, 0, 0, 0) by chance. */
const MOST_AT_ORIGIN = 2;

/** The origin means "not set", from the first event that has a crowd there. */
export function originScreen(): Screen {
  let meansUnset = false;
  return (particles) => {
    const crowd = particles.filter(({ t, x, y, z }) => x === 0 && y === 0 && z === 0 && t === 0);
    meansUnset ||= crowd.length > MOST_AT_ORIGIN;
    if (meansUnset) for (const particle of crowd) particle.placeholder = true;
  };
}

/** Tells for each event of one file whether it is a snapshot, which lists its particles at the output time. */
export type SnapshotTest = (particles: readonly Particle[]) => boolean;

export const ALWAYS: SnapshotTest = () => true;

/** For a format that transport codes and samplers share: an event whose rows have one time is listed at that time. */
export function oneTimeTest(): SnapshotTest {
  let outputTime = Number.NaN;
  return (particles) => {
    if (particles.length > 1 && particles.every(({ t }) => t === particles[0].t)) outputTime = particles[0].t;
    return particles.every(({ t }) => t === outputTime);
  };
}

export interface Trust {
  /** The user vouches that the positions are emission points, whatever they look like. */
  trustPoints?: boolean;
}

/** If the points are trusted, the positions in snapshots count as emission points. */
export function asListed(events: ParticleEvent[], { trustPoints }: Trust): ParticleEvent[] {
  if (!trustPoints) return events;
  const placed = (particle: Particle) => ({ ...particle, placeholder: false });
  return events.map((event) => (event.isSnapshot ? { ...event, particles: event.particles.map(placed) } : event));
}
