// Says how much each word of a text counts, by where it stands. generator/words/weighting.py does the same.

import { wordsOf } from "../words/text.js";

/**
 * A weighting holds what a word's place adds to the logarithm of its weight. A table brings its own, and
 * `Weighting` in Python explains each number.
 * @typedef {object} Weighting
 * @property {boolean} head_first
 * @property {Record<string, number>} links
 * @property {number} after_any_link
 * @property {number} ends_part
 * @property {number} head
 * @property {number} position
 */

/** A wording has named its goods long before this many words. The number is a judgement. */
const MOST_WORDS = 32;
const HALF = Math.log(0.5);

/** This serves a language without a table: by a judgement, what follows a comma or a bracket counts half. */
const PLAIN = {
  head_first: false,
  links: { ",": 0, "(": 0 },
  after_any_link: HALF,
  ends_part: 0,
  head: 0,
  position: 0,
};

/**
 * Returns the words, with "," for a comma and "(" for any opening bracket.
 * @param {string} text
 */
export function tokens(text) {
  const pieces = text.split(/([,([])/);
  if (pieces.length === 1) return wordsOf(text).slice(0, MOST_WORDS);
  return pieces
    .flatMap((piece, at) => (at % 2 ? piece.replace("[", "(") : wordsOf(piece)))
    .slice(0, MOST_WORDS);
}

/**
 * Returns the words that count, each with its weight.
 * @param {string} text
 * @param {Weighting} weighting
 * @returns {[word: string, weight: number][]}
 */
export function weighted(text, weighting = PLAIN) {
  const all = tokens(text);
  const isLink = all.map((token) => Object.hasOwn(weighting.links, token));
  /** @type {[string, number][]} */
  const found = [];
  /** @type {string[]} */
  const passed = [];
  let linked = 0;
  all.forEach((token, at) => {
    // "non-metal" and "made of wood" begin with a word that counts.
    if (isLink[at] && (found.length || token === "," || token === "(")) {
      if (found.length && !passed.includes(token)) {
        linked += weighting.links[token] + (passed.length ? 0 : weighting.after_any_link);
        passed.push(token);
      }
      return;
    }
    const endsPart = isLink[at + (weighting.head_first ? -1 : 1)] ?? true;
    const place = endsPart ? weighting.ends_part + (passed.length ? 0 : weighting.head) : 0;
    found.push([token, Math.exp(linked + place + weighting.position * Math.log1p(found.length))]);
  });
  return found;
}
