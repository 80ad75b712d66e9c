import type { Area, Sheet, Value } from "../../workbook";
import { says, saysOnly } from "../words";
import { headerOf, isUnits } from "./headers";
import { endsIn, type Names } from "./names";

/** Two columns of names beside numbers. `from` and `to` are the same when one cell holds both ends. */
export interface Block {
  from: Area;
  to: Area;
  /** Its headers say From and To. */
  headed: boolean;
  /** Its other columns about the two ends, such as their codes, and among them those of their states. */
  aliases?: number[];
  regions?: [Area, Area];
  /** The first row past a gap so wide that the user should hear of it. */
  resumesAt?: number;
}

const MOST_BLANK_ROWS = 3;
const WIDEST_GAP = 50;
const FURTHEST_END = 3;
const FURTHEST_HEADER = 12;
const FURTHEST_FIGURE = 5;
const LATE = 1000;

/** The lists whose headers say From and To. Where each end has a code and a name, there is a block for each. */
export function headedBlocksOn(sheet: Sheet, names: Names): Block[] {
  const blocks: Block[] = [];
  sheet.values.forEach((line, row) => {
    if (!line || (row > LATE && line.some((value) => typeof value === "number"))) return;
    const heads: Record<"from" | "to", number[]> = { from: [], to: [] };
    const flush = (): void => {
      if (heads.from.length > 0 && heads.to.length > 0) blocks.push(...blocksUnder(sheet, row, heads, names));
      [heads.from, heads.to] = [[], []];
    };
    let last = -1;
    line.forEach((value, column) => {
      const end = names.key(value) ? names.endHeaded({ sheet: sheet.name, row, column }, String(value)) : undefined;
      if (!end) return;
      const isApart =
        column - last > FURTHEST_HEADER || (line[column - 1] === undefined && heads.from.length * heads.to.length > 0);
      if (isApart) flush();
      heads[end].push((last = column));
    });
    flush();
  });
  return blocks;
}

function blocksUnder(sheet: Sheet, row: number, heads: Record<"from" | "to", number[]>, names: Names): Block[] {
  const header = (column: number): Value => sheet.values[row][column];
  const isChosen = (column: number): boolean =>
    Boolean(names.chosenRole({ sheet: sheet.name, row, column }, String(header(column))));
  const [froms, tos] = [heads.from, heads.to].map((columns) => {
    const own = columns.filter((column) => !says(header(column), "area"));
    return columns.some(isChosen) ? columns.filter(isChosen) : own.length > 0 ? own : columns;
  });
  const first = [row + 1, row + 2, row + 3].find(
    (one) => !isUnits(sheet, one) && names.id(sheet.values[one]?.[tos[0]]),
  );
  if (first === undefined) return [];
  const pairs = froms
    .slice(0, 3)
    .flatMap((from, k) => (froms.length === tos.length ? [tos[k]] : tos.slice(0, 2)).map((to) => [from, to]));
  return pairs.flatMap(([from, to]) => {
    // Two lists of places side by side have their amounts between their names, and a gap.
    const between = sheet.values[row].slice(Math.min(from, to), Math.max(from, to));
    if (
      between.some((value) => says(value, "supply", "demand") && !says(value, "from", "to")) &&
      Array.from(between).includes(undefined)
    )
      return [];
    const block = blockFrom(sheet, first, from, to, names, true);
    const [near, far] = [heads.from, heads.to].map((columns) =>
      columns.find((column) => says(header(column), "area") && column !== from && column !== to),
    );
    const regions: Block["regions"] =
      near === undefined || far === undefined
        ? undefined
        : [
            { ...block.from, column: near },
            { ...block.from, column: far },
          ];
    return { ...block, aliases: [...heads.from, ...heads.to], regions };
  });
}

/** Every other stretch of rows that could be routes. Each pair of columns is walked once. */
export function plainBlocksOn(sheet: Sheet, names: Names): Block[] {
  const blocks: Block[] = [];
  const walked = new Map<number, number>();
  sheet.values.forEach((line, row) =>
    line?.forEach((value, left) => {
      // Far down a sheet, a row that is just like those above it begins no list.
      if (typeof value !== "string" || (row > LATE && isDeep(sheet, row, left)) || !names.key(value)) return;
      for (let right = left; right <= left + FURTHEST_END; right++) {
        const pair = left * (FURTHEST_END + 1) + right - left;
        if (row <= (walked.get(pair) ?? -1) || !names.key(line[right]) || (left === right && !endsIn(value))) continue;
        if (figureColumns(sheet, row, left, right, names).length === 0) continue;
        const block = blockFrom(sheet, firstRowOf(sheet, row, left, right, names), left, right, names, false);
        walked.set(pair, block.from.row + block.from.rows - 1);
        if (block.from.rows > 1) blocks.push(block);
      }
    }),
  );
  return blocks;
}

