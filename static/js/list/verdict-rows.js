// This script draws one checked item as a row of the report.
"use strict";

nicepress.verdictRows = (() => {
  const { element, t, Verdicts, check, classChoice, verdictRemarks, queries } = nicepress;
  const { remarks, objection, caution, isOwnWording, suggestedTerms, cells, COLUMNS } = verdictRemarks;

  /** @param {string} verdict */
  const badge = (verdict) => element("span", { class: `badge ${verdict}` }, Verdicts.captionOf(verdict));

  /**
   * Returns the row of an offered term. It has "Use this instead" only if `onUse` is given.
   * @param {Offer} offer
   * @param {TermIndex} index
   * @param {((offer: Offer) => void) | false} onUse
   */
  function offerRow(offer, index, onUse) {
    const { term, label } = offer;
    return element(
      "li",
      { "data-term": term.number, class: index.classes[term.classNumber].kind },
      element("a", { class: "number", href: nicepress.termAddress(term.number) }, term.number),
      " ",
      element("span", { class: "in-class" }, t("class_short", { number: term.classNumber })),
      " ",
      element("div", { lang: term.language, dir: "auto" }, label, nicepress.hits.later?.(term)),
      onUse &&
        element(
          "button",
          { type: "button", class: "small use", onclick: () => onUse(offer) },
          t("use_instead"),
        ),
      nicepress.list.button(term.number, label, term.language),
    );
  }

  /**
   * Returns the paragraph that suggests a class for own wording, with its evidence.
   * @param {Suggestion} suggestion
   */
  function suggestedClass(suggestion) {
    const { number, confidence } = suggestion;
    const link = element("a", { href: nicepress.classPage(number) }, t("class", { number }));
    // The first line of the evidence has the nearest terms, which the row lists in full below.
    const evidence = nicepress.cards.evidence(suggestion).slice(1);
    return element(
      "p",
      { "data-suggested-class": number, "data-confidence": confidence },
      t("suggested_class"),
      " ",
      link,
      `, ${t(`confidence_${confidence}`)}. `,
      evidence,
    );
  }

  /**
   * Returns the class in which own wording is usual, with the terms and the note that say so, and then what
   * would make it right where it stands.
   * @param {CheckedItem} result
   * @param {Query} query
   * @param {(offers: Offer[]) => Content} terms
   */
  function queryBox({ item, offers }, query, terms) {
    const link = element("a", { href: nicepress.classPage(query.usual.number) }, queries.title(query));
    const note = nicepress.cards.evidence(query.usual).slice(1);
    return element(
      "div",
      { class: "suggestion query" },
      element("p", {}, element("strong", {}, link), ". ", t("draft_usually_like")),
      terms(offers),
      note,
      element("p", { class: "remedy" }, queries.remedy(query, item.claimedClass)),
      terms(query.kinds),
    );
  }

  /**
   * Returns one member of an enumeration with its own verdict.
   * @param {NonNullable<Verdict["parts"]>[number]} part
   */
  function partRow({ wording, verdict, offers }) {
    const place =
      verdict === "wrong-class" &&
      offers.map(({ term }) => ` ${t("class_short", { number: term.classNumber })}`);
    return element(
      "li",
      { "data-part-verdict": verdict },
      element("bdi", {}, wording),
      " ",
      badge(verdict),
      place,
    );
  }

  /**
   * Shows in the row what the reader chose in the item's place, and returns the button to focus next.
   * @param {CheckedItem} result
   * @param {HTMLElement} whole
   * @param {() => void} onUndo
   */
  function drawReplacement(result, whole, onUndo) {
    const chosen = result.replacement ? [result.replacement, ...(result.further ?? [])] : [];
    const replaced = /** @type {HTMLElement} */ (whole.querySelector(".replaced"));
    const undo = element("button", { type: "button", class: "small", onclick: onUndo }, t("undo"));
    const cited = chosen.map(({ term, label }) => [
      element("bdi", { lang: term.language }, label),
      ` (${t("class", { number: term.classNumber })}, ${term.number}) `,
    ]);
    whole.classList.toggle("is-replaced", chosen.length > 0);
    replaced.hidden = !chosen.length;
    replaced.replaceChildren(...(chosen.length ? [...cited.flat(), undo] : []));
    if (caution(result)) replaced.append(element("small", { role: "alert" }, caution(result)));
    return chosen.length ? undo : /** @type {HTMLElement | null} */ (whole.querySelector(".use"));
  }

  /**
   * Returns the item's row. A replacement that the reader chooses in it is noted on the result.
   * @param {CheckedItem} result
   * @param {TermIndex} index
   * @param {(results: CheckedItem[], classNumber: number) => void} [onClass]
   */
  function row(result, index, onClass) {
    const { item, verdict, offers, parts = [], suggestion, covered = [], scope, query } = result;

    /** @param {Offer[]} chosen */
    function use(...chosen) {
      [result.replacement, ...result.further] = chosen;
      drawReplacement(result, whole, () => use())?.focus();
    }

    const isSettled = item.isStruck || (verdict === "official" && offers.length === 1);
    const mayUse = (/** @type {Offer} */ offer) => !isSettled && check.isSameGoods(result, offer) && use;
    const terms = (/** @type {Offer[]} */ all) =>
      all.length > 0 &&
      element(
        "ul",
        { class: "terms" },
        all.map((each) => offerRow(each, index, mayUse(each))),
      );
    const ours = (/** @type {string} */ key, /** @type {Offer[]} */ all, /** @type {Content} */ more = "") =>
      all.length > 0 && element("div", { class: "suggestion" }, element("p", {}, t(key)), terms(all), more);
    const useAll = { type: "button", class: "small use", onclick: () => use(...offers, ...covered) };
    const isOwn = isOwnWording(result);
    const near = query ? [] : suggestedTerms(result);
    const warning = verdict === "unknown" && item.claimedClass !== null && `${t("draft_no_approval")} `;
    const said = remarks(result);
    const wording = item.wording || item.claimedNumber || "";
    const hooks = {
      "data-verdict": verdict,
      "data-class": item.claimedClass,
      "data-position": result.position,
      "data-repeats": result.repeats,
      "data-struck": item.isStruck ? "" : null,
      "data-vague": result.objection ? "" : null,
      "data-queried": query?.usual.number,
      "data-scope": scope === "same" ? null : scope,
    };
    const whole = element(
      "li",
      hooks,
      element("span", { class: "number" }, result.position),
      " ",
      element(
        "div",
        {},
        element(item.isStruck ? "s" : "strong", { class: "wording", dir: "auto" }, wording),
        onClass && classChoice([result], index, onClass),
        element("p", { class: "replaced", hidden: "" }),
        parts.length > 0 && element("ul", { class: "parts" }, parts.map(partRow)),
      ),
      " ",
      query ? element("span", { class: "badge queried" }, t("draft_queried")) : badge(verdict),
      " ",
      element(
        "div",
        {},
        result.objection && element("p", { class: "objection" }, objection(result)),
        said && element("p", {}, said),
        !isOwn && terms(offers),
        ours(
          offers.length ? "draft_covered" : "draft_kinds",
          covered,
          offers.length > 0 && !isSettled && element("button", useAll, t("draft_use_all")),
        ),
        query && queryBox(result, query, terms),
        ours("draft_precise", result.objection?.precise ?? []),
        (near.length > 0 || suggestion) &&
          element(
            "div",
            { class: "suggestion" },
            suggestion && suggestedClass(suggestion),
            near.length > 0 && element("p", {}, warning, t(isOwn ? "nearest_terms" : "close_terms")),
            terms(near),
          ),
      ),
    );
    if (result.replacement) drawReplacement(result, whole, () => use());
    return whole;
  }

  return { row, cells, COLUMNS };
})();
