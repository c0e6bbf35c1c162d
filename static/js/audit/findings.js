// This script words what is said of an audited item, on the page and in the CSV file.
"use strict";

nicepress.auditFindings = (() => {
  const { t } = nicepress;
  const COLUMNS = [
    ...["mark", "class", "item", "finding", "new_class", "name", "row", "from_version"],
    ...["old_number", "old_term", "new_number", "new_term", "remark", "link"],
  ];

  /** @param {string} finding */
  const captionOf = (finding) =>
    t(
      ["transferred", "deleted", "reworded"].includes(finding)
        ? `kind_${finding}`
        : `audit_${finding.replace("-", "_")}`,
    );

  /**
   * Tells whether today's wording covers less than the one that the item was taken for.
   * @param {Audited} item
   */
  const isNarrowed = ({ scope }) => scope === "split" || scope === "narrowed";

  /** @param {Audited} item */
  const needsAttention = (item) =>
    isNarrowed(item) || !["clear", "unread", "reworded"].includes(item.finding);

  /** @param {Audited} item */
  const todaysWording = ({ change }) => change?.is?.[1].map(([, label]) => label).join(" / ") ?? "";

  /**
   * Returns the sentences that explain an item's finding.
   * @param {Audited} item
   */
  function remark(item) {
    const { why, change, label, isOwnWords, covered = [] } = item;
    const successors = (change?.successors ?? []).flatMap(([lost, number, other]) =>
      lost === label && number ? `${other} (${number})` : [],
    );
    return [
      why && t(`audit_why_${why}`),
      change && !label && t("audit_follows"),
      isOwnWords && `${t("audit_own_words")} ${label} (${change?.was?.[0]}).`,
      label &&
        change?.is &&
        todaysWording(item) !== label &&
        `${t("todays_wording")} ${todaysWording(item)}.`,
      isNarrowed(item) && t(`draft_${item.scope}`),
      covered.length && `${t("draft_covered")} ${covered.map((offer) => offer.label).join("; ")}.`,
      successors.length && `${t("close_terms")} ${successors.join("; ")}.`,
    ]
      .filter(Boolean)
      .join(" ");
  }

  /**
   * Returns the address of the item's change on the comparison page, or "" if it has no change.
   * @param {Audited} item
   */
  function addressOf({ change, origin }) {
    if (!change) return "";
    const asked = `from=${origin.version.year}&class=${change.oldClass}`;
    return `${nicepress.root}${nicepress.folder()}changes/compare.html?${asked}#${nicepress.comparison.anchorOf(change)}`;
  }

  /**
   * Returns an item's row of the CSV file, in the order of COLUMNS.
   * @param {Mark} mark
   * @param {Audited} item
   */
  function cells(mark, item) {
    const {
      change,
      origin: { version, doubt },
    } = item;
    return [
      ...[mark.reference, item.classNumber ?? "", item.wording, item.finding, item.newClass ?? ""],
      ...[
        mark.name,
        item.line,
        version.year,
        change?.was?.[0] ?? "",
        item.label ?? "",
        change?.is?.[0] ?? "",
      ],
      todaysWording(item),
      [remark(item), doubt && t(`audit_${doubt}`)].filter(Boolean).join(" "),
      addressOf(item),
    ];
  }

  return { captionOf, needsAttention, remark, addressOf, cells, COLUMNS };
})();
