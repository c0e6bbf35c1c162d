// The chosen terms on list.html.
"use strict";

(async function start() {
  const { element, t, list } = nicepress;
  const byId = (id) => document.getElementById(id);
  const host = byId("chosen");
  let index, former, verdicts;
  try {
    await nicepress.loadModules(...nicepress.volume.needs["list/page"]);
    [index, former] = await Promise.all([nicepress.indexes.terms(), nicepress.indexes.former(), list.ready]);
    verdicts = new nicepress.Verdicts(index, former, await nicepress.volumeData("headings"), []);
  } catch (error) {
    host.append(nicepress.failure(error, "load_failed", start));
    return;
  }

  const { draft, filing, indexes, edits, cautions, check } = nicepress;
  const notice = (text) => element("p", { class: "notice" }, text);
  const shelf = nicepress.shelfControls();
  const title = element("h3", { id: "shown-name", dir: "auto" });
  const said = element("div", { id: "list-said", role: "status" });
  const adding = nicepress.wordingForm(index, (items) => {
    // The writer means a dependent item for the end of its class, even if the class has it already.
    const added = edits.replaced([...list.shown.items, items[0]], list.shown.items.length, items);
    if (added.length > list.shown.items.length) list.change({ items: added });
    else said.replaceChildren(notice(t("draft_listed_already")));
  });
  host.before(shelf, list.isStorageShared ? "" : notice(t("list_by_page")), title);
  host.after(said, adding);

  let filings = 0;
  async function drawFiling() {
    const [all, language, beside] = [list.shown, byId("filing-language").value, byId("filing-cautions")];
    let failure;
    const drawn = ++filings;
    const failed = (error) => void (failure = nicepress.failure(error, "load_failed", drawFiling));
    beside.setAttribute("aria-busy", "true");
    const [inLanguage, itsFormer, touched = []] = (await Promise.all([indexes.terms(language), indexes.former(language), draft.touched(all, language)]).catch(failed)) ?? [];
    if (drawn !== filings) return;
    const lines = inLanguage ? draft.lines(all, inLanguage, itsFormer.terms) : [];
    const text = Object.assign(byId("filing-text"), { lang: language, dir: nicepress.volume.languages[language].direction });
    text.value = draft.asText(draft.byClass(lines, all.order, language), language, byId("filing-numbers").checked);
    // A text area prints only what fits in it.
    document.querySelector(".filing-print")?.remove();
    text.after(element("p", { class: "print-only filing-print", lang: language, dir: text.dir }, text.value));
    const own = draft.lines(all, index, former.terms);
    const gaps = cautions.gaps(lines, own, touched, language);
    const changed = touched.filter(({ at }) => lines[at]?.classNumber);
    const filed = draft.byClass(own, all.order, index.language).flatMap(([, ofClass]) => ofClass);
    let checked = { results: [] };
    if (filed.some(({ item }) => item.kind === "own")) {
      // No alarm must not read as approval while the check is still running.
      beside.replaceChildren(...gaps, element("p", { class: "muted" }, t("checking")));
      checked = await check.ofLines(filed, () => drawn === filings).catch(failed);
      if (drawn !== filings) return;
      if (checked?.hasFailed) failure = nicepress.failure(checked.failure, "suggestions_failed", drawFiling);
    }
    const alarms = cautions.alarms(checked ? filed : [], checked?.results, changed);
    beside.replaceChildren(failure ?? "", ...gaps, ...cautions.drawn(alarms, all.items));
    beside.removeAttribute("aria-busy");
    const rows = new Map([...host.querySelectorAll("[data-at]")].map((row) => [Number(row.dataset.at), row]));
    for (const old of host.querySelectorAll(".alarm, .query")) old.remove();
    for (const { at, key, caption } of alarms) if (caption) rows.get(at)?.querySelector("div").append(element("strong", { class: key === "queried" ? "query" : "alarm" }, caption));
  }

  /** The form outlives a redrawing, so that another tab's change loses nothing that was typed. */
  let editing;
  function edit({ item, at }) {
    const name = edits.namesOf(list.shown.items)[at];
    const form = nicepress.wordingForm(index, (typed) => {
      const { items } = list.shown;
      const now = edits.namesOf(items).indexOf(name);
      editing = undefined;
      const isSame = typed?.length === 1 && typed[0].label === item.label && typed[0].classNumber === item.classNumber;
      if (typed && !isSame) list.change({ items: now < 0 ? [...items, ...edits.lacking(items, typed)] : edits.replaced(items, now, typed) });
      drawRows();
      const label = t("draft_edit", { term: (typed?.[0] ?? item).label });
      [...host.querySelectorAll(".edit")].find((button) => button.title === label)?.focus();
    }, item);
    editing = { name, form };
    drawRows();
    form.querySelector("input").focus();
  }

  const groups = new nicepress.DraftGroups(host, new nicepress.DraftRows(list.shown, verdicts, true, edit));

  function drawRows() {
    const controls = () => [...host.querySelectorAll("button, select")];
    const active = document.activeElement;
    const focused = controls().indexOf(active);
    const all = list.shown;
    const lines = draft.lines(all, index, former.terms);
    const at = editing ? edits.namesOf(all.items).indexOf(editing.name) : -1;
    const apart = (isOfficial) => lines.filter(({ classNumber, item }) => !classNumber && (item.kind === "official") === isOfficial);
    const above = [all.isDamaged ? notice(t("link_damaged")) : !lines.length && element("p", {}, t("list_empty")), at < 0 && editing?.form];
    groups.draw(all, above.filter(Boolean), [
      { title: t("not_in_version", { version: nicepress.volume.citation }), lines: apart(true), isApart: true },
      { title: t("without_class"), lines: apart(false), isApart: true },
      ...draft.byClass(lines, all.order, index.language).map(([number, ofClass]) => ({ title: t("class", { number }), lines: ofClass })),
    ], { at, form: editing?.form });
    const focusedName = active.getAttribute("aria-label");
    if (editing?.form.contains(active)) active.focus();
    else if (focused >= 0 && active !== document.activeElement) (controls().find((each) => focusedName && each.getAttribute("aria-label") === focusedName) ?? controls()[focused] ?? controls().at(-1) ?? adding.elements[0]).focus();
    byId("filing").hidden = !lines.length;
    drawFiling();
  }

  let last;
  function draw() {
    const { shown: all, isShared } = list;
    const now = { id: all.id, items: all.items, text: JSON.stringify([all.order, all.items]) };
    title.textContent = all.name || (isShared ? "" : t("my_list"));
    title.className = isShared && all.name ? "" : "print-only";
    byId("shared").hidden = !isShared;
    const { name } = list.current;
    byId("keep-shared").textContent = all.name ? t("draft_keep_apart") : `${t("keep_shared")}${name && ` (${name})`}`;
    keepApart.hidden = Boolean(all.name);
    shelf.hidden = byId("clear-list").hidden = isShared;
    // Rows that were drawn anew for a mere change of name would lose the click that ended the typing.
    if (last && now.id === last.id && now.text === last.text) return;
    const isSameList = last && now.id === last.id;
    if (!isSameList) editing = undefined;
    said.replaceChildren(...(isSameList ? cautions.ofCover(last.items, all.items) : []));
    last = now;
    drawRows();
  }

  const visit = () => list.visit(filing.fromFragment(location.hash, index));

  function keep(isApart) {
    const { name, order, items } = list.shown;
    history.replaceState(null, "", location.pathname);
    visit();
    if (isApart) list.create({ name: name || t("list_numbered", { number: list.names.length + 1 }), order, items });
    else list.change({ items: [...list.current.items, ...edits.lacking(list.current.items, items)], ...(order === "own" && { order }) });
    byId("which-list").focus();
  }

  const keepApart = element("button", { type: "button", id: "keep-apart", onclick: () => keep(true) }, t("draft_keep_apart"));
  byId("keep-shared").after(" ", keepApart);
  byId("keep-shared").addEventListener("click", () => keep(Boolean(list.shown.name)));
  byId("copy-list").addEventListener("click", () => nicepress.copy(byId("filing-text").value));
  byId("share-list").addEventListener("click", () => nicepress.copy(new URL(filing.asFragment(list.shown, index), location.href).href));
  byId("clear-list").addEventListener("click", () => {
    nicepress.deletedLists.discard(false);
    byId("undo").focus();
  });
  byId("filing").addEventListener("change", drawFiling);
  // A shared list lives in the address, so Back undoes a change to it.
  list.onSharedChange = (changed) => history.pushState(null, "", filing.asFragment(changed, index));
  addEventListener("listchange", draw);
  addEventListener("hashchange", visit);
  // Other parts of the page may have failed with this one, and are drawn again by the same event.
  visit();
})();
