/** Finds plan cells again after they have moved. A hidden name follows each block of them, and labels its lines. */
import { type Area, areaOf, boundsOf, type Cell, holds, put, SHEET_COLUMNS, SHEET_ROWS, type Sheet } from "../workbook";
import { runsOf } from "./areas";
import { readSheets } from "./cells";
import { sheetsOf } from "./constants";
import { type Axis, followLines, LABEL_REACH, lengthOf, lineOf } from "./lines";
import { areaFrom, measure, rangeAt, request } from "./request";
import type { Anchor } from "./stored";
import { sheetsIn } from "./tabs";

const PREFIX = "TransportSolver_cells_";
/** Cells that are more scattered than this get one name for all those on a sheet. */
const MOST_BLOCKS = 100;

/** Where a cell is now, unless it is gone. It is `known` when its labels bear that out. */
export type Follow = (cell: Cell) => (Cell & { known: boolean }) | undefined;

/** Names the blocks that the cells make up. Their lines are described as they will be with the amounts in place. */
export async function anchor<C extends Cell & { amount: number }>(
  cells: C[],
): Promise<{ sheet: string; anchor: Anchor; cells: C[] }[]> {
  const runs = runsOf(cells.map(areaOf));
  const blocks =
    runs.length <= MOST_BLOCKS
      ? runs
      : sheetsOf(cells).map((name) => boundsOf(runs.filter(({ sheet }) => sheet === name)));
  const surroundings = await readSurroundings(blocks);
  const names = blocks.map(() => PREFIX + Math.random().toString(36).slice(2, 10));
  await addNames(blocks, names);
  return blocks.map((block, index) => {
    const { sheet, ...area } = block;
    const around = surroundings[index];
    const near = widened(block);
    for (const cell of cells) if (holds(near, areaOf(cell))) put(around.values, cell, cell.amount);
    const inside = cells.filter((cell) => holds(block, areaOf(cell)));
    const [rows, columns] = (["row", "column"] as const).map((axis) =>
      [...new Set(inside.map((cell) => cell[axis] - block[axis]))]
        .sort((a, b) => a - b)
        .map((offset) => lineOf(around, block, axis, offset)),
    );
    return { sheet, anchor: { name: names[index], area, lines: { row: rows, column: columns } }, cells: inside };
  });
}

/** Without its name, a block can still be restored where it lies. So a refusal is let go. */
async function addNames(blocks: Area[], names: string[]): Promise<void> {
  const onEach = (queue: (own: Excel.NamedItemCollection, name: string, range: Excel.Range) => void): Promise<void> =>
    request((workbook) =>
      blocks.forEach((block, index) =>
        queue(workbook.worksheets.getItem(block.sheet).names, names[index], rangeAt(workbook, block)),
      ),
    );
  await onEach((own, name, range) => own.add(name, range))
    .then(() => onEach((own, name) => (own.getItem(name).visible = false)))
    .catch(() => undefined);
}

/** Deletes our names on these sheets, but for those of the anchors that are `kept`. */
export async function dropAnchors(sheets: string[], kept: string[]): Promise<void> {
  const spare = (await readNames(sheets)).filter(({ name }) => !kept.includes(name));
  if (spare.length === 0) return;
  await request(({ worksheets }) =>
    spare.forEach(({ sheet, name }) => worksheets.getItem(sheet).names.getItem(name).delete()),
  );
}

/** By the anchor's name, for those whose name is still there. */
export async function followAnchors(anchors: { sheet: string; anchor: Anchor }[]): Promise<Map<string, Follow>> {
  const names = await readNames([...new Set(anchors.map(({ sheet }) => sheet))]);
  const named = anchors.filter(({ sheet, anchor }) =>
    names.some((one) => one.sheet === sheet && one.name === anchor.name),
  );
  const follows = new Map<string, Follow>(named.map(({ anchor }) => [anchor.name, () => undefined]));
  if (named.length === 0) return follows;
  const ranges = await request(({ worksheets }) =>
    named.map(({ sheet, anchor }) =>
      measure(worksheets.getItem(sheet).names.getItem(anchor.name).getRangeOrNullObject()).load("address"),
    ),
  );
  // A name whose cells were all deleted has no range, and one whose cells were cut may lead to another sheet.
  const found = ranges.flatMap((range, index) =>
    range.isNullObject ? [] : { ...named[index], block: areaFrom(range, sheetsIn(range.address)[0]) },
  );
  const surroundings = await readSurroundings(found.map(({ block }) => block));
  found.forEach(({ anchor, block }, index) =>
    follows.set(anchor.name, followBlock(anchor, block, surroundings[index])),
  );
  return follows;
}

function followBlock({ area, lines }: Anchor, block: Area, around: Sheet): Follow {
  const [rows, columns] = (["row", "column"] satisfies Axis[]).map((axis) => {
    const now = Array.from({ length: lengthOf(block, axis) }, (_, offset) => lineOf(around, block, axis, offset));
    return followLines(lines[axis], now, now.length - lengthOf(area, axis));
  });
  return (cell) => {
    const [down, across] = [rows.get(cell.row - area.row), columns.get(cell.column - area.column)];
    if (!down || !across) return undefined;
    const known = down.known && across.known;
    return { sheet: block.sheet, row: block.row + down.offset, column: block.column + across.offset, known };
  };
}

async function readNames(sheets: string[]): Promise<{ sheet: string; name: string }[]> {
  if (sheets.length === 0) return [];
  const lists = await request(({ worksheets }) =>
    sheets.map((sheet) => worksheets.getItem(sheet).names.load("items/name")),
  );
  return lists.flatMap(({ items }, index) =>
    items.filter(({ name }) => name.startsWith(PREFIX)).map(({ name }) => ({ sheet: sheets[index], name })),
  );
}

function readSurroundings(blocks: Area[]): Promise<Sheet[]> {
  return readSheets(blocks.map(widened), {}, []);
}

function widened({ sheet, row, column, rows, columns }: Area): Area {
  const [top, left] = [row, column].map((edge) => Math.max(0, edge - LABEL_REACH));
  const bottom = Math.min(SHEET_ROWS, row + rows + LABEL_REACH);
  const right = Math.min(SHEET_COLUMNS, column + columns + LABEL_REACH);
  return { sheet, row: top, column: left, rows: bottom - top, columns: right - left };
}
