import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { particleData } from "../../src/physics/particles.ts";
import { thrustOf } from "../../src/physics/thrust.ts";
import { generateEeEvent, nameOfLine, positionAt } from "../../src/sources/ee/index.ts";
import { sum } from "./statistics.ts";

const COMPONENTS = ["E", "px", "py", "pz"];
const word = fc.integer({ min: 0, max: 2 ** 32 - 1 });
const anySettings = fc.record({
  process: fc.constantFrom("z0", "ww"),
  seed: word,
  Rc: fc.double({ min: 0.4, max: 2, noNaN: true }),
  exogamy: fc.boolean(),
});

/** Checks many events with their histories. `check` returns the faults that it finds. */
function everyEvent(numRuns, check) {
  fc.assert(
    fc.property(anySettings, word, (settings, number) => {
      expect(check(generateEeEvent(settings, number, { history: true }), settings)).toEqual([]);
    }),
    { numRuns },
  );
}

const massSquared = ({ E, px, py, pz }) => E * E - px * px - py * py - pz * pz;
const gap = (a, b) => Math.hypot(a.t - b.t, a.x - b.x, a.y - b.y, a.z - b.z);
const samePoint = (a, b) => gap(a, b) <= 1e-12 * (1 + a.t);
const inFuture = (from, to) => Math.hypot(to.x - from.x, to.y - from.y, to.z - from.z) <= to.t - from.t + 1e-12 * to.t;
const ORIGIN = { t: 0, x: 0, y: 0, z: 0 };

describe("every event", () => {
  it("conserves four-momentum, charge, baryon number and each lepton number", () => {
    everyEvent(3000, ({ particles }, { process }) => {
      const total = (quantity) => sum(particles.map(quantity));
      const leptons = (code) => total(({ pdg }) => ([code, code + 1].includes(Math.abs(pdg)) ? Math.sign(pdg) : 0));
      return [
        total(({ E }) => E) - (process === "z0" ? 91.5 : 183),
        ...["px", "py", "pz"].map((key) => total((particle) => particle[key])),
        total(({ pdg }) => particleData(pdg).charge),
        total(({ pdg }) => particleData(pdg).baryonNumber),
        ...[11, 13, 15].map(leptons),
      ].filter((excess) => !(Math.abs(excess) < 1e-9));
    });
  });

  it("ends in stable particles on their mass shell", () => {
    const stable = [11, 12, 13, 14, 16, 22, 130, 211, 321, 2112, 2212];
    everyEvent(500, ({ particles }) =>
      particles.filter(
        (p) => !stable.includes(Math.abs(p.pdg)) || !(Math.abs(massSquared(p) - particleData(p.pdg).mass ** 2) < 1e-7),
      ),
    );
  });

  it("conserves four-momentum at each vertex", () => {
    everyEvent(300, ({ history }) =>
      history.filter((line, index) => {
        if (!(Math.abs(massSquared(line.momentum) - line.mass ** 2) < 1e-7)) return true;
        const offspring = history.filter(({ parents }) => parents.includes(index));
        if (line.kind === "final") return offspring.length > 0;
        const incoming = offspring[0].parents.map((parent) => history[parent]);
        const total = (lines, key) => sum(lines.map(({ momentum }) => momentum[key]));
        return COMPONENTS.some((key) => !(Math.abs(total(incoming, key) - total(offspring, key)) < 1e-9));
      }),
    );
  });

  it("is causal at each step", () => {
    everyEvent(1000, ({ history }) =>
      history.filter((line, index) => {
        const { start, end, parents } = line;
        if (!inFuture(ORIGIN, start) || parents.some((parent) => parent >= index)) return true;
        if (end && !(inFuture(start, end) && samePoint(end, positionAt(line, end.t)))) return true;
        if (parents.length < 2) return !samePoint(start, parents.length ? history[parents[0]].end : ORIGIN);
        // Coalescence alone is not local: the cluster starts between its two partons, at the time when they end.
        const [a, b] = parents.map((parent) => history[parent].end);
        return !(Math.abs(a.t - b.t) + gap(a, start) + gap(start, b) - gap(a, b) < 1e-11 * start.t);
      }),
    );
  });

  it("has z for its thrust axis", () => {
    everyEvent(200, ({ particles, thrust }) => {
      const visible = particles.filter(({ pdg }) => ![12, 14, 16].includes(Math.abs(pdg)));
      const alongZ = sum(visible.map(({ pz }) => Math.abs(pz))) / sum(visible.map((p) => Math.hypot(p.px, p.py, p.pz)));
      return [alongZ, thrustOf(visible).thrust].filter((value) => !(Math.abs(value - thrust) < 1e-11));
    });
  });

  it("gives each particle the point, parent and origin of its line in the history", () => {
    everyEvent(200, ({ particles, history }) => {
      const expected = history
        .filter(({ kind }) => kind === "final")
        .map((line) => {
          const chain = [];
          for (let up = history[line.parents[0]]; up.kind === "resonance"; up = history[up.parents[0]])
            chain.push(up.pdg);
          const longest = Math.max(0, ...chain.map((pdg) => particleData(pdg).lifetime));
          const origin = longest > 1e8 ? "weak" : longest > 10 ? "long" : longest > 0 ? "short" : "prompt";
          return { pdg: line.pdg, ...line.start, ...line.momentum, parent: chain[0] ?? 0, origin };
        });
      expect(particles).toEqual(expected);
      return history.filter((line) => !/\p{L}/u.test(nameOfLine(line)));
    });
  });

  it("is the same with and without its history", () => {
    fc.assert(
      fc.property(anySettings, word, (settings, number) => {
        const { history, ...event } = generateEeEvent(settings, number, { history: true });
        expect(history.length).toBeGreaterThan(event.particles.length);
        expect(generateEeEvent(settings, number)).toStrictEqual(event);
      }),
      { numRuns: 30 },
    );
  });
});

