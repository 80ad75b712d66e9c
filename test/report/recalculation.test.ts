import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { type RouteProblem, solveRoutes } from "../../src";
import { run } from "../../src/cli/program";
import { readWorkbook } from "../../src/files";
import { writeWorkbook } from "../../src/files/write";
import { en } from "../../src/messages";
import { planReport } from "../../src/report";
import type { Choices, Value } from "../../src/workbook";
import { HUB, listOf, networks, routeReportOn } from "../support/lists";
import { sheetsFrom, solved } from "../support/networks";
import {
  PAPER,
  PAPER_RANGES,
  bestPlanOf,
  edited,
  foundOn,
  headlineIn,
  reportOn,
  sheetOf,
  valuesIn,
} from "../support/reports";
import { optimumFor, relatedModel, relatedModels } from "../support/relations";
import { skippedBecause } from "../support/skipped";
import { answerOf } from "../support/snapshots";

type Edits = Record<string, Value>;
const mapPrices = (change: (price: number, k: number) => Value) =>
  PAPER.map((row, r) => row.map((x, c) => (r > 0 && r < 5 && c > 0 && c < 6 ? change(x as number, r * 5 + c - 6) : x)));
const limits = (amount: Value) => [
  ...PAPER,
  [],
  ...Array.from({ length: 4 }, () => [undefined, ...Array(5).fill(amount)]),
];

const KINDS: Record<string, [Value[][], Choices?]> = {
  paper: [PAPER],
  maximum: [PAPER, { sense: "max" }],
  surplus: [edited(PAPER, { G2: 85 })],
  shortage: [edited(PAPER, { B6: 81 })],
  "maximum with surplus": [edited(PAPER, { G2: 85 }), { sense: "max" }],
  closed: [edited(PAPER, { B4: "x", F5: undefined, C2: "-" })],
  free: [edited(PAPER, { D2: 0 })],
  capacities: [edited(limits(20), { B8: undefined, C8: "x", F11: "-" }), { capacities: "B8:F11" }],
  minimums: [edited(limits(2), { B8: undefined, C8: "-" }), { minimums: "B8:F11" }],
  text: [edited(PAPER, { D2: "24", G2: "35" })],
  decimals: [
    edited(
      mapPrices((price) => price / 10),
      { G2: 35.1, B6: 31.3, G3: 34.2 },
    ),
  ],
  thirds: [
    edited(
      mapPrices((price) => price / 3),
      { G2: 35 + 1 / 3, B6: 31.33333333 },
    ),
  ],
  tiny: [mapPrices((price) => Number(`${price}e-11`))],
  "huge unused": [
    edited(
      mapPrices((price) => price / 1000),
      { B2: 1e32 },
    ),
  ],
  "huge used": [
    edited(
      mapPrices((price) => price / 1000),
      { F2: 1e32, F3: 1e32, F4: 1e32, F5: 1e32 },
    ),
  ],
  transposed: [
    PAPER[0].map((_, c) => PAPER.map((row) => row[c])),
    { costs: "B2:E6", supply: "B7:E7", demand: "F2:F6" },
  ],
};
const smallTables = fc.tuple(fc.array(fc.integer({ min: -2, max: 4 }), { minLength: 29, maxLength: 29 }), fc.boolean());
fc.sample(smallTables, { seed: 2017, numRuns: 10 }).forEach(([numbers, most], k) => {
  const amounts = ["G2", "G3", "G4", "G5", "B6", "C6", "D6", "E6", "F6"].map((cell, a) => [
    cell,
    Math.abs(numbers[20 + a]),
  ]);
  const rows = edited(
    mapPrices((_, p) => numbers[p] / 10),
    Object.fromEntries(amounts),
  );
  KINDS[`degenerate ${k}`] = [rows, { sense: most ? "max" : "min" }];
});

