import { dot, sumOf } from "./kinematics.ts";
import type { Quark, Shower } from "./shower.ts";
import { CLUSTER, type EventRecord, Track } from "./track.ts";
import { TUNE } from "./tune.ts";

/** Each time step is this share of R_c + t, since what happens late happens in fast frames, and so slowly. */
const STEP = 0.04;

/** Quarks at rest with respect to each other never part. From this time on they join at any distance [fm]. */
const LATEST_TIME = 1e4;

/** A colourless pair, as coalescence makes it. */
export interface Pairing {
  cluster: Track;
  quark: Quark;
  antiquark: Quark;
  /** The distance of the two in their rest frame [fm]. */
  separation: number;
}

interface Seeker {
  quark: Quark;
  /** The square of the distance beyond which it counts as alone [fm²]. */
  reach2: number;
  /** The neighbour last found within reach. It is most likely still there, which spares a search. */
  witness: Seeker | Track | null;
  bound: boolean;
}

/** The squared distance of two tracks at the time t, in their common rest frame: (d·P)²/P² − d² [fm²]. */
function separation2(a: Track, b: Track, t: number): number {
  const stepA = (t - a.t) / a.E;
  const stepB = (t - b.t) / b.E;
  const x = a.x + stepA * a.px - b.x - stepB * b.px;
  const y = a.y + stepA * a.py - b.y - stepB * b.py;
  const z = a.z + stepA * a.pz - b.z - stepB * b.pz;
  const along = x * (a.px + b.px) + y * (a.py + b.py) + z * (a.pz + b.pz);
  return x * x + y * y + z * z + (along * along) / pairMass2(a, b);
}

function pairMass2(a: Track, b: Track): number {
  return a.mass * a.mass + b.mass * b.mass + 2 * dot(a, b);
}

/** Ends the two quarks at the time t, and starts their cluster at their centre of energy. */
function fuse(a: Track, b: Track, t: number): Track {
  const ancestor = a.ancestor === b.ancestor ? a.ancestor : "both";
  const cluster = new Track("cluster", CLUSTER, Math.sqrt(pairMass2(a, b)), sumOf(a, b), ancestor);
  a.duration = t - a.t;
  b.duration = t - b.t;
  const from = a.after(a.duration);
  const to = b.after(b.duration);
  const share = b.E / cluster.E;
  const between = (first: number, second: number) => first + share * (second - first);
  cluster.startAt({ t, x: between(from.x, to.x), y: between(from.y, to.y), z: between(from.z, to.z) });
  cluster.parent = a;
  cluster.secondParent = b;
  return cluster;
}

/**
 * Steps through time until every quark is in a cluster. A quark whose neighbours have all passed out of its reach, about
 * R_c, joins the nearest one. Its neighbours are the antiquarks that colour allows it, and the partons that have yet to
 * branch; if the nearest is one of those, it waits.
 */
export function coalesce({ quarks, virtuals }: Shower, Rc: number, record: EventRecord): Pairing[] {
  let seekers: Seeker[] = quarks.map((quark) => {
    const reach = Rc * Math.exp(TUNE.reachSpread * record.random.normal());
    return { quark, reach2: reach * reach, witness: null, bound: false };
  });
  let octets = quarks.filter((quark) => quark.octetPartner).length / 2;
  const pairings: Pairing[] = [];
  let t = 0;

  /** The halves of an octet are no singlet, and the last free triplets may not leave an octet behind on its own. */
  function mayJoin(a: Quark, b: Quark): boolean {
    if (a.track.pdg * b.track.pdg > 0 || a.octetPartner === b) return false;
    return a.octetPartner !== null || b.octetPartner !== null || octets === 0 || seekers.length > 2 * octets + 2;
  }

  function distance2(seeker: Seeker, other: Seeker | Track): number {
    const present =
      other instanceof Track
        ? other.t <= t && t < other.t + other.duration
        : !other.bound && other.quark.track.t <= t && mayJoin(seeker.quark, other.quark);
    if (!present) return Number.POSITIVE_INFINITY;
    return separation2(seeker.quark.track, other instanceof Track ? other : other.quark.track, t);
  }

  /** Of the quarks that are alone and free to join, the one closest to its partner. */
  function nextPair(): [Seeker, Seeker, number] | null {
    let next: [Seeker, Seeker, number] | null = null;
    for (const seeker of seekers) {
      if (seeker.quark.track.t > t) continue;
      const reach2 = t < LATEST_TIME ? seeker.reach2 : 0;
      if (seeker.witness && distance2(seeker, seeker.witness) < reach2) continue;
      let nearest: Seeker | Track | null = null;
      let least = Number.POSITIVE_INFINITY;
      for (let index = 0; index < seekers.length + virtuals.length; index++) {
        const other = index < seekers.length ? seekers[index] : virtuals[index - seekers.length];
        const squared = distance2(seeker, other);
        if (squared < least) {
          least = squared;
          nearest = other;
        }
      }
      seeker.witness = nearest;
      if (!nearest || nearest instanceof Track || least < reach2) continue;
      if (!next || least < next[2]) next = [seeker, nearest, least];
    }
    return next;
  }

  function join(first: Seeker, second: Seeker, squared: number): void {
    first.bound = true;
    second.bound = true;
    seekers = seekers.filter((seeker) => !seeker.bound);
    const [quark, antiquark] = first.quark.track.pdg > 0 ? [first.quark, second.quark] : [second.quark, first.quark];
    // What the two leave behind carries their colour on: two octets become one, an octet and a triplet a triplet.
    if (quark.octetPartner || antiquark.octetPartner) octets--;
    if (quark.octetPartner) quark.octetPartner.octetPartner = antiquark.octetPartner;
    if (antiquark.octetPartner) antiquark.octetPartner.octetPartner = quark.octetPartner;
    const cluster = fuse(quark.track, antiquark.track, t);
    record.tracks.push(cluster);
    pairings.push({ cluster, quark, antiquark, separation: Math.sqrt(squared) });
  }

  while (seekers.length > 0) {
    t += STEP * (Rc + t);
    for (let pair = nextPair(); pair; pair = nextPair()) join(...pair);
  }
  return pairings;
}
