// Every number in a command's text is the value in its JSON that the heading names. No two columns are alike here.
import { describe, expect, test } from "vitest";
import { imageTables } from "../../src/cli/imageTables.ts";
import { HBARC } from "../../src/physics/constants.ts";
import { verdictOn } from "../../src/physics/verdict.ts";
import { scratchFolder } from "../analysis/scratch.ts";
import { gaussianEvents } from "../analysis/support.ts";
import { inBox, particleAt, sampleOf } from "../pairs/support.ts";
import { recordsOf } from "../support/csv.ts";
import { bothOf, jsonOf, Printout, printedBy } from "../support/printout.ts";

const { path, write, writeEvents } = scratchFolder();
const METHODS = ["classical", "quantum"];
const SOURCE = "--s 0.6 --R0 1.7 --P0 160 --sigma 0.7 --eps 45 --mult 90 --seed 3";
const SOURCE_SETTINGS = "s=0.6 R0=1.7 P0=160 sigma=0.7 eps=45 mult=90 seed=3";
const verdictIn = ({ parameters }) => Object.values(verdictOn(parameters)).filter((each) => typeof each === "string");

test("hbt zajc", async () => {
  const [report, text] = await bothOf(`zajc ${SOURCE} --events 12 --points 9 --qmax 160`);
  text.settings(SOURCE_SETTINGS);
  for (const { R2, R2err, fitWindow, exactR2, q, C, err, exactC, interference, chance } of METHODS.map(
    (m) => report[m],
  )) {
    text.words`: R² = ${[R2, R2err]} fm² for q ≤ ${fitWindow} MeV (exact: ${exactR2} fm²)`;
    const terms = Object.entries({ interference: interference.value, chance: chance.value });
    text.table(["q/MeV", q], ["C", C], ["error", err], ["exact", exactC], ...terms);
  }
  text.expectNoOtherNumber(...verdictIn(report));
});

test("hbt uncertainty", async () => {
  const [report, text] = await bothOf(`uncertainty ${SOURCE} --events 12`);
  text.settings(SOURCE_SETTINGS);
  for (const { nu, purity, eigenvalues, spectrum } of METHODS.map((method) => report[method])) {
    text.words`: ν = ${nu} cells, purity ${purity}`;
    text.words(["eigenvalues ", ...eigenvalues.slice(1).map(() => " "), "\n"], ...eigenvalues);
    const { p, density, err, exact } = spectrum;
    text.table(["p/MeV", p], ["(1/N) dN/dp [1/GeV]", density], ["error", err], ["exact", exact]);
  }
  text.expectNoOtherNumber(...verdictIn(report));
});

test("hbt convergence", async () => {
  const [report, text] = await bothOf("convergence --s 0.85 --eps 25 --mult 100 --samples 30 --sizes 4,1");
  text.settings("s=0.85 eps=25 mult=100 samples=30 sizes=4,1");
  expect(report.failed).not.toEqual(report.negative);
  for (const method of METHODS) {
    text.words`: exact R = ${report.exactR[method]} fm`;
    const { err, failed, negative } = report;
    const columns = { "Δ_stat/fm²": report, error: err, failed, "R²<0": negative };
    text.table(["events", [4, 1]], ...Object.entries(columns).map(([heading, lists]) => [heading, lists[method]]));
  }
  text.expectNoOtherNumber("R² < 0");
});

test("hbt arrows", async () => {
  const [report, text] = await bothOf(`arrows ${SOURCE} --q 70 --arrow-count 3`);
  text.settings(`${SOURCE_SETTINGS} q=70`);
  for (const { C, alignment, pairRatio, damping, re, im } of METHODS.map((method) => report[method])) {
    text.words`: C = ${C} from alignment ${alignment}, pair ratio ${pairRatio}, packet ${damping}`;
    text.table(["arrows", [0, 1, 2, 3]], ["real part", re], ["imaginary part", im]);
  }
  text.expectNoOtherNumber();
});

