import fc from "fast-check";
import { expect, test } from "vitest";
import { readOwnPoints } from "../../src/analysis/ownPoints.ts";
import { looksLikePoints } from "../../src/io/measured/radiusLabels.ts";

const read = (content) => readOwnPoints(new File([content], "mine.csv"), null);

/** Each series as "of against class": [[x, value, error], …]. */
async function seriesIn(content) {
  const { trends } = (await read(content)).outcome;
  return Object.fromEntries(
    trends.map(({ of, against, slice, points }) => [
      [of, against, slice.class, slice.kT].filter(Boolean).join(" "),
      points.map(({ x, value, error }) => [x, value, error && Number(error.toPrecision(9))]),
    ]),
  );
}

const CLEAN = "mT [GeV],R_out,error,R_side,error\n0.26,5.91,0.12,5.23,0.07\n0.33,5.42,0.15,4.94,0.09\n";
const WANTED = {
  "out mT": [
    [260, 5.91, 0.12],
    [330, 5.42, 0.15],
  ],
  "side mT": [
    [260, 5.23, 0.07],
    [330, 4.94, 0.09],
  ],
};

const SAVED = {
  clean: CLEAN,
  "with a byte order mark and Windows line ends": `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`,
  "as UTF-16": Buffer.from(`\ufeff${CLEAN.replaceAll(",", "\t")}`, "utf16le"),
  "with decimal commas": CLEAN.replaceAll(",", ";").replaceAll(".", ","),
  "in quotes": CLEAN.replace(/[^,\n]+/g, '"$&"'),
  "under a commented header":
    "# Au+Au\n# m_T/MeV Rout dRout Rside dRside\n260 5.91 0.12 5.23 0.07\n\n330 5.42 0.15 4.94 0.09",
  "with the errors last": "mT_GeV,Ro,Rs,Rs_err,Ro_err\n0.26,5.91,5.23,0.07,0.12\n0.33,5.42,4.94,0.09,0.15",
  "with errors of m_T and systematic ones":
    "<m_T> (GeV/c^2),err,R_out (fm),sys,stat,R_side (fm),stat,sys\n0.26,0.01,5.91,0.5,0.12,5.23,0.07,0.4\n0.33,0.01,5.42,0.5,0.15,4.94,0.09,0.4",
  "with ± in its cells":
    "mT [GeV]\tR_out\tR_side\n0.26\t5.91 ± 0.12 ± 0.5\t5.23 +/- 0.07\n0.33\t5.42±0.15\t4.94 +- 0.09",
  "with ± before titled errors":
    "mT [GeV] R_out error R_side error\n0.26 5.91 ± 0.12 5.23 ± 0.07\n0.33 5.42 ± 0.15 4.94 ± 0.09",
  "with errors in brackets": "mT [GeV] R_out R_side\n0.26 5.91(12) 5.23(7)\n0.33 5.42(15) 4.94(9)",
  "in bins":
    "mT_low [GeV],mT_high [GeV],R_out,error,R_side,error\n0.24,0.28,5.91,0.12,5.23,0.07\n0.28,0.38,5.42,0.15,4.94,0.09",
  "as Markdown":
    "| mT [GeV] | R_out | R_side |\n|---|---|---|\n| 0.26 | 5.91 ± 0.12 | 5.23 ± 0.07 |\n| 0.33 | 5.42 ± 0.15 | 4.94 ± 0.09 |",
  "as LaTeX": String.raw`$m_T$ (GeV) & $R_\mathrm{out}$ (fm) & $R_{\rm side}$ (fm) \\ \hline
0.26 & $5.91 \pm 0.12$ & $5.23 \pm 0.07$ \\
0.33 & $5.42 \pm 0.15$ & $4.94 \pm 0.09$ \\
\hline`,
};

test.each(Object.entries(SAVED))("a table %s gives the same points, and is told from events", async (_, content) => {
  expect(await seriesIn(content)).toEqual(WANTED);
  expect(looksLikePoints(await new Blob([content]).text())).toBe(true);
});

test("files of events are not taken for points", () => {
  const openings = [
    "event,pdg,t,x,y,z,E,px,py,pz,b\n",
    "#!OSCAR2013 particle_lists t x y z\n",
    "event,charge,pt,eta,phi,r\n",
    "1 1 300 7.2 0 0\n",
  ];
  expect(openings.filter(looksLikePoints)).toEqual([]);
});

