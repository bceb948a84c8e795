import { execFile, spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { brotliDecompressSync, gunzipSync, gzipSync } from "node:zlib";
import { openInputs } from "../src/cli/inputs.ts";
import { readEvents } from "../src/io/index.ts";
import { csv, freeOscar, someEvents, WRITERS } from "../test/io/fixtures.ts";
import { BASELINE } from "./baseline.ts";
import { plainReader } from "./plainReader.ts";
import { atLeast, median, type Row } from "./timing.ts";

const COMMAND = fileURLToPath(new URL("../lib/hbt.cjs", import.meta.url));
const LIBRARY = new URL("../lib/index.js", import.meta.url).href;
const MULTIPLICITY = 200;
const RUNS = 3;
/** Left alone, Node lets garbage pile up the longer it runs, which would hide what a reader needs. */
const SMALL_HEAP = ["--max-old-space-size=32", "--max-semi-space-size=4"];

export async function run(): Promise<Row[]> {
  return [...(await speed()), await memory(), ...(await threads()), ...(await rootScaling())];
}

export function speed(): Promise<Row[]> {
  return inScratch(async (folder) => [
    await againstPlainReader(folder),
    ...(await againstSplitting(folder)),
    await scaling(folder),
  ]);
}

/** The built library and the earlier reader take turns on the same bytes. */
export async function againstPlainReader(folder: string): Promise<Row> {
  const name = `Reading CSV, against the reader of ${BASELINE}`;
  const earlier = await plainReader(folder);
  if (!earlier) return { name, value: "not measured, for lack of the git history", target: "none", ok: false };
  const readers: (typeof readEvents)[] = [earlier, (await import(LIBRARY)).readEvents];
  const path = join(folder, "events.csv");
  const { bytes } = writeLargeCsv(path, 30e6);
  const best = readers.map(() => Number.POSITIVE_INFINITY);
  for (let turn = 0; turn < RUNS; turn++) {
    for (const [at, read] of readers.entries()) best[at] = Math.min(best[at], await cpuTime(() => readAll(path, read)));
  }
  const [before, now] = best.map((time) => bytes / time / 1000);
  return atLeast(name, now / before, 2, `${Math.round(now)} MB/s against ${Math.round(before)}`);
}

async function againstSplitting(folder: string): Promise<Row[]> {
  const events = someEvents(new Array(250).fill(MULTIPLICITY));
  const path = join(folder, "events");
  const rows: Row[] = [];
  for (const { format, write } of [...WRITERS, { format: "CSV, gzipped", write: csv }]) {
    const zipped = format.endsWith("gzipped");
    const text = write(events);
    writeFileSync(path, zipped ? gzipSync(text) : text);
    const load = () => (zipped ? gunzipSync(readFileSync(path)) : readFileSync(path)).toString();
    const plain = await cpuTime(() => splitAndConvert(load(), write === csv ? "," : " "));
    const reader = await cpuTime(() => readAll(path));
    rows.push({
      name: `Reading ${format}${write === freeOscar ? " with a free header" : ""}, against split and Number`,
      value: `${(reader / plain).toFixed(2)}× (${Math.round(text.length / reader / 1000)} MB/s)`,
      target: "≤ 2×",
      ok: reader <= 2 * plain,
    });
  }
  return rows;
}

async function scaling(folder: string): Promise<Row> {
  const path = join(folder, "events.csv");
  const times: number[] = [];
  // The small file is read ten times over, since the best of some short runs would be a luckier one than of long runs.
  for (const [bytes, repeats] of [
    [15e6, 10],
    [150e6, 1],
  ]) {
    const written = writeLargeCsv(path, bytes);
    const time = await cpuTime(async () => {
      for (let repeat = 0; repeat < repeats; repeat++) await readAll(path);
    });
    times.push((time / repeats) * (bytes / written.bytes));
  }
  const ratio = times[1] / times[0];
  return {
    name: "Reading 150 MB, against 15 MB",
    value: `${ratio.toFixed(1)}×`,
    target: "7× to 13×",
    ok: Math.abs(ratio - 10) <= 3,
  };
}

/** The peak resident memory of the built command, all of its threads included. */
export function memory(): Promise<Row> {
  const row = { name: "Peak memory of hbt correlate on 1 GB", target: "< 300 MB" };
  return inScratch(async (folder) => {
    const path = join(folder, "events.csv");
    const { events } = writeLargeCsv(path, 1e9);
    const { seconds, megabytes, result } = correlate(folder, [path]);
    const complete = result.events === events;
    const value = `${Math.round(megabytes)} MB (${seconds.toFixed(0)} s${complete ? "" : ", with events missing"})`;
    return { ...row, value, ok: complete && megabytes < 300 };
  });
}

/** Sums that stay in the cache and need little warming up. Two shares of them show what the second core is worth. */
const PLAIN_SUMS = `const values = new Float64Array(4096).fill(1.5);
  function sum() {
    let a = 0, b = 0, c = 0, d = 0;
    for (let at = 0; at < 4096; at += 4) a += values[at], b += values[at + 1], c += values[at + 2], d += values[at + 3];
    return a + b + c + d;
  }
  for (let turn = 0; turn < 5e5; turn++) values[0] = sum() % 2;`;

async function secondsOfPlainSums(atOnce: number): Promise<number> {
  const startedAt = performance.now();
  await Promise.all(Array.from({ length: atOnce }, () => promisify(execFile)(process.execPath, ["-e", PLAIN_SUMS])));
  return (performance.now() - startedAt) / 1000 / atOnce;
}

/** The runs take turns, and the middle turn counts. */
export function threads(): Promise<Row[]> {
  return inScratch(async (folder) => {
    const paths = [1, 2, 3, 4].map((number) => join(folder, `events-${number}.csv`));
    for (const [index, path] of paths.entries()) writeLargeCsv(path, 150e6 + 1e5 * index);
    const turns = [];
    for (let turn = 0; turn < RUNS; turn++) {
      const [one, two] = ["1", "2"].map((count) => correlate(folder, [...paths, "--threads", count]));
      const agree = one.result.C.every((value, at) => Math.abs(value - two.result.C[at]) <= 1e-9 * Math.abs(value));
      const ofSums = (await secondsOfPlainSums(2)) / (await secondsOfPlainSums(1));
      turns.push({ agree, seconds: two.seconds, ratio: two.seconds / one.seconds, ofSums });
    }
    const [seconds, ratio, ofSums] = (["seconds", "ratio", "ofSums"] as const).map((key) =>
      median(turns.map((turn) => turn[key])),
    );
    const agree = turns.every((turn) => turn.agree);
    return [
      {
        name: "Four files of 150 MB on two threads, against one",
        value: `${ratio.toFixed(2)}× (${seconds.toFixed(1)} s${agree ? "" : ", with another result"})`,
        target: "≤ 0.6×",
        ok: agree && ratio <= 0.6,
      },
      { name: "Plain sums on two cores, against one", value: `${ofSums.toFixed(2)}×`, target: "none", ok: true },
    ];
  });
}

export function rootScaling(): Promise<Row[]> {
  return inScratch(async (folder) => {
    const [small, large] = ["events-1000.root", "events-10000.root"].map((name) => {
      const path = join(folder, name);
      writeFileSync(path, brotliDecompressSync(readFileSync(new URL(`fixtures/${name}.br`, import.meta.url))));
      const words = [path, "--threads", "1"];
      return { seconds: correlate(folder, words).seconds, megabytes: correlate(folder, words, SMALL_HEAP).megabytes };
    });
    const [time, peak] = [large.seconds / small.seconds, large.megabytes / small.megabytes];
    const name = "A ROOT file of 4 million particles, against 400,000";
    return [
      {
        name: `${name}: time`,
        value: `${time.toFixed(1)}× (${large.seconds.toFixed(1)} s)`,
        target: "≤ 12×",
        ok: time <= 12,
      },
      {
        name: `${name}: peak memory with a heap of 32 MB`,
        value: `${peak.toFixed(2)}× (${Math.round(large.megabytes)} MB)`,
        target: "≤ 1.25×",
        ok: peak <= 1.25,
      },
    ];
  });
}

/** Runs the built `hbt correlate`, and takes its time by the clock and its peak of resident memory. */
function correlate(folder: string, words: string[], nodeFlags: string[] = []) {
  const [probe, peakFile] = ["probe.mjs", "peak"].map((name) => join(folder, name));
  writeFileSync(
    probe,
    `import { writeFileSync } from "node:fs";
     process.on("exit", () => writeFileSync(${JSON.stringify(peakFile)}, String(process.resourceUsage().maxRSS)));`,
  );
  const line = ["--import", pathToFileURL(probe).href, COMMAND, "correlate", ...words, "--method", "quantum", "--json"];
  const startedAt = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeFlags, ...line], { encoding: "utf8" });
  const seconds = (performance.now() - startedAt) / 1000;
  if (status !== 0) throw new Error(`hbt correlate failed: ${stderr.trim()}`);
  const result: { events: number; C: number[] } = JSON.parse(stdout);
  return { seconds, megabytes: (Number(readFileSync(peakFile, "utf8")) * 1024) / 1e6, result };
}

