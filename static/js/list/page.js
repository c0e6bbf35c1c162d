// The chosen terms on list.html.
"use strict";

(async () => {
  const { element, t, list, filing, indexes } = nicepress;
  const byId = (id) => document.getElementById(id);
  const host = byId("chosen");
  let index, former, emptied;
  try {
    [index, former] = await Promise.all([indexes.terms(), indexes.former()]);
  } catch {
    host.append(element("p", { class: "notice", role: "alert" }, t("load_failed")));
    return;
  }

  const shared = () => filing.fromFragment(location.hash, index);
  const terms = () => shared() ?? list.terms;
  const note = (...content) => element("span", { class: "fate muted" }, content);
  const button = (caption, onclick) => element("button", { type: "button", onclick }, caption);

  function removeButton({ number, label }) {
    const name = t("remove_from_list", { term: label || number });
    return !shared() && element("button", { type: "button", class: "row-button remove", "aria-label": name, title: name, onclick: () => list.remove(number) });
  }

  function wording({ term, label }) {
    if (term.labels.length === 1 || shared()) return element("span", { class: "label", lang: term.language }, label);
    return element(
      "select",
      { "aria-label": t("choose_wording", { number: term.number }), lang: term.language, onchange: (event) => list.add([list.entry(term.number, event.target.value)]) },
      term.labels.map((each) => element("option", { selected: each === label ? "" : null }, each)),
    );
  }

  function row(item) {
    const { chosen, term, label } = item;
    const wasReworded = chosen.label && chosen.label !== label && chosen.language === term.language;
    return element(
      "li",
      { "data-term": term.number },
      element("a", { class: "number", href: nicepress.termAddress(term.number) }, term.number),
      " ",
      element("div", {}, wording(item), wasReworded && note(t("was_worded", { term: chosen.label }))),
      removeButton({ number: term.number, label }),
    );
  }

  function absentRow(chosen) {
    const fate = former.terms.findLast(({ number, kind }) => number === chosen.number && kind !== "reworded");
    const today = index.byNumber.get(fate?.now);
    const swap = () => list.replace([...list.terms.filter(({ number }) => ![chosen.number, today.number].includes(number)), list.entry(today.number, today.labels[0])]);
    return element(
      "li",
      { "data-former": chosen.number },
      element("span", { class: "number" }, chosen.number),
      " ",
      element(
        "div",
        {},
        chosen.label || fate?.labels[0],
        fate && note(`${t(`kind_${fate.kind}`)} ${fate.when}. `, today && t("now", { term: `${today.labels[0]} (${t("class", { number: today.classNumber })}, ${today.number})` })),
        today && !shared() && button(t("use_instead"), swap),
      ),
      removeButton(chosen),
    );
  }

  async function drawFiling() {
    const language = byId("filing-language").value;
    const inLanguage = await indexes.terms(language).catch(() => null);
    if (language !== byId("filing-language").value) return;
    const text = Object.assign(byId("filing-text"), { lang: language });
    text.value = inLanguage ? filing.asText(terms(), inLanguage, byId("filing-numbers").checked) : "";
    const foreign = terms().map(({ number }) => inLanguage?.byNumber.get(number)).filter((term) => term && term.language !== language);
    const caution = inLanguage ? foreign.length && t("filing_untranslated", { terms: foreign.map((term) => term.labels[0]).join("; ") }) : t("load_failed");
    byId("filing-cautions").replaceChildren(caution ? element("p", { class: "notice" }, caution) : "");
  }

  function draw() {
    const controls = () => [...host.querySelectorAll("button, select")];
    const focused = controls().indexOf(document.activeElement);
    const absent = terms().filter(({ number }) => !index.byNumber.has(number));
    host.replaceChildren(element(
      "div",
      {},
      !terms().length && element("p", {}, t("list_empty"), " ", emptied && button(t("undo"), () => list.add(emptied))),
      filing.byClass(terms(), index).map(([number, items]) => [
        element("h3", {}, t("class", { number })),
        element("ul", { class: "terms" }, items.map(row)),
      ]),
      absent.length > 0 && [
        element("h3", {}, t("not_in_version", { version: nicepress.volume.citation })),
        element("ul", { class: "terms former" }, absent.map(absentRow)),
      ],
    ));
    if (focused >= 0) (controls()[focused] ?? controls().at(-1))?.focus();
    byId("shared").hidden = !shared();
    byId("clear-list").hidden = Boolean(shared());
    byId("filing").hidden = !terms().length;
    drawFiling();
  }

  byId("copy-list").addEventListener("click", () => nicepress.copy(byId("filing-text").value));
  byId("share-list").addEventListener("click", () => nicepress.copy(new URL(filing.asFragment(terms(), index), location.href).href));
  byId("clear-list").addEventListener("click", () => {
    emptied = list.terms;
    list.replace([]);
    host.querySelector("button").focus();
  });
  byId("keep-shared").addEventListener("click", () => {
    const entries = shared();
    history.replaceState(null, "", location.pathname);
    list.add(entries);
  });
  byId("filing").addEventListener("change", drawFiling);
  for (const type of ["listchange", "hashchange"]) addEventListener(type, draw);
  draw();
})();
