import { InputError } from "../base/errors.ts";
import { HBARC, MEV_PER_GEV } from "./constants.ts";

/** ħc [GeV fm]. */
export const HBARC_GEV = HBARC / MEV_PER_GEV;

/** Every strong or electromagnetic decay has a shorter cτ than this, and every weak one a longer [fm]. */
export const WEAK_LIFETIME = 1e8;

export interface ParticleData {
  readonly pdg: number;
  readonly name: string;
  /** [GeV] */
  readonly mass: number;
  /** [e] */
  readonly charge: number;
  readonly baryonNumber: number;
  /** 2J + 1 */
  readonly spinStates: number;
  /** [GeV] */
  readonly width: number;
  /** cτ [fm], infinite for a stable particle. */
  readonly lifetime: number;
  readonly decaysWeakly: boolean;
  /** The code of the antiparticle, which is `pdg` itself for π⁰, γ and the like. */
  readonly antiparticle: number;
}

/** Code, name, name of the antiparticle ("" if it is its own), charge, mass [GeV], width [GeV]. */
type Row = readonly [number, string, string, number, number, number];

// Masses and widths: Particle Data Group, Review of Particle Physics (2024). The widths of D*⁰, Ds* and the B* mesons
// are unmeasured and stand here as orders of magnitude. K⁰ is given the width of its short-lived component.
// A new code also goes into tableCodes.ts.
const ROWS: readonly Row[] = [
  [22, "γ", "", 0, 0, 0],
  [11, "e⁻", "e⁺", -1, 0.00051099895, 0],
  [13, "μ⁻", "μ⁺", -1, 0.105658375, 2.996e-19],
  [15, "τ⁻", "τ⁺", -1, 1.77693, 2.267e-12],
  [12, "νe", "ν̄e", 0, 0, 0],
  [14, "νμ", "ν̄μ", 0, 0, 0],
  [16, "ντ", "ν̄τ", 0, 0, 0],

  [211, "π⁺", "π⁻", 1, 0.13957039, 2.528e-17],
  [111, "π⁰", "", 0, 0.1349768, 7.81e-9],
  [221, "η", "", 0, 0.547862, 1.31e-6],
  [331, "η′", "", 0, 0.95778, 1.88e-4],
  [213, "ρ⁺", "ρ⁻", 1, 0.77511, 0.1491],
  [113, "ρ⁰", "", 0, 0.77526, 0.1474],
  [223, "ω", "", 0, 0.78266, 0.00868],
  [333, "φ", "", 0, 1.019461, 0.004249],
  [20213, "a₁⁺", "a₁⁻", 1, 1.23, 0.42],
  [321, "K⁺", "K⁻", 1, 0.493677, 5.317e-17],
  [311, "K⁰", "K̄⁰", 0, 0.497611, 7.351e-15],
  [310, "K⁰S", "", 0, 0.497611, 7.351e-15],
  [130, "K⁰L", "", 0, 0.497611, 1.287e-17],
  [323, "K*⁺", "K*⁻", 1, 0.89167, 0.0514],
  [313, "K*⁰", "K̄*⁰", 0, 0.89555, 0.0473],

  [2212, "p", "p̄", 1, 0.938272088, 0],
  [2112, "n", "n̄", 0, 0.939565421, 7.493e-28],
  [2224, "Δ⁺⁺", "Δ̄⁻⁻", 2, 1.232, 0.117],
  [2214, "Δ⁺", "Δ̄⁻", 1, 1.232, 0.117],
  [2114, "Δ⁰", "Δ̄⁰", 0, 1.232, 0.117],
  [1114, "Δ⁻", "Δ̄⁺", -1, 1.232, 0.117],
  [3122, "Λ", "Λ̄", 0, 1.115683, 2.515e-15],
  [3222, "Σ⁺", "Σ̄⁻", 1, 1.18937, 8.209e-15],
  [3212, "Σ⁰", "Σ̄⁰", 0, 1.192642, 8.9e-6],
  [3112, "Σ⁻", "Σ̄⁺", -1, 1.197449, 4.45e-15],
  [3224, "Σ*⁺", "Σ̄*⁻", 1, 1.38283, 0.0362],
  [3214, "Σ*⁰", "Σ̄*⁰", 0, 1.3837, 0.036],
  [3114, "Σ*⁻", "Σ̄*⁺", -1, 1.3872, 0.0394],
  [3322, "Ξ⁰", "Ξ̄⁰", 0, 1.31486, 2.27e-15],
  [3312, "Ξ⁻", "Ξ̄⁺", -1, 1.32171, 4.02e-15],
  [3324, "Ξ*⁰", "Ξ̄*⁰", 0, 1.5318, 0.0091],
  [3314, "Ξ*⁻", "Ξ̄*⁺", -1, 1.535, 0.0099],
  [3334, "Ω⁻", "Ω̄⁺", -1, 1.67245, 8.02e-15],

  [411, "D⁺", "D⁻", 1, 1.86966, 6.37e-13],
  [421, "D⁰", "D̄⁰", 0, 1.86484, 1.604e-12],
  [431, "Ds⁺", "Ds⁻", 1, 1.96835, 1.313e-12],
  [413, "D*⁺", "D*⁻", 1, 2.01026, 8.34e-5],
  [423, "D*⁰", "D̄*⁰", 0, 2.00685, 5e-5],
  [433, "Ds*⁺", "Ds*⁻", 1, 2.1122, 1e-7],
  [441, "ηc", "", 0, 2.9841, 0.0305],
  [443, "J/ψ", "", 0, 3.0969, 9.26e-5],
  [4122, "Λc⁺", "Λ̄c⁻", 1, 2.28646, 3.248e-12],
  [4222, "Σc⁺⁺", "Σ̄c⁻⁻", 2, 2.45397, 0.00189],
  [4212, "Σc⁺", "Σ̄c⁻", 1, 2.45265, 0.0023],
  [4112, "Σc⁰", "Σ̄c⁰", 0, 2.45375, 0.00183],
  [4224, "Σc*⁺⁺", "Σ̄c*⁻⁻", 2, 2.51841, 0.01478],
  [4214, "Σc*⁺", "Σ̄c*⁻", 1, 2.5174, 0.0172],
  [4114, "Σc*⁰", "Σ̄c*⁰", 0, 2.51848, 0.0153],
  [4232, "Ξc⁺", "Ξ̄c⁻", 1, 2.46771, 1.453e-12],
  [4132, "Ξc⁰", "Ξ̄c⁰", 0, 2.47044, 4.38e-12],
  [4332, "Ωc⁰", "Ω̄c⁰", 0, 2.6952, 2.41e-12],

  [521, "B⁺", "B⁻", 1, 5.27941, 4.018e-13],
  [511, "B⁰", "B̄⁰", 0, 5.27972, 4.339e-13],
  [531, "Bs⁰", "B̄s⁰", 0, 5.36693, 4.33e-13],
  [541, "Bc⁺", "Bc⁻", 1, 6.27447, 1.291e-12],
  [523, "B*⁺", "B*⁻", 1, 5.32475, 3e-7],
  [513, "B*⁰", "B̄*⁰", 0, 5.32475, 1e-7],
  [533, "Bs*⁰", "B̄s*⁰", 0, 5.4154, 1e-7],
  [551, "ηb", "", 0, 9.3987, 0.01],
  [553, "Υ", "", 0, 9.4604, 5.4e-5],
  [5122, "Λb⁰", "Λ̄b⁰", 0, 5.6196, 4.475e-13],
  [5222, "Σb⁺", "Σ̄b⁻", 1, 5.81056, 0.005],
  [5112, "Σb⁻", "Σ̄b⁺", -1, 5.81564, 0.0053],
  [5232, "Ξb⁰", "Ξ̄b⁰", 0, 5.7919, 4.45e-13],
  [5132, "Ξb⁻", "Ξ̄b⁺", -1, 5.797, 4.19e-13],
  [5332, "Ωb⁻", "Ω̄b⁺", -1, 6.0458, 4e-13],
];

