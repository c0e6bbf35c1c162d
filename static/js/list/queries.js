// This script words the query on an item that is more usual in another class. The report, its CSV file and the
// reader's list share it, so they say the same.
"use strict";

nicepress.queries = (() => {
  const { t } = nicepress;

  /** @param {Query} query */
  const title = ({ usual }) => t("draft_usually", { number: usual.number });

  /**
   * Returns the sentence that says what would make the item right where it stands. It leads up to the kinds.
   * @param {Query} query
   * @param {number | null} number This is the claimed class.
   */
  const remedy = ({ kinds }, number) => t(kinds.length ? "draft_to_stay_like" : "draft_to_stay", { number });

  /**
   * Returns the ground of a query and its remedy as plain text.
   * @param {Query} query
   * @param {number | null} claimedClass
   */
  function reasons(query, claimedClass) {
    const { text, entry, item, accepted } = query.ground;
    const note = item && t(`evidence_${item.role}`, { number: item.inClass });
    const source = entry?.term.number ?? accepted?.list;
    const ground = `${note ? `${note} ` : ""}${t("draft_quoted", { text })}${source ? ` (${source})` : ""}`;
    const kinds = query.kinds.map(({ term, label }) => `${label} (${term.number})`).join("; ");
    return `${t("draft_usually_like")} ${ground}. ${remedy(query, claimedClass)}${kinds && ` ${kinds}.`}`;
  }

  return { title, remedy, reasons };
})();
