// This module finds the change that touches an item of a registration, whether the item is in WIPO's words or
// in the owner's.

import { exactKey } from "../check/official.js";
import { fileUnder, remembered } from "../maps.js";
import { phraseOf } from "../words/phrase.js";

/** @import { Scope, Scopes } from "../check/scope.js" */
/** @import { NetChange } from "../compare/net.js" */
/** @import { Offer, TermIndex } from "../types.js" */
/** @import { Phrase } from "../words/phrase.js" */
/** @import { Language } from "../words/language.js" */

/**
 * @typedef {object} Finding
 * @property {string} finding
 * @property {NetChange} [change]
 * @property {string} [label] This is the old label that the item was taken for.
 * @property {number} [newClass]
 * @property {boolean} [isOwnWords] The item is not that label, but was matched to it by its words.
 * @property {Scope} [scope]
 * @property {Offer[]} [covered]
 * @property {string} [why] This ends the key of the caption that says why an item is unread.
 */

/**
 * This is a label that a class no longer has, with what became of it.
 * @typedef {{label: string, phrase: Phrase, change: NetChange, finding: string, newClass?: number}} Lost
 */

/**
 * A sign is a set of words that name goods which left a class. It is a guess if it is only part of a label.
 * @typedef {{words: string[], lost: Lost, isGuess: boolean}} Sign
 */

/** So many other words may stand among those of a label. It is a judgement. */
const SLACK = 2;
/**
 * This is the finding for an item that no change touches.
 * @type {Finding}
 */
export const CLEAR = { finding: "clear" };

/**
 * Returns a key that is the same for phrases with the same head and words, in any order.
 * @param {Phrase} phrase
 */
const bagOf = ({ head, core, denied }) => `${head} ${core.toSorted()} ${denied.length > 0}`;

/**
 * Returns the stems outside brackets that a phrase does not deny.
 * @param {Phrase} phrase
 */
const affirmed = ({ core, denied }) => core.filter((stem) => !denied.includes(stem));

/**
 * Tells whether all the words stand close together among the stems, in any order.
 * @param {string[]} stems
 * @param {string[]} words
 */
function hasTogether(stems, words) {
  const reach = words.length + SLACK;
  return stems.some(
    (stem, at) => words.includes(stem) && words.every((word) => stems.slice(at, at + reach).includes(word)),
  );
}

/** Holds the labels that one class lost between two versions, and matches items against them. */
class Losses {
  #language;
  #scopes;
  #index;
  /** @type {Map<string, Lost>} */
  #byWording = new Map();
  /** @type {Map<string, Lost[]>} */
  #byHead = new Map();
  /** @type {Map<string, Sign[]>} The signs are filed under their first word. */
  #signs = new Map();
  /** @type {Map<string, string[]>} The words and word pairs of moved labels are filed by their letters. */
  #spellings = new Map();
  #staying;
  #stayingKeys;

