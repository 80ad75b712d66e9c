import { type Fact, isCell, type Links } from "../network";
import { type Notice, notice } from "../notices";
import { type Area, cellsOf, intersection, type Sheet, sheetNamed, type Snapshot, valueAt } from "../workbook";
import type { Found } from "./reading";

const MOST_NAMED = 5;

/** A user who has hidden or filtered out a row or a column may think that it is left out. */
export function hiddenWarnings(snapshot: Snapshot, found: Found): Notice[] {
  return [...hiddenRowWarnings(snapshot, found), ...hiddenColumnWarnings(snapshot, found)];
}

/** Only of a grid, where a column is a place. A list's hidden column is still about the rows that show. */
function hiddenColumnWarnings(snapshot: Snapshot, { origin, columns = [] }: Found): Notice[] {
  const grids = [origin.costs, ...columns.flatMap(({ role, cells }) => (role === "cost" ? cells : []))].filter(
    (area) => area.columns > 1,
  );
  const hidden = grids.flatMap((grid) =>
    (sheetNamed(snapshot, grid.sheet)?.hiddenColumns ?? []).flatMap(
      (column) => intersection(grid, { ...grid, column, columns: 1 }) ?? [],
    ),
  );
  const filled = hidden.filter((area) => cellsOf(area).some((cell) => valueAt(snapshot, cell) !== undefined));
  return filled.length > 0 ? [notice("hiddenColumns", filled.slice(0, MOST_NAMED), {})] : [];
}

function hiddenRowWarnings(snapshot: Snapshot, found: Found): Notice[] {
  const runs = snapshot.sheets.flatMap((sheet) => runsOf(sheet, hiddenRowsUsed(sheet, found)));
  if (runs.length === 0) return [];
  const sheets = [...new Set(runs.map(({ sheet }) => sheet))];
  const named = runs.slice(0, MOST_NAMED);
  const rows = named.map(
    ({ sheet, row, rows }) => `${sheets.length > 1 ? `${sheet}!` : ""}${row + 1}${rows > 1 ? `–${row + rows}` : ""}`,
  );
  const extent = runs.length > named.length ? "many" : runs.length > 1 || runs[0].rows > 1 ? "several" : "one";
  return [notice("hiddenRows", named, { rows, sheets, extent })];
}

function hiddenRowsUsed({ name, hiddenRows }: Sheet, found: Found): number[] {
  if (!hiddenRows?.length) return [];
  const isIn = (areas: Area[], row: number): boolean =>
    areas.some((area) => area.sheet === name && row >= area.row && row < area.row + area.rows);
  const { problem, links, origin } = found;
  const used = new Set<number>();
  const add = (some: Links = []): void => {
    if (Array.isArray(some)) {
      for (const link of some) if (isCell(link) && link.sheet === name) used.add(link.row);
    } else if (some.sheet === name) {
      for (const row of some.rows) used.add(row);
    }
  };
  for (const fact of Object.values(problem.routes) as (Fact | undefined)[])
    fact?.forEach((column) => add(column.links));
  add(links.amounts);
  // An amount that is the sum of several lines links to only one of them.
  const lists = [origin.supply ?? [], origin.demand ?? [], origin.places ?? [], origin.joined ?? []].flat();
  return hiddenRows.filter((row) => used.has(row) || isIn(lists, row));
}

/** Neighbouring rows as one area. */
function runsOf({ name, values }: Sheet, rows: number[]): Area[] {
  const runs: Area[] = [];
  for (const row of rows) {
    const last = runs[runs.length - 1];
    if (last && last.row + last.rows === row) last.rows++;
    else runs.push({ sheet: name, row, column: 0, rows: 1, columns: values[row]?.length || 1 });
  }
  return runs;
}
