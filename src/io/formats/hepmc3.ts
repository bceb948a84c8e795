import { ORIGIN, type SpaceTimePoint } from "../../physics/event.ts";
import type { Line } from "../line.ts";
import { separation } from "../screen.ts";
import type { Sink } from "../sink.ts";
import { type HepmcTrack, Vertex } from "./hepmcRecord.ts";
import { type HepmcVersion, type RecordBuilder, readPosition, readTrack, warnOfVertexCount } from "./hepmcVersion.ts";
import { expectWidth } from "./rows.ts";

const AT = "@".charCodeAt(0);
/** The ids of a vertex's incoming particles, as in "[3,4]". */
const INCOMING = /^[^[]*\[([^\]]*)\]/;

export const HEPMC3: HepmcVersion = { format: "HepMC3", startEvent: (line, sink) => new Hepmc3Builder(line, sink) };

class Hepmc3Builder implements RecordBuilder {
  private readonly eventLine: number;
  private readonly announcedVertices: number;
  private readonly announcedParticles: number;
  private readonly position: SpaceTimePoint | null;
  private readonly tracks: HepmcTrack[] = [];
  private readonly parents: number[] = [];
  private readonly byId = new Map<number, HepmcTrack>();
  /** A vertex under its own negative id, and under the positive id of its first incoming particle. */
  private readonly vertices = new Map<number, Vertex>();
  private readonly listed: { vertex: Vertex; mother: number }[] = [];
  private implicit = 0;

  constructor(
    line: Line,
    private readonly sink: Sink,
  ) {
    this.eventLine = line.number;
    this.announcedVertices = line.integer(2, "the number of vertices");
    this.announcedParticles = line.size(3);
    this.position = positionAfter(line, 4);
  }

  readVertex(line: Line): void {
    const id = line.integer(1, "the vertex id");
    const vertex = new Vertex(positionAfter(line, 2));
    const incoming = INCOMING.exec(line.text())?.[1].split(",") ?? [];
    const mother = Number(incoming[0] ?? 0);
    vertex.mothers = incoming.length;
    this.vertices.set(id, vertex);
    if (mother > 0) this.vertices.set(mother, vertex);
    line.limitSize(this.listed.push({ vertex, mother }));
  }

  readParticle(line: Line): void {
    expectWidth(line, 10, "a particle line");
    const track = readTrack(line, 3, this.sink);
    this.byId.set(line.integer(1, "the particle id"), track);
    this.parents.push(line.integer(2, "the parent"));
    if (this.tracks.push(track) > this.announcedParticles) {
      line.fail(`the event from line ${this.eventLine} announces only ${this.announcedParticles} particles.`);
    }
  }

  isComplete(): boolean {
    return this.tracks.length === this.announcedParticles;
  }

  build(line: Line) {
    const { sink } = this;
    const { tracks, listed, eventLine, announcedVertices } = this;
    if (!this.isComplete()) {
      line.fail(
        `the event from line ${eventLine} announces ${this.announcedParticles} particles, but has ${tracks.length}.`,
      );
    }
    for (const { vertex, mother } of listed) vertex.mother = this.byId.get(mother) ?? null;
    this.parents.forEach((parent, index) => {
      if (parent !== 0) tracks[index].from = this.vertices.get(parent) ?? this.implicitVertex(line, parent);
    });
    const found = listed.length + this.implicit;
    if (found !== announcedVertices) warnOfVertexCount(sink, eventLine, announcedVertices, found);
    sink.report.displaced ||= this.position !== null;
    return { tracks, position: this.position };
  }

  private implicitVertex(line: Line, parent: number): Vertex {
    const vertex = new Vertex(null);
    vertex.mother =
      this.byId.get(parent) ??
      line.fail(
        `the event from line ${this.eventLine} has no ${parent < 0 ? "vertex" : "particle"} ${parent}, but refers to it.`,
      );
    vertex.mothers = 1;
    this.vertices.set(parent, vertex);
    this.implicit++;
    return vertex;
  }
}

/** The position that follows "@" in a field from `first` on. One that is all zero counts as not given. */
function positionAfter(line: Line, first: number): SpaceTimePoint | null {
  for (let index = first; index < line.count; index++) {
    if (line.bytes[line.ends[index] - 1] !== AT) continue;
    const position = readPosition(line, index + 1);
    return separation(position, ORIGIN) === 0 ? null : position;
  }
  return null;
}
