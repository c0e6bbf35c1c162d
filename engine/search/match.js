// This module ranks labels for a query.

import { firstOfEach, remembered } from "../maps.js";
import { fold, isUnspaced, spellings, verbatim, wordsOf } from "../words/text.js";
import { PART, PREFIX, SLIP, WHOLE } from "./labels.js";

/** @import { Entry, Hit, Matches } from "../types.js" */
/** @import { Labels } from "./labels.js" */

/**
 * The matches of a corrected query can be had again, from only those guesses at it that pass a test.
 * @template Of
 * @typedef {Matches<Of> & {among?: (isPlausible: (guess: Hit<Of>) => boolean) => Matches<Of>}} Guessed
 */

/** A rank says how a label matches. The lowest is the best. */
export const RANK = { verbatim: 0, exact: 1, core: 2, plural: 3, whole: 4, prefix: 5, part: 6, near: 7 };
const RANK_OF_QUALITY = { [PART]: RANK.part, [PREFIX]: RANK.prefix, [WHOLE]: RANK.whole };
/** So many words of a query are read, and so many neighbours are tried as one word. Both are judgements. */
export const [MOST_WORDS, MOST_JOINED] = [40, 3];
/**
 * A word needs so many letters to be taken for a swap of two, for any typing error, for one although a label
 * has it, for an initial and a word, for the start of a word where others are left out, and for an error
 * where others are left out. All are judgements: the bolder the guess, the longer the word must be.
 */
const SHORTEST = { swap: 3, typo: 4, knownTypo: 5, abbreviated: 5, prefix: 4, mended: 6 };
/** These count as less than one edit, so they only order hits of one rank. Their sizes mean no more. */
const EDITS = { apart: 0.1, abbreviated: 0.5 };
/** A label may be one edit from the query for each word, and this many in any case. It is a judgement. */
const ALLOWED_EDITS = 2;

// Each keystroke joins the earlier words again, so the results of `better` are kept.
/** @type {WeakMap<Uint8Array, WeakMap<Uint8Array, Uint8Array>>} */
const merged = new WeakMap();

/**
 * Returns the better of two qualities for each label.
 * @param {Uint8Array} first
 * @param {Uint8Array} second
 */
function better(first, second) {
  return remembered(
    remembered(merged, first, () => new WeakMap()),
    second,
    () => {
      const result = first.slice();
      for (let at = 0; at < result.length; at++) if (second[at] > result[at]) result[at] = second[at];
      return result;
    },
  );
}

/**
 * Returns each word's quality in each label, counting what it matches when joined to its neighbours.
 * @template Of
 * @param {Labels<Of>} labels
 * @param {string[]} words
 */
export function qualitiesOf(labels, words) {
  const qualities = words.map((word) => labels.qualities(word));
  const needles = [...words];
  for (let first = 0; first < words.length; first++) {
    for (let last = first + 1; last < Math.min(first + MOST_JOINED, words.length); last++) {
      const joined = words.slice(first, last + 1).join("");
      const found = labels.qualities(joined);
      if (!found) break;
      needles.push(joined);
      for (let at = first; at <= last; at++) {
        const own = qualities[at];
        qualities[at] = own ? better(own, found) : found;
      }
    }
  }
  return { qualities, needles };
}

/**
 * Returns the rank of a label that the words make up entirely, or undefined if they do not.
 * @param {Entry<unknown>} entry
 * @param {string} joined
 * @param {{joined: string[], each: string[][]}} forms
 */
function exactness(entry, joined, forms) {
  if (entry.words.join("") === joined) return RANK.exact;
  if (entry.core.join("") === joined) return RANK.core;
  const isInflected = (/** @type {string[]} */ own) =>
    forms.joined.includes(own.join("")) ||
    (own.length === forms.each.length && own.every((word, at) => forms.each[at].includes(word)));
  return isInflected(entry.core) || isInflected(entry.words) ? RANK.plural : undefined;
}

/**
 * Returns the labels that have every word as it was typed.
 * @template Of
 * @param {Labels<Of>} labels
 * @param {string[]} words
 * @param {string} query
 * @returns {Hit<Of>[]}
 */
