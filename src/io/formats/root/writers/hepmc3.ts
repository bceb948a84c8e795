import { MEV_PER_GEV } from "../../../../physics/constants.ts";
import { ORIGIN, type SpaceTimePoint } from "../../../../physics/event.ts";
import { FM_PER_UNIT } from "../../../../physics/units.ts";
import { separation } from "../../../screen.ts";
import { heavyIonGeometry } from "../../eventGeometry.ts";
import { HEPMC_ADVICE } from "../../hepmc.ts";
import { finalState, type HepmcTrack, Vertex } from "../../hepmcRecord.ts";
import { type Field, prefixWith } from "../fields.ts";
import type { TreeInput, TreeRow } from "../layouts.ts";
import { columnsByWord, startReading, type TreeWriter } from "../writer.ts";
import { tracksIn } from "./record.ts";

/** The library's numbers for the units that are not its usual ones. */
const [MEV, CM] = [0, 1];
/** A FourVector's members, in the order x, y, z, t. */
const COMPONENTS = ["mv1", "mv2", "mv3", "mv4"];

const eventPrefix = (fields: readonly Field[]) => prefixWith(fields, ["particlespid", "particlesmomentummv1"]);

/** GenEventData, as WriterRootTree splits it. */
export const HEPMC3_TREE: TreeWriter = {
  columnsIn(fields) {
    const prefix = eventPrefix(fields);
    if (prefix === null) return null;
    const [px, py, pz, E] = COMPONENTS.map((component) => `${prefix}particlesmomentum${component}`);
    return columnsByWord(fields, { px, py, pz, E, pdg: `${prefix}particlespid`, status: `${prefix}particlesstatus` });
  },
  read: readHepmc3,
};

async function* readHepmc3(input: TreeInput): AsyncGenerator<number> {
  const { fields, mapping, sink } = input;
  const { row, table, find } = startReading(input, "HepMC3 ROOT", HEPMC_ADVICE);
  const own = (word: string) => find(eventPrefix(fields) + word);
  const vertexAt = COMPONENTS.map((component) => own(`verticesposition${component}`));
  const eventAt = COMPONENTS.map((component) => own(`eventpos${component}`));
  const at = {
    from: own("links1"),
    to: own("links2"),
    energyUnit: own("momentumunit"),
    lengthUnit: own("lengthunit"),
    weights: own("weights"),
    attributeNames: own("attributename"),
    attributes: own("attributestring"),
  };
  sink.report.derived = true;
  yield* row.readLists([...Object.values(at), ...vertexAt, ...eventAt], (size) => {
    const tracks = tracksIn(row, size, table, mapping, sink);
    const [from, to] = [at.from, at.to].map((field) => Array.from(row.list(field), Number));
    link(tracks, from, to, (index) => new Vertex(positionIn(row, vertexAt, index)));
    const position = positionIn(row, eventAt, 0);
    sink.report.displaced ||= position !== null;
    sink.noteWeight(row.valueAt(at.weights, 0));
    const isInMev = row.value(at.energyUnit) === MEV && mapping.columns.px.scale === 1;
    const event = finalState({
      tracks,
      position,
      lengthScale: sink.forcedLength ?? (row.value(at.lengthUnit) === CM ? FM_PER_UNIT.cm : FM_PER_UNIT.mm),
      energyScale: isInMev ? 1 / MEV_PER_GEV : 1,
    });
    if (at.from < 0) for (const particle of event.particles) particle.parent = null;
    const heavyIon = row.list(at.attributes)[Array.from(row.list(at.attributeNames)).indexOf("GenHeavyIon")];
    sink.emit(heavyIon ? { ...event, ...heavyIonGeometry(String(heavyIon)) } : event);
  });
}

/** A link leads from a particle into a vertex, or from a vertex to a particle. Their ids are 1, 2, … and −1, −2, … */
function link(tracks: HepmcTrack[], from: number[], to: number[], createVertex: (index: number) => Vertex): void {
  const vertices = new Map<number, Vertex>();
  for (const [index, start] of from.entries()) {
    const [vertexId, particleId] = start > 0 ? [to[index], start] : [start, to[index]];
    const track = tracks[particleId - 1];
    if (!track || !(vertexId < 0)) continue;
    const vertex = vertices.get(vertexId) ?? createVertex(-vertexId - 1);
    vertices.set(vertexId, vertex);
    if (start > 0) {
      vertex.mother ??= track;
      vertex.mothers++;
    } else track.from = vertex;
  }
}

/** One that is all zero counts as not given. */
function positionIn(row: TreeRow, components: number[], instance: number): SpaceTimePoint | null {
  const [x, y, z, t] = components.map((field) => row.valueAt(field, instance));
  return separation({ t, x, y, z }, ORIGIN) > 0 ? { t, x, y, z } : null;
}
