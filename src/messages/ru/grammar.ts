const plain = new Intl.NumberFormat("ru", { maximumSignificantDigits: 15 });
const plurals = new Intl.PluralRules("ru", { maximumSignificantDigits: 15 });
const MOST_LISTED = 6;

/** A noun as it stands after 1, after 2 and after 5. */
export type Forms = [one: string, few: string, many: string];

export const CELLS: Forms = ["ячейка", "ячейки", "ячеек"];
export const ROUTES: Forms = ["маршрут", "маршрута", "маршрутов"];

/** Without grouping, for a sentence that is about the separators themselves. */
export function digits(value: number): string {
  return String(value).replace(".", ",").replace(/^-/, "−");
}

export function number(value: number): string {
  const size = Math.abs(value);
  if (size === Infinity) return value > 0 ? "∞" : "−∞";
  const text = size >= 1e18 || (size > 0 && size < 1e-9) ? digits(Number(size.toPrecision(15))) : plain.format(size);
  return value < 0 ? `−${text}` : text;
}

/** «21 маршрут», «3 маршрута», «11 маршрутов». A fraction takes the form of 2: «1,5 маршрута». */
export function count(amount: number, [one, few, many]: Forms): string {
  const category = plurals.select(amount);
  return `${number(amount)} ${category === "one" ? one : category === "many" ? many : few}`;
}

/** «A, B и C», cut short when there are many. */
export function list(items: string[]): string {
  const rest = items.length - MOST_LISTED;
  const shown = rest > 1 ? [...items.slice(0, MOST_LISTED), `ещё ${number(rest)}`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} и ${shown[shown.length - 1]}`;
}
