import { readProblem } from "../../src/analysis";
import { en } from "../../src/messages";
import { flowOf, provenPlan } from "../../src/network";
import type { Found } from "../../src/recognize";
import { planReport } from "../../src/report";
import { solveFlow } from "../../src/solver";
import {
  type Choices,
  type Layout,
  type Position,
  type Sheet,
  type Value,
  emptySheet,
  isResultSheet,
  parseArea,
  put,
} from "../../src/workbook";

export const PAPER: Value[][] = [
  [undefined, "B1", "B2", "B3", "B4", "B5", "Supply"],
  ["A1", 40, 35, 24, 27, 30, 35],
  ["A2", 22, 25, 25, 24, 36, 34],
  ["A3", 16, 30, 25, 30, 18, 42],
  ["A4", 44, 18, 20, 32, 34, 33],
  ["Demand", 31, 37, 40, 21, 15],
];

export const PAPER_RANGES = { costs: "B2:F5", supply: "G2:G5", demand: "B6:F6" };

/** A copy of the rows with some cells retyped. */
export function edited(rows: Value[][], edits: Record<string, Value>): Value[][] {
  const copy = rows.map((row) => [...row]);
  for (const [address, value] of Object.entries(edits)) put(copy, parseArea(address, "")!, value);
  return copy;
}

export const sheetOf = (values: Value[][], name = "Bob's data"): Sheet => ({ ...emptySheet(name), values });

export function foundOn(sheet: Sheet, choices: Choices = {}): Found {
  const reading = readProblem({ sheets: [sheet], names: [] }, { sheet: sheet.name, choices });
  if (reading.status !== "found") throw new Error(JSON.stringify(reading));
  return reading;
}

export function bestPlanOf({ problem }: Found) {
  const result = solveFlow(flowOf(problem));
  if (result.status !== "optimal") throw new Error(`The problem is ${result.status}.`);
  return provenPlan(problem, result);
}

export function reportOn(sheet: Sheet, choices: Choices = PAPER_RANGES, corner?: Position) {
  const found = foundOn(sheet, choices);
  return planReport(found, bestPlanOf(found), { messages: en, corner });
}

/** Every cell of a layout, with the block that holds it. */
export function cellsIn(layout: Layout) {
  return layout.blocks.flatMap((block) =>
    block.cells.flatMap((line, r) =>
      line.map((content, c) => ({
        row: block.row + r,
        column: block.column + c,
        value: typeof content === "object" ? content?.value : content,
        formula: typeof content === "object" ? content?.formula : undefined,
        block,
      })),
    ),
  );
}

export function valuesIn(layout: Layout) {
  const rows: Value[][] = [];
  for (const cell of cellsIn(layout)) if (cell.value !== undefined) put(rows, cell, cell.value);
  return rows;
}

/** What stands beside a label at the head of a result. */
export const headlineIn = (rows: (Value[] | undefined)[], label: string) => rows.find((row) => row?.[0] === label)?.[1];

/** Whether the sheet of this layout, with its hidden names, is known for one of our results. */
export function isTakenForResult(layout: Layout) {
  const sheet = sheetOf(valuesIn(layout), layout.name);
  const names = (layout.names ?? []).map(({ name, refersTo }) => ({
    name,
    sheet: sheet.name,
    formula: `=${refersTo}`,
  }));
  return isResultSheet({ sheets: [sheet], names }, sheet);
}
