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

/** These lists hold the words that stand beside a number, in any language. */
const BESIDE_A_NUMBER = ["class", "class_after", "ordinal", "number", "nice", "classification"]
  .map((key) => `registers.${key}`)
  .concat("columns.number");
/** A basic number may have so many other words with it, as in "numéro de base". It is a judgement. */
const MOST_OTHER_WORDS = 3;
const HAN_DIGITS = "一二三四五六七八九";
const HAN_NUMBER = /[一二三四]?十[一二三四五六七八九]?|[一二三四五六七八九]/g;

/**
 * Returns a number below fifty that is written in Han characters, in ASCII digits.
 * @param {string} number
 */
function asDigits(number) {
  const [units, tens] = number.split("十").reverse();
  const valueOf = (/** @type {string} */ digit) => (digit ? HAN_DIGITS.indexOf(digit) + 1 : 0);
  return String((tens === undefined ? 0 : valueOf(tens) || 1) * 10 + valueOf(units));
}

/**
 * Returns the digits of a query that asks for a class or a basic number, and nothing for any other.
 * @param {string} query
 * @param {VolumeData["languages"]} languages
 * @param {TermIndex} index
 * @param {Searchable<FormerTerm>} former
 */
function digitsOf(query, languages, index, former) {
  /** @type {(text: string) => string[]} */
  const runs = (text) => fold(text).match(/\d+|[\p{L}\p{M}]+/gu) ?? [];
  const own = Object.values(languages).flatMap((language) => runs(language.class.replace("{number}", " ")));
  const listed = index.labels.language.list(...BESIDE_A_NUMBER);
  // Han numerals alone are more likely the start of a word.
  const all = runs(
    query.replace(HAN_NUMBER, (number, at) => (query[at + number.length] ? asDigits(number) : number)),
  );
  const rest = all.filter((run) => !listed.has(run) && !own.includes(run));
  const digits = rest.filter((run) => /^\d/.test(run));
  const words = rest.length - digits.length;
  const basic = digits.filter(({ length }) => length === 5 || length === 6);
  if (basic.length !== 1) return !words && digits.length <= 2 ? digits : [];
  // No list has every language's name for a basic number, so one that a term has speaks for itself.
  const isMeant = () =>
    rest.length < all.length ||
    index.byNumber.has(basic[0]) ||
    former.terms.some(({ number }) => number === basic[0]);
  return !words || (words <= MOST_OTHER_WORDS && isMeant()) ? basic : [];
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
  const digits = digitsOf(query, languages, index, former);
  const isNumber = digits.length > 0;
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
    formerHits = guess.leftOut ? [] : guess.hits.map((hit) => ({ ...hit, rank: RANK.near }));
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
