import {
  type FourMomentum,
  ORIGIN,
  type Particle,
  type ParticleEvent,
  type SpaceTimePoint,
} from "../../physics/event.ts";
import { canDecay } from "../../physics/origin.ts";
import { particleData } from "../../physics/particles.ts";
import { separation } from "../screen.ts";

export const FINAL = 1;
const DECAYED = 2;
const BEAM = 4;
/** Some converters keep Pythia's own status of a hadron. */
const [FIRST_PYTHIA_HADRON, LAST_PYTHIA_HADRON] = [81, 159];
/** [fm] An event that begins farther from the origin than this has been displaced as a whole. */
const DISPLACED = 1e6;
/** A cluster may decay into two hadrons at one point; more than that on one vertex have lost their own points. */
const MAX_SIBLINGS = 2;

/** A particle of the record, in the file's units. */
export interface HepmcTrack {
  pdg: number;
  status: number;
  /** Only final particles have one. */
  momentum: FourMomentum | null;
  from: Vertex | null;
}

export class Vertex {
  /** The first incoming particle. */
  mother: HepmcTrack | null = null;
  mothers = 0;
  hadrons = 0;
  /** Whether the incoming particle comes out again. */
  copies = false;
  traced = false;
  /** The particle whose decay this is, or 0. */
  parent = 0;
  /** Whether there is a decay here or further up, and whether one of them is weak. */
  afterDecay = false;
  weak = false;

  /** @param position null if it is inherited */
  constructor(public position: SpaceTimePoint | null) {}
}

export interface HepmcRecord {
  tracks: HepmcTrack[];
  /** The position on the event line, if any. */
  position: SpaceTimePoint | null;
  /** [fm] and [GeV] in the record's units. */
  lengthScale: number;
  energyScale: number;
}

/** The final particles of a record, with what their ancestry says. */
export function finalState(record: HepmcRecord): ParticleEvent {
  const { tracks, lengthScale, energyScale } = record;
  const root = record.position ?? ORIGIN;
  let start: SpaceTimePoint | null = null;
  for (const { pdg, from } of tracks) {
    if (from && isHadron(pdg)) from.hadrons++;
    if (from?.mother?.pdg === pdg) from.copies = true;
  }
  for (const track of tracks) {
    if (track.from) trace(track.from, root);
    const position = track.from?.position ?? root;
    if ((track.from || track.status === FINAL) && (!start || position.t < start.t)) start = position;
  }
  const displaced = start && separation(start, ORIGIN) * lengthScale > DISPLACED ? start : null;
  const collision = record.position ?? displaced;
  const finals = tracks.filter((track) => track.momentum);
  const isPlaceholder = placeholderTest(finals, root, collision);
  const particles: Particle[] = [];
  for (const track of finals) {
    const { E, px, py, pz } = track.momentum as FourMomentum;
    const { t, x, y, z } = track.from?.position ?? root;
    const particle: Particle = {
      pdg: track.pdg,
      t: t * lengthScale,
      x: x * lengthScale,
      y: y * lengthScale,
      z: z * lengthScale,
      E: E * energyScale,
      px: px * energyScale,
      py: py * energyScale,
      pz: pz * energyScale,
      parent: track.from?.parent ?? 0,
    };
    if (isPlaceholder(track)) particle.placeholder = true;
    if (track.from?.weak) particle.origin = "weak";
    particles.push(particle);
  }
  if (!collision) return { particles };
  const { t, x, y, z } = collision;
  return { particles, vertex: { t: t * lengthScale, x: x * lengthScale, y: y * lengthScale, z: z * lengthScale } };
}

/** Fills in what a vertex inherits. A loop, since chains can be deeper than the stack, and may even be circular. */
function trace(vertex: Vertex, root: SpaceTimePoint): void {
  if (vertex.traced) return;
  const chain: Vertex[] = [];
  for (let next: Vertex | null | undefined = vertex; next && !next.traced; next = next.mother?.from) {
    next.traced = true;
    chain.push(next);
  }
  for (const link of chain.reverse()) {
    const { mother } = link;
    link.position ??= mother?.from?.position ?? root;
    link.afterDecay = mother?.from?.afterDecay ?? false;
    link.weak = mother?.from?.weak ?? false;
    if (!mother || link.mothers > 1 || !hasDecayed(mother)) continue;
    // A generator copies a particle when it changes its momentum. That is no decay.
    link.parent = link.copies ? (mother.from?.parent ?? 0) : mother.pdg;
    link.afterDecay ||= !link.copies;
    link.weak ||= !link.copies && (particleData(mother.pdg)?.decaysWeakly ?? false);
  }
}

function placeholderTest(finals: HepmcTrack[], root: SpaceTimePoint, collision: SpaceTimePoint | null) {
  const isAt = (track: HepmcTrack, point: SpaceTimePoint) => separation(track.from?.position ?? root, point) === 0;
  const crowded = collision && finals.filter((track) => isAt(track, collision)).length > 1 ? collision : null;
  return (track: HepmcTrack): boolean => {
    if (isAt(track, ORIGIN) || (crowded && isAt(track, crowded))) return true;
    const { from } = track;
    return from !== null && !from.afterDecay && isCommonHadronisation(from);
  };
}

/** One vertex for all hadrons of a string, as Pythia's converter writes, or of the event, as JETSCAPE does. */
function isCommonHadronisation({ mother, hadrons, position }: Vertex): boolean {
  if (!mother || mother.status === BEAM || !isColoured(mother.pdg)) return false;
  return hadrons > MAX_SIBLINGS || (mother.pdg === 0 && position?.x === 0 && position.y === 0 && position.z === 0);
}

function isDiquark(code: number): boolean {
  return code > 1000 && code < 10_000 && code % 100 < 10;
}

/** Partons, diquarks, and generators' own codes for strings and clusters. */
function isColoured(pdg: number): boolean {
  const code = Math.abs(pdg);
  return code <= 8 || code === 21 || (code > 80 && code <= 100) || isDiquark(code);
}

/** Codes from 9900000 on are diffractive systems and nuclei. */
function isHadron(pdg: number): boolean {
  const code = Math.abs(pdg);
  return code > 100 && code < 9_900_000 && code !== 990 && !isDiquark(code);
}

/** Beams, their nucleons and converters' dummies have other codes than these. */
function hasDecayed({ pdg, status }: HepmcTrack): boolean {
  const isPythiaHadron = Math.abs(status) >= FIRST_PYTHIA_HADRON && Math.abs(status) <= LAST_PYTHIA_HADRON;
  return (status === DECAYED || isPythiaHadron) && canDecay(pdg);
}
