// The rows of search results. Each holds one link, which is an option of the combobox.
"use strict";

nicepress.hits = (() => {
  const { element, t } = nicepress;

  function row(attributes, address, content, button) {
    const option = element("a", { href: address, role: "option", "aria-selected": "false" }, content);
    return element("div", { ...attributes, class: `hit ${attributes.class ?? ""}` }, option, button);
  }

  function chip(number, index) {
    const name = t("class", { number });
    return element("span", { class: `chip ${index.classes[number]?.kind ?? ""}`, title: name, role: "img", "aria-label": name }, number);
  }

  /** The label that matched comes first, then the term's other wordings. */
  function labelOf({ entry, needles }, labels) {
    const pieces = needles.length ? labels.highlighted(entry, needles) : [[entry.label, false]];
    const others = entry.term.labels.filter((label) => label !== entry.label).map((label) => ` / ${label}`);
    const matched = pieces.map(([piece, isMatched]) => (isMatched ? element("mark", {}, piece) : piece));
    return element("span", { class: "label", lang: entry.term.language, dir: "auto" }, matched, others);
  }

  const body = (...content) => element("span", { class: "hit-text" }, content);

  /** One line shows no more, and laying out whole headings is what would make typing slow. */
  function gist(number, index) {
    const { heading } = index.classes[number];
    const start = heading.length > 130 ? `${heading.slice(0, Math.max(100, heading.lastIndexOf(" ", 130)))}…` : heading;
    return element("small", { class: "gist", lang: index.language, dir: "auto", title: heading }, start);
  }

  const figure = (number) => element("span", { class: "number" }, number);

  /** Links to what later versions do to the term. */
  const later = (term) => term.later?.map(([kind, text, address]) => [" ", element("a", { class: "later", "data-later": kind, href: nicepress.root + address }, text)]);

  function term(hit, index, match) {
    const { number, classNumber, language } = hit.entry.term;
    return row(
      { "data-term": number, "data-match": match },
      nicepress.termAddress(number, index.language),
      [chip(classNumber, index), " ", body(labelOf(hit, index.labels), " ", gist(classNumber, index)), " ", figure(number)],
      [nicepress.groupHits?.codes(index.groups?.of(number)), nicepress.list.button(number, hit.entry.label, language), later(hit.entry.term)],
    );
  }

  function former(hit, formerIndex, index) {
    const { number, kind, when, now } = hit.entry.term;
    const today = index.byNumber.get(now);
    const place = today && `${today.labels.join(" / ")} (${t("class", { number: today.classNumber })}, ${now})`;
    const fate = element("small", {}, `${t(`kind_${kind}`)} ${when}. `, today && t("now", { term: place }));
    const close = hit.entry.term.successors.map(([other, label]) => `${label} (${t("class", { number: nicepress.classOf(other) })}, ${other})`);
    const suggestion = close.length > 0 && element("small", { class: "suggestion" }, `${t("close_terms")} ${close.join("; ")}`);
    const hasPage = index.classes[nicepress.classOf(number)];
    return row(
      { class: `former ${kind}`, "data-former": number },
      today || hasPage ? nicepress.termAddress(today ? now : number) : `${nicepress.root}${nicepress.folder()}index.html`,
      [chip(today?.classNumber ?? nicepress.classOf(number), index), " ", body(labelOf(hit, formerIndex.labels), " ", fate, suggestion), " ", figure(number)],
    );
  }

  function niceClass(number, index) {
    const content = body(element("strong", {}, t("class", { number })), " ", element("small", {}, index.classes[number].heading));
    return row({ "data-class": number }, nicepress.classPage(number), [chip(number, index), " ", content]);
  }

  function prose({ address, title, excerpt }) {
    return row({ class: "prose-hit" }, address, body(element("strong", {}, title), " ", element("small", {}, excerpt)));
  }

  const allResults = (address) => row({ class: "all-results" }, address, t("all_results"));

  return { term, former, niceClass, prose, allResults, chip, row, labelOf, later };
})();
