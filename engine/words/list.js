// This module turns one list of a grammar.toml into patterns. The build has spelt out its brackets and bars.

import { fold, isUnspaced } from "./text.js";

const LETTER = String.raw`[\p{L}\p{M}\p{N}]`;
/** @type {Record<string, string>} */
const SIGNS = { "*": String.raw`[\p{L}\p{M}]*`, "-": String.raw`[-\s]?`, " ": String.raw`\s+`, "'": "['’]" };

/** @param {string} phrase */
const sourceOf = (phrase) => phrase.replace(/[-* './^]/g, (sign) => SIGNS[sign] ?? `\\${sign}`);

/**
 * Tells whether a phrase with this character at its edge must meet the edge of a word there. It need not if
 * the character is a sign, or is in a script without spaces.
 * @param {string} edge
 */
const isWordEdge = (edge) => /[\p{L}\p{M}\p{N}*]/u.test(edge) && !isUnspaced(edge);

/**
 * Returns the source of a pattern that finds any of the phrases as whole words.
 * @param {string[]} phrases
 */
function asWords(phrases) {
  const alike = [0, 1, 2, 3].flatMap((edges) => {
    const [before, after] = [Boolean(edges & 1), Boolean(edges & 2)];
    const own = phrases.filter(
      (phrase) => isWordEdge(phrase[0]) === before && isWordEdge(phrase.slice(-1)) === after,
    );
    const [left, right] = [before ? `(?<!${LETTER})` : "", after ? `(?!${LETTER})` : ""];
    return own.length ? `${left}(?:${own.map(sourceOf).join("|")})${right}` : [];
  });
  return `(?:${alike.join("|") || "(?!)"})`;
}

/** Finds the phrases of a list, in folded text and in written text. Its patterns need the flags "iu". */
export class WordList {
  #whole;
  #anywhere;

  /** @param {string[]} listed One that begins with "!" is an exception to the others. */
  constructor(listed) {
    const spelt = [...new Set([...listed, ...listed.map(fold)])].sort((a, b) => b.length - a.length);
    const phrases = spelt.filter((phrase) => phrase[0] !== "!");
    const exceptions = spelt.filter((phrase) => phrase[0] === "!").map((phrase) => phrase.slice(1));
    const unless = exceptions.length ? `(?!${asWords(exceptions)})` : "";
    this.phrases = listed;
    /** This pattern finds a phrase as whole words. */
    this.words = `(?:${unless}${asWords(phrases)})`;
    /** This pattern finds a phrase whatever stands beside it, as "class" in "Class25". */
    this.letters = `(?:${unless}(?:${phrases.map(sourceOf).join("|") || "(?!)"}))`;
    this.#whole = new RegExp(`^${this.letters}$`, "iu");
    this.#anywhere = new RegExp(this.words, "iu");
  }

  /** Tells whether the text is one of the phrases. */
  has = (/** @type {string} */ text) => this.#whole.test(text);

  /** Returns the first of the phrases that stands in the text, or null. */
  findIn = (/** @type {string} */ text) => text.match(this.#anywhere);
}
