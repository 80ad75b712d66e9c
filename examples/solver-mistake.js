// A Solver model with a planted mistake: Exeter was added later, and the objective still stops at the column before it.
const { planGrid, solve } = require("../lib");
const { loadSource } = require("../scripts/source");
const { columnName } = loadSource("src/workbook");
const { area, block, down, solverNames, sum } = require("./solver-sheet");

const dairies = ["Chester", "Taunton", "Lincoln"];
const towns = ["Oxford", "Leeds", "Bristol", "Exeter"];
const costs = [
  [6, 4, 8, 15],
  [7, 12, 3, 4],
  [9, 5, 10, 18],
];
const [supply, demand] = [
  [120, 90, 100],
  [70, 80, 85, 60],
];

// What Solver is led to: the best plan when deliveries to Exeter are free.
const mistaken = { supply, demand, costs: costs.map((row) => [...row.slice(0, -1), 0]) };
const answer = solve(mistaken);
const plan = planGrid(mistaken, answer);

const shipped = plan.map((row, i) => [sum(`B${9 + i}:E${9 + i}`, row), "<=", supply[i]]);
const received = towns.map((_, j) =>
  sum(
    `${columnName(j + 1)}9:${columnName(j + 1)}11`,
    plan.map((row) => row[j]),
  ),
);
const model = {
  adj: area("B9:E11"),
  opt: area("B16"),
  typ: 2,
  val: 0,
  num: 2,
  lhs1: area("F9:F11"),
  rel1: 1,
  rhs1: area("H9:H11"),
  lhs2: area("B12:E12"),
  rel2: 2,
  rhs2: area("B14:E14"),
  eng: 2,
  neg: 1,
  ver: 3,
};

exports.solverMistake = {
  name: "Milk",
  blocks: [
    block("A1", "title", [["Milk from three dairies"]]),
    block("A3", "rowLabel", down(["Cost per crate", ...dairies])),
    block("B3", "columnLabel", [towns]),
    block("B4", "number", costs),
    block("A8", "rowLabel", down(["Crates", ...dairies, "Received", null, "Demand"])),
    block("B8", "columnLabel", [[...towns, "Shipped", null, "Supply"]]),
    block("B9", "number", plan),
    block("F9", "total", shipped),
    block("B12", "total", [received, towns.map(() => "="), demand]),
    block("A16", "rowLabel", [["Total cost"]]),
    block("B16", "total", [[{ formula: "=SUMPRODUCT(B4:D6,B9:D11)", value: answer.total }]]),
  ],
  columnWidths: { 0: 16, 1: 10, 2: 10, 3: 10, 4: 10, 5: 10, 6: 5, 7: 10 },
  rowHeights: { 0: 22 },
  names: solverNames(model),
};
