// Loads the parts of a word table as they are needed. generator/search/word_parts.py writes them.

import { remembered } from "../maps.js";
import { wordsOf } from "../words/text.js";
import { Parts } from "./compounds.js";
import { weighted } from "./weighting.js";

/** @import { Doing } from "./activities.js" */
/** @import { Host } from "../types.js" */
/** @import { Language } from "../words/language.js" */
/** @import { Weighting } from "./weighting.js" */

/**
 * The index says how to unpack a table's vectors, and which shard holds a word.
 * @typedef {object} TableIndex
 * @property {number} dimensions
 * @property {number[]} levels
 * @property {number} weightZero
 * @property {number} weightSteps
 * @property {Weighting} weighting
 * @property {boolean} [hasPhrases]
 * @property {string[]} shards It has the first word of each shard.
 */

/**
 * A word's direction has the length 1. It equals the levels that the packed codes name, times the scale.
 * @typedef {{direction: Float32Array, weight: number, codes: Uint8Array, scale: number}} WordVector
 */

const BASE_64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const SIXES = Uint8Array.from({ length: 128 }, (_, code) => BASE_64.indexOf(String.fromCharCode(code)));
// Relatives begin with so many of the same letters, and that share of the word. Both are judgements.
const KIN = { letters: 5, share: 0.5 };
// The build puts these words in the core, since typing passes through them on its way to every word.
const ALWAYS_IN_CORE = /^[a-z\d]{1,2}$/;
/** The parts before a compound's head count this much. On the odd German filings, 0.5 and 1 did alike. */
const BEFORE_THE_HEAD = 0.7;

/** A word table holds the vectors of one language's words, as far as they are loaded. */
export class WordTable {
  #source;
  /** @type {Map<string, string | WordVector>} */
  #vectors = new Map();
  /** @type {Map<string | number, string[]>} It has the words of each part that is loaded. */
  #loaded = new Map();
  /** @type {Map<string, string>} It has the packed vector of each phrase, by its stems. */
  #phrases = new Map();
  /** @type {Set<string | undefined>} Few words end a phrase, so the others need no look-up. */
  #lastOfPhrases = new Set();
  #unsure = new Set();
  /** @type {Map<number, Parts>} It has the parts of compounds in each shard, and under -1 the site's own. */
  #parts = new Map();
  /** @type {Map<string, Doing["activity"]>} */
  #trades = new Map();

  /**
   * @param {Language} language
   * @param {TableIndex} index
   * @param {Pick<Host, "loadData">} source
   */
  constructor(language, index, source) {
    this.language = language;
    this.index = index;
    this.#source = source;
  }

  /**
   * Returns the table with none of its words yet.
   * @param {Language} language
   * @param {Pick<Host, "loadData">} source
   */
  static async open(language, source) {
    return new this(language, await source.loadData(`words/${language.code}/index.js`), source);
  }

