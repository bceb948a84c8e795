import { exp, log } from "../portable.ts";
import type { RandomStream } from "../random.ts";
import { GLUON, QUARK_MASSES, TUNE } from "./tune.ts";

const CF = 4 / 3;
const CA = 3;
const TR = 1 / 2;
const FLAVOURS = 5;

/** One branching a → b c, in the angular variable of Gieseke, Stephens and Webber (hep-ph/0310083). */
export interface Branching {
  /** q̃, about the energy of a times the opening angle [GeV]. */
  scale: number;
  /** The share of b in the light-cone momentum. */
  z: number;
  /** Of b and c, relative to a [GeV]. */
  pT: number;
  first: number;
  second: number;
}

/** The mass of a parton that branches no further [GeV]. */
export function restMassOf(pdg: number): number {
  return pdg === GLUON ? TUNE.gluonMass : QUARK_MASSES[Math.abs(pdg)];
}

/** α_s at one loop. */
function coupling(scale: number): number {
  return (6 * Math.PI) / ((33 - 2 * FLAVOURS) * log(scale / TUNE.lambda));
}

/**
 * The next branching of a parton below the scale q̃ = `start`, or null if it reaches the cut-off first. The rate is
 * α_s(z(1−z)q̃)/2π · P(z) dz dq̃²/q̃², sampled exactly by the veto algorithm from a simpler rate that lies above it.
 */
export function nextBranching(pdg: number, start: number, random: RandomStream): Branching | null {
  const { cutoff } = TUNE;
  const gluon = pdg === GLUON;
  const highestCoupling = coupling(cutoff);
  const ownMass = gluon ? 0 : restMassOf(pdg);
  let scale = start;
  // pT < z(1−z)q̃ ≤ q̃/4
  while (scale > 4 * cutoff) {
    const edge = cutoff / scale;
    const logRange = log((1 - edge) / edge);
    // Upper bounds: 2 C_F/(1−z) for q → qg, C_A/(z(1−z)) for g → gg, and T_R for each g → q q̄.
    const toGluon = 2 * (gluon ? CA : CF) * logRange;
    const toQuarks = gluon ? FLAVOURS * TR : 0;
    scale *= exp((-Math.PI * random.exponential()) / (highestCoupling * (toGluon + toQuarks)));

    let first = pdg;
    let second = GLUON;
    let z: number;
    let acceptance: number;
    if (!gluon) {
      z = 1 - edge * exp(logRange * random.uniform());
      acceptance = (1 + z * z) / 2 - (ownMass * ownMass) / (z * scale * scale);
    } else if ((toGluon + toQuarks) * random.uniform() < toGluon) {
      z = 1 / (1 + exp(logRange * (2 * random.uniform() - 1)));
      acceptance = (1 - z * (1 - z)) ** 2;
    } else {
      first = 1 + Math.floor(FLAVOURS * random.uniform());
      second = -first;
      z = random.uniform();
      acceptance = 1 - 2 * z * (1 - z) + (2 * restMassOf(first) ** 2) / (z * (1 - z) * scale * scale);
    }

    const masslessPT = z * (1 - z) * scale;
    const pT2 =
      masslessPT ** 2 + z * (1 - z) * ownMass ** 2 - (1 - z) * restMassOf(first) ** 2 - z * restMassOf(second) ** 2;
    if (pT2 < cutoff * cutoff) continue;
    if (highestCoupling * random.uniform() < acceptance * coupling(masslessPT)) {
      return { scale, z, pT: Math.sqrt(pT2), first, second };
    }
  }
  return null;
}
