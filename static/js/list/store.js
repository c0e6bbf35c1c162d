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
  // A new tab has no list yet, and begins with that of the tab which the reader used last.
  let wanted = nicepress.stored(`${KEY}-id`, "session") ?? nicepress.stored(`${KEY}-last`);
  // Where the tab's list was deleted, this empty one stands in, so that nothing goes onto another client's.
  let standIn;
  const gone = element("p", { id: "list-gone", class: "notice", role: "alert" }, t("list_gone"));
  const chooser = element("select", { id: "list-switch", class: "arrow-only", "aria-label": t("which_list"), onchange: () => save({ position: chooser.selectedIndex }, false) });
  const name = element("bdi", { class: "in-use" });

  const current = () => shelf.lists[shelf.position];
  // The list's own page may show a shared list instead.
  const shown = () => nicepress.list?.shown ?? current();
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
    const at = shelf.lists.findIndex(({ id }) => id === (isUnsaved ? own.id : wanted));
    const isGone = at < 0 && !isUnsaved && wanted && stored && !nicepress.listFormats.isDamaged(stored);
    standIn = isGone && (standIn || { id: nicepress.listFormats.newId(), name: "", order: "alphabetical", items: [] });
    if (isUnsaved || standIn) shelf.lists[(shelf.position = at < 0 ? shelf.lists.length : at)] = standIn || own;
    else if (at >= 0) shelf.position = at;
    if (stored && !standIn) wanted = current().id;
    show();
  }

  const handOn = () => wanted && wanted !== nicepress.stored(`${KEY}-last`) && nicepress.store(`${KEY}-last`, wanted);

  function show() {
    if (wanted) nicepress.store(`${KEY}-id`, wanted, "session");
    if (standIn) document.querySelector("main").append(gone);
    else gone.remove();
    const count = document.getElementById("list-count");
    name.textContent = current().name;
    chooser.replaceChildren(...shelf.lists.map((each) => element("option", {}, each.name || t("my_list"))));
    Object.assign(chooser, { selectedIndex: shelf.position, hidden: shelf.lists.length < 2 });
    if (!name.isConnected) {
      count?.before(name, " ");
      count?.closest("a")?.after(chooser);
    }
    keys = new Set(shown().items.map(keyOf));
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
    // A stand-in that the reader has passed by is not kept.
    const [chosen, lists] = [current(), shelf.lists.filter((each) => each !== standIn || each === current())];
    shelf = { ...shelf, lists, position: lists.indexOf(chosen) };
    [wanted, standIn] = [chosen.id, undefined];
    handOn();
    isUnsaved = !nicepress.store(`${KEY}s`, nicepress.listFormats.asStored(shelf));
    if (isUnsaved) nicepress.loadModules(...nicepress.volume.needs["list/unsaved"]).catch(() => nicepress.announce(t("list_not_saved")));
    else if (!isStorageShared && !document.getElementById("chosen")) nicepress.announce(t("list_by_page"));
    show();
  }

  const change = (fields) => save({ lists: shelf.lists.with(shelf.position, { ...current(), ...fields }) });
  const entry = (number, label, language = nicepress.language) => ({ kind: "official", number, label, language, version: nicepress.year });

  /** Two wordings of one term are two items: a filing may well name both. */
  function add(items, fields = {}) {
    const { identityOf } = nicepress.listFormats;
    const known = new Set(shown().items.map(identityOf));
    const added = items.filter((item) => known.size < known.add(identityOf(item)).size);
    nicepress.list.change({ items: [...shown().items, ...added], ...fields });
  }

  /** Takes off one wording of a term: this one if it is there, and else the last. */
  function remove(key, label) {
    const ofTerm = shown().items.filter((item) => keyOf(item) === key);
    const taken = ofTerm.find((item) => item.label === label) ?? ofTerm.at(-1);
    nicepress.list.change({ items: shown().items.filter((item) => item !== taken) });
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
      onclick: () => (keys.has(key) ? remove(key, item.label) : add([item])),
    });
  }

  const button = (number, label, language) => toggle(number, entry(number, label, language));
  const acceptedButton = ({ list, code, labels: [label], classNumber, language }) =>
    toggle(`${classNumber} ${label}`, { kind: "accepted", classNumber, list, code, label, language, version: nicepress.year });

  // Another tab, or a later page before Back, may have changed the list.
  for (const type of ["storage", "pageshow"]) {
    addEventListener(type, (event) => {
      if ((type === "pageshow" && !event.persisted) || event.key?.endsWith("-last")) return;
      ready.then(read);
    });
  }
  for (const type of ["pointerdown", "keydown", "click"]) addEventListener(type, handOn, true);
  if (nicepress.listFormats) read();
  else ready.then(read);

  return {
    ready, isStorageShared, entry, add, change, save, show, button, acceptedButton,
    get current() { return current(); },
    get shelf() { return shelf; },
    get isUnsaved() { return isUnsaved; },
  };
})();
