import { describe, expect, it } from "vitest";
import { PARTICLES, particleData } from "../../src/physics/particles.ts";
import { TABLE_CODES } from "../../src/physics/tableCodes.ts";

describe("the particle table", () => {
  it("answers for particles and antiparticles, and for nothing else", () => {
    expect(particleData(211)).toMatchObject({ name: "π⁺", mass: 0.13957039, charge: 1, decaysWeakly: true });
    expect(particleData(-321)).toMatchObject({ name: "K⁻", charge: -1, baryonNumber: 0 });
    expect(particleData(-2212)).toMatchObject({ name: "p̄", baryonNumber: -1, decaysWeakly: false });
    expect(particleData(-2112).charge).toBe(0);
    expect(particleData(223).lifetime).toBeCloseTo(22.73, 2);
    for (const code of [0, -111, -22, 12345, Number.NaN]) expect(particleData(code)).toBeUndefined();
  });

  it("has the codes that links and flags allow", () => {
    expect(TABLE_CODES.toSorted()).toEqual(PARTICLES.map(({ pdg }) => pdg).toSorted());
  });

  it("names each particle once", () => {
    expect(new Set(PARTICLES.map(({ name }) => name)).size).toBe(PARTICLES.length);
  });

  it("gives each hadron the charge of the quarks in its code", () => {
    const thirds = (quark) => (quark % 2 === 0 ? 2 : -1);
    for (const { pdg, charge } of PARTICLES.filter(({ pdg }) => pdg > 100 && pdg !== 130)) {
      const [a, b, c] = [1000, 100, 10].map((place) => Math.floor(pdg / place) % 10);
      expect(3 * charge).toBe(a ? thirds(a) + thirds(b) + thirds(c) : Math.abs(thirds(b) - thirds(c)));
    }
  });
});
