import { COLUMN, COLUMN_COUNT } from "../physics/emitters.ts";
import { KERNEL_HEX } from "./generated/afterburner.ts";
import { POINT_ARRAYS, SCRATCH_ARRAYS } from "./layout.ts";
import type { Kernel } from "./plan.ts";
import { growingHeap, instantiate, type KernelModule } from "./wasm.ts";

interface KernelExports extends KernelModule {
  pairSums(
    plan: number,
    probeCount: number,
    maxPoints: number,
    emitters: number,
    count: number,
    scratch: number,
    out: number,
    onlyPlacesChanged: boolean,
  ): void;
}

/** The WebAssembly kernel, or null where SIMD is missing or a security policy forbids compiling it. */
export function createSimdKernel(): Kernel | null {
  const wasm = instantiate<KernelExports>(KERNEL_HEX);
  if (!wasm) return null;
  const emittersAt = wasm.freeMemory() / 8;
  const heapOf = growingHeap(wasm);
  return {
    name: "simd",
    addPairSums(plan, { count, data }, row, start, onlyPlacesChanged = false) {
      if (count < 2) return;
      // What the kernel keeps between calls comes first, so that another plan does not move it.
      const scratchAt = emittersAt + COLUMN_COUNT * count + 1;
      const outAt = scratchAt + SCRATCH_ARRAYS * (count + 2) + POINT_ARRAYS * (2 * plan.maxPoints + 4);
      const planAt = outAt + plan.width;
      const heap = heapOf(planAt + plan.packed.length);
      const [from, to] = onlyPlacesChanged ? [COLUMN.x, COLUMN.px] : [0, COLUMN_COUNT];
      heap.set(data.subarray(from * count, to * count), emittersAt + from * count);
      heap.fill(0, outAt, planAt);
      heap.set(plan.packed, planAt);
      const { probes, maxPoints } = plan;
      wasm.pairSums(
        8 * planAt,
        probes.length,
        maxPoints,
        8 * emittersAt,
        count,
        8 * scratchAt,
        8 * outAt,
        onlyPlacesChanged,
      );
      for (let column = 0; column < plan.width; column++) row[start + column] += heap[outAt + column];
    },
  };
}
