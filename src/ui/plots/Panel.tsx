import { type ReactNode, useId, useState } from "react";
import { createPortal } from "react-dom";
import type { DataTable } from "../../base/dataTable.ts";
import { rounded } from "../../base/format.ts";
import { keyOf } from "../../base/hash.ts";
import { useExplorer } from "../../state/store.ts";
import { ExportButton } from "../export/ExportButton.tsx";
import type { Exportable } from "../export/exportable.ts";
import { useSteady, useSteadyHeight } from "../hooks.ts";
import { RichText } from "../RichText.tsx";
import { ErrorBoundary } from "../shell/ErrorBoundary.tsx";
import { onDemand } from "../shell/onDemand.tsx";
import { Part, useHandOver, useStaging } from "../staging.ts";
import { useFocus } from "./focus.tsx";
import { Legend } from "./Legend.tsx";
import type { Lens } from "./lens.ts";
import { Plot, type PlotProps } from "./Plot.tsx";
import { useSharedAxis } from "./sharedAxes.ts";

export const EnlargedOnDemand = onDemand(async () => (await import("./plotly/EnlargedPlot.tsx")).default);

export interface PanelProps extends PlotProps, Exportable {
  /** A link's `focus` names a panel by its letter, or else by its name. */
  letter?: string;
  /** The numbers for the data table and the CSV, where the figure's series do not hold them, as with a map. */
  table?(): DataTable;
  /** Small controls that belong to this plot alone. */
  children?: ReactNode;
}

/** A plot with its title and legend, its progress, and what there is to say when it is incomplete. */
export function Panel(props: PanelProps) {
  const trim = useStaging((staging) => staging.trim);
  const shown = trim ? trim(props) : props;
  return shown && <ShownPanel {...shown} />;
}

function ShownPanel(props: PanelProps) {
  const { name, letter, title, color = "ink", summary, status, children } = props;
  const titleId = useId();
  const { element, isNamed, isEnlarged, room, place, enlarge, showAll } = useFocus({ name, letter });
  const ref = useHandOver("panel", name, element);
  const [lens, setLens] = useState<Lens | null>(null);
  if (lens && !isEnlarged) setLens(null);

  const isDragging = useExplorer((state) => state.isDragging);
  const wanted = { x: useSharedAxis(props.figure.x), y: useSharedAxis(props.figure.y) };
  const steady = useSteady(wanted);
  const { x } = steady;
  const { y } = props.figure.y.followsDrag ? wanted : steady;
  const figure = { ...props.figure, x, y };
  const isHeld = keyOf([x.range, y.range]) !== keyOf([wanted.x.range, wanted.y.range]);

  const panel = (
    <figure
      ref={ref}
      id={isEnlarged ? "enlarged" : undefined}
      className="panel"
      data-panel={name}
      data-focus={letter ?? name}
      data-has-message={Boolean(props.message || status?.error)}
      aria-labelledby={titleId}
      style={room ? { order: place } : undefined}
    >
      <div className="panel-head">
        <h2 id={titleId} style={{ color: `var(--${color})` }}>
          <Part name="letter">{letter && <span className="panel-letter">{letter}) </span>}</Part>
          <RichText>{title}</RichText>
        </h2>
        {children}
        <EnlargeButton title={title} isEnlarged={isNamed} onClick={isNamed ? showAll : enlarge} />
        <ExportButton item={{ ...props, figure }} lens={lens ?? {}} />
      </div>
      {!isEnlarged && <Legend series={figure.series} />}
      <div className="panel-body" data-rescaled={x.magnifiedBy !== undefined}>
        {isEnlarged ? (
          <ErrorBoundary>
            <EnlargedOnDemand figure={figure} summary={summary} lens={lens ?? {}} onLens={setLens} />
          </ErrorBoundary>
        ) : (
          <Plot figure={figure} summary={summary} onEnlarge={enlarge} />
        )}
        <span className="axis-note" role="status">
          {isHeld ? <span aria-hidden="true">rescales on release</span> : <Rescaled by={x.magnifiedBy} />}
        </span>
        {status && status.progress < 1 && !status.error && !isDragging && (
          <span className="panel-progress">refining, {Math.floor(100 * status.progress)} %</span>
        )}
      </div>
      <Message message={props.message} status={status} />
    </figure>
  );
  return room ? createPortal(panel, room) : panel;
}

function EnlargeButton({ title, isEnlarged, onClick }: { title: string; isEnlarged: boolean; onClick(): void }) {
  const action = isEnlarged ? "Back to all panels" : "Enlarge";
  return (
    <button
      type="button"
      className={isEnlarged ? "shrink-button" : "icon-button quiet"}
      aria-label={isEnlarged ? action : `${action}: ${title}`}
      title={isEnlarged ? `${action} (Esc)` : "Enlarge, to zoom and pan"}
      onClick={onClick}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true" fill="none" stroke="currentColor" strokeWidth="1.4">
        <path
          d={
            isEnlarged
              ? "M9.5 2.5v4h4M9.5 6.5 14 2M6.5 13.5v-4h-4M6.5 9.5 2 14"
              : "M9.5 2.5h4v4M13.5 2.5 9 7M6.5 13.5h-4v-4M2.5 13.5 7 9"
          }
        />
      </svg>
      {isEnlarged && <span>all panels</span>}
    </button>
  );
}

function Rescaled({ by }: { by: number | undefined }) {
  if (by === undefined) return null;
  return <strong>{by > 1 ? `zoomed in ×${rounded(by, 2)}` : `zoomed out ×${rounded(1 / by, 2)}`}</strong>;
}

/** It stands beneath the plot, so that it covers nothing. */
function Message({ message, status }: Pick<PanelProps, "message" | "status">) {
  return (
    <div className="panel-foot" ref={useSteadyHeight<HTMLDivElement>()}>
      {status?.error ? (
        <p className="panel-message" role="alert">
          The simulation stopped. {status.error.replace(/\.$/, "")}.{" "}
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
    </div>
  );
}
