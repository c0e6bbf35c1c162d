// This script shows which of an office's groups the reader's list covers, and which items are in none.
"use strict";

(() => {
  const { element, t } = nicepress;
  const host = document.getElementById("covered");

  async function draw() {
    await nicepress.loadModules(...nicepress.volume.needs["list/covered"]);
    const { indexes, filing, draft, list } = nicepress;
    const [index, former] = await Promise.all([indexes.terms(), indexes.former()]);
    const shown = () => filing.fromFragment(location.hash, index) ?? list.current;
    const own = shown().items.some(({ kind }) => kind !== "official") ? (await indexes.accepted()).flat() : [];
    const lines = draft.lines(shown(), index, former.terms);
    const { byGrouping, without } = draft.coverage(lines, index, own);
    const uncoded = without.length > 0 && t("without_codes", { terms: without.join("; ") });
    host?.replaceChildren(element(
      "div",
      {},
      [...byGrouping].map(([name, parts]) => [element("h3", { class: "list-name" }, name), nicepress.groupHits.codes(parts)]),
      uncoded && element("p", { class: "muted" }, uncoded),
    ));
  }

  const drawOrTell = () => draw().catch((error) => host?.replaceChildren(nicepress.failure(error, "load_failed", drawOrTell)));
  for (const type of ["listchange", "hashchange"]) addEventListener(type, drawOrTell);
  drawOrTell();
})();
