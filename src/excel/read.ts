import {
  addressOf,
  type Area,
  type Choices,
  type DefinedName,
  parseArea,
  sameSheet,
  sizeOf,
  type Snapshot,
} from "../workbook";
import { readSheets, type Streaming } from "./cells";
import { choicesFor } from "./choices";
import { ExcelFailure, failedWith } from "./failure";
import { readHidden } from "./hidden";
import { loadSheets, loadTabs } from "./marks";
import { definedNames, loadNames } from "./names";
import { leaveOutResults, resultsIn } from "./ownResults";
import { stopIfCancelled, type Watching } from "./pieces";
import { reachOf } from "./reach";
import { areaFrom, measure, request, supports } from "./request";
import { cutToUsed } from "./selection";
import { Stored, type StoredResult } from "./stored";
import { type ListedTable, listedTables, loadTables, readTables } from "./tables";
import { sheetsIn, type Tab, tabNamed } from "./tabs";
import { measureUsed, usedArea } from "./used";

/** Sheets that were not asked for may hold supply and demand, so they are read too, up to this many cells in all. */
const SPARE_CELLS = 20_000;
/** And up to this many, when the problem seems to go on elsewhere. */
const MOST_WANTED_CELLS = 2_000_000;
const MOST_PRICES = 4_000_000;
/** Room for labels, supply, demand and notes round the prices. */
const MOST_CELLS = MOST_PRICES * 1.05;

export interface ReadOptions extends Watching, Streaming {
  /** The sheet to read, when not the active one. */
  sheet?: string;
  /** More sheets to read, such as those in typed addresses. Any that do not exist are passed over. */
  alsoSheets?: string[];
  /** Under manual calculation, brings the formulas up to date first, as Solver does. */
  recalculate?: boolean;
}

export interface WorkbookRead {
  snapshot: Snapshot;
  /** The sheet asked for, or else the active one, or the input that the active one is our result of. */
  sheet: string;
  /** Absent unless one block of cells is selected on `sheet`. */
  selection?: Area;
  /** What is remembered for `sheet`. */
  choices: Choices;
  /** The user's sheets that were left out for their size, though they could be read if asked for. */
  unread: string[];
  /** Present when the active sheet is one of our results: its name, and the sheet it came from. */
  result?: { sheet: string; source: string };
}

interface Overview {
  sheets: Excel.WorksheetCollection;
  active: string;
  isManual: boolean;
  selected?: Area;
  names: DefinedName[];
  choices: Stored<"choices">;
  results: Stored<"results">;
}

interface Extents {
  tabs: Tab[];
  used: Area[];
  /** Those of `used` that have hidden rows, and those that have hidden columns. */
  partlyHidden: Record<"rows" | "columns", Area[]>;
  sheetNames: DefinedName[];
  listed: ListedTable[];
}

/**
 * Takes three trips for a small workbook, and more if it has tables or hidden rows. Merges are left out, because
 * reading them can cost the undo history.
 */
