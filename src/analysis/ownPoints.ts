// A table of published points, in the shape that the page draws. It is read in a worker.
import { InputError } from "../base/errors.ts";
import { quote, rounded } from "../base/format.ts";
import { distinct } from "../base/lists.ts";
import { RADIUS_AXES } from "../estimators/afterburner/request.ts";
import { namesKStar, namesMomentumDifference, unitIn } from "../io/measured/labels.ts";
import { radiusColumns } from "../io/measured/radiusColumns.ts";
import { quantityIn, type TitledQuantity, variableIn } from "../io/measured/radiusLabels.ts";
import { readTable } from "../io/measured/read.ts";
import type { MeasuredColumn, MeasuredTable } from "../io/measured/table.ts";
import { chosenSources, type ReadByPage } from "../io/source.ts";
import { MEV_PER_GEV } from "../physics/constants.ts";
import { measuredCurve } from "./measuredCurve.ts";
import type { Abscissa, Observable, Outcome, ShownCurve, Slice, Trend } from "./outcome.ts";

export interface OwnPoints {
  outcome: Outcome;
  /** What was guessed or left out, a sentence each. */
  remarks: string[];
}

/** Without a unit, momenta that all lie below this are in GeV, and angles in radians. */
const LEAST_END = { MeV: 10, degrees: 7 };
/** More would not fit in a legend. */
const MOST_SERIES = 20;

/** @throws InputError if it holds nothing that the plots show */
export async function readOwnPoints(file: File, byPage: ReadByPage): Promise<OwnPoints> {
  const { name } = file;
  const table = await readTable(chosenSources([file], byPage)[0], radiusColumns);
  const remarks = [...table.warnings];
  if (namesMomentumDifference(table.columns[0].xLabel)) return curveIn(table);
  const trends = table.columns.flatMap((column) => trendsOf(column, table, remarks));
  if (trends.length === 0) {
    const [{ label, xLabel }] = table.columns;
    throw new InputError(
      `${name}: it holds no values of a radius, λ or α against m_T, k_T, the centrality or the angle. Its first column is ${quote(label)} against ${quote(xLabel)}.`,
    );
  }
  const series = trends.filter(({ of, against }) => of === trends[0].of && against === trends[0].against).length;
  if (series > MOST_SERIES)
    throw new InputError(
      `${name}: its rows make ${series} series, and the limit is ${MOST_SERIES}. Keep fewer classes, or drop a column of remarks.`,
    );
  return { outcome: { curves: [], trends }, remarks: distinct(remarks) };
}

function curveIn(table: MeasuredTable): OwnPoints {
  const { xLabel } = table.columns[0];
  const { q, C, err, warnings } = measuredCurve(table, { column: null, qUnit: null, kStar: namesKStar(xLabel) });
  const along = /out|side|long|lcms/i.exec(xLabel)?.[0].toLowerCase() ?? "inv";
  const curve: ShownCurve = { along, slice: {}, isBinned: true, q, C, err, faint: q.map(() => false) };
  return { outcome: { curves: [curve], trends: [] }, remarks: warnings.filter((warning) => !/\bfit/.test(warning)) };
}

/** A bare R or λ goes to every fit that it may be of, as far as the table's other columns tell. */
function observablesOf(quantity: TitledQuantity, all: (TitledQuantity | undefined)[]): Observable[] {
  const isLevy = all.includes("levyAlpha") || all.includes("levy");
  if (quantity === "radius") return isLevy ? ["levy"] : ["inv", "levy"];
  if (quantity !== "lambda") return [quantity];
  if (isLevy) return ["levyLambda"];
  if (RADIUS_AXES.some((axis) => all.includes(axis))) return ["lambda"];
  return all.includes("inv") ? ["invLambda"] : ["lambda", "invLambda", "levyLambda"];
}

/** The factor that brings x to the unit of its axis. */
function scaleOf(against: Abscissa, { xLabel }: MeasuredColumn, table: MeasuredTable, remarks: string[]): number {
  const values = table.columns.flatMap((other) => (other.xLabel === xLabel ? other.points : []));
  const end = values.reduce((most, { x }) => (Number.isFinite(x) ? Math.max(most, Math.abs(x)) : most), 0);
  const guessed = (unit: string) => {
    remarks.push(`${quote(xLabel)} names no unit. It ends at ${rounded(end, 4)}, so it was taken to be in ${unit}.`);
    return unit;
  };
  if (against === "phi") {
    const unit = /deg|°/i.test(xLabel)
      ? "degrees"
      : /rad/i.test(xLabel)
        ? "radians"
        : guessed(end < LEAST_END.degrees ? "radians" : "degrees");
    return unit === "radians" ? 180 / Math.PI : 1;
  }
  if (against !== "mT" && against !== "kT" && against !== "KL") return 1;
  return (unitIn(xLabel) ?? guessed(end < LEAST_END.MeV ? "GeV" : "MeV")) === "GeV" ? MEV_PER_GEV : 1;
}

/** HEPData says the class among a column's qualifiers. Columns that these alone tell apart are named by them all. */
function sliceOfColumn(column: MeasuredColumn, { columns }: MeasuredTable): Slice {
  if (column.slice?.class || column.slice?.kT) return column.slice;
  const classIn = ({ label }: MeasuredColumn) => {
    const [, low, high] =
      /cent\w*\D{0,12}([\d.]+) ?(?:-+|–|to) ?([\d.]+)/i.exec(label) ??
      /([\d.]+) ?(?:-+|–|to) ?([\d.]+) ?(?:%|pct)/i.exec(label) ??
      [];
    return low && `${Number(low)}–${Number(high)} %`;
  };
  const alike = columns.filter(
    (other) =>
      other.xLabel === column.xLabel &&
      quantityIn(other.label) === quantityIn(column.label) &&
      classIn(other) === classIn(column),
  );
  return { class: alike.length > 1 ? (/ \((.*)\)$/.exec(column.label)?.[1] ?? column.label) : classIn(column) };
}

function trendsOf(column: MeasuredColumn, table: MeasuredTable, remarks: string[]): Trend[] {
  const [quantity, against] = [quantityIn(column.label), variableIn(column.xLabel)?.name];
  if (!quantity || !against) {
    remarks.push(`${quote(column.label)} against ${quote(column.xLabel)} was left out.`);
    return [];
  }
  const scale = scaleOf(against, column, table, remarks);
  const points = column.points
    .filter(({ x, y }) => Number.isFinite(x) && y !== null)
    .map(({ x, y, error }) => ({ x: rounded(scale * x, 12), value: y, error }));
  if (column.points.some(({ x }) => !Number.isFinite(x)))
    remarks.push(`Points at an open end of ${quote(column.xLabel)} were left out.`);
  if (points.length === 0) return [];
  const slice = sliceOfColumn(column, table);
  return observablesOf(
    quantity,
    table.columns.map(({ label }) => quantityIn(label)),
  ).map((of) => ({ of, against, slice, points }));
}
