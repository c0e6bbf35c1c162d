// This module has ways of keeping answers, of filling a Map and of dropping repeats that JavaScript lacks.

/**
 * Returns the value under the key, which is made first if there is none.
 * @template Key, Value
 * @param {Map<Key, Value> | WeakMap<Key & object, Value>} map
 * @param {Key} key
 * @param {() => NoInfer<Value>} make
 */
export function remembered(map, key, make) {
  const known = /** @type {Map<Key, Value>} */ (map);
  let value = known.get(key);
  if (value === undefined && !known.has(key)) known.set(key, (value = make()));
  return /** @type {Value} */ (value);
}

/**
 * Adds the value to the list under the key.
 * @template Key, Value
 * @param {Map<Key, Value[]>} map
 * @param {Key} key
 * @param {NoInfer<Value>} value
 */
export function fileUnder(map, key, value) {
  if (!map.get(key)?.push(value)) map.set(key, [value]);
}

/**
 * Returns the first element of each key, in their order.
 * @template Each
 * @param {Each[]} all
 * @param {(each: Each) => unknown} keyOf
 */
export function firstOfEach(all, keyOf) {
  const seen = new Set();
  return all.filter((each) => seen.size < seen.add(keyOf(each)).size);
}

/**
 * Returns the function with a memory of its last answer, for steps that ask about one text in turn.
 * @template Value
 * @param {(text: string) => Value} answer
 */
export function withLast(answer) {
  /** @type {{text: string, value: Value} | undefined} */
  let last;
  return (/** @type {string} */ text) =>
    (last = last?.text === text ? last : { text, value: answer(text) }).value;
}
