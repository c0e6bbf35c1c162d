// The one answer to what became of a wording. The check, lists, links, the text for filing and the audit ask
// it.

import { claimedPartsOf } from "../check/drafting.js";
import { exactKey, withWording } from "../check/official.js";
import { Scopes } from "../check/scope.js";
import { classOf, searchable } from "../indexes.js";
import { fileUnder, remembered, withLast } from "../maps.js";
import { phraseOf } from "../words/phrase.js";
import { fold } from "../words/text.js";
import { gravestFirst, isNarrowed, STAYS } from "./fates.js";
import { Losses } from "./losses.js";

/** @import { Indexes } from "../indexes.js" */
/** @import { FormerTerm, Term, TermIndex } from "../types.js" */
/** @import { LanguageOf } from "../words/language.js" */
/** @import { Phrase } from "../words/phrase.js" */
/** @import { Fate } from "./fates.js" */

/** An item that is written for a new filing has no version, so every change that the site knows counts. */
export const ANY_VERSION = 0;

/** @type {WeakMap<TermIndex, WeakMap<FormerTerm[], History>>} */
const made = new WeakMap();

/** What became of the terms of one language, through every version up to the page's. */
export class History {
  #languageOf;
  #former;
  /** @type {Map<number, FormerTerm[]>} */
  #byClass = new Map();
  /** @type {Map<string, Losses>} */
  #losses = new Map();
  /** @type {Map<number, Map<number, Losses>>} It has the same by version and class. */
  #since = new Map();
  /** @type {Map<number, Phrase[]>} */
  #phrases = new Map();

  /** Divides a wording into its parts. Old registers write "ue" for "ü", so both are one here. */
  phraseOf = withLast((wording) => phraseOf(this.language.respelt(fold(wording)), this.language));
  /** Returns what a wording claims, and the things that it lists. */
  claimOf = withLast((wording) => claimedPartsOf(wording, this.language));
  /** Returns the key that is equal only for the same wording. */
  keyOf = withLast((wording) => exactKey(wording, this.language.code));

  /**
   * Returns the history that these former terms tell. It is made once, so that all who ask share its work.
   * @param {TermIndex} index
   * @param {FormerTerm[]} former
   * @param {LanguageOf} languageOf
   */
  static of(index, former, languageOf) {
    const ofIndex = remembered(made, index, () => new WeakMap());
    return remembered(ofIndex, former, () => new History(index, former, languageOf));
  }

