import { RichText } from "../RichText.tsx";
import type { Color, Theme } from "../shell/theme.ts";
import type { Guide, Scales, Series, Shade } from "./figure.ts";
import { dashArray } from "./SeriesMarks.tsx";

interface Context {
  scales: Scales;
  theme: Theme;
}

interface LabelProps {
  x: number;
  y: number;
  anchor?: "start" | "middle" | "end";
  color: Color;
  theme: Theme;
  children: string;
}

/** Words inside a plot, at pixel coordinates, with a halo that keeps them legible over curves. */
export function PlotLabel({ x, y, anchor = "start", color, theme, children }: LabelProps) {
  return (
    <text
      x={x}
      y={y}
      textAnchor={anchor}
      fill={theme[color]}
      stroke={theme.paper}
      strokeOpacity={0.7}
      strokeWidth={3}
      strokeLinejoin="round"
      paintOrder="stroke"
    >
      <RichText inSvg>{children}</RichText>
    </text>
  );
}

export function ShadeMark({ shade: { x, y, color, label }, scales, theme }: Context & { shade: Shade }) {
  const within = (pixels: number, size: number) => Math.min(size, Math.max(0, pixels));
  const [left, right] = x ? x.map((value) => within(scales.x(value), scales.width)) : [0, scales.width];
  const [bottom, top] = y ? y.map((value) => within(scales.y(value), scales.height)) : [scales.height, 0];
  return (
    <>
      <rect x={left} y={top} width={right - left} height={bottom - top} fill={theme[color]} fillOpacity={0.09} />
      {label && (
        <PlotLabel
          x={left + 8}
          y={top === 0 && bottom < scales.height ? 15 * theme.scale : bottom - 8}
          color={color}
          theme={theme}
        >
          {label}
        </PlotLabel>
      )}
    </>
  );
}

export function GuideMark({
  guide: { x, y = 0, label, isLabelledLeft, color = "muted", dash },
  scales,
  theme,
}: Context & { guide: Guide }) {
  const isUpright = x !== undefined;
  const at = isUpright ? scales.x(x) : scales.y(y);
  const isLate = !isUpright || isLabelledLeft || at > scales.width / 2;
  return (
    <>
      <path
        d={isUpright ? `M${at},0V${scales.height}` : `M0,${at}H${scales.width}`}
        stroke={theme[color]}
        strokeWidth={theme.scale}
        strokeDasharray={dashArray(dash, theme.scale)}
      />
      {label && (
        <PlotLabel
          x={(isUpright ? at : scales.width) + (isLate ? -5 : 5)}
          y={isUpright ? 15 * theme.scale : at - 5}
          anchor={isLate ? "end" : "start"}
          color={color}
          theme={theme}
        >
          {label}
        </PlotLabel>
      )}
    </>
  );
}

export function CurveLabel({ series, scales, theme }: Context & { series: Series }) {
  const { labelAt = Infinity } = series;
  const index = series.x.findIndex((value) => value >= labelAt);
  const value = series.y[index];
  if (typeof value !== "number") return null;
  // The words run to the right, so they keep clear below a rising curve and above a falling one.
  const isRising = (series.y[index + 1] ?? value) > value;
  const [right, down] = series.labelBeside ? [5, isRising ? 13 * theme.scale : -4] : [0, 4];
  return (
    <PlotLabel x={scales.x(series.x[index]) + right} y={scales.y(value) + down} color="muted" theme={theme}>
      {series.name}
    </PlotLabel>
  );
}
