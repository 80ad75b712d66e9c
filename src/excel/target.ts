/** Decides where a layout may go without costing the user a cell. Nothing here changes the workbook. */
import {
  addressOf,
  type Area,
  areaOf,
  boundsOf,
  type Cell,
  holds,
  intersection,
  type Layout,
  SHEET_COLUMNS,
  SHEET_ROWS,
  sizeOf,
} from "../workbook";
import { reasonToKeep } from "./edits";
import { type Entry, hashOf, scan } from "./entries";
import { ExcelFailure, type FailureFacts } from "./failure";
import type { Watching } from "./pieces";
import { measure, rangeAt, rangeOn, request } from "./request";
import { isRenamed } from "./sheetNames";
import { readGrowing, type Size, sizesOf } from "./sizes";
import type { StoredResult } from "./stored";
import { freeName, type Tab, tabNamed } from "./tabs";
import { areaOfBlock } from "./typing";
import { measureUsed, usedArea } from "./used";

export interface Target {
  area: Area;
  /** A sheet to add, a sheet that we added earlier, or one of the user's. */
  owner: "new" | "ours" | "user";
  /** Our earlier results that make way, and the areas to wipe for that. */
  replaces: StoredResult[];
  stale: Area[];
  sizes: Size[];
  /** The ids of the tables on the earlier result of our own sheet. */
  tables?: string[];
}

/** What is known of the workbook before writing. */
export interface Survey {
  tabs: Tab[];
  results: StoredResult[];
  structureProtected: boolean;
}

/** A result on the user's sheet, with the fingerprint that its cells have now. */
interface Earlier {
  result: StoredResult;
  area: Area;
  fingerprint: number;
  isInTheWay: boolean;
}

/** The latest result for this key while it is as we left it, or else a new sheet. */
export async function ownSheetTarget(
  layout: Layout,
  key: string | undefined,
  survey: Survey,
  watching: Watching,
): Promise<Target> {
  const { tabs, results } = survey;
  const earlier = results.filter((result) => result.ownSheet && result.key === key).pop();
  const sheet = tabs.find(({ id }) => id === earlier?.sheetId)?.name;
  const refresh = earlier && sheet && (await refreshOf(earlier, sheet, tabs, watching));
  if (refresh) {
    return {
      area: areaFor(layout, sheet),
      owner: "ours",
      replaces: [earlier],
      stale: [{ ...earlier.area, sheet }],
      sizes: sizesOf(layout),
      ...refresh,
    };
  }
  if (survey.structureProtected) throw new ExcelFailure("workbookProtected");
  return newSheetTarget(layout, tabs);
}

export function newSheetTarget(layout: Layout, tabs: Tab[]): Target {
  const area = areaFor(layout, freeName(layout.name, tabs));
  return { area, owner: "new", replaces: [], stale: [], sizes: sizesOf(layout) };
}

/** Undefined when a refresh would cost the user something. */
async function refreshOf(
  earlier: StoredResult,
  name: string,
  tabs: Tab[],
  watching: Watching,
): Promise<Pick<Target, "tables"> | undefined> {
  if (isRenamed(earlier, name)) return undefined;
  const area = { ...earlier.area, sheet: name };
  const { sheet, protection, used, rows, tables } = await request((workbook) => {
    const sheet = workbook.worksheets.getItem(name).load("visibility");
    const protection = sheet.protection.load("protected");
    const used = measureUsed(sheet);
    return {
      sheet,
      protection,
      used,
      rows: rangeOn(sheet, area).load("rowHidden"),
      tables: sheet.tables.load("items/id"),
    };
  });
  const ids = tables.items.map(({ id }) => id);
  if (protection.protected || sheet.visibility !== "Visible") return undefined;
  if (rows.rowHidden !== false && !(ids.length > 0 && (await hidesOnlyWithin(ids, area)))) return undefined;
  const filled = await usedArea(used, name);
  // A blank sheet reports A1 as used, so one cell outside the area has to be looked at.
  if (!holds(area, filled) && sizeOf(filled) > 1) return undefined;
  let fingerprint = 0;
  await scan(filled, (entry, cell) => (fingerprint += hashOf(entry, cell, tabs)), watching);
  // Cells that have all been cleared are no loss.
  if (fingerprint !== earlier.fingerprint && fingerprint !== 0) return undefined;
  return (await reasonToKeep(earlier, name, watching)) ? undefined : { tables: ids };
}

