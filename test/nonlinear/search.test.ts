// Models that are not linear even in disguise, and what is claimed of their plans.
import { readFileSync } from "node:fs";
import { read, utils, write } from "@e965/xlsx";
import { reaches, STANDARD_PROBLEMS, workbookOf } from "../../bench/standardProblems";
import { solveWorkbook } from "../../src";
import { compare } from "../../src/analysis";
import { answerToModel } from "../../src/analysis/models/written";
import { en } from "../../src/messages";
import { describeComparison, modelReport } from "../../src/report";
import { parseArea, valueAt } from "../../src/workbook";
import { printed, saved } from "../support/commandLine";
import { fileOf, recalculated, snapshotIn, withLibreOffice } from "../support/libreOffice";
import { down, modelOf, resultOf } from "../support/nonlinear";
import { valuesIn } from "../support/reports";

const solved = (formulas: string[], model, start: number[] = []) =>
  resultOf(modelOf({ A1: start.map((one) => [one]), B1: formulas.map((one) => [one]) }, { changing: "A1", ...model }));

/** Its valleys are at 1, where it is 0, and at about 3.9, where it is higher. */
const TWO_VALLEYS = "=(A1-1)^2*((A1-4)^2+0.3)";

test.each([6, 14, 35, 43, 65, 73, 100])(
  "problem %i of Hock and Schittkowski gets its published optimum",
  async (number) => {
    const problem = STANDARD_PROBLEMS.find((one) => one.number === number);
    const { result } = await answerToModel(workbookOf(problem), "Model");
    expect(reaches(problem, result.total)).toBe(true);
  },
);

describe("a quadratic", () => {
  const split = { changing: "A1:A2", constraints: ["B2 = 1"] };

  test("is optimal where it is convex, as is its root", async () => {
    expect(await solved(["=A1^2+4*A2^2", "=A1+A2"], split)).toMatchObject({
      status: "optimal",
      amounts: { 0: 0.8, 1: 0.2 },
    });
    expect(await solved(["=SQRT(9*A1^2+16*A2^2)", "=A1+A2"], split)).toMatchObject({ status: "optimal", total: 2.4 });
  });

  test("is only the best found where it is not", async () => {
    const result = await solved(["=A1^2+4*A2^2", "=A1+A2"], { ...split, goal: "max" }, [1, 0]);
    expect(result).toMatchObject({ status: "feasible", total: 4, bound: Infinity });
  });
});

test("a search leaves the valley that the cells are in, counts its starts, and gives the same again", async () => {
  const result = await solved([TWO_VALLEYS], {}, [4]);
  expect(result).toMatchObject({ status: "feasible", total: 0, amounts: { 0: 1 } });
  expect(result.starts.agreed).toBeLessThan(result.starts.tried);
  expect(await solved([TWO_VALLEYS], {}, [4])).toEqual(result);
});

test("a plan in the cells that no search would hit on is kept", async () => {
  const needle = "=SIN(A1)-9*EXP(0-((A1-7654.321)*1000)^2)";
  expect((await solved([needle], {}, [7654.321])).total).toBeLessThan(-8);
});

test("error values at the start, or on the way, are only bad points", async () => {
  expect(await solved(["=600000/A1+A1*1.5+0*SQRT(A1-100)"], {})).toMatchObject({
    total: expect.closeTo(600 * 10 ** 0.5, 7),
  });
});

test("many roots that begin at 0 all leave it", async () => {
  const blocks = { B1: [["=SUMPRODUCT(C1:C30,SQRT(A1:A30))"], ["=SUM(A1:A30)"]], C1: down(30, (row) => row) };
  const { total, starts } = await resultOf(
    modelOf(blocks, { changing: "A1:A30", goal: "max", constraints: ["B2 <= 100"] }),
  );
  expect(total).toBeCloseTo(10 * Math.sqrt((30 * 31 * 61) / 6), 6);
  expect(starts.agreed).toBeGreaterThan(starts.tried / 2);
});

test("whole numbers stay whole", async () => {
  const orders = ["=600000/A1+A1+560000/A2+3*A2", "=A1+2*A2"];
  const result = await solved(orders, { changing: "A1:A2", constraints: ["A1:A2 int", "B2 <= 1000"] });
  expect(result.amounts.slice(0, 2)).toEqual([442, 279]);
});

test("a portfolio of at most three of eight takes the three that vary least", async () => {
  const blocks = {
    B1: [["=SUMPRODUCT(A1:A8^2,C1:C8)"], ["=SUM(A1:A8)"], ["=SUM(D1:D8)"]],
    C1: [7, 2, 9, 4, 8, 6, 4, 5].map((variance) => [variance]),
  };
  const constraints = ["B2 = 1", "B3 <= 3", "D1:D8 bin", "A1:A8 <= D1:D8"];
  expect((await resultOf(modelOf(blocks, { changing: "A1:A8,D1:D8", constraints }))).total).toBeCloseTo(1, 9);
});

