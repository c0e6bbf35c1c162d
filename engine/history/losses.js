// Finds the goods that one class has lost in a wording, by its words alone.

import { keysOfLabel, keysOfWording } from "../check/wordings.js";
import { fileUnder } from "../maps.js";
import { fold } from "../words/text.js";
import { gravestFirst, isTouched, STAYS } from "./fates.js";

/** @import { FormerTerm } from "../types.js" */
/** @import { Phrase } from "../words/phrase.js" */
/** @import { Fate } from "./fates.js" */
/** @import { History } from "./history.js" */

/**
 * A lost label is one that the class had and no longer has.
 * @typedef {{label: string, language: string, phrase: Phrase, fate: Fate}} Lost
 */

/**
 * A sign is a few words that name goods which left the class. A guess is less than a whole label.
 * @typedef {{words: string[], lost: Lost, isGuess: boolean, slack: number}} Sign
 */

/** So many other words may stand among those of a label. It was chosen on the filings. */
const SLACK = 2;
/** The word that completes a shortened one is sought within so many letters. It is a judgement. */
const LONGEST_SHORTENING = 200;

/** @param {Phrase} phrase */
const bagOf = ({ head, core, denied }) => `${head} ${core.toSorted()} ${denied.length > 0}`;

/**
 * Returns the stems of a phrase that it does not deny. "film production, other than advertising films" has
 * one film that it affirms and one that it denies.
 * @param {Phrase} phrase
 */
export function affirmed({ core, denied }) {
  return denied.reduce((left, stem) => left.filter((_, at) => at !== left.lastIndexOf(stem)), core);
}

/**
 * Returns each two neighbours among the stems.
 * @param {string[]} stems
 */
export const pairsOf = (stems) => stems.slice(1).map((stem, at) => [stems[at], stem]);

/**
 * @param {string[]} stems
 * @param {string[]} words
 * @param {number} [slack]
 */
function hasTogether(stems, words, slack = SLACK) {
  const reach = words.length + slack;
  return stems.some(
    (stem, at) => words.includes(stem) && words.every((word) => stems.slice(at, at + reach).includes(word)),
  );
}

/** What one class lost in some years, beside what it still has. */
export class Losses {
  #history;
  /** @type {Map<string, Lost>} */
  #byWording = new Map();
  /** @type {Map<string, Lost[]>} */
  #byVariant = new Map();
  /** @type {Map<string, Lost[]>} */
  #byHead = new Map();
  /** @type {Map<string, Sign[]>} Each sign stands under its first word. */
  #signs = new Map();
  /** @type {Map<string, string[]>} The words and pairs of words of moved labels stand under their letters. */
  #spellings = new Map();
  #everywhere;
  #heads;
  #stayingKeys;
  #stayingBags;