const CHANGES: [kind: string, what: string, edits: Edits, holds: boolean][] = [
  ["paper", "a used route gets a little dearer", { D2: 24.5 }, true],
  ["paper", "an unused route gets dearer", { B2: 99 }, true],
  ["paper", "an unused route gets cheap", { B2: 20.99 }, false],
  ["paper", "a used route gets too dear", { D2: 29 }, false],
  ["paper", "a supply changes", { G2: 36 }, false],
  ["paper", "a demand changes", { B6: 30.999 }, false],
  ["paper", "a used route is closed", { D2: "x" }, false],
  ["paper", "a used price is deleted", { D2: undefined }, false],
  ["paper", "text is typed for a price", { B2: "soon" }, false],
  ["paper", "a price is an error", { B2: { error: "#REF!" } }, false],
  ["maximum", "a route becomes very profitable", { B4: 99 }, false],
  ["surplus", "a source that keeps stock gets more", { G2: 95 }, true],
  ["surplus", "a cheap source gets more", { G4: 50 }, false],
  ["surplus", "a source has less than it ships", { G2: 1 }, false],
  ["shortage", "a source gets more", { G2: 36 }, false],
  ["closed", "a cheap route is opened", { B4: 1 }, false],
  ["closed", "a dear route is opened", { B4: 500 }, true],
  ["closed", "a route is opened by a number stored as text", { B4: "1" }, false],
  ["closed", "a closed route becomes an error", { B4: { error: "#REF!" } }, false],
  ["free", "a price of 0 is deleted", { D2: undefined }, false],
  ["capacities", "a full route is widened", { B10: 21 }, false],
  ["capacities", "a full route is narrowed", { B10: 19 }, false],
  ["minimums", "a minimum is lifted", { B11: 0 }, false],
  ["minimums", "a minimum is raised", { B11: 3 }, false],
  ["text", "a number stored as text changes", { D2: "99" }, false],
  ["tiny", "an unused route gets cheap", { B2: 20e-11 }, false],
  ["huge unused", "a small price drops", { D5: 0.017 }, false],
  ["huge unused", "the huge price drops", { B2: 0.001 }, false],
  ["huge used", "a small price drops", { B2: 0.001 }, false],
];

const withPlace = (index: number, place: object): RouteProblem => ({
  ...HUB,
  places: HUB.places.map((own, k) => (k === index ? place : own)),
});
const LISTS: Record<string, RouteProblem> = {
  hub: HUB,
  "hub with a fixed cost": { ...HUB, fixedCost: 40 },
  "hub with surplus": withPlace(1, { supply: 70 }),
  "hub with shortage": withPlace(3, { demand: 80 }),
  "hub with bounds": withPlace(1, { least: 10, most: 70 }),
  "hub with a huge price": {
    ...HUB,
    routes: HUB.routes.map((route) => ({ ...route, cost: route.to === 4 ? 1e32 : route.cost! / 1000 })),
  },
};
for (const divisor of [1, 7]) {
  fc.sample(networks(divisor), { seed: 2017, numRuns: 80 })
    .filter((problem) => solveRoutes(problem).status === "optimal")
    .slice(0, 5)
    .forEach((problem, k) => (LISTS[`network ${divisor}-${k}`] = problem));
}

const LIST_CHANGES: typeof CHANGES = [
  ["hub", "a used route gets a little dearer", { A1: 2.5 }, true],
  ["hub", "an unused route gets cheap", { A6: 7.9 }, false],
  ["hub", "a closed route is opened", { A7: 1 }, false],
  ["hub", "a used price is deleted", { A1: undefined }, false],
  ["hub", "a full route is widened", { B3: 31 }, false],
  ["hub", "a minimum is set", { C6: 1 }, false],
  ["hub", "the hub gets a demand", { E3: 1 }, false],
  ["hub with a fixed cost", "the fixed cost changes", { H1: 25 }, true],
  ["hub with surplus", "a source that keeps stock gets more", { D2: 90 }, true],
  ["hub with surplus", "a cheap source gets more", { D1: 61 }, false],
  ["hub with shortage", "a source gets more", { D1: 61 }, false],
  ["hub with bounds", "a bound cuts into the plan", { F2: 11 }, false],
  ["hub with a huge price", "a small price drops", { A6: 0.001 }, false],
];

/** The paper's table with a fixed cost of 100, read from a cell that has since become 150. */
async function fixedCostBook() {
  const sheet = sheetOf(edited(PAPER, { A9: 150 }));
  const table = foundOn(sheet, PAPER_RANGES);
  table.problem.fixedCost = 100;
  table.links.fixedCost = { sheet: sheet.name, row: 8, column: 0 };
  return writeWorkbook([planReport(table, bestPlanOf(table), { messages: en })], [sheet]);
}

