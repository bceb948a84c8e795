import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { blobSource, readEvents } from "../../src/io/index.ts";
import { difference, read, someEvents, sourceOf, WRITERS } from "./fixtures.ts";

const EVENTS = someEvents([4, 0, 7, 1, 5]);

describe.each(WRITERS)("$format", ({ format, write, error }) => {
  const text = write(EVENTS);

  test("gives back the events, the one without particles too", async () => {
    const { lists, report } = await read(text);
    expect(difference(lists, EVENTS)).toBeLessThanOrEqual(error);
    expect(report).toMatchObject({ format, events: 5, particles: 17, placeholders: 0, warnings: [] });
  });

  test("reads a file of one event", async () => {
    const { lists, report } = await read(write([EVENTS[0]]));
    expect(difference(lists, [EVENTS[0]])).toBeLessThanOrEqual(error);
    expect(report.warnings).toEqual([]);
  });

  test.each([
    ["gzip", () => gzipSync(text)],
    ["gzip twice", () => gzipSync(gzipSync(text))],
    ["CRLF", () => text.replaceAll("\n", "\r\n")],
    ["CR", () => text.replaceAll("\n", "\r")],
    ["a byte-order mark", () => `\ufeff${text}`],
    ["UTF-16LE", () => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE without a mark", () => Buffer.from(text, "utf16le").swap16()],
    ["UTF-32", () => new Uint8Array(Uint32Array.from(`\ufeff${text}`, (letter) => letter.charCodeAt(0)).buffer)],
    ["blank lines", () => `\n \n${text.replaceAll("\n", "  \n\n")}`],
    ["no last line end", () => text.trimEnd()],
  ])("is the same with %s, in chunks of any size", async (_, variant) => {
    const clean = await read(text);
    for (const step of [1, 61, 1 << 20]) expect(await read(variant(), { step })).toEqual(clean);
  });

  test("cut at any byte of its last event, keeps only whole events and says so", async () => {
    const clean = await read(text);
    const lastRow = text.trimEnd().length - 1;
    const start = write(EVENTS.slice(0, -1)).replace(/HepMC::\S+END.*\n/, "").length;
    for (let length = start + 1; length <= lastRow; length += length > lastRow - 20 ? 1 : 7) {
      const { lists, report } = await read(text.slice(0, length));
      // Nothing marks the end of a CSV event, or of its last number.
      if (format === "CSV" && text.slice(0, length).trimEnd().split("\n").at(-1)?.split(",").length === 10) continue;
      expect(lists).toEqual(clean.lists.slice(0, lists.length));
      expect(lists.length).toBeGreaterThanOrEqual(format === "CSV" ? 3 : 4);
      // The first letters of a comment do not show that an event follows.
      if (lists.length < 5 && length > start + 10)
        expect(report.warnings.join()).toMatch(/^sample, line \d+: .*cut short/);
    }
  });

  test("keeps the whole events of a truncated gzip, and warns", async () => {
    const long = write(someEvents(new Array(40).fill(6)));
    const packed = gzipSync(long);
    const clean = await read(long);
    for (const share of [0.3, 0.6, 0.95]) {
      const { lists, report } = await read(packed.subarray(0, packed.length * share));
      expect(lists).toEqual(clean.lists.slice(0, lists.length));
      expect(lists.length).toBeGreaterThan(40 * share - 4);
      expect(report.warnings.join()).toMatch(/gzip data are truncated/);
    }
    expect((await read(packed.subarray(0, -3))).lists).toEqual(clean.lists);
  });

  test("takes the length unit that the user names", async () => {
    const declared = format.startsWith("HepMC") ? 1e12 : 1;
    const [plain, scaled] = [(await read(text)).lists[0][0], (await read(text, { lengthUnit: "cm" })).lists[0][0]];
    for (const key of ["t", "x", "y", "z"]) expect((scaled[key] / plain[key] / 1e13) * declared).toBeCloseTo(1, 10);
    expect(scaled.px).toBe(plain.px);
  });

  test("has a fingerprint that follows the content", async () => {
    const moved = EVENTS.map((particles) => particles.map((p, n) => (n === 6 ? { ...p, x: p.x + 1 } : p)));
    const prints = await Promise.all([EVENTS, moved, EVENTS.slice(0, 4)].map((events) => read(write(events))));
    expect(new Set(prints.map(({ report }) => report.fingerprint)).size).toBe(3);
  });

  test("names the line of a value that is no number", async () => {
    const rows = write([EVENTS[0]]).split("\n");
    const at = rows.findLastIndex((row) => /\b(321|106)\b/.test(row));
    rows[at] = rows[at].replace(/\b(321|106)\b/, "NaN");
    await expect(read(rows.join("\n"))).rejects.toThrow(new RegExp(`^sample, line ${at + 1}: .*"NaN"`));
  });

  // A CSV does not announce its rows, and its event numbers would repeat.
  if (format === "CSV") return;

  test("reads files joined end to end", async () => {
    const { lists } = await read(Buffer.concat([gzipSync(text), gzipSync(text)]));
    expect(difference(lists, [...EVENTS, ...EVENTS])).toBeLessThanOrEqual(error);
  });

  test("refuses an event that lacks a row in the middle of the file", async () => {
    const rows = text.split("\n");
    rows.splice(
      rows.findIndex((row) => /\b(321|106)\b/.test(row)),
      1,
    );
    await expect(read(rows.join("\n"))).rejects.toThrow(/^sample, line \d+: /);
  });
});

describe("streaming", () => {
  const text = WRITERS[0].write(someEvents(new Array(400).fill(20)));

  test("gives events before the source is used up, and stops when told", async () => {
    const controller = new AbortController();
    const progress: number[] = [];
    const options = { signal: controller.signal, onProgress: (bytes: number) => progress.push(bytes) };
    const reading = async () => {
      for await (const _ of readEvents(sourceOf(text, 10_000), options).batches) controller.abort();
    };
    await expect(reading()).rejects.toMatchObject({ name: "AbortError" });
    expect(progress).toEqual([10_000]);
  });

  test("a blob can be read twice, with progress up to its size", async () => {
    const source = blobSource(new Blob([text]), "blob");
    for (let pass = 0; pass < 2; pass++) {
      let [events, bytes] = [0, 0];
      const onProgress = (count: number) => {
        bytes = count;
      };
      for await (const batch of readEvents(source, { onProgress }).batches) events += batch.length;
      expect([events, bytes]).toEqual([400, source.size]);
    }
  });
});