test.each([
  ["=NPV(A1,300,300,300,300,300)-1000", 0, 0.152382],
  ["=-PMT(A1/12,360,200000)", 1200, 0.0600699],
])("Value Of brings %s to %d", async (formula, target, rate) => {
  const result = await solved([formula], { goal: "valueOf", target });
  expect(result).toMatchObject({ status: "optimal", total: target, amounts: { 0: expect.closeTo(rate, 6) } });
});

test("no plan is called infeasible only where the linear constraints clash", async () => {
  expect(await solved(["=A1", "=A1^2+SIN(A1)"], { constraints: ["B2 <= -3"] })).toEqual({
    status: "unfinished",
    why: "search",
  });
  expect(await solved(["=SIN(A1)"], { constraints: ["A1 >= 3", "A1 <= 2"] })).toMatchObject({
    status: "infeasible",
    clash: [0, 1],
  });
});

test("a total that grows for ever has no best plan", async () => {
  expect(await solved(["=SQRT(A1)"], { goal: "max" })).toEqual({ status: "unbounded", variable: 0 });
});

test("a total that only goes round has one, near to where the cells are", async () => {
  const result = await solved(
    ["=SIN(A1/57)+SIN(A2/57)*COS(A1/99)/1E9"],
    { changing: "A1:A2", nonNegative: false },
    [200, 0],
  );
  expect(result).toMatchObject({ status: "feasible", amounts: { 0: expect.closeTo(57 * 1.5 * Math.PI, 3) } });
});

test("an S-curve over calendar years is fitted from zeros", async () => {
  const years = down(20, (row) => [
    2000 + row,
    9000 / (1 + Math.exp(0.5 * (11 - row))),
    `=A1/(1+EXP(-A2*(C${row}-A3)))`,
  ]);
  const { total } = await resultOf(modelOf({ B1: [["=SUMXMY2(D1:D20,E1:E20)"]], C1: years }, { changing: "A1:A3" }));
  expect(total).toBeLessThan(1e-6);
});

test("the command line shows a tiny total, and a tiny amount beside a large one", async () => {
  const file = saved("tiny.xlsx", fileOf([[1, "=(A1-5.123456)^2+(A2*1E5-2.75123)^2+2.7E-12"], [1]]));
  const text = await printed("solve", file, "--objective", "B1", "--changing", "A1:A2");
  expect(text).toMatch(/ 0\.0000275\n[^]*: 2\.7e-12 /);
});

test("more cells than a search takes are refused", async () => {
  expect(await solved(["=SUMPRODUCT(SIN(A1:A301))"], { changing: "A1:A301" })).toEqual({
    status: "unfinished",
    why: "size",
  });
});

test("the report of a smooth model has its multipliers and reduced gradients", async () => {
  const blocks = { B1: [["=A1*A2-A3"], ["=A1+A2+A3"]] };
  const { found, result } = await answerToModel(
    modelOf(blocks, { changing: "A1:A3", goal: "max", constraints: ["B2 <= 10"] }),
    "Data",
  );
  expect(result.gradients).toEqual({ rows: [5], variables: [0, 0, -6] });
  const cells = valuesIn(modelReport(found, result, { messages: en })).flat();
  expect(cells).toEqual(expect.arrayContaining([25, "the best found", "Lagrange multiplier", "Reduced gradient", -6]));
});

test.each([
  [3.8964, true],
  [3, false],
])("Compare says whether %d is only a local optimum", async (amount, isLocal) => {
  const snapshot = modelOf({ A1: [[amount]], B1: [[TWO_VALLEYS]] }, { changing: "A1" });
  const { verdict, details } = describeComparison(await compare(snapshot, { sheet: "Data" }), en, "");
  expect(verdict).toMatch(/more than the best found, 0\.$/);
  expect(details.includes(en.compare.localOptimum)).toBe(isLocal);
});

test("a sweep solves each point", async () => {
  const file = saved("orders.xlsx", fileOf([[1, "=C1/A1+A1", 100]]));
  const options = ["--objective", "B1", "--changing", "A1", "--sweep", "C1 =16..36", "--steps", "2", "--json"];
  const { scenarios } = JSON.parse(await printed("what-if", file, ...options));
  expect(scenarios.map(({ total }) => total)).toEqual([8, 12]);
});

withLibreOffice("LibreOffice", () => {
  test("confirms the total of each example's plan", async () => {
    const examples = { depots: "Depots!B17", tour: "Tour!B23", "fixed-charge": "Bread!B18" };
    const [totals, files] = [[], []];
    for (const name of Object.keys(examples)) {
      const bytes = readFileSync(`examples/${name}.xlsx`);
      const { total, variables } = await solveWorkbook(bytes);
      const book = read(bytes);
      const [sheet] = Object.values(book.Sheets);
      for (const cell of Object.values(sheet)) if (cell.f) delete cell.v;
      for (const { cell, value } of variables) utils.sheet_add_aoa(sheet, [[value]], { origin: cell.split("!").pop() });
      totals.push(expect.closeTo(total, 6));
      files.push(write(book, { type: "buffer", bookType: "xlsx" }));
    }
    const books = await Promise.all(recalculated(files).map(snapshotIn));
    expect(Object.values(examples).map((cell, k) => valueAt(books[k], parseArea(cell, "")))).toEqual(totals);
  });
});
