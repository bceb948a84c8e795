import { counted, formatCount } from "../base/format.ts";
import { mix32 } from "../base/hash.ts";
import type { Particle } from "../physics/event.ts";

/** Rounded momenta agree by chance now and then. Without points, doubles count only above this share. */
const CHANCE_SHARE = 0.01;
const EMPTY = -1;

/** Counts the particles of the chosen species that stand twice in their event. Each such pair would add to C at every q. */
export class Doubles {
  private particles = 0;
  private placed = 0;
  private unplaced = 0;
  private firstEvent = 0;
  /** A hash table of the event's particles by momentum: their indices, and their keys. A Map is far slower. */
  private table = new Int32Array(0);
  private keys = new Int32Array(0);

  constructor(private readonly species: readonly number[]) {}

  add(particles: readonly Particle[], event: number): void {
    const slots = 1 << (32 - Math.clz32(2 * particles.length));
    if (this.table.length < slots) {
      this.table = new Int32Array(slots);
      this.keys = new Int32Array(slots);
    }
    const { table, keys } = this;
    table.fill(EMPTY, 0, slots);
    for (let index = 0; index < particles.length; index++) {
      const particle = particles[index];
      // Spectators may all have the beam's momentum.
      const isAlongBeam = particle.px === 0 && particle.py === 0 && particle.placeholder;
      if (!this.species.includes(Math.abs(particle.pdg)) || isAlongBeam) continue;
      this.particles++;
      const key = keyOfMomentum(particle);
      let slot = key & (slots - 1);
      while (table[slot] !== EMPTY && keys[slot] !== key) slot = (slot + 1) & (slots - 1);
      const earlier = table[slot];
      table[slot] = index;
      keys[slot] = key;
      if (earlier === EMPTY || !isSame(particles[earlier], particle)) continue;
      this.firstEvent ||= event;
      if (particle.placeholder) this.unplaced++;
      else this.placed++;
    }
  }

  warning(): string | null {
    if (this.placed === 0 && this.unplaced <= CHANCE_SHARE * this.particles) return null;
    const rows = counted(this.placed + this.unplaced, "row", formatCount);
    return (
      `${rows} of the chosen species doubled within an event, first in event ${this.firstEvent} of the file. ` +
      "A particle paired with its copy raises C and shrinks the radii. Remove the duplicates."
    );
  }
}

/** The factors only have to be unrelated. */
function keyOfMomentum({ px, py, pz }: Particle): number {
  return mix32((1e8 * (px + Math.SQRT2 * py + Math.PI * pz)) | 0);
}

function isSame(a: Particle, b: Particle): boolean {
  const hasSameMomentum = a.px === b.px && a.py === b.py && a.pz === b.pz;
  return hasSameMomentum && a.pdg === b.pdg && a.t === b.t && a.x === b.x && a.y === b.y && a.z === b.z;
}
