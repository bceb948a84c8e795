import { BOX_EDGE_TOLERANCE, binWidth, isBox } from "../physics/afterburner.ts";
import { HBARC } from "../physics/constants.ts";
import type { Emitters } from "../physics/emitters.ts";
import { energyDifference, type Probe, probeWidth, qGrid, qVector } from "../physics/probe.ts";
import { ZERO } from "../physics/vector.ts";
import * as at from "./layout.ts";

/** Probes packed once, for use on any number of events. */
export interface Plan {
  probes: readonly Probe[];
  packed: Float64Array;
  /** The column at which each probe's sums start, counted from the first. */
  starts: number[];
  /** Columns of all probes together. */
  width: number;
  /** The most points of any probe. */
  maxPoints: number;
}

export interface Kernel {
  name: "simd" | "plain";
  /** Adds one event's pair sums for every probe of the plan to `row`, from column `start`. */
  addPairSums(plan: Plan, emitters: Emitters, row: Float64Array, start: number): void;
}

export function createPlan(probes: readonly Probe[]): Plan {
  let width = 0;
  const starts = probes.map((probe) => {
    width += probeWidth(probe);
    return width - probeWidth(probe);
  });
  const maxPoints = probes.reduce((most, probe) => Math.max(most, probe.points), 0);
  return { probes, packed: Float64Array.from(probes.flatMap(packProbe)), starts, width, maxPoints };
}

function packProbe(probe: Probe): number[] {
  const turns = 1 / (2 * Math.PI * HBARC);
  const frequencies = qGrid(probe).map((q) => turns * energyDifference(probe, qVector(probe, q)));
  const offset = probe.offset ?? ZERO;
  const width = binWidth(probe.afterburner);
  const header = new Float64Array(at.HEADER);
  header[at.IS_BOX] = Number(isBox(probe.afterburner));
  header[at.WIDTH] = isBox(probe.afterburner) ? width / 2 + BOX_EDGE_TOLERANCE : width;
  header.set(probe.K, at.PAIR_MOMENTUM);
  header.set(probe.direction, at.DIRECTION);
  header.set(offset, at.OFFSET);
  header[at.STEP] = probe.qmax / (probe.points - 1);
  header[at.POINTS] = probe.points;
  header[at.HAS_OFFSET] = Number(offset.some((component) => component !== 0));
  // Along side, rounding leaves a q⁰ of 10⁻¹⁴ MeV, which is no phase even after 10⁸ fm.
  header[at.HAS_ENERGY] = Number(frequencies.some((frequency) => Math.abs(frequency) > 1e-12 * turns));
  header[at.TURNS] = turns;
  return [...header, ...frequencies, 0];
}