/** Repeats a stock of events under new numbers, until the file has this size. */
function writeLargeCsv(path: string, size: number): { bytes: number; events: number } {
  const stock = someEvents(new Array(50).fill(MULTIPLICITY)).map((event) => csv([event]).trimEnd().split("\n0"));
  const file = openSync(path, "w");
  let bytes = writeSync(file, stock[0][0]);
  let events = 0;
  for (; bytes < size; events++) bytes += writeSync(file, stock[events % stock.length].with(0, "").join(`\n${events}`));
  closeSync(file);
  return { bytes, events };
}

function splitAndConvert(text: string, separator: string): number {
  let sum = 0;
  const splitter = separator === " " ? / +/ : separator;
  for (const line of text.split("\n")) for (const field of line.split(splitter)) sum += Number(field) || 0;
  return sum;
}

async function readAll(path: string, read = readEvents): Promise<void> {
  for await (const _ of read(openInputs([path])[0]).batches);
}

/** The least CPU time of several runs [ms], which other work on the machine disturbs less than the clock's. */
async function cpuTime(work: () => unknown): Promise<number> {
  let best = Number.POSITIVE_INFINITY;
  for (let repeat = 0; repeat < RUNS; repeat++) {
    const before = process.cpuUsage();
    await work();
    const { user, system } = process.cpuUsage(before);
    best = Math.min(best, (user + system) / 1000);
  }
  return best;
}

async function inScratch<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), "hbt-reading-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