test("hbt yields", async () => {
  const [report, text] = await bothOf("yields ww --events 30 --seed 4");
  text.settings("process=ww events=30 seed=4");
  const rows = {
    "Charged multiplicity": report.chargedMean,
    "Its standard deviation": report.chargedSpread,
    "Mean 1 − T": report.oneMinusThrust,
    "Peak of ln(1/x)": report.xiPeak,
    "π± per event": report.pionYield,
    "K± per event": report.kaonYield,
    "p and p̄ per event": report.protonYield,
    "Primary pions of one charge, N": report.pionsPerCharge,
    "Their pairs, N(N − 1)": report.pairsPerCharge,
    "Share from clusters": report.origins.cluster,
    "Share from ρ, Δ, K*": report.origins.short,
    "Share from η, η′, ω, φ": report.origins.long,
    "Share from other parents": report.origins.other,
    "Clusters per event": report.clustersPerEvent,
    "Median cluster mass [GeV]": report.clusterMassMedian,
    "Mean cluster mass [GeV]": report.clusterMassMean,
    "Share of exogamous clusters": report.exogamousShare,
  };
  text.table(["quantity", Object.keys(rows)], ["value", Object.values(rows)]);
  text.expectNoOtherNumber();
});

test("hbt forces", async () => {
  const [{ q, C, lednicky, channels, well }, text] = await bothOf(
    "forces --with 3122 --R 2.5 --f0=-5 --d0 2 --bound --qmax 90 --points 4",
  );
  text.words`of R = ${2.5} fm\nwell: depth ${well.depth} MeV, size ${well.size} fm`;
  text.table(
    ["spin", [0, 1]],
    ["share", [0.25, 0.75]],
    ["f0/fm", [-5, -5]],
    ["d0/fm", [2, 2]],
    ["binding/MeV", channels.map(({ binding }) => binding)],
  );
  text.table(["q/MeV", q], ["k*/MeV", [0, 15, 30, 45]], ["C", C], ["Lednický", lednicky]);
  text.expectNoOtherNumber();
});

const headingOf = ({ symbol, unit }) => (unit ? `${symbol} [${unit}]` : symbol);

function expectCovariance(text, { free, covariance }) {
  text.table(...free.map(({ symbol }, at) => [symbol, covariance.map((row) => row[at])]));
}

/** @param leading the columns before the window's */
function expectShifts(text, fits, leading = []) {
  const rows = fits.flatMap(({ windowShifts }) => windowShifts);
  const radii = fits[0].free.filter(({ isRadius }) => isRadius);
  text.table(
    ...leading,
    ["q [MeV]", rows.map(({ window }) => window)],
    ...radii.map((radius) => [headingOf(radius), rows.map(({ shifts }) => shifts[radius.name])]),
  );
}

test("hbt fit", async () => {
  const rows = Array.from({ length: 24 }, (_, at) => {
    const q = 8 * (at + 1);
    return [q, 1.1 + 0.6 * Math.exp(-(((5 * q) / HBARC) ** 1.4)) + 0.004 * Math.sin(at * at), 0.03 / Math.sqrt(q)];
  });
  write("curve.csv", ["q [MeV],C,error", ...rows].join("\n"));
  const [fit, text] = await bothOf(`fit ${path("curve.csv")} --model levy --slope --fit-min 16 --fit-max 176`);
  const residuals = rows.map(([q, C, error], at) => (q < 16 || q > 176 ? null : (C - fit.fitted[at]) / error));
  const { R, alpha, lambda, N, slope } = fit.parameters;
  const fitted = rows.map(
    ([q]) =>
      N.value *
      (1 + (slope.value * q) / 1000) *
      (1 + lambda.value * Math.exp(-(((R.value * q) / HBARC) ** alpha.value))),
  );
  const given = ["q/MeV", "C", "error"].map((heading, at) => [heading, rows.map((row) => row[at])]);
  text.table(...given, ["fit", fitted], ["residual/error", residuals]);
  text.words`column ${1} of ${1}`;
  expectCovariance(text, fit);
  expectShifts(text, [fit]);
  text.words`fit, q from ${16} to ${176} MeV\n R ${R} fm\n α ${alpha}\n λ ${lambda}\n N ${N}\n slope ${slope} GeV⁻¹`;
  text.words`χ²/ndf ${residuals.reduce((sum, residual) => sum + residual ** 2, 0)} / ${21 - 5}`;
  text.expectNoOtherNumber();
});

