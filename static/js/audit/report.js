// This script draws an audit's result: the marks that need attention, the unread ones, and the rest.
"use strict";

nicepress.auditReport = (() => {
  const { element, t, audit, files, formatted, auditFindings: findings } = nicepress;
  const { inSlices } = nicepress.check;
  /** A mark shows so many of its unread items, and the CSV file has them all. It is a judgement. */
  const UNREAD_SHOWN = 3;
  /** So many marks are added before the page is laid out again. It is a judgement. */
  const RUN = 50;

  /** @param {Mark} mark */
  const nameOf = ({ reference, name, line }) =>
    [reference.trim() || t("audit_row", { number: line }), name].join(" ").trim();

  /** @param {Audited} item */
  function itemRow(item) {
    const { finding, classNumber, newClass, isOwnWords } = item;
    const classes = [classNumber, newClass].flatMap((number) => (number ? t("class_short", { number }) : []));
    const link =
      findings.addressOf(item) && element("a", { href: findings.addressOf(item) }, t("see_change"));
    return element(
      "li",
      { "data-finding": finding },
      element("bdi", { class: "wording" }, item.wording),
      " ",
      element("span", { class: `badge ${finding}` }, findings.captionOf(finding)),
      " ",
      element("span", { class: "classes", dir: "ltr" }, classes.join(" → ")),
      " ",
      element("p", { class: isOwnWords ? "suggestion" : "muted" }, findings.remark(item), " ", link),
    );
  }

  /**
   * Returns a mark's article, with the items that need attention and the first that are unread.
   * @param {Mark} mark
   */
  function markBlock(mark) {
    const urgency = (/** @type {Audited} */ { finding }) => audit.FINDINGS.indexOf(finding);
    const unread = mark.items.filter(({ finding }) => finding === "unread");
    const shown = [
      ...mark.items.filter(findings.needsAttention).sort((a, b) => urgency(a) - urgency(b)),
      ...unread.slice(0, UNREAD_SHOWN),
    ];
    const origins = new Set(
      mark.items.flatMap(({ origin: { version, doubt } }) => [
        t("audit_since", { version: version.citation }),
        doubt ? t(`audit_${doubt}`) : "",
      ]),
    );
    const some = t("some_of", { count: UNREAD_SHOWN, total: formatted(unread.length) });
    return element(
      "article",
      { "data-mark": mark.reference },
      element("h3", {}, element("bdi", {}, nameOf(mark))),
      element("p", { class: "muted" }, [...origins].join(" ")),
      element("ul", {}, shown.map(itemRow)),
      unread.length > UNREAD_SHOWN && element("p", { class: "muted" }, `${t("audit_unread")}: ${some}`),
    );
  }

  /**
   * Saves all items of all marks as a CSV file.
   * @param {Mark[]} marks
   */
  async function download(marks) {
    const parts = [files.asCsv([findings.COLUMNS])];
    // Only the first part keeps its byte-order mark.
    const add = (/** @type {Mark} */ mark) =>
      parts.push(files.asCsv(mark.items.map((item) => findings.cells(mark, item))).slice(1));
    await inSlices(marks, add, () => true);
    files.save("audit.csv", parts.join(""));
  }

  /**
   * Returns the line that counts the marks, the items and each kind of finding.
   * @param {Mark[]} marks
   * @param {string} name This is the name of the file.
   */
  function summary(marks, name) {
    const items = marks.flatMap((mark) => mark.items);
    const counts = audit.FINDINGS.map((finding) => {
      const { length } = items.filter((item) => item.finding === finding);
      return length ? `${findings.captionOf(finding)}: ${formatted(length)}` : "";
    });
    const version = nicepress.volume.citation;
    const whole = t("audit_summary", {
      name,
      version,
      marks: formatted(marks.length),
      items: formatted(items.length),
    });
    return items.length ? `${whole} ${counts.filter(Boolean).join(" · ")}` : t("nothing_to_check");
  }

  /**
   * Draws the report into the host, the most urgent marks first. The promise gives false if it was stopped.
   * @param {HTMLElement} host
   * @param {Mark[]} marks
   * @param {() => boolean} goesOn
   */
  function draw(host, marks, goesOn) {
    /** A mark ranks by its gravest item: 0 has a new class, 1 needs attention, 2 is unread, 3 is neither. */
    const rankOf = (/** @type {Mark} */ { items }) =>
      items.reduce((rank, item) => {
        const own = item.newClass ? 0 : findings.needsAttention(item) ? 1 : item.finding === "unread" ? 2 : 3;
        return Math.min(rank, own);
      }, 3);
    const ranked = marks.map((mark) => ({ mark, rank: rankOf(mark) })).sort((a, b) => a.rank - b.rank);
    const sectionOf = (/** @type {number} */ rank) => Math.max(0, rank - 1);
    const sections = ["attention", "not_understood", "others"].map((key, at) => {
      const { length } = ranked.filter(({ rank }) => sectionOf(rank) === at);
      return element(
        "section",
        { hidden: length ? null : "" },
        element("h2", {}, `${t(`audit_${key}`)}: ${formatted(length)}`),
      );
    });
    const others = sections[2].appendChild(element("ul", { class: "other-marks" }));
    const doubts = ["too_old", "between", "no_date"].map((doubt) => {
      const { length } = marks.filter(({ items }) => items.some(({ origin }) => origin.doubt === doubt));
      const counted = t("some_of", { count: formatted(length), total: formatted(marks.length) });
      return (
        length > 0 &&
        element("p", { class: "notice", "data-doubt": doubt }, `${counted}: ${t(`audit_${doubt}`)}`)
      );
    });
    const button = (/** @type {string} */ id, /** @type {string} */ key, /** @type {() => void} */ onclick) =>
      element("button", { type: "button", id, onclick }, t(key));
    const actions = [
      button("audit-csv", "download_csv", () => download(marks)),
      button("audit-print", "audit_print", () => print()),
    ];
    const limits = element("p", { class: "muted" }, t("audit_limits"));
    host.replaceChildren(
      element("div", {}, element("div", { class: "controls" }, actions), doubts, sections, limits),
    );

    /** @param {(typeof ranked)[number]} each */
    function add({ mark, rank }) {
      if (rank < 3) sections[sectionOf(rank)].append(markBlock(mark));
      else others.append(element("li", { "data-mark": mark.reference }, element("bdi", {}, nameOf(mark))));
    }

    // Adding is quick and laying out is not. Reading `offsetHeight` makes the layout count in a slice's time.
    const runs = Array.from({ length: Math.ceil(ranked.length / RUN) }, (_, run) =>
      ranked.slice(run * RUN, (run + 1) * RUN),
    );
    return inSlices(runs, (run) => (run.forEach(add), host.offsetHeight), goesOn);
  }

  return { draw, summary };
})();
