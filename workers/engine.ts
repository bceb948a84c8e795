import { readZajc, startZajc, sumZajc } from "./tasks/zajc.ts";

/** A task whose code is fetched on first use, so that the first screen does not wait for it. */
function lazy<Arguments extends unknown[], Result>(
  load: () => Promise<(...args: Arguments) => Result | Promise<Result>>,
): (...args: Arguments) => Promise<Result> {
  return async (...args) => (await load())(...args);
}

/** All that a worker can do, in the page and in the command. Arguments and results are plain data. */
export const engine = {
  sumZajc: lazy(async () => sumZajc),
  readZajc: lazy(async () => readZajc),
  startZajc: lazy(async () => startZajc),
  sampleArrows: lazy(async () => (await import("./tasks/arrows.ts")).sampleArrows),
  sampleCloud: lazy(async () => (await import("./tasks/uncertainty.ts")).sampleCloud),
  sumSpectrum: lazy(async () => (await import("./tasks/uncertainty.ts")).sumSpectrum),
  fitSamples: lazy(async () => (await import("./tasks/convergence.ts")).fitSamples),
  selectExpanding: lazy(async () => (await import("./tasks/analysis.ts")).selectExpanding),
  readSelected: lazy(async () => (await import("./tasks/analysisRead.ts")).readSelected),
  sumSelected: lazy(async () => (await import("./tasks/analysis.ts")).sumSelected),
  analysisResult: lazy(async () => (await import("./tasks/analysis.ts")).analysisResult),
  generateCsv: lazy(async () => (await import("./tasks/generate.ts")).generateCsv),
  generateEeBatch: lazy(async () => (await import("./tasks/ee.ts")).generateEeBatch),
  summariseEe: lazy(async () => (await import("./tasks/ee.ts")).summariseEeObservables),
  eeHistory: lazy(async () => (await import("./tasks/ee.ts")).eeHistory),
};

export type Engine = typeof engine;
