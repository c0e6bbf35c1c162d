// The reader's lists, kept in the browser, and the button that adds a term to the current one.
"use strict";

nicepress.list = (() => {
  const { element, t } = nicepress;
  // The sample's numbers are invented, so they must never reach a real list on the same host.
  const KEY = nicepress.volume.sample ? "sample-list" : "list";
  // A page that a publisher copied from an earlier release does not name the formats.
  const ready = nicepress.listFormats ? Promise.resolve() : nicepress.loadModules(...nicepress.volume.needs["list/store"]);
  // Firefox gives each file on disk a storage of its own.
  const isStorageShared = location.protocol !== "file:" || !navigator.userAgent.includes("Firefox");
  let shelf = { lists: [{ name: "", order: "alphabetical", items: [] }], position: 0 };
  let isUnsaved = false;
  let keys = new Set();

  const current = () => shelf.lists[shelf.position];
  const keyOf = (item) => nicepress.listFormats.keyOf(item);

  function read() {
    const stored = nicepress.stored(`${KEY}s`);
    // The copy shows that the reader was told.
    if (nicepress.listFormats.isDamaged(stored) && stored !== nicepress.stored(`${KEY}s-damaged`)) {
      nicepress.store(`${KEY}s-damaged`, stored);
      document.querySelector("main").prepend(element("p", { class: "notice", role: "alert" }, t("lists_damaged")));
    }
    const own = current();
    shelf = nicepress.listFormats.shelfFrom(stored, nicepress.stored(KEY));
    // Each tab keeps its list.
    const at = shelf.lists.findIndex(({ id }) => id === (own.id ?? nicepress.stored(`${KEY}-id`, "session")));
    if (isUnsaved) shelf.lists[(shelf.position = at < 0 ? shelf.lists.length : at)] = own;
    else if (at >= 0) shelf.position = at;
    show();
  }

  function show() {
    nicepress.store(`${KEY}-id`, current().id, "session");
    keys = new Set(current().items.map(keyOf));
    const count = document.getElementById("list-count");
    count?.replaceChildren(current().items.length || "");
    if (count && !isStorageShared && !document.getElementById("chosen")) count.closest("a").hash = keys.size ? nicepress.listFormats.asFragment(current()) : "";
    for (const button of document.querySelectorAll("[data-adds]")) {
      const isPressed = String(keys.has(button.dataset.adds));
      if (button.getAttribute("aria-pressed") !== isPressed) button.setAttribute("aria-pressed", isPressed);
    }
    dispatchEvent(new Event("listchange"));
  }

  function save(changed, isUndoable = true) {
    if (isUndoable) nicepress.list.onChange?.(shelf, { ...shelf, ...changed });
    shelf = { ...shelf, ...changed };
    isUnsaved = !nicepress.store(`${KEY}s`, nicepress.listFormats.asStored(shelf));
    if (isUnsaved) nicepress.loadModules(...nicepress.volume.needs["list/unsaved"]).catch(() => nicepress.announce(t("list_not_saved")));
    else if (!isStorageShared && !document.getElementById("chosen")) nicepress.announce(t("list_by_page"));
    show();
  }

  const change = (fields) => save({ lists: shelf.lists.with(shelf.position, { ...current(), ...fields }) });
  const entry = (number, label, language = nicepress.language) => ({ kind: "official", number, label, language, version: nicepress.year });

  /** Two wordings of one term are two items: a filing may well name both. */
  function add(items, fields = {}) {
    change({ items: [...new Map([...current().items, ...items].map((item) => [`${keyOf(item)} ${item.label}`, item])).values()], ...fields });
  }

  function toggle(key, item) {
    const name = t("add_to_list", { term: item.label });
    return element("button", {
      type: "button",
      class: "row-button add",
      "data-adds": key,
      "aria-pressed": keys.has(key),
      "aria-label": name,
      title: name,
      onclick: () => (keys.has(key) ? change({ items: current().items.filter((other) => keyOf(other) !== key) }) : add([item])),
    });
  }

  const button = (number, label, language) => toggle(number, entry(number, label, language));
  const acceptedButton = ({ list, code, labels: [label], classNumber, language }) =>
    toggle(`${classNumber} ${label}`, { kind: "accepted", classNumber, list, code, label, language, version: nicepress.year });

  // Another tab, or a later page before Back, may have changed the list.
  for (const type of ["storage", "pageshow"]) {
    addEventListener(type, (event) => {
      if (type === "pageshow" && !event.persisted) return;
      ready.then(read);
    });
  }
  if (nicepress.listFormats) read();
  else ready.then(read);

  return {
    ready, isStorageShared, entry, add, change, save, button, acceptedButton,
    get current() { return current(); },
    get shelf() { return shelf; },
    get isUnsaved() { return isUnsaved; },
  };
})();
