import { columnName, type DefinedName, formulaOfName, isRelative, type Layout } from "../workbook";
import { inEnglish } from "./localFormulas";
import { rangeOn, request } from "./request";

const FIELDS = ["name", "scope", "type", "value", "formula"].map((field) => `items/${field}`);

/** A cell as Windows spells it in R1C1 mode, in the letters of any language. Quoted text is matched only to be skipped. */
const R1C1 = /"[^"]*"|'[^']*'|([!:])[RZLFWS](\d+)[CSKO](\d+)\b/g;

/** A number or one word, unlike "=Total*2", whose value follows the plan. */
const CONSTANT = /^=(?:[-+\d.,eE%]+|\p{L}+)$/u;

export function loadNames(names: Excel.NamedItemCollection): Excel.NamedItemCollection {
  return names.load(FIELDS);
}

export function definedNames({ items }: Excel.NamedItemCollection, sheet?: string): DefinedName[] {
  const scope = sheet === undefined ? "Workbook" : "Worksheet";
  return items.filter((item) => item.scope === scope).map((item) => ({ name: item.name, sheet, ...formulaOf(item) }));
}

/**
 * Desktop Excel spells a constant the user's way, as in "=0,5" or "=WAHR", so it is taken from the value. A reference
 * without $ signs is relative to a cell that Excel does not name.
 */
function formulaOf({ type, value, formula }: Excel.NamedItem): Pick<DefinedName, "formula" | "isUnclear"> {
  if (["Integer", "Double", "Boolean"].includes(type) && CONSTANT.test(formula))
    return { formula: `=${String(value).toUpperCase()}` };
  const english = inEnglish(
    String(formula).replace(R1C1, (text, before?: string, row?: string, column?: string) =>
      before ? `${before}$${columnName(Number(column) - 1)}$${row}` : text,
    ),
  );
  return { formula: english.formula, ...((!english.isCertain || isRelative(english.formula)) && { isUnclear: true }) };
}

/** A range goes as an object, so neither the user's list separator nor R1C1 mode matters. */
export function addNames(sheet: Excel.Worksheet, { names = [] }: Pick<Layout, "names">): void {
  for (const one of names) {
    const { name, refersTo } = one;
    if (typeof refersTo === "object" && "row" in refersTo)
      sheet.names.add(name, rangeOn(sheet, { ...refersTo, sheet: "" }));
    else sheet.names.add(name, `=${formulaOfName(one, "")}`);
  }
}

/** Excel can hide a name only once it exists, and may not do so even then. */
export async function hideNames({ names = [] }: Pick<Layout, "names">, sheet: string): Promise<void> {
  if (names.length === 0) return;
  await request((workbook) => {
    const own = workbook.worksheets.getItem(sheet).names;
    for (const { name } of names) own.getItem(name).visible = false;
  });
}
