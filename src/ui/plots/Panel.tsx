import { type ReactNode, useId, useRef } from "react";
import { useDialog } from "../classroom/useDialog.ts";
import type { DataTable } from "../export/table.ts";
import type { LiveStatus } from "../hooks.ts";
import { RichText } from "../RichText.tsx";
import type { Color } from "../shell/theme.ts";
import { Legend } from "./Legend.tsx";
import { Plot, type PlotProps } from "./Plot.tsx";

export interface PanelProps extends PlotProps {
  /** Unique in its view, and fit for a file name, such as "classical-correlator". */
  name: string;
  letter?: string;
  title: string;
  color?: Color;
  /** Said over the plot when something is missing from it: why, and what would help. */
  message?: string | null;
  status?: LiveStatus;
  /** The `hbt` lines that print the plot's numbers: see state/command.ts. */
  command?(): string;
  /** The numbers for the data table and the CSV, where the figure's series do not hold them, as with a map. */
  table?(): DataTable;
  /** Small controls that belong to this plot alone. */
  children?: ReactNode;
}

/** A plot with its title and legend, its progress, and what there is to say when it is incomplete. */
export function Panel(props: PanelProps) {
  const { name, letter, title, color = "ink", message, status, children, ...plot } = props;
  const element = useRef<HTMLElement>(null);
  const { Opened, open, close } = useDialog(() => import("../export/ExportDialog.tsx"));
  const titleId = useId();
  return (
    <figure ref={element} className="panel" data-panel={name} aria-labelledby={titleId}>
      <div className="panel-head">
        <h2 id={titleId} style={{ color: `var(--${color})` }}>
          {letter && <span className="panel-letter">{letter}) </span>}
          <RichText>{title}</RichText>
        </h2>
        {children}
        <button
          type="button"
          className="icon-button quiet"
          aria-label={`Data and export: ${title}`}
          aria-haspopup="dialog"
          title="Data and export"
          onClick={open}
        >
          <svg viewBox="0 0 16 16" aria-hidden="true">
            <path
              d="M8 2v8M4.8 7 8 10.2 11.2 7M2.7 11v2.5h10.6V11"
              fill="none"
              stroke="currentColor"
              strokeWidth="1.4"
            />
          </svg>
        </button>
      </div>
      <Legend series={plot.figure.series} />
      <div className="panel-body">
        <Plot {...plot} />
        {status?.error ? (
          <p className="panel-message" role="alert">
            The simulation stopped. {status.error}.{" "}
            <button type="button" onClick={status.retry}>
              Try again
            </button>
          </p>
        ) : (
          message && (
            <p className="panel-message" data-low={plot.figure.isTopHeavy}>
              <RichText>{message}</RichText>
            </p>
          )
        )}
        {status && status.progress < 1 && !status.error && (
          <span className="panel-progress">refining, {Math.floor(100 * status.progress)} %</span>
        )}
      </div>
      {Opened && element.current && <Opened panel={props} element={element.current} onClose={close} />}
    </figure>
  );
}
