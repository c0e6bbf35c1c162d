// The build of a wording: what it names, what qualifies that, and what it denies.
// generator/language/phrases.py reads labels likewise, and is the source of the linking words.

import { distance, wordsOf } from "./text.js";

/** @import { Language } from "./language.js" */

/**
 * All are stems, without linking words.
 * @typedef {object} Build
 * @property {string} head The noun that names the thing.
 * @property {string[]} opening The head and the words round it, up to the first link or comma.
 * @property {string[]} core All that stands outside brackets.
 * @property {string[]} bracketed
 * @property {string[]} denied
 */

const OTHER = /^(?:other|autres)$/;
const BRACKETED = /[[(（][^[\]()（）]*[\])）]/g;

/**
 * @param {string} wording
 * @param {Language} language
 * @returns {Build}
 */
export function buildOf(wording, language) {
  const { isLittle, isNegation, hasHeadFirst } = language;
  const stems = (/** @type {string[]} */ words) =>
    words.filter((word) => !isLittle(word)).map((word) => language.stem(word));
  const clauses = wording.replace(BRACKETED, " ").split(",").map(wordsOf);
  const end = clauses[0].findIndex((word, at) => at > 0 && isLittle(word) && !isNegation(word));
  const opening = stems(end < 0 ? clauses[0] : clauses[0].slice(0, end));
  return {
    head: opening.at(hasHeadFirst ? 0 : -1) ?? "",
    opening,
    core: stems(clauses.flat()),
    bracketed: stems(wordsOf(wording.match(BRACKETED)?.join(" ") ?? "")),
    denied: clauses.flatMap((words) => {
      // "and other contacts" denies nothing.
      const at = words.findIndex(
        (word, place) => isNegation(word) && (!OTHER.test(word) || isNegation(words[place + 1])),
      );
      // "non-electric kettles" denies one word, and "not of metal or wood" all that follow.
      return at < 0 ? [] : stems(words.slice(at, words[at] === "non" ? at + 2 : undefined));
    }),
  };
}

/**
 * Whether the stem is among the others, also in another spelling: "colouring" and "coloring".
 * @param {string} stem
 * @param {string[]} others
 */
export const isAmong = (stem, others) =>
  others.some(
    (other) =>
      other === stem ||
      (Math.max(stem.length, other.length) > 4 &&
        stem[0] === other[0] &&
        (distance(stem, other, 1) <= 1 || (stem.length > 6 && stem.slice(0, 7) === other.slice(0, 7)))),
  );
