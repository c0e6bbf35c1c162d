// Multiplies one vector with thousands of a table's words at once.

/** @import { TableIndex, WordVector } from "./table.js" */

/**
 * A matrix holds words in their packed form. A code is two coordinates and has 64 values, so its share of
 * a product is worked out once for each query, and then looked up for each word.
 */
export class WordMatrix {
  #shares = new Float64Array(8 * 64);
  #levels;
  #numbers;
  #scales;
  #codes;
  #totals;

  /**
   * @param {TableIndex} index
   * @param {{number: number, vector: WordVector}[]} words
   */
  constructor({ dimensions, levels }, words) {
    this.#levels = Float64Array.from(levels);
    this.#numbers = Int32Array.from(words, ({ number }) => number);
    this.#scales = Float64Array.from(words, ({ vector }) => vector.scale);
    this.#totals = new Float64Array(words.length);
    // A block holds eight codes of every word, in two integers each, so that it is read from start to end.
    this.#codes = Array.from({ length: Math.ceil(dimensions / 16) }, () => new Int32Array(2 * words.length));
    words.forEach(({ vector: { codes } }, word) => {
      for (let at = 0; at < codes.length; at++)
        this.#codes[at >> 3][2 * word + ((at >> 2) & 1)] |= codes[at] << (8 * (at & 3));
    });
  }

  /**
   * Writes the vector's product with each word.
   * @param {Float32Array} vector
   * @param {Float32Array} products It gets each product at the word's number.
   */
  multiply(vector, products) {
    const [shares, levels, numbers, scales, totals] = [
      this.#shares,
      this.#levels,
      this.#numbers,
      this.#scales,
      this.#totals.fill(0),
    ];
    for (let block = 0; block < this.#codes.length; block++) {
      for (let pair = 0; pair < 8; pair++) {
        const first = vector[16 * block + 2 * pair] ?? 0;
        const second = vector[16 * block + 2 * pair + 1] ?? 0;
        for (let code = 0; code < 64; code++)
          shares[64 * pair + code] = first * levels[code >> 3] + second * levels[code & 7];
      }
      WordMatrix.#addShares(shares, this.#codes[block], totals);
    }
    for (let word = 0; word < totals.length; word++) products[numbers[word]] = totals[word] * scales[word];
  }

  /**
   * Adds to each word's total the shares of its eight codes in one block.
   * @param {Float64Array} shares
   * @param {Int32Array} codes
   * @param {Float64Array} totals
   */
  static #addShares(shares, codes, totals) {
    for (let word = 0; word < totals.length; word++) {
      const low = codes[2 * word];
      const high = codes[2 * word + 1];
      const first =
        shares[low & 63] +
        shares[64 | ((low >> 8) & 63)] +
        shares[128 | ((low >> 16) & 63)] +
        shares[192 | (low >> 24)];
      totals[word] +=
        first +
        (shares[256 | (high & 63)] +
          shares[320 | ((high >> 8) & 63)] +
          shares[384 | ((high >> 16) & 63)] +
          shares[448 | (high >> 24)]);
    }
  }
}
