import { describe, expect, it } from "vitest";
import { originOf } from "../../src/physics/origin.ts";

const pion = (fields) => ({ pdg: 211, t: 1, x: 0, y: 0, z: 0, E: 1, px: 0, py: 0, pz: 0, ...fields });

describe("originOf", () => {
  it.each([
    [null, [null]],
    ["prompt", [0]],
    ["short", [113, -213, 313, -2224, 3224, 9010221, 12212]],
    ["long", [221, 331, 223, 333, 413, 423, 3324]],
    ["weak", [310, 311, -3122, 421, 511, 15]],
  ])("is %s for the parents %j", (origin, parents) => {
    for (const parent of parents) expect(originOf(pion({ parent }))).toBe(origin);
  });

  it("finds a weak ancestor from the time since the collision", () => {
    expect(originOf(pion({ parent: 113, t: 1e11 }))).toBe("weak");
    expect(originOf(pion({ parent: 113, t: 1e11 }), 1e11 - 5)).toBe("short");
  });

  it("trusts a source that knows the ancestry", () => {
    expect(originOf(pion({ parent: 113, origin: "long" }))).toBe("long");
  });

  it("does not take K⁰ → K⁰S for a weak decay", () => {
    expect(originOf(pion({ pdg: 310, parent: -311 }))).toBeNull();
  });
});