function direct(labels, words, query) {
  const { qualities, needles } = qualitiesOf(labels, words);
  if (!qualities.every((each) => each !== null)) return [];
  const { entries, language } = labels;
  const joined = words.join("");
  const asTyped = verbatim(query, language.code);
  const forms = { joined: language.forms(joined), each: words.map((word) => language.forms(word)) };
  const hasNoSpaces = isUnspaced(joined);
  const hits = [];
  for (let index = 0; index < entries.length; index++) {
    let worst = WHOLE;
    for (let word = 0; word < qualities.length && worst; word++)
      worst = Math.min(worst, qualities[word][index]);
    if (!worst) continue;
    const entry = entries[index];
    let rank = RANK_OF_QUALITY[worst];
    if (entry.verbatim === asTyped) rank = RANK.verbatim;
    else if (worst === WHOLE || hasNoSpaces) rank = exactness(entry, joined, forms) ?? rank;
    // Without spaces, words that stand together are the likelier match.
    hits.push({
      entry,
      rank,
      edits: hasNoSpaces && !entry.words.join("").includes(joined) ? EDITS.apart : 0,
      needles,
    });
  }
  return hits;
}

/**
 * Returns the words that one of the query may be a mistyping of, the likeliest first.
 * @param {Labels<unknown>} labels
 * @param {string} word
 */
function corrections(labels, word) {
  if (/\d/.test(word) || word.length < SHORTEST.swap) return [];
  // A short word that the labels hold is far likelier meant than mistyped.
  if (word.length >= (labels.vocabulary.has(word) ? SHORTEST.knownTypo : SHORTEST.typo))
    return labels.nearWords(word);
  return labels.qualities(word) ? [] : labels.nearWords(word).filter(({ edits }) => edits === SLIP.swapped);
}

/**
 * Returns the labels that have every word once some typing errors are corrected. The needles of each are the
 * query as it corrects it.
 * @template Of
 * @param {Labels<Of>} labels
 * @param {string[]} words
 * @returns {Hit<Of>[]}
 */
function near(labels, words) {
  const { qualities } = qualitiesOf(labels, words);
  const choices = words.map((word) =>
    corrections(labels, word).map((choice) => ({ ...choice, forms: labels.language.forms(choice.word) })),
  );
  // A hit has at least one correction, so few labels need a closer look.
  const held = choices.flat().flatMap(({ forms }) => forms.filter((form) => labels.vocabulary.has(form)));
  const candidates = new Set([...new Set(held)].flatMap((form) => labels.holders(form)));
  return [...candidates].flatMap((index) => {
    const entry = labels.entries[index];
    const needles = [];
    let edits = 0;
    for (let word = 0; word < words.length; word++) {
      if (qualities[word]?.[index]) {
        needles.push(words[word]);
        continue;
      }
      const choice = choices[word].find(({ forms }) => entry.words.some((own) => forms.includes(own)));
      if (!choice) return [];
      edits += choice.edits + (labels.vocabulary.has(words[word]) ? 1 : 0);
      needles.push(choice.word);
    }
    return edits > 0 && edits <= Math.max(ALLOWED_EDITS, words.length)
      ? { entry, rank: RANK.near, edits, needles }
      : [];
  });
}

/**
 * Returns the two-word labels whose initial and last word the query runs together, as `tshirts` does.
 * @template Of
 * @param {Labels<Of>} labels
 * @param {string[]} words
 * @returns {Hit<Of>[]}
 */
function abbreviated(labels, [word, ...others]) {
  if (others.length || word.length < SHORTEST.abbreviated || labels.vocabulary.has(word)) return [];
  const rests = labels.language.forms(word.slice(1));
  return labels.entries
    .filter(({ core }) => core.length === 2 && core[0][0] === word[0] && rests.includes(core[1]))
    .map((entry) => ({ entry, rank: RANK.near, edits: EDITS.abbreviated, needles: entry.core }));
}

/**
 * Returns the words that were not kept, as the reader typed them where that can be told.
 * @param {string} query
 * @param {number[]} kept
 */
function leftOut(query, kept) {
  let position = 0;
  return query.split(/\s+/).flatMap((typed) => {
    const own = wordsOf(typed);
    const dropped = own.filter(() => !kept.includes(position++));
    return dropped.length && dropped.length === own.length ? typed.replace(/[,;]$/, "") : dropped;
  });
}

/**
 * Returns the positions of the most words that one label holds together. Among sets of one size, a whole
 * label wins, and then the set that ends latest in the query.
 * @template Of
 * @param {Labels<Of>} labels
 * @param {string[]} words
 */
