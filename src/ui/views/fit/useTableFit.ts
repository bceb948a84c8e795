import type { TableOutline } from "../../../analysis/tableFile.ts";
import type { TableFitReport, TableFitSettings } from "../../../analysis/tableFit.ts";
import { EXAMPLE_TABLE, exampleTableJob } from "../../../jobs/exampleTable.ts";
import { readerOf } from "../../../jobs/readInWorker.ts";
import { MEASURED_TABLE_PARAMETERS, TABLE_FIT_PARAMETERS } from "../../../parameters/fit.ts";
import { initialValues } from "../../../parameters/spec.ts";
import { liveJob, liveTask } from "../../../state/pool.ts";
import { type LiveStatus, useLive, useValues } from "../../hooks.ts";
import { useLoaded } from "./loadedTable.ts";

export interface ShownFit {
  /** Null while the example is shown. */
  table: TableOutline | null;
  isExample: boolean;
  /** Of a table that is in no file. */
  text: string | null;
  report: TableFitReport | null;
  /** Why the chosen column cannot be fitted. */
  refusal: string | null;
  status: LiveStatus;
}

const EXAMPLE = liveJob(exampleTableJob);
/** What is wanted must be plain data, so it names a loaded table and does not hold it. */
const FIT = liveTask(({ id, text, settings }: { id: string; text: string | null; settings: TableFitSettings }) => {
  const file = text === null ? useLoaded.getState().table?.file : { id, content: new File([text], EXAMPLE_TABLE.name) };
  return async (engine) => file && engine.fitTableFile(file, settings, readerOf([file.content]));
});
const KEYS = Object.keys(TABLE_FIT_PARAMETERS) as (keyof TableFitSettings)[];

/** The user's table or else the example, fitted as the settings say. */
export function useTableFit(): ShownFit {
  const { table, pastedText } = useLoaded();
  const values = useValues(KEYS);
  const example = useLive(EXAMPLE, table ? null : EXAMPLE_TABLE);
  const exampleText = example.shown?.progress === 1 ? example.shown.result : null;
  const source = table
    ? { id: table.file.id, text: null }
    : exampleText === null
      ? null
      : { id: "example", text: exampleText };
  // A link's column and unit are meant for the table that it names.
  const settings = table ? values : { ...values, ...initialValues(MEASURED_TABLE_PARAMETERS) };
  const fit = useLive(FIT, source && { ...source, settings });
  const shown = fit.shown?.input.id === source?.id ? fit.shown?.result : null;
  return {
    table,
    isExample: !table,
    text: table ? pastedText : exampleText,
    report: shown?.report ?? null,
    refusal: shown?.refusal ?? null,
    status: source ? fit : example,
  };
}
