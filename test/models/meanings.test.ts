// What formulas mean in Excel, by value: where LibreOffice differs or lacks the function, and where we have to refuse.
import { loadFunctionsFor } from "../../src/recognize";
import { Follower, Unfollowable } from "../../src/recognize/formulas";
import { areaOf, cellsOf, parseArea, put } from "../../src/workbook";
import { workbookOf } from "../support/models";
import { answerOf, sheetOf } from "../support/snapshots";

const areaAt = (address: string) => parseArea(address, "Data")!;
const PLAN = cellsOf(areaAt("A1:A4"));
const AMOUNTS = [1, 10, 100, 1000];

/**
 * What a formula in E2 comes to with 1, 10, 100 and 1,000 in the blank plan cells A1:A4, so that a total's digits tell
 * which it has taken. `column` is B1:B4. The linear form and the recalculation have to agree.
 */
async function resultOf(formula: string, column: unknown[] = [], { cells = {}, sheet = {}, stored, ...book } = {}) {
  const data = { ...sheetOf({ B1: column.map((value) => [value]), E2: [[formula]], ...cells }), ...sheet };
  for (const [address, value] of Object.entries(stored ?? {})) put(data.values, areaAt(address), value);
  const snapshot = { names: [], ...book, sheets: [data, ...(book.sheets ?? [])] };
  await loadFunctionsFor(snapshot);
  const follower = new Follower(snapshot, PLAN, { saved: true });
  const [[scalar]] = follower.contentOf(areaOf(areaAt("E2")));
  if (scalar instanceof Unfollowable) return scalar.obstacle === "error" ? "error" : "refused";
  if ("value" in scalar) return scalar.value;
  const [[again]] = new Follower(follower.excerpt(), PLAN, { saved: true, amounts: AMOUNTS }).contentOf(areaAt("E2"));
  const total = [...scalar.terms].reduce((sum, [k, { value }]) => sum + value * AMOUNTS[k], scalar.constant.value);
  if (follower.graph.operations.length === 0)
    expect(again).toMatchObject({ constant: { value: expect.closeTo(total, 9) } });
  return "constant" in again && again.constant.value;
}

const _ = null;
const NA = { error: "#N/A" };

test.each([
  ["=SUMPRODUCT(A1:A4,B1:B4)", 100],
  ["=SUMPRODUCT(A1:A4*B1:B4)", 1101],
  ["=SUMPRODUCT(A1:A4,B1:B4=TRUE)", 0],
  ["=SUMPRODUCT(A1:A4,--(B1:B4=TRUE))", 1],
  ["=SUMPRODUCT(A1:A4*(B1:B4=1))", 100],
  ["=SUMPRODUCT(A1:A4*(B1:B4>5))", 1011],
  ["=SUMPRODUCT(A1:A4*ISNUMBER(B1:B4))", 100],
  ["=SUMPRODUCT(A1:A4*ISLOGICAL(B1:B4))", 11],
  ["=SUM(B1:B4)+SUM(TRUE,B3=1)*10+COUNT(B1:B4)*100", 121],
  ["=AVERAGE(IF(B1:B4=1,A1:A4))", 100],
  ["=INDEX(A1:A4,MATCH(1,B1:B4,0))+VLOOKUP(FALSE,B1:B4,1,0)", 100],
  ['=SUMIF(B1:B4,"true",A1:A4)+SUMIF(B1:B4,FALSE,A1:A4)', 11],
  ["=SUMIF(B1:B4,1,A1:A4)", 1100],
  ["=B1&B2", "TRUEFALSE"],
])('beside TRUE, FALSE, 1 and "1", %s is %s', async (formula, result) => {
  expect(await resultOf(formula, [true, false, 1, "1"])).toBe(result);
});

test.each([
  [">50%", [0.9, 0.5, "0.7", 51], 1001],
  ["<M", ["a", _, "m", 5], 1],
  [">e", ["É", "Z", "d", "éa"], 1011],
  ["012", [12, "12", "12.0", "12a"], 111],
  ["<>12", [12, "12", _, NA], 1110],
  ["*", ["a", 5, _, '=""'], 1001],
  ["", ["a", 0, _, '=""'], 1100],
  ["=", ["a", 0, _, '=""'], 100],
  ["<>", ["a", 0, _, '=""'], 1011],
  [">=1.2.2026", [46053, 46054, 46055, _], 110],
  [">0,5", [0.4, 0.6, 5, _], 110],
  ["1-2", ["1-2", "2-1", "1-3", _], 1],
  ["1,10", ["1,1", "1,10", _, _], 10],
  ["RS1", ["FT1", "rs1", _, _], 10],
  [">1/2/2026", [46053], "refused"],
  [">1,200", [5], "refused"],
  ["8:30", [0.5], "refused"],
  ["<A-1", ["A1"], "refused"],
  ["a~b", ["a~b"], "refused"],
  ["#N/A", [NA], "refused"],
])("the criterion %j over %j takes %s", async (criterion, column, result) => {
  expect(await resultOf(`=SUMIF(B1:B4,"${criterion}",A1:A4)`, column)).toBe(result);
});

