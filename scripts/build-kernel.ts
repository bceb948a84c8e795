// Compiles the SIMD kernels and embeds each in a module, so that Node, workers and the one-file page load them alike.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import asc from "assemblyscript/asc";

const KERNELS = {
  afterburner: "src/kernel/assembly/index.ts",
  pairs: "src/kernel/assembly/pairs/index.ts",
  text: "src/kernel/assembly/text/index.ts",
};
const FLAGS = "--outFile kernel.wasm -O3 --converge --noAssert --runtime stub --enable simd --use abort=".split(" ");

async function compile(entry: string): Promise<Uint8Array> {
  let binary: Uint8Array | undefined;
  // Further flags go to the compiler: --debug keeps the names of functions for a profile.
  const { error, stderr } = await asc.main([entry, ...FLAGS, ...process.argv.slice(2)], {
    // A decorator on a function is not TypeScript, and the linter could not read it: the source says "// inline".
    readFile(name, folder) {
      const path = resolve(folder, name);
      return existsSync(path) ? readFileSync(path, "utf8").replace(/^\/\/ inline$/gm, "@inline") : null;
    },
    writeFile(_name, contents) {
      if (typeof contents !== "string") binary = contents;
    },
  });
  if (error || !binary) throw new Error(`${entry} did not compile:\n${stderr}`);
  return binary;
}

mkdirSync("src/kernel/generated", { recursive: true });
for (const [name, entry] of Object.entries(KERNELS)) {
  // Base64 would be shorter, but a fifth longer once gzipped: it writes the same bytes in three ways.
  const hex = Buffer.from(await compile(entry)).toString("hex");
  writeFileSync(`src/kernel/generated/${name}.ts`, `export const KERNEL_HEX: string = "${hex}";\n`);
}
