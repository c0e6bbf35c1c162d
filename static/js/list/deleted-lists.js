// This script keeps deleted lists for a month, and lets the reader bring one back or erase it.
"use strict";

nicepress.deletedLists = (() => {
  const { element, t, list, listFormats } = nicepress;
  const KEY = `${nicepress.volume.sample ? "sample-" : ""}lists-deleted`;
  const rows = element("ul");
  const summary = element("summary");
  const panel = element("details", { id: "deleted-lists", hidden: "" }, summary, rows);

  /** Returns the deleted lists. One that is on the shelf again, by undo or from here, is none. */
  const all = () =>
    listFormats
      .deletedFrom(nicepress.stored(KEY), Date.now())
      .filter(({ id }) => !list.shelf?.lists.some((each) => each.id === id));

  /** @param {DeletedList[]} lists */
  const write = (lists) => nicepress.store(KEY, listFormats.asDeleted(lists));

  /**
   * Deletes the current list, or only its items, and keeps a copy. If the copy cannot be stored, nothing is
   * deleted.
   * @param {boolean} isWhole
   */
  function discard(isWhole) {
    const copy = { ...list.current, deleted: Date.now() };
    const id = (isWhole && copy.id) || listFormats.newId();
    if (isWhole) list.discard();
    else list.change({ items: [] });
    // Where the browser stores nothing at all, the page has said so, and Undo is all that there is.
    if (copy.items.length && !write([...all(), { ...copy, id }]) && !list.isUnsaved) {
      list.undo();
      nicepress.announce(t("list_not_saved"));
    }
    panel.open = true;
    draw();
  }

  /** @param {DeletedList} deleted */
  function restore({ id, name, order, items }) {
    // Another tab may have brought it back already.
    if (!all().some((each) => each.id === id)) return;
    if (!list.shelf) return list.create({ name, order, items });
    list.save({
      lists: [...list.shelf.lists, { id, name, order, items }],
      position: list.shelf.lists.length,
    });
    if (!list.isUnsaved) write(all());
  }

  /** @param {DeletedList} deleted */
  function row(deleted) {
    const name = deleted.name || t("my_list");
    const button = (/** @type {string} */ key, /** @type {() => void} */ act) => {
      const onclick = (/** @type {MouseEvent} */ event) => {
        // The second half of a double click would land on the next list's button.
        if (event.detail > 1) return;
        act();
        draw();
        document.getElementById("which-list")?.focus();
      };
      return element(
        "button",
        { type: "button", class: "small", "aria-label": `${t(key)}: ${name}`, onclick },
        t(key),
      );
    };
    const day = new Date(deleted.deleted).toLocaleDateString(nicepress.language, { dateStyle: "medium" });
    return element(
      "li",
      {},
      element("bdi", {}, name),
      element("span", { class: "muted" }, ` ${nicepress.counted("entries", deleted.items.length)}, ${day} `),
      button("draft_restore", () => restore(deleted)),
      " ",
      button("draft_erase", () => write(all().filter(({ id }) => id !== deleted.id))),
    );
  }

  function draw() {
    const lists = all();
    panel.hidden = !lists.length;
    summary.textContent = t("draft_deleted", { count: nicepress.formatted(lists.length) });
    rows.replaceChildren(...lists.map(row));
  }

  /** Erases what has been kept for a month, and returns the panel. */
  function start() {
    if (nicepress.stored(KEY)) write(listFormats.deletedFrom(nicepress.stored(KEY), Date.now()));
    addEventListener("listchange", draw);
    draw();
    return panel;
  }

  return { start, discard, restore, all };
})();
