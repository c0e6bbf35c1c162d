// This module tells whether a term covers all that a wording does, and which terms cover the rest.

import { fileUnder, firstOfEach, remembered } from "../maps.js";
import { phraseOf, isAmong, isCompoundOf } from "../words/phrase.js";
import { fold, wordsOf } from "../words/text.js";

/** @import { Offer, TermIndex } from "../types.js" */
/** @import { Phrase } from "../words/phrase.js" */
/** @import { Language } from "../words/language.js" */

/**
 * A scope says how a term's words stand to a wording's. "split" drops a thing that the wording lists,
 * "narrowed" adds a condition or leaves kinds of the wording to other terms, and "other" has other words, of
 * which we cannot tell. All go by words alone, so a page says only that a term may be narrower.
 * @typedef {"same" | "split" | "narrowed" | "other"} Scope
 */

/** Compares wordings with the terms of one volume, by what they name. */
export class Scopes {
  #index;
  #language;
  #fillers;
  #conjunction;
  /** @type {Map<number, Map<string, (Offer & {phrase: Phrase})[]>>} */
  #byClassAndHead = new Map();

  /**
   * @param {TermIndex} index
   * @param {Language} language
   */
  constructor(index, language) {
    this.#index = index;
    this.#language = language;
    this.#fillers = new Set(
      language.list("phrases.fillers", "phrases.services").phrases.map((word) => language.stem(fold(word))),
    );
    this.#conjunction = new RegExp(String.raw`\s${language.list("phrases.conjunctions").letters}\s`, "iu");
  }

  /**
   * Returns the scope of a term that is offered for a wording, and the other terms that the wording covers.
   * @param {string} wording
   * @param {Offer} offer
   * @param {boolean} isVariant The wording is a form of the label, though it may lack the label's bracket.
   * @returns {{scope: Scope, covered: Offer[]}}
   */
  beside(wording, { term, label }, isVariant) {
    const scope = isVariant ? "same" : this.of(wording, term.labels);
    const others = (isVariant ? this.isSame(wording, label) : scope === "same")
      ? []
      : this.within(wording, term.classNumber);
    // Beside "gloves [clothing]", "ski gloves" are no other goods, but "filters [optics]" would be.
    const covered = others.filter(
      (other) => other.term !== term && (!isVariant || this.of(wording, [other.label]) === "same"),
    );
    if (covered.length) return { scope: scope === "split" ? scope : "narrowed", covered };
    return { scope: scope === "split" ? "other" : scope, covered };
  }

  /**
   * Tells whether a wording and a label have the same words and head, brackets included.
   * @param {string} wording
   * @param {string} label
   */
  isSame(wording, label) {
    const [a, b] = [wording, label].map((text) => {
      const { head, core, bracketed, denied } = this.#phraseOf(text);
      return String([head, [...core, ...bracketed].sort(), "not", denied.sort()]);
    });
    return a === b;
  }

  /**
   * Returns the terms of a class that say more than a vague wording, those that share the most of its words
   * first.
   * @param {string} wording
   * @param {number} classNumber
   * @returns {Offer[]}
   */
  morePrecise(wording, classNumber) {
    const { core: words } = this.#phraseOf(wording);
    const found = [...this.#byHead(classNumber).values()]
      .flat()
      .filter(
        ({ term, label, phrase }) => label === term.labels[0] && phrase.core.some((s) => !words.includes(s)),
      )
      .map((offer) => ({ ...offer, shared: words.filter((stem) => offer.phrase.core.includes(stem)).length }))
      .sort((a, b) => b.shared - a.shared || a.phrase.core.length - b.phrase.core.length);
    return found.map(({ term, label }) => ({ term, label }));
  }

  /**
   * Returns the scope of a term beside a wording, going by whichever of its labels covers the most.
   * @param {string} wording
   * @param {string[]} labels
   * @returns {Scope}
   */
  of(wording, labels) {
    if (labels.some((label) => wordsOf(label).join("") === wordsOf(wording).join(""))) return "same";
    const old = this.#phraseOf(wording);
    const phrases = labels.map((label) => this.#phraseOf(label));
    const lacking = (/** @type {Phrase} */ phrase, /** @type {Phrase[]} */ others) => {
      const words = others.flatMap(({ core, bracketed }) => [...core, ...bracketed]);
      const isJoined = (/** @type {string} */ stem) =>
        phrase.core.join("") === others[0].core.join("") ||
        words.some((word, at) => word + words[at + 1] === stem);
      return phrase.core.filter((stem) => !isAmong(stem, words) && !isJoined(stem));
    };
    const gained = phrases.map((phrase) => lacking(phrase, [old]));
    // A word that has become the head of a compound is not lost, but narrowed.
    const lost = lacking(old, phrases).filter(
      (stem) => !gained.flat().some((word) => isCompoundOf(word, stem, this.#language)),
    );
    const isList = (/** @type {string} */ text) => this.#conjunction.test(text);
    if (lost.length && isList(wording) && !labels.some(isList)) return "split";
    const isDenied = (/** @type {Phrase} */ { denied }) => denied.length > 0 !== old.denied.length > 0;
    const isSame = phrases.some((phrase, at) => !gained[at].length && !lacking(old, [phrase]).length);
    if (isSame && !phrases.every(isDenied)) return "same";
    // What a list gains is a member, not a condition.
    if (isList(wording) && labels.every((label) => label.split(",").length > wording.split(",").length))
      return "other";
    return !lost.length && gained.every(({ length }) => length) ? "narrowed" : "other";
  }

  /**
   * Returns the terms of a class that are kinds of what the wording names, or things that it lists.
   * @param {string} wording
   * @param {number} classNumber
   * @returns {Offer[]}
   */
  within(wording, classNumber) {
    const old = this.#phraseOf(wording);
    const words = [...old.core, ...old.bracketed];
    const isList = this.#conjunction.test(wording);
    const heads = isList ? [old.head, ...this.#listedHeads(wording)] : [old.head];
    const found = [...new Set(heads)]
      .flatMap((head) => this.#byHead(classNumber).get(head) ?? [])
      .filter(({ phrase: { core, denied } }) => {
        const isKind = old.core.every((stem) => isAmong(stem, core));
        const isMember = isList && core.length > 1 && core.every((stem) => isAmong(stem, words));
        const isAtOdds = core.some(
          (s) => old.core.includes(s) && old.denied.includes(s) !== denied.includes(s),
        );
        return (isKind || isMember) && !isAtOdds;
      })
      .sort((a, b) => a.phrase.core.length - b.phrase.core.length);
    return firstOfEach(found, ({ term }) => term).map(({ term, label }) => ({ term, label }));
  }

  /**
   * Returns the labels of the class that have the wording's head noun.
   * @param {string} wording
   * @param {number} classNumber
   * @returns {Offer[]}
   */
  thingsLike(wording, classNumber) {
    return this.#byHead(classNumber).get(this.#phraseOf(wording).head) ?? [];
  }

  /**
   * Tells whether a text speaks of what the wording names but names something else, as "repair of hats" does
   * of "hats".
   * @param {string} text
   * @param {string} wording
   */
  isAbout(text, wording) {
    const [{ opening, core }, { head }] = [this.#phraseOf(text), this.#phraseOf(wording)];
    return core.includes(head) && !opening.includes(head);
  }

  /**
   * Returns the head of each thing that a wording lists. "plugs, sockets and contacts" has three, but "bags
   * for skis and surfboards" has only the bags.
   * @param {string} wording
   */
  #listedHeads(wording) {
    const members = wording
      .split(new RegExp(`,|${this.#conjunction.source}`, "iu"))
      .map((member) => this.#phraseOf(member));
    const qualified = members.findIndex(({ opening, core }) => core.length > opening.length);
    return members.slice(0, qualified < 0 ? undefined : qualified + 1).map(({ head }) => head);
  }

  /**
   * Returns the labels of a class, filed under their head nouns.
   * @param {number} classNumber
   */
  #byHead(classNumber) {
    return remembered(this.#byClassAndHead, classNumber, () => {
      /** @type {Map<string, (Offer & {phrase: Phrase})[]>} */
      const byHead = new Map();
      for (const term of this.#index.terms.filter((each) => each.classNumber === classNumber))
        for (const label of term.labels) {
          const phrase = this.#phraseOf(label);
          fileUnder(byHead, phrase.head, { term, label, phrase });
        }
      return byHead;
    });
  }

  /**
   * Divides a wording into its parts, without words such as "services" that say nothing of its scope.
   * @param {string} wording
   */
  #phraseOf(wording) {
    const phrase = phraseOf(wording, this.#language);
    const [core, opening] = [phrase.core, phrase.opening].map((stems) =>
      stems.filter((stem) => !this.#fillers.has(stem)),
    );
    return {
      ...phrase,
      core,
      opening,
      head: opening.at(this.#language.hasHeadFirst ? 0 : -1) ?? phrase.head,
    };
  }
}
