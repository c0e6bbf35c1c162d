// The reader's list, kept in the browser, and the button that adds a term to it.
"use strict";

nicepress.list = (() => {
  const { element, t } = nicepress;
  // The sample's numbers are invented, so they must never reach a real list on the same host.
  const KEY = nicepress.volume.sample ? "sample-list" : "list";
  const FORMAT = 1;
  let terms = read();

  /** Each term is {number, label, language, version}: the wording that was chosen, and where. */
  function read() {
    try {
      return JSON.parse(nicepress.stored(KEY)).terms.filter((term) => /^\d{6}$/.test(term?.number));
    } catch {
      return [];
    }
  }

  function show() {
    document.getElementById("list-count")?.replaceChildren(terms.length || "");
    for (const button of document.querySelectorAll("[data-adds]")) {
      button.setAttribute("aria-pressed", has(button.dataset.adds));
    }
    dispatchEvent(new Event("listchange"));
  }

  function replace(changed) {
    terms = changed;
    if (!nicepress.store(KEY, JSON.stringify({ format: FORMAT, terms }))) nicepress.announce(t("list_not_saved"));
    show();
  }

  const has = (number) => terms.some((term) => term.number === number);
  const entry = (number, label, language = nicepress.language) => ({ number, label, language, version: nicepress.year });
  const add = (entries) => replace([...new Map([...terms, ...entries].map((term) => [term.number, term])).values()]);
  const remove = (number) => replace(terms.filter((term) => term.number !== number));

  function button(number, label, language) {
    const name = t("add_to_list", { term: label });
    return element("button", {
      type: "button",
      class: "row-button add",
      "data-adds": number,
      "aria-pressed": has(number),
      "aria-label": name,
      title: name,
      onclick: () => (has(number) ? remove(number) : add([entry(number, label, language)])),
    });
  }

  // Another tab, or a later page before Back, may have changed the list.
  for (const type of ["storage", "pageshow"]) {
    addEventListener(type, (event) => {
      if (type === "pageshow" && !event.persisted) return;
      terms = read();
      show();
    });
  }
  show();

  return { entry, add, remove, replace, button, get terms() { return terms; } };
})();
