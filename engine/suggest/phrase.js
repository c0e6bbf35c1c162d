// How much each word of a text counts, by where it stands. generator/words/phrase.py does the same.

import { wordsOf } from "../words/text.js";

/** @import { Grammar } from "./table.js" */

const MOST_WORDS = 32;
const HALF = Math.log(0.5);

/** For a language of which only the punctuation is known. */
const PLAIN = {
  head_first: false,
  links: { ",": 0, "(": 0 },
  after_any_link: HALF,
  ends_part: 0,
  head: 0,
  position: 0,
};

/**
 * The words, with "," for a comma and "(" for any opening bracket.
 * @param {string} text
 */
export function tokens(text) {
  const pieces = text.split(/([,([])/);
  return pieces
    .flatMap((piece, at) => (at % 2 ? piece.replace("[", "(") : wordsOf(piece)))
    .slice(0, MOST_WORDS);
}

/**
 * The words that count, each with its weight.
 * @param {string} text
 * @param {Grammar} grammar
 * @returns {[word: string, weight: number][]}
 */
export function weighted(text, grammar = PLAIN) {
  const all = tokens(text);
  const isLink = all.map((token) => Object.hasOwn(grammar.links, token));
  /** @type {[string, number][]} */
  const found = [];
  /** @type {string[]} */
  const passed = [];
  let linked = 0;
  all.forEach((token, at) => {
    // "non-metal" and "made of wood" begin with a word that counts.
    if (isLink[at] && (found.length || token === "," || token === "(")) {
      if (found.length && !passed.includes(token)) {
        linked += grammar.links[token] + (passed.length ? 0 : grammar.after_any_link);
        passed.push(token);
      }
      return;
    }
    const endsPart = isLink[at + (grammar.head_first ? -1 : 1)] ?? true;
    const place = endsPart ? grammar.ends_part + (passed.length ? 0 : grammar.head) : 0;
    found.push([token, Math.exp(linked + place + grammar.position * Math.log1p(found.length))]);
  });
  return found;
}
