// This module answers what the browser asks of a language, from data that the build writes from grammar.toml.

import { fileUnder, remembered } from "../maps.js";
import { WordList } from "./list.js";
import { fold } from "./text.js";

/** @import { GrammarData } from "../types.js" */

/** @typedef {(code: string) => Language} LanguageOf */

/** Search may try a stem this short, since a form that is no word finds nothing. It is a judgement. */
const SHORTEST_LOOSE_STEM = 3;
/** A longer run of letters is no word of any language, and has no other forms. It is a judgement. */
export const LONGEST_WORD = 100;
/** The stems and forms of so many words are kept, which is more than the labels of a version have. */
const MOST_REMEMBERED = 20_000;

/** Holds one language's forms, little words and lists. */
export class Language {
  #grammar;
  #endings;
  #longest;
  /** @type {Map<string, string[]>} */
  #forms = new Map();
  /** @type {Map<string, string>} */
  #stems = new Map();
  /** @type {Map<string, WordList>} */
  #lists = new Map();
  /** @type {string[][] | undefined} */
  #digraphs;

  /**
   * @param {string} code
   * @param {GrammarData} grammar
   */
  constructor(code, grammar) {
    this.code = code;
    this.#grammar = { prefixes: [], shortest: 0, ...grammar };
    this.#endings = new Map(Object.entries(grammar.endings ?? {}));
    this.#longest = Math.max(0, ...[...this.#endings.keys()].map(({ length }) => length));
    this.hasHeadFirst = grammar.head_first ?? false;
    this.joints = grammar.joints ?? [];
    /** @type {Map<string, NonNullable<GrammarData["denials"]>>} Each negation stands under its first word. */
    this.denials = new Map();
    for (const each of grammar.denials ?? []) fileUnder(this.denials, each[0][0], each);
    const [stops, little] = [new Set(grammar.stops), new Set(grammar.links)];
    const ofOneWord = (grammar.denials ?? []).flatMap(([words, isOfOneWord]) => (isOfOneWord ? words : []));
    /** Tells whether a folded word is an article, a preposition, a conjunction or a negation. */
    this.isStopWord = (/** @type {string} */ word) => stops.has(word);
    /** Tells whether a folded word is a stop word, or links others as "containing" does. */
    this.isLittle = (/** @type {string} */ word) => little.has(word);
    /** Tells whether the words after this one qualify a thing and no longer name it. */
    this.endsOpening = (/** @type {string} */ word) => little.has(word) && !ofOneWord.includes(word);
  }

  /**
   * Returns the lists of grammar.toml with these names as one. A list that the language lacks is empty.
   * @param {string[]} names Each is a section and a key, as in "phrases.namely".
   */
  list = (...names) =>
    remembered(
      this.#lists,
      names.length > 1 ? String(names) : names[0],
      () => new WordList(names.flatMap((name) => this.#grammar.lists?.[name] ?? [])),
    );

  /** Returns a text of grammar.toml, or the first phrase of a list. It is "" if the language lacks it. */
  text = (/** @type {string} */ name) => this.#grammar.lists?.[name]?.[0] ?? "";

  /**
   * Returns what the forms of a word share, which need not be a word.
   * @param {string} word
   */
  stem(word) {
    if (word.length > LONGEST_WORD) return word;
    if (this.#stems.size > MOST_REMEMBERED) this.#stems.clear();
    return this.#stems.get(word) ?? remembered(this.#stems, word, () => this.#withoutEnding(word));
  }

  /** @param {string} word */
  #withoutEnding(word) {
    const marked = `^${word}`;
    for (let start = Math.max(0, marked.length - this.#longest); start < marked.length; start++) {
      const shared = this.#endings.get(marked.slice(start));
      const isLongEnough = shared !== undefined && start + shared.length > this.#grammar.shortest;
      if (isLongEnough) return (marked.slice(0, start) + shared).slice(1);
    }
    return word;
  }

  /**
   * Returns the word, and then all that have its stem. Forms that are no word simply match nothing.
   * @param {string} word
   */
  forms(word) {
    if (word.length > LONGEST_WORD) return [word];
    if (this.#forms.size > MOST_REMEMBERED) this.#forms.clear();
    return remembered(this.#forms, word, () => [
      ...new Set([word, ...(this.#grammar.loose ? this.#withAnyEnding(word) : this.#withSameStem(word))]),
    ]);
  }

  /**
   * Puts "o" for "oe" and the like, where the language's collation takes the pair for an accented letter.
   * @param {string} word
   */
  respelt(word) {
    this.#digraphs ??= digraphsOf(this.code);
    return this.#digraphs.reduce((plain, [pair, letter]) => plain.replaceAll(pair, letter), word);
  }

  /**
   * Returns the forms that have the word's stem, for a grammar that gives its plurals in groups.
   * @param {string} word
   */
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

  /**
   * Returns the word with every listed ending and prefix, for a grammar that has only a bare list of them.
   * @param {string} word
   */
  #withAnyEnding(word) {
    const endings = ["", ...this.#endings.keys()];
    const prefixes = ["", ...this.#grammar.prefixes];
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
 * Returns the pairs of letters that stand for an accented one, each with that letter: ["oe", "o"].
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
 * Returns the languages of a site. Each has its own lists, and those under "mul", which all languages share.
 * @param {Record<string, GrammarData>} grammars
 * @returns {LanguageOf}
 */
export function languagesOf(grammars) {
  /** @type {Map<string, Language>} */
  const made = new Map();
  const make = (/** @type {string} */ code) =>
    new Language(code, { ...grammars[code], lists: { ...grammars.mul?.lists, ...grammars[code]?.lists } });
  return (code) => remembered(made, code, () => make(code));
}

/**
 * Makes something of a language's lists once, such as the patterns that join several.
 * @template Made
 * @param {(language: Language) => Made} make
 * @returns {(language: Language) => Made}
 */
export function perLanguage(make) {
  /** @type {WeakMap<Language, Made>} */
  const made = new WeakMap();
  return (language) => remembered(made, language, () => make(language));
}
