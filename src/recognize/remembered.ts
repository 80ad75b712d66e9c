/** Does the work once for each key. With `most`, it forgets them all when it has that many. */
export function remembered<Key, Result>(work: (key: Key) => Result, most = Infinity): (key: Key) => Result {
  const known = new Map<Key, Result>();
  return (key) => {
    let result = known.get(key);
    if (result !== undefined || known.has(key)) return result as Result;
    if (known.size >= most) known.clear();
    known.set(key, (result = work(key)));
    return result;
  };
}

/** The same for as long as the key itself is kept. It must not change meanwhile. */
export function attached<Key extends object, Result>(work: (key: Key) => Result): (key: Key) => Result {
  const known = new WeakMap<Key, Result>();
  return (key) => (known.has(key) ? known : known.set(key, work(key))).get(key) as Result;
}