test("a column of classes makes a series of each, and one against the centrality for each k_T", async () => {
  const rows = ["0-10%,200-300,6,0.1", "0-10%,300-500,5,0.2", "10-30%,200-300,4.5,0.3", "10-30%,300-500,,"];
  expect(await seriesIn(`Centrality,kT [MeV],R_long,err\n${rows.join("\n")}`)).toEqual({
    "long kT 0–10 %": [
      [250, 6, 0.1],
      [400, 5, 0.2],
    ],
    "long kT 10–30 %": [[250, 4.5, 0.3]],
    "long centrality 200–300 MeV": [
      [5, 6, 0.1],
      [20, 4.5, 0.3],
    ],
    "long centrality 300–500 MeV": [[5, 5, 0.2]],
  });
});

test("a spreadsheet's row of totals is no class", async () => {
  const text = "centrality,kT [MeV],R_out\n0-10,200,6\n0-10,300,5\nTotal,500,11";
  expect(Object.keys(await seriesIn(text))).toEqual(["out kT 0–10 %"]);
  expect((await read(text)).remarks).toEqual([expect.stringContaining("Line 4")]);
});

test("beside α, a bare R and λ are Lévy's, and a guessed unit is said", async () => {
  const text = "mT,R,err,alpha,err,lambda,err,chi2\n0.3,7,0.2,1.2,0.1,0.8,0.05,31\n";
  expect(Object.keys(await seriesIn(text))).toEqual(["levy mT", "levyAlpha mT", "levyLambda mT"]);
  expect((await read(text)).remarks).toEqual([expect.stringContaining("chi2"), expect.stringContaining("in GeV")]);
});

test("squared radii stand against the angle in degrees", async () => {
  expect(await seriesIn(`phi [rad],R^2_side,err,R_os^2,err\n${Math.PI / 4},25,1,-2,0.5`)).toEqual({
    "sideSquared phi": [[45, 25, 1]],
    "outSide phi": [[45, -2, 0.5]],
  });
});

test("HEPData's qualifiers name the classes", async () => {
  const column = (value, centrality) => ({
    header: { name: "$R_{out}$", units: "fm" },
    qualifiers: [{ name: "CENTRALITY", value: centrality }],
    values: [
      {
        value,
        errors: [
          { label: "stat", symerror: 0.1 },
          { label: "sys", symerror: 0.5 },
        ],
      },
    ],
  });
  const table = {
    independent_variables: [{ header: { name: "$k_T$", units: "GeV/c" }, values: [{ low: 0.2, high: 0.3 }] }],
    dependent_variables: [column(6, "0.0-5.0"), column(5, "5 to 10 pct")],
  };
  expect(await seriesIn(JSON.stringify(table))).toEqual({
    "out kT 0–5 %": [[250, 6, 0.1]],
    "out kT 5–10 %": [[250, 5, 0.1]],
  });
});

test("a correlation function against k* becomes a curve in q", async () => {
  const rows = [5, 15, 25, 35, 45, 55].map((k) => `${k},${1 + Math.exp(-k / 10)},0.01`);
  const [curve] = (await read(`k* [MeV],C,error\n${rows.join("\n")}`)).outcome.curves;
  expect([curve.along, curve.q[1], curve.C[1], curve.err[1]]).toEqual(["inv", 30, 1 + Math.exp(-1.5), 0.01]);
});

test.each([
  ["0.26,5.9,0.1\n0.33,5.4,0.1", /no titles/],
  ["mT,yield,error\n0.26,5.9,0.1", /"yield".* names a radius/],
  ["sqrt(s),R_out,error\n200,5.9,0.1", /names m_T/],
  [CLEAN.replace("5.42", "5.4x"), /line 3: "5.4x" is not a number/],
  [CLEAN.replace("0.33", ""), /line 3: "mT \[GeV\]" is missing/],
  [CLEAN.replace("0.09", "0.09,7"), /line 3: the row has 6 cells/],
  ["mT R_out error R_side error\n0.26 5.9 0.1 5.2 0.1\n0.33 4.9 0.1", /line 3: the row has 3 cells/],
  ["Dear all,\nsee below.", /no rows of numbers/],
])("a bad table is refused with its cause: %#", async (text, cause) => {
  await expect(read(text)).rejects.toThrow(cause);
});

test("the order of the columns does not matter where errors name their radius", async () => {
  const columns = { "kT [MeV]": 250, R_out: 6, R_out_err: 0.3, R_long: 7, R_long_err: 0.4 };
  await fc.assert(
    fc.asyncProperty(
      fc.shuffledSubarray(Object.keys(columns), { minLength: 5 }),
      fc.constantFrom(",", "\t", ";", "  "),
      async (titles, mark) => {
        const text = `${titles.join(mark)}\n${titles.map((title) => columns[title]).join(mark)}`;
        expect(await seriesIn(text)).toEqual({ "out kT": [[250, 6, 0.3]], "long kT": [[250, 7, 0.4]] });
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});
