// The user's own points: from a dropped, chosen or pasted table to a kept layer.
import { create } from "zustand";
import type { Outcome } from "../../../../analysis/outcome.ts";
import { messageOf } from "../../../../base/errors.ts";
import { distinct } from "../../../../base/lists.ts";
import { looksLikePoints, TITLE_BYTES } from "../../../../io/measured/radiusLabels.ts";
import { readerOf } from "../../../../jobs/readInWorker.ts";
import { pool } from "../../../../state/pool.ts";
import { currentValues, setValues } from "../../../../state/store.ts";
import { ABSCISSA_AXES, OBSERVABLE_AXES } from "../../../analysis/trendFigure.ts";
import { markBusy } from "../../../hooks.ts";
import { loadFiles } from "../sample/store.ts";
import { listed } from "../words.ts";
import { keepLayer, useKept } from "./store.ts";

/** The dialog. A table that is refused opens it, and one that was pasted stays in its box to be mended. */
export const usePointsDialog = create(() => ({ isOpen: false, text: "", refusal: null as string | null }));

/** What was found, since not all of it need be on show. */
function contentsOf({ curves, trends }: Outcome): string {
  if (curves.length > 0) return `C against q_${curves[0].along}`;
  const [quantities, variables] = [
    trends.map(({ of }) => OBSERVABLE_AXES[of]),
    trends.map(({ against }) => ABSCISSA_AXES[against]),
  ].map((axes) => listed(distinct(axes.map(({ label }) => label))));
  return `${quantities} against ${variables}`;
}

/** False if the table is refused. */
async function addPoints(file: File, name: string): Promise<boolean> {
  const done = markBusy();
  try {
    const { outcome, remarks } = await pool.run((engine) => engine.readOwnPoints(file, readerOf([file])));
    keepLayer({ name, outcome });
    useKept.setState({ remarks: [`The table gives ${contentsOf(outcome)}.`, ...remarks] });
    usePointsDialog.setState({ isOpen: false, refusal: null });
    const panels = outcome.curves.length > 0 ? "correlators" : "radii";
    if (currentValues().panels !== panels) setValues({ panels, focus: null });
    return true;
  } catch (error) {
    usePointsDialog.setState({ isOpen: true, refusal: messageOf(error) });
    return false;
  } finally {
    done();
  }
}

export async function addPastedPoints(text: string): Promise<void> {
  usePointsDialog.setState({ text });
  if (await addPoints(new File([text], "Pasted table"), "Own points")) usePointsDialog.setState({ text: "" });
}

/** Stops at the first that is refused. */
export async function addPointFiles(files: readonly File[]): Promise<void> {
  for (const file of files) {
    if (!(await addPoints(file, file.name.replace(/(?<=.)\.\w+$/, "")))) return;
  }
}

/** Tables of points are told from events by their titles. While the dialog is open, every file is taken for one. */
export async function takeFiles(files: readonly File[]): Promise<void> {
  if (usePointsDialog.getState().isOpen) return addPointFiles(files);
  const done = markBusy();
  // A file that cannot be opened is left to the reader of events, which says so.
  const openings = await Promise.all(
    files.map((file) =>
      file
        .slice(0, TITLE_BYTES)
        .text()
        .catch(() => ""),
    ),
  );
  const tables = files.filter((_, at) => looksLikePoints(openings[at]));
  const reading = Promise.all([loadFiles(files.filter((file) => !tables.includes(file))), addPointFiles(tables)]);
  done();
  await reading;
}
