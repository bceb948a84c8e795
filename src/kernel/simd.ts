import { COLUMN_COUNT } from "../physics/emitters.ts";
import { KERNEL_BASE64 } from "./generated/bytes.ts";
import { POINT_ARRAYS, SCRATCH_ARRAYS } from "./layout.ts";
import type { Kernel } from "./plan.ts";

interface KernelExports {
  memory: WebAssembly.Memory;
  freeMemory(): number;
  pairSums(
    plan: number,
    probeCount: number,
    maxPoints: number,
    emitters: number,
    count: number,
    scratch: number,
    out: number,
  ): void;
}

const PAGE_BYTES = 65536;

/** The WebAssembly kernel, or null where SIMD is missing or a security policy forbids compiling it. */
export function createSimdKernel(): Kernel | null {
  const wasm = instantiate();
  if (!wasm) return null;
  const planAt = wasm.freeMemory() / 8;
  let heap = new Float64Array(wasm.memory.buffer);
  return {
    name: "simd",
    addPairSums(plan, { count, data }, row, start) {
      if (count < 2) return;
      const emittersAt = planAt + plan.packed.length;
      const scratchAt = emittersAt + COLUMN_COUNT * count + 1;
      const outAt = scratchAt + SCRATCH_ARRAYS * (count + 2) + POINT_ARRAYS * (2 * plan.maxPoints + 4);
      const missing = outAt + plan.width - heap.length;
      if (missing > 0) {
        wasm.memory.grow(Math.ceil((8 * missing) / PAGE_BYTES));
        heap = new Float64Array(wasm.memory.buffer);
      }
      heap.set(plan.packed, planAt);
      heap.set(data, emittersAt);
      heap.fill(0, outAt, outAt + plan.width);
      wasm.pairSums(8 * planAt, plan.probes.length, plan.maxPoints, 8 * emittersAt, count, 8 * scratchAt, 8 * outAt);
      for (let column = 0; column < plan.width; column++) row[start + column] += heap[outAt + column];
    },
  };
}

function instantiate(): KernelExports | null {
  try {
    const bytes = Uint8Array.from(atob(KERNEL_BASE64), (character) => character.charCodeAt(0));
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as unknown as KernelExports;
  } catch {
    return null;
  }
}
