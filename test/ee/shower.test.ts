import { describe, expect, it } from "vitest";
import { annihilate } from "../../src/sources/ee/bosons.ts";
import { nextBranching } from "../../src/sources/ee/branching.ts";
import { runShower } from "../../src/sources/ee/shower.ts";
import { EventRecord } from "../../src/sources/ee/track.ts";
import { QUARK_MASSES, TUNE } from "../../src/sources/ee/tune.ts";
import { RandomStream } from "../../src/sources/random.ts";
import { expectExponential, expectMean, expectShare, integrate, sum } from "./statistics.ts";

const HBARC = 0.1973269804;
const alphaS = (scale) => (12 * Math.PI) / (23 * Math.log(scale ** 2 / TUNE.lambda ** 2));

/** dP / (dz d ln q²) for a → b c, written out from the splitting functions. */
function density(splitting, [a, b, c], q, z) {
  const virtuality = a * a + z * (1 - z) * q * q;
  const resolved = z * (1 - z) * virtuality - (1 - z) * b * b - z * c * c > TUNE.cutoff ** 2;
  return resolved ? (alphaS(z * (1 - z) * q) / (2 * Math.PI)) * splitting : 0;
}
const g = TUNE.gluonMass;
const quarkRate = (m) => (q, z) =>
  density(((4 / 3) * (1 + z * z - (2 * m * m) / (z * q * q))) / (1 - z), [m, m, g], q, z);
const toGluons = (q, z) => density(3 * (z / (1 - z) + (1 - z) / z + z * (1 - z)), [0, g, g], q, z);
const toQuarks = (q, z) =>
  sum(
    QUARK_MASSES.slice(1).map((m) =>
      density((z * z + (1 - z) ** 2 + (2 * m * m) / (z * (1 - z) * q * q)) / 2, [0, m, m], q, z),
    ),
  );
const gluonRate = (q, z) => toGluons(q, z) + toQuarks(q, z);

/** The integral of a rate over z and ln q², in a variable that resolves both ends of z. */
function exponent(rate, low, high) {
  const overZ = (q) => (y) => rate(q, 1 / (1 + Math.exp(-y))) / (2 + 2 * Math.cosh(y));
  return integrate((log) => 2 * integrate(overZ(Math.exp(log)), -6, 6, 1500), Math.log(low), Math.log(high), 100);
}

function branchings(pdg, start, count) {
  const random = new RandomStream(1, pdg);
  return Array.from({ length: count }, () => nextBranching(pdg, start, random));
}

describe("the emission rate", () => {
  it.each([
    ["an up quark", 2, quarkRate(QUARK_MASSES[2])],
    ["a bottom antiquark", -5, quarkRate(QUARK_MASSES[5])],
    ["a gluon", 21, gluonRate],
  ])("of %s follows its Sudakov factor", (_, pdg, rate) => {
    const sample = branchings(pdg, 91.5, 100000);
    for (const scale of [70, 30, 10, 4, 1]) {
      expectShare(
        sample,
        (next) => !next || next.scale < scale,
        Math.exp(-exponent(rate, scale, 91.5)),
        `q = ${scale}`,
      );
    }
  });

  it("shares momentum and flavour as the splitting functions do", () => {
    const share = (part, whole) => exponent(part, 80, 91.5) / exponent(whole, 80, 91.5);
    const early = (pdg) => branchings(pdg, 91.5, 200000).filter((next) => next?.scale > 80);
    const up = quarkRate(QUARK_MASSES[2]);
    const hardGluon = (q, z) => (z < 0.5 ? up(q, z) : 0);
    expectShare(early(2), ({ z }) => z < 0.5, share(hardGluon, up));
    expectShare(early(21), ({ first }) => first !== 21, share(toQuarks, gluonRate));
  });
});

function annihilations(process, count) {
  return Array.from({ length: count }, (_, event) => annihilate(process, new EventRecord(new RandomStream(2, event))));
}

describe("the bosons", () => {
  it("Z⁰ decays with the flavours and angles of its couplings", () => {
    const decays = annihilations("z0", 60000).flat();
    // Tree level at sin²θ = 0.2319: R_b = 0.2198, R_c = 0.1703, and A_FB = 0.101 for d-type and 0.072 for u-type quarks.
    for (const quark of [1, 2, 3, 4, 5]) {
      expectShare(decays, (decay) => decay.quark === quark, quark % 2 ? 0.2198 : 0.1703);
    }
    const cosines = (parity) => decays.filter(({ quark }) => quark % 2 === parity).map(({ direction }) => direction[2]);
    expectMean(cosines(1).map(Math.sign), 0.101);
    expectMean(cosines(0).map(Math.sign), 0.072);
    const squares = decays.map(({ direction }) => direction[2] ** 2);
    expectMean(squares, 2 / 5);
  });

  it("each W has its line shape and its flight", () => {
    const bosons = annihilations("ww", 30000).map(([{ boson }]) => boson);
    const shape = (m) => m / ((m * m - 80.369 ** 2) ** 2 + (80.369 * 2.08) ** 2);
    const velocity = (a, b) => Math.sqrt((183 ** 2 - (a + b) ** 2) * (183 ** 2 - (a - b) ** 2));
    const weight = (a) => shape(a) * integrate((b) => shape(b) * velocity(a, b), 20, 183 - a, 1000);
    const between = (low, high) => integrate(weight, low, high, 1000);
    for (const reach of [1, 5]) {
      const inside = between(80.369 - reach, 80.369 + reach) / between(20, 163);
      expectShare(bosons, ({ mass }) => Math.abs(mass - 80.369) < reach, inside);
    }
    const onShell = bosons.filter(({ mass }) => Math.abs(mass - 80.369) < 0.1);
    expectExponential(onShell.map(({ duration, mass, E }) => (duration * mass * 2.08) / (E * HBARC)));
  });
});

it("an off-shell parton lives a mean E/k²", () => {
  const shower = { virtuals: [], charges: [] };
  for (let event = 0; event < 4000; event++) {
    const record = new EventRecord(new RandomStream(3, event));
    for (const decay of annihilate(event % 2 ? "z0" : "ww", record)) runShower(decay, shower, record);
  }
  const scaled = ({ duration, E, px, py, pz }) => (duration * (E * E - px * px - py * py - pz * pz)) / (E * HBARC);
  expect(shower.virtuals.length).toBeGreaterThan(10000);
  expectExponential(shower.virtuals.map(scaled));
});