test("an image, a true source and a contour", () => {
  const [r, S, err, low, high, gaussian] = [1, 2, 3, 4, 5, 6].map((first) => [first, first + 0.5]);
  const image = { r, S, err, spread: { low, high }, gaussian: { S: gaussian }, knots: [0, 9] };
  const truth = { r: [2, 7, 12], S: [0.3, 0.2, 0.1], err: [0.06, 0.05, 0.04], pairs: 77, below: 60 };
  const contour = [{ level: 0.68, f0: [2, -1, 3], d0: [4, 6, 5] }];
  const text = new Printout(imageTables({ image, contour }, truth).join("\n"));
  text.table(...Object.entries({ "r/fm": r, λS: S, error: err, least: low, greatest: high, Gaussian: gaussian }));
  text.words`of ${77} pairs below q_inv = ${60} MeV`;
  text.table(["r/fm", [2, 7]], ["S", truth.S], ["error", truth.err]);
  text.table(["holds", [68]], ["f₀/fm", [[-1, 3]]], ["d₀/fm", [[4, 6]]]);
  text.expectNoOtherNumber();
});

describe("of a sample with three sizes and a lifetime", () => {
  const events = gaussianEvents({ events: 12, mult: 75, spread: 150, pdgs: [211, 211, -211, 211, 321] });
  writeEvents("a.csv", events.slice(0, 5));
  writeEvents("b.csv", events.slice(5));
  const FILES = `${path("a.csv")} ${path("b.csv")}`;
  const radius = ({ R, Rerr }) => [R, Rerr];

  test("hbt inspect", async () => {
    const text = new Printout(await printedBy(`inspect ${FILES} --pdg 321`));
    text.words`Events ${12}\nFinal particles ${900}\nK⁺ (321) ${180}\n`;
    const kaons = events.flatMap(({ particles }) => particles.filter(({ pdg }) => pdg === 321));
    const sumOf = (key) => [kaons.reduce((sum, particle) => sum + particle[key], 0)];
    text.table(
      ...["t", "x", "y", "z"].map((key) => [`Σ${key} [fm]`, sumOf(key)]),
      ...["E", "px", "py", "pz"].map((key) => [`Σ${key} [GeV]`, sumOf(key)]),
    );
    text.table(["species", ["π⁺", "K⁺", "π⁻"]], ["PDG", [211, 321, -211]], ["count", [540, 180, 180]]);
    // An event holds 45, 15 and 15, and the counts of pairs have two digits.
    const pairs = [
      ["π⁺-π⁺", 211, "12,000"],
      ["π⁺-π⁻", [211, -211], "8,100"],
      ["π⁺-K⁺", [211, 321], "8,100"],
      ["π⁻-K⁺", [-211, 321], "2,700"],
      ["K⁺-K⁺", 321, "1,300"],
    ];
    text.table(...["pair", "hbt pairs", "pairs, roughly"].map((heading, at) => [heading, pairs.map((row) => row[at])]));
    text.table(
      ["file", FILES.split(" ")],
      ["format", ["CSV", "CSV"]],
      ["events", [5, 7]],
      ["particles of all species", [375, 525]],
      ["without a point", [0, 0]],
    );
    text.expectNoOtherNumber();
  });

  test("hbt correlate", async () => {
    const parts = "--map out-long --picture 6 --spectrum 500 --multiplicity";
    const [report, text] = await bothOf(`correlate ${FILES} --KT 90 --KL 40 --tmax 1 --qmax 210 --points 8 ${parts}`);
    const { q, C, err, fit, moment, map, picture, spectrum, multiplicity } = report;
    text.settings("K=90,0,40 tmax=1 qmax=210 points=8");
    text.words`${12} events, ${report.particles} particles`;
    text.words`Gaussian fit for q = ${fit.window} MeV: R² = ${[fit.R2, fit.R2err]} fm², R = ${radius(fit)} fm, λ = ${[fit.lambda, fit.lambdaErr]}`;
    text.words`Second moment for q = ${moment.window} MeV: R = ${radius(moment)} fm`;
    text.table(["q/MeV", q], ["C", C], ["error", err]);
    const cellsOf = (across, up) => up.flatMap((_, row) => across.map((_, at) => ({ row, at })));
    text.rows(cellsOf(map.q, map.q), {
      "q_out/MeV": ({ at }) => map.q[at],
      "q_long/MeV": ({ row }) => map.q[row],
      C: ({ row, at }) => map.C[row][at],
    });
    for (const { axes, x, y, all, atK } of picture.planes) {
      const filled = cellsOf(x, y).filter(({ row, at }) => all[row][at] > 0);
      text.rows(filled, {
        [`${axes[0]}/fm`]: ({ at }) => x[at],
        [`${axes[1]}/fm`]: ({ row }) => y[row],
        "share of all": ({ row, at }) => all[row][at],
        "share at K": ({ row, at }) => atK[row][at],
      });
    }
    const { px, pz, pT } = spectrum;
    const densities = { "dN/dpx·MeV": px.density, "dN/dpz·MeV": pz.density, "pT/MeV": pT.p, "dN/dpT·MeV": pT.density };
    text.table(["p/MeV", px.p], ...Object.entries(densities));
    for (const [name, { width, probability, err, mean, meanErr, rms }] of Object.entries(multiplicity)) {
      text.words([`Mean number of ${name}: `, ", rms ", "\n"], [mean, meanErr], rms);
      const filled = [...probability.keys()].filter((bin) => probability[bin] > 0);
      text.rows(filled, {
        [name]: (bin) => (width === 1 ? bin : [bin * width, (bin + 1) * width - 1]),
        "share of events": (bin) => probability[bin],
        error: (bin) => err[bin],
      });
    }
    text.expectNoOtherNumber(report.note);
  });

  test("hbt radii, and hbt merge of its parts", async () => {
    const flags = "--KT 60,150 --KL 40 --qmax 210 --points 15";
    const [{ radii, note }, whole] = await bothOf(`radii ${FILES} ${flags}`);
    for (const name of "ab") await printedBy(`radii ${path(`${name}.csv`)} ${flags} --partial ${path(`${name}.json`)}`);
    const merged = new Printout(await printedBy(`merge ${path("b.json")} ${path("a.json")}`));
    const rows = radii.flatMap((entry) => ["out", "side", "long"].map((axis) => ({ ...entry, axis, ...entry[axis] })));
    for (const text of [whole, merged]) {
      text.settings("KT=60,150 KL=40 qmax=210 points=15");
      text.words`${12} events, ${540} particles`;
      text.rows(rows, {
        "KT/MeV": ({ KT }) => KT,
        "KL/MeV": () => 40,
        axis: ({ axis }) => axis,
        "R fit/fm": ({ fit }) => radius(fit),
        λ: ({ fit }) => [fit.lambda, fit.lambdaErr],
        "R moment/fm": ({ moment }) => radius(moment),
        "window/MeV": ({ fit }) => fit.window,
      });
      text.expectNoOtherNumber(note);
    }
  });
});

