// Writes paper.xlsx and paper.csv from the table that the pane inserts. Run `npm run build:lib` first.
const { writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { writeWorkbook } = require("../lib/files");
const { en } = require("../lib/messages");
const { exampleTable } = require("../lib/report");

const table = exampleTable(en);

const rows = [];
for (const { row, column, cells } of table.blocks) {
  cells.forEach((line, r) => line.forEach((content, c) => ((rows[row + r] ??= [])[column + c] = content)));
}
const csv = rows.map((line) => `${Array.from(rows[0], (_, c) => line[c]).join(",")}\n`).join("");

writeFileSync(join(__dirname, "paper.csv"), csv);
writeWorkbook([table]).then((bytes) => writeFileSync(join(__dirname, "paper.xlsx"), bytes));
