// This script lets the list's page show a shared list, so that what the reader does is done to that list.
"use strict";

(() => {
  const { list } = nicepress;
  // A publisher's copy of an earlier base.html may load this script twice.
  if ("shown" in nicepress.list) return;
  const changeOwn = list.change;
  /** @type {NamedList | null} */
  let shared = null;

  /** @param {NamedList | null} visited */
  function show(visited) {
    shared = visited;
    // A publisher's copy of an earlier list/store.js has no `show`.
    if (list.show) list.show();
    else dispatchEvent(new Event("listchange"));
  }

  // Each link may be another client's, so each gets an id, which lasts through changes.
  list.visit = (visited) => show(visited && { ...visited, id: nicepress.listFormats.newId() });
  list.change = (fields) => {
    if (!shared) return changeOwn(fields);
    const { name, order, items } = { ...shared, ...fields };
    list.onSharedChange?.({ name, order, items });
    show({ id: shared.id, name, order, items });
  };
  Object.defineProperties(list, {
    shown: { get: () => shared ?? list.current },
    isShared: { get: () => shared !== null },
  });
})();
