// Bundles the library, the command and its worker into lib/, and writes the library's type declarations.
import { execSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("lib", { recursive: true, force: true });
await build({
  entryPoints: { index: "src/index.ts", hbt: "src/cli/main.ts", worker: "workers/node.worker.ts" },
  outdir: "lib",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  logLevel: "warning",
});
chmodSync("lib/hbt.js", 0o755);
execSync("tsc -p tsconfig.lib.json", { stdio: "inherit" });
