// The filter box over a page's terms.
"use strict";

(() => {
  const input = document.getElementById("filter");
  const count = document.getElementById("term-count");
  const unfiltered = count.textContent;
  const rows = [...document.querySelectorAll("main .terms > li")];
  const current = rows.filter((row) => row.dataset.term || row.dataset.accepted);
  let matching;
  let failure;

  const textsOf = (row) => [...row.querySelectorAll(":scope > .number, .label, s")].map((part) => ({ text: part.textContent, language: part.closest("[lang]").lang }));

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
    matching ??= nicepress.text.filterOf(rows.map(textsOf));
    matching(input.value).forEach((matches, at) => (rows[at].hidden = !matches));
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
    matching = undefined;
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
