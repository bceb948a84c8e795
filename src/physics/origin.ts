import type { Origin, Particle } from "./event.ts";
import { particleData, WEAK_LIFETIME } from "./particles.ts";

/** Resonances with a longer cτ are long-lived, as in the paper's Table 1 [fm]. */
export const LONG_LIFETIME = 10;

/** The class of a particle's immediate parent. One outside the table is taken for a short-lived resonance. */
export function originByParent(parent: number): Origin {
  if (parent === 0) return "prompt";
  const data = particleData(parent);
  if (!data) return "short";
  if (data.decaysWeakly) return "weak";
  return data.lifetime > LONG_LIFETIME ? "long" : "short";
}

/**
 * What made a particle, or null if its source does not say. A late emission betrays a weak decay further up the chain,
 * as for the pion of B → ρ → π.
 * @param vertexTime when the collision took place [fm]
 */
export function originOf(particle: Particle, vertexTime = 0): Origin | null {
  if (particle.origin) return particle.origin;
  if (particle.parent === null) return null;
  if (particle.t - vertexTime > WEAK_LIFETIME) return "weak";
  // K⁰ → K⁰S or K⁰L is a change of basis, and hides what made the kaon.
  if (Math.abs(particle.parent) === 311 && (particle.pdg === 310 || particle.pdg === 130)) return null;
  return originByParent(particle.parent);
}
