/** Puts a plan in the user's own cells, and brings back what they held. */
import { addressOf, type Area, type Cell, keyOf, spanOf } from "../workbook";
import { readConstants, sheetsOf, writeConstants } from "./constants";
import { ExcelFailure } from "./failure";
import {
  entriesIn,
  findReplaced,
  holdsAmount,
  type PlanCell,
  type Present,
  remember,
  type Replaced,
  type Store,
  storeFor,
} from "./replaced";
import { request } from "./request";

/** What the cells held has to fit in a workbook setting. */
export const MOST_PLAN_CELLS = 10_000;

/** What to do about cells that were edited after a plan was put. With "ask" they stop the work, and are returned. */
export type Edits = "ask" | "keep" | "overwrite";

/**
 * Writes the amounts for the problem on `source`. A formula or a protected sheet stops it before anything changes.
 * Edits that it is told to keep are what Restore brings back, instead of what those cells held at first.
 */
export async function putPlan(source: string, plan: PlanCell[], edits: Edits = "ask"): Promise<Cell[]> {
  if (plan.length > MOST_PLAN_CELLS) throw new ExcelFailure("tooManyPlanCells", { limit: MOST_PLAN_CELLS });
  const store = await storeFor(source);
  if (!store.stored.isUnderstood) throw new ExcelFailure("cannotRemember");
  await refuseIfProtected(plan);
  const earlier = new Map((await findAll(store)).map((cell) => [keyOf(cell), cell]));
  const constantAt = await readConstants(plan);
  const replaced = new Map<string, Replaced>(earlier);
  const edited: Cell[] = [];
  for (const cell of plan) {
    const now = constantAt(cell);
    if (now === undefined) throw new ExcelFailure("formulaInPlan", { cells: addressOf(cell, source) });
    const first = earlier.get(keyOf(cell));
    const wasTyped = first !== undefined && now !== "" && isEdited(first);
    if (wasTyped) edited.push(cell);
    replaced.set(keyOf(cell), { ...cell, held: !first || (wasTyped && edits === "keep") ? now : first.held });
  }
  if (edits === "ask" && edited.length > 0) return edited.map(cellOf);
  // Remembered first, so that a write that stops half-way can be restored too.
  await remember(store, [...replaced.values()]);
  await writeConstants(plan, ({ amount }) => amount);
  return [];
}

export async function canRestore(source: string): Promise<boolean> {
  return entriesIn(await storeFor(source)).length > 0;
}

export async function restoreCells(source: string, edits: Edits): Promise<Cell[]> {
  const store = await storeFor(source);
  const cells = await findAll(store);
  await refuseIfProtected(cells);
  const edited = cells.filter(isEdited);
  if (edits === "ask" && edited.length > 0) return edited.map(cellOf);
  // Such a cell may have slid in from beside the plan, which no name or label would show.
  const foreign = edited.find(({ now }) => now !== "" && typeof now !== "number");
  if (foreign && edits === "overwrite") throw new ExcelFailure("notAnAmount", { cells: addressOf(foreign, source) });
  await writeConstants(edits === "keep" ? cells.filter((cell) => !isEdited(cell)) : cells, ({ held }) => held);
  await remember(store, []);
  return [];
}

/** Gives up on the cells that cannot be found, which otherwise stop both putting and restoring. */
export async function forgetLostCells(source: string): Promise<void> {
  const store = await storeFor(source);
  await remember(store, (await findReplaced(store)).found);
}

async function findAll(store: Store): Promise<Present[]> {
  const { found, lost } = await findReplaced(store);
  if (lost.length === 0) return found;
  throw new ExcelFailure("planCellsLost", { cells: addressOf(spanOf(lost) as Area, store.source.name) });
}

function isEdited(cell: Present): boolean {
  return !holdsAmount(cell) && JSON.stringify(cell.now) !== JSON.stringify(cell.held);
}

function cellOf({ sheet, row, column }: Cell): Cell {
  return { sheet, row, column };
}

/** A protected sheet often leaves just its plan cells unlocked, but a write could then stop at any of them. */
async function refuseIfProtected(cells: Cell[]): Promise<void> {
  const sheets = sheetsOf(cells);
  const protections = await request(({ worksheets }) =>
    sheets.map((sheet) => worksheets.getItem(sheet).protection.load("protected")),
  );
  const sheet = sheets.find((_, index) => protections[index].protected);
  if (sheet !== undefined) throw new ExcelFailure("planProtected", { sheet });
}
