// The ranges that a formula adds up, and the same formula with other ranges.
import { parseA1Ref, stringifyA1Ref, tokenize, translateFormulaToR1C1 } from "@borgar/fx";
import {
  addressOf,
  type Area,
  areaOf,
  type Cell,
  formulaAt,
  holds,
  parseArea,
  sheetNamed,
  type Snapshot,
} from "../../workbook";

/** A range as a formula spells it. `token` is its place among the formula's parts. */
export interface Argument {
  token: number;
  area: Area;
  /** It is to get $ signs. */
  isAnchored?: boolean;
}

/** A SUM of one range, a SUMPRODUCT of ranges, or a SUMIF's range of names and range of amounts. */
export type Call = Argument[];

export interface Formula {
  cell: Cell;
  parts: string[];
  ranges: Argument[];
  calls: Call[];
}

export function formulaIn(snapshot: Snapshot, cell: Cell): Formula {
  const tokens = tokenize(formulaAt(snapshot, cell) ?? "").filter(({ type }) => type !== "whitespace");
  const parts = tokens.map(({ value }) => value);
  const ranges = tokens.flatMap(({ type, value }, token) => {
    const area = type === "range" ? parseArea(value, cell.sheet) : undefined;
    const sheet = area && sheetNamed(snapshot, area.sheet);
    return sheet ? [{ token, area: { ...area, sheet: sheet.name } }] : [];
  });
  const byToken = new Map(ranges.map((range) => [range.token, range]));
  const calls = parts.flatMap((name, start): Call[] => {
    if (/^SUMIF$/i.test(name)) {
      const [names, amounts] = [2, 6].map((step) => byToken.get(start + step));
      return names && amounts && parts[start + 7] === ")" ? [[names, amounts]] : [];
    }
    if (!/^SUM(PRODUCT)?$/i.test(name)) return [];
    const call: Call = [];
    for (let range; (range = byToken.get(start + 2 * call.length + 2));) {
      call.push(range);
      if (parts[range.token + 1] === ")") return call.length > 1 === name.length > 3 ? [call] : [];
      if (parts[range.token + 1] !== ",") break;
    }
    return [];
  });
  return { cell, parts, ranges, calls };
}

/** A formula's parts with other areas, which keep their sheet's name and their $ signs. */
export function rewritten({ parts }: Formula, changes: Argument[]): string[] {
  const changed = [...parts];
  for (const { token, area, isAnchored } of changes) {
    const reference = parseA1Ref(parts[token]);
    if (!reference || !("range" in reference)) continue;
    const { row: top, column: left, rows, columns } = area;
    const { $top, $left } = reference.range;
    const signs = isAnchored
      ? { $top: true, $left: true, $bottom: true, $right: true }
      : { $bottom: $top, $right: $left, ...reference.range };
    changed[token] = stringifyA1Ref({
      ...reference,
      range: { ...signs, top, left, bottom: top + rows - 1, right: left + columns - 1 },
    });
  }
  return changed;
}

/** Whether the formula in one cell names the other. */
export function reads(snapshot: Snapshot, cell: Cell, other: Cell): boolean {
  return formulaIn(snapshot, cell).ranges.some(({ area }) => holds(area, areaOf(other)));
}

/** Whether two cells hold one formula, as filling it from one to the other would make it. */
export function isFilledAlike(snapshot: Snapshot, a: Cell, b: Cell): boolean {
  const [first, second] = [a, b].map((cell) => {
    const formula = formulaAt(snapshot, cell);
    return formula && translateFormulaToR1C1(formula, addressOf(cell, cell.sheet));
  });
  return first !== undefined && first === second;
}
