// This module has two ways of filling a Map that JavaScript lacks.

/**
 * Returns the value under the key, which is made first if there is none.
 * @template Key, Value
 * @param {Map<Key, Value> | WeakMap<Key & object, Value>} map
 * @param {Key} key
 * @param {() => NoInfer<Value>} make
 */
export function remembered(map, key, make) {
  const known = /** @type {Map<Key, Value>} */ (map);
  if (!known.has(key)) known.set(key, make());
  return /** @type {Value} */ (known.get(key));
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
