import { type FourMomentum, ORIGINS } from "../../physics/event.ts";
import { phaseSpace } from "./kinematics.ts";
import { pickIndex } from "./sampling.ts";
import { drawMasses, type Species, speciesOf } from "./species.ts";
import type { EventRecord, Track } from "./track.ts";

const K_SHORT = speciesOf(310);
const K_LONG = speciesOf(130);

/** Starts a particle where its parent ends, and follows its decays down to the stable ones. */
export function release(made: Species, mass: number, momentum: FourMomentum, parent: Track, record: EventRecord): void {
  const { random } = record;
  let species = made;
  if (Math.abs(made.data.pdg) === 311) species = random.uniform() < 0.5 ? K_SHORT : K_LONG;
  const stable = species.channels.length === 0;
  const track = record.spawn(parent, stable ? "final" : "resonance", species.data.pdg, mass, momentum);
  track.origin = parent.origin;
  if (stable) return;

  // The longest-lived ancestor decides the class: the pions of η′ → ρ⁰γ come from afar.
  if (ORIGINS.indexOf(species.origin) > ORIGINS.indexOf(parent.origin)) track.origin = species.origin;
  track.live(species.data.lifetime, random);
  const products = species.channels[pickIndex(species.shares, random)];
  const masses = drawMasses(products, mass, random);
  const momenta = phaseSpace(track, mass, masses, random);
  for (let index = 0; index < products.length; index++) {
    release(products[index], masses[index], momenta[index], track, record);
  }
}