const UPPER = { sent: ["<=", "<="], received: ["<=", "<="] };
const PROFITS = { supply: [20, 25], demand: [30, 25], sense: "max", ...UPPER };
/** Solver models, each with the same model after an edit or two. */
const MODELS = [
  [4, -1, 5].map((price) => ({
    ...PROFITS,
    costs: [
      [price, 6],
      [-2, 7],
    ],
  })),
  ...fc
    .sample(relatedModels, { seed: 2017, numRuns: 24 })
    .map((model) => [
      model,
      { ...model, costs: model.costs.map((row) => row.map((price) => price - 4)) },
      { ...model, supply: [model.supply[0] + 5, model.supply[1]] },
    ]),
];

const JOINED = {
  Lanes: "From,To,Miles,Rate per mile,Capacity;P,X,2,0.5,8;P,Y,8,0.5,;Q,X,6,0.5,;Q,Y,4,0.5,",
  Plants: "Plant,Supply,Production cost;P,20,0;Q,20,0",
  Customers: "Customer,Demand;X,10;Y,10",
};
const COSTLY = { ...JOINED, Plants: "Plant,Supply,Production cost;P,20,1;Q,20,1" };
/** Lists on several sheets, an edit of one, and the total and the check after it. */
const JOINED_CHANGES = [
  ["nothing changes", JOINED, ["Lanes", "", ""], 34, "proven optimal"],
  ["a distance grows a little", JOINED, ["Lanes", "P,X,2", "P,X,3"], 38, "proven optimal"],
  ["a blank capacity is filled", JOINED, ["Lanes", "Q,Y,4,0.5,", "Q,Y,4,0.5,1"], 34, en.report.changed],
  ["a cost of 0 is raised", JOINED, ["Plants", "P,20,0", "P,20,9"], 34, en.report.changed],
  [
    "a network that has no working gets a dearer lane",
    COSTLY,
    ["Lanes", "P,X,2", "P,X,3"],
    58,
    "proven optimal when written",
  ],
];

// LibreOffice trusts stored values unless its profile says to recalculate on loading.
const ALWAYS_RECALCULATE = `<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item>
</oor:items>`;

const available = process.env.CI || spawnSync("soffice", ["--version"]).status === 0;

const describeWithLibreOffice = available ? describe : skippedBecause("LibreOffice (soffice) is not on the PATH");

