// What the examples with a Solver model are built from.
const { loadSource } = require("../scripts/source");
const { parseArea } = loadSource("src/workbook");

const area = (address) => {
  const { row, column, rows, columns } = parseArea(address, "");
  return { row, column, rows, columns };
};
const block = (address, style, cells) => ({ row: area(address).row, column: area(address).column, style, cells });
const down = (entries) => entries.map((entry) => [entry]);
const sum = (range, amounts) => ({ formula: `=SUM(${range})`, value: amounts.reduce((a, b) => a + b) });
const solverNames = (model) =>
  Object.entries(model).map(([suffix, refersTo]) => ({ name: `solver_${suffix}`, refersTo }));

module.exports = { area, block, down, solverNames, sum };
