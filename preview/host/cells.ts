import { parse, tokenize } from "@borgar/fx";
import { format, parseValue } from "numfmt";
import { prefixOf } from "./area";
import type { Cell } from "./engine";
import { invalidArgument } from "./errors";

export type Scalar = number | string | boolean;

const LONGEST_TEXT = 32_767;
const LONGEST_FORMULA = 8192;
const ERROR = /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)$/i;

/** What a cell becomes when `entry` is written into it: Excel reads a string as if it were typed in the US. */
export function enter(entry: unknown, numberFormat?: string): Cell {
  if (typeof entry === "number" || typeof entry === "boolean") return { value: entry, numberFormat };
  if (typeof entry !== "string" || entry.length > LONGEST_TEXT) throw invalidArgument();
  if (entry === "") return { numberFormat };
  if (entry.startsWith("'")) return { value: entry.slice(1), numberFormat };
  if (numberFormat === "@") return { value: entry, numberFormat };
  if (ERROR.test(entry)) return { value: { error: entry.toUpperCase() }, numberFormat };

  const parsed = parseValue(entry);
  if (parsed) return { value: parsed.v, numberFormat: numberFormat ?? parsed.z };
  if (!/^[=+-]./s.test(entry)) return { value: entry, numberFormat };

  const formula = entry.startsWith("=") ? entry : `=${entry}`;
  if (isFormula(formula)) return { formula, numberFormat };
  if (formula === entry) throw invalidArgument();
  return { value: entry, numberFormat };
}

/** Excel keeps what a formula means, and spells it afresh: without needless quotes, and with small exponents written out. */
export function respelled(cell: Cell): Cell {
  if (!cell.formula) return cell;
  const formula = cell.formula.replace(
    /"[^"]*"|'((?:[^']|'')+)'!|\b(\d)E-(1?\d)\b/g,
    (part, sheet?: string, digit?: string, exponent?: string) =>
      sheet ? prefixOf(sheet.replace(/''/g, "'")) : digit ? `0.${digit.padStart(Number(exponent), "0")}` : part,
  );
  return { ...cell, formula };
}

export function isFormula(formula: string): boolean {
  try {
    parse(tokenize(formula));
    return formula.length <= LONGEST_FORMULA;
  } catch {
    return false;
  }
}

export function hasContent(cell?: Cell): boolean {
  return cell?.value !== undefined || cell?.formula !== undefined;
}

export function valueOf(cell?: Cell): Scalar {
  return typeof cell?.value === "object" ? cell.value.error : (cell?.value ?? "");
}

export function formulaOf(cell?: Cell): Scalar {
  return cell?.spilled ? "" : (cell?.formula ?? valueOf(cell));
}

export function numberFormatOf(cell?: Cell): string {
  return cell?.numberFormat ?? "General";
}

export function textOf(cell?: Cell): string {
  return cell?.entity ?? format(numberFormatOf(cell), valueOf(cell), { throws: false, nbsp: false });
}

export function typeOf(cell?: Cell): string {
  if (cell?.value === undefined) return "Empty";
  if (typeof cell.value === "object") return "Error";
  return typeof cell.value === "number" ? "Double" : typeof cell.value === "string" ? "String" : "Boolean";
}
