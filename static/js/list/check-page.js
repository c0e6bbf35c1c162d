// The check of a pasted list on list.html.
"use strict";

(() => {
  const { element, t } = nicepress;
  const pasted = document.getElementById("pasted");
  const host = document.getElementById("verdicts");
  const status = element("p", { role: "status", class: "check-status" });
  const progress = element("progress", { hidden: "", "aria-label": t("checking") });
  const ready = () => nicepress.loadModules(...nicepress.volume.needs["list/check-page"]);
  let turn = 0;
  host.before(progress, status);

  function clear() {
    host.replaceChildren();
    status.replaceChildren();
    delete host.dataset.checked;
    progress.hidden = true;
    return ++turn;
  }

  const tooLong = () => t("too_long", { items: nicepress.formatted(nicepress.check.MOST_ITEMS), characters: nicepress.formatted(nicepress.check.MOST_CHARACTERS) });

  // What the reader chose for an item stays for as long as the text has that item.
  const corrections = new Map();
  let last = [];

  /** Checks again with another class for these items. */
  async function correct(moved, number) {
    for (const { place } of moved) corrections.set(place, number);
    last = last.filter((result) => !moved.includes(result));
    await check();
    host.querySelector(`[data-position="${moved[0].position}"] .class-choice`)?.focus();
  }

  function keepChoices(results) {
    const byPlace = new Map(results.map((result) => [result.place, result]));
    for (const { place, replacement, further } of last) if (replacement) Object.assign(byPlace.get(place) ?? {}, { replacement, further });
    for (const place of corrections.keys()) if (!byPlace.has(place)) corrections.delete(place);
    last = results;
  }

  async function check() {
    const own = clear();
    const again = () => check();
    const onProgress = (share) => own === turn && Object.assign(progress, { hidden: false, value: share }) !== null;
    let said = "";
    try {
      onProgress(0);
      await ready();
      const checked = await nicepress.check.run(pasted.value, onProgress, corrections);
      const index = await nicepress.indexes.terms();
      if (own !== turn) return;
      if (checked.results) keepChoices(checked.results);
      if (checked === "too long") said = tooLong();
      else if (await nicepress.report.draw(host, checked, index, (share) => onProgress(0.8 + share * 0.2), correct)) {
        said = nicepress.report.summary(checked.results);
        if (checked.hasFailed) host.prepend(nicepress.failure(checked.failure, "suggestions_failed", again));
      }
    } catch (error) {
      if (own === turn) host.replaceChildren(nicepress.failure(error, "load_failed", again));
    }
    if (own !== turn) return;
    progress.hidden = true;
    status.textContent = said;
    host.dataset.checked = "";
    if (status.getBoundingClientRect().top > innerHeight * 0.8) status.scrollIntoView();
  }

  async function open(file) {
    const { files } = nicepress;
    const isTooLong = file.size > 4 * nicepress.check.MOST_CHARACTERS;
    // The labels' words tell a file's encoding and its columns. If they fail to load, the check says so.
    await nicepress.indexes.terms().catch(console.warn);
    const data = isTooLong ? null : await file.arrayBuffer();
    const { sheets, refusal } = data ? await files.opened(new Uint8Array(data), nicepress.check.MOST_CHARACTERS) : {};
    const text = sheets ? files.asPasted(sheets[0].rows) : data && files.decoded(data);
    clear();
    if (refusal || sheets?.length > 1) status.textContent = refusal === "too_long" ? tooLong() : t(refusal ?? "audit_several_sheets", { name: file.name });
    else if (text === null || text.length > nicepress.check.MOST_CHARACTERS) status.textContent = text || isTooLong ? tooLong() : t("file_unreadable", { name: file.name });
    else {
      pasted.value = /\.csv$/i.test(file.name) ? files.csvAsPasted(text) : text;
      await check();
    }
  }

  document.getElementById("check").addEventListener("click", () => check());
  // Verdicts on a text that has since been edited would mislead.
  pasted.addEventListener("input", clear);
  // The text goes with the reader to another version or language, in this tab alone.
  const withTabStorage = (use) => (async () => use(sessionStorage))().catch(console.warn);
  withTabStorage((storage) => (pasted.value ||= storage.getItem("nicepress:pasted") ?? ""));
  addEventListener("pagehide", () => withTabStorage((storage) => {
    storage.removeItem("nicepress:pasted");
    storage.setItem("nicepress:pasted", pasted.value);
  }));
  ready().then(() => document.getElementById("check").after(...nicepress.files.opener("open-pasted", t("open_file"), ".txt,.csv,.tsv,.xlsx", open)), console.warn);
})();
