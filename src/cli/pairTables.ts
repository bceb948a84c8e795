import type { PairsReport } from "../analysis/pairs.ts";
import { counted, rounded, withError } from "../base/format.ts";
import { sumOf } from "../base/lists.ts";
import type { Fit3d } from "../estimators/pairs/fits.ts";
import { coordinatesOf, placeName } from "../estimators/pairs/places.ts";
import { PAIR_CURVES } from "../estimators/pairs/ratios.ts";
import type { PairHistogram, PairRange, RangePlace } from "../estimators/pairs/results.ts";
import { nameOf } from "../io/facts.ts";
import { cellSigns } from "../kernel/pairs/plan.ts";
import type { Fit } from "../models/fit.ts";
import { covarianceTable, type DetailedFit, shiftTable } from "../models/fitText.ts";
import type { Measured } from "../stats/jackknife.ts";
import { imageTables } from "./imageTables.ts";
import { fixed, formatTable } from "./output.ts";

type FitSummary = Pick<Fit, "model" | "free" | "parameters" | "window" | "note">;

const measured = ({ value, error }: Measured) => (value === null ? "-" : withError(value, error));
const spanOf = (ends: readonly number[]) => ends.map((end) => rounded(end, 6)).join("-");

const placeHeader = (place: Partial<RangePlace>) =>
  coordinatesOf(place).map(({ symbol, unit }) => (unit ? `${symbol}/${unit}` : symbol));
const placeCells = (place: Partial<RangePlace>) => coordinatesOf(place).map(({ text }) => text);

/** The curves come first, so that the radii are what stays on the screen. */
export function describePairs(report: PairsReport): string {
  const { particles, pair, normalisation, ranges, settings } = report;
  const scaled = normalisation ? `, C scaled to 1 for q_inv = ${spanOf(normalisation)} MeV` : "";
  // The Lévy fit in the comoving |q| is always made, but printed only with that model.
  const comovingFit = ({ fitLcms }: PairRange) => (settings.model === "levy" ? fitLcms : null);
  return [
    `${counted(particles, "particle")} for ${pair} pairs${scaled}`,
    ...ranges.map((range) => curveTable(range, settings.kStar === true)),
    ...ranges.flatMap((range) =>
      range.histogram ? cellTable(range, range.histogram, settings.crossTerm === true) : [],
    ),
    ...ranges.flatMap((range) => [
      ...covarianceText(range, range.fit),
      ...covarianceText(range, comovingFit(range), "comoving "),
      ...covarianceText(range, range.fit3d),
    ]),
    ...ranges.flatMap((range) =>
      imageTables(range.fit ?? {}, range.trueSource).map((table) => `${placeName(range)}: ${table}`),
    ),
    ...classTable(report),
    ...windowTable("the fit in q_inv", ranges, ({ fit }) => fit),
    ...windowTable("the fit in the comoving |q|", ranges, comovingFit),
    ...windowTable("the 3D fit", ranges, ({ fit3d }) => fit3d),
    ...fitTable("in q_inv", ranges, ({ fit }) => fit),
    ...fitTable("in the comoving |q|", ranges, comovingFit),
    ...sizeTable(ranges),
    ...fitTable("in the comoving frame", ranges, ({ fit3d }) => fit3d && withRatio(fit3d)),
    ...oscillationTable(report),
    ...asymmetryTable(report),
  ].join("\n\n");
}

function curveTable(range: PairRange, isInKStar: boolean): string {
  const curves = [
    ...[...PAIR_CURVES, "lcms" as const].map((name) => ({ title: `C_${name}`, ...range[name] })),
    ...(range.asymmetry ? [{ title: "C₊/C₋", ...range.asymmetry.ratio }] : []),
  ];
  const rows = range.inv.q.map((q, bin) => [
    fixed(isInKStar ? q / 2 : q, 2),
    ...curves.flatMap(({ C, err }) => [fixed(C[bin], 4), fixed(err[bin], 4)]),
    String(range.inv.pairs[bin]),
  ]);
  const header = [isInKStar ? "k*/MeV" : "q/MeV", ...curves.flatMap(({ title }) => [title, "error"]), "pairs in q_inv"];
  return `${placeName(range)}, ${counted(sumOf(range.inv.pairs), "pair")}\n${formatTable(header, rows)}`;
}

function covarianceText(range: PairRange, fit: Fit | Fit3d | null, frame = ""): string[] {
  if (!fit || fit.problem || fit.free.length === 0) return [];
  const { title, header, rows } = covarianceTable(fit);
  return [`${title} (${frame}${fit.model} fit, ${placeName(range)})\n${formatTable(header, rows)}`];
}

/** Empty cells are left out. */
function cellTable(range: PairRange, { q, meanQ, C, err, pairs, reference }: PairHistogram, signed: boolean): string {
  const rows = C.flatMap((value, cell) => {
    if (value === null) return [];
    const signs = cellSigns({ cells: q.length, signed }, cell);
    const place = [meanQ.out[cell], signs.side * (meanQ.side[cell] ?? 0), signs.long * (meanQ.long[cell] ?? 0)];
    return [
      [
        ...place.map((mean) => fixed(mean, 2)),
        fixed(value, 4),
        fixed(err[cell], 4),
        String(pairs[cell]),
        String(reference[cell]),
      ],
    ];
  });
  const header = ["q_out/MeV", "q_side/MeV", "q_long/MeV", "C", "error", "pairs", "reference"];
  return `Cells for ${placeName(range)}, at their mean q\n${formatTable(header, rows)}`;
}

