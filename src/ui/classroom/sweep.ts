/** For the whole way from s = 0 to 1 [ms]. */
export const SWEEP_MS = 10_000;

/** Steps from 0 to 1: those of the slider, or few enough that nothing seems to move. */
const STEPS = { glide: 1000, reduced: 10 };

/** Where a sweep that began at `start` stands after some time [ms]. One that begins at the end starts again from 0. */
export function sweptS(start: number, elapsed: number, isMotionReduced: boolean): number {
  const from = start >= 1 ? 0 : start;
  const steps = isMotionReduced ? STEPS.reduced : STEPS.glide;
  return Math.min(1, Math.max(from, Math.floor(steps * (from + elapsed / SWEEP_MS)) / steps));
}
