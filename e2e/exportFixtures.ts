import Papa from "papaparse";
import { runShellLine } from "../test/support/runHbt.ts";
import { openExport, saved } from "./classroomFixtures.ts";
import { clipboard, expect, panel } from "./fixtures.ts";

/** The events that lines have generated. Most of a panel's lines begin by generating the same. */
const generated = new Map();

function printedBy(line, cwd) {
  const [, generation, rest = line] = /^(hbt generate [^|']*)\|(.*)/.exec(line) ?? [];
  if (generation && !generated.has(generation)) generated.set(generation, printedBy(generation, cwd));
  const { status, stdout, stderr } = runShellLine(rest, { cwd, input: generated.get(generation) });
  expect(status, stderr).toBe(0);
  return stdout;
}

/** A panel's CSV, and what each line of its copied command prints when it is pasted into a shell in `cwd`. */
export async function exported(page, name, { cwd = undefined } = {}) {
  const dialog = await openExport(page, panel(page, name).or(page.locator(`[data-table="${name}"]`)));
  const file = await saved(page, dialog.getByRole("button", { name: "Save CSV" }));
  const lines = Papa.parse(file.bytes.toString(), { dynamicTyping: true, skipEmptyLines: true, delimiter: "," }).data;
  const [header, ...rows] = lines.filter(([first]) => !String(first).startsWith("#"));
  const about = Object.fromEntries(lines.map(([key, ...rest]) => [key, rest]));
  await dialog.getByRole("button", { name: "Copy as command" }).click();
  const commands = (await clipboard(page)).split("\n");
  await page.keyboard.press("Escape");
  const printed = commands.map((line) => JSON.parse(printedBy(`${line} --json`, cwd)));
  return { file, header, rows, about, printed, series: (wanted) => rows.filter(([series]) => series === wanted) };
}

/** The page and the command add the same terms in another order. */
export function expectSame(found, wanted) {
  expect(found).toHaveLength(wanted.length);
  expect(found.length).toBeGreaterThan(0);
  for (const [index, value] of wanted.entries()) {
    if (value === null) expect(found[index]).toBeNull();
    else expect(Math.abs(found[index] - value)).toBeLessThanOrEqual(1e-9 * Math.max(1, Math.abs(value)));
  }
}

export function column(rows, index) {
  return rows.map((row) => row[index]);
}

/** Rows of a correlator's CSV against a command's `{q, C, err}`. */
export function expectSameCurve(rows, { q, C, err }) {
  for (const [index, values] of [q, C, err].entries()) expectSame(column(rows, index + 1), values);
}