function classTable({ classes, settings }: PairsReport): string[] {
  if (!classes) return [];
  const header = [
    ...(classes[0].centrality ? ["centrality/%"] : []),
    settings.classBy === "b" ? "b/fm" : "charged",
    "events",
  ];
  const rows = classes.map((each) => [
    ...(each.centrality ? [spanOf(each.centrality)] : []),
    spanOf(each.class),
    String(each.events),
  ]);
  return [`Classes of events, as --classes ${settings.classes}\n${formatTable(header, rows)}`];
}

function oscillationTable({ oscillations }: PairsReport): string[] {
  if (!oscillations) return [];
  const rows = oscillations.map((each) => {
    const { out, side, long, outSide, eccentricity } = each;
    return [
      ...placeCells(each),
      ...[side.mean, side.second, out.second, long.second, outSide.second, eccentricity].map(measured),
    ];
  });
  const header = [
    ...placeHeader(oscillations[0]),
    "R²_side,0",
    "R²_side,2",
    "R²_out,2",
    "R²_long,2",
    "R²_os,2",
    "eccentricity",
  ];
  const title = "Oscillations R²₀ + 2R²₂·cos 2φ (sin 2φ for R²_os) in fm², corrected for the width of the bins";
  const note = "The eccentricity is 2R²_side,2/R²_side,0, which is the source’s at small k_T.";
  return [[title, formatTable(header, rows), note].join("\n")];
}

function asymmetryTable({ ranges, pair }: PairsReport): string[] {
  const rows = ranges.flatMap(({ asymmetry, ...range }) =>
    asymmetry
      ? [[...placeCells(range), measured(asymmetry.mean), asymmetry.ahead ? nameOf(asymmetry.ahead) : "-"]]
      : [],
  );
  if (rows.length === 0) return [];
  const title = `The two signs of k*_out for ${pair}, over the first quarter of the bins; at + the first is the faster`;
  return [`${title}\n${formatTable([...placeHeader(ranges[0]), "C₊/C₋", "earlier, or further out"], rows)}`];
}

/** With R_out/R_side as its last column. */
function withRatio(fit: Fit3d): FitSummary {
  const free = [...fit.free, { name: "ratio", symbol: "R_out/R_side", unit: "", isRadius: false }];
  return { ...fit, free, parameters: { ...fit.parameters, ratio: fit.outOverSide } };
}

function fitTable(where: string, ranges: PairRange[], fitOf: (range: PairRange) => FitSummary | null): string[] {
  const first = fitOf(ranges[0]);
  if (!first) return [];
  const rows = ranges.map((range) => [
    ...placeCells(range),
    fixed(range.mT, 0),
    ...first.free.map(({ name }) => measured((fitOf(range) as FitSummary).parameters[name])),
  ]);
  const header = [
    ...placeHeader(ranges[0]),
    "m_T/MeV",
    ...first.free.map(({ symbol, unit }) => (unit ? `${symbol} [${unit}]` : symbol)),
  ];
  const title = `${first.model} fit ${where}, for q = ${spanOf(first.window.map((end) => rounded(end, 4)))} MeV`;
  return [[title, formatTable(header, rows), ...(first.note ? [first.note] : [])].join("\n")];
}

/** How far each radius moves with the window. */
function windowTable(name: string, ranges: PairRange[], fitOf: (range: PairRange) => DetailedFit | null): string[] {
  const tables = ranges.flatMap((range) => {
    const fit = fitOf(range);
    return fit && fit.windowShifts.length > 0 ? [{ range, ...shiftTable(fit) }] : [];
  });
  if (tables.length === 0) return [];
  const rows = tables.flatMap(({ range, rows }) => rows.map((row) => [...placeCells(range), ...row]));
  return [`${tables[0].title}, for ${name}\n${formatTable([...placeHeader(ranges[0]), ...tables[0].header], rows)}`];
}

/** A size above this is that of decays, which no fit sees [fm]. */
const LARGEST_SOURCE = 100;

function sizeTable(ranges: PairRange[]): string[] {
  const sizes = ranges.map(({ variances: { out, side, long } }) => [out, side, long]);
  if (sizes.flat().every(({ value }) => value === null)) return [];
  const isOfDecays = ({ value }: Measured) => value !== null && value > LARGEST_SOURCE;
  const rows = ranges.map((range, index) => [
    ...placeCells(range),
    ...sizes[index].map((size) => (isOfDecays(size) ? (size.value as number).toExponential(1) : measured(size))),
  ]);
  const table = formatTable(
    [...placeHeader(ranges[0]).map((title) => title.replace("k_T", "p_T")), "out [fm]", "side [fm]", "long [fm]"],
    rows,
  );
  const note = sizes.flat().some(isOfDecays)
    ? "\nLong-lived decays set these. Leave them out with --tmax or --without."
    : "";
  return [`True sizes, from the space-time variances of the emission points\n${table}${note}`];
}
