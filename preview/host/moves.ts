/** What becomes of cells, and of the references to them, when they are moved or their sheet is renamed. */
import { isRange, parseA1Ref, stringifyA1Ref, tokenize } from "@borgar/fx";
import { type Area, cellArea, covers, intersection, parseAddress, prefixOf, SHEET_COLUMNS, SHEET_ROWS } from "./area";
import type { Book } from "./book";
import type { Cell, Move, Place } from "./engine";

/** Nothing when the cells are deleted, or others are pasted over all of them. */
function movedPlace({ sheet, area }: Place, move: Move): Place | undefined {
  if (move.kind === "cut") {
    const { from, to } = move;
    const row = area.row + to.area.row - from.area.row;
    const column = area.column + to.area.column - from.area.column;
    if (sheet === from.sheet && covers(from.area, area)) return { sheet: to.sheet, area: { ...area, row, column } };
    return sheet === to.sheet && covers(to.area, area) ? undefined : { sheet, area };
  }
  const lines = move.place.area;
  const [start, length, most] =
    lines.columns === SHEET_COLUMNS
      ? (["row", "rows", SHEET_ROWS] as const)
      : (["column", "columns", SHEET_COLUMNS] as const);
  if (sheet !== move.place.sheet || area[length] === most) return { sheet, area };
  const [at, count] = [lines[start], lines[length]];
  const [first, end] = [area[start], area[start] + area[length]].map((edge, isEnd) =>
    move.kind === "delete"
      ? edge - Math.min(count, Math.max(0, edge - at))
      : Math.min(most, edge - isEnd >= at ? edge + count : edge),
  );
  return end > first ? { sheet, area: { ...area, [start]: first, [length]: end - first } } : undefined;
}

type Reference = Extract<ReturnType<typeof parseA1Ref>, { range: unknown }>;

/** `rewrite` leaves a reference as it is by giving nothing. */
function withReferences(
  formula: string,
  rewrite: (range: Reference["range"], area: Area, sheet?: string) => string | undefined,
): string {
  const rewritten = tokenize(formula).map((token) => {
    const parsed = isRange(token) ? parseAddress(token.value) : undefined;
    const text = parsed && rewrite((parseA1Ref(token.value) as Reference).range, parsed.area, parsed.sheet);
    return text ?? token.value;
  });
  return rewritten.join("");
}

/** `home` is the sheet that the formula was on, and `newHome` the one that it is on now. */
function movedFormula(book: Book, formula: string, move: Move, home?: string, newHome = home): string {
  return withReferences(formula, (range, area, name) => {
    const sheet = name === undefined ? home : book.findTab(name)?.id;
    if (sheet === undefined) return undefined;
    const moved = movedPlace({ sheet, area }, move);
    if (moved?.area === area && home === newHome) return undefined;
    const target = moved?.sheet ?? sheet;
    const prefix = name === undefined && target === newHome ? "" : prefixOf(book.tab(target).name);
    if (!moved) return `${prefix}#REF!`;
    const { row, column, rows, columns } = moved.area;
    const down = range.top === null ? {} : { top: row, bottom: row + rows - 1 };
    const across = range.left === null ? {} : { left: column, right: column + columns - 1 };
    return prefix + stringifyA1Ref({ range: { ...range, ...down, ...across } });
  });
}

function rewriteNames(book: Book, rewrite: (formula: string) => string): void {
  book.setNames(book.names.map((name) => ({ ...name, formula: rewrite(name.formula) })));
}

/** Writes each cell where `change` says, if it gives a place or a cell that is new. */
function rewriteCells(book: Book, change: (cell: Cell, place: Place) => [Cell, Place] | undefined): void {
  const [emptied, filled]: [Cell, Place][][] = [[], []];
  for (const { id: sheet } of book.engine.tabs()) {
    for (const band of book.engine.bands(sheet)) {
      book.engine.read({ sheet, area: band }).forEach((line, i) =>
        line.forEach((cell, j) => {
          if (!cell || cell.spilled) return;
          const place = { sheet, area: cellArea(band.row + i, band.column + j) };
          const changed = change(cell, place);
          const stays = changed?.[1].sheet === sheet && intersection(changed[1].area, place.area);
          if (!stays) emptied.push([{}, place]);
          if (changed && !(stays && changed[0].formula === cell.formula)) filled.push(changed);
        }),
      );
    }
  }
  for (const [cell, place] of [...emptied, ...filled]) book.engine.write(place, [[cell]]);
}

export function moveNames(book: Book, move: Move): void {
  rewriteNames(book, (formula) => movedFormula(book, formula, move));
}

export function moveCells(book: Book, move: Move): void {
  rewriteCells(book, (cell, place) => {
    const to = movedPlace(place, move);
    return (
      to && [{ ...cell, formula: cell.formula && movedFormula(book, cell.formula, move, place.sheet, to.sheet) }, to]
    );
  });
}

export function followRename(book: Book, oldName: string, newName: string): void {
  const renamed = (formula: string): string =>
    withReferences(formula, (range, _, sheet) =>
      sheet?.toLowerCase() === oldName.toLowerCase() ? prefixOf(newName) + stringifyA1Ref({ range }) : undefined,
    );
  rewriteNames(book, renamed);
  rewriteCells(book, (cell, place) => [{ ...cell, formula: cell.formula && renamed(cell.formula) }, place]);
}
