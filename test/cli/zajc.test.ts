import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { afterAll, expect, it } from "vitest";
import { writeWhole } from "../../src/cli/writeFile.ts";
import { simulateZajc } from "../../src/index.ts";
import { worstDifference } from "../support/pairSums.ts";
import { runHbt } from "../support/runHbt.ts";

const folder = mkdtempSync(join(tmpdir(), "hbt-zajc-"));
afterAll(() => rmSync(folder, { recursive: true }));

const hbt = (line) => runHbt(line.split(" "), { cwd: folder });
const json = (line) => JSON.parse(hbt(`${line} --json`).stdout);

it("prints what the library returns, under the promised keys", async () => {
  const report = json("zajc --s 0.95 --seed 7 --qmax 300 --points 7");
  expect(report).toEqual(await simulateZajc({ s: 0.95, seed: 7, qmax: 300, points: 7 }));
  expect(Object.keys(report)).toEqual(["parameters", "sCrit", "classical", "quantum"]);
  expect(Object.keys(report.classical)).toEqual(expect.arrayContaining("q C err exactC R2 R2err exactR2".split(" ")));
  expect(report.quantum.q).toEqual([0, 50, 100, 150, 200, 250, 300]);
  expect(json("zajc --P0 80 --events 2").sCrit).toBeNull();
});

it("prints a table with the verdict, and warnings apart from it", () => {
  const { stdout, stderr, status } = hbt("zajc --s 0.95 --dim 3 --eps 2");
  expect(stdout).toMatch(/forbids this source.*classical: no fit.*quantum: R² = 0\.7\d+ ± /s);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^hbt: warning: classical: Too few pairs/)]);
});

it("gives the same on any number of threads", () => {
  const [one, three] = [1, 3].map((threads) => json(`zajc --events 1500 --threads ${threads}`));
  expect(three).toEqual(one);
  const [serial, parallel] = [1, 3].map((threads) => hbt(`generate ww --events 1700 --threads ${threads}`).stdout);
  expect(serial).toMatch(/^event,pdg,t,x,y,z,E,px,py,pz,parent\n0,/);
  expect(parallel === serial).toBe(true);
});

it("generates the very sample that hbt zajc analyses, and extends it", () => {
  const source = "--s 0.9 --dim 3 --mult 300 --seed 4";
  expect(hbt(`generate zajc ${source} --events 6 --out six.csv.gz`).status).toBe(0);
  const direct = json(`zajc ${source} --events 6 --qmax 400`).quantum;
  const fromFile = json("correlate six.csv.gz --method quantum --sigma 1");
  expect(worstDifference(fromFile.C, direct.C)).toBeLessThan(1e-9);
  expect(worstDifference(fromFile.err, direct.err)).toBeLessThan(1e-9);
  const six = gunzipSync(readFileSync(join(folder, "six.csv.gz"))).toString();
  expect(hbt(`generate zajc ${source} --events 7`).stdout.startsWith(six)).toBe(true);
});

it.each([
  ["zajc --s 1.5", '--s must be a number from 0 to 1, not "1.5"'],
  ["zajc --events 1e12", "--events must be a whole number"],
  ["zajc --points 1", "--points must be"],
  ["zajc --bin round", "gaussian, box"],
  ["zajc --sigm 1", "unknown option '--sigm'"],
  ["zajc --R0", "--R0"],
  ["zajc extra", "too many arguments"],
  ["zjac", "unknown command 'zjac'"],
  ["generate pp", "unknown command 'pp'"],
  ["generate z0 --Rc 9", "--Rc must be"],
  ["generate zajc --out missing/events.csv", "cannot write missing/events.csv: its folder does not exist"],
  ["generate zajc --out .", "it is a folder"],
  ["serve --port 70000", "--port must be"],
])("refuses hbt %s with status 2", (line, cause) => {
  const { status, stdout, stderr } = hbt(line);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
});

it("keeps the earlier file when writing fails", async () => {
  const path = join(folder, "kept.csv");
  writeFileSync(path, "earlier");
  function* failing() {
    yield "half";
    throw new Error("stopped");
  }
  await expect(writeWhole(path, failing())).rejects.toThrow("stopped");
  expect(readFileSync(path, "utf8")).toBe("earlier");
  expect(readdirSync(folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});
