import { asShown, type Sheet, type Value } from "../../workbook";
import { Names } from "./names";

const WIDEST_UNITS = 30;
const UNIT =
  /^([^\p{L}\d]+|[([].*[)\]]|(\p{Sc}|usd|eur|gbp|руб\.?)(\s*\/.*)?|(\p{Sc}|usd|eur|gbp) per \w+|t|tons?|tonnes?|units|pallets?|kg|pcs|т|кг|шт\.?)$/iu;

/** The nearest row above a column's first cell that holds something, past any row of units. */
export function headerRowOf(sheet: Sheet, row: number, column: number): number | undefined {
  return [row - 1, row - 2, row - 3].find((above) => {
    const value = sheet.values[above]?.[column];
    return value !== undefined && !UNIT.test(String(value).trim()) && !isUnits(sheet, above);
  });
}

export function headerOf(sheet: Sheet, row: number, column: number, names: Names): string | undefined {
  const above = sheet.values[headerRowOf(sheet, row, column) ?? -1]?.[column];
  return names.key(above) ? String(above) : undefined;
}

/** A row of words straight under the headers, most of them units. */
export function isUnits({ values }: Sheet, row: number): boolean {
  const line = (values[row] ?? []).slice(0, WIDEST_UNITS);
  // A dash or a single letter may as well be a closed route or a name.
  const isTelling = (value: Value): boolean =>
    typeof value !== "string" || /\p{Sc}|\p{L}.|.\p{L}/u.test(value) || !UNIT.test(value.trim());
  const texts = line.filter((value) => value !== undefined && isTelling(value));
  const isUnit = (value: Value, column: number): boolean =>
    typeof value === "string" &&
    typeof values[row - 1]?.[column] === "string" &&
    isTelling(value) &&
    UNIT.test(value.trim());
  return texts.every((value) => typeof value === "string") && 2 * line.filter(isUnit).length > texts.length;
}

/** Whether a figure at the foot of a column adds up those above it. */
export function isSumOf(foot: Value, above: Value[]): boolean {
  const numbers = above.filter((value) => typeof value === "number");
  return typeof foot === "number" && numbers.length > 1 && asShown(numbers.reduce((a, b) => a + b)) === asShown(foot);
}
