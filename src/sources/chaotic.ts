// Pions that bunch by themselves: each event has its own speckle, and its pions land where that is bright. No pair has
// a weight. See docs/classroom.md. A seed's sample rests on every number here: none may change.
import { EXPERIMENT_PARAMETERS } from "../parameters/experiment.ts";
import { numberSpec, optionalSpec, type ValuesOf } from "../parameters/spec.ts";
import { SAMPLE_PARAMETERS } from "../parameters/zajc.ts";
import { HBARC, MEV_PER_GEV } from "../physics/constants.ts";
import type { Particle, ParticleEvent } from "../physics/event.ts";
import { massOf, PI_PLUS } from "../physics/particles.ts";
import type { EventGenerator } from "./generator.ts";
import { DECAY_SHARE, delayed, hiddenRadius, PIONS_SEEN, SEEN_MOMENTA } from "./hidden.ts";
import { cos, hypot, sin } from "./portable.ts";
import { RandomStream } from "./random.ts";

const RADIUS = numberSpec({
  label: "Radius",
  unit: "fm",
  help: "The radius that a Gaussian fit in q_inv finds; auto is the one that the seed hides",
  min: 2,
  max: 15,
  initial: 5,
});

const PARAMETERS = {
  R: optionalSpec(RADIUS, "auto"),
  decays: EXPERIMENT_PARAMETERS.decays,
  blurred: EXPERIMENT_PARAMETERS.blurred,
  seed: SAMPLE_PARAMETERS.seed,
};

type ChaoticValues = ValuesOf<typeof PARAMETERS>;

export const chaoticGenerator: EventGenerator<typeof PARAMETERS> = {
  description: "A few π⁺ that bunch by themselves, with no weights, as in the page's experiment",
  parameters: PARAMETERS,
  usualEvents: 5000,
  hasParents: true,
  particlesPerEvent: () => PIONS_SEEN,
  load: async () => ({ eventAt: chaoticEvent }),
};

/** The points that emit in one event. So many give pairs 2 − 1/M = 1.995, and triplets 6 − 9/M + 4/M² = 5.955. */
export const SPECKLE_POINTS = 200;
/** A speckle brighter than this many times its mean counts as this bright. That loses 10⁻⁴ of the closest pairs. */
const BRIGHTEST = 12;
/** The width of the spectrum along each axis, in the source's frame [MeV]. */
export const MOMENTUM_SPREAD = 40;
/** The error of each component of a blurred momentum [MeV]. */
export const RESOLUTION = 10;

const MASS = massOf(PI_PLUS);
/** The source flies along x, so that a pion at rest in it has the momentum that the detector looks for. */
const GAMMA_BETA = SEEN_MOMENTA.mean / MASS;
const GAMMA = hypot(1, GAMMA_BETA);

/**
 * q_inv measures the source from the pair's own frame, where it is longer by γ along one axis of three. So its radius
 * is larger by √(1 + ⟨γ²β²⟩/3), and a pair's mean momentum has ⟨γ²β²⟩ = 3σ²/2m².
 */
const SEEN_OVER_OWN_SIZE = hypot(1, MOMENTUM_SPREAD / (Math.SQRT2 * MASS));

/**
 * Phases are 32-bit integers, in which 2³² is one turn: they wrap by themselves, and are twice as quick. Positions [fm]
 * and momenta [MeV] are counted in steps of 1/1861, whose products are such phases.
 */
const STEPS_PER_UNIT = 2 ** 16 / Math.sqrt(2 * Math.PI * HBARC);
/** A wave is looked up by the leading bits of its phase, which lowers the peak by less than 10⁻⁵. */
const TABLE_BITS = 10;
const tableOf = (wave: typeof cos) =>
  Float64Array.from({ length: 1 << TABLE_BITS }, (_, entry) => wave((2 * Math.PI * entry) / (1 << TABLE_BITS)));
const [COSINES, SINES] = [tableOf(cos), tableOf(sin)];

type Vector = [x: number, y: number, z: number];

function gaussianVector(width: number, random: RandomStream): Vector {
  return [width * random.normal(), width * random.normal(), width * random.normal()];
}