export async function readWorkbook(options: ReadOptions = {}): Promise<WorkbookRead> {
  const overview = await readOverview(true);
  stopIfCancelled(options);
  const { selected, isManual } = overview;
  if (isManual && options.recalculate) await request(({ application }) => application.calculate("Recalculate"));
  const { tabs, used, partlyHidden, sheetNames, listed } = await readExtents(overview.sheets);
  const results = await resultsIn(overview.results, tabs);
  const result = resultOn(tabNamed(tabs, overview.active), results, tabs);
  const sheet = tabNamed(tabs, options.sheet ?? result?.source ?? overview.active).name;
  const choices = choicesFor(sheet, overview.choices, tabs);

  const names = [...overview.names, ...sheetNames];
  const order = tabs.map(({ name }) => name);
  const addresses = Object.values(choices).filter((choice) => typeof choice === "string");
  const needed = among(used, [sheet, ...(options.alsoSheets ?? []), ...addresses.flatMap(sheetsIn)]);
  needed.forEach(refuseIfTooLarge);
  const tables = await readTables(listed);
  const isResult = (area: Area): boolean =>
    results.some(({ sheetId, ownSheet }) => ownSheet && sheetId === tabNamed(tabs, area.sheet).id);
  const spare = smallest(
    used.filter((area) => !needed.includes(area) && !isResult(area)),
    SPARE_CELLS,
  );
  const unread = used.filter((area) => !needed.includes(area) && !spare.includes(area));
  // Our results on the user's sheets are checked below, so their cells have to stay at hand.
  const held = tabs.flatMap(({ id, name }) =>
    results
      .filter(({ sheetId, ownSheet }) => sheetId === id && !ownSheet)
      .map(({ area }) => ({ ...area, sheet: name })),
  );
  const sheets = await readSheets(
    used.filter((area) => !unread.includes(area)),
    options,
    held,
  );

  // A sheet that formulas lead to can lead on to others.
  let readable = unread.filter((area) => sizeOf(area) <= MOST_CELLS);
  const guesses = smallest(
    readable.filter((area) => !isResult(area)),
    MOST_CELLS,
  );
  for (let fresh = sheets; fresh.length > 0 && readable.length > 0;) {
    const reach = reachOf({ sheets: fresh, names, tables, order });
    const reached = [...among(readable, reach.sheets), ...(reach.anywhere ? guesses : [])];
    const next = readable.filter((area) => reached.includes(area));
    readable = readable.filter((area) => !reached.includes(area));
    fresh = await readSheets(next, { ...options, onProgress: undefined }, held);
    sheets.push(...fresh);
  }

  for (const read of sheets) {
    for (const area of among(partlyHidden.rows, [read.name])) read.hiddenRows = await readHidden("row", area, options);
    for (const area of among(partlyHidden.columns, [read.name]))
      read.hiddenColumns = await readHidden("column", area, options);
  }

  const chosen = Object.entries(choices).flatMap(([field, choice]) =>
    field === "corner" ? [] : (parseArea(String(choice), sheet) ?? []),
  );
  for (const read of sheets) leaveOutResults(read, results, tabs, chosen);

  const [home] = among(used, [sheet]);
  const selection = selected?.sheet === sheet ? cutToUsed(selected, home) : undefined;
  const left = smallest(
    readable.filter((area) => !isResult(area)),
    MOST_WANTED_CELLS,
  ).map((area) => area.sheet);
  return {
    unread: left,
    snapshot: {
      sheets,
      names,
      tables,
      order,
      unread: unread.filter((area) => !isResult(area) && !sheets.some(({ name }) => name === area.sheet)),
      manualCalculation: isManual,
      beforeDynamicArrays: !supports("1.12"),
    },
    sheet,
    selection,
    choices,
    result,
  };
}

async function readOverview(withSelection: boolean): Promise<Overview> {
  try {
    const { active, range, items, application, ...loaded } = await request((workbook) => ({
      sheets: loadSheets(workbook),
      application: workbook.application.load("calculationMode"),
      active: workbook.worksheets.getActiveWorksheet().load("name"),
      items: loadNames(workbook.names),
      choices: new Stored(workbook, "choices"),
      results: new Stored(workbook, "results"),
      range: withSelection ? measure(workbook.getSelectedRange()) : undefined,
    }));
    const selected = range && areaFrom(range, active.name);
    const isManual = application.calculationMode === "Manual";
    return { active: active.name, selected, isManual, names: definedNames(items), ...loaded };
  } catch (error) {
    // A selected chart fails the whole trip, and not every version of Excel gives the same code for it.
    if (withSelection && !failedWith(error, "editing")) return readOverview(false);
    throw error;
  }
}

async function readExtents(sheets: Excel.WorksheetCollection): Promise<Extents> {
  const { tabs, loaded } = await request((workbook) => ({
    tabs: loadTabs(workbook, sheets),
    loaded: [...sheets.items].map(({ name }) => {
      const sheet = workbook.worksheets.getItem(name);
      return {
        name,
        range: measureUsed(sheet).load(["rowHidden", "columnHidden"]),
        items: loadNames(sheet.names),
        tables: loadTables(sheet),
      };
    }),
  }));
  const used: Area[] = [];
  for (const { name, range } of loaded) used.push(await usedArea(range, name));
  return {
    tabs: tabs(),
    used,
    partlyHidden: {
      rows: used.filter((_, index) => loaded[index].range.rowHidden !== false),
      columns: used.filter((_, index) => loaded[index].range.columnHidden !== false),
    },
    sheetNames: loaded.flatMap(({ name, items }) => definedNames(items, name)),
    listed: loaded.flatMap(({ name, tables }) => listedTables(tables, name)),
  };
}

function resultOn(active: Tab, results: StoredResult[], tabs: Tab[]): WorkbookRead["result"] {
  const result = results.find(({ sheetId, ownSheet }) => ownSheet && sheetId === active.id);
  const source = tabs.find(({ id }) => id === result?.sourceId);
  return source && { sheet: active.name, source: source.name };
}

function among(used: Area[], sheets: string[]): Area[] {
  return used.filter((area) => sheets.some((sheet) => sameSheet(sheet, area.sheet)));
}

function smallest(areas: Area[], cells: number): Area[] {
  let room = cells;
  return [...areas].sort((a, b) => sizeOf(a) - sizeOf(b)).filter((area) => (room -= sizeOf(area)) >= 0);
}

function refuseIfTooLarge(area: Area): void {
  if (sizeOf(area) <= MOST_CELLS) return;
  throw new ExcelFailure("tooLarge", { sheet: area.sheet, cells: addressOf(area, area.sheet), limit: MOST_PRICES });
}
