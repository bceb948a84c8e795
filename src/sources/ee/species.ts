import type { Origin } from "../../physics/event.ts";
import { originByParent } from "../../physics/origin.ts";
import { PARTICLES, type ParticleData } from "../../physics/particles.ts";
import type { RandomStream } from "../random.ts";
import { DECAYS } from "./decay-table.ts";
import { breitWigner } from "./sampling.ts";

/** A narrower particle always has its nominal mass [GeV]. */
const NARROW = 1e-3;
/** A line shape ends this many widths from its peak, or where a channel closes. */
const WIDTHS = 3;

/** A particle with its decays and its range of masses. */
export interface Species {
  readonly data: ParticleData;
  /** The products of each channel; none for a particle that the generator keeps stable. */
  channels: Species[][];
  shares: number[];
  /** [GeV] */
  lightest: number;
  readonly heaviest: number;
  /** The class of its decay products. */
  readonly origin: Origin;
}

const ALL = PARTICLES.map((data): Species => {
  const range = data.width > NARROW ? WIDTHS * data.width : 0;
  const origin = originByParent(data.pdg);
  return { data, channels: [], shares: [], lightest: data.mass - range, heaviest: data.mass + range, origin };
});
const BY_CODE = new Map(ALL.map((species) => [species.data.pdg, species]));
const BY_NAME = new Map(ALL.map((species) => [species.data.name, species]));

/** By PDG code or by name. */
export function speciesOf(key: number | string): Species {
  const species = typeof key === "number" ? BY_CODE.get(key) : BY_NAME.get(key);
  if (!species) throw new Error(`The particle table has no ${key}`);
  return species;
}

export function conjugateOf(species: Species): Species {
  return speciesOf(species.data.antiparticle);
}

function thresholdOf(products: readonly Species[]): number {
  return products.reduce((sum, product) => sum + product.lightest, 0);
}

for (const [name, text] of Object.entries(DECAYS)) {
  const rows = text.split("|").map((row) => row.trim().split(/\s+/));
  const parent = speciesOf(name);
  const anti = conjugateOf(parent);
  parent.shares = anti.shares = rows.map(([share]) => Number(share));
  parent.channels = rows.map((row) => row.slice(1).map(speciesOf));
  if (anti !== parent) anti.channels = parent.channels.map((products) => products.map(conjugateOf));
}

// Products are lighter than their parents, so this order settles them first. Every channel is then open at every mass.
for (const species of ALL.toSorted((a, b) => a.data.mass - b.data.mass)) {
  if (species.lightest === species.heaviest) continue;
  species.lightest = Math.max(species.lightest, ...species.channels.map((products) => thresholdOf(products) + NARROW));
}

/** Masses for the products of a decay, each from its line shape, that together stay below `available`. */
export function drawMasses(products: readonly Species[], available: number, random: RandomStream): number[] {
  const spare = available - thresholdOf(products);
  if (!(spare > 0)) throw new Error(`${available} GeV is too little for ${products.map(({ data }) => data.name)}`);
  for (;;) {
    const masses: number[] = [];
    let sum = 0;
    for (const { data, lightest, heaviest } of products) {
      const highest = Math.min(heaviest, lightest + spare);
      const mass = highest > lightest ? breitWigner(data.mass, data.width, lightest, highest, random) : lightest;
      masses.push(mass);
      sum += mass;
    }
    if (sum < available) return masses;
  }
}
