// This module tells whether an item was understood, and whether it names goods or services at all.

import { LONGEST_WORD } from "../words/language.js";
import { fileUnder, remembered } from "../maps.js";
import { tellingWords } from "../parse/lexicon.js";
import { fold, wordsOf } from "../words/text.js";

/** @import { History } from "../history/history.js" */
/** @import { Lexicon } from "../parse/lexicon.js" */
/** @import { Suggester } from "../suggest/suggester.js" */
/** @import { Language } from "../words/language.js" */

/** A text is understood if this share of its words is known, so that one of two is not enough. */
const LEAST_KNOWN = 0.6;
/**
 * An item names goods if a text of its class is this like it. On the odd-numbered filings, about 1 item in
 * 250 fails that. Many remarks pass it, which is why the words of the record are listed too.
 */
const OF_ITS_CLASS = 0.4;
/**
 * A word this long may be a compound, or another spelling. A shorter one is too easily like some other word.
 */
const LONG_WORD = 8;

/**
 * Tells whether a wording points elsewhere, claims a whole class, or is cut short.
 * @param {string} wording
 * @param {Language} language
 */
export function namesNothing(wording, { list, isStopWord }) {
  const plain = fold(wording);
  const last = plain.match(/\s(\p{L}{2,})$/u)?.[1] ?? "";
  return (
    /^#|…$|\[?\.\.\.\]?$/.test(plain) ||
    (isStopWord(last) && !/\p{Lu}$/u.test(wording)) ||
    list("registers.and_so_on").findIn(plain) !== null ||
    list("registers.elsewhere").findIn(plain)?.index === 0 ||
    wordsOf(plain).every((word) => /^(?:\d+|[a-z])$/.test(word) || list("registers.of_the_record").has(word))
  );
}

/** Knows the words of one language, and which of them each class names its goods with. */
export class Understanding {
  #history;
  #lexicon;
  #suggester;
  /** @type {Map<number, Map<string, string[][]>>} Each class's names of goods stand under their words. */
  #names = new Map();
  /** @type {Map<string, boolean>} */
  #known = new Map();

  /**
   * @param {History} history
   * @param {Lexicon} lexicon
   * @param {Suggester} [suggester] Its word table knows more of the language than the labels do.
   */
  constructor(history, lexicon, suggester) {
    this.#history = history;
    this.#lexicon = lexicon;
    this.#suggester = suggester;
  }

  /**
   * Returns why a wording is not understood, or nothing if it is.
   * @param {string} wording
   * @param {string[]} parts Each of these must be understood too.
   * @param {number} classNumber
   * @returns {"words" | "no_goods" | undefined}
   */
  doubtOf(wording, parts, classNumber) {
    const isStrange = (/** @type {string} */ text) => {
      const words = tellingWords(text);
      return words.filter(this.#isKnown).length < LEAST_KNOWN * words.length;
    };
    if (parts.some(isStrange)) return "words";
    if (this.#namesGoods(wording, classNumber) || this.#lexicon.isOfficial(wording)) return undefined;
    return isStrange(wording) ? "words" : "no_goods";
  }

  /** A word is known if the labels or the word table have it, both its halves, or a spelling like it. */
  #isKnown = (/** @type {string} */ word) =>
    remembered(this.#known, word, () => {
      const { isWord } = this.#lexicon;
      const table = this.#suggester?.tables.get(this.#history.index.language);
      const has = (/** @type {string} */ each) => isWord(each) || Boolean(table?.vector(each));
      if (has(word) || word.length < LONG_WORD || word.length > LONGEST_WORD) return has(word);
      for (let at = LONG_WORD / 2; at <= word.length - LONG_WORD / 2; at++)
        if (isWord(word.slice(at)) && has(word.slice(0, at))) return true;
      return this.#history.index.labels.nearWords(word).some(({ edits }) => edits <= 1);
    });

  /**
   * @param {string} wording
   * @param {number} classNumber
   */
  #namesGoods(wording, classNumber) {
    const { index, phraseOf, phrasesOf } = this.#history;
    const names = remembered(this.#names, classNumber, () => {
      const ofHeading = index.classes[classNumber].heading.split(";").map(phraseOf);
      /** @type {Map<string, string[][]>} */
      const byWord = new Map();
      for (const { opening } of [...phrasesOf(classNumber), ...ofHeading])
        for (const stem of opening) fileUnder(byWord, stem, opening);
      return byWord;
    });
    const { head, core, opening } = phraseOf(wording);
    if (!this.#suggester) return core.some((stem) => names.has(stem));
    // Words settle most items, and far sooner than meaning does.
    const isWithin = (/** @type {string[]} */ name) => name.every((stem) => opening.includes(stem));
    const hasName = names.has(head) || opening.some((stem) => names.get(stem)?.some(isWithin));
    return hasName || this.#suggester.hasTextLike(wording, classNumber, OF_ITS_CLASS);
  }
}
