import { randomFrom } from "../../bench/random";
import { solveWorkbook } from "../../src";
import { cellWhatIf, readProblem } from "../../src/analysis";
import { loadFunctionsFor } from "../../src/recognize";
import { withSpec } from "../../src/workbook";
import { printed, saved } from "../support/commandLine";
import { fileOf, recalculated, snapshotIn, withLibreOffice } from "../support/libreOffice";
import { MIX, MIX_MODEL } from "../support/productMix";

const MODEL = ["--maximize", "--objective", "B8", "--changing", "B2:C2", "--constraint", "D4:D6 <= F4:F6"];
const tried = async (...options: string[]) =>
  JSON.parse(await printed("what-if", saved("mix.xlsx", fileOf(MIX)), ...MODEL, ...options, "--json"));

test("a sweep marks where the plan changes, and gives the watched cells", async () => {
  const { scenarios } = await tried("--sweep", "B3 =30..110", "--steps", "5", "--watch", "D5");
  expect(scenarios.map(({ total, planChanges, watched }) => [total, planChanges, watched["Data!D5"]])).toEqual([
    [3600, false, 120],
    [4000, false, 120],
    [4400, false, 120],
    [5100, true, 60],
    [5900, false, 60],
  ]);
});

test("a scenario may leave no plan, and may not set a formula", async () => {
  const { scenarios } = await tried("--change", "F4 =-1");
  expect(scenarios.map(({ status }) => status)).toEqual(["infeasible"]);
  expect((await tried("--change", "D4 =1")).message).toMatch(/D4 is blank, text, a formula or a changing cell/);
  expect((await tried("--change", "H9 =1")).message).toMatch(/H9 is blank/);
});

/** H1 and H2 reach the prices, the hours and the limits through lookups, steps and products. */
function workshop(seed: number, first: number, second: number) {
  const { whole } = randomFrom(seed);
  const pick = (...formulas: string[]) => formulas[whole(formulas.length) - 1];
  const price = () => pick(`=${whole(40)}+H1*${whole(9)}`, `=IF(H1>2,${whole(60)},${whole(60)})`, `=J1*${whole(9)}`);
  const hours = () => pick(`=${whole(5)}`, `=1+H1*H2/${whole(9)}`, `=MAX(1,${whole(6)}-H2)`);
  const limit = () => pick(`=${whole(90)}*H2`, `=ROUND(J1*${whole(30)}/7,0)`, `=SQRT(H1)*${whole(200)}`);
  return [
    [null, "Tables", "Chairs", null, null, null, "Grade", first, null, "=INDEX(K1:N1,H1)", 4, 9, 2, 7],
    ["Make", 0, 0, null, null, null, "Shifts", second],
    ["Profit each", price(), price()],
    ...[4, 5, 6].map((row) => ["Hours", hours(), hours(), `=SUMPRODUCT(B2:C2,B${row}:C${row})`, "<=", limit()]),
    [],
    ["Total profit", "=SUMPRODUCT(B2:C2,B3:C3)"],
  ];
}

withLibreOffice("against LibreOffice", () => {
  test("each point of a sweep is the answer of the workbook with its values typed in", async () => {
    const seeds = [1, 2, 3, 4];
    const grid = [1, 2, 3].flatMap((first) => [1, 2].map((second) => [first, second]));
    const books = recalculated(
      seeds.flatMap((seed) => [[4, 3], ...grid].map(([a, b]) => fileOf(workshop(seed, a, b)))),
    );
    const sweeps = [
      { action: "cell", how: "set", place: "H1", first: 1, last: 3, steps: 3 },
      { action: "cell", how: "set", place: "H2", first: 1, last: 2, steps: 2 },
    ];
    while (books.length > 0) {
      const [base, ...typed] = books.splice(0, grid.length + 1);
      const snapshot = withSpec(await snapshotIn(base), "Data", MIX_MODEL);
      await loadFunctionsFor(snapshot);
      const { points } = await cellWhatIf(snapshot, readProblem(snapshot, { sheet: "Data" }), { sweeps, watch: [] });
      const fresh = await Promise.all(typed.map((bytes) => solveWorkbook(bytes, { spec: MIX_MODEL })));
      expect(points.map(({ total }) => total)).toEqual(fresh.map(({ total }) => expect.closeTo(total, 6)));
      expect(new Set(fresh.map(({ total }) => total)).size).toBeGreaterThan(1);
    }
  }, 120_000);
});
