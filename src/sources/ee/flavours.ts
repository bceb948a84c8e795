import { PARTICLES } from "../../physics/particles.ts";
import type { RandomStream } from "../random.ts";
import { decayMomentum } from "./kinematics.ts";
import { pickIndex } from "./sampling.ts";
import { conjugateOf, type Species, speciesOf } from "./species.ts";
import { TUNE } from "./tune.ts";

// Flavours are PDG codes without their sign: 1 to 5 for d, u, s, c, b.
const LIGHT = [1, 2, 3];
const STRANGE = 3;

/** A hadron, and how much of it is the flavour state that was asked for. */
type Overlap = readonly [Species, number];

// η and η′ mix at −20°, which makes η 67 % u ū + d d̄. ω and φ mix ideally.
const ETA_LIGHT = 0.67;
const UP_OR_DOWN: Record<string, number> = {
  "π⁰": 0.5,
  η: ETA_LIGHT / 2,
  "η′": (1 - ETA_LIGHT) / 2,
  "ρ⁰": 0.5,
  ω: 0.5,
};
const HIDDEN_STRANGE: Record<string, number> = { η: 1 - ETA_LIGHT, "η′": ETA_LIGHT, φ: 1 };

/** The ground-state hadrons whose codes spell these quarks, in any order. */
function hadronsOf(...quarks: number[]): Species[] {
  const spelling = quarks.toSorted().join("");
  return PARTICLES.filter(
    ({ pdg }) => pdg > 100 && pdg % 10 > 0 && [...String(Math.floor(pdg / 10))].sort().join("") === spelling,
  ).map(({ pdg }) => speciesOf(pdg));
}

function mesonsOf(quark: number, antiquark: number): Overlap[] {
  if (quark === antiquark && quark <= STRANGE) {
    const mixture = quark === STRANGE ? HIDDEN_STRANGE : UP_OR_DOWN;
    return Object.entries(mixture).map(([name, share]) => [speciesOf(name), share]);
  }
  // A meson's code is positive if its heavier member is an up-type quark or a down-type antiquark.
  const positive = quark > antiquark ? quark % 2 === 0 : antiquark % 2 === 1;
  return hadronsOf(quark, antiquark).map((meson) => [positive ? meson : conjugateOf(meson), 1]);
}

/** The weight of a pair of this flavour from the vacuum. */
export function vacuumWeight(flavour: number): number {
  return flavour === STRANGE ? TUNE.strangeWeight : 1;
}

function spinWeight({ data }: Species): number {
  const decuplet = data.spinStates === 4 && Math.abs(data.pdg) < 4000;
  return data.spinStates * (decuplet ? TUNE.decupletWeight : 1);
}

interface Channel {
  /** The hadron that holds the cluster's quark, and the one that holds its antiquark. */
  products: [Species, Species];
  threshold: number;
  weight: number;
}

/** Every pair of hadrons that a quark pair or a diquark pair from the vacuum can make, the lightest first. */
function channelsOf(quark: number, antiquark: number): Channel[] {
  const channels: Channel[] = [];
  function add(firsts: Overlap[], seconds: Overlap[], vacuum: number): void {
    for (const [first, firstShare] of firsts) {
      for (const [second, secondShare] of seconds) {
        const weight = vacuum * firstShare * secondShare * spinWeight(first) * spinWeight(second);
        channels.push({ products: [first, second], threshold: first.data.mass + second.data.mass, weight });
      }
    }
  }
  for (const a of LIGHT) {
    add(mesonsOf(quark, a), mesonsOf(a, antiquark), vacuumWeight(a));
    for (const b of LIGHT.slice(0, a)) {
      add(
        hadronsOf(quark, a, b).map((baryon) => [baryon, 1]),
        hadronsOf(antiquark, a, b).map((baryon) => [conjugateOf(baryon), 1]),
        TUNE.diquarkWeight * vacuumWeight(a) * vacuumWeight(b),
      );
    }
  }
  return channels.sort((a, b) => a.threshold - b.threshold);
}

const channelsByFlavour = new Map<number, Channel[]>();
const weights: number[] = [];

/** The two hadrons that a cluster decays to, by flavour, spin and phase space. The first holds its quark. */
export function pickHadrons(quark: number, antiquark: number, mass: number, random: RandomStream): [Species, Species] {
  const key = 10 * quark + antiquark;
  let channels = channelsByFlavour.get(key);
  if (!channels) {
    channels = channelsOf(quark, antiquark);
    channelsByFlavour.set(key, channels);
  }
  let open = 0;
  for (const { products, threshold, weight } of channels) {
    if (threshold >= mass) break;
    weights[open++] = weight * decayMomentum(mass, products[0].data.mass, products[1].data.mass);
  }
  if (open > 0) return channels[pickIndex(weights, random, open)].products;

  // Too light for any of them, as a c s̄ cluster below D K: it sheds a π⁰ and becomes its own lightest meson.
  const [[meson]] = mesonsOf(quark, antiquark).sort(([a], [b]) => a.data.mass - b.data.mass);
  return quark > antiquark ? [meson, speciesOf(111)] : [speciesOf(111), meson];
}
