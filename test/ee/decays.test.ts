import { describe, expect, it } from "vitest";
import { PARTICLES } from "../../src/physics/particles.ts";
import { release } from "../../src/sources/ee/decays.ts";
import { pickHadrons } from "../../src/sources/ee/flavours.ts";
import { phaseSpace } from "../../src/sources/ee/kinematics.ts";
import { drawMasses, speciesOf } from "../../src/sources/ee/species.ts";
import { EventRecord, Track } from "../../src/sources/ee/track.ts";
import { QUARK_MASSES } from "../../src/sources/ee/tune.ts";
import { RandomStream } from "../../src/sources/random.ts";
import { expectExponential, expectMean, expectShare, sum } from "./statistics.ts";

/** Decays of a particle with a momentum of 3 GeV: its flight, and the codes of its products. */
function decaysOf(pdg, count) {
  const species = speciesOf(pdg);
  const { mass } = species.data;
  const momentum = { E: Math.hypot(mass, 3), px: 3, py: 0, pz: 0 };
  const source = Object.assign(new Track("cluster", 91, mass, momentum, "Z0"), { duration: 0 });
  return Array.from({ length: count }, (_, event) => {
    const record = new EventRecord(new RandomStream(Math.abs(pdg), event));
    release(species, mass, momentum, source, record);
    const products = record.tracks.filter(({ parent }) => parent === record.tracks[0]);
    return { properTime: (products[0].x * mass) / 3, products: products.map((track) => track.pdg) };
  });
}

describe("decays", () => {
  // cτ [fm] and one branching ratio, from the Particle Data Group.
  it.each([
    ["ρ⁰", 1.339, [211, -211], 1],
    ["K*⁺", 3.84, [321, 111], 1 / 3],
    ["Δ̄⁻", 1.687, [-2212, 111], 2 / 3],
    ["ω", 22.7, [111, 22], 0.0835],
    ["φ", 46.4, [321, -321], 0.491],
    ["η", 1.506e5, [111, 111, 111], 0.3257],
    ["D*⁻", 2366, [-421, -211], 0.677],
    ["K⁰S", 2.684e13, [211, -211], 0.692],
    ["Λ̄", 7.85e13, [-2212, 211], 0.641],
    ["τ⁺", 8.7e10, [-16, -11, 12], 0.178],
  ])("give %s its lifetime and branching ratio", (name, lifetime, products, share) => {
    const decays = decaysOf(speciesOf(name).data.pdg, 8000);
    expectExponential(decays.map(({ properTime }) => properTime / lifetime));
    expectShare(decays, (decay) => String(decay.products) === String(products), share);
  });

  it("balance charge and baryon number in every channel, and are open at every mass", () => {
    for (const { pdg, name, charge, baryonNumber } of PARTICLES) {
      const { channels, shares, lightest } = speciesOf(pdg);
      if (channels.length > 0) expect(sum(shares), name).toBeCloseTo(100, 9);
      for (const products of channels) {
        expect(sum(products.map(({ data }) => data.charge)), name).toBe(charge);
        expect(sum(products.map(({ data }) => data.baryonNumber)), name).toBe(baryonNumber);
        expect(sum(products.map((product) => product.lightest)), name).toBeLessThan(lightest);
      }
    }
  });

  it("give a resonance its width", () => {
    const random = new RandomStream(1, 0);
    const masses = Array.from({ length: 20000 }, () => drawMasses([speciesOf("ρ⁰")], 10, random)[0]);
    expectShare(masses, (mass) => Math.abs(mass - 0.77526) < 0.1474 / 2, Math.atan(1) / Math.atan(6));
  });

  it.each([3, 4, 5])("fill the phase space of %d bodies evenly", (bodies) => {
    const random = new RandomStream(2, bodies);
    const parent = { E: 2, px: 0, py: 0, pz: 0 };
    const events = Array.from({ length: 10000 }, () => phaseSpace(parent, 2, Array(bodies).fill(0), random));
    // For massless products, x = 2E/M goes as x (1 − x)^(n − 3).
    for (let body = 0; body < bodies; body++) {
      const moment = (of) => events.map((momenta) => of(momenta[body]));
      expectMean(
        moment(({ E }) => E),
        2 / bodies,
      );
      expectMean(
        moment(({ pz }) => pz * pz),
        2 / (bodies * (bodies + 1)),
      );
    }
  });
});

describe("a cluster", () => {
  /** The net number of quarks of a flavour in a hadron, read from its code. */
  function content(pdg, flavour) {
    const [a, b, c] = [1000, 100, 10].map((place) => Math.floor(Math.abs(pdg) / place) % 10);
    const has = (digit) => Number(digit === flavour);
    return Math.sign(pdg) * (a ? has(a) + has(b) + has(c) : (has(b) - has(c)) * (b % 2 ? -1 : 1));
  }

  it("of any flavour and mass decays, and its hadrons carry its flavour", () => {
    const random = new RandomStream(3, 0);
    const flavours = [1, 2, 3, 4, 5];
    for (const [quark, antiquark] of flavours.flatMap((a) => flavours.map((b) => [a, b]))) {
      for (let step = 0; step < 200; step++) {
        const mass = QUARK_MASSES[quark] + QUARK_MASSES[antiquark] + step / 50;
        const hadrons = pickHadrons(quark, antiquark, mass, random).map(({ data }) => data);
        expect(hadrons[0].mass + hadrons[1].mass).toBeLessThan(mass);
        const excess = (f) =>
          content(hadrons[0].pdg, f) + content(hadrons[1].pdg, f) - (f === quark) + (f === antiquark);
        expect(flavours.filter(excess)).toEqual([]);
      }
    }
  });

  it("weighs its channels by spin and phase space", () => {
    const random = new RandomStream(4, 0);
    const picks = Array.from({ length: 60000 }, () =>
      String(pickHadrons(2, 1, 1.2, random).map(({ data }) => data.pdg)),
    );
    const momentum = (a, b) => Math.sqrt(((1.44 + a * a - b * b) / 2.4) ** 2 - a * a);
    const [vector, scalar] = [3 * momentum(0.77511, 0.13498), momentum(0.13957, 0.13498)];
    const either = picks.filter((pick) => pick === "213,111" || pick === "211,111");
    expectShare(either, (pick) => pick === "213,111", vector / (vector + scalar));
  });
});
