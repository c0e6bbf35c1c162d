// This script draws suggested classes as cards, each with the evidence for it.
"use strict";

nicepress.cards = (() => {
  const { element, t } = nicepress;
  // A card has room for this many terms, and this many characters of the heading. Both are judgements.
  const MOST_TERMS = 3;
  const GIST_LENGTH = 110;
  // A text counts as evidence if its likeness to the query is within this of the class's nearest text.
  // No measurement is recorded for the number. It decides what is shown, and never the class.
  const REACH = 0.15;

  /**
   * @param {string} caption
   * @param {Content} content
   */
  const line = (caption, content) => element("small", {}, element("b", {}, caption), " ", content);

  /**
   * @param {string} text
   * @param {string} language
   */
  const quoted = (text, language) => element("bdi", { lang: language }, text);

  /**
   * Returns three lines of evidence for a class: its nearest official terms, a heading or note item, and an
   * office's term. A line is falsy if no such text bears on the query.
   * @param {Vote} vote
   */
  function evidence({ neighbours }) {
    const bearing = neighbours.filter(({ likeness }) => likeness >= neighbours[0].likeness - REACH).map(({ voter }) => voter);
    const nearest = neighbours.find(({ voter }) => voter.entry)?.voter;
    const labels = [nearest, ...bearing].flatMap((voter) => voter?.entry ?? []);
    const terms = labels.filter(({ term }, at) => labels.findIndex((other) => other.term === term) === at).slice(0, MOST_TERMS);
    const item = bearing.find((voter) => voter.item)?.item;
    const accepted = bearing.find((voter) => voter.accepted)?.accepted;
    return [
      terms.length > 0 && line(t("evidence_terms"), terms.map(({ label, term }, at) => [at > 0 && "; ", quoted(label, term.language)])),
      item && line(t(`evidence_${item.role}`, { number: item.inClass }), quoted(item.text, item.language)),
      accepted && line(`${accepted.list}:`, quoted(accepted.labels[0], accepted.language)),
    ];
  }

  /**
   * Returns the card of one suggested class, which links to the class's page.
   * @param {Suggestion} suggestion
   * @param {TermIndex} index
   * @param {Record<string, string>} linkAttributes
   */
  function card(suggestion, index, linkAttributes) {
    const { number, confidence } = suggestion;
    const { heading } = index.classes[number];
    const verdict = element(
      "span",
      { class: "verdict" },
      nicepress.hits.chip(number, index),
      element("strong", {}, t("class", { number })),
      " ",
      element("span", { class: "confidence" }, t(`confidence_${confidence}`)),
      " ",
      element("span", { class: "gist", dir: "auto", title: heading }, heading.length > GIST_LENGTH ? `${heading.slice(0, GIST_LENGTH)}…` : heading),
    );
    const brand = suggestion.isForOwnBrand && element("small", { class: "own-brand" }, t("describe_own_brand"));
    const link = element("a", { href: nicepress.classPage(number), ...linkAttributes }, verdict, brand, evidence(suggestion));
    return element("div", { class: "card", "data-suggested-class": number, "data-confidence": confidence }, link);
  }

  /**
   * Returns a heading and a card for each suggestion, or nothing if there are none.
   * @param {Suggestion[]} suggestions
   * @param {TermIndex} index
   * @param {boolean} areOptions This is true if the arrow keys are to reach the cards.
   * @returns {Node[]}
   */
  function panel(suggestions, index, areOptions) {
    /** @type {Record<string, string>} */
    const attributes = areOptions ? { role: "option", "aria-selected": "false" } : {};
    const cards = suggestions.map((suggestion) => card(suggestion, index, attributes));
    return cards.length ? [element("h2", { class: "eyebrow" }, t("suggested_classes")), ...cards] : [];
  }

  /**
   * Returns the remark that the class depends on purpose or material, with a term of each class in question.
   * @param {Entry[]} entries
   * @param {TermIndex} index
   */
  function alternatives(entries, index) {
    const links = entries.map(({ label, term }) => [
      " ",
      element(
        "a",
        { href: nicepress.termAddress(term.number), "data-alternative": term.classNumber },
        [nicepress.hits.chip(term.classNumber, index), " ", quoted(label, term.language)],
      ),
    ]);
    return element("p", { class: "depends" }, element("strong", {}, t("describe_depends")), links);
  }

  return { evidence, panel, card, alternatives };
})();
