const plain = new Intl.NumberFormat("en", { maximumSignificantDigits: 15 });
const MOST_LISTED = 6;

export function number(value: number): string {
  const size = Math.abs(value);
  if (size === Infinity) return value > 0 ? "∞" : "−∞";
  const text = size >= 1e18 || (size > 0 && size < 1e-9) ? String(Number(size.toPrecision(15))) : plain.format(size);
  return value < 0 ? `−${text}` : text;
}

/** "1 source", "4 sources". */
export function count(amount: number, one: string, many: string = `${one}s`): string {
  return `${number(amount)} ${amount === 1 ? one : many}`;
}

/** "A, B and C", cut short when there are many. */
export function list(items: string[]): string {
  const rest = items.length - MOST_LISTED;
  const shown = rest > 1 ? [...items.slice(0, MOST_LISTED), `${number(rest)} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown[shown.length - 1]}`;
}
