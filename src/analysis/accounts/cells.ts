// The cells that a problem rests on.
import { type Fact, type Link } from "../../network";
import type { Found } from "../../recognize";
import {
  addressOf,
  type Area,
  areaOf,
  type Cell,
  extentOf,
  intersection,
  parseArea,
  type Sheet,
  sheetNamed,
  sizeOf,
  type Snapshot,
} from "../../workbook";

const REFERENCE =
  /"[^"]*"|(?:'(?:[^']|'')+'!|[\p{L}\p{N}_.]+!)?\$?[A-Z]{1,3}(?:\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?|:\$?[A-Z]{1,3})(?![\p{L}\d(])|[\p{L}_][\p{L}\d_.]*/gu;
/** Running totals can name the same cells over and over. */
const MOST_MARKS = 50_000_000;

export class CellSet {
  /** By sheet, then by column. */
  private readonly marks = new Map<Sheet, { extent: Area; columns: Uint8Array[] }>();
  private readonly followed = new Set<string>();
  /** The formulas of marked cells, with their sheets, until they are followed. */
  private readonly formulas: [string, string][] = [];
  private count = 0;
  private last?: Sheet;

  constructor(private readonly snapshot: Snapshot) {
    for (const sheet of snapshot.sheets) this.marks.set(sheet, { extent: extentOf(sheet), columns: [] });
  }

  /** By column, then by row. */
  on(sheet: Sheet): (Uint8Array | undefined)[] {
    return this.marks.get(sheet)?.columns ?? [];
  }

  add(area: Area): void {
    const sheet = sheetNamed(this.snapshot, area.sheet);
    const marks = sheet && this.marks.get(sheet);
    const within = marks && intersection(marks.extent, area);
    if (!within || (this.count += sizeOf(within)) > MOST_MARKS) return;
    for (let column = within.column; column < within.column + within.columns; column++) {
      const marked = (marks.columns[column] ??= new Uint8Array(marks.extent.rows));
      for (let row = within.row; row < Math.min(within.row + within.rows, sheet.formulas.length); row++) {
        const formula = !marked[row] && sheet.formulas[row]?.[column];
        if (formula) this.formulas.push([formula, sheet.name]);
      }
      marked.fill(1, within.row, within.row + within.rows);
    }
  }

  addLink(link: Link): void {
    if (typeof link === "string") this.formulas.push([link, ""]);
    else if (link && !this.has(link)) this.add(areaOf(link));
  }

  private has({ sheet, row, column }: Cell): boolean {
    if (this.last?.name !== sheet) this.last = sheetNamed(this.snapshot, sheet);
    return this.last !== undefined && this.on(this.last)[column]?.[row] === 1;
  }

  /** Adds all that the marked cells are worked out from. */
  addPrecedents(): void {
    const { names, tables = [] } = this.snapshot;
    for (let next; (next = this.formulas.pop());) {
      const [formula, home] = next;
      for (const [word] of formula.matchAll(REFERENCE)) {
        const area = parseArea(word, home);
        const key = area ? addressOf(area) : word;
        if (this.followed.has(key)) continue;
        this.followed.add(key);
        if (area) this.add(area);
        for (const named of names)
          if (named.name.toLowerCase() === word.toLowerCase()) this.formulas.push([named.formula, home]);
      }
      for (const { area, columns } of formula.includes("[") ? tables : [])
        columns.forEach((name, k) => {
          const column = { ...area, column: area.column + k, columns: 1 };
          if (!formula.includes(`${name}]`) || this.followed.has(addressOf(column))) return;
          this.followed.add(addressOf(column));
          this.add(column);
        });
    }
  }
}

/** Its ranges, the columns that have a role, and the links of any figures that stand elsewhere. */
export function cellsUsedBy(snapshot: Snapshot, { origin, columns, problem, links }: Found): CellSet {
  const used = new CellSet(snapshot);
  const { costs, supply, demand, capacities, minimums, plan, today, from, to } = origin;
  for (const area of [costs, supply, demand, capacities, minimums, plan, today, from, to]) if (area) used.add(area);
  for (const { role, cells, headerCell } of columns ?? [])
    if (role !== "unused") for (const area of [cells, areaOf(headerCell)]) used.add(area);
  const facts = [problem.places, problem.routes].flatMap((some) => Object.values<Fact | undefined>({ ...some }));
  for (const column of facts.flatMap((fact) => [...(fact?.values() ?? [])]))
    if (Array.isArray(column.links)) for (const link of column.links) used.addLink(link);
  used.addLink(links.fixedCost);
  return used;
}
