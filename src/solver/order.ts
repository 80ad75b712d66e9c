/** The indexes of the keys, which are below `limit`, from the smallest key up (a counting sort). */
export function orderByKey(keys: Int32Array, limit: number): Int32Array {
  const starts = new Int32Array(limit + 1);
  for (let index = 0; index < keys.length; index++) starts[keys[index] + 1]++;
  for (let key = 0; key < limit; key++) starts[key + 1] += starts[key];
  const order = new Int32Array(keys.length);
  for (let index = 0; index < keys.length; index++) order[starts[keys[index]]++] = index;
  return order;
}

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