test.each(['=SUMIF(B1:B4,">=2026-02-01",A1:A4)', "=A1*MONTH(B1)"])(
  "%s is refused in a workbook whose dates start from 1904",
  async (formula) => expect(await resultOf(formula, [46054], { datesFrom1904: true })).toBe("refused"),
);

test.each([
  ['=XLOOKUP("a*",B1:B4,A1:A4)', 100],
  ['=XLOOKUP("a*",B1:B4,A1:A4,,2)', 1],
  ['=XLOOKUP("a?",B1:B4,A1:A4,-1)', -1],
  ['=XLOOKUP("AB",B1:B4,A1:A4,,0,-1)', 1000],
  ['=XLOOKUP("c",B1:B4,A1:A4)', "error"],
  ['=XLOOKUP("ab",B1:B4,A1:A3)', "error"],
  ['=XMATCH("a*",B1:B4)*10+XMATCH("a*",B1:B4,2)', 31],
  ["=XLOOKUP(5,{9;2;4;6},A1:A4,,-1)+XLOOKUP(5,{9;2;4;6},A1:A4,,1)", 1100],
  ["=XLOOKUP(5,{1;2;4;6},A1:A4,,0,2)", "refused"],
  ["=LOOKUP(5,{1;9;2;4},A1:A4)", "refused"],
  ['=LOOKUP(2,1/(B1:B4="zz"),A1:A4)', 10],
  ["=ISNA(MATCH(NA(),{1;2}))", true],
  ["=SUMIF(B1:B4,NA(),A1:A4)", 0],
  ["=IFNA(1/0,A1)", "error"],
  ["=IFERROR(B1*A1,A2)", 10],
  ["=IFERROR(SUMPRODUCT(A1:A4,UNIQUE(B1:B4)),0)", "refused"],
  ["=IFERROR(0^0,A2)", 10],
  ["=MAX(A1:A4*B1:B4)", "error"],
  ['=SUMPRODUCT({1,#N/A},{1,"a"})', "error"],
  ["=ISNUMBER(IFERROR(C1,1))&ISEVEN(C1)", "TRUETRUE"],
  ['=IF(C1="",A1,0)+IF(C1=0,A2,0)+IF(""=0,A3,0)', 11],
  ["=IF(B1,A1,A2)", "error"],
  ["=ADDRESS(1,1,5)", "error"],
  ['=A1*SEARCH("a?",B1)', "refused"],
  ['=LEN(TRIM(" a\u00a0\u00a0b "))', 4],
  ["=LET(x,A1,LET(x,A2,x)+x)", 11],
  ["=@A1:A4+@A:A*10+_xlfn.SINGLE(A1:A4)*100", 1110],
  ['=ROWS(A:A)+COUNTIF(B:B,"")*0+INDEX(A:A,5000)', 1048576],
  ["=SUM(A:A)", 1111],
])("%s is %s", async (formula, result) => {
  expect(await resultOf(formula, ["ab", "zz", "a*", "ab"])).toBe(result);
});

describe("a stored value does not hide the plan", () => {
  test.each([
    ['=SUMIF(C1:C5,"x",D1)', {}, 10],
    ["=SUM(A:A)", {}, 1111],
    ["=Twice(2)", { Twice: "=LAMBDA(n,n*Data!$A$1)" }, "refused"],
    ["=KURT(OFFSET(B1,0,-1,4))", {}, "refused"],
  ])("from %s", async (formula, names, result) => {
    const cells = { C2: [["x", "=A2"]], F1: [[formula]] };
    const defined = Object.entries(names).map(([name, own]) => ({ name, formula: own }));
    expect(await resultOf("=F1", [], { cells, stored: { F1: 0, D2: 0 }, names: defined })).toBe(result);
  });
});

test("a formula that meets the plan only in a branch not taken is calculated afresh", async () => {
  const more = { cells: { F1: [["=A2"]] }, stored: { E2: 99, F1: 0 } };
  expect(await resultOf("=IF(B1>0,B1,F1)", [5], more)).toBe(5);
});

describe("SUBTOTAL", () => {
  const column = ["=A1", "=A2", "=SUBTOTAL(9,B1:B2)", "=2*SUBTOTAL(9,C1)"];

  test("passes over other subtotals, stored or not", async () => {
    expect(await resultOf("=SUBTOTAL(9,B1:B4)", column, { stored: { C1: 7, B4: 14 } })).toBe(11);
  });

  test.each([
    ["=SUBTOTAL(109,A1:A4)", 1011],
    ["=SUBTOTAL(9,A1:A2)", 11],
    ["=SUBTOTAL(9,A1:A4)", "refused"],
  ])("with row 3 hidden or filtered out, %s is %s", async (formula, result) => {
    expect(await resultOf(formula, [], { sheet: { hiddenRows: [2] } })).toBe(result);
  });
});

