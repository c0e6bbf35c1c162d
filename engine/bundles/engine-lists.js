// This module becomes static/js/engine-lists.js, which every page loads to keep a reader's list.

import { asFragment, asStored, identityOf, isDamaged, keyOf, newId, shelfFrom } from "../lists/formats.js";

/** @type {any} */
const page = Reflect.get(globalThis, "nicepress");
page.listFormats ??= {
  shelfFrom: shelfFrom.bind(null, page),
  asStored,
  asFragment,
  identityOf,
  isDamaged,
  keyOf,
  newId,
};
