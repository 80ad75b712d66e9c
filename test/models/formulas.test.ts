import { workbookOf } from "../support/models";
import { answerOf, sheetOf } from "../support/snapshots";

/** Chairs (B2) and tables (C2), with 30 and 50 of profit: the optimum is 20 and 10, for 1,100. */
function workshop(cells = {}, model = {}, ...others) {
  const blocks = {
    A1: [
      [null, "Chairs", "Tables"],
      ["Make", 0, 0],
      ["Profit", 30, 50, "=SUMPRODUCT(B2:C2,B3:C3)"],
      ["Carpentry", 1, 2, "=SUMPRODUCT(B2:C2,B4:C4)", "<=", 40],
      ["Finishing", 2, 1, "=SUMPRODUCT(B2:C2,B5:C5)", "<=", 50],
    ],
  };
  for (const [address, content] of Object.entries(cells))
    blocks[address] = Array.isArray(content) ? content : [[content]];
  const constraints = [["D4:D5", "<=", "F4:F5"]];
  return workbookOf(blocks, { plan: "B2:C2", objective: "D3", sense: "max", constraints, ...model }, ...others);
}

/** Gives formulas the values that Excel would have stored with them. */
function stored(workbook, values) {
  const own = sheetOf(Object.fromEntries(Object.entries(values).map(([address, value]) => [address, [[value]]])));
  own.values.forEach((line, row) =>
    line.forEach((value, column) => ((workbook.sheets[0].values[row] ??= [])[column] = value)),
  );
  return workbook;
}

test.each([
  "=SUM(B2:C2*B3:C3)",
  "=MMULT(B2:C2,TRANSPOSE(B3:C3))",
  "=2*AVERAGE(B2*B3,C2*C3)",
  '=INDEX(B2:C2,1)*INDEX(B3:C5,1,1)+INDEX(B2:C2,MATCH("tables",B1:C1,0))*C3',
  "=SUMPRODUCT(INDEX(B2:C5,1,0),INDEX(B2:C5,2,))",
  '=VLOOKUP("Make",A2:C5,2,FALSE)*B3+HLOOKUP("Tab*",B1:C5,2,0)*HLOOKUP("Tables",B1:C5,3,0)',
  '=SUMPRODUCT(_xlfn.XLOOKUP("Make",A2:A5,B2:C5),B3:C3)+IFERROR(VLOOKUP("None",A2:C5,2,0),0)',
  "=SUMPRODUCT(OFFSET(A1,1,1,1,2),B3:C3)",
  '=SUMPRODUCT(INDIRECT("B"&2&":C2"),B3:C3)',
  "=INDIRECT(ADDRESS(ROW()-1,COLUMN(B1)))*B3+CHOOSE(2,B2*B2,C2)*C3",
  "=SUMPRODUCT(B3:C3,B2:INDEX(B2:C2,COLUMNS(B2:C2)))",
  '=SUM(IF(B1:C1="Chairs",30,50)*B2:C2)',
  "=IF(AND(B3>0,NOT(ISBLANK(C3))),B2*ROUND(29.6,0)+C2*SQRT(2500),B2/C2)",
  '=SUMIF(B1:C1,"?hair*",B2:C2)*B3+SUMIFS(B2:C2,B3:C3,">"&40)*MAX(B3:C3)',
  "=_xlfn.LET(_xlpm.made,B2:C2,SUMPRODUCT(_xlpm.made,B3:C3))",
  "=NPV(100%,60*B2,200*C2^1)",
])("an objective of %s is followed", async (formula) => {
  expect(await answerOf(workshop({ D3: formula }))).toMatchObject({
    status: "optimal",
    total: 1100,
    amounts: [20, 10],
  });
});

test("a table's columns are followed by name, on another sheet", async () => {
  const mix = sheetOf(
    {
      A1: [
        ["Item", "Unit profit", "Made", "Earned"],
        ["Chair", 30, "=Data!B2", "=[@Made]*Mix[[#This Row],[Unit profit]]"],
        ["Table", 50, "=Data!C2", "=[@Made]*[@[Unit profit]]"],
      ],
    },
    "It's a mix!",
  );
  const area = { sheet: mix.name, row: 0, column: 0, rows: 3, columns: 4 };
  const tables = [{ name: "Mix", area, hasHeaders: true, hasTotals: false, columns: mix.values[0] }];
  expect((await answerOf({ ...workshop({ D3: "=SUM(Mix[Earned])" }, {}, mix), tables })).total).toBe(1100);
  expect((await answerOf(workshop({ D3: "=SUM(Mix[Earned])" }, {}, mix))).message).toMatch(
    /D3 cannot be worked through, because of Mix\[Earned\]/,
  );
});

