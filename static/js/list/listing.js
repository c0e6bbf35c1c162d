// This script puts a checked text on the list that is on the screen, and says where it goes and what it changed.
"use strict";

/** Returns the button that does so for a report's items, and the line that names the list. */
nicepress.listing = (() => {
  const { element, t, list, check, edits } = nicepress;
  const where = element("p", { id: "goes-to", class: "muted" });
  /** @type {{id: string, name: string} | undefined} The report was put on this list. */
  let listedOn;

  const shown = () => ({
    id: list.shown.id ?? "",
    name: list.shown.name || t(list.isShared ? "draft_shared" : "my_list"),
  });

  function show() {
    // The captions come with the terms, which a report has loaded.
    if (!where.isConnected) return;
    const other = listedOn && listedOn.id !== shown().id && listedOn;
    where.textContent = [other && t("draft_went_to", other), t("draft_goes_to", shown())]
      .filter(Boolean)
      .join(" ");
    where.className = other ? "notice" : "muted";
    // Print has the report only beside the list that it was put on, since another is another client's.
    if (listedOn)
      document.getElementById("add-checked")?.setAttribute("data-listed", other ? "elsewhere" : "");
  }

  /**
   * @param {string} key
   * @param {ListItem[]} items
   */
  function naming(key, items) {
    const cited = (/** @type {ListItem} */ item) =>
      item.kind === "official" || !item.classNumber
        ? item.label
        : `${item.label} (${t("class", { number: item.classNumber })})`;
    return t(key, { terms: items.map(cited).join("; ") });
  }

  /** @param {CheckedItem[]} results */
  function put(results) {
    const hadText = list.shown.items.some(({ from }) => from);
    const { items, isUpdate, added, dropped } = edits.withText(
      list.shown.items,
      results.flatMap(check.asListItems),
      nicepress.listFormats.newId(),
    );
    list.change({ items, order: "own" });
    const loose = dropped.map((item) => ({ ...item, from: undefined }));
    const onclick = () =>
      list.change({ items: [...list.shown.items, ...edits.lacking(list.shown.items, loose)] });
    const said = [
      isUpdate &&
        added.length > 0 &&
        element("p", { class: "notice", "data-added": "" }, naming("draft_added", added)),
      dropped.length > 0 &&
        element(
          "p",
          { class: "notice", "data-dropped": "" },
          naming("draft_dropped", dropped),
          " ",
          element("button", { type: "button", class: "small", onclick }, t("draft_restore")),
        ),
      !isUpdate && hadText && element("p", { class: "notice" }, t("draft_new_text")),
    ];
    document.getElementById("list-said")?.append(...said.filter((each) => each !== false));
    listedOn = shown();
    show();
    document.getElementById("chosen-title")?.scrollIntoView();
  }

  addEventListener("listchange", show);
  return (/** @type {CheckedItem[]} */ results) => {
    listedOn = undefined;
    Object.assign(where, { className: "muted", textContent: t("draft_goes_to", shown()) });
    const button = element(
      "button",
      { type: "button", id: "add-checked", class: "primary", onclick: () => put(results) },
      t("add_checked"),
    );
    return { button, where };
  };
})();
