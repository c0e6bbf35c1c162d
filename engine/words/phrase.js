// This module divides a wording into what it names, what qualifies that, and what it denies. `Grammar.phrase`
// in generator/language/grammar.py does the same in the build, and a test holds that both agree.

import { distance, wordsOf } from "./text.js";

/** @import { Language } from "./language.js" */

/**
 * A phrase is a wording in its parts. All are stems, and linking words are left out.
 * @typedef {object} Phrase
 * @property {string} head The head is the noun that names the thing.
 * @property {string[]} opening The opening is the head with its neighbours, up to the first link or comma.
 * @property {string[]} core The core is all that stands outside brackets.
 * @property {string[]} bracketed
 * @property {string[]} denied
 */

export const BRACKETED = /[[(（][^[\]()（）]*[\])）]/g;
/**
 * Stems of five letters may differ by one, and longer ones are the same after seven. These are judgements:
 * they join "colouring" and "coloring", and keep "hat" from "hut".
 */
const [SHORTEST_RESPELT, SHARED_START] = [5, 7];
/** A shorter word may end another by chance. It is a judgement. */
const SHORTEST_HEAD = 4;

/**
 * Divides a wording into its parts.
 * @param {string} wording
 * @param {Language} language
 * @returns {Phrase}
 */
export function phraseOf(wording, language) {
  /** @type {Phrase} */
  const phrase = { head: "", opening: [], core: [], bracketed: [], denied: [] };
  const add = (/** @type {string[]} */ stems, /** @type {string[]} */ words) => {
    for (const word of words) if (!language.isLittle(word)) stems.push(language.stem(word));
  };
  const outside = wording.replace(BRACKETED, (inside) => (add(phrase.bracketed, wordsOf(inside)), " "));
  for (const [position, clause] of outside.split(",").entries()) {
    const words = wordsOf(clause);
    add(phrase.core, words);
    add(phrase.denied, deniedIn(words, language));
    if (position) continue;
    const end = words.findIndex((word, at) => at > 0 && language.endsOpening(word));
    add(phrase.opening, end < 0 ? words : words.slice(0, end));
  }
  phrase.head = phrase.opening.at(language.hasHeadFirst ? 0 : -1) ?? "";
  return phrase;
}

/**
 * Returns the words that a clause denies. "non-electric kettles" denies one word, and "not of metal or wood"
 * denies all that follow.
 * @param {string[]} words
 * @param {Language} language
 */
function deniedIn(words, { denials, isLittle }) {
  const denied = [];
  for (let at = 0; at < words.length; at++)
    for (const [negation, isOfOneWord] of denials.get(words[at]) ?? []) {
      if (!negation.every((word, further) => words[at + further] === word)) continue;
      const rest = words.slice(at + negation.length);
      if (!isOfOneWord || !rest.length || isLittle(rest[0])) return [...denied, ...rest];
      denied.push(rest[0]);
    }
  return denied;
}

/**
 * Tells whether the stem is among the others, also in another spelling: "colouring" and "coloring".
 * @param {string} stem
 * @param {string[]} others
 */
export const isAmong = (stem, others) =>
  others.some(
    (other) =>
      other === stem ||
      (Math.max(stem.length, other.length) >= SHORTEST_RESPELT &&
        stem[0] === other[0] &&
        (distance(stem, other, 1) <= 1 ||
          (stem.length >= SHARED_START && other.startsWith(stem.slice(0, SHARED_START))))),
  );

/**
 * Tells whether a word is a kind of another, in a language that writes a compound as one word.
 * @param {string} stem
 * @param {string} head
 * @param {Language} language
 */
export const isCompoundOf = (stem, head, { joints }) =>
  joints.length > 0 && head.length >= SHORTEST_HEAD && stem !== head && stem.endsWith(head);
