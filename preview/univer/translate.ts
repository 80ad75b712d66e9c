import type { IInsertRowMutationParams, IMoveRangeMutationParams } from "@univerjs/preset-sheets-core";
import { BorderStyleTypes, CellValueType, HorizontalAlign, VerticalAlign, WrapStrategy } from "@univerjs/presets";
import type { IBorderStyleData, ICellData, IRange, IStyleData } from "@univerjs/presets";
import { type Area, type Cell, type ConditionalRule, type Format, formatArea, type Side, type Value } from "../host";
import { type Move, SHEET_COLUMNS, SHEET_ROWS } from "../host";

export const PIXELS_PER_POINT = 4 / 3;
export const FONT = { ff: "Calibri, Carlito, Arial", fs: 11 };

export function rangeOf({ row, column, rows, columns }: Area): IRange {
  return { startRow: row, startColumn: column, endRow: row + rows - 1, endColumn: column + columns - 1 };
}

export function areaOf({ startRow: row, startColumn: column, endRow, endColumn }: IRange): Area {
  return { row, column, rows: endRow - row + 1, columns: endColumn - column + 1 };
}

/** The move that one of Univer's mutations makes, if any. */
export function moveOf(id: string, params: unknown): Move | undefined {
  if (id === "sheet.mutation.move-range") {
    const { from, fromRange, to, toRange } = params as IMoveRangeMutationParams;
    return {
      kind: "cut",
      from: { sheet: from.subUnitId, area: areaOf(fromRange) },
      to: { sheet: to.subUnitId, area: areaOf(toRange) },
    };
  }
  const [, action, lines] = /^sheet\.mutation\.(insert|remove)-(row|col)s?$/.exec(id) ?? [];
  if (!action) return undefined;
  const { subUnitId: sheet, range } = params as IInsertRowMutationParams;
  const whole = lines === "row" ? { column: 0, columns: SHEET_COLUMNS } : { row: 0, rows: SHEET_ROWS };
  return { kind: action === "insert" ? "insert" : "delete", place: { sheet, area: { ...areaOf(range), ...whole } } };
}

const ERROR = /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A|SPILL!|CALC!)$/;

export function valueFrom({ v, t, p }: ICellData): Value | undefined {
  if (v == null) return p?.body?.dataStream.trimEnd().replace(/\r/g, "\n") || undefined;
  if (t === CellValueType.BOOLEAN) return Boolean(v);
  return typeof v === "string" && t !== CellValueType.FORCE_STRING && ERROR.test(v) ? { error: v } : v;
}

function typeFor(value: Value): CellValueType {
  if (typeof value === "number") return CellValueType.NUMBER;
  if (typeof value === "boolean") return CellValueType.BOOLEAN;
  const mistakable = typeof value === "string" && (ERROR.test(value) || !Number.isNaN(Number(value)));
  return mistakable ? CellValueType.FORCE_STRING : CellValueType.STRING;
}

/** Univer merges what it is given into the cell, so whatever is absent has to be null. */
export function cellDataOf({ value, formula, numberFormat }: Cell): ICellData {
  return {
    v: typeof value === "object" ? value.error : (value ?? null),
    t: value === undefined ? null : typeFor(value),
    f: formula ?? null,
    si: null,
    p: null,
    s: { n: numberFormat ? { pattern: numberFormat } : null },
  };
}

const HORIZONTAL: Record<string, HorizontalAlign> = {
  Left: HorizontalAlign.LEFT,
  Center: HorizontalAlign.CENTER,
  Right: HorizontalAlign.RIGHT,
};
const VERTICAL: Record<string, VerticalAlign> = { Top: VerticalAlign.TOP, Center: VerticalAlign.MIDDLE };
const LINES: Record<string, BorderStyleTypes> = {
  Dash: BorderStyleTypes.DASHED,
  Dot: BorderStyleTypes.DOTTED,
  Double: BorderStyleTypes.DOUBLE,
  Hairline: BorderStyleTypes.HAIR,
  Medium: BorderStyleTypes.MEDIUM,
  Thick: BorderStyleTypes.THICK,
};

function borderOf(format: Partial<Format>, side: Side): IBorderStyleData | null {
  const style = format[`${side}Style`] ?? "None";
  const s = LINES[style] ?? LINES[format[`${side}Weight`] ?? ""] ?? BorderStyleTypes.THIN;
  return style === "None" ? null : { s, cl: { rgb: format[`${side}Color`] ?? "#000000" } };
}

export function styleOf(format: Partial<Format>): IStyleData {
  const [t, b, l, r] = (["top", "bottom", "left", "right"] as const).map((side) => borderOf(format, side));
  return {
    ff: format.fontName ?? FONT.ff,
    fs: format.fontSize ?? FONT.fs,
    bl: format.bold ? 1 : 0,
    it: format.italic ? 1 : 0,
    st: { s: format.strikethrough ? 1 : 0 },
    ul: { s: (format.underline ?? "None") === "None" ? 0 : 1 },
    cl: format.fontColor ? { rgb: format.fontColor } : null,
    bg: format.fill ? { rgb: format.fill } : null,
    ht: HORIZONTAL[format.horizontalAlignment ?? ""] ?? null,
    vt: VERTICAL[format.verticalAlignment ?? ""] ?? VerticalAlign.BOTTOM,
    tb: format.wrapText ? WrapStrategy.WRAP : null,
    bd: { t, b, l, r },
  };
}

/** The formula, relative to the rule's first cell, that is true where the rule applies. */
export function conditionOf({ area, operator, formula1 = "FALSE", formula2 = "" }: ConditionalRule): string {
  const cell = formatArea({ ...area, rows: 1, columns: 1 });
  const [a, b] = [formula1, formula2].map((formula) => `(${formula.replace(/^=/, "")})`);
  const conditions: Record<string, string> = {
    Between: `AND(${cell}>=${a},${cell}<=${b})`,
    NotBetween: `OR(${cell}<${a},${cell}>${b})`,
    EqualTo: `${cell}=${a}`,
    NotEqualTo: `${cell}<>${a}`,
    GreaterThan: `${cell}>${a}`,
    LessThan: `${cell}<${a}`,
    GreaterThanOrEqual: `${cell}>=${a}`,
    LessThanOrEqual: `${cell}<=${a}`,
  };
  return operator ? `=${conditions[operator]}` : formula1.replace(/^=?/, "=");
}
