import fc from "fast-check";
import { expect, test } from "vitest";
import { isLocal, qrPath } from "../../src/ui/classroom/sharing.ts";
import { SWEEP_MS, sweptS } from "../../src/ui/classroom/sweep.ts";

test("a sweep never goes back, and ends on 1", () => {
  const [start, time] = [fc.double({ min: 0, max: 0.999, noNaN: true }), fc.nat(SWEEP_MS)];
  fc.assert(
    fc.property(start, time, time, fc.boolean(), (s, first, more, isReduced) => {
      expect(sweptS(s, first, isReduced)).toBeGreaterThanOrEqual(s);
      expect(sweptS(s, first + more, isReduced)).toBeGreaterThanOrEqual(sweptS(s, first, isReduced));
      expect(sweptS(s, SWEEP_MS, isReduced)).toBe(1);
    }),
  );
});

test("from the end a sweep starts again, and with reduced motion it takes ten steps", () => {
  const frames = Array.from({ length: 601 }, (_, frame) => sweptS(1, (frame * SWEEP_MS) / 600, true));
  expect([...new Set(frames)]).toEqual([0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]);
});

test("a QR code has its three finder patterns inside a blank border, and too long a link has none", () => {
  const { size, path } = qrPath("https://example.org/?s=0.95");
  const finder = ["1111111", "1000001", "1011101", "1011101", "1011101", "1000001", "1111111"];
  const patternAt = (left, top) =>
    finder.map((row, y) => [...row].map((_, x) => Number(path.includes(`M${left + x},${top + y}h`))).join(""));
  expect([patternAt(4, 4), patternAt(size - 11, 4), patternAt(4, size - 11)]).toEqual([finder, finder, finder]);
  expect(path).not.toMatch(/M[0-3],|,[0-3]h/);
  expect(qrPath("x".repeat(3000))).toBeNull();
});

test("addresses that a phone cannot follow are told apart", () => {
  const local = ["file:///a.html", "http://localhost:4173/", "http://127.0.0.1/", "http://[::1]/"];
  expect(local.filter(isLocal)).toEqual(local);
  expect(["https://example.org/localhost", "http://127.example.org/"].filter(isLocal)).toEqual([]);
});