describe("hbt pairs", () => {
  const curveColumns = (range, ...others) => [
    ...[...["inv", "out", "side", "long", "lcms"].map((name) => [`C_${name}`, range[name]]), ...others].flatMap(
      ([heading, { C, err }]) => [
        [heading, C],
        ["error", err],
      ],
    ),
    ["pairs in q_inv", range.inv.pairs],
  ];
  const pairsIn = ({ inv }) => inv.pairs.reduce((sum, count) => sum + count);

  function expectFits(text, ranges, key, places, ...last) {
    const { free, window } = ranges[0][key];
    text.words`, for q = ${window} MeV`;
    text.table(
      ...places,
      ["m_T/MeV", ranges.map(({ mT }) => mT)],
      ...free.map((each) => [headingOf(each), ranges.map((range) => range[key].parameters[each.name])]),
      ...last,
    );
  }

  /** Its axes are tilted against x, y and z, and the larger events have the larger source. */
  const tilted = [200, 260].flatMap((mult) =>
    sampleOf(mult, 8, mult, (random) => {
      const [x, y, z] = [3, 4.5, 3.5].map((size) => (mult / 200) * size * random.normal());
      return particleAt(211, inBox(random, [260, 260, 100]), [0, x, y + 0.2 * x, z - 0.3 * x]);
    }),
  );
  writeEvents("tilted.csv", tilted);
  const TILTED = `pairs ${path("tilted.csv")} --kT-bins 20,200 --qmax 96 --q-bins 12 --cells 4 --cross-term`;
  const SORTED = `${TILTED} --centrality 0,50,100 --phi-bins 3 --model levy`;

  test("by class and angle", async () => {
    const [{ ranges, classes, oscillations, settings }, text] = await bothOf(SORTED);
    text.settings("centrality=0,50,100 phiBins=3");
    text.words`${16} events, ${8 * 460} particles`;
    const placesOf = (rows) => [
      ["centrality/%", rows.map(({ centrality }) => centrality)],
      ["k_T/MeV", rows.map(() => [20, 200])],
      ["φ/deg", rows.map(({ phi }) => phi)],
    ];
    for (const range of ranges) {
      const { centrality, phi } = range;
      text.words`centrality = ${centrality} %, k_T = ${[20, 200]} MeV, φ = ${phi} deg, ${pairsIn(range)} pairs`;
      text.table(["q/MeV", range.inv.q], ...curveColumns(range));
    }
    for (const range of ranges) {
      for (const fit of [range.fit, range.fitLcms, range.fit3d]) {
        text.words`fit, centrality = ${range.centrality} %, k_T = ${[20, 200]} MeV, φ = ${range.phi} deg)`;
        expectCovariance(text, fit);
      }
    }
    text.words(["as --classes ", ",", ",", "\n"], ...settings.classes);
    text.rows(classes, { "centrality/%": (row) => row.centrality, charged: (row) => row.class, events: () => 8 });
    for (const key of ["fit", "fitLcms", "fit3d"]) {
      const twice = ranges.flatMap((range) => [range, range]);
      expectShifts(
        text,
        ranges.map((range) => range[key]),
        placesOf(twice),
      );
    }
    const places = placesOf(ranges);
    expectFits(text, ranges, "fit", places);
    expectFits(text, ranges, "fitLcms", places);
    const sizes = ["out", "side", "long"].map((axis) => [`${axis} [fm]`, ranges.map((each) => each.variances[axis])]);
    text.table(...places.with(1, ["p_T/MeV", places[1][1]]), ...sizes);
    expectFits(text, ranges, "fit3d", places, ["R_out/R_side", ranges.map(({ fit3d }) => fit3d.outOverSide)]);
    text.rows(oscillations, {
      "centrality/%": ({ centrality }) => centrality,
      "k_T/MeV": ({ kT }) => kT,
      "R²_side,0": ({ side }) => side.mean,
      "R²_side,2": ({ side }) => side.second,
      "R²_out,2": ({ out }) => out.second,
      "R²_long,2": ({ long }) => long.second,
      "R²_os,2": ({ outSide }) => outSide.second,
      eccentricity: ({ eccentricity }) => eccentricity,
    });
    text.expectNoOtherNumber("3D", "2R²₂·cos 2φ (sin 2φ", "2R²_side,2/R²_side,0");
  });

  test("cell by cell, with the signs of both cross terms", async () => {
    const [{ ranges }, text] = await bothOf(`${TILTED.replace("--cells 4", "--cells 2")} --phi-bins 2 --histogram`);
    const { meanQ, C, err, pairs, reference } = ranges[0].histogram;
    const signed = (means, run) => means.map((mean, cell) => (Math.floor(cell / run) % 2 === 0 ? mean : -mean));
    text.table(
      ["q_out/MeV", meanQ.out],
      ["q_side/MeV", signed(meanQ.side, 16)],
      ["q_long/MeV", signed(meanQ.long, 8)],
      ...Object.entries({ C, error: err, pairs, reference }),
    );
  });

  test("as CSV, where each parameter has a name of the one pattern", async () => {
    const line = `${TILTED} --phi-bins 3 --slope`;
    const { ranges, oscillations } = await jsonOf(line);
    const cellsOf = (name, unit, { value, error }) => ({ [name + unit]: value, [`${name}_err${unit}`]: error });
    const { fit, fitLcms, fit3d, meanKT } = ranges[1];
    const [, row] = recordsOf(await printedBy(`${line} --csv`));
    expect(Object.keys(row).join(" ")).toMatch(/^[\w ]+$/);
    expect(row).toMatchObject({
      ...cellsOf("slope", "_per_GeV", fit3d.parameters.slope),
      phi_deg: 60,
      mean_kT_MeV: meanKT,
      ...cellsOf("R2_out_long", "_fm2", fit3d.parameters.outLong2),
      ...cellsOf("R2_out_side", "_fm2", fit3d.parameters.outSide),
      ...cellsOf("lambda", "", fit3d.parameters.lambda),
      ...cellsOf("lambda_inv", "", fit.parameters.lambda),
      ...cellsOf("R_lcms", "_fm", fitLcms.parameters.R),
    });
    const [{ side, outSide, eccentricity }] = oscillations;
    expect(recordsOf(await printedBy(`${line} --csv-of oscillations`))[0]).toMatchObject({
      ...cellsOf("R2_side_0", "_fm2", side.mean),
      ...cellsOf("R2_side_2", "_fm2", side.second),
      ...cellsOf("R2_out_side_2", "_fm2", outSide.second),
      ...cellsOf("eccentricity", "", eccentricity),
    });
  });

  test("of two species, against k*", async () => {
    const events = sampleOf(2, 12, 40, (random) =>
      [211, -321].map((pdg, which) => {
        const [px, py, pz] = inBox(random, [120, 120, 120]);
        return particleAt(pdg, [[105, 370][which] + px, py, pz], [8 * which, ...inBox(random, [9, 9, 9])]);
      }),
    );
    writeEvents("two.csv", events);
    const flags = "--with -321 --reference mixed --mix 3 --kT-bins 0,900 --qmax 120 --q-bins 4 --cells 1 --k-star";
    const [{ ranges }, text] = await bothOf(`pairs ${path("two.csv")} ${flags}`);
    const [range] = ranges;
    text.settings("with=-321 reference=mixed");
    text.words`${12} events, ${960} particles for π⁺-K⁻ pairs, C scaled to 1 for q_inv = ${[80, 120]} MeV`;
    text.words`k_T = ${[0, 900]} MeV, ${pairsIn(range)} pairs`;
    text.table(["k*/MeV", [7.5, 22.5, 37.5, 52.5]], ...curveColumns(range, ["C₊/C₋", range.asymmetry.ratio]));
    text.table(["k_T/MeV", [[0, 900]]], ["C₊/C₋", [range.asymmetry.mean]], ["earlier, or further out", [null]]);
    text.expectNoOtherNumber();
  });
});
