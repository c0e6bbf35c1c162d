// This module finds things whose class depends on purpose or material, and shows a term of each class.

import { firstOfEach } from "../maps.js";
import { phraseOf } from "../words/phrase.js";

/** @import { TermIndex } from "../types.js" */
/** @import { Vote } from "./suggester.js" */

/** At most so many classes are shown. This and the limits below are judgements. */
const MOST = 6;
/**
 * A query with more words is taken to say what decides, and a shorter head is too common a run of letters.
 */
const [MOST_WORDS, SHORTEST_HEAD] = [2, 3];
/** With a word that the classification lacks, as in "CBD oil", the noun alone must be in so many classes. */
const WIDELY_SPREAD = 4;

/**
 * Returns the plainest term of each class that the thing may be in, or nothing if the query says what
 * decides.
 * @param {string} query
 * @param {Vote[]} votes
 * @param {TermIndex} index
 */
export function alternativesOf(query, votes, { labels, classes }) {
  const { language } = labels;
  const { head, core, opening } = phraseOf(query, language);
  if (core.length > MOST_WORDS || core.length > opening.length || head.length < SHORTEST_HEAD) return [];
  const forms = language.forms(head);
  const kin = [...new Set(labels.holders(head.slice(0, -1)))]
    .map((at) => labels.entries[at])
    .filter(
      ({ term, words }) => classes[term.classNumber].kind === "goods" && words.some((w) => forms.includes(w)),
    )
    .map((entry) => ({ entry, phrase: phraseOf(entry.label, language) }))
    .filter(({ phrase }) => phrase.head === head);
  const kinds = kin.filter(({ phrase }) =>
    core.every((stem) => phrase.core.includes(stem) && !phrase.denied.includes(stem)),
  );
  const isDecided = kinds.some(
    ({ entry, phrase }) =>
      phrase.core.length === core.length && (core.length > 1 || !/[*[]/.test(entry.label)),
  );
  const isUnheardOf = core.some((stem) => !language.forms(stem).some((form) => labels.vocabulary.has(form)));
  const isOpen = !kinds.length && isUnheardOf;
  // The plainest terms only add a purpose or a material.
  const plainest = (isOpen ? kin : kinds)
    .filter(({ phrase }) => phrase.opening.every((stem) => core.includes(stem)))
    .map(({ entry }) => entry)
    .sort((a, b) => a.wordiness - b.wordiness);
  const shareOf = (/** @type {number} */ number) => votes.find((vote) => vote.number === number)?.share ?? 0;
  const firsts = firstOfEach(plainest, ({ term }) => term.classNumber).sort(
    (a, b) => shareOf(b.term.classNumber) - shareOf(a.term.classNumber),
  );
  return isDecided || firsts.length < (isOpen ? WIDELY_SPREAD : 2) ? [] : firsts.slice(0, MOST);
}
