import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect } from "vitest";
import { runHbt } from "../support/runHbt.ts";

const COLUMNS = ["pdg", "t", "x", "y", "z", "E", "px", "py", "pz"];

/** A folder that lasts as long as the test file, and the built command running in it. */
export function scratchFolder() {
  const cwd = mkdtempSync(join(tmpdir(), "hbt-"));
  afterAll(() => rmSync(cwd, { recursive: true }));
  const path = (name) => join(cwd, name);
  const write = (name, content) => writeFileSync(path(name), content);
  const hbt = (command, options = {}) => runHbt(command.split(" "), { cwd, ...options });
  return {
    cwd,
    path,
    write,
    hbt,
    /** With every digit, so that the file holds exactly these events. */
    writeEvents(name, events) {
      const rows = events.flatMap(({ particles }, event) =>
        particles.map((p) => [event, ...COLUMNS.map((key) => p[key])]),
      );
      write(name, `${[["event", ...COLUMNS], ...rows].join("\n")}\n`);
    },
    json(command, options) {
      const { status, stdout, stderr } = hbt(`${command} --json`, options);
      expect(status, stderr).toBe(0);
      return JSON.parse(stdout);
    },
  };
}