  /**
   * Loads the shards of these words.
   * @param {string[]} words
   */
  load(words) {
    return Promise.all([...this.#missingShards(words)].map((shard) => this.loadPart(shard)));
  }

  /**
   * Loads the shard of a word that is half typed, as soon as there is no doubt which it is.
   * @param {string} beginning
   */
  async loadAhead(beginning) {
    const shard = this.#shardOf(beginning);
    if (shard >= 0 && shard === this.#shardOf(`${beginning}\uffff`)) await this.loadPart(shard);
  }

  /**
   * Tells whether no further shard could hold one of these words.
   * @param {string[]} words
   */
  isLoaded(words) {
    return this.#missingShards(words).size === 0;
  }

  /** @param {string[]} words */
  #missingShards(words) {
    const shards = words
      .filter((word) => !this.#vectors.has(word) && !ALWAYS_IN_CORE.test(word))
      .map((word) => this.#shardOf(word));
    return new Set(shards.filter((shard) => shard >= 0 && !this.#loaded.has(shard)));
  }

  /** @param {string} word */
  #shardOf(word) {
    return this.index.shards.findLastIndex((first) => first <= word);
  }

  /**
   * Loads a shard by its number, "core" for the words of the site's texts, or "accepted" for an office's.
   * @param {string | number} name
   */
  async loadPart(name) {
    /** @type {{words: string, vectors: string}} */
    const { words, vectors } = await this.#source.loadData(`words/${this.language.code}/${name}.js`);
    if (this.#loaded.has(name)) return;
    const own = words.split(" ");
    this.#loaded.set(name, own);
    this.#parts.delete(typeof name === "number" ? name : -1);
    const size = this.index.dimensions / 2 + 1;
    own.forEach((word, at) => {
      if (word && !this.#vectors.has(word))
        this.#vectors.set(word, vectors.slice(at * size, (at + 1) * size));
    });
  }

  /** Loads the phrases that mean something else than their words, and the names of trades. */
  async loadPhrases() {
    if (!this.index.hasPhrases) return;
    /** @type {{phrases: string[], vectors: string, trades: Record<string, string[]>}} */
    const { phrases, vectors, trades } = await this.#source.loadData(
      `words/${this.language.code}/phrases.js`,
    );
    const size = this.index.dimensions / 2 + 1;
    phrases.forEach((key, at) => {
      this.#phrases.set(key.replace("?", ""), vectors.slice(at * size, (at + 1) * size));
      this.#lastOfPhrases.add(key.replace("?", "").split(" ").at(-1));
      if (key.endsWith("?")) this.#unsure.add(key.slice(0, -1));
    });
    for (const [activity, keys] of Object.entries(trades))
      for (const key of keys) this.#trades.set(key, /** @type {Doing["activity"]} */ (activity));
  }

  /** @param {string[]} words */
  #keyOf(words) {
    return words.map((word) => this.language.stem(word)).join(" ");
  }

  /**
   * Returns the activity of the trade that these words name, such as selling for "grocer".
   * @param {string[]} words
   */
  tradeOf(words) {
    return this.#trades.get(this.#keyOf(words));
  }

  /**
   * Tells whether the text is a phrase that the table has on slight evidence.
   * @param {string} text
   */
  isUnsureOf(text) {
    return this.#unsure.has(this.#keyOf(wordsOf(text)));
  }

  /**
   * Tells whether the table has these words as a phrase, or as the name of a trade.
   * @param {string[]} words
   */
  hasName(words) {
    return this.#phrases.has(this.#keyOf(words)) || this.#trades.has(this.#keyOf(words));
  }

  /**
   * Tells whether the text ends in one of the table's phrases.
   * @param {string} text
   */
  endsInPhrase(text) {
    const words = wordsOf(text).filter((word) => !/^services?$/.test(word));
    return [2, 3].some((size) => this.#phrases.has(this.#keyOf(words.slice(-size))));
  }

  /**
   * Returns the weighted words, with each compound that the table lacks divided into parts. These come from
   * the core, an office's words and its own shard alone, so that it costs one shard as any word does, and so
   * that earlier queries do not change how it is divided.
   * @param {[word: string, weight: number][]} found
   * @returns {[word: string, weight: number][]}
   */
  withParts(found) {
    if (!this.language.joints.length) return found;
    const partsIn = (/** @type {number} */ shard) =>
      remembered(this.#parts, shard, () => {
        const names = shard < 0 ? ["core", "accepted"] : [shard];
        return new Parts(
          names.flatMap((name) => this.#loaded.get(name) ?? []),
          this.language,
        );
      });
    return found.flatMap(([word, weight]) => {
      const parts = this.vector(word) ? [] : partsIn(-1).of(word, partsIn(this.#shardOf(word)));
      /** @type {typeof found} */
      const before = parts.slice(0, -1).map((part) => [part, weight * BEFORE_THE_HEAD]);
      return [...before, [parts.at(-1) ?? word, weight]];
    });
  }

  /**
   * Returns the weighted words, with each phrase among them as one.
   * @param {[word: string, weight: number][]} found
   * @returns {[word: string, weight: number, phrase?: WordVector][]}
   */
  withPhrases(found) {
    if (!this.#phrases.size) return found;
    const stems = found.map(([word]) => this.language.stem(word));
    const total = (/** @type {[string, number][]} */ run) => run.reduce((sum, [, weight]) => sum + weight, 0);
    /** @type {[string, number, WordVector?][]} */
    const joined = [];
    // From the end, since the head noun has the first claim to its neighbours.
    for (let end = found.length, size; end > 0; end -= size) {
      const keyOf = (/** @type {number} */ length) => stems.slice(end - length, end).join(" ");
      const sizes = this.#lastOfPhrases.has(stems[end - 1]) ? [3, 2] : [];
      size = sizes.find((length) => length <= end && this.#phrases.has(keyOf(length))) ?? 1;
      const letters = size > 1 && this.#phrases.get(keyOf(size));
      if (!letters) {
        joined.push(found[end - 1]);
        continue;
      }
      const run = found.slice(end - size, end);
      const text = run.map(([word]) => word).join(" ");
      joined.push([text, total(run) / total(weighted(text, this.index.weighting)), this.#decoded(letters)]);
    }
    return joined;
  }

  /**
   * Returns the vector of the word, or else that of another of its forms, among those that are loaded.
   * @param {string} word
   * @returns {WordVector | undefined}
   */
  vector(word) {
    const vector = this.#vectors.get(word);
    if (typeof vector === "object") return vector;
    if (vector) this.#vectors.set(word, this.#decoded(vector));
    const form = this.language.forms(word).find((each) => this.#vectors.has(each));
    return form ? this.vector(form) : undefined;
  }

  /**
   * Returns the vectors of the words that begin most like an unknown one: "repassage" for "repasseuses".
   * @param {string} word
   */
  relatives(word) {
    const { letters, share } = KIN;
    const shard = this.#loaded.get(this.#shardOf(word)) ?? [];
    for (let length = word.length; length >= Math.max(letters, share * word.length); length--) {
      const beginning = word.slice(0, length);
      const found = shard.filter((other) => other.startsWith(beginning));
      if (found.length) return found.flatMap((other) => this.vector(other) ?? []);
    }
    return [];
  }

  /**
   * Unpacks a vector from base 64, where the first letter is the weight and each other two coordinates.
   * @param {string} letters
   */
  #decoded(letters) {
    const { dimensions, levels, weightZero, weightSteps } = this.index;
    const direction = new Float32Array(dimensions);
    const codes = new Uint8Array(dimensions / 2);
    let square = 0;
    for (let at = 0; at < dimensions; at++) {
      const six = (codes[at >> 1] = SIXES[letters.charCodeAt(1 + (at >> 1))]);
      direction[at] = levels[at & 1 ? six & 7 : six >> 3];
      square += direction[at] ** 2;
    }
    const scale = square ** -0.5;
    for (let at = 0; at < dimensions; at++) direction[at] *= scale;
    return {
      direction,
      codes,
      scale,
      weight: Math.exp((SIXES[letters.charCodeAt(0)] - weightZero) / weightSteps),
    };
  }
}
