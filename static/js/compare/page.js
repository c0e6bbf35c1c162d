// Shows the net change since any earlier version, on changes/compare.html. The address holds all choices.
"use strict";

(async () => {
  // A publisher's copy of a released base.html loads this script without what it needs.
  if (!nicepress.changeEntries) await nicepress.loadModules(...nicepress.volume.needs["compare/page"]);
  const { element, t, comparison, changeEntries, files } = nicepress;
  const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
  const [host, status, download] = ["comparison", "comparison-status", "comparison-csv"].map(byId);
  const form = /** @type {HTMLFormElement} */ (byId("comparison-controls"));
  const versions = comparison.versions(JSON.parse(host.dataset.versions ?? ""));
  const boxes = [...form.querySelectorAll("input")].filter(({ name }) => name === "kind");
  const FIELDS = ["from", "class", "filter", "view"];
  /** @type {{change: NetChange, row: HTMLElement, texts: {text: string, language: string}[]}[]} */
  let entries = [];
  /** @type {((query: string) => boolean[]) | undefined} */
  let matching;
  let turn = 0;

  function isShown(/** @type {NetChange} */ change) {
    const number = Number(form.class.value);
    return (
      (!number || change.classNumber === number || change.oldClass === number) &&
      change.kind !== { old: "added", new: "deleted" }[String(form.view.value)] &&
      boxes.some(({ value, checked }) => checked && value === change.kind)
    );
  }

  function filter() {
    const query = form.filter.value;
    if (query) matching ??= nicepress.text.filterOf(entries.map(({ texts }) => texts));
    const matches = query ? matching?.(query) : undefined;
    entries.forEach(({ change, row }, at) => (row.hidden = !isShown(change) || matches?.[at] === false));
    for (const section of host.querySelectorAll("section"))
      section.hidden = !section.querySelector("[data-change]:not([hidden])");
    const { length } = entries.filter(({ row }) => !row.hidden);
    const [count, total] = [length, entries.length].map(nicepress.formatted);
    const whole = length < entries.length ? `. ${t("compare_unfiltered")}` : "";
    status.textContent = entries.length ? t("some_of", { count, total }) + whole : "";
  }

  /** Writes the reader's choices into the address, so that it can be passed on. */
  function remember() {
    const asked = new URLSearchParams();
    for (const name of FIELDS)
      if (form[name].value && form[name].value !== "marked") asked.set(name, form[name].value);
    const kinds = boxes.filter(({ checked }) => checked).map(({ value }) => value);
    if (kinds.length < boxes.length) asked.set("kind", kinds.join(" "));
    history.replaceState(null, "", `?${asked}${location.hash}`);
  }

  /**
   * @param {NetChange[]} changes
   * @param {Version} from
   */
  function totals(changes, from) {
    const terms = changes.filter((change) => change.topic === "term" && !changeEntries.isRegrouping(change));
    const total = (/** @type {string} */ kind) =>
      element(
        "div",
        {},
        element("dt", {}, t(`terms_${kind}`)),
        " ",
        element("dd", {}, nicepress.formatted(terms.filter((change) => change.kind === kind).length)),
      );
    return changes.length
      ? element(
          "dl",
          { class: "totals" },
          boxes.map(({ value }) => total(value)),
        )
      : element("p", {}, t(from.uncompared ? "no_changes_compared" : "no_changes"));
  }

  /**
   * Draws the changes since the year asked for, in slices. It gives up when a later call has begun.
   * @param {string} asked
   */
  async function draw(asked) {
    const own = ++turn;
    const from = versions.all.slice(0, -1).find(({ year }) => String(year) === asked);
    delete host.dataset.compared;
    download.toggleAttribute("disabled", true);
    entries = [];
    matching = undefined;
    const [changes, index] = await Promise.all([
      from ? versions.changesSince(from.year) : [],
      nicepress.indexes.terms(),
    ]);
    if (own !== turn) return;
    if (!from)
      return host.replaceChildren(
        element("p", { class: "notice", role: "alert" }, t("compare_absent", { year: asked })),
      );
    const compared = element(
      "strong",
      {},
      t("compared", { new: nicepress.volume.citation, old: from.citation }),
    );
    const basis = element("p", { class: "basis" }, compared, " ", t("compare_basis"), " ", from.lacking);
    const uncompared = from.uncompared ? [element("p", { class: "notice uncompared" }, from.uncompared)] : [];
    host.replaceChildren(basis, ...uncompared, totals(changes, from));
    const hasMoved = (/** @type {NetChange} */ change) => change.classNumber !== change.oldClass;
    /** @type {Map<string, HTMLElement>} */
    const lists = new Map();

    /** @param {NetChange} change */
    function add(change) {
      const number = change.classNumber;
      const title = hasMoved(change) ? t("transfers") : number ? t("class", { number }) : t("remarks");
      const list = lists.get(title) ?? element("ul", { class: "changes" });
      if (!lists.has(title)) host.append(element("section", {}, element("h2", {}, title), list));
      lists.set(title, list);
      const texts = [change.was, change.is].flatMap((side) =>
        side ? [side[0], ...side[1].map(([, text]) => text)] : [],
      );
      const row = list.appendChild(changeEntries.entry(change, index));
      const language = change.language ?? nicepress.language;
      entries.push({ change, row, texts: texts.map((text) => ({ text, language })) });
      matching = undefined;
    }

    const inOrder = changes.toSorted((a, b) => Number(hasMoved(b)) - Number(hasMoved(a)));
    if (!(await nicepress.check.inSlices(inOrder, add, () => own === turn))) return;
    filter();
    download.onclick = () => {
      const span = { language: nicepress.language, from: from.year, to: nicepress.year };
      const rows = changes.map((change) => comparison.cellsOf(change, span));
      files.save(`changes-${span.from}-${span.to}.csv`, files.asCsv([comparison.COLUMNS, ...rows]));
    };
    download.toggleAttribute("disabled", false);
    host.dataset.compared = asked;
    // The entry was not there when the browser looked for it.
    if (own === 1 && location.hash) location.replace(location.hash);
  }

  /** @param {string} year */
  const drawOrTell = (year) =>
    draw(year).catch((error) => {
      host.replaceChildren(nicepress.failure(error, "load_failed", () => drawOrTell(year)));
    });

  const asked = new URLSearchParams(location.search);
  // A class page's address has "09", and so may one that a reader writes.
  if (asked.has("class")) asked.set("class", asked.get("class")?.replace(/^0+/, "") ?? "");
  for (const name of FIELDS) if (asked.has(name)) form[name].value = asked.get(name);
  for (const box of boxes) box.checked = asked.get("kind")?.split(" ").includes(box.value) ?? true;
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => {
    remember();
    if (target === form.from) drawOrTell(form.from.value);
    else filter();
  });
  byId("comparison-link").addEventListener("click", () => {
    remember();
    nicepress.copy(location.href);
  });
  drawOrTell(asked.get("from") ?? form.from.value);
})();
