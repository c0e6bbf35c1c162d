// A net change as an entry of a list, marked up as templates/parts/change.html does it.
"use strict";

nicepress.changeEntries = (() => {
  const { element, t, comparison } = nicepress;
  const UNTITLED = ["label", "heading", "introduction", "paragraph"];

  /** @param {{role: string, before: string, after: string}} line */
  function lineOf({ before, after }) {
    const state = before === after ? "same" : !before ? "only-new" : !after ? "only-old" : "changed";
    const pieces =
      before === after
        ? after
        : comparison.marked(before, after).map(([mark, text]) => {
            const spoken = {
              "data-start": t(mark === "ins" ? "insertion" : "deletion"),
              "data-end": t("mark_end"),
            };
            return mark ? element(mark, spoken, text) : text;
          });
    return element("li", { class: state }, pieces);
  }

  /** @param {NetChange} change */
  function lines({ was, is }) {
    const all = comparison.paired(was?.[1] ?? [], is?.[1] ?? []);
    return [...new Set(all.map(({ role }) => role))].map((role) => [
      !UNTITLED.includes(role) && element("p", { class: "role" }, t(role)),
      element("ul", { class: `lines ${role}` }, all.filter((line) => line.role === role).map(lineOf)),
    ]);
  }

  /** @param {NetChange} change */
  function routes({ kind, was, last, oldClass, classNumber, left = [], joined = [] }) {
    const place = (/** @type {number} */ number, basic = "") => `${t("class", { number })} (${basic})`;
    const hasMoved = kind === "transferred" && was?.[0] !== last;
    return [
      hasMoved && t("from_to", { old: place(oldClass, was?.[0]), new: place(classNumber, last) }),
      ...left.map((number) => t("left_group", { group: t("group", { number }) })),
      ...joined.map((number) => t("joined_group", { group: t("group", { number }) })),
    ].map((words) => words && element("p", { class: "route" }, words));
  }

  /** @param {NetChange} change */
  const isRegrouping = ({ kind, was, last }) => kind === "transferred" && was?.[0] === last;

  /**
   * @param {NetChange} change
   * @param {TermIndex} index
   */
  function entry(change, index) {
    const { kind, topic, of, last, is, language } = change;
    const isNumbered = of === "term" || of === "group";
    const address = is && of === "term" && nicepress.termAddress(last);
    const close = (change.successors ?? [])
      .flatMap(([, number]) => index.byNumber.get(number) ?? [])
      .map((term) => [
        " ",
        element("a", { href: nicepress.termAddress(term.number) }, `${term.labels[0]} (${term.number})`),
      ]);
    const hooks = {
      "data-change": kind,
      "data-source": change.source,
      "data-term": topic === "term" ? last : null,
    };
    return element(
      "li",
      { id: comparison.anchorOf(change), ...hooks, class: isNumbered ? null : "whole" },
      element(
        "span",
        { class: `badge ${kind}` },
        t(isRegrouping(change) ? "badge_regrouped" : `kind_${kind}`),
      ),
      " ",
      isNumbered && element(address ? "a" : "span", { class: "number", href: address || null }, last),
      " ",
      element(
        "div",
        { lang: language, dir: language && "auto" },
        topic !== "term" && element("p", { class: "role" }, t(`topic_${topic}`)),
        lines(change),
        routes(change),
        close.length > 0 && element("p", { class: "suggestion" }, t("close_terms"), close),
      ),
    );
  }

  return { entry, isRegrouping };
})();
