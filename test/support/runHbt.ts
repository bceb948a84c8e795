import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const COMMAND = fileURLToPath(new URL("../../lib/hbt.cjs", import.meta.url));

/** Node would read these certificates at each start, which triples its time. The command connects to nothing. */
const { NODE_EXTRA_CA_CERTS: _, ...ENV } = process.env;

/** Runs the built command to its end. */
export function runHbt(args: string[], options: { cwd?: string; input?: string | Buffer } = {}) {
  return spawnSync(process.execPath, [COMMAND, ...args], {
    env: ENV,
    ...options,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
}

/** Runs a line in a shell that knows the built command as `hbt`. */
export function runShellLine(line: string, options: { cwd?: string; input?: string } = {}) {
  const env = { ...ENV, HBT_NODE: process.execPath, HBT_SCRIPT: COMMAND };
  const script = `hbt() { "$HBT_NODE" "$HBT_SCRIPT" "$@"; }; ${line}`;
  return spawnSync("sh", ["-c", script], { ...options, env, encoding: "utf8", maxBuffer: 1 << 28 });
}
