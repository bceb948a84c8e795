import { quote } from "../../base/format.ts";
import type { Particle } from "../../physics/event.ts";
import { decayParent } from "../../physics/origin.ts";
import { particleData } from "../../physics/particles.ts";
import { OddValue } from "../line.ts";
import type { Sink } from "../sink.ts";
import { CodeCheck } from "./codes.ts";
import { GeometryColumns } from "./geometry.ts";
import { type Column, type Columns, LENGTHS, type Mapping, realColumnsOf } from "./mapping.ts";

/** One particle of a table or a tree. */
export interface TableRow {
  /** The cells by their index, where all lengths, momenta and angles are finite numbers that have been read already. */
  reals?: Float64Array | null;
  /** NaN if the cell holds no number. */
  value(index: number): number;
  /** The same where a whole number is expected. */
  whole(index: number): number;
  isEmpty(index: number): boolean;
  refuse(column: Column, wanted: string): never;
}

const PION = 211;
const FINAL = 1;
/** In the standard numbering, codes from 2 to this one mean decayed, a beam or the like. */
const LAST_STANDARD_STATUS = 10;

export const TABLE_ADVICE =
  "Fill the columns t, x, y, z with each particle's production point in fm " +
  "(Pythia 8 needs Fragmentation:setVertices = on).";

/** Gathers rows into events, for tables and trees alike. */
export class TableEvents {
  private columns!: Columns;
  private realColumns: Column[] = [];
  private reals = new Float64Array(0);
  private titles: string[] = [];
  private readonly codes = { pdg: new CodeCheck(), parent: new CodeCheck() };
  private hasPoints = false;
  private particles: Particle[] = [];
  /** The status of each, where it is given. */
  private statuses: number[] = [];
  private hasSeenFinal = false;

  readonly geometry: GeometryColumns;

  constructor(private readonly sink: Sink) {
    this.geometry = new GeometryColumns(sink);
  }

  adopt(format: string, { titles, columns, withoutPoints, warnings }: Mapping): void {
    const { sink } = this;
    for (const role of LENGTHS) columns[role].scale = sink.forcedLength ?? columns[role].scale;
    this.columns = columns;
    this.realColumns = realColumnsOf(columns);
    this.reals = new Float64Array(Math.max(0, ...this.realColumns.map(({ index }) => index + 1)));
    this.titles = titles;
    this.geometry.adopt(columns);
    this.hasPoints = withoutPoints === null;
    sink.describe(format, withoutPoints ? `${withoutPoints} ${TABLE_ADVICE}` : TABLE_ADVICE);
    for (const warning of warnings) sink.warn(warning);
  }

  /**
   * @param ancestry where the format knows more than a column `parent`
   * @returns the particles that the event has so far
   */
  add(row: TableRow, ancestry?: Pick<Particle, "parent" | "origin">): number {
    const { columns, particles } = this;
    const pdg = this.species(row);
    const status = columns.status.index < 0 ? Number.NaN : row.whole(columns.status.index);
    if (columns.weight.index >= 0) this.sink.noteWeight(row.value(columns.weight.index));
    this.geometry.add(row);
    this.hasSeenFinal ||= status === FINAL;
    if (!this.isFinal(status)) return particles.length;
    this.codes.pdg.add(pdg);
    if (!ancestry && columns.parent.index >= 0 && !this.codes.parent.isFull())
      this.codes.parent.add(row.whole(columns.parent.index));
    // Not through `sink.admit`, whose closure would be a third of all that a row allocates.
    try {
      const particle = this.particle(row, pdg);
      particles[particles.length] = ancestry ? Object.assign(particle, ancestry) : particle;
    } catch (error) {
      this.sink.leaveOut(pdg, error);
    }
    if (columns.status.index >= 0 && this.statuses.length < particles.length) this.statuses.push(status);
    return particles.length;
  }

  endEvent(): void {
    const { particles, statuses } = this;
    this.particles = [];
    this.statuses = [];
    // Rows before the file's first status 1 were judged without knowing its numbering.
    const finals = statuses.length > 0 ? particles.filter((_, index) => this.isFinal(statuses[index])) : particles;
    this.checkCodes(finals);
    this.sink.emit({ particles: finals, ...this.geometry.take() });
  }

