// The page's table is read and fitted in a worker, where no size of it can hold up the page.
import { isInputError } from "../base/errors.ts";
import { namesKStar } from "../io/measured/labels.ts";
import { readTable } from "../io/measured/read.ts";
import type { MeasuredTable } from "../io/measured/table.ts";
import { chosenSources, type ReadByPage } from "../io/source.ts";
import { type TableFitReport, type TableFitSettings, tableFit } from "./tableFit.ts";

export interface TableFile {
  /** Differs whenever the content may. */
  id: string;
  content: File;
}

export interface TableOutline extends Pick<MeasuredTable, "name" | "format"> {
  /** Of its columns. */
  labels: string[];
  namesKStar: boolean;
}

let latest: { id: string; table: MeasuredTable } | null = null;

async function tableIn({ id, content }: TableFile, byPage: ReadByPage): Promise<MeasuredTable> {
  if (latest?.id !== id) latest = { id, table: await readTable(chosenSources([content], byPage)[0]) };
  return latest.table;
}

/** @throws InputError */
export async function outlineTable(file: TableFile, byPage: ReadByPage): Promise<TableOutline> {
  const { name, format, columns } = await tableIn(file, byPage);
  return { name, format, labels: columns.map(({ label }) => label), namesKStar: namesKStar(columns[0].xLabel) };
}

/** A refusal says why the chosen column cannot be fitted. */
export async function fitTableFile(
  file: TableFile,
  settings: TableFitSettings,
  byPage: ReadByPage,
): Promise<{ report: TableFitReport | null; refusal: string | null }> {
  try {
    return { report: tableFit(await tableIn(file, byPage), settings), refusal: null };
  } catch (error) {
    if (isInputError(error)) return { report: null, refusal: error.message };
    throw error;
  }
}
