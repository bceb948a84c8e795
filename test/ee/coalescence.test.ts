import { describe, expect, it } from "vitest";
import { coalesce } from "../../src/sources/ee/coalescence.ts";
import { separation2 } from "../../src/sources/ee/fusion.ts";
import { generateEeEvent } from "../../src/sources/ee/index.ts";
import { EventRecord, Track } from "../../src/sources/ee/track.ts";
import { RandomStream } from "../../src/sources/random.ts";
import { expectExponential } from "./statistics.ts";

/** A parton that starts at (x, 0, 0) and moves along z with this rapidity. */
function parton(pdg, rapidity, x = 0, ancestor = "Z0") {
  const mass = pdg === 21 ? 0.75 : 0.32;
  const momentum = { E: mass * Math.cosh(rapidity), px: 0, py: 0, pz: mass * Math.sinh(rapidity) };
  return Object.assign(new Track("parton", pdg, mass, momentum, ancestor), { x });
}

function pairingsOf(partons, seed = 1) {
  const charges = partons.flatMap((carrier) => {
    const charge = (anti) => ({ carrier, anti, octetPartner: null, perturbative: true });
    if (carrier.pdg !== 21) return [charge(carrier.pdg < 0)];
    const halves = [charge(false), charge(true)];
    [halves[1].octetPartner, halves[0].octetPartner] = halves;
    return halves;
  });
  return coalesce({ charges, virtuals: [] }, 0.8, new EventRecord(new RandomStream(seed, 0)));
}

const sample = (settings, count, options = {}) =>
  Array.from({ length: count }, (_, event) => generateEeEvent({ seed: 4, ...settings }, event, options));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

describe("coalescence", () => {
  it("measures distance in the rest frame of the pair", () => {
    // Each has aged t/cosh y, and moves with the rapidity ±1 in that frame.
    const along = (2 / Math.cosh(1) + 2 / Math.cosh(3)) * Math.sinh(1);
    expect(separation2(parton(1, 1), parton(-1, 3, 0.5), 2)).toBeCloseTo(along ** 2 + 0.25, 12);
  });

  it("waits until a pair has moved Rc apart, which takes longer in a fast frame", () => {
    for (const boost of [0, 3]) {
      const [{ cluster, separation }] = pairingsOf([parton(1, boost + 0.1), parton(-1, boost - 0.1)]);
      expect(Math.abs(Math.log(separation / 0.8))).toBeLessThan(4 * 0.15);
      const speed = (1 / Math.cosh(boost + 0.1) + 1 / Math.cosh(boost - 0.1)) * Math.sinh(0.1);
      expect(cluster.t * speed).toBeCloseTo(separation, 9);
    }
  });

  it("joins nearest neighbours, whatever their ancestry", () => {
    const partons = [parton(2, 1, 0, "W+"), parton(-1, -1, 5, "W+"), parton(1, 1, 5, "W-"), parton(-2, -1, 0, "W-")];
    const made = pairingsOf(partons).map(({ cluster }) => [cluster.x, cluster.ancestor]);
    expect(made.toSorted()).toEqual([
      [0, "both"],
      [5, "both"],
    ]);
  });

  it("leaves no gluon behind, even if the quarks are nearer to each other", () => {
    const pairings = pairingsOf([parton(1, 0.5), parton(-1, -0.5), parton(21, 0, 9)]);
    const fromGluon = pairings.map(({ quark, antiquark }) => [quark, antiquark].filter((c) => c.carrier.parent).length);
    expect(fromGluon).toEqual([1, 1]);
  });

  it("ends even for partons that never part", () => {
    expect(pairingsOf([parton(1, 2), parton(-1, 2), parton(21, 2)])).toHaveLength(2);
  });

  it("makes each cluster of a quark and an antiquark that are not the halves of one gluon", () => {
    const faults = sample({ process: "ww" }, 300, { history: true }).flatMap(({ history }) =>
      history.filter(({ parents }) => {
        if (parents.length < 2) return false;
        const [quark, antiquark] = parents.map((index) => history[index]);
        const siblings = quark.parents[0] === antiquark.parents[0] && history[quark.parents[0]].pdg === 21;
        return siblings || !(quark.pdg > 0 && quark.pdg <= 5 && antiquark.pdg < 0);
      }),
    );
    expect(faults).toEqual([]);
  });

  it.each([0.4, 0.8, 2])("gives clusters a typical size of Rc = %d fm", (Rc) => {
    const sizes = sample({ process: "z0", Rc }, 500).flatMap(({ clusters }) => clusters.map((c) => c.separation));
    // Within the width of P(r).
    expect(Math.abs(Math.log(median(sizes) / Rc))).toBeLessThan(0.15);
  });

  it("makes exogamous clusters only in WW events that allow them", () => {
    const count = (settings) =>
      sample(settings, 100).filter(({ clusters }) => clusters.some((c) => c.exogamous)).length;
    expect(count({ process: "ww" })).toBeGreaterThan(50);
    expect(count({ process: "ww", exogamy: false })).toBe(0);
    expect(count({ process: "z0" })).toBe(0);
  });

  it("gives clusters a mean proper lifetime of 0.3 fm", () => {
    const lines = sample({ process: "z0" }, 1000, { history: true }).flatMap(({ history }) => history);
    const clusters = lines.filter(({ kind }) => kind === "cluster");
    expectExponential(clusters.map(({ start, end, mass, momentum }) => ((end.t - start.t) * mass) / momentum.E / 0.3));
  });
});
