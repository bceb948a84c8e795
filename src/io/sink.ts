import { InputError } from "../base/errors.ts";
import { counted, quote } from "../base/format.ts";
import type { Particle, ParticleEvent } from "../physics/event.ts";
import { Doubles } from "./doubles.ts";
import { Fingerprint } from "./fingerprint.ts";
import { MAX_WARNINGS } from "./limits.ts";
import { type Line, OddValue } from "./line.ts";
import type { Choices } from "./options.ts";
import { faultOf, isSound, MomentumUnit, pointFault } from "./plausibility.ts";
import type { ReadReport } from "./report.ts";
import { originScreen, type SnapshotTest } from "./screen.ts";
import type { TableReport } from "./table/mapping.ts";

const UNEQUAL_WEIGHTS =
  "the events have unequal weights, but an analysis counts each event once. Generate unweighted events to avoid a bias.";

/** Takes a parser's events and remarks, and keeps the report. */
export class Sink {
  private isSnapshot: SnapshotTest | null = null;
  private ready: ParticleEvent[] = [];
  private hasParents = false;
  private firstSpecies: number | null = null;
  private hasOtherSpecies = false;
  private readonly warned = new Set<string>();
  private readonly fingerprint = new Fingerprint();
  private readonly momentumUnit = new MomentumUnit();
  private readonly markOrigin = originScreen();

  private readonly doubles: Doubles;
  private firstWeight: number | null = null;
  private leftOut = { count: 0, first: "" };
  /** [fm] in the file's unit of length, if the user has named it. */
  readonly forcedLength: number | undefined;
  /** The file, and where in it the reading stands. A format without lines puts its own here. */
  place: () => string;
  /** For a table or a ROOT file. It is filled in even if the file is then refused for its columns. */
  table: TableReport | null = null;

  constructor(
    readonly report: ReadReport,
    line: Line,
    readonly choices: Choices,
  ) {
    this.forcedLength = choices.forcedLength;
    this.doubles = new Doubles(choices.species);
    this.place = () => line.place();
  }

  describe(format: string, advice: string): void {
    this.report.format = format;
    this.report.advice = advice;
  }

  /** Puts the events from here on to this test. */
  findSnapshotsBy(test: SnapshotTest | null): void {
    this.isSnapshot = test;
  }

  /** Warns about the current line, once for each `kind`. */
  warn(message: string, kind = message): void {
    if (this.warned.has(kind) || this.warned.size >= MAX_WARNINGS) return;
    this.warned.add(kind);
    this.report.warnings.push(`${this.place()}: ${message}`);
  }

  fail(cause: string): never {
    throw new InputError(`${this.place()}: ${cause}`);
  }

  /** Takes note of the weight of an event or a particle, which no analysis uses. */
  noteWeight(weight: number): void {
    if (Number.isNaN(weight)) return;
    this.firstWeight ??= weight;
    if (weight !== this.firstWeight) this.warn(UNEQUAL_WEIGHTS);
  }

  noteTestParticles(count: number): void {
    if (count > 1)
      this.warn(`there are ${count} test particles for each real one. Each is counted as a real particle.`);
  }

  /** Adds what `read` gives to the list, or leaves it out. */
  admit<Item>(list: Item[], pdg: number, read: () => Item): void {
    try {
      // V8 throws away its optimised code for a `push` when it meets an empty list.
      const item = read();
      list[list.length] = item;
    } catch (error) {
      this.leaveOut(pdg, error);
    }
  }

  /** An odd value spoils the file only in a particle of the chosen species. Any other error is thrown again. */
  leaveOut(pdg: number, error: unknown): void {
    if (!(error instanceof OddValue) || this.choices.species.includes(Math.abs(pdg))) throw error;
    this.leftOut.count++;
    this.leftOut.first ||= error.message;
  }

  emit(event: ParticleEvent): void {
    const { report } = this;
    report.events++;
    const vertexFault = event.vertex && pointFault(event.vertex);
    if (vertexFault) this.fail(`in event ${report.events}, the vertex’s ${vertexFault}.`);
    if (!event.particles.every(isSound)) {
      event.particles = event.particles.filter((particle, index) => this.keepsIfSound(particle, index));
    }
    if (event.particles.length > 0 && this.isSnapshot?.(event.particles)) {
      event.isSnapshot = true;
      for (const particle of event.particles) particle.placeholder = true;
    }
    this.markOrigin(event.particles);
    this.count(event.particles);
    this.fingerprint.add(event);
    this.momentumUnit.add(event);
    this.doubles.add(event.particles, report.events);
    this.ready.push(event);
  }

  private count(particles: readonly Particle[]): void {
    const { report } = this;
    report.particles += particles.length;
    for (let index = 0; index < particles.length; index++) {
      const { pdg, parent, placeholder } = particles[index];
      if (placeholder) report.placeholders++;
      if (parent !== null) this.hasParents = true;
      this.firstSpecies ??= Math.abs(pdg);
      if (Math.abs(pdg) !== this.firstSpecies) this.hasOtherSpecies = true;
    }
  }

  /** The events that have become ready since the last call. */
  take(): ParticleEvent[] {
    const batch = this.ready;
    this.ready = [];
    return batch;
  }

  finish(): void {
    const { report } = this;
    if (report.particles > 0 && report.placeholders === report.particles) report.lacks.push("emission points");
    if (report.events > 0 && report.particles === 0) report.warnings.push(`${report.name}: ${this.emptiness()}`);
    if (!this.hasParents) report.lacks.push("parents");
    if (this.firstSpecies && !this.hasOtherSpecies) report.lacks.push("other species");
    const { count, first } = this.leftOut;
    if (count > 0)
      report.warnings.push(`${first} Left out for such values: ${counted(count, "particle")} of other species.`);
    const doubled = this.doubles.warning();
    if (doubled) report.warnings.push(`${report.name}: ${doubled}`);
    report.fingerprint = this.fingerprint.toString();
    report.warnings.push(...this.momentumUnit.doubts().map((doubt) => `${report.name}: ${doubt}`));
  }

  private emptiness(): string {
    const status = this.table?.titles[this.table.columns.status ?? -1];
    const cause = status ? ` None has a final status in ${quote(status)}.` : "";
    return `no event holds a final particle.${cause}`;
  }

  private keepsIfSound(particle: Particle, index: number): boolean {
    if (isSound(particle)) return true;
    const finding = `in event ${this.report.events}, particle ${index + 1}, ${faultOf(particle)}.`;
    if (!Number.isInteger(particle.pdg)) this.fail(finding);
    this.leaveOut(particle.pdg, new OddValue(this.place(), finding));
    return false;
  }
}
