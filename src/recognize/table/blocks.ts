import { isFigure, last, type View } from "./view";

/** The rows and columns that a group of figures stands in. They need not be next to one another. */
export interface Block {
  rows: number[];
  columns: number[];
}

interface Run {
  row: number;
  from: number;
  to: number;
  /** Its columns with a number. A line of nothing but marks is a label or a rule. */
  numbers: number[];
  parent?: Run;
}

/** How many blank rows and columns a block may be joined across, from none upwards. */
const GAPS = [
  [0, 0],
  [1, 0],
  [3, 0],
  [0, 1],
  [0, 2],
  [1, 1],
  [3, 2],
];
const MOST_BLOCKS = 100;

/** The largest blocks of figures, both as they touch and as they would be without the spacing between them. */
export function blocksOn(view: View): Block[] {
  const rows = runsOn(view);
  const runs = rows.flat();
  const joints = jointsOf(view, rows);
  const blocks = new Map<string, Block>();
  const tried = new Set<string>();
  for (const [down, across] of GAPS) {
    const used = joints.filter((joint) => joint.down <= down && joint.across <= across);
    const key = `${used.length} ${used.filter((joint) => joint.across > 0).length}`;
    if (tried.has(key)) continue;
    tried.add(key);
    for (const run of runs) run.parent = undefined;
    for (const { a, b } of used) if (rootOf(a) !== rootOf(b)) rootOf(b).parent = rootOf(a);
    for (const block of groupsOf(runs)) blocks.set(`${block.rows};${block.columns}`, block);
  }
  const size = (block: Block): number => block.rows.length * block.columns.length;
  return [...blocks.values()].sort((a, b) => size(b) - size(a)).slice(0, MOST_BLOCKS);
}

/** Calls `visit` for each cell that holds something, row by row from the left. */
export function eachCell({ sheet }: View, visit: (row: number, column: number) => void): void {
  const indexes = (a: unknown[] = [], b: unknown[] = []): number[] =>
    b.length === 0 ? Object.keys(a).map(Number) : Object.keys({ ...a, ...b }).map(Number);
  for (const row of indexes(sheet.values, sheet.formulas)) {
    for (const column of indexes(sheet.values[row], sheet.formulas[row])) visit(row, column);
  }
}

function runsOn(view: View): Run[][] {
  const rows: Run[][] = [];
  eachCell(view, (row, column) => {
    const kind = view.kind(row, column);
    if (!isFigure(kind)) return;
    const runs = (rows[row] ??= []);
    if (last(runs)?.to !== column - 1) runs.push({ row, from: column, to: column, numbers: [] });
    last(runs).to = column;
    if (kind === "number") last(runs).numbers.push(column);
  });
  return rows;
}

/** The pairs of runs that touch or have only blanks between them, with the width of that gap. */
function jointsOf(view: View, rows: Run[][]): { a: Run; b: Run; down: number; across: number }[] {
  const joints: ReturnType<typeof jointsOf> = [];
  const isClear = (row: number, column: number, gap: number): boolean =>
    [1, 2, 3].every((step) => step > gap || view.kind(row + step, column) === "blank");
  rows.forEach((runs, row) => {
    runs.slice(1).forEach((b, index) => {
      const a = runs[index];
      const across = b.from - a.to - 1;
      if (across <= 2 && view.kind(row, a.to + 1) === "blank" && view.kind(row, b.from - 1) === "blank") {
        joints.push({ a, b, down: 0, across });
      }
    });
    for (let down = 0; down <= 3; down++) {
      const below = rows[row + down + 1] ?? [];
      const slant = down === 0 ? 1 : 0;
      let first = 0;
      for (const a of runs) {
        while (first < below.length && below[first].to < a.from - slant) first++;
        for (let next = first; next < below.length && below[next].from <= a.to + slant; next++) {
          const b = below[next];
          if (isClear(row, Math.max(a.from, b.from), down) || isClear(row, Math.min(a.to, b.to), down)) {
            joints.push({ a, b, down, across: 0 });
          }
        }
      }
    }
  });
  return joints;
}

function rootOf(run: Run): Run {
  let root = run;
  while (root.parent) {
    root.parent = root.parent.parent ?? root.parent;
    root = root.parent;
  }
  return root;
}

function groupsOf(runs: Run[]): Block[] {
  const groups = new Map<Run, Run[]>();
  for (const run of runs) {
    const root = rootOf(run);
    if (run.numbers.length > 0 && !groups.get(root)?.push(run)) groups.set(root, [run]);
  }
  return [...groups.values()].flatMap((group) => {
    const rows = [...new Set(group.map(({ row }) => row))];
    if (rows.length < 2) return [];
    const columns = new Set<number>();
    for (const run of group) for (const column of run.numbers) columns.add(column);
    return columns.size < 2 ? [] : [{ rows, columns: [...columns].sort((a, b) => a - b) }];
  });
}
