import { atan, cos, sin } from "../portable.ts";
import type { RandomStream } from "../random.ts";

/** An index below `count`, in proportion to its weight; −1 if all the weights are 0. */
export function pickIndex(weights: ArrayLike<number>, random: RandomStream, count = weights.length): number {
  let total = 0;
  for (let index = 0; index < count; index++) total += weights[index];
  let left = total * random.uniform();
  for (let index = 0; index < count; index++) {
    left -= weights[index];
    if (left < 0) return index;
  }
  return -1;
}

/** A Breit-Wigner (Cauchy) variable between `low` and `high`. */
export function breitWigner(peak: number, width: number, low: number, high: number, random: RandomStream): number {
  const from = atan((2 * (low - peak)) / width);
  const to = atan((2 * (high - peak)) / width);
  const angle = from + (to - from) * random.uniform();
  return peak + (0.5 * width * sin(angle)) / cos(angle);
}
