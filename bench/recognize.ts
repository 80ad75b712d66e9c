import { readProblem } from "../src/analysis";
import { emptySheet, put, type Sheet, type Value } from "../src/workbook";
import { printTable, timed, warm } from "./timing";

const OTHER_ROWS = 100_000;

function table(sources: number, destinations: number): Sheet {
  const across = (cell: (j: number) => Value): Value[] => Array.from({ length: destinations }, (_, j) => cell(j));
  const price = (i: number, j: number): number => 1 + ((i * 7919 + j * 104_729 + i * j * 31) % 997);
  const values = [
    [undefined, ...across((j) => `Store ${j + 1}`), "Supply"],
    ...Array.from({ length: sources }, (_, i) => [
      `Plant ${i + 1}`,
      ...across((j) => price(i, j)),
      destinations + (i % 11),
    ]),
    ["Demand", ...across((j) => sources + (j % 7))],
  ];
  return { ...emptySheet("Data"), values };
}

/** A small table with a log of orders to its right. */
function besideOrders(withFormulas: boolean): Sheet {
  const sheet = table(4, 5);
  for (let row = 0; row <= OTHER_ROWS; row++) {
    const [units, price] = [1 + (row % 17), 5 + (row % 89)];
    const order = [`No. ${row}`, `Item ${row % 500}`, units, price, units * price];
    const line = row === 0 ? ["Order", "Item", "Units", "Each", "Value"] : order;
    line.forEach((value, k) => put(sheet.values, { row, column: 10 + k }, value));
    if (withFormulas && row > 0) put(sheet.formulas, { row, column: 14 }, `=M${row + 1}*N${row + 1}`);
  }
  return sheet;
}

function withFarCell(): Sheet {
  const sheet = table(4, 5);
  put(sheet.values, { row: 1_048_575, column: 16_383 }, 1);
  return sheet;
}

const SHEETS: [name: string, routes: number, make: () => Sheet][] = [
  ["1000×1000", 1_000_000, (): Sheet => table(1000, 1000)],
  ["2000×2000", 4_000_000, (): Sheet => table(2000, 2000)],
  ["20,000×50", 1_000_000, (): Sheet => table(20_000, 50)],
  ["4×5 beside 100,000 rows of values", 20, (): Sheet => besideOrders(false)],
  ["4×5 beside 100,000 rows with formulas", 20, (): Sheet => besideOrders(true)],
  ["4×5 and a cell at XFD1048576", 20, withFarCell],
];

const rows = SHEETS.filter(([name]) => name.includes(process.argv[2] ?? "")).map(([name, routes, make]) => {
  const snapshot = { sheets: [make()], names: [] };
  const read = (): void => {
    const reading = readProblem(snapshot, { sheet: "Data" });
    if (reading.status !== "found" || reading.problem.count.routes !== routes) {
      throw new Error(`${name} was misread.`);
    }
  };
  return [name, timed(read).ms, warm(read, 3).ms];
});
printTable("Recognition, in milliseconds", ["Sheet", "First run", "Warm"], rows);