function bestSubset(labels, words) {
  const { qualities } = qualitiesOf(labels, words);
  const sought = words.flatMap((word, at) => {
    const [own, least] = [
      qualities[at],
      word.length >= SHORTEST.prefix && at === words.length - 1 ? PREFIX : WHOLE,
    ];
    return own && word.length > 1 && !labels.language.isStopWord(word) ? { at, own, least } : [];
  });
  let chosen = { score: 0, kept: /** @type {number[]} */ ([]) };
  for (let index = 0; index < labels.entries.length; index++) {
    /** @type {number[] | undefined} */
    let kept;
    for (const { at, own, least } of sought) if (own[index] >= least) (kept ??= []).push(at);
    if (!kept) continue;
    const isWholeLabel = labels.entries[index].core.length <= kept.length;
    const score = kept.length * 1000 + (isWholeLabel ? 100 : 0) + kept[kept.length - 1];
    if (score > chosen.score) chosen = { score, kept };
  }
  return chosen.kept;
}

/**
 * Returns what was looked for, in the label's own spelling.
 * @param {Pick<Hit<unknown>, "entry" | "needles">} hit
 */
function spelt({ entry, needles }) {
  const own = spellings(entry.label);
  /** @type {(needle: string) => string | undefined} The label may have the word with a further ending. */
  const asOwn = (needle) =>
    own.find((word) => fold(word) === needle) ??
    own.map((word) => word.slice(0, needle.length)).find((start) => fold(start) === needle);
  return needles.map((needle) => asOwn(needle) ?? needle).join(" ");
}

/**
 * Sorts the hits with the best first, and keeps only the best label of each term.
 * @template Of
 * @param {Hit<Of>[]} hits
 */
function ranked(hits) {
  hits.sort(
    (a, b) =>
      a.rank - b.rank ||
      a.edits - b.edits ||
      a.entry.wordiness - b.entry.wordiness ||
      a.entry.start - b.entry.start,
  );
  return oneForEachTerm(hits);
}

/**
 * @template Of
 * @param {Hit<Of>[]} hits
 */
const oneForEachTerm = (hits) => firstOfEach(hits, ({ entry }) => entry.term);

/**
 * Returns what the query gives when it is spelt as the best guess has it. Then come the labels that the query
 * may as well be a mistyping of as a whole, in case that guess is wrong.
 * @template Of
 * @param {Labels<Of>} labels
 * @param {Hit<Of>[]} guesses
 * @returns {Matches<Of>}
 */
function asMeant(labels, guesses) {
  if (!guesses.length) return { hits: [] };
  const isWhole = (/** @type {Hit<Of>} */ { entry, needles }) => entry.core.length <= needles.length;
  const likeliest = guesses.filter(({ edits }) => Math.round(edits) <= Math.round(guesses[0].edits));
  const best = likeliest.find((guess) => guess.edits === guesses[0].edits && isWhole(guess)) ?? guesses[0];
  const corrected = spelt(best);
  const hits = ranked(direct(labels, best.needles, corrected));
  return { hits: oneForEachTerm([...hits, best, ...likeliest.filter(isWhole)]), corrected };
}

/**
 * Returns the labels that match a query. Words are corrected or left out if need be, unless `asTyped` is set.
 * @template Of
 * @param {Labels<Of>} labels
 * @param {string} query
 * @returns {Guessed<Of>}
 */
export function match(labels, query, { asTyped = false } = {}) {
  const words = wordsOf(query).slice(0, MOST_WORDS);
  if (!words.length) return { hits: [] };
  const hits = direct(labels, words, query);
  if (asTyped || hits.some(({ rank }) => rank < RANK.part)) return { hits: ranked(hits) };
  const all = ranked([...hits, ...abbreviated(labels, words), ...near(labels, words)]);
  if (hits.length) return { hits: all };
  const { qualities } = qualitiesOf(labels, words);
  // The labels may write two words as one, as they do those of "tooth brsh".
  const mayBeOne = !all.length && words.length === 2 && qualities.includes(null);
  const guesses = mayBeOne ? ranked(near(labels, [words.join("")])) : all;
  if (guesses.length)
    return { ...asMeant(labels, guesses), among: (test) => asMeant(labels, guesses.filter(test)) };

  const mended = words.map((word, at) => {
    const choices = !qualities[at] && word.length >= SHORTEST.mended ? labels.nearWords(word) : [];
    return choices.find(({ edits }) => edits < 2)?.word ?? word;
  });
  const kept = bestSubset(labels, mended);
  if (!kept.length) return { hits: [] };
  const rest = kept.map((at) => mended[at]);
  const found = ranked(direct(labels, rest, rest.join(" ")));
  const isCorrected = found.length > 0 && kept.some((at) => mended[at] !== words[at]);
  return {
    hits: found,
    corrected: isCorrected ? spelt({ entry: found[0].entry, needles: rest }) : undefined,
    leftOut: leftOut(query, kept),
  };
}
