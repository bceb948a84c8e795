import { HBARC } from "../src/physics/constants.ts";
import { columnOf, type Emitters } from "../src/physics/emitters.ts";

/** The yardstick: the O(N) sums written plainly for K = 0 along x, with exp, sin and cos at every particle and q. */
export function directLoop(events: Emitters[], width: number, qmax: number, points: number): number[] {
  const numerator = new Float64Array(points);
  const denominator = new Float64Array(points);
  for (const event of events) {
    const x = columnOf(event, "x");
    const p = columnOf(event, "px").map((value) => value / width);
    const weights = p.map((value) => Math.exp(-value * value));
    for (let k = 0; k < points; k++) {
      const q = (qmax * k) / (points - 1);
      const half = q / (2 * width);
      let [real, imaginary, selfK, sumA, sumB, selfAB] = [0, 0, 0, 0, 0, 0];
      for (let i = 0; i < event.count; i++) {
        const phase = (q / HBARC) * x[i];
        const a = Math.exp(-(p[i] - half) * (p[i] - half));
        const b = Math.exp(-(p[i] + half) * (p[i] + half));
        real += weights[i] * Math.cos(phase);
        imaginary += weights[i] * Math.sin(phase);
        selfK += weights[i] * weights[i];
        sumA += a;
        sumB += b;
        selfAB += a * b;
      }
      numerator[k] += real * real + imaginary * imaginary - selfK;
      denominator[k] += sumA * sumB - selfAB;
    }
  }
  return [...numerator, ...denominator];
}
