import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../analysis/scratch.ts";
import { distance, gaussianEvents, mapParticles, PION_MASS } from "../analysis/support.ts";
import { explicitCorrelator, worstDifference } from "../support/pairSums.ts";

const { path, write, writeEvents, hbt, json } = scratchFolder();
const events = gaussianEvents({ events: 12, mult: 40, pdgs: [211, -211] });
const pions = (sample) => sample.map(({ particles }) => particles.filter(({ pdg }) => pdg === 211));
writeEvents("events.csv", events);

describe("hbt correlate", () => {
  test("has the documented defaults and keys", () => {
    const result = json("correlate events.csv");
    const afterburner = { method: "quantum", sigma: 0.8 };
    const probe = { afterburner, mass: PION_MASS, K: [0, 0, 0], direction: [1, 0, 0], qmax: 400, points: 33 };
    expect(worstDifference(result.C, explicitCorrelator(pions(events), probe))).toBeLessThan(1e-8);
    expect(result).toMatchObject({ events: 12, particles: 240, fit: { R2: expect.any(Number), window: [25, 400] } });
    expect([result.q[32], result.err.length]).toEqual([400, 33]);
  });

  test.each([
    ["--method quantum --sigma 0.1", { method: "quantum", sigma: 0.1 }, 1],
    ["--method quantum --sigma 5", { method: "quantum", sigma: 5 }, 0.1],
    ["--method classical --eps 1", { method: "classical", eps: 1 }, 0.004],
    ["--method classical --eps 200 --bin box", { method: "classical", eps: 200, bin: "box" }, 0.5],
  ])("matches pair sums at %s, with emission out to 10⁸ fm", (flags, afterburner, squeeze) => {
    const K = [-250, 310, -90];
    const far = mapParticles(events, ({ t, x, y, px, py, pz }) => ({
      ...(y > 1 && { t: 1e8 * Math.abs(t / 8), x: 1e7 * x }),
      ...Object.fromEntries(
        Object.entries({ px, py, pz }).map(([key, p], axis) => [key, K[axis] / 1000 + squeeze * p]),
      ),
    }));
    writeEvents("far.csv", far);
    const qmax = 400 * squeeze;
    const { C } = json(`correlate far.csv ${flags} --K=-250,310,-90 --axis x --qmax ${qmax} --points 9`);
    const probe = { afterburner, mass: PION_MASS, K, direction: [1, 0, 0], qmax, points: 9 };
    expect(worstDifference(C, explicitCorrelator(pions(far), probe))).toBeLessThan(1e-4);
  });

  test("reads gzip, standard input and several files alike", () => {
    const whole = json("correlate events.csv");
    write("events.gz", gzipSync(readFileSync(path("events.csv"))));
    writeEvents("first.csv", events.slice(0, 5));
    writeEvents("second.csv", events.slice(5));
    expect(json("correlate -", { input: readFileSync(path("events.gz")) })).toEqual(whole);
    expect(distance(json("correlate second.csv first.csv"), whole)).toBeLessThan(1e-9);
  });

  test("gives the same on one thread and on two", () => {
    writeEvents("large.csv", gaussianEvents({ events: 150, mult: 200 }));
    const [one, two] = [1, 2].map((threads) => json(`correlate large.csv --KT 400 --azimuth --threads ${threads}`));
    expect(distance(two, one)).toBeLessThan(1e-9);
  });

  test("rescales lengths with --length-unit", () => {
    const inMillimetres = ({ t, x, y, z }) => ({ t: t * 1e-12, x: x * 1e-12, y: y * 1e-12, z: z * 1e-12 });
    writeEvents("mm.csv", mapParticles(events, inMillimetres));
    expect(distance(json("correlate mm.csv --length-unit mm").C, json("correlate events.csv").C)).toBeLessThan(1e-9);
  });

  test("takes a file straight after a switch", () => {
    expect(json("correlate --both-charges events.csv").particles).toBe(480);
    expect(json("correlate --both-charges 0 events.csv").particles).toBe(240);
  });

  test("adds the optional parts to JSON and table", () => {
    const command =
      "correlate events.csv --points 5 --tmax 0 --uncut --map out-long --picture 5 --spectrum 900 --multiplicity";
    const result = json(command);
    expect(result.particles).toBe(
      pions(events)
        .flat()
        .filter(({ t }) => t <= 0).length,
    );
    expect(result.uncut).toMatchObject({ particles: 240, multiplicity: { particles: { mean: 20 } } });
    expect([result.map.C[4][4], result.picture.planes.length, result.spectrum.pz.p[0]]).toEqual([2, 3, -900]);
    const { stdout } = hbt(command);
    for (const text of ["q/MeV", "q_long/MeV", "share at K", "dN/dpT", "number of pairs", "Without cuts"]) {
      expect(stdout).toContain(text);
    }
    expect(stdout).not.toMatch(/NaN|undefined|null/);
  });

  test("gives gaps and a warning where there are no pairs", () => {
    const { status, stdout, stderr } = hbt("correlate events.csv --pdg 321 --points 3 --json");
    expect([status, JSON.parse(stdout).C]).toEqual([0, [null, null, null]]);
    expect(stderr).toContain("too few pairs");
  });

  test("warns of a file that is given twice", () => {
    expect(hbt("correlate events.csv events.csv").stderr).toContain("count twice");
  });

  writeEvents(
    "flat.csv",
    mapParticles(events, () => ({ t: 0, x: 0, y: 0, z: 0 })),
  );
  write("broken.csv", "event,pdg,t,x,y,z,E,px,py,pz\n0,211,0,one,0,0,1,0,0,0\n1,211,0,1,0,0,1,0,0,0\n");

  test.each([
    ["correlate", /at least one event file/],
    ["correlate missing.csv", /missing.csv: no such file/],
    ["correlate broken.csv", /broken.csv, line 2/],
    ["correlate flat.csv", /no emission point/],
    ["correlate events.csv --method exact", /--method must be/],
    ["correlate events.csv --pdg 99", /--pdg must be/],
    ["correlate events.csv --K 1,2", /--K must be/],
    ["correlate events.csv --K 1,2,3 --KT 5", /not both/],
    ["correlate events.csv --without heavy", /--without must be/],
    ["correlate events.csv --fit-min 90 --fit-max 80", /window is empty/],
    ["correlate events.csv --map x-y --points 500", /at most 20000/],
  ])("refuses %s", (command, cause) => {
    const { status, stdout, stderr } = hbt(command);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(cause);
    expect(stderr.trim().split("\n")).toHaveLength(1);
  });
});