  /**
   * @param {number} classNumber
   * @param {FormerTerm[]} former These terms of the class changed in those years.
   * @param {History} history
   */
  constructor(classNumber, former, history) {
    const { language } = history;
    this.#history = history;
    this.classNumber = classNumber;
    this.phraseOf = history.phraseOf;
    const { phrases } = language.list("phrases.fillers", "phrases.services", "drafting.advice");
    this.#everywhere = new Set(phrases.flatMap((each) => this.phraseOf(each).core));
    this.staying = former.length ? history.phrasesOf(classNumber) : [];
    this.#stayingBags = new Set(this.staying.map(bagOf));
    this.#stayingKeys = new Set(former.length ? history.labelsOf(classNumber).map(history.keyOf) : []);
    const all = former.flatMap((each) =>
      each.labels
        .filter((label) => !this.#stayingKeys.has(history.keyOf(label)))
        .map((label) => ({
          label,
          language: each.language ?? language.code,
          phrase: this.phraseOf(label),
          fate: history.ofLabel(label, each),
        })),
    );
    /** These labels were moved, deleted or narrowed. A mere rewording loses nothing. */
    this.lost = all.filter(({ fate }) => isTouched(fate));
    /** These are no longer in the class at all. */
    this.gone = this.lost.filter(({ fate }) => fate.finding !== "reworded");
    for (const each of all) {
      this.#byWording.set(history.keyOf(each.label), each);
      fileUnder(this.#byHead, each.phrase.head, each);
      for (const [key, distance] of keysOfLabel(each.label, language))
        if (!distance) fileUnder(this.#byVariant, key, each);
    }
    this.#heads = new RegExp([...this.#byHead.keys()].join("|"), "u");
    const moved = all.filter(({ fate }) => fate.newClass);
    for (const { core } of moved.map(({ phrase }) => phrase))
      core.forEach((stem, at) =>
        this.#spellings.set(stem + (core[at + 1] ?? ""), core.slice(at, at + 2)).set(stem, [stem]),
      );
    for (const sign of moved.flatMap((each) => this.#signsOf(each, moved)))
      fileUnder(this.#signs, sign.words[0], sign);
  }

  /**
   * Returns the stems without words such as "services" and "advisory", which stand in items of every kind.
   * @param {string[]} stems
   */
  telling = (stems) => stems.filter((stem) => !this.#everywhere.has(stem));

  /**
   * Tells whether the class has this very label today.
   * @param {string} wording
   */
  isStaying = (wording) => this.#stayingKeys.size > 0 && this.#stayingKeys.has(this.#history.keyOf(wording));

  /**
   * Returns what became of a wording. A list has the fate of the member that fared worst.
   * @param {string} wording
   * @returns {Fate}
   */
  of(wording) {
    if (!this.#byWording.size) return STAYS;
    const whole = this.#asLabel(wording);
    if (whole) return whole;
    const { claim, members, parts } = this.#history.claimOf(wording);
    const ofMembers = [...new Set([...members, ...parts, ...this.#shortenedIn(claim)])].flatMap((member) => {
      const fate = member !== wording && this.#asLabel(member);
      if (!fate || !isTouched(fate)) return [];
      // In "leather and cotton gloves" leather is no item, so a move is sure only between commas.
      return { ...(fate.newClass && !members.includes(member) ? asOwnWords({ fate }) : fate), member };
    });
    const own = this.#inOwnWords(claim);
    const isNews = isTouched(own) && !ofMembers.some(({ former }) => former === own.former);
    const [first = STAYS, ...further] = gravestFirst([...ofMembers, ...(isNews ? [own] : [])]);
    return further.length ? { ...first, further } : first;
  }

  /**
   * Returns the lost labels that a wording shortens with a hyphen, as "sun- and raincoats" does "suncoats".
   * @param {string} claim
   */
  #shortenedIn(claim) {
    return [...claim.matchAll(/(?<!\p{L})(\p{L}+)-[,/ ]/gu)].flatMap(({ 1: written, index }) => {
      const start = this.#history.language.respelt(fold(written));
      const { core } = this.phraseOf(claim.slice(index + written.length, index + LONGEST_SHORTENING));
      const isMeant = (/** @type {Lost} */ { phrase: { head, opening } }) =>
        opening.length === 1 &&
        head !== start &&
        head.startsWith(start) &&
        core.some((stem) => stem.endsWith(head.slice(start.length)));
      return this.lost.filter(isMeant).map(({ label }) => label);
    });
  }

  /**
   * Returns the fate of a wording that is a label of today or of the past, but for number, hyphens and order.
   * @param {string} wording
   * @returns {Fate | undefined}
   */
  #asLabel(wording) {
    const { language, scopes } = this.#history;
    if (this.isStaying(wording)) return STAYS;
    const exact = this.#byWording.get(this.#history.keyOf(wording));
    if (exact) return exact.fate;
    const phrase = this.phraseOf(wording);
    // Nearly every wording has no head of a lost label among its letters, and is spared the slower steps.
    if (!this.#heads.test([...phrase.core, ...phrase.bracketed].join(""))) return undefined;
    const [variant] = keysOfWording(wording, language, () => false).flatMap(
      (key) => this.#byVariant.get(key) ?? [],
    );
    const same =
      variant ?? this.#byHead.get(phrase.head)?.find((lost) => bagOf(lost.phrase) === bagOf(phrase));
    if (!same || this.#stayingBags.has(bagOf(phrase))) return same && STAYS;
    return variant || scopes.isSame(wording, same.label) ? same.fate : asOwnWords(same);
  }

  /**
   * @param {string} wording
   * @returns {Fate}
   */
  #inOwnWords(wording) {
    const phrase = this.phraseOf(wording);
    const stems = this.#asLabelsSpell([...affirmed(phrase), ...phrase.bracketed]);
    const isAtOdds = (/** @type {Lost} */ lost) =>
      lost.phrase.denied.some(
        (stem) => affirmed(phrase).includes(stem) && !affirmed(lost.phrase).includes(stem),
      );
    const sign = stems
      .flatMap((stem) => this.#signs.get(stem) ?? [])
      .filter(({ words, lost, slack }) => hasTogether(stems, words, slack) && !isAtOdds(lost))
      .sort((a, b) => Number(a.isGuess) - Number(b.isGuess) || b.words.length - a.words.length)
      .find(({ words }) => !this.#namesWhatStays(stems, words));
    const deleted = () =>
      this.#byHead.get(phrase.head)?.find((lost) => {
        const words = [...affirmed(lost.phrase), ...lost.phrase.bracketed];
        const isNamed = lost.fate.finding === "deleted" && words.length > 1 && hasTogether(stems, words);
        return isNamed && !isAtOdds(lost) && !this.#namesWhatStays(stems, words);
      });
    const lost = sign?.lost ?? deleted();
    return lost ? asOwnWords(lost) : STAYS;
  }

  /**
   * Writes "web sites" as one word, or "toothbrushes" as two, where the moved labels have it so.
   * @param {string[]} stems
   */
  #asLabelsSpell(stems) {
    const spelt = [];
    for (const [at, stem] of stems.entries()) {
      const joined = this.#spellings.get(stem + stems[at + 1]);
      spelt.push(...(joined?.concat(stem) ?? this.#spellings.get(stem) ?? [stem]));
    }
    return spelt;
  }

  /**
   * "diving masks for children" stay with "diving masks", although "masks" went.
   * @param {string[]} stems
   * @param {string[]} words
   */
  #namesWhatStays(stems, words) {
    return this.staying.some(
      ({ core, denied }) =>
        core.length > words.length &&
        !denied.length &&
        words.every((word) => core.includes(word)) &&
        hasTogether(stems, core),
    );
  }

  /**
   * The signs of a label are its words. So are its opening, its object and a name that several moved labels
   * share, if these stay in no label.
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
        ({ fate, phrase }) => fate.term !== lost.fate.term && holds(phrase, words, phrase.bracketed),
      );
    const runs = [...whole.map((stem) => [stem]), ...pairsOf(whole)];
    // Of "arranging of conferences", the last word is what matters if the others stay.
    const stays = (/** @type {string} */ stem) => this.staying.some((phrase) => holds(phrase, [stem]));
    const isObject = whole.length > opening.length && whole.slice(0, -1).every(stays);
    const guesses = [
      opening.length > 1 ? opening : [],
      isObject ? whole.slice(-1) : [],
      ...runs.filter(isShared),
    ];
    // Other words are no sign by themselves, and add to a telling one only if they stand right beside it.
    const { telling } = this;
    const unheld = guesses.filter(
      (words) => telling(words).length && !this.staying.some((phrase) => holds(phrase, words)),
    );
    return [whole, ...unheld]
      .filter((words) => words[0])
      .map((words) => ({ words, lost, isGuess: words !== whole, slack: telling(words)[1] ? SLACK : 0 }));
  }
}

/**
 * @param {{fate: Fate}} lost
 * @returns {Fate}
 */
const asOwnWords = ({ fate }) => ({
  ...fate,
  isOwnWords: true,
  finding: fate.newClass ? "possibly-transferred" : fate.finding,
});
