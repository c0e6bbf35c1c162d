// This module gives the parser and the table reader what they need to know of a volume's words.

import { withWording } from "../check/official.js";
import { remembered } from "../maps.js";
import { fold, isUnspaced, wordsOf } from "../words/text.js";

/** @import { TermIndex, VolumeData } from "../types.js" */
/** @import { Language } from "../words/language.js" */

/** Shorter words are found in many languages, so they tell nothing. It is a judgement. */
const SHORTEST_TELLING = 3;

/**
 * @typedef {object} Lexicon
 * @property {Language} language
 * @property {(wording: string) => boolean} isOfficial It tells whether a wording is a label of any class.
 * @property {(word: string) => boolean} isWord It tells whether a label has the word, in any form.
 * @property {string[]} [classCaptions] These are the site's own captions for a class, each with `{number}`.
 */

/**
 * Returns the lexicon of a volume's terms.
 * @param {TermIndex} index
 * @param {VolumeData} volume
 * @returns {Lexicon}
 */
export function lexiconOf(index, volume) {
  const { language, vocabulary } = index.labels;
  /** @type {Map<string, boolean>} */
  const known = new Map();
  return {
    language,
    isOfficial: (wording) => withWording(index, wording).length > 0,
    isWord: (word) =>
      remembered(known, word, () => language.forms(fold(word)).some((form) => vocabulary.has(form))),
    classCaptions: Object.values(volume.languages).map((each) => each.class),
  };
}

/**
 * Returns the words that can show what language a text is in. Numbers and very short words cannot.
 * @param {string} text
 */
export const tellingWords = (text) =>
  wordsOf(text).filter((word) => (word.length >= SHORTEST_TELLING || isUnspaced(word)) && !/^\d/.test(word));

/**
 * Counts the words of a text that the labels have.
 * @param {string} text
 * @param {Lexicon} lexicon
 */
export const countKnownWords = (text, { isWord }) => tellingWords(text).filter(isWord).length;
