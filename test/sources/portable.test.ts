import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { generateEeEvent } from "../../src/sources/ee/index.ts";
import { atan, cos, exp, log, power, sin } from "../../src/sources/portable.ts";

const between = (min, max) => fc.double({ min, max, noNaN: true });
const evenly = (min, max) => fc.integer({ min: 0, max: 1e9 }).map((step) => min + (max - min) * (step / 1e9));

test.each([
  ["exp", exp, Math.exp, -700, 700, 0],
  ["log", log, Math.log, 1e-300, 1e300, 0],
  ["log near 1", log, Math.log, 0.3, 3, 0],
  ["atan", atan, Math.atan, -1e3, 1e3, 1e-300],
  ["sin", sin, Math.sin, -20, 20, 1e-9],
  ["cos", cos, Math.cos, -20, 20, 1e-9],
  ["a power", (x) => power(x, 1.75), (x) => x ** 1.75, 0.1, 1, 0],
])("%s agrees with the engine's to 2·10⁻¹⁵", (_, own, engines, min, max, floor) => {
  fc.assert(
    fc.property(fc.oneof(between(min, max), evenly(min, max)), (x) => {
      expect(Math.abs(own(x) - engines(x))).toBeLessThanOrEqual(2e-15 * Math.max(floor, Math.abs(engines(x))));
    }),
    { numRuns: 3000 },
  );
});

test("exp underflows and overflows without NaN", () => {
  expect([-Infinity, -1e4, 0, 1e4].map(exp)).toEqual([0, 0, 1, Infinity]);
});

test("no generator calls a function that engines round differently", () => {
  const analysesOnly = /histogram|observables/;
  const paths = readdirSync("src/sources", { recursive: true }).filter((path) => /\.ts$/.test(path));
  for (const path of paths.filter((name) => !analysesOnly.test(name))) {
    const code = readFileSync(`src/sources/${path}`, "utf8").replace(/\/\*.*?\*\//gs, "");
    const calls = /Math\.(exp|log|a?sin|a?cos|a?tan|pow|cbrt|hypot)\w*\(|(?<!\b2) \*\* (?!2\b)/g;
    expect(code.match(calls), path).toBeNull();
  }
});

// Links depend on these bits. If this test fails, the code is wrong: never update them.
test("a seed gives the e⁺e⁻ events that it has always given, to the last bit", () => {
  const digest = (settings) => {
    const events = Array.from({ length: 100 }, (_, event) => generateEeEvent(settings, event).particles);
    const rows = events
      .flat()
      .map(({ pdg, parent, t, x, y, z, E, px, py, pz }) => [pdg, parent, t, x, y, z, E, px, py, pz]);
    return createHash("sha256").update(rows.join("\n")).digest("hex").slice(0, 16);
  };
  const settings = [
    { process: "z0", seed: 1 },
    { process: "ww", seed: 1 },
    { process: "ww", seed: 2 ** 32 - 1, Rc: 1.5, exogamy: false },
  ];
  expect(settings.map(digest)).toMatchInlineSnapshot(`
    [
      "3b2146d2f0991744",
      "90b3d3165d916820",
      "7f8f6f7ce0f0500d",
    ]
  `);
});
