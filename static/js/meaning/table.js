// A word table, of which the parts are loaded as they are needed. docs/suggestions.md has its format.
"use strict";

/**
 * @typedef {{head_first: boolean, links: Record<string, number>, after_any_link: number, ends_part: number, head: number, position: number}} Grammar
 * @typedef {{dimensions: number, levels: number[], weightZero: number, weightSteps: number, grammar: Grammar, shards: string[]}} TableIndex
 * @typedef {{direction: Float32Array, weight: number, codes: Uint8Array, scale: number}} WordVector The direction is the codes' levels times the scale.
 */

nicepress.WordTable = class {
  static #SIXES = (() => {
    const values = new Uint8Array(128);
    [..."ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"].forEach((letter, value) => (values[letter.charCodeAt(0)] = value));
    return values;
  })();

  // What a word must share with another to be taken for its relative.
  static KIN = { letters: 5, share: 0.5 };

  static #ALWAYS_IN_CORE = /^[a-z\d]{1,2}$/;

  /** @type {Map<string, string | WordVector>} */
  #vectors = new Map();
  /** @type {Map<string | number, string[]>} The words of each part that is loaded. */
  #loaded = new Map();

  /**
   * @param {string} language
   * @param {TableIndex} index
   */
  constructor(language, index) {
    this.language = language;
    this.index = index;
  }

  /** @param {string} language */
  static async open(language) {
    return new this(language, await nicepress.loadData(`words/${language}/index.js`));
  }

  /** The words of the site's own texts, and the shortest. */
  loadCore() {
    return this.loadPart("core");
  }

  /** @param {string[]} words */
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

  /** @param {string[]} words */
  isLoaded(words) {
    return this.#missingShards(words).size === 0;
  }

  /** @param {string[]} words */
  #missingShards(words) {
    const shards = words.filter((word) => !this.#vectors.has(word) && !nicepress.WordTable.#ALWAYS_IN_CORE.test(word)).map((word) => this.#shardOf(word));
    return new Set(shards.filter((shard) => shard >= 0 && !this.#loaded.has(shard)));
  }

  /** @param {string} word */
  #shardOf(word) {
    return this.index.shards.findLastIndex((first) => first <= word);
  }

  /** @param {string | number} name */
  async loadPart(name) {
    /** @type {{words: string, vectors: string}} */
    const { words, vectors } = await nicepress.loadData(`words/${this.language}/${name}.js`);
    if (this.#loaded.has(name)) return;
    const own = words.split(" ");
    this.#loaded.set(name, own);
    const size = this.index.dimensions / 2 + 1;
    own.forEach((word, at) => {
      if (word && !this.#vectors.has(word)) this.#vectors.set(word, vectors.slice(at * size, (at + 1) * size));
    });
  }

  /**
   * Of the word itself, or else of its singular or plural.
   * @param {string} word
   */
  vector(word) {
    const known = this.#vectors.has(word) ? word : nicepress.text.forms(word, this.language).find((form) => this.#vectors.has(form));
    let vector = this.#vectors.get(known ?? "");
    if (known && typeof vector === "string") this.#vectors.set(known, (vector = this.#decoded(vector)));
    return /** @type {WordVector | undefined} */ (vector);
  }

  /**
   * For a word that the table lacks: those that begin most like it, as "repasseuses" does like "repassage".
   * @param {string} word
   */
  relatives(word) {
    const { letters, share } = nicepress.WordTable.KIN;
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
    const sixes = nicepress.WordTable.#SIXES;
    const direction = new Float32Array(dimensions);
    const codes = new Uint8Array(dimensions / 2);
    let square = 0;
    for (let at = 0; at < dimensions; at++) {
      const six = (codes[at >> 1] = sixes[letters.charCodeAt(1 + (at >> 1))]);
      direction[at] = levels[at & 1 ? six & 7 : six >> 3];
      square += direction[at] ** 2;
    }
    const scale = square ** -0.5;
    for (let at = 0; at < dimensions; at++) direction[at] *= scale;
    return { direction, codes, scale, weight: Math.exp((sixes[letters.charCodeAt(0)] - weightZero) / weightSteps) };
  }
};
