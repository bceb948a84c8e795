import { csvRows } from "../../src/io/csvWriter.ts";
import type { ZajcSource } from "../../src/physics/zajcExact.ts";
import { type EeSettings, generateEeEvent } from "../../src/sources/ee/index.ts";
import { expandingEvent } from "../../src/sources/expanding.ts";
import { type ZajcSample, zajcEvent } from "../../src/sources/zajc.ts";

export type Generator =
  ({ process: "zajc" } & ZajcSource & ZajcSample) | { process: "expanding"; seed: number } | EeSettings;

/** The CSV rows of events `first` to `first + count − 1`. Zajc events lack the column `parent`. */
export function generateCsv(generator: Generator, first: number, count: number): string {
  function rowsOf(event: number): string {
    if (generator.process === "zajc") return csvRows(zajcEvent(generator, event), event);
    const made =
      generator.process === "expanding" ? expandingEvent(generator.seed, event) : generateEeEvent(generator, event);
    return csvRows(made, event, { parent: true });
  }
  return Array.from({ length: count }, (_, index) => rowsOf(first + index)).join("");
}
