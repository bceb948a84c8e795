import { useId } from "react";
import type { EeProcess } from "../../sources/ee/index.ts";
import { PROCESS_NAMES, PROCESSES } from "../../state/ee/sample.ts";
import { RichText, withMinus } from "../RichText.tsx";

interface ComparisonProps<Row> {
  name: string;
  title: string;
  /** Whose numbers stand side by side under each process. */
  sources: readonly string[];
  rows: readonly (Row & { label: string })[];
  /** One for each source. */
  cells(row: Row, process: EeProcess): string[];
  note: string;
}

/** This generator's numbers beside published ones, for both processes. */
export function ComparisonTable<Row>({ name, title, sources, rows, cells, note }: ComparisonProps<Row>) {
  const id = useId();
  return (
    <section className="panel ee-comparison" data-table={name} aria-labelledby={id}>
      <div className="panel-head">
        <h2 id={id}>{title}</h2>
      </div>
      <table>
        <thead>
          <tr>
            <td />
            {PROCESSES.map((process) => (
              <th key={process} colSpan={sources.length}>
                {PROCESS_NAMES[process]}
              </th>
            ))}
          </tr>
          <tr>
            <td />
            {PROCESSES.flatMap((process) =>
              sources.map((source) => (
                <th key={process + source} scope="col">
                  {source}
                </th>
              )),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.label}>
              <th scope="row">
                <RichText>{row.label}</RichText>
              </th>
              {PROCESSES.flatMap((process) =>
                cells(row, process).map((text, column) => <td key={process + sources[column]}>{withMinus(text)}</td>),
              )}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="help">
        <RichText>{note}</RichText>
      </p>
    </section>
  );
}
