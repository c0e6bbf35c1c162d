// One checked item: as a row of the report, and as a row of its CSV file.
"use strict";

nicepress.verdictRows = (() => {
  const { element, t, Verdicts } = nicepress;
  const COLUMNS = ["position", "class", "wording", "verdict", "remark", "suggested_class", "terms", "replaced_by"];

  /** @param {string} verdict */
  const badge = (verdict) => element("span", { class: `badge ${verdict}` }, Verdicts.captionOf(verdict));

  /** @param {CheckedItem} result */
  function explanation({ item, verdict, fate, heading, accepted, offers }) {
    if (fate) return `${fate.number}: ${Verdicts.captionOf(verdict)} ${fate.when}. ${fate.now ? t("todays_wording") : ""}`.trim();
    const headingWords = heading && t(heading.isPart ? "in_heading" : "is_heading", { number: heading.classNumber, version: heading.citation, text: heading.text });
    if (verdict === "wrong-class") return `${t("claimed_class", { number: item.claimedClass })} ${headingWords ?? ""}`.trim();
    if (verdict === "wrong-number") return t("claimed_number", { number: item.claimedNumber });
    if (verdict === "variant") return t("official_wording");
    if (accepted) return t("on_list", { name: accepted.list, number: accepted.classNumber });
    if (verdict === "doubtful-class") return t("hardly_fits", { number: item.claimedClass });
    return headingWords ?? (verdict === "official" && offers.length > 1 ? t("several_terms") : "");
  }

  /** @param {CheckedItem} result */
  const remarks = (result) => [result.item.isStruck && t("struck"), result.item.mayNameClass && `${t("may_name_class")}.`, result.repeats && t("repeats", { number: result.repeats }), explanation(result)].filter(Boolean).join(" ");

  /** @param {CheckedItem} result */
  const isOwnWording = ({ verdict }) => verdict === "unknown" || verdict === "doubtful-class";

  /**
   * The terms that we take to be near, apart from those that are the item in official words.
   * @param {CheckedItem} result
   */
  const suggestedTerms = (result) => (isOwnWording(result) ? result.offers : (result.close ?? []));

  /** @param {CheckedItem} result */
  const caution = (result) => result.replacement && suggestedTerms(result).includes(result.replacement) && t("may_cover_other");

  /**
   * @param {Offer} offer
   * @param {TermIndex} index
   * @param {((offer: Offer) => void) | null} onUse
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
      element("div", { lang: term.language, dir: "auto" }, label),
      onUse && element("button", { type: "button", class: "small use", onclick: () => onUse(offer) }, t("use_instead")),
      nicepress.list.button(term.number, label, term.language),
    );
  }

  /** @param {Suggestion} suggestion */
  function suggestedClass(suggestion) {
    const { number, confidence } = suggestion;
    const link = element("a", { href: nicepress.classPage(number) }, t("class", { number }));
    // The nearest terms follow in full.
    const evidence = nicepress.cards.evidence(suggestion).slice(1);
    return element("p", { "data-suggested-class": number, "data-confidence": confidence }, t("suggested_class"), " ", link, `, ${t(`confidence_${confidence}`)}. `, evidence);
  }

  /** @param {NonNullable<Verdict["parts"]>[number]} part */
  function partRow({ wording, verdict, offers }) {
    const place = verdict === "wrong-class" && offers.map(({ term }) => ` ${t("class_short", { number: term.classNumber })}`);
    return element("li", { "data-part-verdict": verdict }, element("bdi", {}, wording), " ", badge(verdict), place);
  }

  /**
   * @param {CheckedItem} result
   * @param {TermIndex} index
   */
  function row(result, index) {
    const { item, verdict, offers, parts = [], suggestion } = result;
    const replaced = element("p", { class: "replaced", hidden: "" });

    /** @param {Offer} [offer] */
    function use(offer) {
      result.replacement = offer;
      whole.classList.toggle("is-replaced", Boolean(offer));
      replaced.hidden = !offer;
      const undo = element("button", { type: "button", class: "small", onclick: () => use() }, t("undo"));
      replaced.replaceChildren(...(offer ? [element("bdi", { lang: offer.term.language }, offer.label), ` (${t("class", { number: offer.term.classNumber })}, ${offer.term.number}) `, undo] : []));
      if (caution(result)) replaced.append(element("small", { role: "alert" }, caution(result)));
      /** @type {HTMLElement | null} */ (offer ? undo : whole.querySelector(".use"))?.focus();
    }

    const isSettled = item.isStruck || (verdict === "official" && offers.length === 1);
    const terms = (/** @type {Offer[]} */ all) => all.length > 0 && element("ul", { class: "terms" }, all.map((offer) => offerRow(offer, index, isSettled ? null : use)));
    const isOwn = isOwnWording(result);
    const ours = suggestedTerms(result);
    const said = remarks(result);
    const whole = element(
      "li",
      { "data-verdict": verdict, "data-class": item.claimedClass, "data-position": result.position, "data-repeats": result.repeats, "data-struck": item.isStruck ? "" : null },
      element("span", { class: "number" }, result.position),
      " ",
      element(
        "div",
        {},
        element(item.isStruck ? "s" : "strong", { class: "wording", dir: "auto" }, item.wording || item.claimedNumber),
        replaced,
        parts.length > 0 && element("ul", { class: "parts" }, parts.map(partRow)),
      ),
      " ",
      badge(verdict),
      " ",
      element(
        "div",
        {},
        said && element("p", {}, said),
        !isOwn && terms(offers),
        (ours.length > 0 || suggestion) && element("div", { class: "suggestion" }, suggestion && suggestedClass(suggestion), ours.length > 0 && element("p", {}, t(isOwn ? "nearest_terms" : "close_terms")), terms(ours)),
      ),
    );
    return whole;
  }

  /** @param {CheckedItem} result */
  function cells(result) {
    const { position, item, verdict, offers, close = [], parts = [], suggestion, replacement } = result;
    const cited = (/** @type {Offer} */ { term, label }) => `${label} (${term.number})`;
    const said = [remarks(result), ...parts.map((part) => `${part.wording}: ${Verdicts.captionOf(part.verdict)}.`), caution(result)].filter(Boolean).join(" ");
    const wording = item.wording || item.claimedNumber || "";
    return [position, item.claimedClass ?? "", wording, Verdicts.captionOf(verdict), said, suggestion?.number ?? "", [...offers, ...close].map(cited).join("; "), replacement ? cited(replacement) : ""];
  }

  return { row, cells, COLUMNS };
})();