describe("the cells that an array formula fills are no constants", () => {
  const hours = "=MMULT(B4:C5,TRANSPOSE(B2:C2))";

  test("when it spills", async () => {
    expect((await answerOf(stored(workshop({ D4: hours, D5: 0 }), { D4: 0 }))).total).toBe(1100);
  });

  test("when Excel gives each the same formula", async () => {
    expect((await answerOf(stored(workshop({ D4: hours, D5: hours }), { D4: 0, D5: 0 }))).total).toBe(1100);
  });

  test("when another spill is built on it", async () => {
    const workbook = stored(workshop({ H9: hours, H10: 0, D4: "=H9#*1", D5: 0 }), { D4: 0, H9: 0 });
    expect((await answerOf(workbook)).total).toBe(1100);
  });
});

test("a stored value does not hide that OFFSET reaches the plan", async () => {
  const workbook = stored(workshop({ H1: "=OFFSET(A1,1,1)", D3: "=H1*B3+C2*C3" }), { H1: 0, D3: 0 });
  expect((await answerOf(workbook)).total).toBe(1100);
});

describe("MAX, MIN and ABS", () => {
  test.each([
    ["a maximum is minimised", { D3: "=MAX(D4:D5)" }, { sense: "min", constraints: [["H1", ">=", 10]] }, 15],
    ["a minimum is maximised", { D3: "=MIN(B2,C2)" }, {}, 40 / 3],
    ["distances are minimised", { D3: "=ABS(B2-30)+2*ABS(C2-10)" }, { sense: "min" }, 10],
    ["a maximum is held down", { H2: "=MAX(B2:C2)" }, { constraints: [["H2", "<=", 5]] }, 400],
    ["overtime is paid for", { D3: "=30*B2+50*C2-100*MAX(0,D4-40)" }, { constraints: [["D5", "<=", "F5"]] }, 1100],
  ])("are solved where %s", async (_, cells, model, total) => {
    expect((await answerOf(workshop({ H1: "=B2+C2", ...cells }, model))).total).toBeCloseTo(total, 9);
  });

  test.each([
    [{ D3: "=MAX(B2:C2)" }, {}, 25],
    [
      { H2: "=ABS(B2-C2)" },
      {
        constraints: [
          ["D4:D5", "<=", "F4:F5"],
          ["H2", "=", 5],
        ],
      },
      3250 / 3,
    ],
    [{ H2: "=MIN(B2:C2)", D3: "=MIN(4,1-H2)" }, {}, 1],
  ])("are solved where the model gains by pushing them the wrong way too: %j", async (cells, model, total) => {
    expect(await answerOf(workshop(cells, model))).toMatchObject({
      status: "optimal",
      total: expect.closeTo(total, 7),
    });
  });
});

test.each([
  ["=OFFSET(A1,B2,0)", /^The formula in H1 cannot be worked through, because of OFFSET/],
  ["=KURT(B2:C2)", /^The formula in H1 cannot be worked through, because of KURT/],
  ["=_xll.PsiOptParam(1,5)", /^The formula in H1 cannot be worked through, because of .*PSIOPTPARAM/],
  ["=SUM(One:Two!A1)", /^The formula in H1 cannot be worked through/],
  ["=B2+H1", /at H1, has a circular reference/],
  ['=B2+INDIRECT("H1")', /at H1, has a circular reference/],
])("%s is refused by its cell and its function", async (formula, message) => {
  const workbook = stored(workshop({ H1: formula, D3: "=B2+H1" }), { H1: 0 });
  expect((await answerOf(workbook)).message).toMatch(message);
});

