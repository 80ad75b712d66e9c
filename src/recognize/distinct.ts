// A long column repeats a few entries, so each column is numbered once and then asked about by those numbers.
import { attached } from "./remembered";

interface Coded<T> {
  /** In the order in which they first appear. */
  distinct: Set<T>;
  /** By row, the place of its entry among them. */
  codes: Int32Array;
}

const coded = attached(<T>(column: readonly T[]): Coded<T> => {
  const places = new Map<T, number>();
  const codes = new Int32Array(column.length);
  for (let row = 0; row < column.length; row++) {
    const entry = column[row];
    const code = row > 0 && entry === column[row - 1] ? codes[row - 1] : places.get(entry);
    codes[row] = code ?? places.set(entry, places.size).size - 1;
  }
  return { distinct: new Set(places.keys()), codes };
});

/** The column must not change afterwards. */
export function distinctIn<T>(column: readonly T[] = []): ReadonlySet<T> {
  return coded(column).distinct;
}

/** As `map`, but each entry is worked on only in the first row that has it. */
export function mapDistinct<T, Result>(column: readonly T[], work: (entry: T, row: number) => Result): Result[] {
  const { codes } = coded(column);
  const results: Result[] = [];
  return column.map((entry, row) => {
    if (codes[row] === results.length) results.push(work(entry, row));
    return results[codes[row]];
  });
}

/** By row, the first row that is the same in all of these columns. */
export function firstAlike(columns: (readonly unknown[])[]): Int32Array {
  const all = columns.map((column) => coded(column).codes);
  const firsts = new Int32Array(all[0].length);
  const bits = Math.ceil(Math.log2(2 * firsts.length + 2));
  const table = new Int32Array(2 ** bits).fill(-1);
  const isSame = (one: number, other: number): boolean => all.every((codes) => codes[one] === codes[other]);
  for (let row = 0; row < firsts.length; row++) {
    let hash = 0;
    for (let k = 0; k < all.length; k++) hash = Math.imul(hash ^ (hash >>> 15) ^ all[k][row], 0x9e3779b1);
    let slot = hash >>> (32 - bits);
    while (table[slot] >= 0 && !isSame(table[slot], row)) slot = (slot + 1) % table.length;
    if (table[slot] < 0) table[slot] = row;
    firsts[row] = table[slot];
  }
  return firsts;
}

/** How many rows differ from all before them. */
export function countDistinct(columns: (readonly unknown[])[]): number {
  return firstAlike(columns).reduce((count, first, row) => count + Number(first === row), 0);
}

/** Whether some entry of one column stands beside several of the other's. */
export function goesWithSeveral<T>(own: readonly unknown[], other: readonly T[]): boolean {
  const partners = new Map<unknown, T>();
  return own.some(
    (entry, row) => (partners.has(entry) ? partners : partners.set(entry, other[row])).get(entry) !== other[row],
  );
}
