// Holds texts as weighted sums of their words, and says how like a query each is.
// A word that no table has is an axis of its own, so that without tables this is TF-IDF.

import { WordMatrix } from "./matrix.js";
import { weighted } from "./weighting.js";

/** @import { LanguageOf } from "../words/language.js" */
/** @import { WordTable, WordVector } from "./table.js" */

/** An unknown word's relatives count this much, against a known word. The number is a judgement. */
const GUESS = 0.8;

/**
 * Returns the product of two vectors with an even number of axes.
 * @param {Float32Array} vector
 * @param {Float32Array} other
 */
export function dot(vector, other) {
  let even = 0;
  let odd = 0;
  for (let axis = 0; axis < vector.length; axis += 2) {
    even += vector[axis] * other[axis];
    odd += vector[axis + 1] * other[axis + 1];
  }
  return even + odd;
}

/**
 * Adds a multiple of a vector to the sum.
 * @param {Float32Array} sum
 * @param {Float32Array} vector
 * @param {number} times
 */
function addTo(sum, vector, times) {
  for (let axis = 0; axis < sum.length; axis++) sum[axis] += times * vector[axis];
}

/** A space holds a body of texts, to be compared with queries. */
export class Space {
  #languageOf;
  /** @type {Map<string, Map<string, number>>} It numbers the words of each language. */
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
  /** This holds the same in typed arrays, for the loop that every query runs. */
  #flat = {
    ends: new Int32Array(),
    words: new Int32Array(),
    weights: new Float64Array(),
    totals: new Float64Array(),
  };
  /** @type {WordMatrix[]} */
  #matrices = [];
  /** This holds each word's own weight: the table's, or else its rarity among the texts. */
  #own = new Float32Array();
  /** Each query is placed in the same arrays, since making them takes longer than clearing them. */
  #query = { sum: new Float32Array(), products: new Float32Array() };

  /**
   * @param {Map<string, WordTable>} tables
   * @param {LanguageOf} languageOf
   */
  constructor(tables, languageOf) {
    this.#languageOf = languageOf;
    this.tables = tables;
    this.dimensions = [...tables.values()][0]?.index.dimensions ?? 0;
  }

  /**
   * Takes in the texts. It gives way now and then, so that typing goes on.
   * @param {{text: string, language: string}[]} texts
   */
  async fill(texts) {
    const pause = (/** @type {number} */ at) =>
      at % 1500 === 1499 && new Promise((resolve) => setTimeout(resolve));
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
    this.#matrices = [...this.tables].map(([language, { index }]) => {
      const words = [...(this.#numbers.get(language)?.values() ?? [])].flatMap((number) => {
        const vector = this.#vectors[number];
        return vector ? { number, vector } : [];
      });
      return new WordMatrix(index, words);
    });
    this.#own = Float32Array.from(
      this.#vectors,
      (vector, number) => vector?.weight ?? this.#rarity(this.#uses[number]),
    );
    const sum = new Float32Array(this.dimensions);
    for (let at = 0; at < texts.length; at++) {
      this.#normalise(this.#ends[at - 1] ?? 0, this.#ends[at], sum.fill(0));
      const waiting = pause(at);
      if (waiting) await waiting;
    }
    this.#query = { sum, products: new Float32Array(this.#vectors.length) };
    const totals = new Float64Array(this.#words.length + 1);
    this.#flat = {
      ends: new Int32Array(this.#ends),
      words: new Int32Array(this.#words),
      weights: new Float64Array(this.#weights),
      totals,
    };
    return this;
  }

  /**
   * Returns the query's cosine with each text, or null if no word of the query is known.
   * @param {string} query
   * @param {string} language
   */
  similarities(query, language) {
    const placed = this.#placed(query, language);
    if (!placed) return null;
    for (const matrix of this.#matrices) matrix.multiply(placed.sum, placed.products);
    return this.#sumsByText(placed.products, placed.scale);
  }

  /**
   * Returns the query's cosines with the texts of these numbers only, in their order.
   * @param {string} query
   * @param {string} language
   * @param {number[]} texts
   * @param {number} [enough] Once a text is this near, the others are left at 0.
   */
  similaritiesWith(query, language, texts, enough = Infinity) {
    const placed = this.#placed(query, language);
    if (!placed) return null;
    const { sum, products, scale } = placed;
    const { ends, words, weights } = this.#flat;
    const vectors = this.#vectors;
    const found = new Float32Array(texts.length);
    for (let position = 0; position < texts.length; position++) {
      const text = texts[position];
      let total = 0;
      for (let at = text ? ends[text - 1] : 0; at < ends[text]; at++) {
        const word = words[at];
        const vector = products[word] === 0 ? vectors[word] : undefined;
        if (vector) products[word] = dot(sum, vector.direction);
        total += weights[at] * products[word];
      }
      if ((found[position] = total * scale) >= enough) break;
    }
    return found;
  }

  /**
   * Returns the sum of the query's vectors, its products with the words that have no vector, and the scale
   * that makes its length 1. A wholly unknown word only lengthens the query, so that all is less like it.
   * @param {string} query
   * @param {string} language
   */
  #placed(query, language) {
    const { isStopWord } = this.#languageOf(language);
    const sum = this.#query.sum.fill(0);
    const products = this.#query.products.fill(0);
    const table = this.tables.get(language);
    let square = 0;
    let isKnown = false;
    const found = this.#weighted(query, language);
    /** @type {[word: string, weight: number, phrase?: WordVector][]} */
    const words = table?.withPhrases(found) ?? found;
    for (const [word, weight, phrase] of words) {
      const vector = phrase ?? table?.vector(word);
      const number = vector ? undefined : this.#numberOf(word, language);
      const isAxis = number !== undefined && !this.#vectors[number];
      const vectors = vector ? [vector] : (!isAxis && table?.relatives(word)) || [];
      const share = (vector ? weight : weight * GUESS) / vectors.length;
      isKnown ||= (vectors.length > 0 || isAxis) && !isStopWord(word);
      for (const each of vectors) addTo(sum, each.direction, share * each.weight);
      if (isAxis) square += (products[number] = weight * this.#own[number]) ** 2;
      else if (!vector) square += ((weight * this.#rarity(0)) / 2) ** 2;
    }
    return isKnown ? { sum, products, scale: (square + dot(sum, sum)) ** -0.5 } : null;
  }

  /**
   * Adds up the products of each text's words. It takes differences of one running total, since a short loop
   * for each text would take three times as long.
   * @param {Float32Array} products
   * @param {number} scale
   */
  #sumsByText(products, scale) {
    const { ends, words, weights, totals } = this.#flat;
    for (let at = 0, total = 0; at < words.length; at++)
      totals[at + 1] = total += weights[at] * products[words[at]];
    const sums = new Float32Array(ends.length);
    for (let text = 0, before = 0; text < ends.length; text++) {
      const total = totals[ends[text]];
      sums[text] = (total - before) * scale;
      before = total;
    }
    return sums;
  }

  /**
   * Returns the length of the sum of some texts. A sum of cosines, divided by it, is that with their centre.
   * @param {number[]} texts
   */
  lengthOfSum(texts) {
    /** @type {Map<number, number>} */
    const totals = new Map();
    for (const text of texts) {
      for (let at = this.#ends[text - 1] ?? 0; at < this.#ends[text]; at++)
        totals.set(this.#words[at], (totals.get(this.#words[at]) ?? 0) + this.#weights[at]);
    }
    const sum = new Float32Array(this.dimensions);
    let square = 0;
    for (const [word, total] of totals) {
      const direction = this.#vectors[word]?.direction;
      if (!direction) square += total ** 2;
      else addTo(sum, direction, total);
    }
    return Math.sqrt(square + dot(sum, sum));
  }

  /**
   * @param {string} text
   * @param {string} language
   */
  #weighted(text, language) {
    const table = this.tables.get(language);
    return table ? table.withParts(weighted(text, table.index.weighting)) : weighted(text);
  }

  /**
   * Returns the word's number, if a text has it. Forms of a word that has no vector share one number.
   * @param {string} word
   * @param {string} language
   */
  #numberOf(word, language) {
    const numbers = this.#numbers.get(language);
    if (numbers?.has(word) || this.tables.get(language)?.vector(word)) return numbers?.get(word);
    return numbers?.get(
      this.#languageOf(language)
        .forms(word)
        .find((form) => numbers.has(form)) ?? "",
    );
  }

  /**
   * Gives a new word the next number, and returns it.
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
   * Returns the weight of a word without a vector. It runs from 0 to 1, the usual weight in a table.
   * @param {number} uses
   */
  #rarity(uses) {
    return Math.log(1 + this.#ends.length / (uses + 1)) / Math.log(1 + this.#ends.length);
  }

  /**
   * Scales the weights of the text from `start` to `end`, so that its length is 1.
   * @param {number} start
   * @param {number} end
   * @param {Float32Array} sum
   */
  #normalise(start, end, sum) {
    const [words, weights] = [this.#words, this.#weights];
    let square = 0;
    for (let at = start; at < end; at++) {
      const weight = (weights[at] *= this.#own[words[at]]);
      const direction = this.#vectors[words[at]]?.direction;
      if (direction) addTo(sum, direction, weight);
      else
        for (let other = start; other <= at; other++)
          if (words[other] === words[at]) square += (other < at ? 2 : 1) * weight * weights[other];
    }
    const scale = (square + dot(sum, sum) || 1) ** -0.5;
    for (let at = start; at < end; at++) weights[at] *= scale;
  }
}
