// This module says what a list's terms have become in one version and language, and makes the text to file.

import { leaningOf } from "../check/drafting.js";
import { fileUnder } from "../maps.js";

/** @import { FormerTerm, ListItem, NamedList, PublishedLanguage, Term, TermIndex } from "../types.js" */
/** @import { LanguageOf } from "../words/language.js" */

/**
 * A line is an item of a list as it stands in the page's version and language.
 * @typedef {object} DraftLine
 * @property {ListItem} item
 * @property {number} at This is the item's place in the list.
 * @property {number | null} classNumber A line with none is left out of the filing.
 * @property {string} label
 * @property {string} language
 * @property {Term} [term] An official item has its term, if the version still has that.
 * @property {FormerTerm} [fate] This says what became of a term that the version no longer has.
 * @property {boolean} [isReworded] This is true if the term has lost the label that was chosen.
 */

/**
 * Returns a line for each item of the list, as the index's version and language have it.
 * @param {NamedList} list
 * @param {TermIndex} index
 * @param {FormerTerm[]} former
 * @returns {DraftLine[]}
 */
export function lines({ items }, index, former) {
  /** @type {Map<string, FormerTerm[]>} */
  const departures = new Map();
  for (const each of former) if (each.kind !== "reworded") fileUnder(departures, each.number, each);
  return items.map((item, at) => {
    const line = { item, at, classNumber: null, label: item.label, language: item.language };
    if (item.kind !== "official") return { ...line, classNumber: item.classNumber };
    // The number may have passed to another term since the item was chosen.
    const since = departures.get(item.number)?.find(({ year }) => year > item.version);
    const term = since ? undefined : index.byNumber.get(item.number);
    if (!term) return { ...line, fate: since ?? departures.get(item.number)?.at(-1) };
    const { classNumber, labels, language } = term;
    const isKept = labels.includes(item.label);
    const isReworded = !isKept && item.label !== "" && item.language === language;
    return { ...line, term, isReworded, classNumber, label: isKept ? item.label : labels[0], language };
  });
}

/**
 * Groups the lines by class, in the order of filing. Lines without a class are left out.
 * @param {DraftLine[]} all
 * @param {NamedList["order"]} order
 * @param {string} code
 * @param {LanguageOf} languageOf
 * @returns {[number, DraftLine[]][]}
 */
export function byClass(all, order, code, languageOf) {
  const { compare } = new Intl.Collator(code, { sensitivity: "base" });
  /** @type {Map<number, DraftLine[]>} */
  const classes = new Map();
  // An item about "the aforesaid goods" must still follow those goods, and a limitation closes its class.
  const rank = (/** @type {DraftLine} */ { term, label, language = code }) =>
    term
      ? 0
      : [undefined, "dependent", "limitation"].indexOf(
          leaningOf(label, undefined, languageOf(language)).role,
        );
  const ranks = new Map(all.map((line) => [line, order === "own" ? 0 : rank(line)]));
  const sorted = () =>
    all.toSorted((a, b) => Number(ranks.get(a)) - Number(ranks.get(b)) || compare(a.label, b.label));
  for (const line of order === "own" ? all : sorted()) {
    if (line.classNumber) fileUnder(classes, line.classNumber, line);
  }
  return [...classes].sort((a, b) => a[0] - b[0]);
}

/**
 * Returns the text to file, with a line for each class.
 * @param {[number, DraftLine[]][]} classes
 * @param {PublishedLanguage} language
 * @param {boolean} withNumbers
 */
export function asText(classes, { class: caption, punctuation }, withNumbers) {
  const { item_separator: separator, full_stop: stop, colon } = punctuation;
  // An asterisk is a sign to the reader of the classification, not part of the wording.
  const wordingOf = (/** @type {DraftLine} */ { term, label }) =>
    term ? label.replace(/ ?\*/g, "") + (withNumbers ? ` (${term.number})` : "") : label;
  const paragraphs = classes.map(([number, ofClass]) => {
    // Two synonyms may have one translation.
    const text = [...new Set(ofClass.map(wordingOf))].join(separator);
    const title = caption.replaceAll("{number}", String(number));
    return `${title}${colon}${text}${text.endsWith(stop) ? "" : stop}`;
  });
  return paragraphs.join("\n");
}
