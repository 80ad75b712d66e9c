import { Int, Ints, ints } from "./platform";

/** The indexes of the keys, which are below `limit`, from the smallest key up (a counting sort). */
export function orderByKey(keys: Ints, limit: Int): Ints {
  const starts = ints(limit + 1);
  for (let index = 0; index < keys.length; index++) starts[keys[index] + 1]++;
  for (let key = 0; key < limit; key++) starts[key + 1] += starts[key];
  const order = ints(keys.length);
  for (let index = 0; index < keys.length; index++) order[starts[keys[index]]++] = index;
  return order;
}

/** The values at these indexes. */
export function picked(values: Ints, indexes: Ints): Ints {
  const some = ints(indexes.length);
  for (let k = 0; k < indexes.length; k++) some[k] = values[indexes[k]];
  return some;
}
