// This script draws an audit's result, which is the same on screen, in print and in the CSV file.
"use strict";

nicepress.auditReport = (() => {
  const { element, t, audit, files, formatted, auditFindings: findings } = nicepress;
  const { inSlices } = nicepress.check;
  /** So many lines make a run, which is laid out only when it comes into view. It is a judgement. */
  const RUN = 100;

  /**
   * A mark stands in the first section that fits one of its items. A missing version in between is no reason to
   * set a mark apart, since the mark is then judged from an older one, which shows more.
   * @type {[key: string, fits: (item: Audited) => unknown][]}
   */
  const SECTIONS = [
    ["attention", findings.needsAttention],
    ["not_understood", ({ finding }) => finding === "unread"],
    ["undated", ({ origin }) => origin.doubt && origin.doubt !== "between"],
    ["others", () => true],
  ];

  /** @param {Mark} mark */
  const nameOf = ({ reference, name, line }) =>
    [reference.trim() || t("audit_row", { number: line }), name].join(" ").trim();

  /** @param {Audited} item */
  function itemRow(item) {
    const { finding, classNumber, newClass, isOwnWords } = item;
    const classes = [classNumber, newClass].flatMap((number) => (number ? t("class_short", { number }) : []));
    const href = findings.addressOf(item);
    const link = href && element("a", { href, class: "see-change" }, t("see_change"));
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
   * Returns a mark's article with its versions, the doubts of its date and the grounds of its clear items.
   * @param {Mark} mark
   * @param {HTMLElement} items This is where the items that are not clear will stand.
   */
  function markBlock(mark, items) {
    const versions = new Set(mark.items.map(({ origin }) => origin.version.citation));
    const since = [...versions].map((version) => t("audit_since", { version }));
    const clear = mark.items.filter(({ finding }) => finding === "clear");
    const counted = t("some_of", { count: formatted(clear.length), total: formatted(mark.items.length) });
    return element(
      "article",
      { "data-mark": mark.reference },
      element("h3", {}, element("bdi", {}, nameOf(mark))),
      element(
        "p",
        { class: "muted" },
        mark.reference.trim() && `${t("audit_row", { number: mark.line })}. `,
        since.join(" "),
      ),
      findings
        .doubtsOf(mark)
        .map((doubt) => element("p", { class: "doubt", "data-doubt": doubt }, t(`audit_${doubt}`))),
      items,
      clear.length > 0 &&
        element(
          "p",
          { class: "grounds muted" },
          `${t("audit_clear")} (${counted}). `,
          findings.groundsOf(clear),
        ),
    );
  }

  /**
   * Returns the steps that draw the marks into a section. No step draws more than a run of lines.
   * @param {HTMLElement} section
   * @param {Mark[]} marks
   */
  function stepsOf(section, marks) {
    const urgency = (/** @type {Audited} */ { finding }) => audit.FINDINGS.indexOf(finding);
    let [run, lines] = [section, RUN];
    return marks.flatMap((mark) => {
      const shown = mark.items.filter(({ finding }) => finding !== "clear");
      shown.sort((a, b) => urgency(a) - urgency(b));
      /** @type {HTMLElement} */
      let items;
      const begin = () => {
        if (lines >= RUN) [run, lines] = [section.appendChild(element("div", { class: "run" })), 0];
        run.append(markBlock(mark, (items = element("div"))));
        lines += 2 + shown.length;
      };
      const add = (/** @type {number} */ at) =>
        items.append(element("ul", { class: at ? "run" : null }, shown.slice(at, at + RUN).map(itemRow)));
      const length = Math.ceil(shown.length / RUN);
      return [begin, ...Array.from({ length }, (_, part) => () => add(part * RUN))];
    });
  }

  /**
   * Saves all items of all marks as a CSV file.
   * @param {Mark[]} marks
   * @param {string[][]} notes These are said of the whole table, so only the first row has them.
   */
  async function download(marks, notes) {
    const parts = [files.asCsv([findings.COLUMNS])];
    const all = marks.flatMap((mark) => mark.items.map((item) => ({ mark, item })));
    const rowOf = (/** @type {(typeof all)[number]} */ each) => [
      ...findings.cells(each.mark, each.item),
      ...notes.map((lines) => (each === all[0] ? lines.join("\n") : "")),
    ];
    // Only the first part keeps its byte-order mark.
    await inSlices(
      all,
      (each) => parts.push(files.asCsv([rowOf(each)]).slice(1)),
      () => true,
    );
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
   * @param {Portfolio} [portfolio]
   */
  async function draw(host, marks, goesOn, portfolio) {
    const [columns, warnings] = [findings.columnsOf(portfolio), findings.warningsOf(marks, portfolio)];
    const notes = [columns, [...warnings.map(({ text }) => text), t("audit_limits")]];
    /** @type {Mark[][]} */
    const sorted = SECTIONS.map(() => []);
    const hasMoved = (/** @type {Mark} */ { items }) => items.some(({ newClass }) => newClass);
    for (const mark of [...marks.filter(hasMoved), ...marks.filter((mark) => !hasMoved(mark))])
      sorted[SECTIONS.findIndex(([, fits]) => mark.items.some(fits))].push(mark);
    const sections = SECTIONS.map(([key], at) =>
      element(
        "section",
        { "data-section": key, hidden: sorted[at].length ? null : "" },
        element("h2", {}, `${t(`audit_${key}`)}: ${formatted(sorted[at].length)}`),
      ),
    );
    const button = (/** @type {string} */ id, /** @type {string} */ key, /** @type {() => void} */ onclick) =>
      element("button", { type: "button", id, onclick }, t(key));
    const saving = button("audit-csv", "download_csv", () => download(marks, notes));
    const printing = button("audit-print", "audit_print", () => print());
    // A report that is printed while it is drawn would lack marks.
    printing.disabled = true;
    host.replaceChildren(
      element(
        "div",
        {},
        element("div", { class: "controls" }, saving, printing),
        columns.length > 0 &&
          element(
            "p",
            { id: "audit-columns", class: "muted" },
            `${t("audit_columns")}. ${columns.join("; ")}.`,
          ),
        warnings.map(({ text, doubt }) => element("p", { class: "notice", "data-doubt": doubt }, text)),
        sections,
        element("p", { class: "muted" }, t("audit_limits")),
      ),
    );
    const steps = sections.flatMap((section, at) => stepsOf(section, sorted[at]));
    if (!(await inSlices(steps, (step) => step(), goesOn))) return false;
    printing.disabled = false;
    return true;
  }

  return { draw, summary };
})();
