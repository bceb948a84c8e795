import { memo } from "react";
import type { Theme } from "../shell/theme.ts";
import { type Dash, isOpen, type Scales, type Series } from "./figure.ts";
import { bandPath, barPath, errorBarPath, linePath, markerPath, markerShape, pointsOf } from "./geometry.ts";

const FAINT_OPACITY = 0.38;

export function dashArray(dash: Dash | undefined, scale: number): string | undefined {
  return { solid: undefined, dashed: `${6 * scale} ${4 * scale}`, dotted: `${2 * scale} ${3 * scale}` }[
    dash ?? "solid"
  ];
}

interface Props {
  series: Series;
  scales: Scales;
  theme: Theme;
}

/** One series as a handful of SVG paths, however many points it has. */
export const SeriesMarks = memo(function SeriesMarks(props: Props) {
  return [true, false].map((faint) => {
    const indices = pointsOf(props.series, faint);
    if (indices.length === 0) return null;
    return <Paths key={String(faint)} {...props} indices={indices} opacity={faint ? FAINT_OPACITY : 1} />;
  });
});

function Paths({ series, scales, theme, indices, opacity }: Props & { indices: number[]; opacity: number }) {
  const { kind, marker = "circle" } = series;
  const color = theme[series.color];
  const stroke = (width: number) => ({
    stroke: color,
    strokeWidth: width * theme.scale,
    strokeOpacity: opacity,
    fill: "none",
  });
  const fill = (density: number) => ({ fill: color, fillOpacity: density * opacity });
  const markers = (radius: number) => markerPath(series, indices, scales, markerShape(marker, radius * theme.scale));
  const outline = { ...stroke(1.6), strokeDasharray: dashArray(series.dash, theme.scale) };
  const errorBars = () => <path d={errorBarPath(series, indices, scales)} {...stroke(1.2)} />;
  const points = (radius: number) =>
    isOpen(marker) ? <path d={markers(1.7 * radius)} {...stroke(1.6)} /> : <path d={markers(radius)} {...fill(1)} />;
  return (
    <g data-series={series.name}>
      {kind === "line" && <path d={linePath(series, indices, scales)} {...outline} />}
      {kind === "area" && <path d={`${linePath(series, indices, scales)}Z`} {...outline} {...fill(0.13)} />}
      {kind === "cloud" && <path d={markers(1.3)} {...fill(0.55)} />}
      {kind === "band" && <path d={bandPath(series, indices, scales)} {...fill(0.24)} />}
      {kind === "band" && points(2.1)}
      {kind === "bars" && <path d={barPath(series, indices, scales, 0.82)} {...fill(0.8)} />}
      {(kind === "points" || kind === "bars") && errorBars()}
      {kind === "points" && points(2.9)}
    </g>
  );
}
