import { eachCell } from "./blocks";
import { agree, isFigure, last, type View } from "./view";

/** Cells in one row or column, which may be a table's supplies or demands. */
export interface Line {
  view: View;
  at: number;
  positions: number[];
  values: number[];
  /** What its header calls it. */
  role?: "supply" | "demand" | "cost" | "minimum" | "total" | "potential" | "penalty";
  /** It follows a column or row of signs such as <=. */
  signed: boolean;
}

const MOST_LISTS = 300;
/** A longer line is other data, unless it runs along the prices under a header that says otherwise. */
export const LONGEST_LIST = 5000;
const FEW_LINES = 50;

export function lineOf(view: View, at: number, positions: number[]): Line {
  const signs = (line: number): boolean => positions.every((position) => view.kind(position, line) === "sign");
  const values = positions.map((position) => view.number(position, at));
  return { view, at, positions, values, role: roleOf(view, at, positions), signed: signs(at - 1) };
}

export function roleIn(view: View, text: string): Line["role"] {
  if (view.says(text, "cost", "gain")) return view.says(text, "total") ? "total" : "cost";
  const supply = view.says(text, "supply");
  const demand = view.says(text, "demand");
  if (supply || demand) return supply ? "supply" : "demand";
  if (view.says(text, "minimum")) return "minimum";
  if (view.says(text, "total", "average")) return "total";
  return (["potential", "penalty"] as const).find((working) => view.says(text, working));
}

/** The nearest telling header before the line or just after it, or the title of a list that stands alone. */
export function roleOf(view: View, at: number, positions: number[]): Line["role"] {
  const start = positions[0];
  const end = last(positions);
  const headers: string[] = [];
  for (let step = 1; step <= 4 && (step < 3 || view.kind(start - step, at) !== "number"); step++) {
    headers.push(view.text(start - step, at));
  }
  if (!headers.some(Boolean) && !isIndex(view, at, positions)) headers.push(view.text(end + 1, at));
  if (view.text(start, at - 1) && !isFigure(view.kind(start, at + 1))) {
    const titles = view.down ? [1, 2, 3].map((step) => view.text(start - step, at - 1)) : [];
    if (!view.down)
      titles.push(...[1, 2].flatMap((up) => [view.text(start - 1, at - up), view.text(start, at - up - 1)]));
    headers.push(...titles.filter((title) => view.says(title, "supply", "demand")));
  }
  if (isWholeSheet({ view, at, positions })) headers.push(view.sheet.name);
  return headers.map((text) => roleIn(view, text)).find(Boolean);
}

/** A file that holds one bare line of figures has its name for a header. */
export function isWholeSheet({ view, at, positions }: Pick<Line, "view" | "at" | "positions">): boolean {
  const { values } = view.sheet;
  if (at !== 0 || positions[0] !== 0) return false;
  return view.down
    ? values.length === positions.length && values.every((line) => line?.length === 1)
    : values.length === 1 && values[0].length === positions.length;
}

export function isAmounts({ role }: Pick<Line, "role">): boolean {
  return role === "supply" || role === "demand";
}

/** 1, 2, 3… or 101, 102, 103… are labels. */
export function isIndex(view: View, at: number, positions: number[]): boolean {
  const first = view.number(positions[0], at);
  if (!Number.isInteger(first) || positions.length < (first === 1 ? 2 : 3)) return false;
  return positions.every((position, index) => view.number(position, at) === first + index);
}

/** Whether most of these cells hold figures. The first few speak for a long line. */
export function isFilled(view: View, at: number, positions: number[]): boolean {
  const sample = positions.slice(0, 30);
  return sample.filter((position) => isFigure(view.kind(position, at))).length > sample.length / 2;
}

/** Whether the values are the sums across some other lines. */
export function addsUp(view: View, positions: number[], lines: number[], values: number[]): boolean {
  // Very small figures would all agree with one another.
  const unit = Math.min(1, values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1);
  return positions.every((position, index) => {
    let sum = 0;
    for (let k = 0; k < lines.length; k++) {
      sum += view.number(position, lines[k]) || 0;
      // Amounts only add, so a long line that has passed its total need not be finished.
      if (k > FEW_LINES && !(sum <= 2 * values[index] + 1)) return false;
    }
    return agree(values[index] / unit, sum / unit);
  });
}

/** The nearest lines of names before a line, in a form to compare. */
export function namesBefore(view: View, at: number, positions: number[], reach: number): string[][] {
  const found: string[][] = [];
  for (let line = at - 1; line >= Math.max(0, at - reach) && found.length < 3; line--) {
    const named = positions.every((position) => view.text(position, line));
    if (named) found.push(positions.map((position) => view.name(position, line)));
    else if (found.length > 0) break;
  }
  return found;
}

/** The unbroken runs of numbers in a view, but for those deep inside a block. */
export function listsIn(view: View): Line[] {
  const lists: Line[] = [];
  const isNumber = (position: number, line: number): boolean => view.kind(position, line) === "number";
  eachCell(view, (row, column) => {
    const start = view.down ? row : column;
    const at = view.down ? column : row;
    if (isNumber(start - 1, at) || !isNumber(start, at) || !isNumber(start + 1, at)) return true;
    if (isNumber(start, at - 1) && [1, 2, 3, 4].every((step) => isNumber(start, at + step))) return true;
    const positions = [start];
    while (positions.length <= LONGEST_LIST && isNumber(last(positions) + 1, at)) positions.push(last(positions) + 1);
    if (positions.length <= LONGEST_LIST) lists.push(lineOf(view, at, positions));
    return lists.length < MOST_LISTS;
  });
  return lists;
}
