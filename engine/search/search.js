// This module builds the reply to a query in steps: literal matches at once, then what meaning adds and takes
// away, then an office's own terms.

import { searchable } from "../indexes.js";
import { Adviser } from "../suggest/adviser.js";
import { Describer } from "../suggest/describer.js";
import { isReal, sifted } from "../suggest/sense.js";
import { attempt, once, pause } from "../waiting.js";
import { verbatim, wordsOf } from "../words/text.js";
import { match, RANK } from "./match.js";

/** @import { Indexes } from "../indexes.js" */
/** @import { Meaning } from "../suggest/meaning.js" */
/** @import { Described } from "../suggest/describer.js" */
/** @import { Advice } from "../suggest/adviser.js" */
/** @import { WordTable } from "../suggest/table.js" */
/** @import { AcceptedTerm, Entry, Failed, Hit, Host, Term } from "../types.js" */
/** @import { Labels } from "./labels.js" */
/** @import { Answer } from "./query.js" */

/** @typedef {Partial<Omit<Advice, "near"> & Described>} Advised */
/** @typedef {Answer & Failed & Advised & {completions?: string[], near?: Hit[]}} Reply */
/** @typedef {{hit: Hit<AcceptedTerm>, labels: Labels<AcceptedTerm>}} AcceptedHit */

/** A reply has at most so many terms that are only near in meaning. It is a judgement. */
const MOST_NEAR = 30;
/** A query with fewer words is never read as a description. It is a judgement. */
const FEWEST_WORDS = 3;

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
   * @param {boolean} [isDescribed] The reader typed the query where a description was asked for.
   * @returns {Promise<Reply>}
   */
  async whole(answer, query, isDescribed = false) {
    if (answer.isNumber || !this.#host.volume.suggests) return answer;
    const { value, ...failed } = await attempt(this.#whole(answer, query, isDescribed));
    return value ?? { ...answer, ...failed };
  }

  /**
   * Reads a text as a description, whatever it looks like. A reader mends or adds a part with this.
   * @param {string} text
   */
  async described(text) {
    return (await this.#describerFor(text))?.described(text) ?? { parts: [], aside: [text] };
  }

  /**
   * @param {Answer} answer
   * @param {string} query
   * @param {boolean} isDescribed
   * @returns {Promise<Reply>}
   */
  async #whole(answer, query, isDescribed) {
    // A query that matches a label as typed is never read as the description of a business.
    const mayDescribe =
      answer.isGuess &&
      (isDescribed || wordsOf(query).length >= FEWEST_WORDS) &&
      !this.#host.volume.leftOut?.includes("description");
    const described =
      mayDescribe && (await (await this.#describerFor(query))?.ifDescribed(query, isDescribed));
    return described ? { hits: [], former: [], ...described } : this.#plain(answer, query);
  }

  /**
   * Loads the words of a text, and returns a describer for it, if the language has a word table.
   * @param {string} text
   */
  async #describerFor(text) {
    const [index, suggester] = await Promise.all([
      this.#indexes.terms(),
      this.#meaning.suggesterFor(wordsOf(text)),
    ]);
    const table = suggester.tables.get(this.#host.language);
    if (!table) return undefined;
    return new Describer(this.#host, index, {
      table,
      suggester,
      adviser: new Adviser(suggester, index),
      search: (words) => this.#plain({ ...match(index.labels, words), former: [] }, words),
      joinAccepted: async () => this.#host.volume.acceptedParts > 0 && this.#meaning.joinAccepted(),
    });
  }

  /**
   * Returns the reply to a query that names one thing.
   * @param {Answer} answer
   * @param {string} query
   * @returns {Promise<Reply>}
   */
  async #plain(answer, query) {
    const [index, suggester] = await Promise.all([
      this.#indexes.terms(),
      this.#meaning.suggesterFor([query]),
    ]);
    const adviser = new Adviser(suggester, index);
    await this.#meaning.tableFor(adviser.needs(query));
    const reply = makingSense(answer, query, suggester.tables.get(this.#host.language));
    // A label that lacks only its last letter is meant, whether that is a slip or is still to be typed.
    const [best] = reply.hits;
    const label = best?.rank === RANK.prefix && !reply.isGuess ? best.entry.core.join(" ") : "";
    const whole = [label, index.labels.language.stem(label)].find(
      (each) => each.slice(0, -1) === wordsOf(query).join(" "),
    );
    if (whole)
      return { ...(await this.#plain({ ...match(index.labels, whole), former: [] }, whole)), ...reply };
    const exact = reply.leftOut
      ? []
      : reply.hits.filter((hit) => isWholeLabel(hit, query)).map(({ entry }) => entry);
    const meant = reply.corrected && !reply.leftOut && !adviser.isTrade(query) ? reply.corrected : query;
    const { classes, near, alternatives, doing } = adviser.advise(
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
    if (!reply.hits.length && !others.length && answer.hits[0]?.rank === RANK.prefix && !answer.corrected)
      return answer;
    // A real word that leads nowhere, as "shoos" does, is more likely mistyped than meant.
    if (!reply.hits.length && !others.length && !classes.length && answer.corrected && !answer.leftOut) {
      const { corrected, hits, former } = answer;
      return { ...(await this.#plain({ hits, former }, corrected)), corrected, isGuess: true };
    }
    const nearHits = others
      .slice(0, MOST_NEAR)
      .map((entry) => ({ entry, rank: RANK.near, edits: 0, needles: [] }));
    return { ...reply, classes, alternatives, doing, near: nearHits };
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
