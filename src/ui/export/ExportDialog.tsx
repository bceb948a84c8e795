import { useState } from "react";
import { messageOf } from "../../physics/errors.ts";
import { linkTo } from "../../state/link.ts";
import { useExplorer } from "../../state/store.ts";
import { CopyField } from "../classroom/CopyField.tsx";
import { Dialog } from "../classroom/Dialog.tsx";
import { legendEntries, legendText } from "../plots/Legend.tsx";
import type { PanelProps } from "../plots/Panel.tsx";
import { RichText, withMinus } from "../RichText.tsx";
import { useTheme } from "../shell/theme.ts";
import { plotCsv } from "./csv.ts";
import { download } from "./download.ts";
import { NumbersTable } from "./NumbersTable.tsx";
import { drawingOf, pngOf, svgOf } from "./picture.ts";
import { tableOf } from "./table.ts";
import "./export.css";

interface Props {
  panel: PanelProps;
  /** The panel on the page, from which pictures are copied. */
  element: Element;
  onClose(): void;
}

function unfinished({ status }: PanelProps): string | null {
  if (!status || status.progress === 1) return null;
  return `These numbers are not final: the simulation is at ${Math.floor(100 * status.progress)} %.`;
}

/** A plot in words and numbers, and as files to keep. */
export default function ExportDialog({ panel, element, onClose }: Props) {
  const { name, title, color = "ink", summary, message, figure } = panel;
  const theme = useTheme();
  const values = { ...useExplorer((state) => state.values), present: false, embed: false };
  const [failure, setFailure] = useState<string | null>(null);
  const table = panel.table?.() ?? tableOf(figure);
  const command = panel.command?.();
  const link = linkTo(values);
  const warnings = [message, unfinished(panel)].filter((text): text is string => Boolean(text));

  function drawing(): SVGElement {
    const legend = legendEntries(figure.series).map(legendText);
    const caption = { title, color: theme[color], legend, message: warnings.join(" ") };
    return drawingOf(element, { ...caption, description: `${summary} ${link}` }, theme);
  }

  function csv(): Blob {
    const fits = figure.series.flatMap((series) => (series.note ? `${series.name}: ${series.note}` : []));
    const notes = [summary, ...fits, ...warnings];
    return new Blob([plotCsv({ title, table, notes, values, link, command })], { type: "text/csv" });
  }

  const makers = { svg: () => svgOf(drawing()), png: () => pngOf(drawing()), csv };

  async function save(format: keyof typeof makers): Promise<void> {
    try {
      download(`hbt-${name}.${format}`, await makers[format]());
      setFailure(null);
    } catch (error) {
      setFailure(`Nothing was saved: ${messageOf(error)}.`);
    }
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <p className="dialog-lead">
        <RichText>{withMinus([summary, ...warnings].join(" "))}</RichText>
      </p>
      <div className="button-row">
        {(["svg", "png", "csv"] as const).map((format) => (
          <button key={format} type="button" onClick={() => save(format)}>
            Save {format.toUpperCase()}
          </button>
        ))}
      </div>
      {failure && (
        <p className="dialog-warning" role="alert">
          {failure}
        </p>
      )}
      {command && (
        <CopyField label="The same numbers in a terminal; add --json for every digit" text={command}>
          Copy as command
        </CopyField>
      )}
      <NumbersTable table={table} />
    </Dialog>
  );
}
