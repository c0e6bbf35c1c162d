// Suggests classes for a wording: the version's own texts vote, the nearest loudest. Knows nothing of the page.
"use strict";

/**
 * @typedef {{inClass: number, role: string, language: string, text: string}} NoteItem
 * @typedef {{text: string, language: string, classNumber: number, entry?: Entry, item?: NoteItem, accepted?: AcceptedTerm}} Voter
 * @typedef {{voter: Voter, likeness: number}} Neighbour
 * @typedef {{number: number, share: number, neighbours: Neighbour[]}} Vote The neighbours are the nearest first.
 * @typedef {Vote & {confidence: "likely" | "possible"}} Suggestion
 * @typedef {{votes: Vote[], classes: Suggestion[], near: Neighbour[]}} Opinion
 */

nicepress.Suggester = class {
  // `least` is the likeness under which nothing is said. Cosines of shared words alone run lower and wider.
  static BY_MEANING = { temperature: 0.06, centre: 6, least: 0.52, sure: 0.55, likely: 0.92 };
  static BY_WORDS = { temperature: 0.1, centre: 8, least: 0.3, sure: 0.55, likely: 0.95 };
  static LEAST_SHARE = 0.002;
  static #WINDOW = 0.35;
  // A text that is all but the query outvotes a crowd of its relatives, so a class follows a term that moved.
  static SAME = { from: 0.85, gain: 4 };

  /** @param {Neighbour[]} neighbours */
  static #nearestFirst = (neighbours) => neighbours.sort((a, b) => Math.min(1, b.likeness) - Math.min(1, a.likeness));

  // Of the many classes that get a vote, few are asked for their neighbours.
  static #Vote = class {
    share = 0;
    /** @type {Neighbour[]} */
    unsorted = [];
    /** @type {Neighbour[] | undefined} */
    #sorted;

    /** @param {number} number */
    constructor(number) {
      this.number = number;
    }

    get neighbours() {
      return (this.#sorted ??= nicepress.Suggester.#nearestFirst(this.unsorted));
    }
  };

  /** @type {{space: nicepress.Space, voters: Voter[], classes: Uint8Array}[]} */
  #bodies = [];
  /** @type {number[]} */
  #centreLengths = [];
  /** @type {number[][]} The positions of each class's official voters. */
  #byClass = [];

  /**
   * @param {Map<string, nicepress.WordTable>} tables
   * @param {string} language
   */
  constructor(tables, language) {
    this.tables = tables;
    this.language = language;
    this.scale = tables.size ? nicepress.Suggester.BY_MEANING : nicepress.Suggester.BY_WORDS;
  }

  /**
   * The first voters to be added are the official ones, which alone give a class its centre.
   * @param {Voter[]} voters
   */
  async add(voters) {
    const space = await new nicepress.Space(this.tables).fill(voters);
    if (!this.#bodies.length) {
      voters.forEach(({ classNumber }, at) => (this.#byClass[classNumber] ??= []).push(at));
      this.#centreLengths = this.#byClass.map((texts) => space.lengthOfSum(texts));
    }
    this.#bodies.push({ space, voters, classes: Uint8Array.from(voters, ({ classNumber }) => classNumber) });
  }

  /**
   * @param {string} query
   * @param {Entry[]} exact Labels that are the very query. Their classes come first.
   * @returns {Opinion}
   */
  opinion(query, exact = []) {
    const { LEAST_SHARE } = nicepress.Suggester;
    const { neighbours, sums } = this.#neighbours(query, exact);
    const votes = this.#votes(neighbours, sums, new Set(exact.map(({ term }) => term.classNumber)));
    const { least, sure, likely } = this.scale;
    if (!neighbours.some(({ likeness }) => likeness >= least)) return { votes: [], classes: [], near: [] };
    const classes = votes.slice(0, 3).filter(({ share }) => share >= LEAST_SHARE).map((vote) => {
      const isLikely = vote.share >= likely && vote.neighbours[0].likeness >= sure;
      return /** @type {Suggestion} */ (Object.assign(vote, { confidence: isLikely ? "likely" : "possible" }));
    });
    return {
      votes,
      classes,
      get near() {
        const floor = neighbours.reduce((most, { likeness }) => (likeness < 0.99 ? Math.max(most, likeness - 0.2) : most), least);
        return nicepress.Suggester.#nearestFirst(neighbours.filter(({ voter, likeness }) => voter.entry && likeness >= floor));
      },
    };
  }

  /**
   * The official texts of one class that are near, the nearest first. Far quicker than an opinion.
   * @param {string} query
   * @param {number} classNumber
   */
  neighboursIn(query, classNumber) {
    const [{ space, voters }] = this.#bodies;
    const texts = this.#byClass[classNumber] ?? [];
    /** @type {Neighbour[]} */
    const neighbours = [];
    space.similaritiesWith(query, this.language, texts)?.forEach((likeness, at) => likeness >= this.scale.least && neighbours.push({ voter: voters[texts[at]], likeness }));
    return nicepress.Suggester.#nearestFirst(neighbours);
  }

  /**
   * @param {string} query
   * @param {Entry[]} exact
   */
  #neighbours(query, exact) {
    const found = this.#bodies.map(({ space }) => space.similarities(query, this.language));
    const sums = new Float64Array(this.#centreLengths.length);
    let best = 0;
    for (const [body, likenesses] of found.entries()) if (likenesses) best = Math.max(best, nicepress.Suggester.#addUp(likenesses, this.#bodies[body].classes, body ? sums.slice() : sums));
    const floor = Math.max(0.05, Math.min(best, 0.85) - nicepress.Suggester.#WINDOW);
    /** @type {Neighbour[]} */
    const neighbours = [];
    for (const [body, likenesses] of found.entries()) {
      if (!likenesses) continue;
      const { voters } = this.#bodies[body];
      for (let at = 0; at < likenesses.length; at++) {
        if (likenesses[at] > floor && !(exact.length && exact.includes(/** @type {Entry} */ (voters[at].entry)))) neighbours.push({ voter: voters[at], likeness: likenesses[at] });
      }
    }
    return { neighbours: [...exact.map((entry) => ({ voter: nicepress.Suggester.voterOf(entry), likeness: 1 })), ...neighbours], sums };
  }

  /**
   * Adds each likeness to its class's sum, and gives the greatest.
   * @param {Float32Array} likenesses
   * @param {Uint8Array} classes
   * @param {Float64Array} sums
   */
  static #addUp(likenesses, classes, sums) {
    let best = 0;
    for (let at = 0; at < likenesses.length; at++) {
      const likeness = likenesses[at];
      sums[classes[at]] += likeness;
      if (likeness > best) best = likeness;
    }
    return best;
  }

  /**
   * @param {Neighbour[]} neighbours
   * @param {Float64Array} sums
   * @param {Set<number>} exactClasses
   * @returns {Vote[]}
   */
  #votes(neighbours, sums, exactClasses) {
    const { from, gain } = nicepress.Suggester.SAME;
    /** @type {(Vote & {unsorted: Neighbour[]})[]} */
    const byClass = [];
    for (const neighbour of neighbours) {
      const { likeness, voter: { classNumber: number } } = neighbour;
      const vote = (byClass[number] ??= new nicepress.Suggester.#Vote(number));
      const centre = sums[number] / this.#centreLengths[number] || 0;
      const sameness = Math.max(0, likeness - from) / (1 - from);
      vote.share += Math.exp((likeness - 1) / this.scale.temperature + this.scale.centre * centre + gain * sameness);
      vote.unsorted.push(neighbour);
    }
    const votes = byClass.filter(Boolean);
    const sum = () => votes.reduce((total, { share }) => total + share, 0);
    const unofficial = sum();
    for (const vote of votes) if (exactClasses.has(vote.number)) vote.share += 4 * unofficial;
    const total = sum();
    for (const vote of votes) vote.share /= total;
    return votes.sort((a, b) => b.share - a.share);
  }

  /**
   * @param {Entry} entry
   * @returns {Voter}
   */
  static voterOf(entry) {
    return { text: entry.label, language: entry.term.language, classNumber: entry.term.classNumber, entry };
  }
};
