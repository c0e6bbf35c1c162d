// This module decodes the build's data into a version's terms, its former terms and an office's own.

import { Groups } from "./groups.js";
import { remembered } from "./maps.js";
import { Labels } from "./search/labels.js";
import { once } from "./waiting.js";
import { languagesOf } from "./words/language.js";

/** @import { AcceptedTerm, FormerTerm, Host, Searchable, Term, TermIndex } from "./types.js" */
/** @import { Language } from "./words/language.js" */

/**
 * The build writes each term as its labels and the step from the basic number before it, to keep the file
 * small.
 * @typedef {object} TermData
 * @property {TermIndex["classes"]} classes
 * @property {[step: number, ...labels: string[]][]} terms
 * @property {Record<string, string>} fallbacks
 * @property {Record<string, Term["later"]>} [later]
 */

/**
 * @typedef {string | [label: string, code: string, groups?: number[]]} AcceptedData
 * @typedef {[list: string, classNumber: number, terms: AcceptedData[], page?: number]} AcceptedRun
 */

export const LAST_CLASS = 45;

/**
 * Returns the class of a basic number.
 * @param {string} number
 */
export const classOf = (number) => Number(number.slice(0, 2));

/**
 * Makes the terms searchable. Side-by-side pages never search, so the labels are prepared on first use.
 * @template {{labels: string[]}} Of
 * @param {Of[]} terms
 * @param {Language} language
 * @returns {Searchable<Of>}
 */
export function searchable(terms, language) {
  /** @type {Labels<Of> | undefined} */
  let labels;
  return {
    terms,
    language: language.code,
    get labels() {
      return (labels ??= new Labels(
        terms.flatMap((term) => term.labels.map((label) => ({ label, term }))),
        language,
      ));
    },
  };
}

/** Holds the indexes of the host's year. Each is loaded on first use, and again after a failure. */
export class Indexes {
  #host;
  #alongside;
  /** @type {Map<string, {get(): Promise<TermIndex>, value?: TermIndex}>} */
  #terms = new Map();
  /** @type {Map<string, {get(): Promise<Searchable<FormerTerm>>, value?: Searchable<FormerTerm>}>} */
  #former = new Map();
  #groups = once(async () =>
    this.#host.volume.hasGroups ? new Groups(await this.#host.volumeData("groups")) : undefined,
  );
  #accepted = once(() => this.#loadAccepted());

  /**
   * @param {Host} host
   * @param {() => Promise<unknown>} [alongside] It loads whatever else must come with the terms.
   */
  constructor(host, alongside) {
    this.#alongside = alongside;
    this.#host = host;
    this.languageOf = languagesOf(host.inflections);
  }

  /** Loads the terms in force, in one of the year's languages. */
  terms(language = this.#host.language) {
    return remembered(this.#terms, language, () => once(() => this.#loadTerms(language))).get();
  }

  /** Returns the terms in the host's language if they have been loaded. */
  termsAtHand() {
    return this.#terms.get(this.#host.language)?.value;
  }

  /** Loads the wordings and numbers that terms had in earlier versions. */
  former(language = this.#host.language) {
    const load = async () =>
      searchable(
        /** @type {FormerTerm[]} */ (await this.#host.volumeData("former", language)),
        this.languageOf(language),
      );
    return remembered(this.#former, language, () => once(load)).get();
  }

  /** Returns the former terms in the host's language if they have been loaded, and else none. */
  formerAtHand() {
    return this.#former.get(this.#host.language)?.value?.terms ?? [];
  }

  /** Loads an office's own terms, in parts that are each quick to prepare. */
  accepted() {
    return this.#accepted.get();
  }

  /**
   * @param {string} language
   * @returns {Promise<TermIndex>}
   */
  async #loadTerms(language) {
    /** @type {Promise<TermData>} */
    const loading = this.#host.volumeData("terms", language);
    const [data, groups] = await Promise.all([
      loading,
      language === this.#host.language ? this.#groups.get() : undefined,
      this.#alongside?.(),
    ]);
    let previous = 0;
    const terms = data.terms.map(([step, ...labels]) => {
      const number = String((previous += step)).padStart(6, "0");
      const later = data.later?.[number];
      return {
        number,
        labels,
        classNumber: classOf(number),
        language: data.fallbacks[number] ?? language,
        later,
      };
    });
    const byNumber = new Map(terms.map((term) => [term.number, term]));
    return Object.assign(searchable(terms, this.languageOf(language)), {
      classes: data.classes,
      byNumber,
      groups,
    });
  }

  /** @returns {Promise<AcceptedTerm[][]>} */
  async #loadAccepted() {
    const { language, volume } = this.#host;
    const names = Array.from({ length: volume.acceptedParts }, (_, part) => `accepted-${part}`);
    /** @type {AcceptedRun[][]} */
    const parts = await Promise.all(names.map((name) => this.#host.volumeData(name)));
    const groups = (await this.#groups.get())?.parts ?? [];
    /** @type {(run: AcceptedRun) => AcceptedTerm[]} */
    const termsOf = ([list, classNumber, terms, page]) =>
      terms.map((term) => {
        const [label, code, places] = typeof term === "string" ? [term, ""] : term;
        return {
          list,
          code,
          labels: [label],
          classNumber,
          language,
          page,
          groups: places?.map((at) => groups[at]),
        };
      });
    return parts.map((runs) => runs.flatMap(termsOf));
  }
}
