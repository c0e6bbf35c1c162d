// This script adds to nicepress.list what only the list's own page needs: making, choosing and deleting a list,
// and undo.
"use strict";

// A publisher's copy of an earlier list/store.js has all this itself.
if (nicepress.list.canUndo === undefined) {
  const { list, listFormats } = nicepress;
  // This many changes can be undone. The number is a judgement.
  const MOST_STEPS = 50;
  /** @type {[before: Shelf, after: Shelf][]} */
  const steps = [];
  const withId = (/** @type {NamedList} */ made) => ({ ...made, id: listFormats.newId() });

  list.onChange = (before, after) => {
    if (steps.push([before, after]) > MOST_STEPS) steps.shift();
  };
  list.undo = () => {
    const step = steps.pop();
    if (step) list.save(listFormats.undone(list.shelf, ...step), false);
  };
  list.choose = (position) => list.save({ position }, false);
  list.create = (made) => {
    const { lists } = list.shelf;
    let name = made.name;
    for (let copy = 2; lists.some((each) => name && each.name === name); copy++) name = `${made.name} (${copy})`;
    list.save({ lists: [...lists, withId({ ...made, name })], position: lists.length });
  };
  list.discard = () => {
    const lists = list.shelf.lists.toSpliced(list.shelf.position, 1);
    if (!lists.length) lists.push(withId({ name: "", order: "alphabetical", items: [] }));
    list.save({ lists, position: 0 });
  };
  Object.defineProperties(list, {
    canUndo: { get: () => steps.length > 0 },
    names: { get: () => list.shelf.lists.map(({ name }) => name) },
    position: { get: () => list.shelf.position },
  });
}