describeWithLibreOffice("recalculated by LibreOffice", () => {
  let folder: string;
  const models = [];
  const reportIn = async (...path: string[]) => {
    const reading = await readWorkbook(readFileSync(join(folder, ...path)), "report.xlsx");
    if (reading.status !== "read") throw new Error(reading.fault);
    return reading.snapshot.sheets.at(-1)!.values;
  };
  const shifted = () => reportOn(sheetOf(PAPER), PAPER_RANGES, { row: 9, column: 25 });

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "transport-solver-"));
    for (const name of ["written", "profile/user"]) mkdirSync(join(folder, name), { recursive: true });
    writeFileSync(join(folder, "profile/user/registrymodifications.xcu"), ALWAYS_RECALCULATE);
    const written = (name: string) => join(folder, "written", `${name}.xlsx`);
    for (const [kind, [rows, { sense, ...ranges } = {}]] of Object.entries(KINDS)) {
      const input = join(folder, "input.xlsx");
      writeFileSync(input, writeWorkbook([], [sheetOf(rows)]));
      const options = Object.entries({ ...PAPER_RANGES, ...ranges }).map(([name, range]) => `--${name}=${range}`);
      const { exitCode, stderr } = await run(
        ["solve", input, ...options, `--${sense ?? "min"}imize`, "--out", written(kind)],
        en,
      );
      if (exitCode !== 0) throw new Error(`${kind}: ${stderr}`);
    }
    for (const [kind, what, edits] of CHANGES) {
      const [rows, choices] = KINDS[kind];
      const report = reportOn(sheetOf(rows), { ...PAPER_RANGES, ...choices });
      writeFileSync(written(`${kind}, ${what}`), writeWorkbook([report], [sheetOf(edited(rows, edits))]));
    }
    const writeList = async (name: string, kind: string, edits: Edits = {}) => {
      const { list, values } = listOf(LISTS[kind]);
      writeFileSync(written(name), writeWorkbook([routeReportOn(list)], [sheetOf(edited(values, edits))]));
    };
    for (const kind of Object.keys(LISTS)) await writeList(kind, kind);
    for (const [kind, what, edits] of LIST_CHANGES) await writeList(`${kind}, ${what}`, kind, edits);
    for (const [k, versions] of MODELS.entries()) {
      const { kind, found, result } = await answerOf(relatedModel(versions[0]));
      if (kind !== "network" || result.status !== "optimal") continue;
      const report = planReport(found, result, { messages: en });
      versions.forEach((version, v) => {
        writeFileSync(written(`model ${k} ${v}`), writeWorkbook([report], relatedModel(version).sheets));
        models.push({ file: `model ${k} ${v}.xlsx`, version, isEdited: v > 0 });
      });
    }
    for (const [what, sheets, [sheet, old, now]] of JOINED_CHANGES) {
      const { found, plan } = await solved(sheets);
      const changed = sheetsFrom({ ...sheets, [sheet]: sheets[sheet].replace(old, now) });
      writeFileSync(written(what), writeWorkbook([planReport(found, plan, { messages: en })], changed));
    }
    writeFileSync(written("fixed"), await fixedCostBook());
    writeFileSync(written("shifted"), writeWorkbook([shifted()], [sheetOf(PAPER)]));
    const files = readdirSync(join(folder, "written")).map((name) => join(folder, "written", name));
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    execFileSync("soffice", [
      profile,
      "--headless",
      "--convert-to",
      "xlsx",
      "--outdir",
      join(folder, "again"),
      ...files,
    ]);
  }, 300_000);

  afterAll(() => rmSync(folder, { recursive: true }));

  test.each(Object.keys({ ...KINDS, ...LISTS }))(
    "the %s report keeps every stored value, and is proven",
    async (kind) => {
      const [stored, again] = [await reportIn("written", `${kind}.xlsx`), await reportIn("again", `${kind}.xlsx`)];
      const differences = stored.flatMap((row, r) =>
        row!.flatMap((value, c) => {
          const found = again[r]?.[c];
          const close =
            typeof value === "number" && typeof found === "number" && Math.abs(found - value) <= 1e-9 * Math.abs(value);
          return close || found === value ? [] : [{ r, c, value, found }];
        }),
      );
      expect(differences).toEqual([]);
      expect(headlineIn(again, "Check")).toBe(en.report.proven);
    },
  );

  test.each([...CHANGES, ...LIST_CHANGES])(
    "in the %s report, the proof is right after %s",
    async (kind, what, _, holds) => {
      expect(headlineIn(await reportIn("again", `${kind}, ${what}.xlsx`), "Check")).toBe(
        holds ? en.report.proven : en.report.changed,
      );
    },
  );

  test("a Solver model's report stays proven only while its total is that of the edited model", async () => {
    const verdicts = new Set();
    for (const { file, version, isEdited } of models) {
      const rows = await reportIn("again", file);
      const isProven = headlineIn(rows, "Check") === en.report.proven;
      if (isProven || !isEdited) expect([file, isProven, rows[1][1]]).toEqual([file, true, optimumFor(version)]);
      if (isEdited) verdicts.add(isProven);
    }
    expect(verdicts.size).toBe(2);
  });

  test.each(JOINED_CHANGES)("a report on joined lists is right after %s", async (what, _, __, total, check) => {
    const rows = await reportIn("again", `${what}.xlsx`);
    expect([headlineIn(rows, "Total cost"), headlineIn(rows, "Check")]).toEqual([total, check]);
  });

  test("the total follows a price", async () => {
    expect((await reportIn("again", "paper, a used route gets a little dearer.xlsx"))[1]![1]).toBe(2970.5);
  });

  test("the total follows a fixed cost, which is shown on a line of its own", async () => {
    const table = await reportIn("again", "fixed.xlsx");
    const list = await reportIn("again", "hub with a fixed cost, the fixed cost changes.xlsx");
    const figures = [table, list].flatMap((rows) => [
      headlineIn(rows, "Total cost"),
      headlineIn(rows, en.report.fixed),
    ]);
    expect(figures).toEqual([3103, 150, 550, 50]);
  });

  test("unmet demand follows a demand", async () => {
    expect(headlineIn(await reportIn("again", "hub, the hub gets a demand.xlsx"), "Not delivered")).toBe(1);
  });

  test("a report away from A1 calculates the same", async () => {
    expect(await reportIn("again", "shifted.xlsx")).toEqual(valuesIn(shifted()));
  });
});
