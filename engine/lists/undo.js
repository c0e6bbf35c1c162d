// This module takes back one change to a reader's lists, which another tab may have changed since.

import { keyOf } from "./formats.js";

/** @import { ListItem, NamedList } from "../types.js" */
/** @import { Shelf } from "./formats.js" */

/**
 * Returns what tells items apart here. Two synonyms of one term are two items.
 * @param {ListItem} item
 */
const identityOf = (item) => `${keyOf(item)} ${item.label}`;

/** @param {NamedList} list */
const identitiesOf = (list) => new Set(list.items.map(identityOf));

/**
 * Returns one list without what the change from `before` to `after` did to it. The old order comes back only
 * if nothing else has changed the items since.
 * @param {NamedList} now
 * @param {NamedList} before
 * @param {NamedList} after
 * @returns {NamedList}
 */
function reverted(now, before, after) {
  const [has, had, got] = [now, before, after].map(identitiesOf);
  const isUntouched = [...has].join("\n") === [...got].join("\n");
  const kept = now.items.filter((item) => had.has(identityOf(item)) || !got.has(identityOf(item)));
  const lost = before.items.filter((item) => !got.has(identityOf(item)) && !has.has(identityOf(item)));
  return {
    ...now,
    name: now.name === after.name ? before.name : now.name,
    order: now.order === after.order ? before.order : now.order,
    items: isUntouched ? before.items : [...kept, ...lost],
  };
}

/**
 * Returns the lists as they are now, but without the change from `before` to `after`, and the position of the
 * list that was current before it.
 * @param {Shelf} now
 * @param {Shelf} before
 * @param {Shelf} after
 */
export function undone(now, before, after) {
  const within = (/** @type {NamedList[]} */ lists, /** @type {NamedList} */ { id }) =>
    lists.find((each) => each.id === id);
  const lists = now.lists.flatMap((list) => {
    const [was, became] = [within(before.lists, list), within(after.lists, list)];
    if (!became || was === became) return list;
    const rest = reverted(list, was ?? { ...became, items: [] }, became);
    // A list that the change made goes again, unless another tab has put something on it.
    return was || rest.items.length ? rest : [];
  });
  before.lists.forEach((list, at) => {
    if (!within(after.lists, list) && !within(lists, list)) lists.splice(at, 0, list);
  });
  if (!lists.length) lists.push(before.lists[before.position]);
  const { id } = before.lists[before.position];
  return {
    lists,
    position: Math.max(
      0,
      lists.findIndex((each) => each.id === id),
    ),
  };
}
