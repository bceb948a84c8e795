import type { FourMomentum } from "../../physics/event.ts";
import type { Direction } from "../../physics/thrust.ts";
import { exp, log, power } from "../portable.ts";
import type { RandomStream } from "../random.ts";
import type { Pairing } from "./coalescence.ts";
import { release } from "./decays.ts";
import { pickHadrons, vacuumWeight } from "./flavours.ts";
import { boost, directionIn, isotropic, tilted, twoBody } from "./kinematics.ts";
import { pickIndex } from "./sampling.ts";
import { drawMasses } from "./species.ts";
import { CLUSTER, type EventRecord, type Track } from "./track.ts";
import { QUARK_MASSES, TUNE } from "./tune.ts";

/** The quark or the antiquark of a cluster. */
interface Constituent {
  flavour: number;
  perturbative: boolean;
}

/** The masses of the two halves of a cluster, given the least that each can have. */
function drawHalves(mass: number, first: number, second: number, random: RandomStream): [number, number] {
  const spare = mass - first - second;
  for (;;) {
    const a = power(random.uniform(), TUNE.fissionPower);
    const b = power(random.uniform(), TUNE.fissionPower);
    if (a + b < 1) return [first + a * spare, second + b * spare];
  }
}

/** A direction close to `axis`: 1 − cos θ falls off exponentially up to its limit of 2. */
function near(axis: Direction, random: RandomStream): Direction {
  const spread = TUNE.leadingSpread;
  return tilted(axis, 1 + spread * log(1 + random.uniform() * (exp(-2 / spread) - 1)), random);
}

/** @param forward any momentum that points along the quark in the cluster's rest frame */
function decayCluster(
  cluster: Track,
  quark: Constituent,
  antiquark: Constituent,
  forward: FourMomentum,
  record: EventRecord,
): void {
  const { random } = record;
  const { mass } = cluster;
  cluster.live(TUNE.clusterLifetime, random);
  const axis = directionIn(cluster, mass, forward);
  const quarkMass = QUARK_MASSES[quark.flavour];
  const antiquarkMass = QUARK_MASSES[antiquark.flavour];

  if (mass * mass > TUNE.fissionMass ** 2 + (quarkMass + antiquarkMass) ** 2) {
    const flavour = 1 + pickIndex([1, 1, vacuumWeight(3)], random);
    const madeMass = QUARK_MASSES[flavour];
    if (mass > quarkMass + antiquarkMass + 2 * madeMass) {
      const masses = drawHalves(mass, quarkMass + madeMass, antiquarkMass + madeMass, random);
      const momenta = twoBody(cluster, mass, masses[0], masses[1], axis);
      // A light ray keeps its direction in the frames of both halves, however fast they move along it.
      const ray = boost({ E: 1, px: axis[0], py: axis[1], pz: axis[2] }, cluster, mass);
      const made = { flavour, perturbative: false };
      decayCluster(record.spawn(cluster, "cluster", CLUSTER, masses[0], momenta[0]), quark, made, ray, record);
      decayCluster(record.spawn(cluster, "cluster", CLUSTER, masses[1], momenta[1]), made, antiquark, ray, record);
      return;
    }
  }

  const hadrons = pickHadrons(quark.flavour, antiquark.flavour, mass, random);
  const masses = drawMasses(hadrons, mass, random);
  const direction = quark.perturbative || antiquark.perturbative ? near(axis, random) : isotropic(random);
  const momenta = twoBody(cluster, mass, masses[0], masses[1], direction);
  release(hadrons[0], masses[0], momenta[0], cluster, record);
  release(hadrons[1], masses[1], momenta[1], cluster, record);
}

/** Turns a cluster into final particles: a heavy one splits along its quarks' axis, a light one gives two hadrons. */
export function hadronise({ cluster, quark, antiquark }: Pairing, record: EventRecord): void {
  decayCluster(
    cluster,
    { flavour: quark.carrier.pdg, perturbative: quark.perturbative },
    { flavour: -antiquark.carrier.pdg, perturbative: antiquark.perturbative },
    quark.carrier,
    record,
  );
}
