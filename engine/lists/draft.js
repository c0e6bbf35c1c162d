// This module says what a list's terms have become in one version and language, and makes the text to file.

import { gravestFirst, isTouched } from "../history/fates.js";
import { ANY_VERSION, History, historyOf } from "../history/history.js";
import { fileUnder } from "../maps.js";
import { leans } from "./edits.js";

/** @import { FormerTerm, ListItem, NamedList, PublishedLanguage, Term, TermIndex } from "../types.js" */

/** @import { Fate } from "../history/fates.js" */
/** @import { Indexes } from "../indexes.js" */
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
 * @property {Fate} [history] This is the history's whole answer for an official term.
 * @property {boolean} [isLeaning] The item's meaning depends on those before it. `byClass` tells.
 * @property {boolean} [isReworded] This is true if the term has lost the label that was chosen.
 */

/**
 * Returns a line for each item of the list, as the index's version and language have it.
 * @param {NamedList} list
 * @param {TermIndex} index
 * @param {FormerTerm[]} former
 * @param {LanguageOf} languageOf
 * @returns {DraftLine[]}
 */
export function lines({ items }, index, former, languageOf) {
  const history = History.of(index, former, languageOf);
  return items.map((item, at) => {
    const line = { item, at, classNumber: null, label: item.label, language: item.language };
    if (item.kind !== "official") return { ...line, classNumber: item.classNumber };
    const told = history.ofTerm(item);
    if (told.term?.number !== item.number) return { ...line, history: told, fate: told.former };
    const { term } = told;
    const { classNumber, labels, language } = term;
    const label = labels.includes(item.label) ? item.label : labels[0];
    return {
      ...line,
      history: told,
      term,
      isReworded: told.finding !== "clear",
      classNumber,
      label,
      language,
    };
  });
}

/**
 * Returns the items of a list that were narrowed, moved or deleted, each with its fate. A term is asked after
 * in every language that has a part in it, since a change may show in only one. Own wording is asked after in
 * its own.
 * @param {NamedList} list
 * @param {string[]} shown These are the languages of the page and of the text for filing.
 * @param {string[]} published
 * @param {Indexes} indexes
 * @returns {Promise<{item: ListItem, at: number, fate: Fate}[]>}
 */
export async function touched({ items }, shown, published, indexes) {
  const codes = published.filter(
    (code) => shown.includes(code) || items.some((item) => item.language === code),
  );
  const histories = await Promise.all(codes.map((code) => historyOf(indexes, code)));
  return items.flatMap((item, at) => {
    const fates = histories.flatMap((history) => {
      const { language } = history.index;
      if (item.kind === "official")
        return language === item.language || shown.includes(language) ? history.ofTerm(item) : [];
      const isItsOwn = language === (codes.includes(item.language) ? item.language : shown[0]);
      if (!isItsOwn || !item.classNumber) return [];
      // Any member of a list counts, but of a writer's own words only a move does.
      const fate = history.ofWording(item.label, item.classNumber, ANY_VERSION);
      return fate.isOwnWords && !fate.newClass ? [] : fate;
    });
    const [fate] = gravestFirst(fates.filter(isTouched));
    return fate ? { item, at, fate } : [];
  });
}

/**
 * Groups the lines by class, in the order of filing. Lines without a class are left out. No line is sorted
 * past one that leans on others, so that it covers the same in either order.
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
  for (const line of all) {
    const isLeaning = !line.term && leans(languageOf, { label: line.label, language: line.language ?? code });
    if (line.classNumber) fileUnder(classes, line.classNumber, { ...line, isLeaning });
  }
  const sorted = (/** @type {DraftLine[]} */ ofClass) =>
    runsOf(ofClass).flatMap((run) => run.sort((a, b) => compare(a.label, b.label)));
  return [...classes]
    .sort((a, b) => a[0] - b[0])
    .map(([number, ofClass]) => [number, order === "own" ? ofClass : sorted(ofClass)]);
}

/**
 * Divides a class's lines into runs. A line that leans on others is a run by itself.
 * @param {DraftLine[]} ofClass
 */
function runsOf(ofClass) {
  /** @type {DraftLine[][]} */
  const runs = [[]];
  for (const line of ofClass) {
    if (line.isLeaning) runs.push([line], []);
    else runs[runs.length - 1].push(line);
  }
  return runs;
}

/**
 * Returns the text to file, with a line for each class.
 * @param {[number, DraftLine[]][]} classes
 * @param {PublishedLanguage} language
 * @param {boolean} withNumbers
 */
export function asText(classes, { class: caption, punctuation }, withNumbers) {
  const { full_stop: stop, space = "" } = punctuation;
  const [separator, colon] = [punctuation.item_separator, punctuation.colon].map((mark) =>
    mark.replace(/^(?=[;:])/, space),
  );
  // An asterisk is a sign to the reader of the classification, not part of the wording.
  const wordingOf = (/** @type {DraftLine} */ { term, label }) =>
    term ? label.replace(/ ?\*/g, "") + (withNumbers ? ` (${term.number})` : "") : label;
  const paragraphs = classes.map(([number, ofClass]) => {
    // Two synonyms may have one translation.
    const text = runsOf(ofClass)
      .flatMap((run) => [...new Set(run.map(wordingOf))])
      .join(separator);
    const title = caption.replaceAll("{number}", String(number));
    return `${title}${colon}${text}${text.endsWith(stop) ? "" : stop}`;
  });
  return paragraphs.join("\n");
}
