import { create } from "zustand";
import type { TableFile, TableOutline } from "../../../analysis/tableFile.ts";
import { messageOf } from "../../../base/errors.ts";
import { readerOf } from "../../../jobs/readInWorker.ts";
import { MAX_NAME_LENGTH } from "../../../parameters/events.ts";
import { pool } from "../../../state/pool.ts";
import { currentValues, setValues } from "../../../state/store.ts";
import { markBusy } from "../../hooks.ts";

interface Loaded {
  /** Null while the example is shown. */
  table: (TableOutline & { file: TableFile }) | null;
  /** Of a table that was pasted, and so is in no file yet. */
  pastedText: string | null;
  /** Why the latest file was not taken. The table before it stays. */
  refusal: string | null;
}

const NOTHING_LOADED: Loaded = { table: null, pastedText: null, refusal: null };
/** Choices that were made for one table would mislead on the next. */
const FRESH_CHOICES = { column: null, qUnit: null, kStar: false, fitMin: null, fitMax: null };

export const useLoaded = create(() => NOTHING_LOADED);

let latestLoad = 0;

async function load(content: File, pastedText: string | null): Promise<void> {
  const { name } = content;
  const thisLoad = ++latestLoad;
  const done = markBusy();
  try {
    const file = { id: `table ${thisLoad}`, content };
    const table = { ...(await pool.run((engine) => engine.outlineTable(file, readerOf([content])))), file };
    if (thisLoad !== latestLoad) return;
    const before = currentValues().table;
    const isAnother = before !== "" && before !== name;
    if (isAnother) setValues(FRESH_CHOICES);
    if (before !== name && table.namesKStar) setValues({ kStar: true });
    setValues({ table: name.slice(0, MAX_NAME_LENGTH) });
    useLoaded.setState({ table, pastedText, refusal: null });
  } catch (error) {
    if (thisLoad === latestLoad) useLoaded.setState({ refusal: messageOf(error) });
  } finally {
    done();
  }
}

export function loadTableFile(files: File[]): void {
  if (files.length > 1)
    useLoaded.setState({ refusal: `One table is fitted at a time, and these are ${files.length} files.` });
  else if (files.length === 1) void load(files[0], null);
}

export function loadTableText(text: string): void {
  void load(new File([text], "pasted.txt"), text);
}

export function showExample(): void {
  latestLoad++;
  useLoaded.setState(NOTHING_LOADED);
  setValues({ ...FRESH_CHOICES, table: "" });
}
