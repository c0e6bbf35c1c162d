// The filter box over a page's terms.
"use strict";

(() => {
  const input = document.getElementById("filter");
  const count = document.getElementById("term-count");
  const unfiltered = count.textContent;
  const rows = [...document.querySelectorAll("main .terms > li")];
  const current = rows.filter((row) => row.dataset.term || row.dataset.accepted);
  const texts = new Map();
  let failure;

  function textOf(row) {
    if (!texts.has(row)) {
      const parts = [...row.querySelectorAll(":scope > .number, .label, s")];
      texts.set(row, parts.map((part) => nicepress.text.words(part.textContent).join("")).join(" "));
    }
    return texts.get(row);
  }

  async function apply() {
    try {
      await nicepress.loadModules(...nicepress.volume.needs.filter);
    } catch (error) {
      failure?.remove();
      failure = nicepress.failure(error, "load_failed", () => (input.focus(), apply()));
      input.parentNode.after(failure);
      return;
    }
    failure?.remove();
    const words = nicepress.text.words(input.value);
    for (const row of rows) row.hidden = !words.every((word) => textOf(row).includes(word));
    const shown = nicepress.formatted(current.filter((row) => !row.hidden).length);
    count.textContent = words.length ? nicepress.t("some_of", { count: shown, total: unfiltered }) : unfiltered;
    const former = document.getElementById("former");
    if (former) former.hidden = !former.nextElementSibling.querySelector("li:not([hidden])");
  }

  input.addEventListener("input", () => {
    // The box sticks to the top, so the first rows may be far above it.
    if (input.closest("section").getBoundingClientRect().top < 0) input.closest("section").scrollIntoView();
    apply();
  });
  addEventListener("secondlanguage", () => {
    texts.clear();
    if (input.value) apply();
  });
  addEventListener("hashchange", async () => {
    const target = document.querySelector(".terms > li[hidden]:target");
    if (!target) return;
    input.value = "";
    await apply();
    target.scrollIntoView();
  });
})();
