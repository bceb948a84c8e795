import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const COMMAND = fileURLToPath(new URL("../../lib/hbt.js", import.meta.url));

/** Runs the built command to its end. */
export function runHbt(args: string[], options: { cwd?: string; input?: string | Buffer } = {}) {
  return spawnSync(process.execPath, [COMMAND, ...args], { ...options, encoding: "utf8", maxBuffer: 1 << 28 });
}
