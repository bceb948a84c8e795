import type { ParticleEvent } from "../physics/event.ts";
import { ORIGIN, separation } from "./screen.ts";

const SAMPLE_SIZE = 2000;
/** [fm] Hadrons are emitted between these distances from one another. */
const [NEAREST, FARTHEST] = [1e-4, 1e6];
/** [GeV] A pion this heavy was written in MeV. */
const HEAVY_PION = 50;

/** Looks at the first particles of a file for signs of a wrong unit, or of positions left unset. */
export class Plausibility {
  private seen = 0;
  private pions = 0;
  private heavyPions = 0;
  private atOrigin = 0;
  private smallest = Number.POSITIVE_INFINITY;
  private readonly distances: number[] = [];

  add({ particles }: ParticleEvent): void {
    let previous = ORIGIN;
    for (const particle of particles) {
      if (this.seen >= SAMPLE_SIZE) return;
      this.seen++;
      if (Math.abs(particle.pdg) === 211) {
        this.pions++;
        const { E, px, py, pz } = particle;
        if (E * E - px * px - py * py - pz * pz > HEAVY_PION ** 2) this.heavyPions++;
      }
      if (particle.placeholder) continue;
      if (particle.x === 0 && particle.y === 0 && particle.z === 0) this.atOrigin++;
      const distance = previous === ORIGIN ? 0 : separation(particle, previous);
      previous = particle;
      if (distance === 0) continue;
      this.distances.push(distance);
      this.smallest = Math.min(this.smallest, distance);
    }
  }

  doubts(): string[] {
    const doubts: string[] = [];
    const remedy = "If the unit of length is wrong, name the right one with --length-unit";
    if (this.heavyPions > this.pions / 2)
      doubts.push("the pion masses suggest momenta in MeV, but they are read as GeV.");
    if (this.distances.length > 0 && this.smallest > FARTHEST) {
      doubts.push(
        `emission points lie ${this.smallest.toPrecision(2)} fm or more apart. ${remedy} (SMASH writes fm as MM).`,
      );
    }
    if (this.distances.filter((distance) => distance < NEAREST).length > this.distances.length / 2) {
      doubts.push(`most emission points lie less than ${NEAREST} fm apart. ${remedy}.`);
    }
    if (this.atOrigin > Math.max(2, this.seen / 2)) {
      doubts.push("most particles start at exactly x = y = z = 0. That is taken as their emission point.");
    }
    return doubts;
  }
}
