// This module answers a query from the term indexes: by class, by number or by words.

import { fold } from "../words/text.js";
import { match, RANK } from "./match.js";

/** @import { FormerTerm, GroupPart, Hit, Matches, Searchable, TermIndex, VolumeData } from "../types.js" */

/**
 * @typedef {object} AnswerParts
 * @property {Hit<FormerTerm>[]} former
 * @property {boolean} [isNumber] The query is a class, a basic number or a group's code.
 * @property {number} [classNumber]
 * @property {GroupPart[]} [groups] These groups of an office have the query as their code.
 * @property {boolean} [isGuess] No label matched the query as typed.
 */
/** @typedef {Matches & AnswerParts} Answer */

/**
 * Returns the numbers and words of a query, without any language's word for "class" or "number".
 * @param {string} query
 * @param {VolumeData["languages"]} languages
 * @param {TermIndex} index
 */
function withoutClassWord(query, languages, index) {
  /** @type {(text: string) => string[]} */
  const runs = (text) => fold(text).match(/\d+|[\p{L}\p{M}]+/gu) ?? [];
  const own = Object.values(languages).flatMap((language) => runs(language.class.replace("{number}", " ")));
  const listed = index.labels.language.list("registers.class", "registers.number");
  return runs(query).filter((word) => !listed.has(word) && !own.includes(word));
}

/**
 * Returns a hit for a term that was found by its number or group, so that no word of it is highlighted.
 * @template {{labels: string[]}} Of
 * @param {Of} term
 * @returns {Hit<Of>}
 */
function wholeHit(term) {
  const entry = { label: term.labels[0], term, words: [], core: [], verbatim: "", start: 0, wordiness: 0 };
  return { entry, rank: RANK.verbatim, edits: 0, needles: [] };
}

/**
 * Answers a query of digits. One or two digits are a class, and anything else is read as a basic number.
 * @param {string[]} digits
 * @param {TermIndex} index
 * @param {Searchable<FormerTerm>} former
 * @returns {Answer}
 */
function byNumber([first, second], index, former) {
  if (!second && first.length <= 2)
    return { hits: [], former: [], classNumber: index.classes[Number(first)] && Number(first) };
  const number = second
    ? first.padStart(2, "0") + second.padStart(4, "0")
    : first.length === 5
      ? `0${first}`
      : first;
  const term = index.byNumber.get(number);
  return {
    hits: term ? [wholeHit(term)] : [],
    former: former.terms.filter((each) => each.number === number && each.kind !== "reworded").map(wholeHit),
  };
}

/**
 * Returns the literal answer to a query, which needs no word table. The languages give their words for
 * "class".
 * @param {string} query
 * @param {TermIndex} index
 * @param {Searchable<FormerTerm>} former
 * @param {VolumeData["languages"]} languages
 * @returns {Answer}
 */
export function answer(query, index, former, languages) {
  const digits = withoutClassWord(query, languages, index);
  const isNumber = [1, 2].includes(digits.length) && digits.every((word) => /^\d+$/.test(word));
  const numbered = isNumber ? byNumber(digits, index, former) : { hits: [], former: [] };
  // A code of letters alone may as well be a word.
  const groups = /\p{Nd}/u.test(query) ? (index.groups?.named(query) ?? []) : [];
  if (isNumber || groups.length) {
    const numbers = [
      ...numbered.hits.map(({ entry }) => entry.term.number),
      ...groups.flatMap(({ members }) => members),
    ];
    const terms = [...new Set(numbers)].flatMap((number) => index.byNumber.get(number) ?? []);
    return { ...numbered, isNumber: true, groups, hits: terms.map(wholeHit) };
  }
  const result = match(index.labels, query);
  const isGuess = Boolean(result.corrected || result.leftOut || !result.hits.length);
  let formerHits = match(former.labels, query, { asTyped: true }).hits;
  if (!formerHits.length && isGuess) {
    const guess = match(former.labels, query);
    formerHits = guess.leftOut ? [] : guess.hits;
  }
  // An earlier wording of a term that is found anyway adds nothing, unless it is what was typed.
  const found = new Set(result.hits.map(({ entry }) => entry.term.number));
  const isNews = (/** @type {Hit<FormerTerm>} */ { entry: { term }, rank }) =>
    term.kind !== "reworded" ||
    term.successors.length > 0 ||
    isGuess ||
    rank === RANK.verbatim ||
    !found.has(term.now);
  return { ...result, former: formerHits.filter(isNews), isGuess };
}
