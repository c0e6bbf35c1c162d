// This module finds words in labels. All labels are one string without spaces, so that `sun glasses` and
// `teeshirts` need no special case; a table beside it marks where words begin.

import { LONGEST_WORD } from "../words/language.js";
import { remembered } from "../maps.js";
import { distance, isUnspaced, verbatim, wordsOf } from "../words/text.js";

/** @import { Entry } from "../types.js" */
/** @import { Language } from "../words/language.js" */

/** @typedef {{word: string, edits: number, uses: number}} NearWord */

/** These qualities say how a word matches a label: as a whole word, as the start of one, or inside one. */
export const [WHOLE, PREFIX, PART] = [3, 2, 1];
const ACROSS_WORDS = 0;
/** A cache is emptied at this size, and a word gets at most so many corrections. Both are judgements. */
const [MOST_REMEMBERED, MOST_NEAR_WORDS] = [400, 12];
/**
 * A word needs so many letters to have two typing errors, to have two that only move its own letters, to be
 * a mistyped singular, to match inside another word as it was typed or in another form, and to be a part of
 * a compound that does not end it. All are judgements, since short words match by chance.
 */
const SHORTEST = { twoErrors: 9, twoMoves: 6, singular: 5, part: 3, formAsPart: 4, innerPart: 5 };
/**
 * These slips count as so many edits, which only orders them. The commonest keep a word's own letters, and
 * swap or double them: once in "shose" and "cofee", and twice in "bycicle" and "baterry".
 */
export const SLIP = { swapped: 0.8, doubled: 0.9, singular: 1.4, movedTwice: 1.5 };

/**
 * Returns a number with a bit set for each letter of the word. Some letters share a bit.
 * @param {string} word
 */
function letterBits(word) {
  let bits = 0;
  for (let at = 0; at < word.length; at++) bits |= 1 << (word.charCodeAt(at) % 30);
  return bits;
}

/**
 * Returns how unlikely it is that the word was typed for the candidate, or Infinity if that is out of reach.
 * @param {string} word
 * @param {string} candidate
 * @param {boolean} hasSameLetters
 * @param {number} most
 */
function editsBetween(word, candidate, hasSameLetters, most) {
  const reach = hasSameLetters && word.length >= SHORTEST.twoMoves ? 2 : most;
  const edits = distance(word, candidate, reach);
  if (edits > reach) return Infinity;
  if (!hasSameLetters) return edits;
  if (edits > 1) return SLIP.movedTwice;
  const [a, b] = [word, candidate].map((each) => each.replace(/(.)\1/g, "$1"));
  return a === b ? SLIP.doubled : word.length === candidate.length ? SLIP.swapped : edits;
}

/**
 * Holds a set of labels, prepared for matching.
 * @template Of
 */
export class Labels {
  /** @type {Entry<Of>[]} */
  entries = [];
  /** @type {Map<string, number>} This counts how often each word is used. */
  vocabulary = new Map();
  #isStrict;
  #text;
  #isBoundary;
  #owner;
  /** @type {Map<string, number[]>} */
  #knownPlaces = new Map();
  /** @type {Map<string, Uint8Array | null>} */
  #knownQualities = new Map();
  /** @type {Map<string, NearWord[]>} */
  #knownNearWords = new Map();
  /** @type {{candidate: string, uses: number, bits: number}[] | undefined} */
  #spellings;

  /**
   * @param {{label: string, term: Of}[]} labels
   * @param {Language} language
   * @param {{isStrict?: boolean}} options Strict labels match inside a word only in a compound.
   */
  constructor(labels, language, { isStrict = false } = {}) {
    this.language = language;
    this.#isStrict = isStrict;
    const starts = [];
    const squashed = [];
    let length = 0;
    for (const { label, term } of labels) {
      const words = wordsOf(label);
      const core = label.includes("[") ? wordsOf(label.replace(/\[.*?\]/g, " ")) : words;
      // Shorter labels are the more general ones: fewer words, then fewer letters.
      const wordiness = words.length * 10000 + label.length;
      this.entries.push({
        label,
        term,
        words,
        core,
        verbatim: verbatim(label, language.code),
        start: length,
        wordiness,
      });
      for (const word of words) {
        starts.push(length);
        length += word.length;
        this.vocabulary.set(word, (this.vocabulary.get(word) ?? 0) + 1);
      }
      starts.push(length++);
      squashed.push(words.join(""));
    }
    this.#text = `${squashed.join("\n")}\n`;
    this.#isBoundary = new Uint8Array(length + 1);
    for (const start of starts) this.#isBoundary[start] = 1;
    this.#owner = new Uint32Array(length);
    this.entries.forEach(({ start }, at) =>
      this.#owner.fill(at, start, this.entries[at + 1]?.start ?? length),
    );
  }

