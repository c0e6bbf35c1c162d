// A page of accepted terms: the button that adds one to the list, and the row that a search result leads to.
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

  // Their wording is all that most of them have to be known by.
  function reveal() {
    const wanted = new URLSearchParams(location.hash.slice(1)).get("find");
    for (const row of rows) row.classList.toggle("found", labelOf(row) === wanted);
    document.querySelector(".found")?.scrollIntoView();
  }

  addEventListener("hashchange", reveal);
  reveal();
})();
