import { parseStructRef, type Token, tokenize, translateFormulaToA1, translateFormulaToR1C1 } from "@borgar/fx";
import {
  addressOf,
  type Area,
  areaOf,
  boundsOf,
  type Cell,
  type DefinedName,
  extentOf,
  intersection,
  isRelative,
  type NamedTable,
  parseArea,
  sameSheet,
  type Sheet,
  SHEET_COLUMNS,
  SHEET_ROWS,
  sheetNamed,
  sheetsThrough,
  type Snapshot,
  spanOf,
} from "../../workbook";

/** How many names may stand for one another in a row. */
export const DEEPEST_NAME = 8;

/** Analytic Solver's functions stand for a range of values, of which a cell shows only one. */
export const VARYING = /^(_xll\.)?Psi[A-Z]/i;

/** Another workbook's cells, which cannot depend on this one's plan. */
export function isExternal(reference: string): boolean {
  return /\[[^\]]+\][^!]*!/.test(reference);
}

/** The cells that `Routes[Cost]`, `[@Cost]` or a table's bare name stand for. */
function tableArea(tables: NamedTable[], text: string, home: Cell): Area | undefined {
  const {
    table: name = "",
    columns = [],
    sections = [],
  } = parseStructRef(text.includes("[") ? text : `${text}[]`) ?? {};
  const same = (a: string, b: string): boolean => a.trim().toLowerCase() === b.trim().toLowerCase();
  const table = tables.find((one) =>
    name ? same(one.name, name) : text[0] === "[" && intersection(one.area, areaOf(home)),
  );
  if (!table) return undefined;
  const { area, hasHeaders, hasTotals } = table;
  const last = area.row + area.rows - 1;
  const rowsIn: Record<string, number[]> = {
    all: [area.row, last],
    headers: hasHeaders ? [area.row] : [],
    totals: hasTotals ? [last] : [],
    data: [area.row + Number(hasHeaders), last - Number(hasTotals)],
    "this row": [home.row],
  };
  const rows = (sections.length > 0 ? sections : ["data"]).flatMap((section) => rowsIn[section] ?? []);
  const places = columns.map((column) => table.columns.findIndex((own) => same(own, column)));
  if (rows.length === 0 || places.includes(-1)) return undefined;
  const ends = places.length > 0 ? places : [0, area.columns - 1];
  return spanOf(rows.flatMap((row) => ends.map((place) => ({ sheet: area.sheet, row, column: area.column + place }))));
}

/** The cell of a range that is in the row or the column of `home`, which is what the @ sign takes. */
export function inLineWith(area: Area, home: Cell): Area | undefined {
  const { row } = area.rows > 1 ? home : area;
  const { column } = area.columns > 1 ? home : area;
  return intersection(area, areaOf({ sheet: area.sheet, row, column }));
}

/** The tokens of each argument of the function whose name is the token at `start`. */
function argumentsAt(tokens: Token[], start: number): Token[][] {
  const found: Token[][] = [[]];
  for (let at = start + 2, depth = 0; at < tokens.length; at++) {
    const { value } = tokens[at];
    depth += Number(value === "(" || value === "{") - Number(value === ")" || value === "}");
    if (depth < 0) break;
    if (depth === 0 && value === ",") found.push([]);
    else found[found.length - 1].push(tokens[at]);
  }
  return found;
}

/** Turns the ranges and names in formulas into areas of a snapshot. */
export class References {
  private readonly names = new Map<string, DefinedName[]>();
  private readonly extents = new Map<string, Area>();

  /** The `plan` cells count as in use, though they may be blank. */
  constructor(
    private readonly snapshot: Snapshot,
    private readonly plan: Cell[] = [],
  ) {
    for (const one of snapshot.names) {
      const key = one.name.toLowerCase();
      this.names.set(key, [...(this.names.get(key) ?? []), one]);
    }
  }

  /** With the sheet's name as the snapshot spells it. */
  area(text: string, home: Cell): Area | undefined {
    const { tables } = this.snapshot;
    const area = parseArea(text, home.sheet) ?? (tables?.length ? tableArea(tables, text, home) : undefined);
    const sheet = area && sheetNamed(this.snapshot, area.sheet);
    return area && sheet && { ...area, sheet: sheet.name };
  }

  /** The same, and for a reference such as `Jan:Mar!B2` an area on each sheet from the one to the other. */
  areas(text: string, home: Cell): Area[] | undefined {
    const area = this.area(text, home);
    if (area) return [area];
    const through = parseArea(text, home.sheet);
    const sheets = through && sheetsThrough(through.sheet, this.snapshot.order ?? []);
    const isRead = sheets?.every((sheet) => sheetNamed(this.snapshot, sheet));
    return through && isRead ? sheets?.map((sheet) => ({ ...through, sheet })) : undefined;
  }

