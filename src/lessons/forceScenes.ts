// What the lessons on forces share: their setting, their panels and what they read off.

import { picturedCurve, picturedPair } from "../analysis/forcePicture.ts";
import { type ChannelReport, channelReports } from "../analysis/forces.ts";
import { pick } from "../base/lists.ts";
import type { Values } from "../state/values.ts";
import { CHANCE } from "./panels.ts";
import { MeV, settings } from "./quantities.ts";
import type { StepPanel } from "./scene.ts";

const HELD_KEYS = [
  "pdg",
  "with",
  "fsi",
  "exchange",
  "coulomb",
  "force",
  "depth",
  "size",
  "R",
  "alpha",
  "waveAt",
] as const;

/** A proton and a Λ in a well. All of it is named, so that a change to any of it is noticed. */
export const IN_A_WELL: Partial<Values> = { view: "forces", ...pick(settings({ view: "forces" }), HELD_KEYS) };

export function wavePanel(title: string, curves: StepPanel["curves"] = {}): StepPanel {
  return {
    name: "well",
    title: `${title}, at k* = ${MeV(settings(IN_A_WELL).waveAt)}`,
    curves: { source: "source", well: "well", "free wave": "free wave", wave: "wave", ...curves },
    x: { label: "distance r" },
    y: { label: "V" },
    guides: [],
  };
}

/** @param highest the end of the C axis, which keeps still */
export function forceCurvePanel(highest: number, change: Partial<StepPanel> = {}): StepPanel {
  return {
    name: "force-correlator",
    title: "How often pairs are found: C",
    curves: { exact: null },
    without: ["message"],
    guides: [CHANCE],
    x: { label: "slow pairs to fast ones: k*" },
    y: { range: [0, highest] },
    ...change,
  };
}

/** C at one k* [MeV]. */
export function forcedC(values: Values, kStar: number): number {
  return picturedCurve(values, [kStar])[0];
}

/** Of the lowest spin, which in a well of one's own is like every other. */
export function scatteringIn(values: Values): ChannelReport {
  return channelReports(picturedPair(values).interaction)[0];
}