  /**
   * @param {number} classNumber
   * @param {NetChange[]} changes These are the changes to the terms that the class had.
   * @param {{index: TermIndex, scopes: Scopes, language: Language}} sources
   */
  constructor(classNumber, changes, { index, scopes, language }) {
    this.#language = language;
    this.#scopes = scopes;
    this.#index = index;
    const labels = index.terms.flatMap((term) => (term.classNumber === classNumber ? term.labels : []));
    this.#staying = labels.map((label) => phraseOf(label, language));
    this.#stayingKeys = new Set(labels.map((label) => exactKey(label, language.code)));
    const lost = changes.flatMap(
      (change) => change.was?.[1].flatMap(([, label]) => this.#lost(label, change)) ?? [],
    );
    for (const each of lost) {
      this.#byWording.set(exactKey(each.label, language.code), each);
      fileUnder(this.#byHead, each.phrase.head, each);
    }
    const moved = lost.filter(({ newClass }) => newClass);
    for (const { core } of moved.map(({ phrase }) => phrase))
      core.forEach((stem, at) =>
        this.#spellings.set(stem + (core[at + 1] ?? ""), core.slice(at, at + 2)).set(stem, [stem]),
      );
    for (const sign of moved.flatMap((each) => this.#signsOf(each, moved)))
      fileUnder(this.#signs, sign.words[0], sign);
  }

  /**
   * Returns the finding for a wording. It tries the very label, then the same words in any order, then the
   * signs of moved goods, and last the words of deleted terms.
   * @param {string} wording
   * @returns {Finding}
   */
  of(wording) {
    const key = exactKey(wording, this.#language.code);
    if (this.#stayingKeys.has(key)) return CLEAR;
    const exact = this.#byWording.get(key);
    if (exact) return this.#finding(exact, false);
    const phrase = phraseOf(wording, this.#language);
    const kin = this.#byHead.get(phrase.head) ?? [];
    const stays = () =>
      this.#staying.some((other) => other.head === phrase.head && bagOf(other) === bagOf(phrase));
    const same = kin.find((lost) => bagOf(lost.phrase) === bagOf(phrase));
    if (same) return stays() ? CLEAR : this.#finding(same, !this.#scopes.isSame(wording, same.label));
    const stems = this.#asLabelsSpell([...affirmed(phrase), ...phrase.bracketed]);
    const isAtOdds = (/** @type {Lost} */ lost) => lost.phrase.denied.some((stem) => stems.includes(stem));
    const sign = stems
      .flatMap((stem) => this.#signs.get(stem) ?? [])
      .filter(({ words, lost }) => hasTogether(stems, words) && !isAtOdds(lost))
      .sort((a, b) => Number(a.isGuess) - Number(b.isGuess) || b.words.length - a.words.length)
      .find(({ words }) => !this.#namesWhatStays(stems, words));
    if (sign) return this.#finding(sign.lost, true);
    const deleted = kin.find((lost) => {
      const words = [...affirmed(lost.phrase), ...lost.phrase.bracketed];
      const isNamed = lost.finding === "deleted" && words.length > 1 && hasTogether(stems, words);
      return isNamed && !isAtOdds(lost) && !this.#namesWhatStays(stems, words);
    });
    return deleted ? this.#finding(deleted, true) : CLEAR;
  }

  /**
   * Returns the stems with "web sites" as one word, or "toothbrushes" as two, where the moved labels have it
   * so.
   * @param {string[]} stems
   */
  #asLabelsSpell(stems) {
    return stems.flatMap(
      (stem, at) =>
        this.#spellings.get(stem + stems[at + 1])?.concat(stem) ?? this.#spellings.get(stem) ?? stem,
    );
  }

  /**
   * Tells whether the stems hold a longer label with these words that is still in the class. So "diving masks
   * for children" stay with "diving masks", although "masks" went.
   * @param {string[]} stems
   * @param {string[]} words
   */
  #namesWhatStays(stems, words) {
    return this.#staying.some((phrase) => {
      if (phrase.core.length <= words.length || !words.every((word) => phrase.core.includes(word)))
        return false;
      return phrase.denied.length === 0 && hasTogether(stems, phrase.core);
    });
  }

  /**
   * Returns what became of an old label, or nothing if the class still has its wording.
   * @param {string} label
   * @param {NetChange} change
   * @returns {Lost[]}
   */
  #lost(label, change) {
    if (this.#stayingKeys.has(exactKey(label, this.#language.code))) return [];
    const lost = { label, change, phrase: phraseOf(label, this.#language) };
    if (change.is && change.classNumber !== change.oldClass)
      return [{ ...lost, finding: "transferred", newClass: change.classNumber }];
    // WIPO may delete a term in one class and add its like in another.
    const classes = (change.successors ?? []).flatMap(([from, number]) =>
      from === label ? (this.#index.byNumber.get(number)?.classNumber ?? []) : [],
    );
    const newClass = classes.includes(change.oldClass) ? undefined : classes[0];
    return [
      { ...lost, newClass, finding: !change.is ? "deleted" : newClass ? "possibly-transferred" : "reworded" },
    ];
  }

  /**
   * Returns the signs of a moved label. One is all its words. Its opening, its object and words that it
   * shares with another moved term are guesses, which count only if no label that stays has them.
   * @param {Lost} lost
   * @param {Lost[]} moved
   * @returns {Sign[]}
   */
  #signsOf(lost, moved) {
    const { opening } = lost.phrase;
    const whole = affirmed(lost.phrase);
    /** @type {(phrase: Phrase, words: string[], further?: string[]) => boolean} */
    const holds = (phrase, words, further = []) =>
      words.every((word) => phrase.core.includes(word) || further.includes(word));
    const isShared = (/** @type {string[]} */ words) =>
      moved.some(
        (other) => other.change !== lost.change && holds(other.phrase, words, other.phrase.bracketed),
      );
    const runs = whole.flatMap((stem, at) => [[stem], whole.slice(at, at + 2)]);
    // Of "arranging of conferences", the last word is what matters if the others stay.
    const stays = (/** @type {string} */ stem) => this.#staying.some((phrase) => holds(phrase, [stem]));
    const isObject = whole.length > opening.length && whole.slice(0, -1).every(stays);
    const guesses = [
      opening.length > 1 ? opening : [],
      isObject ? whole.slice(-1) : [],
      ...runs.filter(isShared),
    ];
    return [
      { words: whole, lost, isGuess: false },
      ...guesses
        .filter((words) => !this.#staying.some((phrase) => holds(phrase, words)))
        .map((words) => ({ words, lost, isGuess: true })),
    ].filter(({ words }) => words[0]);
  }

  /**
   * Returns the finding for an item that was matched to a lost label. A match by own words is never certain.
   * @param {Lost} lost
   * @param {boolean} isOwnWords
   * @returns {Finding}
   */
  #finding({ label, change, finding, newClass }, isOwnWords) {
    const found = {
      change,
      label,
      newClass,
      isOwnWords,
      finding: isOwnWords && newClass ? "possibly-transferred" : finding,
    };
    const term = change.is && this.#index.byNumber.get(change.last);
    return term ? { ...found, ...this.#scopes.beside(label, { term, label }, false) } : found;
  }
}

/**
 * Returns a function that judges an item against the changes since one version. A portfolio repeats itself,
 * so the function keeps its answers.
 * @param {NetChange[]} changes
 * @param {{index: TermIndex, scopes: Scopes, language: Language}} sources
 * @returns {(wording: string, classNumber: number) => Finding}
 */
export function finderOf(changes, sources) {
  /** @type {Map<number, NetChange[]>} */
  const byClass = new Map();
  for (const change of changes)
    if (change.topic === "term" && change.was) fileUnder(byClass, change.oldClass, change);
  /** @type {Map<number, Losses>} */
  const losses = new Map();
  /** @type {Map<string, Finding>} */
  const known = new Map();
  return (wording, classNumber) => {
    const own = byClass.get(classNumber);
    if (!own) return CLEAR;
    const lossesOf = () => remembered(losses, classNumber, () => new Losses(classNumber, own, sources));
    return remembered(known, `${classNumber} ${wording}`, () => lossesOf().of(wording));
  };
}
