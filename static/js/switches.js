// The version and language switches stay on the same term; the reading switches are remembered.
"use strict";

(() => {
  const { element, t, store } = nicepress;
  const html = document.documentElement;
  const links = [...document.querySelectorAll("a[data-switch]")].map((link) => ({ link, address: link.href }));
  // Some hosts drop .html and index.html from an address.
  const pageOf = (url) => url.pathname.slice(new URL(nicepress.root).pathname.length).split("/").slice(2).join("/").replace(/(\bindex)?(\.html)?$/, "");

  /** The number that the term in the address had in another year, by the history in its row. */
  function numberIn(year) {
    const steps = [...document.querySelectorAll("[data-term]:target .history li")];
    return (steps.findLast((step) => Number(step.dataset.year) <= year) ?? steps[0])?.dataset.number;
  }

  function updateLinks() {
    for (const { link, address } of links) {
      const url = new URL(address);
      if (pageOf(url) === pageOf(location)) {
        url.search = location.search;
        url.hash = location.hash;
        const number = numberIn(Number(link.dataset.switch));
        if (number) url.href = new URL(`${number.slice(0, 2)}.html${url.search}#${number}`, url).href;
        // Swapping to the second language keeps the pair.
        if (link.lang && url.searchParams.get("with") === link.lang) url.searchParams.set("with", nicepress.language);
      }
      link.href = url;
    }
  }

  function tellOfAbsentTerm() {
    document.getElementById("absent-term")?.remove();
    const number = location.hash.slice(1);
    if (!/^\d{6}$/.test(number) || document.getElementById(number)) return;
    const message = t("term_absent", { number, version: nicepress.volume.citation });
    document.querySelector("main").prepend(element("p", { id: "absent-term", class: "notice", role: "status" }, message));
  }

  // Scripts change the address without an event, so the links are also brought up to date as they are used.
  for (const type of ["load", "hashchange", "pointerdown", "focusin", "click"]) addEventListener(type, updateLinks, true);
  addEventListener("hashchange", tellOfAbsentTerm);
  updateLinks();
  tellOfAbsentTerm();

  const menu = document.querySelector(".menu");
  addEventListener("click", (event) => {
    if (menu && !menu.contains(event.target)) menu.open = false;
  });
  menu?.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    menu.open = false;
    menu.firstElementChild.focus();
  });

  for (const box of document.querySelectorAll("[data-shows]")) {
    const name = box.dataset.shows;
    box.checked = !html.classList.contains(`hide-${name}`);
    box.addEventListener("change", () => {
      html.classList.toggle(`hide-${name}`, !box.checked);
      store(`show-${name}`, box.checked);
    });
  }

  /** A link into the note shows it on this page. The reader's choice stays for the others. */
  function revealNote() {
    const target = document.getElementById(location.hash.slice(1));
    if (!target?.closest(".note") || !html.classList.contains("hide-notes")) return;
    html.classList.remove("hide-notes");
    for (const box of document.querySelectorAll('[data-shows="notes"]')) box.checked = true;
    target.scrollIntoView();
  }

  addEventListener("hashchange", revealNote);
  // A link to the address already shown fires no hashchange.
  addEventListener("click", (event) => event.target.closest?.("a")?.href === location.href && revealNote());
  revealNote();

  // print.css puts it at the foot of every sheet.
  html.style.setProperty("--citation", JSON.stringify(nicepress.volume.state));
})();
