import { mix32 } from "../base/hash.ts";
import type { ParticleEvent } from "../physics/event.ts";

const values = new Float64Array(9);
const words = new Int32Array(values.buffer);

/** A 64-bit hash of events in order. It tells copies from different files, and is not meant to resist forgery. */
export class Fingerprint {
  private readonly lanes = Int32Array.of(1, 2);

  add({ particles }: ParticleEvent): void {
    let first = mix32(this.lanes[0] + particles.length + 1);
    let second = this.lanes[1] ^ first;
    for (let index = 0; index < particles.length; index++) {
      const particle = particles[index];
      values[0] = particle.pdg;
      values[1] = particle.t;
      values[2] = particle.x;
      values[3] = particle.y;
      values[4] = particle.z;
      values[5] = particle.E;
      values[6] = particle.px;
      values[7] = particle.py;
      values[8] = particle.pz;
      for (let at = 0; at < words.length; at += 2) {
        first = mix32(first ^ words[at]);
        second = mix32((second + words[at + 1]) ^ first);
        first = (first + second) | 0;
      }
    }
    this.lanes[0] = first;
    this.lanes[1] = second;
  }

  toString(): string {
    return Array.from(this.lanes, (lane) => (lane >>> 0).toString(16).padStart(8, "0")).join("");
  }
}
