import type { Layout, LayoutAxis } from "plotly.js";
import { memo, useEffect, useMemo, useRef, useState } from "react";
import { useBusy } from "../hooks.ts";
import { splitSubscripts, withMinus } from "../RichText.tsx";
import type { Theme } from "../shell/theme.ts";
import { axisTitle, type FigureAxis } from "./figure.ts";
import { marginsAt } from "./geometry.ts";

const loadPlotly = async () => (await import("plotly.js-basic-dist-min")).default;

let lastTurn = Promise.resolve();

/** Plotly takes a frame or two for each plot. Drawn in turns, they let the page pass work to idle workers in between. */
function nextTurn(): Promise<void> {
  lastTurn = lastTurn.then(() => new Promise((resolve) => setTimeout(resolve)));
  return lastTurn;
}

export const FONT_SIZE = 13;

/** Plotly reads labels as HTML, so all but the subscripts is escaped. */
function plotlyText(text: string): string {
  const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  return splitSubscripts(escaped)
    .map((part, index) => (index % 2 ? `<sub>${part}</sub>` : part))
    .join("");
}

/** Plotly's own powers of ten are a size larger than other labels, and run into the axis title. */
function logTicks({ range }: FigureAxis): Partial<LayoutAxis> {
  const [low, high] = range.map(Math.log10);
  if (high - low < 2) return { dtick: "D2" };
  const stride = Math.ceil((high - low) / 7);
  const powers = [];
  for (let power = stride * Math.ceil(low / stride - 1e-9); power <= high + 1e-9; power += stride) powers.push(power);
  return {
    tickmode: "array",
    tickvals: powers.map((power) => 10 ** power),
    ticktext: powers.map((power) =>
      power === 0 || power === 1 ? `${10 ** power}` : `10<sup>${withMinus(`${power}`)}</sup>`,
    ),
  };
}

function axisLayout(axis: FigureAxis, theme: Theme): Partial<LayoutAxis> {
  return {
    title: { text: plotlyText(axisTitle(axis)), font: { size: (FONT_SIZE + 1) * theme.scale } },
    type: axis.isLog ? "log" : "linear",
    range: axis.range.map((end) => (axis.isLog ? Math.log10(end) : end)),
    ...(axis.isLog && logTicks(axis)),
    ...(axis.ticks && {
      tickmode: "array",
      tickvals: [...axis.ticks.values],
      ticktext: axis.ticks.labels?.map(plotlyText),
    }),
    exponentformat: "power",
    minexponent: 5,
    ticks: "inside",
    ticklen: 4,
    tickcolor: theme.muted,
    showline: true,
    mirror: "ticks",
    linecolor: theme.muted,
    gridcolor: theme.grid,
    zeroline: false,
    automargin: false,
  };
}

/** Equal for layouts that differ in their ranges at most. */
function frameOf(layout: Partial<Layout>): string {
  return JSON.stringify(layout, (key, value) => (key === "range" ? undefined : value));
}

interface AxesProps {
  x: FigureAxis;
  y: FigureAxis;
  width: number;
  height: number;
  theme: Theme;
}

/** The frame, ticks and titles. Plotly takes several frames to redraw, so it is asked only when these change. */
export const Axes = memo(function Axes({ x, y, width, height, theme }: AxesProps) {
  const host = useRef<HTMLDivElement>(null);
  const frame = useRef<string>(null);
  const [drawn, setDrawn] = useState<Partial<Layout>>();
  const layout = useMemo(
    (): Partial<Layout> => ({
      width,
      height,
      margin: marginsAt(theme.scale),
      paper_bgcolor: "transparent",
      plot_bgcolor: "transparent",
      font: { family: theme.font, size: FONT_SIZE * theme.scale, color: theme.ink },
      xaxis: axisLayout(x, theme),
      yaxis: axisLayout(y, theme),
    }),
    [x, y, width, height, theme],
  );
  useBusy(drawn !== layout);

  useEffect(() => {
    let isCurrent = true;
    async function draw(): Promise<void> {
      const plotly = await loadPlotly();
      await nextTurn();
      if (!isCurrent || !host.current) return;
      // Plotly writes into the layout it is given. New ranges alone take it half as long as a new layout.
      const copy = structuredClone(layout);
      const ranges = { "xaxis.range": copy.xaxis?.range, "yaxis.range": copy.yaxis?.range } as Partial<Layout>;
      const isRescaled = host.current.childElementCount > 0 && frame.current === frameOf(layout);
      frame.current = frameOf(layout);
      if (isRescaled) await plotly.relayout(host.current, ranges);
      else await plotly.react(host.current, [], copy, { staticPlot: true });
      if (isCurrent) setDrawn(layout);
    }
    // Thrown from a state update, a failure reaches the error boundary.
    draw().catch((error: unknown) =>
      setDrawn(() => {
        throw error;
      }),
    );
    return () => {
      isCurrent = false;
    };
  }, [layout]);

  useEffect(() => {
    const element = host.current as HTMLElement;
    return () => {
      if (element.childElementCount > 0) void loadPlotly().then((plotly) => plotly.purge(element));
    };
  }, []);

  return <div ref={host} className="plot-axes" aria-hidden="true" />;
});
