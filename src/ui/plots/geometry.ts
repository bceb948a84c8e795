import { errorRange, type Figure, type FigureAxis, isFaint, type Marker, type Scales, type Series } from "./figure.ts";

/** Pixels around the plotting area, at a theme scale of 1. They are fixed, so the marks need not ask Plotly. */
const MARGINS = { l: 52, r: 14, t: 6, b: 38 };

export function marginsAt(scale: number): typeof MARGINS {
  return { l: MARGINS.l * scale, r: MARGINS.r * scale, t: MARGINS.t * scale, b: MARGINS.b * scale };
}

/** Far outside any plot, and still a number that SVG draws correctly [px]. */
const FAR = 20_000;

function shareAlong({ range: [min, max], isLog }: FigureAxis, value: number): number {
  return isLog ? Math.log(Math.max(value, Number.MIN_VALUE) / min) / Math.log(max / min) : (value - min) / (max - min);
}

export function valueAtShare({ range: [min, max], isLog }: FigureAxis, share: number): number {
  return isLog ? min * (max / min) ** share : min + (max - min) * share;
}

/** A figure's axes as they are drawn on an area of so many pixels. */
export function axesOn({ x, y, isIsometric }: Figure, width: number, height: number): [FigureAxis, FigureAxis] {
  if (!isIsometric) return [x, y];
  const perPixel = Math.max((x.range[1] - x.range[0]) / width, (y.range[1] - y.range[0]) / height);
  const widened = (axis: FigureAxis, pixels: number): FigureAxis => {
    const [centre, half] = [(axis.range[0] + axis.range[1]) / 2, (perPixel * pixels) / 2];
    return { ...axis, range: [centre - half, centre + half] };
  };
  return [widened(x, width), widened(y, height)];
}

export function scalesOf(x: FigureAxis, y: FigureAxis, width: number, height: number): Scales {
  const pixels = (value: number) => Math.round(10 * Math.min(FAR, Math.max(-FAR, value))) / 10;
  return {
    x: (value) => pixels(width * shareAlong(x, value)),
    y: (value) => pixels(height * (1 - shareAlong(y, value))),
    width,
    height,
  };
}

/** The indices of the points that have a value, and are faint or not as asked. */
export function pointsOf(series: Series, faint?: boolean): number[] {
  const indices: number[] = [];
  series.y.forEach((value, index) => {
    if (value === null || Number.isNaN(value)) return;
    if (faint === undefined || isFaint(series, index) === faint) indices.push(index);
  });
  return indices;
}

/** Splits indices where they skip one. */
function runsOf(indices: number[]): number[][] {
  const runs: number[][] = [];
  indices.forEach((index, place) => {
    if (index !== indices[place - 1] + 1) runs.push([]);
    runs[runs.length - 1].push(index);
  });
  return runs;
}

export function linePath({ x, y }: Series, indices: number[], scales: Scales): string {
  const vertex = (index: number) => `${scales.x(x[index])},${scales.y(y[index] as number)}`;
  return runsOf(indices)
    .map((run) => `M${run.map(vertex).join("L")}`)
    .join("");
}

function errorEnds(series: Series, index: number, scales: Scales): string[] {
  return (errorRange(series, index) ?? []).map((end) => `${scales.x(series.x[index])},${scales.y(end)}`);
}

export function bandPath(series: Series, indices: number[], scales: Scales): string {
  const outline = (run: number[]) => {
    const ends = run.map((index) => errorEnds(series, index, scales));
    return `M${[...ends.map(([low]) => low), ...ends.map(([, high]) => high).reverse()].join("L")}Z`;
  };
  return runsOf(indices.filter((index) => errorRange(series, index)))
    .map(outline)
    .join("");
}

export function errorBarPath(series: Series, indices: number[], scales: Scales): string {
  const bars = indices.map((index) => errorEnds(series, index, scales)).filter((ends) => ends.length > 0);
  return bars.map((ends) => `M${ends.join("L")}`).join("");
}

/** A marker's outline, relative to its centre. */
export function markerShape(marker: Marker, radius: number): string {
  const r = radius;
  const circle = `m${-r},0a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0`;
  const diamond = `m0,${-1.3 * r}l${1.3 * r},${1.3 * r}l${-1.3 * r},${1.3 * r}l${-1.3 * r},${-1.3 * r}z`;
  const shapes: Record<Marker, string> = {
    circle,
    ring: circle,
    square: `m${-0.9 * r},${-0.9 * r}h${1.8 * r}v${1.8 * r}h${-1.8 * r}z`,
    triangle: `m0,${-1.3 * r}l${1.2 * r},${2.1 * r}h${-2.4 * r}z`,
    diamond,
    frame: diamond,
  };
  return shapes[marker];
}

export function markerPath({ x, y }: Series, indices: number[], scales: Scales, shape: string): string {
  return indices.map((index) => `M${scales.x(x[index])},${scales.y(y[index] as number)}${shape}`).join("");
}

/** Bars from zero, or from the foot of a logarithmic axis, as wide as a share of the spacing of x. */
export function barPath({ x, y, slot = [0, 1] }: Series, indices: number[], scales: Scales, share: number): string {
  const spacing = x.length > 1 ? scales.x(x[1]) - scales.x(x[0]) : scales.width / 4;
  const width = (share * spacing) / slot[1];
  const offset = width * (slot[0] - slot[1] / 2);
  const bar = (index: number) =>
    `M${scales.x(x[index]) + offset},${scales.y(0)}V${scales.y(y[index] as number)}h${width}V${scales.y(0)}Z`;
  return indices.map(bar).join("");
}