describe("settings", () => {
  it("default to Rc = 0.8 fm with exogamy", () => {
    const spelledOut = generateEeEvent({ process: "ww", seed: 3, Rc: 0.8, exogamy: true }, 4);
    expect(generateEeEvent({ process: "ww", seed: 3 }, 4)).toEqual(spelledOut);
  });

  it.each([
    [{ process: "pp" }, 0, /process must be z0 or ww, not pp/],
    [{ Rc: 0.39 }, 0, /Rc must be from 0.4 to 2 fm/],
    [{ Rc: Number.NaN }, 0, /Rc must be/],
    [{ seed: 2 ** 32 }, 0, /seed must be/],
    [{}, -1, /event number must be/],
    [{}, 0.5, /event number must be/],
  ])("refuse %j with event %d", (change, number, message) => {
    const generate = () => generateEeEvent({ process: "z0", seed: 1, ...change }, number);
    expect(generate).toThrow(expect.objectContaining({ name: "InputError", message: expect.stringMatching(message) }));
  });
});

// Links and files name their events by seed, so these may never change.
describe("what a seed gives", () => {
  it.each([
    [{ process: "z0", seed: 1 }, 0, [28, 6], [0.8015142, 3.3996806, -0.3795339, -2.142171]],
    [{ process: "z0", seed: 4294967295, Rc: 2 }, 123456, [73, 9], [0.8697234, 5.0008997, 0.7181134, -7.995824]],
    [{ process: "ww", seed: 1 }, 0, [79, 11], [0.6569379, 1.0981908, -0.5871943, -0.22774]],
    [{ process: "ww", seed: 7, Rc: 0.4, exogamy: false }, 9, [50, 10], [0.7882173, 1.3783629, 0.2250535, 0.0090128]],
  ])("stays the same for %j, event %d", (settings, number, counts, values) => {
    const { particles, clusters, thrust } = generateEeEvent(settings, number);
    const pion = particles.find(({ pdg, origin }) => pdg === 211 && origin !== "weak");
    expect([particles.length, clusters.length]).toEqual(counts);
    expect([thrust, pion.t, pion.x, pion.pz]).toEqual(values.map((value) => expect.closeTo(value, 6)));
  });
});