/** For each point its x, y, z [steps] and its random phase. */
function drawPoints(size: number, random: RandomStream): Int32Array {
  const points = new Int32Array(4 * SPECKLE_POINTS);
  for (let at = 0; at < points.length; at += 4) {
    for (let axis = 0; axis < 3; axis++) points[at + axis] = Math.round(STEPS_PER_UNIT * size * random.normal());
    points[at + 3] = 2 ** 32 * random.uniform();
  }
  return points;
}

/** I(p) = |Σ exp(i(p·x/ħc + φ))|²/M, whose mean is 1. */
function speckleAt(points: Int32Array, p: Vector): number {
  const px = Math.round(STEPS_PER_UNIT * p[0]) | 0;
  const py = Math.round(STEPS_PER_UNIT * p[1]) | 0;
  const pz = Math.round(STEPS_PER_UNIT * p[2]) | 0;
  // Local names spare the loop a lookup in the module.
  const cosines = COSINES;
  const sines = SINES;
  let re = 0;
  let im = 0;
  for (let at = 0; at < points.length; at += 4) {
    const across = (Math.imul(py, points[at + 1]) + Math.imul(pz, points[at + 2])) | 0;
    const phase = (((Math.imul(px, points[at]) + points[at + 3]) | 0) + across) | 0;
    const entry = phase >>> (32 - TABLE_BITS);
    re += cosines[entry];
    im += sines[entry];
  }
  return (re * re + im * im) / SPECKLE_POINTS;
}

/**
 * Candidates come from the spectrum, in a Poisson number, each with a random level up to BRIGHTEST. Those are kept
 * whose level lies below the brightness at their momentum.
 */
export function chaoticEvent({ R, decays, blurred, seed }: ChaoticValues, number: number): ParticleEvent {
  const random = new RandomStream(seed, number);
  const points = drawPoints((R ?? hiddenRadius(seed)) / SEEN_OVER_OWN_SIZE, random);
  // Late pions are an even glow beneath the speckle.
  const glow = decays ? DECAY_SHARE : 0;
  const kept: { p: Vector; isLate: boolean }[] = [];
  for (let level = random.exponential() / PIONS_SEEN; level < BRIGHTEST; level += random.exponential() / PIONS_SEEN) {
    const p = gaussianVector(MOMENTUM_SPREAD, random);
    if (level < glow + (1 - glow) * speckleAt(points, p)) kept.push({ p, isLate: level < glow });
  }
  const pions = kept.map(({ p, isLate }) => {
    // No pion comes from one point rather than another, so any will do for the record.
    const at = 4 * Math.floor(SPECKLE_POINTS * random.uniform());
    const pion = inLaboratory(
      Array.from(points.subarray(at, at + 3), (steps) => steps / STEPS_PER_UNIT),
      p,
    );
    return isLate ? delayed(pion, random.exponential()) : pion;
  });
  return { particles: blurred ? pions.map((pion) => measured(pion, random)) : pions };
}

/** On the mass shell, and in GeV. */
function fourMomentum([px, py, pz]: Vector) {
  const E = Math.sqrt(MASS * MASS + px * px + py * py + pz * pz);
  return { E: E / MEV_PER_GEV, px: px / MEV_PER_GEV, py: py / MEV_PER_GEV, pz: pz / MEV_PER_GEV };
}

/** A pion that leaves at time 0 in the source's frame. */
function inLaboratory([x, y, z]: number[], p: Vector): Particle {
  const px = GAMMA * p[0] + GAMMA_BETA * MEV_PER_GEV * fourMomentum(p).E;
  const point = { t: GAMMA_BETA * x, x: GAMMA * x, y, z };
  return { pdg: PI_PLUS, ...point, ...fourMomentum([px, p[1], p[2]]), parent: 0, origin: "prompt" };
}

function measured(pion: Particle, random: RandomStream): Particle {
  const [x, y, z] = gaussianVector(RESOLUTION, random);
  const p: Vector = [MEV_PER_GEV * pion.px + x, MEV_PER_GEV * pion.py + y, MEV_PER_GEV * pion.pz + z];
  return { ...pion, ...fourMomentum(p) };
}
