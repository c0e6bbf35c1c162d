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

  const { draft, filing, indexes } = nicepress;
  const shared = () => filing.fromFragment(location.hash, index);
  const shown = () => shared() ?? list.current;
  const notice = (text) => element("p", { class: "notice" }, text);
  const shelf = nicepress.shelfControls();
  host.before(shelf, list.isStorageShared ? "" : notice(t("list_by_page")));

  /** The item with its class and the right one, if it is in a wrong class. */
  function asMisplaced({ item, label, classNumber }) {
    if (item.kind !== "own" || !classNumber) return [];
    const { verdict, offers, heading } = verdicts.literal({ wording: label, claimedClass: classNumber });
    const right = new Set(heading ? [heading.classNumber] : offers.map(({ term }) => term.classNumber));
    const isWrong = classNumber > 45 || (["wrong-class", "transferred"].includes(verdict) && !right.has(classNumber));
    const named = (number) => t("class", { number });
    return isWrong ? `${label} (${named(classNumber)} → ${[...right].map(named).join(", ") || "?"})` : [];
  }

  /** Says what became of an item that the text still has. */
  function asTouched({ item, fate: { finding, former, label, newClass, scope, term, member, isOwnWords } }) {
    const said = [
      isOwnWords ? `${t("audit_own_words")} ${label}.` : member && `${member}:`,
      `${nicepress.Verdicts.captionOf(former?.kind ?? finding)}${former ? ` ${former.when}` : ""}${newClass ? `: ${t("class", { number: newClass })}` : ""}.`,
      nicepress.fates.isNarrowed({ scope }) && `${t(`draft_${scope}`)} ${t("todays_wording")} ${term.labels.join(" / ")}`,
    ];
    return element("p", { class: "notice", "data-touched": finding }, element("bdi", {}, item.label || label), " – ", said.filter(Boolean).join(" "));
  }

  let filings = 0;
  async function drawFiling() {
    const language = byId("filing-language").value;
    let failure;
    const drawn = ++filings;
    const [inLanguage, itsFormer, touched = []] = await Promise.all([indexes.terms(language), indexes.former(language), draft.touched(shown(), language)]).catch((error) => {
      failure = nicepress.failure(error, "load_failed", drawFiling);
      return [];
    });
    if (drawn !== filings) return;
    const lines = inLanguage ? draft.lines(shown(), inLanguage, itsFormer.terms) : [];
    const text = Object.assign(byId("filing-text"), { lang: language, dir: nicepress.volume.languages[language].direction });
    text.value = draft.asText(draft.byClass(lines, shown().order, language), language, byId("filing-numbers").checked);
    // A text area prints only what fits in it.
    document.querySelector(".filing-print")?.remove();
    text.after(element("p", { class: "print-only filing-print", lang: language, dir: text.dir }, text.value));
    const foreign = lines.filter((line) => line.classNumber && line.language !== language).map(({ label }) => label);
    const own = draft.lines(shown(), index, former.terms);
    const leftOut = lines.filter((line) => !line.classNumber);
    const reason = ({ item, at }) => {
      const fate = own[at].fate ?? touched.find((each) => each.at === at)?.fate.former ?? lines[at].fate;
      if (item.kind !== "official") return t("no_class_given");
      return fate ? `${item.number}: ${nicepress.Verdicts.captionOf(fate.kind)} ${fate.when}` : t("term_absent", { number: item.number, version: nicepress.volume.citation });
    };
    const toCome = lines.flatMap(({ term, label }) => (term?.later ? `${label} (${term.later.map(([, text]) => text).join(". ")})` : []));
    const changed = touched.filter(({ at }) => lines[at]?.classNumber);
    const misplaced = lines.filter((line) => !changed.some(({ at }) => at === line.at)).flatMap(asMisplaced);
    byId("filing-cautions").replaceChildren(failure ?? "", ...[
      foreign.length && t("filing_untranslated", { terms: foreign.join("; ") }),
      leftOut.length && `${t("filing_left_out", { count: nicepress.formatted(leftOut.length) })} ${leftOut.map((line) => `${line.label || line.item.number} (${reason(line)})`).join("; ")}`,
      toCome.length && `${t("later_changes")}: ${toCome.join("; ")}`,
      misplaced.length && `${t("verdict_wrong_class")}: ${misplaced.join("; ")}`,
    ].filter(Boolean).map(notice), ...changed.map(asTouched));
  }

  function draw() {
    const controls = () => [...host.querySelectorAll("button, select")];
    const focused = controls().indexOf(document.activeElement);
    const focusedName = document.activeElement.getAttribute("aria-label");
    const [all, isShared] = [shown(), Boolean(shared())];
    const lines = draft.lines(all, index, former.terms);
    const rows = new nicepress.DraftRows(all, verdicts, !isShared);
    const group = (title, ofGroup, kind = "") => ofGroup.length > 0 && [
      element("h3", {}, title),
      element("ul", { class: `terms ${kind}` }, ofGroup.map((line, at) => rows.row(line, kind ? [] : [ofGroup[at - 1], ofGroup[at + 1]]))),
    ];
    const apart = (isOfficial) => lines.filter(({ classNumber, item }) => !classNumber && (item.kind === "official") === isOfficial);
    host.replaceChildren(element(
      "div",
      {},
      all.isDamaged ? notice(t("link_damaged")) : !lines.length && element("p", {}, t("list_empty")),
      isShared && all.name && element("h3", {}, all.name),
      group(t("not_in_version", { version: nicepress.volume.citation }), apart(true), "former"),
      group(t("without_class"), apart(false), "former"),
      draft.byClass(lines, all.order, index.language).map(([number, ofClass]) => group(t("class", { number }), ofClass)),
    ));
    if (focused >= 0) (controls().find((each) => focusedName && each.getAttribute("aria-label") === focusedName) ?? controls()[focused] ?? controls().at(-1))?.focus();
    byId("shared").hidden = !isShared;
    shelf.hidden = byId("clear-list").hidden = isShared;
    byId("filing").hidden = !lines.length;
    drawFiling();
  }

  byId("copy-list").addEventListener("click", () => nicepress.copy(byId("filing-text").value));
  byId("share-list").addEventListener("click", () => nicepress.copy(new URL(filing.asFragment(shown(), index), location.href).href));
  byId("clear-list").addEventListener("click", () => {
    list.change({ items: [] });
    byId("undo").focus();
  });
  byId("keep-shared").addEventListener("click", () => {
    const kept = shared();
    history.replaceState(null, "", location.pathname);
    if (kept.name) list.create(kept);
    else list.add(kept.items, kept.order === "own" ? { order: "own" } : {});
  });
  byId("filing").addEventListener("change", drawFiling);
  for (const type of ["listchange", "hashchange"]) addEventListener(type, draw);
  // Other parts of the page may have failed with this one.
  dispatchEvent(new Event("listchange"));
})();
