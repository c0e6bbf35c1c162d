// Which change since one version an item of a registration is touched by, in its own words or in WIPO's.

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
 * @property {string} [label] The old label that the item was taken for.
 * @property {number} [newClass]
 * @property {boolean} [isOwnWords]
 * @property {Scope} [scope]
 * @property {Offer[]} [covered]
 * @property {string} [why] Of one that is unread: the end of a caption's key.
 */

/**
 * A label that a class had, and what became of it.
 * @typedef {{label: string, phrase: Phrase, change: NetChange, finding: string, newClass?: number}} Lost
 */

/**
 * Words that name goods which left a class. A guess is less than a whole label.
 * @typedef {{words: string[], lost: Lost, isGuess: boolean}} Sign
 */

/** How many other words may stand among those of a label. */
const SLACK = 2;
/** @type {Finding} */
export const CLEAR = { finding: "clear" };

/** @param {Phrase} phrase */
const bagOf = ({ head, core, denied }) => `${head} ${core.toSorted()} ${denied.length > 0}`;

/** @param {Phrase} phrase */
const affirmed = ({ core, denied }) => core.filter((stem) => !denied.includes(stem));

/**
 * @param {string[]} stems
 * @param {string[]} words
 */
function hasTogether(stems, words) {
  const reach = words.length + SLACK;
  return stems.some(
    (stem, at) => words.includes(stem) && words.every((word) => stems.slice(at, at + reach).includes(word)),
  );
}

/** What one class lost between two versions. */
class Losses {
  #language;
  #scopes;
  #index;
  /** @type {Map<string, Lost>} */
  #byWording = new Map();
  /** @type {Map<string, Lost[]>} */
  #byHead = new Map();
  /** @type {Map<string, Sign[]>} By their first word. */
  #signs = new Map();
  /** @type {Map<string, string[]>} The words and pairs of words of moved labels, by their letters. */
  #spellings = new Map();
  #staying;
  #stayingKeys;

  /**
   * @param {number} classNumber
   * @param {NetChange[]} changes Of the terms that it had.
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
   * With "web sites" as one word, or "toothbrushes" as two, where the moved labels have it so.
   * @param {string[]} stems
   */
  #asLabelsSpell(stems) {
    return stems.flatMap(
      (stem, at) =>
        this.#spellings.get(stem + stems[at + 1])?.concat(stem) ?? this.#spellings.get(stem) ?? stem,
    );
  }

  /**
   * "diving masks for children" stay with "diving masks", although "masks" went.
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
   * The label's words; and its opening, its object or a name that several share, if these stay in no label.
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
 * Judges items against the changes since one version. A portfolio repeats itself, so answers are kept.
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
