// Writes paper.xlsx and paper.csv from the table that the pane inserts, routes.xlsx, orders.xlsx and the Solver models.
// Run `npm run build:lib` first, for the towns.
const { writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { loadSource } = require("../scripts/source");
const { writeWorkbook } = loadSource("src/files/write");
const { en } = loadSource("src/messages");
const { exampleTable } = loadSource("src/report");
const { fixedCharge } = require("./fixed-charge");
const { depots, tour } = require("./nonlinear");
const { orders } = require("./orders");
const { solverMistake } = require("./solver-mistake");

const table = exampleTable(en);

const rows = [];
for (const { row, column, cells } of table.blocks) {
  cells.forEach((line, r) => line.forEach((content, c) => ((rows[row + r] ??= [])[column + c] = content)));
}
const csv = rows.map((line) => `${Array.from(rows[0], (_, c) => line[c]).join(",")}\n`).join("");

writeFileSync(join(__dirname, "paper.csv"), csv);
writeFileSync(join(__dirname, "paper.xlsx"), writeWorkbook([table]));

const routes = [
  ["Leeds mill", "Derby depot", 4, 90],
  ["Leeds mill", "Reading depot", 7, 60],
  ["Leeds mill", "Norwich", 12, 30],
  ["Cardiff mill", "Derby depot", 6, 50],
  ["Cardiff mill", "Reading depot", 3, 70],
  ["Derby depot", "Reading depot", 2, 25],
  ["Derby depot", "Norwich", 5, 45],
  ["Derby depot", "London", 6, 80],
  ["Reading depot", "London", 2, 60],
  ["Reading depot", "Brighton", 4, 70],
];
const places = [
  ["Leeds mill", 120, null],
  ["Cardiff mill", 100, null],
  ["Norwich", null, 55],
  ["London", null, 95],
  ["Brighton", null, 50],
];

/** A list under its headers, with `names` columns of text and then numbers. */
const listAt = (column, headers, lines, names) => [
  { row: 2, column, cells: [headers.slice(0, names)], style: "rowLabel" },
  { row: 2, column: column + names, cells: [headers.slice(names)], style: "columnLabel" },
  { row: 3, column, cells: lines.map((line) => line.slice(0, names)), style: "name" },
  { row: 3, column: column + names, cells: lines.map((line) => line.slice(names)), style: "number" },
];
const network = {
  name: "Routes",
  blocks: [
    { row: 0, column: 0, cells: [["Flour from two mills, through two depots"]], style: "title" },
    ...listAt(0, ["From", "To", "Cost", "Capacity"], routes, 2),
    ...listAt(5, ["Place", "Supply", "Demand"], places, 1),
  ],
  columnWidths: { 0: 16, 1: 16, 2: 10, 3: 10, 4: 4, 5: 16, 6: 10, 7: 10 },
  rowHeights: {},
};
writeFileSync(join(__dirname, "routes.xlsx"), writeWorkbook([network]));
writeFileSync(join(__dirname, "solver-mistake.xlsx"), writeWorkbook([solverMistake]));
writeFileSync(join(__dirname, "fixed-charge.xlsx"), writeWorkbook([fixedCharge]));
writeFileSync(join(__dirname, "orders.xlsx"), writeWorkbook(orders));
writeFileSync(join(__dirname, "depots.xlsx"), writeWorkbook([depots]));
writeFileSync(join(__dirname, "tour.xlsx"), writeWorkbook([tour]));
