// A Solver model that is no network: a bakery has a fixed cost, and may ship only if its yes-or-no cell opens it.
const { loadSource } = require("../scripts/source");
const { columnName } = loadSource("src/workbook");
const { area, block, down, solverNames, sum } = require("./solver-sheet");

const bakeries = ["Preston", "Swindon", "Ipswich", "Durham"];
const towns = ["Bath", "Hull", "Luton", "Stoke", "York"];
const costs = [
  [9, 6, 8, 3, 5],
  [2, 10, 4, 6, 11],
  [9, 8, 3, 9, 9],
  [13, 4, 11, 8, 3],
];
const capacities = [220, 200, 160, 180];
const fixedCosts = [900, 1100, 600, 700];
const demand = [80, 70, 90, 60, 75];

// A plan to compare: every bakery is open, and each town is served by the nearest.
const plan = costs.map((row) =>
  row.map((cost, j) => (cost === Math.min(...costs.map((other) => other[j])) ? demand[j] : 0)),
);
const total = [...fixedCosts, ...plan.flatMap((row, i) => row.map((trays, j) => trays * costs[i][j]))];

const shipped = plan.map((row, i) => [
  sum(`B${10 + i}:F${10 + i}`, row),
  "<=",
  { formula: `=G${4 + i}*G${10 + i}`, value: capacities[i] },
]);
const received = towns.map((_, j) =>
  sum(
    `${columnName(j + 1)}10:${columnName(j + 1)}13`,
    plan.map((row) => row[j]),
  ),
);
const objective = {
  formula: "=SUMPRODUCT(B4:F7,B10:F13)+SUMPRODUCT(H4:H7,G10:G13)",
  value: total.reduce((a, b) => a + b),
};
const model = {
  adj: area("B10:G13"),
  opt: area("B18"),
  typ: 2,
  val: 0,
  num: 3,
  lhs1: area("H10:H13"),
  rel1: 1,
  rhs1: area("J10:J13"),
  lhs2: area("B14:F14"),
  rel2: 2,
  rhs2: area("B16:F16"),
  lhs3: area("G10:G13"),
  rel3: 5,
  rhs3: "binary",
  eng: 2,
  neg: 1,
  ver: 3,
};

exports.fixedCharge = {
  name: "Bread",
  blocks: [
    block("A1", "title", [["Which bakeries to open"]]),
    block("A3", "rowLabel", down(["Cost per tray", ...bakeries])),
    block("B3", "columnLabel", [[...towns, "Capacity", "Fixed cost"]]),
    block(
      "B4",
      "number",
      costs.map((row, i) => [...row, capacities[i], fixedCosts[i]]),
    ),
    block("A9", "rowLabel", down(["Trays", ...bakeries, "Received", null, "Demand"])),
    block("B9", "columnLabel", [[...towns, "Open", "Shipped", null, "Available"]]),
    block("B10", "number", plan),
    block("H10", "total", shipped),
    block("G10", "number", down(bakeries.map(() => 1))),
    block("B14", "total", [received, towns.map(() => "="), demand]),
    block("A18", "rowLabel", [["Total cost"]]),
    block("B18", "total", [[objective]]),
  ],
  columnWidths: { 0: 16, 1: 8, 2: 8, 3: 8, 4: 8, 5: 8, 6: 10, 7: 11, 8: 5, 9: 10 },
  rowHeights: { 0: 22 },
  names: solverNames(model),
};
