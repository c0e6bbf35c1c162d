// This script words what is said of a checked item. The page and the CSV file share it, so they say the same.
"use strict";

nicepress.verdictRemarks = (() => {
  const { t, Verdicts, queries } = nicepress;
  const COLUMNS = [
    "position",
    "class",
    "wording",
    "verdict",
    "remark",
    "suggested_class",
    "terms",
    "replaced_by",
  ];

  /**
   * Returns the sentence that explains an item's verdict, or an empty string if it needs none.
   * @param {CheckedItem} result
   */
  function explanation({ item, verdict, fate, history, heading, accepted, offers, cutOff }) {
    const number = item.claimedClass;
    const taken = history?.isOwnWords ? `${t("audit_own_words")} ${history.label}. ` : "";
    if (fate) return `${taken}${fate.number}: ${Verdicts.captionOf(fate.kind)} ${fate.when}.`;
    const inHeading =
      heading &&
      t(heading.isPart ? "in_heading" : "is_heading", {
        number: heading.classNumber,
        version: heading.citation,
        text: heading.text,
      });
    if (verdict === "wrong-class") return `${t("claimed_class", { number })} ${inHeading ?? ""}`.trim();
    if (verdict === "wrong-number") return t("claimed_number", { number: item.claimedNumber });
    if (accepted) return t("on_list", { name: accepted.list, number: accepted.classNumber });
    if (verdict === "doubtful-class") return t("hardly_fits", { number });
    if (cutOff) return t("draft_cut_off_help", { item: cutOff.from, number: cutOff.goodsClass });
    if (["general", "dependent", "limitation"].includes(verdict)) return t(`draft_${verdict}_help`);
    return inHeading ?? (verdict === "official" && offers.length > 1 ? t("several_terms") : "");
  }

  /** Tells whether the official term may cover less than the item's wording. */
  const coversLess = nicepress.fates.isNarrowed;

  /**
   * Returns all the remarks on an item as one text. The last may lead up to the terms that follow it.
   * @param {CheckedItem} result
   */
  function remarks(result) {
    const { item, repeats, fate } = result;
    const read = item.readClass === null ? t("no_class_given") : t("class", { number: item.readClass });
    return [
      item.isStruck && t("struck"),
      item.readClass !== undefined && t("draft_corrected", { read }),
      item.mayNameClass && `${t("may_name_class")}.`,
      repeats && t("repeats", { number: repeats }),
      result.refersToNothing ? t("draft_refers_to_nothing") : explanation(result),
      coversLess(result) && t(`draft_${result.scope}`),
      fate?.now ? t("todays_wording") : result.verdict === "variant" && t("official_wording"),
    ]
      .filter(Boolean)
      .join(" ");
  }

  /**
   * Returns the warning that offices refuse the wording as too vague, if they do.
   * @param {CheckedItem} result
   */
  const objection = (result) => result.objection && t("draft_vague_help", result.objection);

  /** @param {CheckedItem} result */
  const isOwnWording = ({ verdict }) => verdict === "unknown" || verdict === "doubtful-class";

  /**
   * Returns the terms that we take to be near the item, as opposed to those that say it in official words.
   * @param {CheckedItem} result
   */
  const suggestedTerms = (result) =>
    isOwnWording(result) && !result.objection ? result.offers : (result.close ?? []);

  /**
   * Returns what later versions do to the item's official terms. Terms that are only near it do not count.
   * @param {CheckedItem} result
   */
  const later = (result) =>
    isOwnWording(result) ? [] : result.offers.flatMap(({ term }) => term.later ?? []);

  /**
   * Returns a warning if the replacement that the reader chose may cover other goods than the item.
   * @param {CheckedItem} result
   */
  function caution(result) {
    const { replacement, further = [], offers } = result;
    if (!replacement) return "";
    if (further.length || isOwnWording(result) || !offers.some(({ term }) => term === replacement.term))
      return t("may_cover_other");
    return result.scope === "other" ? t("draft_other_words") : "";
  }

  /**
   * Returns an item's row of the CSV file, in the order of `COLUMNS`.
   * @param {CheckedItem} result
   */
  function cells(result) {
    const {
      position,
      item,
      verdict,
      offers,
      close = [],
      covered = [],
      parts = [],
      suggestion,
      query,
    } = result;
    const queried = query && `${queries.title(query)}. ${queries.reasons(query, item.claimedClass)}`;
    const cited = (/** @type {Offer[]} */ all) =>
      all.map(({ term, label }) => `${label} (${term.number})`).join("; ");
    const toCome = later(result).map(([, text]) => `${text}.`);
    const ofParts = parts.map((part) => `${part.wording}: ${Verdicts.captionOf(part.verdict)}.`);
    return [
      position,
      item.claimedClass ?? "",
      item.wording || item.claimedNumber || "",
      Verdicts.captionOf(verdict),
      [objection(result), queried, remarks(result), ...toCome, ...ofParts, caution(result)]
        .filter(Boolean)
        .join(" "),
      (suggestion ?? query?.usual)?.number ?? "",
      cited([...offers, ...covered, ...close]),
      result.replacement ? cited([result.replacement, ...(result.further ?? [])]) : "",
    ];
  }

  return { remarks, objection, caution, coversLess, later, isOwnWording, suggestedTerms, cells, COLUMNS };
})();
