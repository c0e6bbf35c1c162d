// This script draws the controls above the reader's list: which list, its name and order, files, and undo.
"use strict";

nicepress.shelfControls = () => {
  const { element, t, list, listFormats, files, deletedLists } = nicepress;
  // A larger file is refused unread. The limit is a judgement, far above the size of any real list.
  const MOST_BYTES = 20_000_000;
  const button = (/** @type {string} */ id, /** @type {string} */ key, /** @type {(event: MouseEvent) => unknown} */ onclick) => element("button", { type: "button", id, onclick }, t(key));

  const chooser = element("select", { id: "which-list", onchange: () => list.choose(chooser.selectedIndex) });
  const name = element("input", { type: "text", id: "list-name", maxlength: 120, dir: "auto", placeholder: t("my_list"), onchange: () => list.change({ name: name.value.trim() }) });
  const order = element(
    "select",
    { id: "list-order", onchange: () => list.change({ order: order.value === "own" ? "own" : "alphabetical" }) },
    ["alphabetical", "own"].map((value) => element("option", { value }, t(`order_${value}`))),
  );
  const undo = button("undo", "undo", list.undo);
  const complaint = element("p", { class: "notice", role: "alert", hidden: "" });

  /** @param {MouseEvent} event */
  function create(event) {
    if (event.detail > 1) return name.select();
    list.create({ name: t("list_numbered", { number: list.names.length + 1 }), order: "alphabetical", items: [] });
    name.select();
  }

  /** @param {File} file */
  async function open(file) {
    const opened = file.size < MOST_BYTES && listFormats.fromFile(await file.text());
    Object.assign(complaint, { hidden: Boolean(opened), textContent: t("list_file_unreadable", { name: file.name }) });
    if (opened) list.create({ ...opened, name: opened.name || file.name.replace(/\.json$/i, "") });
  }

  /** @type {NamedList | undefined} */
  let named;
  function update() {
    chooser.replaceChildren(...list.names.map((each) => element("option", {}, each || t("my_list"))));
    chooser.selectedIndex = list.position;
    // A name that is being typed stays while another tab adds to the list.
    if (named?.id !== list.current.id || named?.name !== list.current.name) name.value = list.current.name;
    named = list.current;
    order.value = list.current.order;
    undo.disabled = !list.canUndo;
  }

  addEventListener("listchange", update);
  update();
  return element(
    "div",
    { class: "shelf" },
    element("div", { class: "controls" }, element("label", {}, t("which_list"), " ", chooser), element("label", {}, t("list_name"), " ", name), element("label", {}, t("list_order"), " ", order)),
    element(
      "div",
      { class: "controls" },
      button("new-list", "new_list", create),
      button("save-list", "save_list", files.saveList),
      files.opener("open-list", t("open_list"), ".json,application/json", open),
      button("delete-list", "delete_list", (event) => event.detail > 1 || deletedLists.discard(true)),
      undo,
    ),
    complaint,
    deletedLists.start(),
  );
};
