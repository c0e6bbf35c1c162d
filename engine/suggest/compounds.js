// Divides a compound that a word table lacks into words that it has, as generator/words/compounds.py does.

/** @import { Language } from "../words/language.js" */

/** A part has at least so many letters. On the odd German filings, three did better than four. */
const SHORTEST_PART = 3;
/** A head whose other parts are unknown must be longer, or it may be a mere ending. This is a judgement. */
const SHORTEST_LONE_HEAD = 5;
/** A longer run of letters is taken for no word, since the work grows with the square of its length. */
const LONGEST_WORD = 60;

/** These are the words of which compounds can be made. */
export class Parts {
  #language;
  #words;
  /** @type {Map<string, string>} It has the first word in the alphabet that has each stem. */
  #byStem = new Map();

  /**
   * @param {string[]} words
   * @param {Language} language
   */
  constructor(words, language) {
    this.#language = language;
    this.#words = new Set(words);
    for (const word of words.toSorted().reverse()) this.#byStem.set(language.stem(word), word);
  }

  /**
   * Returns the fewest parts that spell the word, with the longest head last, or else a head alone.
   * @param {string} word
   * @param {Parts} [further] These words may be parts too.
   */
  of(word, further = this) {
    if (word.length > LONGEST_WORD) return [];
    // For each beginning of the word that can be spelt, this has the fewest parts that do so.
    const ways = [{ end: 0, parts: /** @type {string[]} */ ([]) }];
    for (let end = SHORTEST_PART; end <= word.length; end++) {
      const joints = ["", ...(end < word.length ? this.#language.joints : [])];
      const ends = joints.filter((joint) => word.endsWith(joint, end)).map(({ length }) => end - length);
      for (const before of ways.sort((a, b) => a.parts.length - b.parts.length)) {
        const pieces = ends.map((each) => word.slice(before.end, each));
        const part = this.#first(pieces, further);
        if (!part) continue;
        if (end === word.length) return [...before.parts, part];
        ways.push({ end, parts: [...before.parts, part] });
        break;
      }
    }
    const tails = Array.from(word, (_, at) => word.slice(at)).slice(SHORTEST_PART, 1 - SHORTEST_LONE_HEAD);
    const head = this.#first(tails, further);
    return head ? [head] : [];
  }

  /**
   * Returns the word that is the first known piece, or another form of it.
   * @param {string[]} pieces
   * @param {Parts} further
   */
  #first(pieces, further) {
    for (const piece of pieces.filter(({ length }) => length >= SHORTEST_PART)) {
      if (this.#words.has(piece) || further.#words.has(piece)) return piece;
      const stem = this.#language.stem(piece);
      const form = this.#byStem.get(stem) ?? further.#byStem.get(stem);
      if (form) return form;
    }
    return undefined;
  }
}
