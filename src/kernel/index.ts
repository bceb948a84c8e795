import { plainKernel } from "./plain.ts";
import type { Kernel } from "./plan.ts";
import { createSimdKernel } from "./simd.ts";

export { createPlan, type Kernel, type Plan } from "./plan.ts";

let best: Kernel | undefined;

/** The SIMD kernel where it can run, and the plain one elsewhere. */
export function defaultKernel(): Kernel {
  best ??= createSimdKernel() ?? plainKernel;
  return best;
}
