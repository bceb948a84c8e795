import type { Emitters } from "../physics/emitters.ts";
import { COLUMN, COLUMN_COUNT, createEmitters } from "../physics/emitters.ts";
import type { Origin } from "../physics/event.ts";
import { ORIGINS } from "../physics/event.ts";
import type { Charge, ParticleList } from "./batch.ts";
import { UNKNOWN_ORIGIN } from "./batch.ts";

export interface Cut {
  /** Particles emitted later than this after the vertex, in the file's frame, are dropped [fm]. */
  tmax: number | null;
  /** Particles of these origins are dropped. Those of unknown origin stay. */
  without: readonly Origin[];
}

export const NO_CUT: Cut = { tmax: null, without: [] };

/** The charges of an event that an analysis takes: that of its PDG code, or both. */
export function chosenCharges<Item>(charges: readonly Item[], species: { pdg: number; bothCharges: boolean }): Item[] {
  if (species.bothCharges) return [...charges];
  return [species.pdg > 0 ? charges[0] : charges[1]];
}

/** The particles that pass a cut, which are also counted by origin into `tallies` from column `start`. */
export function surviving(
  { emitters, origins }: ParticleList,
  { tmax, without }: Cut,
  tallies: Float64Array,
  start: number,
): Emitters {
  const { count, data } = emitters;
  if (tmax === null && without.length === 0) {
    for (let index = 0; index < count; index++) tallies[start + origins[index]]++;
    return emitters;
  }
  const kept: number[] = [];
  for (let index = 0; index < count; index++) {
    if (tmax !== null && data[COLUMN.t * count + index] > tmax) continue;
    if (without.length > 0 && without.includes(ORIGINS[origins[index]])) continue;
    tallies[start + origins[index]]++;
    kept.push(index);
  }
  return subsetOf(emitters, kept);
}

/** @param kept rising indices */
export function subsetOf(emitters: Emitters, kept: readonly number[]): Emitters {
  const { count, data } = emitters;
  if (kept.length === count) return emitters;
  const survivors = createEmitters(kept.length);
  for (let column = 0, at = 0; column < COLUMN_COUNT; column++) {
    for (const index of kept) survivors.data[at++] = data[column * count + index];
  }
  return survivors;
}

/** The first columns of the tallies, which count what there was before any cut. */
export const TALLY = { events: 0, listed: 1, placeholders: 2, unknownOrigins: 3 } as const;

export function tallyEvent(charges: readonly Charge[], tallies: Float64Array): void {
  tallies[TALLY.events]++;
  for (const { origins, placeholders } of charges) {
    tallies[TALLY.listed] += origins.length + placeholders.origins.length;
    tallies[TALLY.placeholders] += placeholders.origins.length;
    tallies[TALLY.unknownOrigins] += countUnknown(origins);
  }
}

function countUnknown(origins: Uint8Array): number {
  let count = 0;
  for (let index = 0; index < origins.length; index++) if (origins[index] === UNKNOWN_ORIGIN) count++;
  return count;
}

export function unknownOriginWarning(cuts: readonly Cut[], unknownOrigins: number): string[] {
  if (unknownOrigins === 0 || cuts.every(({ without }) => without.length === 0)) return [];
  return [`The sample does not say what made ${unknownOrigins} particles, and the cut by origin keeps them.`];
}
