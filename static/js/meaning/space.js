// Texts as weighted sums of their words, and how like a query each is. Knows nothing of the page.
// A word that no table has is an axis of its own, so that without tables this is TF-IDF.
"use strict";

nicepress.Space = class {
  /** @type {Map<string, Map<string, number>>} For each language, the number of each word. */
  #numbers = new Map();
  /** @type {(WordVector | undefined)[]} */
  #vectors = [];
  /** @type {number[]} */
  #uses = [];
  // Text t has the words #words[#ends[t - 1]] up to #words[#ends[t]], with the weights in #weights.
  /** @type {number[]} */
  #ends = [];
  /** @type {number[]} */
  #words = [];
  /** @type {number[]} */
  #weights = [];
  #matrix = new Float32Array();
  #own = new Float32Array();

  /** @param {Map<string, nicepress.WordTable>} tables */
  constructor(tables) {
    this.tables = tables;
    this.dimensions = [...tables.values()][0]?.index.dimensions ?? 0;
  }

  /**
   * Gives way now and then, so that typing goes on.
   * @param {{text: string, language: string}[]} texts
   */
  async fill(texts) {
    const pause = (/** @type {number} */ at) => at % 1500 === 1499 && new Promise((resolve) => setTimeout(resolve));
    for (let at = 0; at < texts.length; at++) {
      const { text, language } = texts[at];
      for (const [word, weight] of this.#weighted(text, language)) {
        const number = this.#numberOf(word, language) ?? this.#add(word, language);
        this.#uses[number]++;
        this.#words.push(number);
        this.#weights.push(weight);
      }
      this.#ends.push(this.#words.length);
      const waiting = pause(at);
      if (waiting) await waiting;
    }
    this.#matrix = new Float32Array(this.#vectors.length * this.dimensions);
    this.#vectors.forEach((vector, number) => vector && this.#matrix.set(vector.direction, number * this.dimensions));
    this.#own = Float32Array.from(this.#vectors, (vector, number) => vector?.weight ?? this.#rarity(this.#uses[number]));
    const sum = new Float32Array(this.dimensions);
    for (let at = 0; at < texts.length; at++) {
      this.#normalise(this.#ends[at - 1] ?? 0, this.#ends[at], sum.fill(0));
      const waiting = pause(at);
      if (waiting) await waiting;
    }
    return this;
  }

  /**
   * The cosine with each text; null where no word of the query is known.
   * @param {string} query
   * @param {string} language
   */
  similarities(query, language) {
    const { dimensions } = this;
    const sum = new Float32Array(dimensions);
    const products = new Float32Array(this.#vectors.length);
    let square = 0;
    let isKnown = false;
    for (const [word, weight] of this.#weighted(query, language)) {
      const vector = this.tables.get(language)?.vector(word);
      const number = vector ? undefined : this.#numberOf(word, language);
      isKnown ||= (vector !== undefined || number !== undefined) && !nicepress.text.isStopWord(word);
      if (vector) for (let axis = 0; axis < dimensions; axis++) sum[axis] += weight * vector.weight * vector.direction[axis];
      else if (number !== undefined) square += (products[number] = weight * this.#own[number]) ** 2;
      else square += (weight * this.#rarity(0) / 2) ** 2;
    }
    if (!isKnown) return null;
    const scale = (square + nicepress.Space.dot(sum, sum)) ** -0.5;
    const [matrix, words, weights, ends] = [this.#matrix, this.#words, this.#weights, this.#ends];
    for (let number = 0; number < products.length; number++) products[number] += nicepress.Space.dot(sum, matrix, number * dimensions);
    const found = new Float32Array(ends.length);
    for (let text = 0, at = 0; text < ends.length; text++) {
      let total = 0;
      for (; at < ends[text]; at++) total += weights[at] * products[words[at]];
      found[text] = total * scale;
    }
    return found;
  }

  /**
   * The length of the sum of some texts, by which a sum of cosines becomes the cosine with their centre.
   * @param {number[]} texts
   */
  lengthOfSum(texts) {
    /** @type {Map<number, number>} */
    const totals = new Map();
    for (const text of texts) {
      for (let at = this.#ends[text - 1] ?? 0; at < this.#ends[text]; at++) totals.set(this.#words[at], (totals.get(this.#words[at]) ?? 0) + this.#weights[at]);
    }
    const sum = new Float32Array(this.dimensions);
    let square = 0;
    for (const [word, total] of totals) {
      if (!this.#vectors[word]) square += total ** 2;
      else for (let axis = 0; axis < sum.length; axis++) sum[axis] += total * this.#matrix[word * sum.length + axis];
    }
    return Math.sqrt(square + nicepress.Space.dot(sum, sum));
  }

  /**
   * @param {Float32Array} vector
   * @param {Float32Array} others
   */
  static dot(vector, others, start = 0) {
    let even = 0;
    let odd = 0;
    for (let axis = 0; axis < vector.length; axis += 2) {
      even += vector[axis] * others[start + axis];
      odd += vector[axis + 1] * others[start + axis + 1];
    }
    return even + odd;
  }

  /**
   * @param {string} text
   * @param {string} language
   */
  #weighted(text, language) {
    return nicepress.phrase.weighted(text, this.tables.get(language)?.index.grammar);
  }

  /**
   * Without a vector, a word's forms are one word.
   * @param {string} word
   * @param {string} language
   */
  #numberOf(word, language) {
    const numbers = this.#numbers.get(language);
    if (numbers?.has(word) || this.tables.get(language)?.vector(word)) return numbers?.get(word);
    return numbers?.get(nicepress.text.forms(word, language).find((form) => numbers.has(form)) ?? "");
  }

  /**
   * @param {string} word
   * @param {string} language
   */
  #add(word, language) {
    const number = this.#vectors.push(this.tables.get(language)?.vector(word)) - 1;
    this.#numbers.set(language, (this.#numbers.get(language) ?? new Map()).set(word, number));
    this.#uses.push(0);
    return number;
  }

  /**
   * From 0 to 1, which is the usual weight of a word in a table.
   * @param {number} uses
   */
  #rarity(uses) {
    return Math.log(1 + this.#ends.length / (uses + 1)) / Math.log(1 + this.#ends.length);
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {Float32Array} sum
   */
  #normalise(start, end, sum) {
    const [matrix, words, weights] = [this.#matrix, this.#words, this.#weights];
    let square = 0;
    for (let at = start; at < end; at++) {
      const weight = (weights[at] *= this.#own[words[at]]);
      if (this.#vectors[words[at]]) for (let axis = 0, from = words[at] * sum.length; axis < sum.length; axis++) sum[axis] += weight * matrix[from + axis];
      else for (let other = start; other <= at; other++) if (words[other] === words[at]) square += (other < at ? 2 : 1) * weight * weights[other];
    }
    const scale = (square + nicepress.Space.dot(sum, sum)) ** -0.5;
    for (let at = start; at < end; at++) weights[at] *= scale;
  }
};
