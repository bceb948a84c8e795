import { mix32 } from "../base/hash.ts";
import type { Z_AXES } from "../parameters/analysis.ts";
import { collisionOf } from "../physics/collision.ts";
import { COLUMN, COLUMN_COUNT, packEmitters } from "../physics/emitters.ts";
import { ORIGINS, type Particle, type ParticleEvent, type SpaceTimePoint } from "../physics/event.ts";
import { originOf } from "../physics/origin.ts";
import { UNTURNED } from "../physics/separation.ts";
import { type Direction, turnMomentum, turnPoint, visibleThrustOf } from "../physics/thrust.ts";
import { vertexOf } from "../physics/vertex.ts";
import type { Charge, ParticleList, SelectedEvent, SelectedEvents } from "./batch.ts";
import { batchOf, NO_PARTICLES, UNKNOWN_ORIGIN } from "./batch.ts";
import { type ChosenSpecies, listedCodes } from "./species.ts";

/** The choices that need whole events. Every other setting can change without reading or generating them again. */
export interface Selection extends ChosenSpecies {
  zAxis: (typeof Z_AXES)[number];
}

/** Packs events as they come, so that they need not be kept. */
export class Selector {
  private events: SelectedEvent[] = [];
  /** Events and particles added since the last `take`. */
  size = 0;

  constructor(private readonly selection: Selection) {}

  add(event: ParticleEvent): void {
    const vertex = vertexOf(event);
    const axis = this.selection.zAxis === "thrust" ? visibleThrustOf(event.particles).axis : null;
    let key = 0;
    const charges = listedCodes(this.selection).map((pdg): Charge => {
      const [real, placeless] = [ofSpecies(event.particles, pdg, false), ofSpecies(event.particles, pdg, true)];
      key = (key + sumOfHashes(real)) | 0;
      this.size += real.length + placeless.length;
      const { emitters, origins } = listOf(real, vertex, axis);
      const placeholders = listOf(placeless, vertex, axis);
      placeholders.emitters.data.fill(0, 0, COLUMN.px * placeholders.emitters.count);
      return { emitters, origins, placeholders };
    });
    this.events.push({ key, charges, placement: { vertex, axis: axis ?? UNTURNED }, collision: collisionOf(event) });
    this.size++;
  }

  take(file = 0): SelectedEvents {
    const batch = batchOf(this.events, file);
    this.events = [];
    this.size = 0;
    return batch;
  }
}

export function selectEvents(events: Iterable<ParticleEvent>, selection: Selection): SelectedEvents {
  const selector = new Selector(selection);
  for (const event of events) selector.add(event);
  return selector.take();
}

function ofSpecies(particles: readonly Particle[], pdg: number, arePlaceholders: boolean): Particle[] {
  return particles.filter((particle) => particle.pdg === pdg && Boolean(particle.placeholder) === arePlaceholders);
}

/** @param axis to be turned into z, if any */
function listOf(particles: Particle[], vertex: SpaceTimePoint, axis: Direction | null): ParticleList {
  if (particles.length === 0) return NO_PARTICLES;
  const origins = originsOf(particles, vertex.t);
  if (!axis) return { emitters: packEmitters(particles, vertex), origins };
  return { emitters: packEmitters(particles.map((each) => turned(each, vertex, axis))), origins };
}

function originsOf(particles: readonly Particle[], vertexTime: number): Uint8Array {
  const origins = new Uint8Array(particles.length);
  for (let index = 0; index < particles.length; index++) {
    const origin = originOf(particles[index], vertexTime);
    origins[index] = origin ? ORIGINS.indexOf(origin) : UNKNOWN_ORIGIN;
  }
  return origins;
}

function turned(particle: Particle, vertex: SpaceTimePoint, axis: Direction): Particle {
  const { t, x, y, z } = particle;
  const copy = { ...particle, t: t - vertex.t, x: x - vertex.x, y: y - vertex.y, z: z - vertex.z };
  turnPoint(copy, axis);
  turnMomentum(copy, axis);
  return copy;
}

const values = new Float64Array(COLUMN_COUNT);
const words = new Int32Array(values.buffer);

function sumOfHashes(particles: readonly Particle[]): number {
  let sum = 0;
  for (let index = 0; index < particles.length; index++) sum = (sum + hashOf(particles[index])) | 0;
  return sum;
}

/** Partial files hold sums by these hashes, so they must not change. Adding 0 turns −0 into 0. */
function hashOf({ t, x, y, z, px, py, pz }: Particle): number {
  values[0] = t + 0;
  values[1] = x + 0;
  values[2] = y + 0;
  values[3] = z + 0;
  values[4] = px + 0;
  values[5] = py + 0;
  values[6] = pz + 0;
  let hash = 1;
  for (let at = 0; at < words.length; at++) hash = mix32(hash ^ words[at]);
  return hash;
}
