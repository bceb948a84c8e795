import { csvRows } from "../../src/io/csvWriter.ts";
import type { ZajcSource } from "../../src/physics/zajcExact.ts";
import { type ZajcSample, zajcEvent } from "../../src/sources/zajc.ts";

export type Generator = { process: "zajc" } & ZajcSource & ZajcSample;

/** The CSV rows of events `first` to `first + count − 1`. */
export function generateCsv(generator: Generator, first: number, count: number): string {
  return Array.from({ length: count }, (_, index) => csvRows(zajcEvent(generator, first + index), first + index)).join(
    "",
  );
}
