import { HBARC_GEV } from "../../physics/particles.ts";
import type { Direction } from "../../physics/thrust.ts";
import { hypot } from "../portable.ts";
import type { RandomStream } from "../random.ts";
import { decayMomentum, isotropic, tilted, twoBody } from "./kinematics.ts";
import { breitWigner, pickIndex } from "./sampling.ts";
import { type EventRecord, Track } from "./track.ts";

export const EE_PROCESSES = ["z0", "ww"] as const;
export type EeProcess = (typeof EE_PROCESSES)[number];

/** √s, as in the paper [GeV]. */
export const COLLISION_ENERGY: Readonly<Record<EeProcess, number>> = { z0: 91.5, ww: 183 };

// [GeV]
const Z_WIDTH = 2.4955;
const W_MASS = 80.369;
const W_WIDTH = 2.08;
const LIGHTEST_W = 20;

const SIN2_WEINBERG = 0.2319;
const SIN2_CABIBBO = 0.0488;

/** A boson and the quark pair that it decays to. */
export interface BosonDecay {
  boson: Track;
  quark: number;
  antiquark: number;
  /** Of the quark in the boson's rest frame, with the electron beam along z. */
  direction: Direction;
}

/** The vector coupling to the Z⁰ of a fermion with this |charge|, in units of its axial coupling. */
const vectorCoupling = (charge: number) => 1 - 4 * charge * SIN2_WEINBERG;
const asymmetry = (coupling: number) => (2 * coupling) / (1 + coupling * coupling);
const QUARK_COUPLINGS = [1, 2, 1, 2, 1].map((thirds) => vectorCoupling(thirds / 3));
const Z_SHARES = QUARK_COUPLINGS.map((coupling) => 1 + coupling * coupling);

const W_PLUS_PAIRS = [
  [2, -1],
  [4, -3],
  [2, -3],
  [4, -1],
];
const W_SHARES = [1 - SIN2_CABIBBO, 1 - SIN2_CABIBBO, SIN2_CABIBBO, SIN2_CABIBBO];

const atRest = (E: number) => ({ E, px: 0, py: 0, pz: 0 });

function makeZ(random: RandomStream): BosonDecay[] {
  const boson = new Track("boson", 23, COLLISION_ENERGY.z0, atRest(COLLISION_ENERGY.z0), "Z0");
  boson.live(HBARC_GEV / Z_WIDTH, random);
  const quark = 1 + pickIndex(Z_SHARES, random);
  const tilt = 2 * asymmetry(vectorCoupling(1)) * asymmetry(QUARK_COUPLINGS[quark - 1]);
  for (;;) {
    const cosine = 2 * random.uniform() - 1;
    if ((2 + tilt) * random.uniform() > 1 + cosine * cosine + tilt * cosine) continue;
    return [{ boson, quark, antiquark: -quark, direction: tilted([0, 0, 1], cosine, random) }];
  }
}

/** Two Breit-Wigner shapes in m², weighted by the phase space of the pair. */
function drawWMasses(random: RandomStream): [number, number] {
  const energy = COLLISION_ENERGY.ww;
  const draw = () => Math.sqrt(breitWigner(W_MASS ** 2, 2 * W_MASS * W_WIDTH, LIGHTEST_W ** 2, energy ** 2, random));
  for (;;) {
    const masses: [number, number] = [draw(), draw()];
    if (decayMomentum(energy, ...masses) > 0.5 * energy * random.uniform()) return masses;
  }
}

function makeWPair(random: RandomStream): BosonDecay[] {
  const masses = drawWMasses(random);
  const momenta = twoBody(atRest(COLLISION_ENERGY.ww), COLLISION_ENERGY.ww, ...masses, isotropic(random));
  return masses.map((mass, index) => {
    const positive = index === 0;
    const boson = new Track("boson", positive ? 24 : -24, mass, momenta[index], positive ? "W+" : "W-");
    // ħ/Γ on the mass shell, and less the further the W is off it.
    boson.live((HBARC_GEV * mass) / hypot(mass ** 2 - W_MASS ** 2, (W_WIDTH * mass ** 2) / W_MASS), random);
    const [up, antiDown] = W_PLUS_PAIRS[pickIndex(W_SHARES, random)];
    const [quark, antiquark] = positive ? [up, antiDown] : [-antiDown, -up];
    return { boson, quark, antiquark, direction: isotropic(random) };
  });
}

/** The e⁺e⁻ annihilation, at the origin. */
export function annihilate(process: EeProcess, record: EventRecord): BosonDecay[] {
  const decays = process === "z0" ? makeZ(record.random) : makeWPair(record.random);
  for (const { boson } of decays) record.tracks.push(boson);
  return decays;
}
