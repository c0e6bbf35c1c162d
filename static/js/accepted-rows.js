// On a page of accepted terms, this script gives each row its + button, and marks the row that a link asks for.
"use strict";

(() => {
  const classNumber = Number(document.querySelector("[data-class-number]")?.getAttribute("data-class-number"));
  const rows = [...document.querySelectorAll("main [data-accepted]")];
  const labelOf = (/** @type {Element} */ row) => row.querySelector(".label")?.textContent ?? "";

  for (const row of rows) {
    const code = row.querySelector(".number")?.textContent ?? "";
    const list = row.getAttribute("data-accepted") ?? "";
    row.append(nicepress.list.acceptedButton({ list, code, labels: [labelOf(row)], classNumber, language: nicepress.language }));
  }

  // Most accepted terms have no code, so a link names its row by the wording: #find=WORDING.
  function reveal() {
    const wanted = new URLSearchParams(location.hash.slice(1)).get("find");
    for (const row of rows) row.classList.toggle("found", labelOf(row) === wanted);
    document.querySelector(".found")?.scrollIntoView();
  }

  addEventListener("hashchange", reveal);
  reveal();
})();
