import type { FourMomentum, Origin, SpaceTimePoint } from "../../physics/event.ts";
import type { RandomStream } from "../random.ts";

/** "resonance" stands for any hadron or τ that decays, and "final" for any particle that does not. */
export type LineKind = "boson" | "parton" | "cluster" | "resonance" | "final";

/** The boson that something descends from; "both" marks an exogamous cluster and its offspring. */
export type Ancestor = "Z0" | "W+" | "W-" | "both";

/** The PDG's code for a cluster. */
export const CLUSTER = 91;

/** Anything that flies in a straight line from (t, x, y, z), from the boson to the last photon. */
export class Track implements SpaceTimePoint, FourMomentum {
  t = 0;
  x = 0;
  y = 0;
  z = 0;
  E: number;
  px: number;
  py: number;
  pz: number;
  /** How long it lasts in the frame of the collision [fm]. */
  duration = Number.POSITIVE_INFINITY;
  /** The class that its decay products inherit at the least. */
  origin: Origin = "prompt";
  parent: Track | null = null;
  /** Only a cluster made by coalescence has two parents. */
  secondParent: Track | null = null;

  constructor(
    readonly kind: LineKind,
    readonly pdg: number,
    readonly mass: number,
    momentum: FourMomentum,
    readonly ancestor: Ancestor,
  ) {
    this.E = momentum.E;
    this.px = momentum.px;
    this.py = momentum.py;
    this.pz = momentum.pz;
  }

  /** Draws its duration from an exponential law with this mean in its own rest frame [fm]. */
  live(properLifetime: number, random: RandomStream): void {
    this.duration = (this.E / this.mass) * properLifetime * random.exponential();
  }

  /** Where it is, this long after its start. */
  after(elapsed: number): SpaceTimePoint {
    const step = elapsed / this.E;
    return { t: this.t + elapsed, x: this.x + step * this.px, y: this.y + step * this.py, z: this.z + step * this.pz };
  }

  startAt({ t, x, y, z }: SpaceTimePoint): void {
    this.t = t;
    this.x = x;
    this.y = y;
    this.z = z;
  }
}

/** One event in the making: its random numbers, and its tracks so far, parents before their offspring. */
export class EventRecord {
  readonly tracks: Track[] = [];

  constructor(readonly random: RandomStream) {}

  /** Adds a track that starts where its parent ends. */
  spawn(parent: Track, kind: LineKind, pdg: number, mass: number, momentum: FourMomentum): Track {
    const track = new Track(kind, pdg, mass, momentum, parent.ancestor);
    track.startAt(parent.after(parent.duration));
    track.parent = parent;
    this.tracks.push(track);
    return track;
  }
}