/** Whether all the hidden rows of an area are in tables. Filtering our list is no edit of the result. */
async function hidesOnlyWithin(ids: string[], area: Area): Promise<boolean> {
  const lists = await request(({ tables }) => ids.map((id) => measure(tables.getItem(id).getRange())));
  lists.sort((a, b) => a.rowIndex - b.rowIndex);
  const starts = [area.row, ...lists.map(({ rowIndex, rowCount }) => rowIndex + rowCount)];
  const ends = [...lists.map(({ rowIndex }) => rowIndex), area.row + area.rows];
  const around = starts.map((row, k) => ({ ...area, row, rows: ends[k] - row })).filter(({ rows }) => rows > 0);
  const ranges = await request((workbook) => around.map((part) => rangeAt(workbook, part).load("rowHidden")));
  return ranges.every(({ rowHidden }) => rowHidden === false);
}

/** The layout's own place on one of the user's sheets, if nothing but our unedited results is there. */
export async function userSheetTarget(
  layout: Layout,
  name: string,
  { tabs, results }: Survey,
  watching: Watching,
): Promise<Target> {
  const { id, name: sheet } = tabNamed(tabs, name);
  const area = areaFor(layout, sheet);
  const { protection, rows, used } = await request((workbook) => {
    const worksheet = workbook.worksheets.getItem(sheet);
    return {
      protection: worksheet.protection.load("protected"),
      rows: rangeOn(worksheet, area).load("rowHidden"),
      used: measureUsed(worksheet),
    };
  });
  if (protection.protected) throw new ExcelFailure("sheetProtected", { sheet });
  // Excel can misplace what is written across filtered rows.
  if (rows.rowHidden !== false) throw new ExcelFailure("hiddenRows", { sheet, cells: addressOf(area, sheet) });

  const nearby = results
    .filter((result) => result.sheetId === id && intersection(area, { ...result.area, sheet }))
    .filter((result) => !result.ownSheet || !isRenamed(result, sheet))
    .map((result): Earlier => ({ result, area: { ...result.area, sheet }, fingerprint: 0, isInTheWay: false }));
  let foreign: Cell | undefined;
  const visit = (entry: Entry, cell: Cell): void => {
    const owner = nearby.find((earlier) => holds(earlier.area, areaOf(cell)));
    if (owner) owner.fingerprint += hashOf(entry, cell, tabs);
    if (!holds(area, areaOf(cell))) return;
    if (owner) owner.isInTheWay = true;
    else foreign ??= cell;
  };
  const bounds = boundsOf([area, ...nearby.map((earlier) => earlier.area)]);
  const filled = intersection(bounds, await usedArea(used, sheet));
  if (filled) await scan(filled, visit, watching);

  const stale: Area[] = [];
  for (const earlier of nearby) {
    if (earlier.fingerprint !== earlier.result.fingerprint) {
      if (earlier.isInTheWay) throw await editOf(earlier, tabs, watching);
      continue;
    }
    const reason = await reasonToKeep(earlier.result, sheet, watching);
    if (!reason) stale.push(earlier.area);
    else if (earlier.isInTheWay) throw reason;
  }
  if (foreign)
    throw new ExcelFailure("areaNotEmpty", { cells: addressOf(foreign, sheet), needed: addressOf(area, sheet) });
  const sizes = await readGrowing(sheet, sizesOf(layout));
  return { area, owner: "user", replaces: nearby.map(({ result }) => result), stale, sizes };
}

/** A single cell that was filled in can be named, since its hash is just what the fingerprint has gained. */
async function editOf({ result, area, fingerprint }: Earlier, tabs: Tab[], watching: Watching): Promise<ExcelFailure> {
  const facts: FailureFacts = { result: addressOf(area, area.sheet) };
  const visit = (entry: Entry, cell: Cell): void => {
    if (hashOf(entry, cell, tabs) === fingerprint - result.fingerprint) facts.cells = addressOf(cell, area.sheet);
  };
  await scan(area, visit, watching);
  return new ExcelFailure(facts.cells ? "resultTypedIn" : "resultEdited", facts);
}

function areaFor({ blocks }: Layout, sheet: string): Area {
  const area = boundsOf(blocks.map((block) => areaOfBlock(block, sheet)).filter((part) => sizeOf(part) > 0));
  if (!holds({ sheet, row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS }, area))
    throw new ExcelFailure("pastTheEdge");
  return area;
}
