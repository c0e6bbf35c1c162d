// This module is the one rule of all filter boxes. It knows the forms that search knows, but matches only
// where a word begins and corrects nothing, since a filter has no ranks in which to put a doubtful row last.

import { fileUnder } from "../maps.js";
import { wordsOf } from "../words/text.js";
import { Labels } from "./labels.js";
import { MOST_WORDS, qualitiesOf } from "./match.js";

/** @import { LanguageOf } from "../words/language.js" */

/**
 * Returns a filter for rows that each have some texts. For a query, it tells of each row whether that has
 * all the words.
 * @param {{text: string, language: string}[][]} rows
 * @param {LanguageOf} languageOf
 * @returns {(query: string) => boolean[]}
 */
export function filterOf(rows, languageOf) {
  /** @type {Map<string, {label: string, term: number}[]>} */
  const byLanguage = new Map();
  rows.forEach((texts, term) => {
    for (const { text, language } of texts) fileUnder(byLanguage, language, { label: text, term });
  });
  const sets = [...byLanguage].map(([code, own]) => {
    const language = languageOf(code);
    // Only a full grammar says whether a language writes compounds as one word. Any other may do so.
    return new Labels(own, language, { isStrict: language.text("phrases.prepositions") !== "" });
  });
  return (query) => {
    const words = wordsOf(query).slice(0, MOST_WORDS);
    const held = words.map(() => new Uint8Array(rows.length));
    for (const labels of sets) {
      qualitiesOf(labels, words).qualities.forEach((qualities, word) =>
        qualities?.forEach((quality, at) => (held[word][labels.entries[at].term] |= quality)),
      );
    }
    return rows.map((_, row) => held.every((rowsWithWord) => rowsWithWord[row]));
  };
}
