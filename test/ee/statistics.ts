import { expect } from "vitest";

/** Four standard deviations: of the hundreds of comparisons here, a correct generator fails one in about 50 runs. */
const SIGMAS = 4;

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const mean = (values) => sum(values) / values.length;

/** The sample mean agrees with `expected` within its own statistical error. */
export function expectMean(values, expected, label = "") {
  const average = mean(values);
  const error = Math.sqrt(mean(values.map((value) => (value - average) ** 2)) / (values.length - 1));
  expect(Math.abs(average - expected), `${label} ${average} for ${expected}`).toBeLessThan(SIGMAS * error);
}

/** The share of the items that pass agrees with `probability` within the binomial error. */
export function expectShare(items, passes, probability, label = "") {
  const share = items.filter(passes).length / items.length;
  const error = Math.sqrt((probability * (1 - probability)) / items.length);
  expect(Math.abs(share - probability), `${label} ${share} for ${probability}`).toBeLessThanOrEqual(SIGMAS * error);
}

/** The values follow an exponential law with mean 1. */
export function expectExponential(values, label = "") {
  expectMean(values, 1, label);
  for (const cut of [0.2, 1, 3]) expectShare(values, (value) => value > cut, Math.exp(-cut), label);
}

/** Midpoint rule. */
export function integrate(integrand, from, to, steps) {
  const step = (to - from) / steps;
  let total = 0;
  for (let index = 0; index < steps; index++) total += integrand(from + (index + 0.5) * step);
  return total * step;
}