  /** The same as `area`, and also that of a name which stands for nothing but a range. */
  namedArea(text: string, home: Cell): Area | undefined {
    return this.area(text, home) ?? this.area(this.meaning(text, home) ?? "", home);
  }

  /** From A1 to the last row and column that are in use. */
  extentOf(name: string): Area {
    let extent = this.extents.get(name);
    if (!extent) {
      const sheet = sheetNamed(this.snapshot, name) as Sheet;
      const plan = this.plan.filter((cell) => cell.sheet === name).map(areaOf);
      extent = boundsOf([extentOf(sheet), ...plan, ...(sheet.arrays ?? [])]);
      this.extents.set(name, extent);
    }
    return extent;
  }

  /** The formula of a name, as it is stored. */
  definition(text: string, home: string): string | undefined {
    return this.named(text, home)?.formula;
  }

  /** The formula that a name stands for in the `home` cell, if that can be told. */
  meaning(text: string, home: Cell): string | undefined {
    const { formula, isUnclear } = this.named(text, home.sheet) ?? {};
    if (formula === undefined || isUnclear) return undefined;
    if (!isRelative(formula)) return formula;
    return translateFormulaToA1(translateFormulaToR1C1(formula, "A1"), addressOf(home, home.sheet));
  }

  /**
   * The areas that a formula refers to, directly or by name. Whole rows and columns end where those in use do. `opaque`
   * says that it may reach other cells too.
   */
  precedents(formula: string, home: Cell, depth = 0): { areas: Area[]; opaque: boolean } {
    const found = { areas: [] as Area[], opaque: false };
    const seen = new Set<string>();
    const tokens = tokenize(formula).filter(({ type }) => type !== "whitespace" && type !== "newline");
    for (const [at, { type, value }] of tokens.entries()) {
      if (!/^(range|structured)/.test(type) && !(type === "func" && this.named(value, home.sheet))) {
        found.opaque ||= /^(func|operator)$/.test(type) && this.mayReach(tokens, at, home);
        continue;
      }
      const isIntersected = tokens[at - 1]?.value === "@" && !/^[:#]$/.test(tokens[at + 1]?.value ?? "");
      const whole = isIntersected ? this.namedArea(value, home) : undefined;
      const inLine = whole && inLineWith(whole, home);
      const key = inLine ? `@${value}` : value;
      if (seen.has(key)) continue;
      seen.add(key);
      const areas = inLine ? [inLine] : this.areas(value, home);
      const meaning = !areas && depth < DEEPEST_NAME && this.meaning(value, home);
      const inner = meaning ? this.precedents(meaning, home, depth + 1) : undefined;
      found.areas.push(...(inner?.areas ?? areas?.map((area) => this.inUse(area)) ?? []));
      found.opaque ||= inner?.opaque ?? (!areas && !isExternal(value));
    }
    return found;
  }

  /** That of the sheet itself if it has one, or else the workbook's. */
  private named(text: string, home: string): DefinedName | undefined {
    const split = text.lastIndexOf("!");
    const owner = split < 0 ? home : text.slice(0, split).replace(/^'|'$/g, "").replace(/''/g, "'");
    const named = this.names.get(text.slice(split + 1).toLowerCase()) ?? [];
    return named.find(({ sheet }) => sheet && sameSheet(sheet, owner)) ?? named.find(({ sheet }) => !sheet);
  }

  private inUse(area: Area): Area {
    if (area.rows < SHEET_ROWS && area.columns < SHEET_COLUMNS) return area;
    const extent = this.extentOf(area.sheet);
    const rows = area.rows === SHEET_ROWS ? Math.max(1, extent.rows) : area.rows;
    const columns = area.columns === SHEET_COLUMNS ? Math.max(1, extent.columns) : area.columns;
    return { ...area, rows, columns };
  }

  /** Whether a function or an operator may reach other cells than are written. SUMIF stretches its amounts to fit. */
  private mayReach(tokens: Token[], at: number, home: Cell): boolean {
    const { value } = tokens[at];
    if (!/^(sum|average)if$/i.test(value)) return /^(indirect|offset|:)$/i.test(value) || VARYING.test(value);
    const [tested, , amounts] = argumentsAt(tokens, at);
    const [a, b] = [tested, amounts].map((own) => own?.length === 1 && this.namedArea(own[0].value, home));
    return amounts !== undefined && !(a && b && a.rows === b.rows && a.columns === b.columns);
  }
}
