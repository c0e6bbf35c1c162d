// A word table, of which the parts are loaded as they are needed. docs/suggestions.md has its format.

/** @import { Host } from "../types.js" */
/** @import { Language } from "../words/language.js" */

/**
 * What a word's place in a text adds to the logarithm of its weight.
 * @typedef {object} Grammar
 * @property {boolean} head_first
 * @property {Record<string, number>} links
 * @property {number} after_any_link
 * @property {number} ends_part
 * @property {number} head
 * @property {number} position
 */

/**
 * @typedef {object} TableIndex
 * @property {number} dimensions
 * @property {number[]} levels
 * @property {number} weightZero
 * @property {number} weightSteps
 * @property {Grammar} grammar
 * @property {string[]} shards The first word of each.
 */

/**
 * The direction is the codes' levels times the scale.
 * @typedef {{direction: Float32Array, weight: number, codes: Uint8Array, scale: number}} WordVector
 */

const BASE_64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const SIXES = Uint8Array.from({ length: 128 }, (_, code) => BASE_64.indexOf(String.fromCharCode(code)));
// What a word must share with another to be taken for its relative.
const KIN = { letters: 5, share: 0.5 };
const ALWAYS_IN_CORE = /^[a-z\d]{1,2}$/;

/** The vectors of one language's words. */
export class WordTable {
  #source;
  /** @type {Map<string, string | WordVector>} */
  #vectors = new Map();
  /** @type {Map<string | number, string[]>} The words of each part that is loaded. */
  #loaded = new Map();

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
   * The table with none of its words yet.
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
   * The shard of a word that is half typed, as soon as there is no doubt which it is.
   * @param {string} beginning
   */
  async loadAhead(beginning) {
    const shard = this.#shardOf(beginning);
    if (shard >= 0 && shard === this.#shardOf(`${beginning}\uffff`)) await this.loadPart(shard);
  }

  /**
   * Whether no further shard could hold one of these words.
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
   * A shard by its number; "core" has the words of the site's texts, and "accepted" those of an office's.
   * @param {string | number} name
   */
  async loadPart(name) {
    /** @type {{words: string, vectors: string}} */
    const { words, vectors } = await this.#source.loadData(`words/${this.language.code}/${name}.js`);
    if (this.#loaded.has(name)) return;
    const own = words.split(" ");
    this.#loaded.set(name, own);
    const size = this.index.dimensions / 2 + 1;
    own.forEach((word, at) => {
      if (word && !this.#vectors.has(word))
        this.#vectors.set(word, vectors.slice(at * size, (at + 1) * size));
    });
  }

  /**
   * Of the word itself, or else of its singular or plural.
   * @param {string} word
   */
  vector(word) {
    const known = this.#vectors.has(word)
      ? word
      : this.language.forms(word).find((form) => this.#vectors.has(form));
    let vector = this.#vectors.get(known ?? "");
    if (known && typeof vector === "string") this.#vectors.set(known, (vector = this.#decoded(vector)));
    return /** @type {WordVector | undefined} */ (vector);
  }

  /**
   * For a word that the table lacks: those that begin most like it, as "repasseuses" does like "repassage".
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
   * In base 64, a letter is the weight or two coordinates.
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