/** A hadron's code ends in 2J + 1, except for the two neutral kaons that end in 0. */
function spinStatesOf(pdg: number): number {
  return pdg < 100 ? 2 : pdg % 10 || 1;
}

function withAntiparticle([pdg, name, antiName, charge, mass, width]: Row): ParticleData[] {
  const lifetime = HBARC_GEV / width;
  const baryonNumber = pdg % 10000 > 1000 ? 1 : 0;
  const shared = {
    mass,
    width,
    lifetime,
    spinStates: spinStatesOf(pdg),
    decaysWeakly: width > 0 && lifetime > WEAK_LIFETIME,
  };
  const particle = { pdg, name, charge, baryonNumber, antiparticle: antiName ? -pdg : pdg, ...shared };
  if (!antiName) return [particle];
  // 0 − x, since −x would give a neutral particle the charge −0.
  const anti = { pdg: -pdg, name: antiName, charge: 0 - charge, baryonNumber: 0 - baryonNumber, antiparticle: pdg };
  return [particle, { ...anti, ...shared }];
}

/** Every particle and antiparticle in the table. */
export const PARTICLES: readonly ParticleData[] = ROWS.flatMap(withAntiparticle);

const BY_CODE = new Map(PARTICLES.map((particle) => [particle.pdg, particle]));

/** The particle with this PDG code, negative for an antiparticle; undefined if the table does not hold it. */
export function particleData(pdg: number): ParticleData | undefined {
  return BY_CODE.get(pdg);
}

export function isNeutrino(pdg: number): boolean {
  const code = Math.abs(pdg);
  return code === 12 || code === 14 || code === 16;
}

export const PI_PLUS = 211;

export function isFermion(pdg: number): boolean {
  const code = Math.abs(pdg);
  return (code >= 11 && code <= 16) || code % 10_000 >= 1000;
}

/** [MeV] */
export function massOf(pdg: number): number {
  const data = particleData(pdg);
  if (!data) throw new InputError(`The PDG code ${pdg} is not in the particle table, so its mass is unknown.`);
  return data.mass * MEV_PER_GEV;
}
