// This script lets the list's page show a shared list, so that what the reader does is done to that list.
"use strict";

(() => {
  const { list } = nicepress;
  // A publisher's copy of an earlier base.html may load this script twice.
  if ("shown" in nicepress.list) return;
  const changeOwn = list.change;
  /** @type {NamedList | null} */
  let shared = null;

  list.visit = (visited) => {
    shared = visited;
    // A publisher's copy of an earlier list/store.js has no `show`.
    if (list.show) list.show();
    else dispatchEvent(new Event("listchange"));
  };
  list.change = (fields) => {
    if (!shared) return changeOwn(fields);
    const { name, order, items } = { ...shared, ...fields };
    list.onSharedChange?.({ name, order, items });
    list.visit({ name, order, items });
  };
  Object.defineProperties(list, {
    shown: { get: () => shared ?? list.current },
    isShared: { get: () => shared !== null },
  });
})();
