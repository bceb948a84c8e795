import { csvRows } from "../../src/io/csvWriter.ts";
import type { ZajcSource } from "../../src/physics/zajcExact.ts";
import { type EeSettings, generateEeEvent } from "../../src/sources/ee/index.ts";
import { type ZajcSample, zajcEvent } from "../../src/sources/zajc.ts";

export type Generator = ({ process: "zajc" } & ZajcSource & ZajcSample) | EeSettings;

/** The CSV rows of events `first` to `first + count − 1`. Only e⁺e⁻ events have the column `parent`. */
export function generateCsv(generator: Generator, first: number, count: number): string {
  const rowsOf = (event: number) =>
    generator.process === "zajc"
      ? csvRows(zajcEvent(generator, event), event)
      : csvRows(generateEeEvent(generator, event), event, { parent: true });
  return Array.from({ length: count }, (_, index) => rowsOf(first + index)).join("");
}
