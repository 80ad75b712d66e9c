export { orderByKey, picked } from "./simplex/core/order";

/** The indexes of at most `count` finite values, from the least up, and the earlier first among equals. */
export function indexesOfLeast(values: Float64Array, count: number): number[] {
  let indexes: number[] = [];
  let bar = Infinity;
  const least = (): number[] => indexes.sort((a, b) => values[a] - values[b]).slice(0, count);
  for (let index = 0; index < values.length; index++) {
    if (!(values[index] < bar) || indexes.push(index) < 2 * count) continue;
    indexes = least();
    bar = values[indexes[count - 1]];
  }
  return least();
}
