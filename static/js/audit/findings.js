// This script words what is said of an audited item and of its table, on the page and in the CSV file.
"use strict";

nicepress.auditFindings = (() => {
  const { t, formatted } = nicepress;
  const { isNarrowed, isTouched: needsAttention } = nicepress.fates;
  /** @type {Version[]} */
  const versions = JSON.parse(document.getElementById("audit")?.dataset.versions ?? "[]");
  const COLUMNS = [
    ...["mark", "class", "item", "finding", "new_class", "name", "row", "from_version"],
    ...["old_number", "old_term", "new_number", "new_term", "remark", "link", "ground"],
    ...["attention", "columns", "warnings"],
  ];

  /** @param {string} finding */
  const captionOf = (finding) =>
    t(
      ["transferred", "deleted", "reworded"].includes(finding)
        ? `kind_${finding}`
        : `audit_${finding.replace("-", "_")}`,
    );

  /** @param {Finding} finding */
  const todaysWording = ({ term }) => term?.labels.join(" / ") ?? "";

  /**
   * Returns the sentences that say what became of the lost label that an item was taken for.
   * @param {Finding} finding
   */
  function ofLabel(finding) {
    const { former, label, member, isOwnWords, covered = [] } = finding;
    if (!former || !label) return [];
    const successors = former.successors.map(([number, other]) => `${other} (${number})`);
    const taken = t(finding.finding === "review" ? "audit_near" : "audit_own_words");
    return [
      isOwnWords && `${taken} ${label} (${former.number}).`,
      (member || isOwnWords) && `${member ? `${member}: ` : ""}${captionOf(former.kind)} ${former.when}.`,
      finding.term && todaysWording(finding) !== label && `${t("todays_wording")} ${todaysWording(finding)}.`,
      isNarrowed(finding) && t(`draft_${finding.scope}`),
      covered.length && `${t("draft_covered")} ${covered.map((offer) => offer.label).join("; ")}.`,
      successors.length && `${t("close_terms")} ${successors.join("; ")}.`,
    ];
  }

  /**
   * Returns the sentences that explain an item's finding.
   * @param {Audited} item
   */
  function remark(item) {
    const { why, finding, follows, column, further = [] } = item;
    return [
      column && t("audit_in_column", { number: column }),
      why && finding === "unread" && t(`audit_why_${why}`),
      follows && t("audit_follows"),
      ...[item, ...further].flatMap(ofLabel),
    ]
      .filter(Boolean)
      .join(" ");
  }

  /**
   * Returns the sentence that says why an item is clear, or "" if it is not.
   * @param {Audited} item
   */
  const groundOf = ({ finding, ground, classNumber = 0, origin }) =>
    finding === "clear"
      ? t(`audit_ground_${ground}`, { number: classNumber, version: origin.version.citation })
      : "";

  /**
   * Returns the grounds of clear items, each said once.
   * @param {Audited[]} items
   */
  function groundsOf(items) {
    const keyOf = (/** @type {Audited} */ item) =>
      `${item.ground} ${item.classNumber} ${item.origin.version.year}`;
    const different = new Map(items.map((item) => [keyOf(item), item]));
    return [...new Set([...different.values()].map(groundOf))].join(" ");
  }

  /**
   * Returns the reasons why a mark may not be judged from the version of its filing.
   * @param {Mark} mark
   */
  const doubtsOf = ({ items }) => [...new Set(items.flatMap(({ origin }) => origin.doubt ?? []))];

  /**
   * Says of each column what it was taken for.
   * @param {Portfolio} [portfolio]
   */
  const columnsOf = (portfolio) =>
    portfolio?.roles.map((role, at) => {
      const title = portfolio.rows[portfolio.start - 1]?.cells[at]?.replace(/\s+/g, " ").trim();
      return `${t("audit_column", { number: at + 1 })}${title ? ` (${title})` : ""}: ${t(`audit_role_${role}`)}`;
    }) ?? [];

  /**
   * Returns the warnings on the whole report: of the site, of the table, and of the marks' dates.
   * @param {Mark[]} marks
   * @param {Portfolio} [portfolio]
   * @returns {{text: string, doubt?: string}[]}
   */
  function warningsOf(marks, portfolio) {
    const texts = [
      versions.length === 1 && t("audit_no_earlier"),
      ...(portfolio?.warnings ?? []).map(({ key, values }) => t(key, values)),
    ];
    const doubts = marks.flatMap(doubtsOf);
    const ofDates = [...new Set(doubts)].map((doubt) => {
      const count = formatted(doubts.filter((each) => each === doubt).length);
      return {
        doubt,
        text: `${t("some_of", { count, total: formatted(marks.length) })}: ${t(`audit_${doubt}`)}`,
      };
    });
    return [...texts.flatMap((text) => (text ? { text } : [])), ...ofDates];
  }

  /**
   * Returns the address of the item's change on the comparison page, or "" if that page cannot show it. The
   * comparison is with the last version that had the term, since the mark's own may be older than the term.
   * @param {Audited} item
   */
  function addressOf({ former }) {
    if (former?.address) return nicepress.root + former.address;
    const from = former && versions.findLast(({ year }) => year < former.year)?.year;
    if (!from) return "";
    const anchor = former.now || `former-${former.last ?? former.number}`;
    return `${nicepress.root}${nicepress.folder()}changes/compare.html?from=${from}&class=${nicepress.classOf(former.number)}#${anchor}`;
  }

  /**
   * Returns an item's row of the CSV file, in the order of COLUMNS, without those on the whole table.
   * @param {Mark} mark
   * @param {Audited} item
   */
  function cells(mark, item) {
    const {
      former,
      origin: { version, doubt },
    } = item;
    return [
      ...[mark.reference, item.classNumber ?? "", item.wording, item.finding, item.newClass ?? ""],
      ...[mark.name, item.line, version.year, former?.number ?? "", item.label ?? "", former?.now ?? ""],
      todaysWording(item),
      [remark(item), doubt && t(`audit_${doubt}`)].filter(Boolean).join(" "),
      addressOf(item),
      groundOf(item),
      needsAttention(item) ? "yes" : "",
    ];
  }

  return {
    captionOf,
    needsAttention,
    remark,
    groundsOf,
    doubtsOf,
    columnsOf,
    warningsOf,
    addressOf,
    cells,
    COLUMNS,
  };
})();
