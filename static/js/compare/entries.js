// Draws a net change as an entry of a list, marked up as templates/parts/change.html does it.
"use strict";

nicepress.changeEntries = (() => {
  const { element, t, comparison } = nicepress;
  const UNTITLED = ["label", "heading", "introduction", "paragraph"];

  /** @param {ReturnType<typeof comparison.marked>} pieces */
  function lineOf(pieces) {
    const [isOld, isNew] = ["ins", "del"].map((other) => pieces.some(([mark]) => mark !== other));
    const isSame = pieces.every(([mark]) => !mark);
    const state = isSame ? "same" : !isOld ? "only-new" : !isNew ? "only-old" : "changed";
    const nodes = pieces.map(([mark, text]) => {
      const spoken = {
        "data-start": t(mark === "ins" ? "insertion" : "deletion"),
        "data-end": t("mark_end"),
      };
      return mark ? element(mark, spoken, text) : text;
    });
    return element("li", { class: state }, nodes);
  }

  /**
   * Draws the texts with the marks of the change page, or with new ones where several changes add up.
   * @param {NetChange} change
   */
  function lines({ was, is, marked }) {
    marked ??= comparison
      .paired(was?.[1] ?? [], is?.[1] ?? [])
      .map(({ role, before, after }) => [role, comparison.marked(before, after)]);
    return [...new Set(marked.map(([role]) => role))].map((role) => [
      !UNTITLED.includes(role) && element("p", { class: "role" }, t(role)),
      element(
        "ul",
        { class: `lines ${role}` },
        marked.filter((line) => line[0] === role).map(([, pieces]) => lineOf(pieces)),
      ),
    ]);
  }

  /**
   * Says where a term moved: to another class, out of groups and into groups.
   * @param {NetChange} change
   */
  function routes({ kind, of, was, last, oldClass, classNumber, left = [], joined = [] }) {
    const place = (/** @type {number} */ number, basic = "") => {
      if (oldClass !== classNumber) return `${t("class", { number })} (${basic})`;
      return of === "group" ? t("group", { number: basic }) : basic;
    };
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
