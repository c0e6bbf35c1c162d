// The buttons on a term's row: add it to the list, copy its link or its citation.
"use strict";

(() => {
  const { element, t, list } = nicepress;
  const ROWS_A_SLICE = 100;
  let closeMenu = () => {};

  function labelsOf(row) {
    const label = row.querySelector(".label");
    if (!row.dataset.change) return label.textContent.split(" / ");
    const lines = [...(label?.querySelectorAll("li:not(.only-old)") ?? [])].map((line) => line.cloneNode(true));
    for (const line of lines) for (const deleted of line.querySelectorAll("del")) deleted.remove();
    return lines.map((line) => line.textContent.replace(/ +/g, " ").trim());
  }

  function historyItem(row) {
    const history = row.querySelector(".history");
    if (history) return element("button", { type: "button", onclick: () => (history.open = true) }, t("history"));
    const { versions } = nicepress.volume;
    const isKnownUnchanged = row.closest(".class-terms") && !row.dataset.corrected && versions.length > 1;
    return isKnownUnchanged && element("small", {}, t("unchanged", { versions: versions.join(", ") }));
  }

  function openMenu(row, opener) {
    const wasOpen = opener.getAttribute("aria-expanded") === "true";
    closeMenu();
    if (wasOpen) return;
    const number = row.dataset.term;
    const place = `${nicepress.volume.state}, ${t("class", { number: nicepress.classOf(number) })}, ${number}`;
    const copier = (key, text) => element("button", { type: "button", onclick: () => nicepress.copy(text) }, t(key));
    const menu = element(
      "span",
      { class: "row-menu", onclick: () => closeMenu(true) },
      copier("copy_link", nicepress.termAddress(number)),
      copier("copy_citation", `${labelsOf(row).join(" / ")} (${place})`),
      historyItem(row),
    );
    opener.after(menu);
    row.style.contentVisibility = "visible";
    opener.setAttribute("aria-expanded", "true");
    closeMenu = (returnsFocus) => {
      closeMenu = () => {};
      if (returnsFocus) opener.focus();
      menu.remove();
      opener.setAttribute("aria-expanded", "false");
    };
  }

  function equip(row) {
    const [label = ""] = labelsOf(row);
    const more = element("button", {
      type: "button",
      class: "row-button more",
      "aria-label": t("term_actions", { term: label }),
      "aria-expanded": "false",
      onclick: () => openMenu(row, more),
    });
    const add = list.button(row.dataset.term, label, row.querySelector(".label")?.closest("[lang]").lang);
    row.append(element("span", { class: "row-actions" }, add, more));
  }

  function equipInSlices(rows) {
    rows.splice(0, ROWS_A_SLICE).forEach(equip);
    if (rows.length) setTimeout(equipInSlices, 0, rows);
  }

  // The rest of a long page waits until it is drawn, unless the reader may arrive in the middle of it.
  const rows = [...document.querySelectorAll('main [data-term]:not([data-change="deleted"])')];
  const isAtTop = !location.hash && performance.getEntriesByType("navigation")[0]?.type === "navigate";
  rows.splice(0, isAtTop ? ROWS_A_SLICE : rows.length).forEach(equip);
  addEventListener("load", () => requestAnimationFrame(() => setTimeout(equipInSlices, 20, rows)));

  for (const type of ["click", "focusin"]) {
    addEventListener(type, (event) => event.target.closest?.(".row-actions") || closeMenu());
  }
  addEventListener("keydown", (event) => event.key === "Escape" && closeMenu(true));
})();
