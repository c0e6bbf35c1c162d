// This module builds the reply to a query in steps: literal matches at once, then what meaning adds and takes
// away, then an office's own terms.

import { searchable } from "../indexes.js";
import { Adviser } from "../suggest/adviser.js";
import { partsOf } from "../suggest/description.js";
import { proposalsFor } from "../suggest/proposals.js";
import { isReal, sifted } from "../suggest/sense.js";
import { attempt, once, pause } from "../waiting.js";
import { verbatim, wordsOf } from "../words/text.js";
import { match, RANK } from "./match.js";

/** @import { Indexes } from "../indexes.js" */
/** @import { Meaning } from "../suggest/meaning.js" */
/** @import { Part } from "../suggest/description.js" */
/** @import { Proposal } from "../suggest/proposals.js" */
/** @import { Suggestion } from "../suggest/suggester.js" */
/** @import { WordTable } from "../suggest/table.js" */
/** @import { AcceptedTerm, Entry, Failed, Hit, Host, Term, TermIndex } from "../types.js" */
/** @import { Labels } from "./labels.js" */
/** @import { Answer } from "./query.js" */

/** @typedef {Part & {classes: Suggestion[], proposals: Proposal[]}} DescribedPart */
/** @typedef {{classes?: Suggestion[], alternatives?: Entry[], parts?: DescribedPart[]}} Advised */
/** @typedef {Answer & Failed & Advised & {completions?: string[], near?: Hit[]}} Reply */
/** @typedef {{hit: Hit<AcceptedTerm>, labels: Labels<AcceptedTerm>}} AcceptedHit */

/** A reply has at most so many terms that are only near in meaning. It is a judgement. */
const MOST_NEAR = 30;

/**
 * Returns the answer without the hits that the word table shows to be accidents of spelling.
 * @param {Answer} answer
 * @param {string} query
 * @param {WordTable | undefined} table
 * @returns {Reply}
 */
function makingSense(answer, query, table) {
  if (!table) return answer;
  const { hits, corrected, leftOut, completions } = sifted(answer, query, table);
  const former = sifted({ hits: answer.former }, query, table).hits;
  return {
    ...answer,
    hits,
    corrected,
    leftOut,
    completions,
    former,
    isGuess: Boolean(corrected || leftOut || !hits.length),
  };
}

/**
 * Tells whether the query is the hit's whole label. "drones [toys]" is the first hit for "drone", but is not,
 * and so does not settle its class.
 * @param {Hit} hit
 * @param {string} query
 */
function isWholeLabel({ rank, entry: { core, words } }, query) {
  return (
    rank <= RANK.exact ||
    (rank === RANK.plural && (core.length === words.length || wordsOf(query).length > core.length))
  );
}

/** Runs the steps of a search that need more than the index at hand. */
export class Search {
  #host;
  #indexes;
  #meaning;
  #acceptedLabels = once(async () => {
    const sets = [];
    for (const terms of await this.#indexes.accepted()) {
      await pause();
      sets.push(searchable(terms, this.#indexes.languageOf(this.#host.language)).labels);
    }
    return sets;
  });

  /**
   * @param {Host} host
   * @param {Indexes} indexes
   * @param {Meaning} meaning
   */
  constructor(host, indexes, meaning) {
    this.#host = host;
    this.#indexes = indexes;
    this.#meaning = meaning;
  }

