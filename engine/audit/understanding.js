// Whether an item's words were understood well enough to say that no change touches it.

import { remembered } from "../maps.js";
import { fold, isUnspaced, wordsOf } from "../words/text.js";

/** @import { WordTable } from "../suggest/table.js" */
/** @import { TermIndex } from "../types.js" */

/** Of a cell's words, so many are known if it is in the page's language. */
const LEAST_KNOWN = 0.6;
/** Among so many known words, a single other one is a rare word, like "muumuus". */
const PLAINLY_KNOWN = 10;
const NAMES_NOTHING = new RegExp(
  [
    String.raw`^(?:see|as per|as filed|as above|same as|refer to|voir|vease|ver|siehe)\b(?![- ]through|-)`,
    String.raw`^(?:n/?a|tb[acd]|none|unknown|ditto|idem|pending|(?:full |whole )?class headings?)$`,
    String.raw`^(?:all|tous|todos)(?: the| les| los)? (?:goods|services|produits|productos|servicios)` +
      String.raw`(?:$| (?:and|et|y|in|of|included|de|dans|en|compris|der)\b)`,
    String.raw`^#|…$|\[?\.\.\.\]?$`,
  ].join("|"),
);

/**
 * Whether it points elsewhere, claims a whole class, or is cut short.
 * @param {string} wording
 */
export const namesNothing = (wording) => NAMES_NOTHING.test(fold(wording));

/** The words of a volume's labels, and where those do not suffice, of its language. */
export class Lexicon {
  /** @type {Map<string, boolean>} */
  #known = new Map();
  #labels;

  /** @param {TermIndex} index */
  constructor(index) {
    this.#labels = index.labels;
  }

  isWord = (/** @type {string} */ word) =>
    remembered(this.#known, word, () =>
      this.#labels.language.forms(fold(word)).some((form) => this.#labels.vocabulary.has(form)),
    );

  countKnownWords = (/** @type {string} */ text) => Lexicon.#words(text).filter(this.isWord).length;

  /**
   * The wordings of one cell that are not understood: all, if the cell is in another language.
   * @param {string[]} wordings
   * @param {WordTable} [table]
   */
  strangers(wordings, table) {
    const words = wordings.map(Lexicon.#words);
    const isKnown = (/** @type {string} */ word) => this.isWord(word) || Boolean(table?.vector(word));
    const all = words.flat();
    const known = all.filter(isKnown).length;
    if (known < LEAST_KNOWN * all.length) return wordings;
    return wordings.filter((wording, at) => {
      const isRareWord = known >= PLAINLY_KNOWN && /^[a-z-]+$/i.test(wording);
      return words[at].length ? !isRareWord && !words[at].some(isKnown) : !/\p{L}/u.test(wording);
    });
  }

  /** @param {string} text */
  static #words(text) {
    return wordsOf(text).filter((word) => (word.length > 2 || isUnspaced(word)) && !/^\d/.test(word));
  }
}
