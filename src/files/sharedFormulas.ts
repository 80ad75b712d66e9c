// A file may hold a filled formula only once. SheetJS works out the others, but shifts text that looks like an address,
// such as "W1", and leaves whole rows and columns where they are.
import { stringifyTokens, tokenize, translateTokensToA1, translateTokensToR1C1 } from "@borgar/fx";
import { addressOf, columnNumber, type Position, put, type Sheet } from "../workbook";
import { Parts } from "./parts";

export interface SharedFormula {
  /** The cell that holds its text. */
  first?: Position;
  others: Position[];
}

/** By sheet, from an .xlsx file's unpacked parts. */
export function sharedFormulasIn(unpacked: Map<string, Uint8Array>): Map<string, SharedFormula[]> {
  const parts = new Parts(unpacked);
  return new Map(parts.takeSheets().map(({ name, path }) => [name, sharedFormulasOf(parts.take(path))]));
}

const TAG = /<(?:\w+:)?(row|c|f)(?=[\s/>])([^<>]*)>(?=([^<]?))/g;

function sharedFormulasOf(xml: string): SharedFormula[] {
  if (!/\st=["']shared/.test(xml)) return [];
  const shared = new Map<string, SharedFormula>();
  let [row, column] = [-1, -1];
  for (const [, tag, attributes, text] of xml.matchAll(TAG)) {
    const [, letters, digits] = /\sr=["']([A-Z]*)(\d+)/.exec(attributes) ?? [];
    // A row or a cell with no address follows the one before it.
    if (digits) [row, column] = [Number(digits) - 1, letters ? columnNumber(letters) : -1];
    else if (tag === "row") [row, column] = [row + 1, -1];
    else if (tag === "c") column++;
    const id = tag === "f" && /\st=["']shared/.test(attributes) && /\ssi=["'](\d+)/.exec(attributes)?.[1];
    if (!id) continue;
    const formula = shared.get(id) ?? { others: [] };
    shared.set(id, formula);
    if (text.trim() && !attributes.endsWith("/")) formula.first ??= { row, column };
    else formula.others.push({ row, column });
  }
  return [...shared.values()];
}

export function fillSharedFormulas(shared: SharedFormula[], { name, formulas }: Sheet): void {
  const address = (place: Position): string => addressOf({ sheet: name, ...place }, name);
  for (const { first, others } of shared) {
    const formula = first && formulas[first.row]?.[first.column];
    if (!formula) continue;
    const relative = translateTokensToR1C1(tokenize(formula), address(first));
    for (const place of others) put(formulas, place, stringifyTokens(translateTokensToA1(relative, address(place))));
  }
}
