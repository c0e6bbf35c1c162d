// The forms of a word. The endings are the build's: generator/language/inflections.py is their one source.

import { remembered } from "../maps.js";
import { fold } from "./text.js";

/** @import { Inflections } from "../types.js" */

/** @typedef {(code: string) => Language} LanguageOf */

const SHORTEST_LOOSE_STEM = 3;
const MOST_REMEMBERED = 20_000;

/** @type {Inflections} */
const NO_INFLECTIONS = { endings: {}, prefixes: [], shortest: 0, loose: false };

/** What one language does to its words. */
export class Language {
  #inflections;
  #endings;
  #longest;
  /** @type {Map<string, string[]>} */
  #forms = new Map();
  /** @type {string[][] | undefined} */
  #digraphs;

  /**
   * @param {string} code
   * @param {Inflections} inflections
   */
  constructor(code, inflections = NO_INFLECTIONS) {
    this.code = code;
    this.#inflections = inflections;
    this.#endings = new Map(Object.entries(inflections.endings));
    const { links = [], negations = [], head_first: hasHeadFirst = false } = inflections;
    const little = new Set([...links, ...negations]);
    this.isLittle = (/** @type {string} */ word) => little.has(word);
    this.isNegation = (/** @type {string} */ word) => negations.includes(word);
    this.hasHeadFirst = hasHeadFirst;
    this.#longest = Math.max(0, ...[...this.#endings.keys()].map(({ length }) => length));
  }

  /**
   * What a word's forms share. It need not be a word.
   * @param {string} word
   */
  stem(word) {
    const marked = `^${word}`;
    for (let start = Math.max(0, marked.length - this.#longest); start < marked.length; start++) {
      const shared = this.#endings.get(marked.slice(start));
      const isLongEnough = shared !== undefined && start + shared.length > this.#inflections.shortest;
      if (isLongEnough) return (marked.slice(0, start) + shared).slice(1);
    }
    return word;
  }

  /**
   * The word, then all that have its stem. Forms that are no word simply match nothing.
   * @param {string} word
   */
  forms(word) {
    if (this.#forms.size > MOST_REMEMBERED) this.#forms.clear();
    return remembered(this.#forms, word, () => [
      ...new Set([word, ...(this.#inflections.loose ? this.#withAnyEnding(word) : this.#withSameStem(word))]),
    ]);
  }

  /**
   * With "o" for "oe" and the like, where the language's collation takes the pair for an accented letter.
   * @param {string} word
   */
  respelt(word) {
    this.#digraphs ??= digraphsOf(this.code);
    return this.#digraphs.reduce((plain, [pair, letter]) => plain.replaceAll(pair, letter), word);
  }

  /** @param {string} word */
  #withSameStem(word) {
    const stem = this.stem(word);
    const marked = `^${stem}`;
    const found = [];
    for (const [ending, shared] of this.#endings) {
      if (marked.endsWith(shared))
        found.push((marked.slice(0, marked.length - shared.length) + ending).slice(1));
    }
    // The nearest in length is the likeliest to be a word.
    const remoteness = (/** @type {string} */ form) => Math.abs(form.length - word.length);
    return [...found, stem]
      .filter((form) => this.stem(form) === stem)
      .sort((a, b) => remoteness(a) - remoteness(b));
  }

  /** @param {string} word */
  #withAnyEnding(word) {
    const endings = ["", ...this.#endings.keys()];
    const prefixes = ["", ...this.#inflections.prefixes];
    const spelt = [word, this.respelt(word)];
    const bare = spelt.flatMap((each) =>
      prefixes.filter((prefix) => each.startsWith(prefix)).map(({ length }) => each.slice(length)),
    );
    const stems = bare.flatMap((each) =>
      endings
        .filter((ending) => each.endsWith(ending))
        .map(({ length }) => each.slice(0, each.length - length)),
    );
    const whole = [...new Set(stems)]
      .filter(({ length }) => length >= SHORTEST_LOOSE_STEM)
      .flatMap((stem) => endings.map((ending) => stem + ending));
    return [...spelt, ...whole.flatMap((each) => prefixes.map((prefix) => prefix + each))];
  }
}

/**
 * Pairs such as ["oe", "o"].
 * @param {string} language
 */
function digraphsOf(language) {
  const { compare } = new Intl.Collator(language, { usage: "search", sensitivity: "base" });
  const accented = Array.from({ length: 32 }, (_, at) => String.fromCharCode(0xe0 + at));
  return accented.flatMap((letter) => {
    const plain = fold(letter);
    const pairs = /^[a-z]$/.test(plain) ? [`${plain}e`, plain + plain] : [];
    return pairs.filter((pair) => compare(pair, letter) === 0).map((pair) => [pair, plain]);
  });
}

/**
 * The languages of a site, by code.
 * @param {Record<string, Inflections>} inflections
 * @returns {LanguageOf}
 */
export function languagesOf(inflections) {
  /** @type {Map<string, Language>} */
  const made = new Map();
  return (code) => remembered(made, code, () => new Language(code, inflections[code]));
}
