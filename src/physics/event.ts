/** A point in space-time [fm]. */
export interface SpaceTimePoint {
  t: number;
  x: number;
  y: number;
  z: number;
}

export const ORIGIN: SpaceTimePoint = { t: 0, x: 0, y: 0, z: 0 };

/** [GeV] */
export interface FourMomentum {
  E: number;
  px: number;
  py: number;
  pz: number;
}

/** What made a particle, in the classes of the paper's section 4.2.2. */
export const ORIGINS = ["prompt", "short", "long", "weak"] as const;
export type Origin = (typeof ORIGINS)[number];

/** A final particle at its emission point. */
export interface Particle extends SpaceTimePoint, FourMomentum {
  pdg: number;
  /** PDG code of the particle whose decay made this one, 0 if it is prompt, null if the source does not say. */
  parent: number | null;
  /** Set by sources that know the whole ancestry. `originOf` falls back on the parent. */
  origin?: Origin;
  /** True when (t, x, y, z) is only what a file lists, and not where the particle was emitted. */
  placeholder?: boolean;
}

export interface ParticleEvent {
  particles: Particle[];
  /** Where the collision took place, if not at the origin. Emission points already include it. */
  vertex?: SpaceTimePoint;
  /** True if its particles are placeholders only because the file seems to list them at its output time. */
  isSnapshot?: boolean;
  /** [fm], where the source gives it. */
  impactParameter?: number;
  /** The angle of the impact parameter from the x axis towards y [rad], where the source gives it. */
  reactionPlane?: number;
}
