// The SIMD kernel, in AssemblyScript. docs/architecture.md describes the method; ../simd.ts lays out its memory.
import { HEADER, IS_BOX, POINTS } from "../layout";
import { boxPairSums } from "./box";
import { gaussianPairSums } from "./gaussian";
import { get } from "./lanes";
import { openEvent } from "./workspace";

/** The first byte that the caller may use. */
export function freeMemory(): usize {
  return (__heap_base + 15) & ~15;
}

/** Writes one event's numerators and denominators for every probe to `out`, which needs one spare element. */
export function pairSums(
  plan: usize,
  probeCount: i32,
  maxPoints: i32,
  emitters: usize,
  count: i32,
  scratch: usize,
  out: usize,
): void {
  openEvent(emitters, count, scratch, maxPoints);
  let probe = plan;
  let sums = out;
  for (let done = 0; done < probeCount; done++) {
    if (get(probe, IS_BOX) !== 0) boxPairSums(probe, sums);
    else gaussianPairSums(probe, sums);
    const points = i32(get(probe, POINTS));
    probe += (HEADER + points + 1) << 3;
    sums += (2 * points) << 3;
  }
}
