import { METHODS } from "../physics/afterburner.ts";
import { ORIGINS, type Origin } from "../physics/event.ts";
import type { Axis } from "../physics/probe.ts";
import { AXES } from "../physics/probe.ts";
import { TABLE_CODES } from "../physics/tableCodes.ts";
import { LENGTH_UNITS } from "../physics/units.ts";
import { TABLE_PARAMETERS } from "./columns.ts";
import { choiceSpec, listSpec, numberSpec, optionalSpec, readNumber, type Spec, switchSpec } from "./spec.ts";

/** The file's own frame, or the longitudinally comoving one, in which K has no z component. */
export const FRAMES = ["file", "lcms"] as const;

export type Frame = (typeof FRAMES)[number];

export const Z_AXES = ["file", "thrust"] as const;

/** The end of the q grid for generator events [MeV], where `qmax` is left open. */
export const EVENT_QMAX = 400;

/** Steps of 5 MeV, which resolve a source of 10 fm and reach far enough for one of 1 fm. */
export const RADII_POINTS = 81;

/** [MeV] */
export const MAX_MOMENTUM = 100_000;
const momentum = { unit: "MeV", min: -MAX_MOMENTUM, max: MAX_MOMENTUM };
const threeMomenta = { ...momentum, minLength: 3, maxLength: 3, initial: [0, 0, 0] };

const pdg: Spec<number> = {
  label: "Species",
  help: "PDG code of the particles to correlate",
  initial: 211,
  allowed: "a code in the particle table, such as 211, -211 or 321",
  read(text) {
    const code = readNumber(text, { min: -1e10, max: 1e10 });
    return TABLE_CODES.find((known) => known === code);
  },
  write: String,
};

const without: Spec<readonly Origin[]> = {
  label: "Leave out",
  help: "Origins to drop, where the sample knows them (short and long are resonances)",
  initial: [],
  allowed: `none, or any of ${ORIGINS.join(", ")}, separated by commas`,
  read(text) {
    const words = text.split(",").map((word) => word.trim().toLowerCase());
    if (words.join() === "none") return [];
    const origins = ORIGINS.filter((origin) => words.includes(origin));
    return origins.length === new Set(words).size ? origins : undefined;
  },
  write: (origins) => origins.join(",") || "none",
};

export const TRUST_PARAMETERS = {
  trustPoints: switchSpec({
    label: "Trust the points",
    help: "Take the positions as emission points even if they look like none, with a warning in place of the refusal",
    initial: false,
  }),
};

/** A change to these needs the files read again. So does one to the absolute value of `pdg`. */
export const READING_PARAMETERS = {
  zAxis: choiceSpec({
    label: "z axis",
    help: "z is the file’s own, or each event’s thrust axis",
    choices: Z_AXES,
    initial: "file",
  }),
  lengthUnit: optionalSpec(
    choiceSpec({
      label: "Length unit",
      help: "Unit of the file’s positions and times, if it declares the wrong one",
      choices: LENGTH_UNITS,
      initial: "fm",
    }),
    "auto",
  ),
  ...TABLE_PARAMETERS,
  ...TRUST_PARAMETERS,
};

/** With the afterburner's σ, ε and bin, these hold for every part of a request. */
export const PARTICLE_PARAMETERS = {
  method: choiceSpec({
    label: "Afterburner",
    help: "Wave packets of width σ (quantum), or momentum bins of width ε (classical)",
    choices: METHODS,
    initial: "quantum",
  }),
  pdg,
  bothCharges: switchSpec({ label: "Both charges", help: "Add the antiparticle’s pair sums", initial: false }),
  frame: choiceSpec({
    label: "Frame",
    help: "The sample’s own frame, or the longitudinally comoving one",
    choices: FRAMES,
    initial: "file",
  }),
  azimuth: switchSpec({ label: "Azimuth average", help: "Average over the azimuth of K", initial: false }),
  tmax: optionalSpec(
    numberSpec({
      label: "Latest emission",
      unit: "fm",
      help: "Drop particles emitted later than this after the collision",
      min: -1e30,
      max: 1e30,
      initial: 1e8,
    }),
    "none",
  ),
  without,
};

/** Where C is wanted. The ranges are those of flags and links; a slider will want to cover less. */
export const CURVE_PARAMETERS = {
  K: optionalSpec(
    listSpec({
      label: "Pair momentum",
      symbol: "K",
      help: "K as kx,ky,kz, in place of KT and KL",
      ...threeMomenta,
    }),
    "auto",
  ),
  KT: numberSpec({
    label: "Transverse",
    symbol: "K_T",
    help: "Pair momentum across z, taken along x",
    ...momentum,
    min: 0,
    step: 10,
    initial: 0,
  }),
  KL: numberSpec({
    label: "Longitudinal",
    symbol: "K_L",
    help: "Pair momentum along z",
    ...momentum,
    step: 10,
    initial: 0,
  }),
  axis: choiceSpec({ label: "Axis", help: "Direction of q", choices: AXES, initial: "out" }),
  offset: listSpec({
    label: "Offset",
    help: "The other components of q, as out,side,long or x,y,z to match the axis",
    ...threeMomenta,
  }),
};

export const PLANES = ["out-side", "out-long", "side-long", "x-y", "x-z", "y-z"] as const;

export function planeAxes(plane: (typeof PLANES)[number]): [Axis, Axis] {
  return plane.split("-") as [Axis, Axis];
}

export const MAP_PARAMETERS = {
  map: optionalSpec(
    choiceSpec({ label: "Map", help: "Plane of a map of C", choices: PLANES, initial: "out-side" }),
    "none",
  ),
};

const windowEnd = (label: string, help: string, initial: number) =>
  optionalSpec(numberSpec({ label, help, ...momentum, min: 0, step: 5, initial }), "auto");

/** These need no new sums. */
export const WINDOW_PARAMETERS = {
  fitMin: windowEnd("Window from", "Least q for the radii; auto is 25 MeV, or less for a large source", 25),
  fitMax: windowEnd("Window to", "Greatest q for the radii; auto is 400 MeV, or less for a large source", 400),
};
