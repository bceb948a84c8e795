import type { FourMomentum, SpaceTimePoint } from "../../physics/event.ts";
import { particleData } from "../../physics/particles.ts";
import { type Direction, turnMomentum, turnPoint } from "../../physics/thrust.ts";
import { type Ancestor, CLUSTER, type LineKind, type Track } from "./track.ts";

/** One straight piece of an event's history, in the same frame as its particles. */
export interface WorldLine {
  kind: LineKind;
  /** 23 and ±24 for the bosons, ±1 to ±5 and 21 for partons, 91 for a cluster. */
  pdg: number;
  ancestor: Ancestor;
  start: SpaceTimePoint;
  /** Null for a final particle, which flies on for ever: see `positionAt`. Weak decays end 10⁹ fm away and more. */
  end: SpaceTimePoint | null;
  momentum: FourMomentum;
  /** Invariant mass, which for a parton is its virtuality [GeV]. */
  mass: number;
  /** Indices of earlier lines: none for a boson, two for a cluster made by coalescence, otherwise one. */
  parents: number[];
}

export function historyOf(tracks: readonly Track[], axis: Direction): WorldLine[] {
  const indices = new Map(tracks.map((track, index) => [track, index]));
  return tracks.map((track) => {
    const { kind, pdg, ancestor, mass, E, px, py, pz } = track;
    const start = track.after(0);
    const end = kind === "final" ? null : track.after(track.duration);
    const momentum = { E, px, py, pz };
    turnPoint(start, axis);
    if (end) turnPoint(end, axis);
    turnMomentum(momentum, axis);
    const parents = [track.parent, track.secondParent].flatMap((parent) => (parent && indices.get(parent)) ?? []);
    return { kind, pdg, ancestor, start, end, momentum, mass, parents };
  });
}

/** Where a line is at the time t [fm]; null before its start and after its end. */
export function positionAt({ start, end, momentum }: WorldLine, t: number): SpaceTimePoint | null {
  if (t < start.t || (end && t > end.t)) return null;
  const step = (t - start.t) / momentum.E;
  return { t, x: start.x + step * momentum.px, y: start.y + step * momentum.py, z: start.z + step * momentum.pz };
}

const QUARKS = "duscb";
const NAMES: Record<number, string> = { 21: "g", 23: "Z⁰", 24: "W⁺", [-24]: "W⁻", [CLUSTER]: "cluster" };

export function nameOfLine({ pdg }: WorldLine): string {
  const quark = QUARKS[Math.abs(pdg) - 1];
  if (quark) return pdg > 0 ? quark : `${quark}\u0304`;
  return NAMES[pdg] ?? particleData(pdg)?.name ?? String(pdg);
}
