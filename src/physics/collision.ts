import type { ParticleEvent } from "./event.ts";
import { particleData } from "./particles.ts";

/** What is known of a collision as a whole, in the axes of its file. NaN stands for what the source does not give. */
export interface CollisionFacts {
  /** Final charged particles within |η| < 0.5. */
  charged: number;
  /** The impact parameter [fm]. */
  b: number;
  /** [rad] */
  reactionPlane: number;
  /** Σ p_T·cos 2φ and Σ p_T·sin 2φ over all charged particles [GeV]. Half the angle of this vector is the plane of the flow. */
  flowX: number;
  flowY: number;
}

export const COLLISION_KEYS = ["charged", "b", "reactionPlane", "flowX", "flowY"] as const;

const CENTRAL_SINH = Math.sinh(0.5);

export function collisionOf({ particles, impactParameter, reactionPlane }: ParticleEvent): CollisionFacts {
  let charged = 0;
  let flowX = 0;
  let flowY = 0;
  for (let index = 0; index < particles.length; index++) {
    const { pdg, px, py, pz } = particles[index];
    const pT = Math.sqrt(px * px + py * py);
    if (!(pT > 0 && isCharged(pdg))) continue;
    if (Math.abs(pz) < CENTRAL_SINH * pT) charged++;
    flowX += (px * px - py * py) / pT;
    flowY += (2 * px * py) / pT;
  }
  return { charged, b: impactParameter ?? Number.NaN, reactionPlane: reactionPlane ?? Number.NaN, flowX, flowY };
}

/** The code of a nucleus is 10LZZZAAAI. */
function isCharged(pdg: number): boolean {
  const code = Math.abs(pdg);
  return code >= 1e9 ? Math.floor(code / 10_000) % 1000 > 0 : Boolean(particleData(pdg)?.charge);
}
