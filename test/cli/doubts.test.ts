// Results that look sound and are not, and slips in the flags: each gets a warning or a clear refusal.
import { describe, expect, test } from "vitest";
import {
  blobSource,
  correlate,
  criticalS,
  exactCorrelator,
  exactRadiusSquared,
  exactSpectrum,
  HBARC,
  InputError,
  idealRadiusSquared,
  radii,
  readEvents,
} from "../../src/index.ts";
import { csvHeader, csvRows } from "../../src/io/index.ts";
import { expandingEvent } from "../../src/sources/expanding.ts";
import { csv } from "../io/fixtures.ts";
import { runHbt } from "../support/runHbt.ts";

const EVENTS = Array.from({ length: 20 }, (_, event) => expandingEvent(3, event));
const TEXT = csv(EVENTS.map(({ particles }) => particles));
const withParents = (events) =>
  csvHeader({ parent: true }) + events.map((particles, n) => csvRows({ particles }, n, { parent: true })).join("");
const hbt = (line, input = TEXT) => runHbt(line.split(" "), { input });

describe("the command", () => {
  test.each([
    ["correlate -", /^$/],
    ["correlate - --method classical --sigma 1 --eps 100", /^$/],
    ["correlate - --eps 50", /--eps will have no effect without --method classical/],
    ["correlate - --fit-max 800", /ends with the grid at 400 MeV, not at 800/],
    ["correlate - --K 0.3,0,0", /look like GeV/],
    ["radii - --KT 0.2,0.4", /look like GeV/],
    ["radii - --KT 200 --fit-min 5 --fit-max 30", /second-moment radius is too large .*ends inside the peak/],
  ])("hbt %s warns of %s", (line, warning) => {
    expect(hbt(line)).toMatchObject({ status: 0, stderr: expect.stringMatching(warning) });
  });

  test("warns of a thrust axis that rests on one species", () => {
    const warning = /lists one species only, so each thrust axis/;
    const withKaons = csv(EVENTS.map(({ particles }) => [...particles, { ...particles[0], pdg: 321 }]));
    expect(hbt("correlate - --z-axis thrust").stderr).toMatch(warning);
    expect(hbt("correlate - --z-axis thrust", withKaons).stderr).not.toMatch(warning);
  });

  test("marks a radius without an error", () => {
    expect(hbt("correlate -", csv([EVENTS[0].particles])).stdout).toMatch(/R = \d\.\d+ ± \? fm/);
  });

  test("says when placeholders have taken every prompt particle", () => {
    const unset = { t: 0, x: 0, y: 0, z: 0 };
    const fewPrompt = EVENTS.map(({ particles }) =>
      particles
        .filter(({ parent }, index) => parent !== 0 || index % 2)
        .map((p) => (p.parent ? p : { ...p, ...unset })),
    );
    expect(hbt("correlate -", withParents(fewPrompt)).stderr).toMatch(/are left out.*decay products alone/s);
  });
});

test("a window that cuts the peak is flagged, and one that holds it is not", async () => {
  const flags = async (fitMax) => (await correlate(EVENTS, { fitMin: 5, fitMax, points: 81 })).moment.cutsPeak;
  expect([await flags(30), await flags(200)]).toEqual([true, false]);
});

test("the library names what it cannot use", async () => {
  const reading = readEvents(blobSource(new Blob([TEXT]), "once.csv"));
  expect((await correlate(reading)).events).toBe(EVENTS.length);
  await expect(correlate(reading)).rejects.toThrow(/once\.csv has been read already/);
  await expect(correlate("events.csv")).rejects.toThrow(InputError);
  await expect(radii(EVENTS, { KT: 200 })).rejects.toThrow(/KT must be 1 to 40 numbers/);
  expect(() => readEvents("events.csv")).toThrow(InputError);
});

describe("the library's closed forms", () => {
  const source = { s: 0.5, R0: 1, P0: 200 };
  const packet = { method: "quantum", sigma: 1 };

  test.each([
    [() => criticalS({ r0: 1, P0: 200 }), "R0 must be a number above 0 fm, not undefined"],
    [() => criticalS(), "R0 must be a number above 0 fm, not undefined"],
    [() => idealRadiusSquared({ ...source, s: 1.2 }), "s must be a number from 0 to 1, not 1.2"],
    [() => exactRadiusSquared(source, "quantum"), "method must be one of classical, quantum, not undefined"],
    [() => exactRadiusSquared(source, { ...packet, sigma: 0 }), "sigma must be a number above 0 fm, not 0"],
    [() => exactCorrelator(source, { method: "classical", eps: 20, bin: "Box" }, 9), 'gaussian, box, not "Box"'],
    [() => exactCorrelator(source, packet, "100"), 'q must be a number in MeV, not "100"'],
    [() => exactSpectrum({ P0: Number.NaN }, packet, 0), "P0 must be a number above 0 MeV, not NaN"],
  ])("name a senseless argument (%#)", (call, message) => {
    expect(call).toThrow(InputError);
    expect(call).toThrow(message);
  });

  test("hold beyond the sliders", () => {
    expect(idealRadiusSquared({ s: 0, R0: 30, P0: 5 })).toBeCloseTo(900 - HBARC ** 2 / 100, 10);
  });
});