test.each([
  [{ formula: "=Data!$A2" }, 100],
  [{ formula: "=Data!$A1048576" }, 1],
  [{ formula: "=SUM(Data!$A$1:XFA1)" }, 11],
  [{ formula: "=Data!$A2", isUnclear: true }, "refused"],
])("the name %j, used in row 2, is %s", async (name, result) => {
  expect(await resultOf("=Mine", [], { names: [{ name: "Mine", ...name }], stored: { E2: 0 } })).toBe(result);
});

test.each([
  [["Data", "One", "Two", "Three"], 11],
  [["Data", "One", "Three", "Two"], 111],
  [["Data", "One", "Unread", "Two"], "refused"],
  [undefined, "refused"],
])("a sum through the sheets of %j is %s", async (order, result) => {
  const sheets = ["Two", "Three", "One"].map((name, k) => sheetOf({ C1: [[`=Data!A${[2, 3, 1][k]}`]] }, name));
  expect(await resultOf("=SUM(One:Two!C1)", [], { sheets, order })).toBe(result);
});

describe("a range where one value is wanted", () => {
  const FILE = { sheet: { arrays: [] } };
  const ARRAY = { sheet: { arrays: [areaAt("E2")] } };
  const OLD = { beforeDynamicArrays: true };
  const resultsOf = (formula: string, more = {}) =>
    Promise.all(
      [FILE, ARRAY, {}, OLD].map((kind) => resultOf(formula, [1, 2, 3, 4], { stored: { E2: 0 }, ...kind, ...more })),
    );

  test.each([
    ["=A:A*B:B", [20, 1, "refused", 20]],
    ["=MAX(0,INDEX(A1:A4,3)-1)", [99, 99, 99, 99]],
    ["=SUM(A1:A4*B1:B4)", [20, 4321, 4321, "refused"]],
    ["=SUM(A3:A4*B3:B4)", ["error", 4300, 4300, 4300]],
    ["=SUMPRODUCT(IF(B3:B4>3,A3:A4,0))", [1000, 1000, 1000, 1000]],
    ["=SUMPRODUCT(IF(B1:B4>1,A1:A4,0))", ["refused", 1110, 1110, "refused"]],
  ])("in a file, its array formula, today's Excel and an old one, %s is %j", async (formula, results) => {
    expect(await resultsOf(formula)).toEqual(results);
  });

  test("is worked out as an array in a name", async () => {
    const names = [{ name: "Earned", formula: "=Data!$A$1:$A$4*Data!$B$1:$B$4" }];
    expect(await resultsOf("=SUM(Earned*2)", { names })).toEqual([8642, 8642, 8642, 8642]);
  });

  test("may be a table's column", async () => {
    const tables = [{ name: "Mix", area: areaAt("A1:E4"), hasHeaders: false, hasTotals: false, columns: [..."vwxyz"] }];
    expect(await resultOf("=Mix[v]*[w]", [1, 2, 3, 4], { ...FILE, tables })).toBe(20);
  });

  test("is not circular through a total at the foot of its column", async () => {
    const cells = { C1: [["=A:A*B:B"], ["=A:A*B:B"]], B6: [["=SUM(C1:C2)"]] };
    expect(await resultOf("=C1+B6", [1, 2], { ...FILE, cells })).toBe(22);
  });
});

test.each(["=INDEX(A1:B4,0,1)", "=XLOOKUP(2,{1,2},B1:C4)+A1:A4", "=TRANSPOSE(TRANSPOSE(A1:A4))"])(
  "the cells that %s spills into are no constants",
  async (formula) => {
    const stored = { G1: 0, G2: 0, G3: 0, G4: 0 };
    expect(await resultOf("=G3+SUM(G1#)", [], { cells: { G1: [[formula]] }, stored })).toBe(1211);
  },
);

describe("the library of functions", () => {
  const workbook = () =>
    workbookOf(
      {
        A1: [
          ["Ann", 0, '=SUMPRODUCT((LEFT(A1:A2,1)<>"B")*B1:B2)*MEDIAN(1,3,8)'],
          ["Bob", 0, "=B1+2*B2"],
        ],
      },
      { plan: "B1:B2", objective: "C1", sense: "max", constraints: [["C2", "<=", 5]] },
    );

  test("is not needed to calculate a model again", async () => {
    const { found, total } = await answerOf(workbook());
    expect(total).toBe(15);
    await jest.isolateModulesAsync(async () => {
      const { recalculate } = await import("../../src/recognize");
      expect(recalculate(structuredClone(found.formulas), "Data", found.plan, [2, 7]).total).toBe(6);
    });
  });

  test("is loaded only for a formula that names one of its functions", async () => {
    const load = jest.fn(() => ({}));
    await jest.isolateModulesAsync(async () => {
      jest.doMock("@formulajs/formulajs", load);
      const fresh = await import("../../src/recognize");
      await fresh.loadFunctionsFor(workbookOf({ A1: [["LEFT(", "=ROUND(SUM(Left),0)"]] }, undefined));
      expect(load).not.toHaveBeenCalled();
      await fresh.loadFunctionsFor(workbook());
      expect(load).toHaveBeenCalled();
    });
  });
});