/** Routes with no price may stand before the first that has one. A header's words are in no row below it. */
function firstRowOf({ values }: Sheet, priced: number, left: number, right: number, names: Names): number {
  const idsIn = (row: number): string[] =>
    (left === right ? (endsIn(values[row]?.[left]) ?? []) : [values[row]?.[left], values[row]?.[right]]).map((value) =>
      names.key(value),
    );
  const isNamedBelow = (ids: string[]): boolean => {
    for (let step = 0; step < WIDEST_GAP; step++) if (idsIn(priced + step).some((id) => ids.includes(id))) return true;
    return false;
  };
  const isRoute = (row: number): boolean => {
    const ids = idsIn(row);
    return ids.length === 2 && ids.every(Boolean) && !names.key(values[row][right + 1]) && isNamedBelow(ids);
  };
  let row = priced;
  while (isRoute(row - 1)) row--;
  return row;
}

function isDeep({ values }: Sheet, row: number, column: number): boolean {
  for (let up = 1; up <= 4; up++) {
    for (let at = column; at < column + 4; at++)
      if (typeof values[row - up]?.[at] !== typeof values[row][at]) return false;
  }
  return true;
}

/** The routes from this row down. Past a wide gap they go on only at places that they have named. */
function blockFrom(sheet: Sheet, row: number, from: number, to: number, names: Names, headed: boolean): Block {
  const headers = [from, to].map((column) => headerOf(sheet, row, column, names));
  const start = Math.max(0, Math.min(from, to) - FURTHEST_FIGURE);
  const others = Array.from({ length: Math.max(from, to) + FURTHEST_HEADER - start }, (_, step) => start + step).filter(
    (column) => column !== from && column !== to,
  );
  const figures = headed ? others : figureColumns(sheet, row, from, to, names);
  const named = new Set<Value>([sheet.values[row]?.[from], sheet.values[row]?.[to]]);

  /** Whether a row holds a route, given the last row that did and how many have been skipped since. */
  const isRoute = (line: Value[], last: Value[], skipped: number): boolean => {
    const tail = line[from];
    const head = line[to];
    if (!(from === to ? endsIn(head) : headed ? names.id(head) : names.key(head))) return false;
    const isPriced = figures.length === 0 || figures.some((column) => names.isFigure(line[column]));
    if (skipped > 0) {
      // A list of places has its amounts where routes have a name or, if it runs across, names where they have a price.
      const changesKind = (column: number): boolean =>
        last[column] !== undefined &&
        line[column] !== undefined &&
        names.isFigure(last[column]) !== names.isFigure(line[column]);
      if (
        (changesKind(to) && !named.has(head)) ||
        others.some((column) => changesKind(column) && named.has(line[column]))
      )
        return false;
      if (!isPriced && !(named.has(tail) && skipped <= MOST_BLANK_ROWS)) return false;
      if (skipped > MOST_BLANK_ROWS && !named.has(tail) && !named.has(head)) return false;
    }
    if (tail === undefined ? named.has(head) : named.has(tail) && (named.has(head) || names.key(head))) return true;
    if (tail === undefined) return !saysOnly(head, "total", "objective", "cost", "minimize", "maximize");
    return (
      !(saysOnly(tail, "total") && !names.key(head)) &&
      (isPriced || named.has(head) || !saysOnly(head, "supply", "demand", "total"))
    );
  };

  let last = row;
  let resumesAt: number | undefined;
  for (let next = row + 1; next - last - 1 <= (headed ? WIDEST_GAP : MOST_BLANK_ROWS); next++) {
    const line = sheet.values[next] ?? [];
    const repeatsHeaders = headers[1] !== undefined && line[from] === headers[0] && line[to] === headers[1];
    if (line[to] === undefined || repeatsHeaders) continue;
    const skipped = next - last - 1;
    if (!isRoute(line, sheet.values[last], skipped)) break;
    if (skipped > MOST_BLANK_ROWS) resumesAt ??= next;
    named.add(line[from]).add(line[to]).delete(undefined);
    last = next;
  }
  const areaAt = (column: number): Area => ({ sheet: sheet.name, row, column, rows: last - row + 1, columns: 1 });
  return { from: areaAt(from), to: areaAt(to), headed, resumesAt };
}

/** Where a first route has its numbers. A row of headers has none: its words stand over numbers. */
function figureColumns(sheet: Sheet, row: number, left: number, right: number, names: Names): number[] {
  const line = sheet.values[row];
  const below = sheet.values[row + 1] ?? [];
  const heads = (column: number): boolean => names.key(line[column]).length > 1 && names.isFigure(below[column]);
  if (heads(left - 1) && !names.isFigure(line[right + 1])) return [];
  for (let column = left + 1; column < right; column++) if (heads(column)) return [];
  const columns: number[] = [];
  for (let column = Math.max(0, left - 1); column <= right + FURTHEST_FIGURE; column++) {
    if (column === left || column === right) continue;
    const value = line[column];
    const closed = names.key(value).length === 1;
    if (names.isFigure(value) || closed || sheet.formulas[row]?.[column]) columns.push(column);
    else if (column > right && names.key(value) && !columns.some((one) => one > left)) {
      if (!names.key(below[column])) return [];
      if (line[column - 1] === undefined) break;
    } else if (column > right && names.key(value)) break;
  }
  return columns;
}
