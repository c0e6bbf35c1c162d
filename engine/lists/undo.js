// This module takes back one change to a reader's lists, which another tab may have changed since.

import { namesOf } from "./edits.js";

/** @import { NamedList } from "../types.js" */
/** @import { Shelf } from "./formats.js" */

/**
 * Returns one list without what the change from `before` to `after` did to it. The old order comes back only
 * if nothing else has changed the items since.
 * @param {NamedList} now
 * @param {NamedList} before
 * @param {NamedList} after
 * @returns {NamedList}
 */
function reverted(now, before, after) {
  const [names, oldNames] = [namesOf(now.items), namesOf(before.items)];
  const [has, had, got] = [names, oldNames, namesOf(after.items)].map((each) => new Set(each));
  const isUntouched = names.join("\n") === [...got].join("\n");
  const kept = now.items.filter((_, at) => had.has(names[at]) || !got.has(names[at]));
  const lost = before.items.filter((_, at) => !got.has(oldNames[at]) && !has.has(oldNames[at]));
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
