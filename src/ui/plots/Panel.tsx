import { type ReactNode, useId } from "react";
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
  /** Small controls that belong to this plot alone. */
  children?: ReactNode;
}

/** A plot with its title and legend, its progress, and what there is to say when it is incomplete. */
export function Panel({ name, letter, title, color = "ink", message, status, children, ...plot }: PanelProps) {
  const titleId = useId();
  return (
    <figure className="panel" data-panel={name} aria-labelledby={titleId}>
      <div className="panel-head">
        <h2 id={titleId} style={{ color: `var(--${color})` }}>
          {letter && <span className="panel-letter">{letter}) </span>}
          <RichText>{title}</RichText>
        </h2>
        {children}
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
            <p className="panel-message">
              <RichText>{message}</RichText>
            </p>
          )
        )}
        {status && status.progress < 1 && !status.error && (
          <span className="panel-progress">refining, {Math.floor(100 * status.progress)} %</span>
        )}
      </div>
    </figure>
  );
}
