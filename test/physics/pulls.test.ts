import { expect, it } from "vitest";
import { mean, pullsOf } from "../support/zajc.ts";

// The RMS of 150 pulls scatters by 1/√300 = 0.058, so 0.8 lies 3.5 of those below 1 and 1.25 over 4 above.
const SEEDS = 150;

const SETTINGS = [
  { s: 0 },
  { s: 0.87 },
  { s: 0.95, sigma: 2 },
  { s: 1, eps: 40, sigma: 0.5 },
  { s: 0.5, P0: 80, eps: 10 },
  { s: 0.9, R0: 5, P0: 500, sigma: 3 },
  { s: 0.95, bin: "box", eps: 50 },
  { s: 0.3, dim: 3, eps: 100 },
];

it.each(SETTINGS.map((settings, index) => [settings, index]))("errors are honest at %o", async (settings, index) => {
  const pulls = await pullsOf({ ...settings, mult: 400 }, 1 + index * SEEDS, SEEDS);
  for (const list of Object.values(pulls)) {
    const rms = Math.sqrt(mean(list.map((pull) => pull * pull)));
    expect(rms).toBeGreaterThan(0.8);
    expect(rms).toBeLessThan(1.25);
    expect(Math.abs(mean(list))).toBeLessThan(4.5 / Math.sqrt(SEEDS));
  }
});