describe("what Solver stores", () => {
  const within = ["D4:D5", "<=", "F4:F5"];

  test.each([
    ["whole cells", { F4: 41 }, { constraints: [within, ["B2:C2", "int", "integer"]] }, 1120],
    ["yes-or-no cells", {}, { constraints: [within, ["C2", "bin", "binary"]] }, 785],
    ["the limit on the left", {}, { constraints: [["F4:F5", ">=", "D4:D5"]] }, 1100],
    ["one constant for a range", {}, { constraints: [["D4:D5", "<=", 30]] }, 800],
    [
      "a formula on the right",
      {},
      {
        constraints: [
          ["D4", "<=", "2*20"],
          ["D5", "<=", "F5"],
        ],
      },
      1100,
    ],
    ["changing cells on both sides", {}, { constraints: [within, ["B2", "<=", "C2"]] }, 3200 / 3],
    ["cells that are all different", {}, { constraints: [["B2:C2", "dif", "AllDifferent"]] }, 130],
    ["overlapping ranges", {}, { plan: "B2:C2,C2" }, 1100],
    ["negative amounts", { F4: 10 }, { neg: 2 }, 400],
    ["a negative floor, in spite of the switch", { F4: 10 }, { constraints: [within, ["C2", ">=", -5]] }, 350],
    ["a constant in the objective", { D3: "=30*B2+50*C2-100" }, {}, 1000],
    ["Value Of", {}, { typ: 3, val: 777 }, 777],
    ["no objective", {}, { objective: undefined, constraints: [["D4:D5", "=", "F4:F5"]] }, 0],
  ])("is honoured: %s", async (_, cells, model, total) => {
    expect(await answerOf(workshop(cells, model))).toMatchObject({
      status: "optimal",
      total: expect.closeTo(total, 9),
    });
  });

  test("leaves out the cells that a merged cell covers", async () => {
    const workbook = workshop({}, { constraints: [within, ["C2:D2", ">=", 12]], plan: "B2:D2" });
    workbook.sheets[0].merges.push({ sheet: "Data", row: 1, column: 2, rows: 1, columns: 2 });
    expect(await answerOf(workbook)).toMatchObject({ total: 1080, amounts: [16, 12] });
  });

  test("is refused past the limit on changing cells", async () => {
    expect((await answerOf(workshop({}, { plan: "B2:GZ900" }))).message).toMatch(
      /too large at B2.* 40,000 changing cells/,
    );
  });
});

test("text in a SUMPRODUCT counts as 0, and its cell is named", async () => {
  expect(await answerOf(workshop({ C3: "50" }))).toMatchObject({
    total: 750,
    warnings: [expect.stringMatching(/^C3 holds text/)],
  });
});

test("a formula whose stored result is not ours is refused", async () => {
  const workbook = stored(workshop({ B2: 3 }), { D3: 90, D4: 17, D5: 6 });
  expect((await answerOf(workbook)).message).toMatch(/^D4 shows a value that its formula does not give/);
});

test("constraints that clash are named, and no others", async () => {
  const constraints = [
    ["D4:D5", "<=", "F4:F5"],
    ["C2", ">=", 21],
  ];
  expect((await answerOf(workshop({}, { constraints }))).why).toMatch(
    /^No plan can meet these constraints together: Carpentry \(D4\) ≤ F4 and Make \/ Tables \(C2\) ≥ 21\./,
  );
});

test("a clash of whole numbers says so", async () => {
  const constraints = [
    ["H1", "=", 3],
    ["B2:C2", "int", "integer"],
  ];
  expect((await answerOf(workshop({ H1: "=2*B2+4*C2" }, { constraints }))).why).toMatch(
    /this constraint in whole numbers: Tables \(H1\) = 3/,
  );
});

test("a cell that runs away is named", async () => {
  expect((await answerOf(workshop({ C4: 0, C5: 0 }))).why).toMatch(/Make \/ Tables \(C2\) can change without limit/);
});

test("a yes-or-no cell does not leak through a big number", async () => {
  const cells = { H1: 0, H2: "=C2-1E9*H1", D3: "=30*B2+50*C2-300*H1" };
  const model = {
    plan: "B2:C2,H1",
    constraints: [
      ["D4:D5", "<=", "F4:F5"],
      ["H2", "<=", 0],
      ["H1", "bin", "binary"],
    ],
  };
  expect(await answerOf(workshop(cells, model))).toMatchObject({ status: "optimal", total: 800, amounts: [1, 20, 10] });
});
