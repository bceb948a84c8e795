import { readFileSync } from "node:fs";
import { join } from "node:path";
import { defaultKernel } from "../../src/kernel/index.ts";
import { worstDifference } from "../../test/support/pairSums.ts";
import { runHbt } from "../../test/support/runHbt.ts";

interface Case {
  file: string;
  options: Record<string, string | number | number[]>;
  C: (number | null)[];
}

const TOLERANCE = 1e-4;

/** Compares the built `hbt correlate` with every correlator in reference/expected.json and pythia/expected.json. */
export async function check(folder: string): Promise<{ name: string; ok: boolean; detail: string }[]> {
  const { name: kernel } = defaultKernel();
  const results = [{ name: "correlate runs on the SIMD kernel", ok: kernel === "simd", detail: kernel }];
  for (const set of ["reference", "pythia"]) {
    const cases: Case[] = JSON.parse(readFileSync(join(folder, set, "expected.json"), "utf8"));
    for (const { file, options, C } of cases) {
      const flags = Object.entries(options).map(([key, value]) => `--${key}=${value}`);
      const { status, stdout, stderr } = runHbt(["correlate", join(folder, set, file), ...flags, "--json"]);
      const worst = status === 0 ? worstDifference(JSON.parse(stdout).C, C) : Number.POSITIVE_INFINITY;
      const detail = status === 0 ? `largest difference ${worst.toExponential(1)}` : stderr.trim();
      results.push({ name: `correlate ${file} ${flags.join(" ")}`, ok: worst <= TOLERANCE, detail });
    }
  }
  return results;
}
