// A list as it stands in one version and language: what became of its terms, and the text to file.
// Knows nothing of the page.
"use strict";

/**
 * A line with no `classNumber` is left out of the filing. `at` is its item's place in the list.
 * @typedef {{item: ListItem, at: number, classNumber: number | null, label: string, language: string, term?: Term, fate?: FormerTerm, isReworded?: boolean}} DraftLine
 */

nicepress.draft = (() => {
  /**
   * @param {NamedList} list
   * @param {TermIndex} index
   * @param {FormerTerm[]} former
   * @returns {DraftLine[]}
   */
  function lines({ items }, index, former) {
    /** @type {Map<string, FormerTerm[]>} */
    const departures = new Map();
    for (const each of former) if (each.kind !== "reworded") departures.set(each.number, [...(departures.get(each.number) ?? []), each]);
    return items.map((item, at) => {
      const line = { item, at, classNumber: null, label: item.label, language: item.language };
      if (item.kind !== "official") return { ...line, classNumber: item.classNumber };
      // The number may have passed to another term since the item was chosen.
      const since = departures.get(item.number)?.find(({ year }) => year > item.version);
      const term = since ? undefined : index.byNumber.get(item.number);
      if (!term) return { ...line, fate: since ?? departures.get(item.number)?.at(-1) };
      const isKept = term.labels.includes(item.label);
      const isReworded = !isKept && item.label !== "" && item.language === term.language;
      return { ...line, term, isReworded, classNumber: term.classNumber, label: isKept ? item.label : term.labels[0], language: term.language };
    });
  }

  /**
   * @param {DraftLine[]} all
   * @param {NamedList["order"]} order
   * @param {string} language
   * @returns {[number, DraftLine[]][]}
   */
  function byClass(all, order, language) {
    const { compare } = new Intl.Collator(language, { sensitivity: "base" });
    /** @type {Map<number, DraftLine[]>} */
    const classes = new Map();
    for (const line of order === "own" ? all : all.toSorted((a, b) => compare(a.label, b.label))) {
      if (line.classNumber) classes.get(line.classNumber)?.push(line) ?? classes.set(line.classNumber, [line]);
    }
    return [...classes].sort((a, b) => a[0] - b[0]);
  }

  /**
   * @param {[number, DraftLine[]][]} classes
   * @param {string} language
   * @param {boolean} withNumbers
   */
  function asText(classes, language, withNumbers) {
    const { class: caption, punctuation: { item_separator: separator, full_stop: stop, colon } } = nicepress.volume.languages[language];
    return classes.map(([number, ofClass]) => {
      // An asterisk is a sign to the reader of the classification, not part of the wording.
      const wordings = ofClass.map(({ term, label }) => (term ? label.replace(/ ?\*/g, "") + (withNumbers ? ` (${term.number})` : "") : label));
      // Two synonyms may have one translation.
      const text = [...new Set(wordings)].join(separator);
      return `${nicepress.fill(caption, { number })}${colon}${text}${text.endsWith(stop) ? "" : stop}`;
    }).join("\n");
  }

  return { lines, byClass, asText };
})();
