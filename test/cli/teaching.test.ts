import { expect, it } from "vitest";
import { generateEeEvent, HBARC } from "../../src/index.ts";
import { particleData } from "../../src/physics/particles.ts";
import { runHbt } from "../support/runHbt.ts";

const hbt = (line) => runHbt(line.split(" "));
const json = (line) => JSON.parse(hbt(`${line} --json`).stdout);

it("hbt uncertainty gives the closed forms, and a spectrum within its errors of the exact one", () => {
  const { classical, quantum, boundary } = json("uncertainty --s 0.96 --R0 1.5 --P0 100 --events 200");
  const nu = (2 * 1.5 * 100 * 0.28) / 197.3269804;
  expect(classical.nu).toBeCloseTo(nu, 10);
  expect(classical.eigenvalues[1]).toBeCloseTo((2 * (nu - 1)) / (nu + 1) ** 2, 10);
  expect(quantum.nu).toBeGreaterThan(1);
  expect([boundary.ideal[0], boundary.ideal.at(-1)]).toEqual([197.3269804 / 2, null]);
  for (const { density, err, exact } of [classical.spectrum, quantum.spectrum])
    for (const [index, value] of exact.entries())
      expect(Math.abs(density[index] - value)).toBeLessThan(4.5 * err[index]);
});

it("hbt uncertainty says that the purity diverges at s = 1", () => {
  expect(hbt("uncertainty --s 1").stdout).toMatch(/classical: ν = 0.0000 cells, purity diverges/);
});

it("hbt yields counts the events of that seed", () => {
  const settings = { process: "ww", seed: 4, Rc: 1.1, exogamy: false };
  const particles = Array.from({ length: 300 }, (_, event) => generateEeEvent(settings, event).particles).flat();
  const charged = particles.filter(({ pdg }) => particleData(pdg).charge !== 0);
  const line = "yields ww --events 300 --seed 4 --Rc 1.1 --exogamy 0";
  expect(json(line)).toMatchObject({ chargedMean: { value: charged.length / 300 }, exogamousShare: { value: 0 } });
  expect(hbt(line).stdout).toMatch(/Charged multiplicity +\d+\.\d+ ± /);
});

it("hbt yields names a process that it does not know", () => {
  expect(hbt("yields zz")).toMatchObject({ status: 2, stderr: expect.stringMatching(/'zz'.*z0, ww/) });
});

it("hbt arrows lays the generated particles head to tail", () => {
  const flags = "--s 0.4 --R0 2 --events 1 --mult 40 --seed 9";
  const particles = hbt(`generate zajc ${flags}`)
    .stdout.trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(","));
  const arrows = particles
    .map((row) => ({ weight: Math.exp(-(((1000 * row[7]) / HBARC) ** 2)), phase: (150 * row[3]) / HBARC }))
    .filter(({ weight }) => weight >= 0.05)
    .slice(0, 5);
  const { re, im } = json(`arrows ${flags} --q 150 --arrow-count 5`).quantum;
  expect(re).toHaveLength(6);
  expect(re[5]).toBeCloseTo(
    arrows.reduce((sum, { weight, phase }) => sum + weight * Math.cos(phase), 0),
    5,
  );
  expect(im[5]).toBeCloseTo(
    arrows.reduce((sum, { weight, phase }) => sum + weight * Math.sin(phase), 0),
    5,
  );
  expect(hbt(`arrows ${flags} --q 0`).stdout).toMatch(/quantum: C = 2.0000 from alignment 1.0000/);
});

it("hbt history ends in the event's particles, which carry the collision's energy", () => {
  const line = "history ww --event 5 --seed 4";
  const finals = json(line).lines.filter(({ kind }) => kind === "final");
  const { particles } = generateEeEvent({ process: "ww", seed: 4 }, 5);
  expect(finals.map(({ pdg }) => pdg)).toEqual(particles.map(({ pdg }) => pdg));
  expect(finals.reduce((sum, { momentum }) => sum + momentum.E, 0)).toBeCloseTo(183, 6);
  expect(hbt(line).stdout).toMatch(/^ +0 +- +boson +W/m);
});
