// This script words what stands beside the text for filing: what the text lacks, and every alarm on its items.
"use strict";

nicepress.cautions = (() => {
  const { element, t, list, listFormats, Verdicts, fates, queries } = nicepress;
  /** @typedef {Awaited<ReturnType<Engine["draft"]["touched"]>>[number]} Touched */
  /** @typedef {{at: number, key: string, text: Content, caption: string, hooks: Record<string, string>}} Caution */

  /** The history says more of an item than these verdicts do. */
  const OF_THE_HISTORY = ["transferred", "possibly-transferred", "deleted", "reworded"];
  /** A row says by itself what the words alone show, which is all but these. */
  const NOT_IN_THE_ROW = ["doubtful-class", "cut-off", "vague", "refers-to-nothing"];
  const named = (/** @type {number | null} */ number) => t("class", { number });

  /**
   * Returns what the text leaves out or could not translate, and what later versions do to its terms.
   * @param {DraftLine[]} lines These are in the language of the text.
   * @param {DraftLine[]} own These are the same in the page's language.
   * @param {Touched[]} touched
   * @param {string} language
   */
  function gaps(lines, own, touched, language) {
    const labels = (/** @type {DraftLine[]} */ all) => all.map(({ label }) => label).join("; ");
    const foreign = lines.filter((line) => line.classNumber && line.language !== language);
    const unchecked = own.filter((line) => line.item.kind === "own" && line.language !== nicepress.language);
    const leftOut = lines.filter((line) => !line.classNumber);
    const withBlank = lines.filter(({ classNumber, label }) => classNumber && listFormats.BLANK.test(label));
    const reason = (/** @type {DraftLine} */ { item, at }) => {
      const fate = own[at].fate ?? touched.find((each) => each.at === at)?.fate.former ?? lines[at].fate;
      if (item.kind !== "official") return t("no_class_given");
      if (fate) return `${item.number}: ${Verdicts.captionOf(fate.kind)} ${fate.when}`;
      return t("term_absent", { number: item.number, version: nicepress.volume.citation });
    };
    const withReason = (/** @type {DraftLine} */ line) =>
      `${line.label || listFormats.keyOf(line.item)} (${reason(line)})`;
    const toCome = lines.flatMap(({ term, label }) =>
      term?.later ? `${label} (${term.later.map(([, text]) => text).join(". ")})` : [],
    );
    return [
      foreign.length > 0 && t("filing_untranslated", { terms: labels(foreign) }),
      withBlank.length > 0 && t("draft_blank", { terms: labels(withBlank) }),
      unchecked.length > 0 && t("draft_unchecked", { terms: labels(unchecked) }),
      leftOut.length > 0 &&
        `${t("filing_left_out", { count: nicepress.formatted(leftOut.length) })} ${leftOut.map(withReason).join("; ")}`,
      toCome.length > 0 && `${t("later_changes")}: ${toCome.join("; ")}`,
    ].flatMap((text) => (text ? element("p", { class: "notice" }, text) : []));
  }

  /**
   * Says what became of an item that the text still has.
   * @param {Touched} touched
   * @returns {Caution}
   */
  function ofTouched({ item, at, fate }) {
    const { finding, former, label, newClass, scope, term, member, isOwnWords } = fate;
    const caption = Verdicts.captionOf(former?.kind ?? finding);
    const said = [
      isOwnWords ? `${t("audit_own_words")} ${label}.` : member && `${member}:`,
      `${caption}${former ? ` ${former.when}` : ""}${newClass ? `: ${named(newClass)}` : ""}.`,
      fates.isNarrowed(fate) && `${t(`draft_${scope}`)} ${t("todays_wording")} ${term?.labels.join(" / ")}`,
    ];
    const text = [element("bdi", {}, item.label || label), " – ", said.filter(Boolean).join(" ")];
    return { at, key: `${finding} ${former?.year}`, text, caption: "", hooks: { "data-touched": finding } };
  }

  /**
   * @param {DraftLine} line
   * @param {Alarm} alarm
   * @returns {Caution}
   */
  function ofAlarm({ at, label, classNumber }, { kind, part, classes }) {
    const captionKey = { vague: "draft_vague", "refers-to-nothing": "draft_no_antecedent" }[kind];
    const caption = captionKey ? t(captionKey) : Verdicts.captionOf(kind);
    const place = [named(classNumber), classes.map(named).join(", ")].filter(Boolean).join(" → ");
    const text = `${caption}: ${part ? t("draft_part_of", { part, term: label }) : label} (${place})`;
    const short = [part && `${part}:`, caption, classes.length > 0 && `→ ${classes.map(named).join(", ")}`];
    const inRow = part || NOT_IN_THE_ROW.includes(kind) ? short.filter(Boolean).join(" ") : "";
    const key = `${kind} ${part ?? ""}`;
    return { at, key, text, caption: inRow, hooks: { "data-alarm": kind } };
  }

  /**
   * @param {DraftLine} line
   * @param {Query} query
   * @returns {Caution}
   */
  function ofQuery({ at, label, classNumber }, query) {
    const caption = queries.title(query);
    const text = [
      element("bdi", {}, label),
      ` (${named(classNumber)}) – ${caption}. `,
      element("small", {}, queries.reasons(query, classNumber)),
    ];
    return { at, key: "queried", text, caption, hooks: { "data-queried": String(query.usual.number) } };
  }

  /**
   * Returns the alarms and queries on own wording, and the alarms on all that was narrowed, moved or deleted.
   * @param {DraftLine[]} lines These were checked.
   * @param {CheckedItem[]} results
   * @param {Touched[]} changed
   */
  function alarms(lines, results, changed) {
    const told = new Set(changed.map(({ at }) => at));
    const raised = lines.flatMap((line, position) => {
      if (line.item.kind !== "own") return [];
      const isForeign = line.language !== nicepress.language;
      const found = nicepress.check.alarmsOf(results[position]);
      const isNoClass = !nicepress.indexes.termsAtHand()?.classes[line.classNumber ?? 0];
      if (isNoClass && !found.length) found.push({ kind: "wrong-class", classes: [] });
      return found
        .filter(({ kind }) => !(isForeign && kind === "doubtful-class"))
        .filter(({ kind }) => !(told.has(line.at) && OF_THE_HISTORY.includes(kind)))
        .map((alarm) => ofAlarm(line, alarm));
    });
    const queried = lines.flatMap((line, position) => {
      const query = results[position]?.query;
      const isOurs = line.item.kind === "own" && line.language === nicepress.language;
      return query && isOurs && !told.has(line.at) ? ofQuery(line, query) : [];
    });
    return [...raised, ...changed.map(ofTouched), ...queried];
  }

  /**
   * Returns the alarms that stand, each with a button to dismiss it, and a button that brings back the rest.
   * @param {Caution[]} all
   * @param {ListItem[]} items
   */
  function drawn(all, items) {
    /** @type {(text: string, change: (item: ListItem, at: number) => ListItem, name?: string) => HTMLElement} */
    const button = (text, change, name) => {
      const onclick = (/** @type {MouseEvent} */ event) => {
        // A double click, or one on an outdated page, would dismiss an alarm that nobody has read.
        if (event.detail > 1 || JSON.stringify(items) !== JSON.stringify(list.shown.items)) return;
        list.change({ items: items.map(change) });
        document.getElementById("filing-text")?.focus();
      };
      return element("button", { type: "button", class: "small", "aria-label": name, onclick }, text);
    };
    const standing = all.filter(({ at, key }) => !items[at].dismissed?.includes(key));
    const count = all.length - standing.length;
    const rows = standing.map(({ at, key, text, hooks }) => {
      const notice = element("p", { class: "notice", ...hooks }, text);
      const dismiss = (/** @type {ListItem} */ item, /** @type {number} */ each) =>
        each === at ? { ...item, dismissed: [...(item.dismissed ?? []), key] } : item;
      const name = `${t("draft_dismiss")}: ${notice.textContent}`;
      return element("div", { class: "caution" }, notice, button(t("draft_dismiss"), dismiss, name));
    });
    const again = button(t("draft_show_again"), (item) => ({ ...item, dismissed: undefined }));
    const dismissed = t("draft_dismissed", { count: nicepress.formatted(count) });
    return count ? [...rows, element("p", { class: "muted" }, dismissed, " ", again)] : rows;
  }

  /**
   * Says what a change did to the items that lean on others.
   * @param {ListItem[]} before
   * @param {ListItem[]} after
   */
  const ofCover = (before, after) =>
    nicepress.edits.coverChanges(before, after).map(({ item, gained, lost }) => {
      const said = (/** @type {string} */ key, /** @type {ListItem[]} */ all) =>
        all.length ? t(key, { term: item.label, terms: all.map(({ label }) => label).join("; ") }) : [];
      const text = [said("draft_covers_now", gained), said("draft_covers_no_more", lost)].flat().join(" ");
      return element("p", { class: "notice", "data-cover": "" }, text);
    });

  return { gaps, alarms, drawn, ofCover };
})();
