import type { Sheet, Value } from "../../../workbook";

const WIDEST_UNITS = 30;
const UNIT =
  /^([^\p{L}\d]+|[([].*[)\]]|(\p{Sc}|usd|eur|gbp|руб\.?)(\s*\/.*)?|(\p{Sc}|usd|eur|gbp) per \w+|t|tons?|tonnes?|units|pallets?|kg|pcs|т|кг|шт\.?)$/iu;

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