  /** A title such as "id" or "parent" may as well stand over row numbers, or over a generator's own codes. */
  private checkCodes(particles: Particle[]): void {
    const { columns, codes, sink } = this;
    const finding = (role: keyof typeof codes) => {
      const values = columns[role].index < 0 ? null : codes[role].doubt();
      return values && `the column ${quote(this.titles[columns[role].index])} holds ${values}, which are no PDG codes.`;
    };
    const [ofSpecies, ofParents] = [finding("pdg"), finding("parent")];
    if (ofSpecies && !sink.choices.columns.pdg) sink.fail(`${ofSpecies} Choose with --columns pdg=NAME.`);
    if (ofSpecies) sink.warn(ofSpecies, "codes");
    if (!ofParents) return;
    sink.warn(`${ofParents} It is ignored from here on, so the particles' parents and origins are unknown.`);
    columns.parent.index = -1;
    for (const particle of particles) particle.parent = null;
  }

  /** A file that has the status 1 means that alone. Pythia's own codes are above 10 if final, and negative if not. */
  private isFinal(status: number): boolean {
    if (Number.isNaN(status)) return true;
    return this.hasSeenFinal ? status === FINAL : status === 0 || status > LAST_STANDARD_STATUS;
  }

  species(row: TableRow): number {
    const { pdg, charge } = this.columns;
    if (pdg.index >= 0) return wholeIn(row, pdg, "a PDG code");
    const sign = wholeIn(row, charge, "a whole number");
    return Math.abs(sign) === 1 ? sign * PION : 0;
  }

  private checkedReals(row: TableRow): Float64Array {
    for (const column of this.realColumns) {
      const value = row.value(column.index);
      this.reals[column.index] = Number.isFinite(value) ? value : row.refuse(column, "a finite number");
    }
    return this.reals;
  }

  particle(row: TableRow, pdg: number): Particle {
    const { columns } = this;
    const reals = row.reals ?? this.checkedReals(row);
    const hasParent = columns.parent.index >= 0 && !row.isEmpty(columns.parent.index);
    const particle: Particle = {
      pdg,
      t: realIn(reals, columns.t),
      x: realIn(reals, columns.x),
      y: realIn(reals, columns.y),
      z: realIn(reals, columns.z),
      E: realIn(reals, columns.E),
      px: realIn(reals, columns.px),
      py: realIn(reals, columns.py),
      pz: realIn(reals, columns.pz),
      parent: hasParent ? decayParent(wholeIn(row, columns.parent, "a PDG code"), pdg) : null,
    };
    if (columns.pt.index >= 0) setMomentumFromAngles(particle, reals, columns);
    if (columns.tau.index >= 0) setPointFromProperTime(particle, reals, columns);
    if (columns.E.index < 0) setEnergyFromMass(particle, reals, columns);
    if (particle.E < 0) throw new OddValue(this.sink.place(), `the energy E is negative (${particle.E}).`);
    if (!this.hasPoints) particle.placeholder = true;
    return particle;
  }
}

function setMomentumFromAngles(particle: Particle, reals: Float64Array, columns: Columns): void {
  const pt = realIn(reals, columns.pt);
  const phi = realIn(reals, columns.phi);
  particle.px = pt * Math.cos(phi);
  particle.py = pt * Math.sin(phi);
  particle.pz = pt * Math.sinh(realIn(reals, columns.eta));
}

function setPointFromProperTime(particle: Particle, reals: Float64Array, columns: Columns): void {
  const tau = realIn(reals, columns.tau);
  const etas = realIn(reals, columns.etas);
  particle.t = tau * Math.cosh(etas);
  particle.z = tau * Math.sinh(etas);
}

function setEnergyFromMass(particle: Particle, reals: Float64Array, columns: Columns): void {
  const mass = columns.mass.index < 0 ? (particleData(particle.pdg)?.mass ?? 0) : realIn(reals, columns.mass);
  particle.E = Math.hypot(mass, particle.px, particle.py, particle.pz);
}

function realIn(reals: Float64Array, { index, scale }: Column): number {
  return index < 0 ? 0 : reals[index] * scale;
}

function wholeIn(row: TableRow, column: Column, wanted: string): number {
  const value = row.whole(column.index);
  return Number.isSafeInteger(value) ? value : row.refuse(column, wanted);
}
