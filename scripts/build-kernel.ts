// Compiles the SIMD kernel and embeds it in a module, so that Node, workers and the one-file page load it alike.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import asc from "assemblyscript/asc";

const flags = "--outFile kernel.wasm -O3 --noAssert --runtime stub --enable simd --use abort=".split(" ");
let binary: Uint8Array | undefined;

const { error, stderr } = await asc.main(["src/kernel/assembly/index.ts", ...flags], {
  // A decorator on a function is not TypeScript, and the linter could not read it: the source says "// inline".
  readFile(name, folder) {
    const path = resolve(folder, name);
    return existsSync(path) ? readFileSync(path, "utf8").replace(/^\/\/ inline$/gm, "@inline") : null;
  },
  writeFile(_name, contents) {
    if (typeof contents !== "string") binary = contents;
  },
});
if (error || !binary) throw new Error(`The kernel did not compile:\n${stderr}`);

mkdirSync("src/kernel/generated", { recursive: true });
writeFileSync(
  "src/kernel/generated/bytes.ts",
  `export const KERNEL_BASE64: string = "${Buffer.from(binary).toString("base64")}";\n`,
);
