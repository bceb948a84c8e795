// Bundles the library, the command and its worker into lib/, and writes the library's type declarations.
import { execFileSync, execSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "rolldown";
import { jsrootReaderOnly } from "./jsroot.ts";
import { licenceText, noteBundled } from "./licences.ts";

const DEPENDENCIES = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).dependencies);
/** Most runs of the command need these. Inside it they load sooner, and come from its cache of bytecode. */
const INSIDE_COMMAND = ["commander", "comlink", "pure-rand", "cli-progress"];

/**
 * Each holds a module with all that it imports and that no earlier one holds. Left alone, an analysis would load forty
 * files, whose functions reach each other through getters.
 */
const COMMAND_CHUNKS = [
  { name: "commander", test: /node_modules[\\/]commander[\\/]/ },
  { name: "errors", test: /src[\\/]base[\\/]errors\.ts$/ },
  { name: "analysis", test: /src[\\/]analysis[\\/]wholeFile\.ts$|workers[\\/]engine\.ts$/ },
  { name: "study", test: /src[\\/]cli[\\/]study\.ts$/ },
];

const importsOf = (packages: string[]) => packages.map((name) => new RegExp(`^${name}(/|$)`));
const bundled = new Set<string>();
const shared = {
  platform: "node" as const,
  checks: { ineffectiveDynamicImport: false },
  transform: { target: "node20" },
  plugins: [jsrootReaderOnly(), noteBundled(bundled)],
};

/** Of a small `hbt correlate`. Longer jobs would gain nothing, and each function that is kept has to be loaded. */
function keepBytecode(): void {
  const sample = "lib/sample.csv";
  const node = (line: string) => execFileSync(process.execPath, line.split(" "), { stdio: "pipe" });
  node(`lib/hbt.cjs generate zajc --dim 3 --events 5 --mult 100 --threads 1 --out ${sample}`);
  node(`scripts/keep-bytecode.cjs correlate ${sample}`);
  rmSync(sample);
}

rmSync("lib", { recursive: true, force: true });
await build({
  ...shared,
  input: { index: "src/index.ts" },
  external: importsOf(DEPENDENCIES),
  output: { dir: "lib", format: "esm", chunkFileNames: "library/[name]-[hash].js" },
});
// The command is CommonJS, since starting Node's loader of ES modules costs a third of `node -e 0`.
await build({
  ...shared,
  input: { hbt: "src/cli/main.ts", worker: "workers/node.worker.ts", codeCache: "src/cli/codeCache.ts" },
  external: importsOf(DEPENDENCIES.filter((name) => !INSIDE_COMMAND.includes(name))),
  output: {
    dir: "lib",
    format: "cjs",
    strict: true,
    comments: false,
    // V8 then holds the source in one byte a letter, not two.
    charset: "ascii",
    intro: ({ name, isEntry }) => (isEntry && name !== "codeCache" ? 'require("./codeCache.cjs");' : ""),
    entryFileNames: "[name].cjs",
    chunkFileNames: "[name]-[hash].cjs",
    codeSplitting: { groups: COMMAND_CHUNKS },
  },
});
// Scripts written for the first release know the command by this name.
writeFileSync("lib/hbt.js", '#!/usr/bin/env node\nimport "./hbt.cjs";\n');
for (const command of ["lib/hbt.cjs", "lib/hbt.js"]) chmodSync(command, 0o755);
keepBytecode();
writeFileSync("lib/licences.txt", licenceText(bundled));
execSync("tsc -p tsconfig.lib.json", { stdio: "inherit" });