  /**
   * Returns the positions of the entries that have these letters anywhere, once for each occurrence.
   * @param {string} letters
   */
  holders(letters) {
    return this.#places(letters).map((at) => this.#owner[at]);
  }

  /**
   * Returns how well the word matches each entry, or null if it matches none.
   * @param {string} word
   */
  qualities(word) {
    if (this.#knownQualities.size > MOST_REMEMBERED) this.#knownQualities.clear();
    return remembered(this.#knownQualities, word, () => {
      const qualities = new Uint8Array(this.entries.length);
      /** @type {number[]} */
      const acrossWords = [];
      let isFound = false;
      this.#scan(word, (at, _, quality) => {
        const owner = this.#owner[at];
        if (quality === ACROSS_WORDS) acrossWords.push(owner);
        else if (quality > qualities[owner]) qualities[owner] = quality;
        isFound ||= quality !== ACROSS_WORDS;
      });
      // `teesh` is on its way to tee-shirts, but `form` is not on its way to "for medical".
      if (!isFound) for (const owner of acrossWords) qualities[owner] = PREFIX;
      return isFound || acrossWords.length ? qualities : null;
    });
  }

  /**
   * Returns the words of the labels that the word may be a mistyping of, the likeliest first.
   * @param {string} word
   */
  nearWords(word) {
    if (this.#knownNearWords.size > MOST_REMEMBERED) this.#knownNearWords.clear();
    return remembered(this.#knownNearWords, word, () => {
      const most = word.length >= SHORTEST.twoErrors ? 2 : 1;
      const own = this.language.forms(word);
      const letters = letterBits(word);
      const near = [];
      this.#spellings ??= [...this.vocabulary].map(([candidate, uses]) => ({
        candidate,
        uses,
        bits: letterBits(candidate),
      }));
      for (const { candidate, uses, bits } of this.#spellings) {
        // An edit takes away at most one letter, so most words need no closer look.
        let lacking = letters & ~bits;
        for (let edit = 0; edit < most; edit++) lacking &= lacking - 1;
        if (lacking) continue;
        if (own.includes(candidate)) continue;
        const edits = editsBetween(word, candidate, letters === bits, most);
        if (edits > 1 && this.#isMistypedSingular(word, candidate)) {
          const singular = candidate.slice(0, -1);
          if (!this.vocabulary.has(singular)) near.push({ word: singular, edits: SLIP.singular, uses });
        } else if (edits < Infinity) near.push({ word: candidate, edits, uses });
      }
      return near.sort((a, b) => a.edits - b.edits || b.uses - a.uses).slice(0, MOST_NEAR_WORDS);
    });
  }

  /**
   * Returns the label in pieces, each with whether one of the words matches it.
   * @param {Entry<Of>} entry
   * @param {string[]} words
   */
  highlighted(entry, words) {
    const end = entry.start + entry.words.join("").length;
    const isMatched = new Set();
    for (const word of words) {
      /** @type {{from: number, to: number, quality: number}[]} */
      const found = [];
      this.#scan(word, (from, to, quality) => found.push({ from, to, quality }), entry.start, end);
      const best = Math.max(...found.map(({ quality }) => quality));
      const chosen = found.filter(({ quality }) => quality === best);
      for (const { from, to } of best === WHOLE ? chosen : chosen.slice(0, 1)) {
        for (let at = from; at < to; at++) isMatched.add(at);
      }
    }
    /** @type {[text: string, isMatched: boolean][]} */
    const pieces = [];
    let at = entry.start;
    for (const character of entry.label) {
      const size = wordsOf(character).join("").length;
      const matches = size > 0 && isMatched.has(at);
      const last = pieces.at(-1);
      if (last?.[1] === matches) last[0] += character;
      else pieces.push([character, matches]);
      at += size;
    }
    return pieces;
  }

  /**
   * Tells whether the word is one edit from the singular of `plural`. The labels have many words only in the
   * plural.
   * @param {string} word
   * @param {string} plural
   */
  #isMistypedSingular(word, plural) {
    if (word.length < SHORTEST.singular || Math.abs(plural.length - 1 - word.length) > 1) return false;
    const singular = plural.slice(0, -1);
    return distance(word, singular, 1) === 1 && this.language.stem(singular) === this.language.stem(plural);
  }

  /**
   * Returns each position at which the form stands in a stretch of the joined text.
   * @param {string} form
   * @param {number} from
   * @param {number} to
   */
  #placesBetween(form, from, to) {
    const text = this.#text.slice(from, to);
    const places = [];
    for (let at = text.indexOf(form); at >= 0; at = text.indexOf(form, at + 1)) places.push(from + at);
    return places;
  }

  /**
   * Returns each position of the form in the joined text. A word can only stand where its beginning does, so
   * the places that were found for an earlier keystroke are narrowed down.
   * @param {string} form
   */
  #places(form) {
    if (this.#knownPlaces.size > MOST_REMEMBERED) this.#knownPlaces.clear();
    let known;
    for (let length = Math.min(form.length, LONGEST_WORD); length > 1 && !known; length--)
      known = this.#knownPlaces.get(form.slice(0, length));
    const places =
      known?.filter((at) => this.#text.startsWith(form, at)) ??
      this.#placesBetween(form, 0, this.#text.length);
    if (form.length > 1) this.#knownPlaces.set(form, places);
    return places;
  }

  /**
   * Tells whether a stretch of a word may be a word itself, as "Eis" is in "Speiseeis" and not in "Preis".
   * @param {number} from
   * @param {number} to
   */
  #isPartOfCompound(from, to) {
    return (
      this.language.joints.length > 0 &&
      !this.#isBoundary.subarray(Math.max(0, from - SHORTEST.part + 1), from).includes(1) &&
      (this.#isBoundary[to] === 1 || to - from >= SHORTEST.innerPart)
    );
  }

  /**
   * Calls back for each occurrence of one of the word's forms, from `from` up to `to`.
   * @param {string} word
   * @param {(start: number, end: number, quality: number) => void} visit
   */
  #scan(word, visit, from = 0, to = this.#text.length) {
    const isEverywhere = from === 0 && to === this.#text.length;
    const isBoundary = this.#isBoundary;
    // Where a script has no spaces, a dictionary's idea of a word is only one of several.
    const hasNoSpaces = isUnspaced(word);
    const isOfSyllables = hasNoSpaces || /[^\0-\u2e7f]|^[\u1100-\u11ff]/.test(word);
    const mayBePart = word.length >= SHORTEST.part || isOfSyllables;
    const isStrict = this.#isStrict && !isOfSyllables && !/^\d+$/.test(word);
    const respelt = this.language.respelt(word);
    for (const form of this.language.forms(word)) {
      const isAsTyped = form === word;
      for (const at of isEverywhere ? this.#places(form) : this.#placesBetween(form, from, to)) {
        const end = at + form.length;
        let crosses = 0;
        for (let inner = at + 1; inner < end && !crosses; inner++) crosses = isBoundary[inner];
        if (isBoundary[at] && isBoundary[end]) visit(at, end, WHOLE);
        else if (crosses && !hasNoSpaces) {
          if (isBoundary[at] && isAsTyped) visit(at, end, ACROSS_WORDS);
        } else if (isBoundary[at]) {
          if (isAsTyped || form === respelt) visit(at, end, PREFIX);
        } else if (
          mayBePart &&
          (!isStrict || this.#isPartOfCompound(at, end)) &&
          (isAsTyped || (isBoundary[end] && (form.length >= SHORTEST.formAsPart || form === respelt)))
        ) {
          visit(at, end, PART);
        }
      }
    }
  }
}