  /**
   * Returns what can be shown before suggestions are loaded, or null if that might "correct" a real word.
   * @param {Answer} answer
   * @param {string} query
   * @returns {Promise<Reply | null>}
   */
  async first(answer, query) {
    if (answer.isNumber || !this.#host.volume.suggests) return answer;
    this.#meaning.fetchAhead(query);
    const table = this.#meaning.tableAtHand(query);
    const reply = makingSense(answer, query, table);
    if (table ? reply.hits.length : reply.hits[0]?.rank <= RANK.prefix && !reply.isGuess) return reply;
    if (table || !answer.corrected || answer.leftOut) return null;
    const meant = wordsOf(answer.corrected);
    const mistyped = wordsOf(query).filter((word) => !meant.includes(word));
    // The whole reply needs the same words, and tells of a failure.
    const { value: known } = await attempt(this.#meaning.tableFor(mistyped));
    return known && mistyped.some((word) => isReal(word, known)) ? null : answer;
  }

  /**
   * Returns the answer with suggested classes and the terms near in meaning, or else with why they are
   * missing.
   * @param {Answer} answer
   * @param {string} query
   * @returns {Promise<Reply>}
   */
  async whole(answer, query) {
    if (answer.isNumber || !this.#host.volume.suggests) return answer;
    const index = await this.#indexes.terms();
    // A query that matches a label as typed is never read as the description of a business.
    const mayDescribe = answer.isGuess && !this.#host.volume.leftOut?.includes("description");
    const parts = mayDescribe ? partsOf(query, index) : [];
    const { value: advising, ...failed } = await attempt(
      this.#advising(parts.length ? parts : [{ text: query, object: query }], index),
    );
    if (!advising) return { ...answer, ...failed };
    const { suggester, adviser } = advising;
    if (parts.length && suggester.tables.size) {
      const described = parts.map((part) => {
        const advice = adviser.adviseOn(part);
        return { ...part, classes: advice.classes, proposals: proposalsFor(part, advice, index, this.#host) };
      });
      return { hits: [], former: [], parts: described };
    }
    const reply = makingSense(answer, query, suggester.tables.get(this.#host.language));
    const exact = reply.leftOut
      ? []
      : reply.hits.filter((hit) => isWholeLabel(hit, query)).map(({ entry }) => entry);
    const meant = reply.corrected && !reply.leftOut && !adviser.isTrade(query) ? reply.corrected : query;
    const { classes, near, alternatives } = adviser.advise(
      meant,
      reply.corrected && meant === query ? [] : exact,
    );
    // Shared words alone are what literal search has found already.
    if (!suggester.tables.size) return { ...reply, classes };
    const shown = new Set(reply.hits.map(({ entry }) => entry.term));
    const others = near.flatMap(({ voter: { entry } }) =>
      entry && !shown.has(entry.term) && shown.add(entry.term) ? entry : [],
    );
    // With nothing better to show, the word is more likely half typed than meant.
    if (!reply.hits.length && !others.length && answer.hits[0]?.rank === RANK.prefix) return answer;
    const nearHits = others
      .slice(0, MOST_NEAR)
      .map((entry) => ({ entry, rank: RANK.near, edits: 0, needles: [] }));
    return { ...reply, classes, alternatives, near: nearHits };
  }

  /**
   * Loads the words that the parts need, and returns a suggester and an adviser that are ready for them.
   * @param {Part[]} parts
   * @param {TermIndex} index
   */
  async #advising(parts, index) {
    const suggester = await this.#meaning.suggesterFor(parts.flatMap(({ text, object }) => [text, object]));
    const adviser = new Adviser(suggester, index);
    await this.#meaning.tableFor(parts.flatMap(({ object, activity }) => adviser.needs(object, activity)));
    return { suggester, adviser };
  }

  /**
   * Returns the hits for the query as typed in each other language of this version.
   * @param {string} query
   */
  async inOtherLanguages(query) {
    const others = Object.keys(this.#host.volume.languages).filter((code) => code !== this.#host.language);
    const loaded = await Promise.all(others.map((code) => this.#indexes.terms(code)));
    return loaded
      .map((index) => {
        const { hits } = match(index.labels, query, { asTyped: true });
        // A term that is not translated there says nothing of that language.
        return { index, hits: hits.filter(({ entry }) => entry.term.language === index.language) };
      })
      .filter(({ hits }) => hits.length);
  }

  /**
   * Finds an office's own terms by code, group or words, without those that only repeat an official hit.
   * @param {string} query
   * @param {Hit[]} official
   * @returns {Promise<AcceptedHit[]>}
   */
  async amongAccepted(query, official) {
    const sets = await this.#acceptedLabels.get();
    const table = this.#meaning.tableAtHand(query);
    const key = (/** @type {Entry<Term | AcceptedTerm>} */ { term, words }) => `${term.classNumber} ${words}`;
    const shown = new Set(official.map(({ entry }) => key(entry)));
    const code = /\d/.test(query) && verbatim(query, this.#host.language).toUpperCase();
    const groups = (code && (await this.#indexes.terms()).groups?.named(query)) || [];
    const isNamed = (/** @type {AcceptedTerm} */ term) =>
      term.code === code || term.groups?.some((part) => groups.includes(part));
    const found = sets.flatMap((labels) => {
      const coded = code ? labels.entries.filter(({ term }) => isNamed(term)) : [];
      const matches =
        coded.length || groups.length
          ? { hits: coded.map((entry) => ({ entry, rank: RANK.verbatim, edits: 0, needles: [] })) }
          : match(labels, query, { asTyped: true });
      const { hits } = table ? sifted(matches, query, table) : matches;
      return hits.filter(({ entry }) => !shown.has(key(entry))).map((hit) => ({ hit, labels }));
    });
    return found.sort(
      (a, b) => a.hit.rank - b.hit.rank || a.hit.entry.label.length - b.hit.entry.label.length,
    );
  }
}