  /**
   * @param {TermIndex} index
   * @param {FormerTerm[]} former
   * @param {LanguageOf} languageOf
   */
  constructor(index, former, languageOf) {
    this.index = index;
    this.language = languageOf(index.language);
    this.scopes = new Scopes(index, this.language);
    this.#languageOf = languageOf;
    this.#former = searchable(former, this.language);
    for (const each of former.toSorted((a, b) => a.year - b.year))
      fileUnder(this.#byClass, classOf(each.number), each);
  }

  /**
   * Tells whether an earlier version had this very label.
   * @param {string} wording
   */
  hadLabel = (wording) => withWording(this.#former, wording).length > 0;

  /**
   * Returns what a class has lost since a version. Each version counts, and not only the net change, since a
   * term may have come and gone in between.
   * @param {number} classNumber
   * @param {number} version
   */
  lossesOf(classNumber, version) {
    const ofVersion = remembered(this.#since, version, () => new Map());
    return remembered(ofVersion, classNumber, () => {
      const since = (this.#byClass.get(classNumber) ?? []).filter(
        ({ year, until = year }) => until > version,
      );
      // A later version only ever drops some, so their number tells one set from another.
      const key = `${classNumber} ${since.length}`;
      return remembered(this.#losses, key, () => new Losses(classNumber, since, this));
    });
  }

  /**
   * Returns the labels that a class has today.
   * @param {number} classNumber
   */
  labelsOf = (classNumber) =>
    this.index.terms.filter((term) => term.classNumber === classNumber).flatMap(({ labels }) => labels);

  /**
   * Returns those labels, each divided into its parts.
   * @param {number} classNumber
   */
  phrasesOf = (classNumber) =>
    remembered(this.#phrases, classNumber, () => this.labelsOf(classNumber).map(this.phraseOf));

  /**
   * Returns what became of a wording that was written in a class under a version.
   * @param {string} wording
   * @param {number} classNumber
   * @param {number} version
   */
  ofWording(wording, classNumber, version) {
    return this.lossesOf(classNumber, version).of(wording);
  }

  /**
   * Returns what became of an official term that was chosen under a version. Where the label that was chosen
   * is unknown, or is in another language, the answer is for the one of its labels that fared worst.
   * @param {{number: string, label: string, language: string, version: number}} chosen
   * @returns {Fate}
   */
  ofTerm({ number, label, language, version }) {
    const all = (this.#byClass.get(classOf(number)) ?? []).filter((each) => each.number === number);
    // The number may have passed to another term since, or have been given up before.
    const [first] = all.filter(({ year }) => year > version);
    const term = this.index.byNumber.get(first ? first.now : number);
    const former = first ?? (term ? undefined : all.at(-1));
    const isKnown = label !== "" && language === (term?.language ?? this.index.language);
    if (!former)
      return term && isKnown && !term.labels.includes(label)
        ? this.#reworded(label, term)
        : { ...STAYS, term };
    if (former.now === number && isKnown && term?.labels.includes(label)) return { ...STAYS, term };
    const ofItsLife = all.filter(({ year, now }) => year >= former.year && now === former.now && now !== "");
    const fates = isKnown
      ? [
          this.ofLabel(
            label,
            ofItsLife.find(({ labels }) => labels.includes(label)) ?? former,
            this.index.language,
          ),
        ]
      : [former, ...ofItsLife].flatMap((each) => each.labels.map((lost) => this.ofLabel(lost, each)));
    return gravestFirst(fates)[0];
  }

  /**
   * Returns what became of one label of a former term.
   * @param {string} label
   * @param {FormerTerm} former
   * @param {string} language
   * @returns {Fate}
   */
  ofLabel(label, former, language = former.language ?? this.index.language) {
    const term = this.index.byNumber.get(former.now);
    const oldClass = classOf(former.number);
    // WIPO may delete a term in one class and add its like in another.
    const heirs = former.successors.map(([number]) => classOf(number));
    const heirsClass = heirs.includes(oldClass) ? undefined : heirs[0];
    if (!term) return { finding: "deleted", former, label, newClass: heirsClass };
    const isOwn = language === this.index.language;
    const extentOf = (/** @type {string} */ each) =>
      isOwn
        ? this.scopes.beside(each, { term, label: each }, false)
        : { scope: new Scopes(this.index, this.#languageOf(language)).of(each, former.today ?? term.labels) };
    const own = extentOf(label);
    // Synonyms name the same goods. So where the words tell nothing, those of another synonym may.
    const extent = (own.scope === "other" && former.labels.map(extentOf).find(isNarrowed)) || own;
    const found = { former, term, label, ...extent };
    if (term.classNumber !== oldClass)
      return { ...found, finding: "transferred", newClass: term.classNumber };
    return { ...found, finding: heirsClass ? "possibly-transferred" : "reworded", newClass: heirsClass };
  }

  /**
   * Returns what became of an item of a new filing, or nothing if no change concerns it. A writer's own words
   * are as good as before, unless their goods moved. The item may lack its class, or be a basic number alone.
   * @param {string} wording
   * @param {number | null} classNumber
   * @param {string | undefined} number
   * @param {boolean} isOfficial It is a label of today, so what it was in some third class does not matter.
   * @returns {Fate | undefined}
   */
  ofNewItem(wording, classNumber, number, isOfficial) {
    const all = wording
      ? withWording(this.#former, wording)
      : this.#former.terms.filter((each) => each.number === number);
    const ofFormer = (/** @type {FormerTerm | undefined} */ former) =>
      former && this.ofLabel(wording || former.labels[0], former);
    const cited = ofFormer(all.findLast((each) => each.number === number));
    const inClass = wording && classNumber ? this.ofWording(wording, classNumber, ANY_VERSION) : STAYS;
    if (cited || (inClass.former && !inClass.isOwnWords && !inClass.member)) return cited ?? inClass;
    if (inClass.newClass) return { ...inClass, finding: "possibly-transferred", isOwnWords: true };
    return isOfficial ? undefined : ofFormer(all.at(-1));
  }

  /**
   * A label may differ from the term's although the site knows of no change, as when a list is of a version
   * that the site lacks.
   * @param {string} label
   * @param {Term} term
   * @returns {Fate}
   */
  #reworded(label, term) {
    return { finding: "reworded", term, label, ...this.scopes.beside(label, { term, label }, false) };
  }
}

/**
 * Loads the history of one of the page's languages.
 * @param {Indexes} indexes
 * @param {string} [language]
 */
export async function historyOf(indexes, language) {
  const [index, former] = await Promise.all([indexes.terms(language), indexes.former(language)]);
  return History.of(index, former.terms, indexes.languageOf);
}
