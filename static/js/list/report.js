// This script draws the results of a check: counts that filter, then the items by class. What needs attention
// comes first.
"use strict";

nicepress.report = (() => {
  const { element, t, Verdicts, verdictRows, verdictRemarks, classChoice, division, check, list, files } = nicepress;
  // Rows are drawn in runs, and of a long report the browser lays out only the runs that are in sight.
  // Both numbers are judgements. check.css takes a run that is out of sight to be 160rem high.
  const ROWS_A_RUN = 40;
  const LONG_REPORT = 200;
  const QUERIED = "queried";

  /** @param {string} verdict */
  const captionOf = (verdict) => (verdict === QUERIED ? t("draft_queried") : Verdicts.captionOf(verdict));

  /** @param {CheckedItem} result */
  const hasAlarmedPart = ({ parts = [] }) => parts.some((part) => Verdicts.NEEDING_ATTENTION.includes(part.verdict));

  /** @param {CheckedItem} result */
  const changesLater = (result) => verdictRemarks.later(result).length > 0;

  /**
   * Returns an item's rank in its class, the most urgent lowest. Verdicts that need attention come first,
   * then items with another warning, then the rest, and struck items last.
   * @param {CheckedItem} result
   */
  function urgency(result) {
    const { verdict, item, repeats } = result;
    const rank = Verdicts.NEEDING_ATTENTION.indexOf(verdict);
    const last = Verdicts.NEEDING_ATTENTION.length;
    if (item.isStruck) return last + 2;
    if (rank >= 0) return rank;
    const isFlagged = result.query || result.objection || result.refersToNothing || verdictRemarks.coversLess(result) || changesLater(result);
    return repeats || item.mayNameClass || hasAlarmedPart(result) || isFlagged ? last : last + 1;
  }

  /** @param {CheckedItem} result */
  const needsAttention = (result) => urgency(result) <= Verdicts.NEEDING_ATTENTION.length;

  /**
   * Returns each verdict that occurs, with the number of its items. Queried items count apart from other own
   * wording, after the alarms.
   * @param {CheckedItem[]} results
   */
  function counts(results) {
    const shown = results.map(({ query, verdict }) => (query ? QUERIED : verdict));
    const order = Verdicts.ALL.toSpliced(Verdicts.NEEDING_ATTENTION.length, 0, QUERIED);
    const all = order.map((verdict) => ({ verdict, count: shown.filter((each) => each === verdict).length }));
    return all.filter(({ count }) => count);
  }

  /**
   * Returns a button for each verdict, which hides the rows of all others.
   * @param {CheckedItem[]} results
   * @param {HTMLElement} host
   */
  function filters(results, host) {
    const choices = [{ verdict: "", count: results.length }, ...counts(results)];
    const buttons = choices.map(({ verdict, count }) => {
      const onclick = () => {
        buttons.forEach((button, at) => button.setAttribute("aria-pressed", String(choices[at].verdict === verdict)));
        const shownAs = (/** @type {Element} */ row) => (row.hasAttribute("data-queried") ? QUERIED : row.getAttribute("data-verdict"));
        for (const row of host.querySelectorAll("[data-verdict]")) row.toggleAttribute("hidden", verdict !== "" && shownAs(row) !== verdict);
        for (const group of host.querySelectorAll(".verdicts, .of-class")) group.toggleAttribute("hidden", !group.querySelector("[data-verdict]:not([hidden])"));
      };
      const caption = verdict ? captionOf(verdict) : t("all");
      return element("button", { type: "button", "data-shows-verdict": verdict, "aria-pressed": !verdict, onclick }, caption, " ", element("span", { class: "count" }, nicepress.formatted(count)));
    });
    return element("div", { class: "controls verdict-filter", role: "group", "aria-label": t("show") }, buttons);
  }

  /**
   * Returns the buttons that put the items on the reader's list, and that download the report.
   * @param {CheckedItem[]} results
   */
  function actions(results) {
    const live = results.filter(({ item }) => !item.isStruck);
    const button = (/** @type {string} */ id, /** @type {string} */ key, /** @type {() => void} */ onclick) => element("button", { type: "button", id, onclick }, t(key));
    const official = () => live.filter(({ verdict }) => verdict === "official").map(check.asListItem).filter(({ kind }) => kind === "official");

    // The official terms alone would claim more than a text that limits them.
    const isLimited = live.some(({ verdict }) => verdict === "limitation");
    const { button: whole, where } = nicepress.listing(live);
    return [where, element(
      "div",
      { class: "controls" },
      whole,
      official().length > 0 && !isLimited && button("add-official", "add_official", () => list.add(official())),
      button("download-verdicts", "download_csv", () => files.save("check.csv", files.asCsv([verdictRows.COLUMNS, ...results.map(verdictRows.cells)]))),
    )];
  }

  /**
   * Draws the report into the host, in slices. It resolves to false if `onProgress` stopped it.
   * @param {HTMLElement} host
   * @param {{results: CheckedItem[], asides: string[]}} checked
   * @param {TermIndex} index
   * @param {(share: number) => boolean} onProgress
   * @param {(results: CheckedItem[], classNumber: number) => void} [onClass]
   */
  function draw(host, { results, asides }, index, onProgress, onClass) {
    const classes = [...new Set(results.map(({ item }) => item.claimedClass))].map((number) => {
      const own = results.filter(({ item }) => item.claimedClass === number).sort((a, b) => urgency(a) - urgency(b));
      const urgent = own.filter(needsAttention).length;
      const counted = [nicepress.counted("entries", own.length), urgent && t("need_attention", { count: nicepress.formatted(urgent) })].filter(Boolean).join(" · ");
      const title = element("h3", {}, number === null ? t("no_class_given") : t("class", { number }), " · ", element("span", { class: "count" }, counted));
      if (onClass && own.length > 1) title.append(classChoice(own, index, onClass));
      const isUnknown = number !== null && !index.classes[number];
      const section = element("section", { class: "of-class" }, title, isUnknown && element("p", { class: "notice" }, t("no_such_class", { number, version: nicepress.volume.citation })));
      return { own, section, isCalm: !urgent && !isUnknown && number !== null };
    }).sort((a, b) => Number(a.isCalm) - Number(b.isCalm));
    host.replaceChildren(element(
      "div",
      {},
      results.length > 0 && [filters(results, host), actions(results), division(results)],
      asides.length > 0 && element("div", { class: "set-aside" }, element("strong", {}, t("set_aside")), asides.map((aside) => [" ", element("bdi", { "data-aside": "" }, aside)])),
      classes.map(({ section }) => section),
    ));
    const runs = classes.flatMap(({ own, section }) => Array.from({ length: Math.ceil(own.length / ROWS_A_RUN) }, (_, run) => ({ section, rows: own.slice(run * ROWS_A_RUN, (run + 1) * ROWS_A_RUN) })));
    return check.inSlices(runs, ({ section, rows }) => {
      const kind = results.length > LONG_REPORT ? "verdicts long" : "verdicts";
      section.append(element("ul", { class: kind }, rows.map((result) => verdictRows.row(result, index, onClass))));
    }, onProgress);
  }

  /**
   * Returns the counts as one line of text. It begins with what could not be checked, so that it never reads
   * as all clear while something is open.
   * @param {CheckedItem[]} results
   */
  function summary(results) {
    const judged = counts(results).map(({ verdict, count }) => ({ caption: captionOf(verdict), count }));
    const open = [
      { caption: t("no_class_given"), count: results.filter(({ item }) => item.claimedClass === null).length },
      { caption: t("may_name_class"), count: results.filter(({ item }) => item.mayNameClass).length },
      { caption: t("draft_part_alarm"), count: results.filter(hasAlarmedPart).length },
      { caption: t("draft_vague"), count: results.filter(({ objection }) => objection).length },
      { caption: t("draft_covers_less"), count: results.filter(verdictRemarks.coversLess).length },
      { caption: t("later_changes"), count: results.filter(changesLater).length },
    ];
    return [...open, ...judged].flatMap(({ caption, count }) => (count ? `${caption}: ${count}` : [])).join(" · ") || t("nothing_to_check");
  }

  return { draw, summary };
})();
