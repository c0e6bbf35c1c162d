// Takes out of literal matches what only looks like the query: a real word "corrected" to another, or found
// inside an unrelated one.

import { RANK } from "../search/match.js";
import { isUnspaced, wordsOf } from "../words/text.js";
import { dot } from "./space.js";

/** @import { Hit, Matches } from "../types.js" */
/** @import { Guessed } from "../search/match.js" */
/** @import { WordTable } from "./table.js" */

// These are cosines between two words, and are judgements. A correction must be related to the typed word. A
// longer word that holds the typed one must be close, or else be related and stand in a related label.
const RELATED = 0.45;
const CLOSE = 0.7;
/** So many longer words are offered as buttons. The number is a judgement. */
const MOST_COMPLETIONS = 6;

/**
 * Tells whether the table knows the word. One or two letters are taken for half typed, even if it does.
 * @param {string} word
 * @param {WordTable} table
 */
export const isReal = (word, table) =>
  word.length > 2 && !isUnspaced(word) && table.vector(word) !== undefined;

/**
 * Tells whether two words end alike, so that one may be a spelling of the other. Tables also hold common
 * misspellings: "resturant" and "theater" are corrected, but "accountant" must not become "accounting".
 * @param {string} word
 * @param {string} other
 * @param {WordTable} table
 */
function isRespelling(word, other, table) {
  const [a, b] = [word, other].map((each) => table.language.stem(each));
  return a.at(-1) === b.at(-1) || (a.at(-1) === b.at(-2) && a.at(-2) === b.at(-1));
}

/**
 * Returns the cosine between two sets of words, in which all words count the same.
 * @param {string[]} first
 * @param {string[]} second
 * @param {WordTable} table
 */
function likeness(first, second, table) {
  const [a, b] = [first, second].map((words) => {
    const directions = words.flatMap((word) => table.vector(word) ?? []).map(({ direction }) => direction);
    if (directions.length === 1) return directions[0];
    const sum = new Float32Array(table.index.dimensions);
    for (const direction of directions)
      for (let axis = 0; axis < sum.length; axis++) sum[axis] += direction[axis];
    return sum;
  });
  // Nothing can be said against a label's word that the table lacks.
  return dot(b, b) ? dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b)) : 1;
}

/**
 * Returns the matches that make sense, and the longer words that the last word may be on its way to.
 * @template Of
 * @param {Guessed<Of>} matches
 * @param {string} query
 * @param {WordTable} table
 * @returns {Matches<Of> & {completions: string[]}}
 */
export function sifted(matches, query, table) {
  const typed = wordsOf(query);
  if (matches.among) {
    const { hits, corrected } = matches.among(judgeOf(typed, table).makesSense);
    // The hits of a corrected query are sifted as they would be had it been typed so.
    const { makesSense } = judgeOf(wordsOf(corrected ?? ""), table);
    return {
      hits: hits.filter((hit) => hit.rank === RANK.near || makesSense(hit)),
      corrected,
      completions: [],
    };
  }
  if (!typed.some((word) => isReal(word, table))) return { ...matches, completions: [] };
  if (matches.leftOut) {
    const isHarmless =
      !matches.corrected && !wordsOf(matches.leftOut.join(" ")).some((word) => isReal(word, table));
    return { ...(isHarmless ? matches : { hits: [] }), completions: [] };
  }
  const { makesSense, longer } = judgeOf(typed, table);
  const hits = matches.hits.filter(makesSense);
  const completions = [...longer]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_COMPLETIONS)
    .map(([word]) => word);
  return { hits, completions };
}

/**
 * Returns a test for the hits of these words. It counts in `longer` the words for which it turns one down.
 * @param {string[]} typed
 * @param {WordTable} table
 */
function judgeOf(typed, table) {
  const real = typed.filter((word) => isReal(word, table));
  const forms = real.map((word) => table.language.forms(word));
  /** @type {Map<string, number>} */
  const judged = new Map();
  /** @type {Map<string, number>} */
  const longer = new Map();
  const likenessOf = (/** @type {string} */ word, /** @type {string} */ other) => {
    const found = judged.get(`${word} ${other}`) ?? likeness([word], [other], table);
    judged.set(`${word} ${other}`, found);
    return found;
  };

  /**
   * Tells whether the label has each real word of the query, or a word that is related to it.
   * @param {Hit<unknown>} hit
   */
  function makesSense({ entry, rank, needles }) {
    // Where a correction gives a whole label of several words, the others vouch for it.
    if (
      rank <= RANK.plural ||
      (rank === RANK.near && typed.length > 2 && entry.words.length === typed.length)
    )
      return true;
    return real.every((word, at) => {
      if (forms[at].some((form) => entry.words.includes(form))) return true;
      const holders = entry.words.filter((other) => forms[at].some((form) => other.includes(form)));
      const meant =
        holders.length || rank !== RANK.near
          ? holders
          : needles.filter((other) => !typed.includes(other) && isRespelling(word, other, table));
      const joined = needles.slice(typed.length).flatMap((needle) => table.language.forms(needle));
      const best = Math.max(...meant.map((other) => (joined.includes(other) ? 1 : likenessOf(word, other))));
      if (best >= (rank === RANK.near ? RELATED : CLOSE)) return true;
      // With no such word, the label has it as several: "air lines" for "airline".
      const isSeveral = !meant.length && needles.includes(word);
      if ((isSeveral || best >= RELATED) && likeness(typed, entry.core, table) >= RELATED) return true;
      for (const other of word === typed.at(-1) ? holders : [])
        if (other.startsWith(word)) longer.set(other, (longer.get(other) ?? 0) + 1);
      return false;
    });
  }

  return { makesSense, longer };
}
