// Suggests classes for a wording: the version's own texts vote, the nearest loudest.

import { Space } from "./space.js";

/** @import { AcceptedTerm, Entry } from "../types.js" */
/** @import { LanguageOf } from "../words/language.js" */
/** @import { WordTable } from "./table.js" */

/** @typedef {{inClass: number, role: string, language: string, text: string}} NoteItem */

/**
 * A voter speaks for a class. It is a label, a passage of a heading or note, or an office's own term.
 * @typedef {object} Voter
 * @property {string} text
 * @property {string} language
 * @property {number} classNumber
 * @property {Entry} [entry]
 * @property {NoteItem} [item]
 * @property {AcceptedTerm} [accepted]
 */

/**
 * @typedef {{voter: Voter, likeness: number}} Neighbour
 * @typedef {Vote & {confidence: "likely" | "possible", isForOwnBrand?: boolean}} Suggestion
 * @typedef {{votes: Vote[], classes: Suggestion[], near: Neighbour[]}} Opinion
 */

// A likeness is a cosine. The numbers below were chosen with the odd filings of the benchmark at hand, which
// reports on the even ones. No trial of any single number is recorded.

// A vote grows e-fold with each `temperature` of likeness, and `centre` weighs the likeness to the class as a
// whole. Nothing is said without a text as near as `least`. A class is "likely" with that share of the
// votes and a text as near as `sure`. Without a table, the cosines of shared words run lower and wider.
const BY_MEANING = { temperature: 0.06, centre: 6, least: 0.52, sure: 0.55, likely: 0.95 };
const BY_WORDS = { temperature: 0.1, centre: 8, least: 0.3, sure: 0.55, likely: 0.95 };
// Beside a clear leader, a class with little support is suggested only if it has a text that is near.
const [LEAST_SHARE, SUPPORT, CLEAR_LEAD] = [0.002, 0.02, 0.9];
/** `neighboursIn` gives this many texts. */
const FEW = 10;
/** A text votes if it is within `WINDOW` of the nearest, and has at least the likeness `FAINTEST`. */
const [WINDOW, FAINTEST] = [0.35, 0.05];
/** Where only some classes may vote, this share of the least likeness is enough. */
const AMONG_SOME = 0.6;
/** A label is listed as near if it is `within` so much of the nearest text that is not the query `itself`. */
const NEAR = { within: 0.2, itself: 0.99 };
/** The class of a label that is the very query gets this many times all the votes, and so comes first. */
const EXACT_GAIN = 4;
// A text that is all but the query outvotes a crowd of its relatives, so a class follows a term that moved.
const SAME = { from: 0.85, gain: 4 };

/** @param {Neighbour[]} neighbours */
const nearestFirst = (neighbours) =>
  neighbours.sort((a, b) => Math.min(1, b.likeness) - Math.min(1, a.likeness));

/**
 * Returns a label as a voter for its class.
 * @param {Entry} entry
 * @returns {Voter}
 */
export function voterOf(entry) {
  return { text: entry.label, language: entry.term.language, classNumber: entry.term.classNumber, entry };
}

/** A vote holds a class's share of all the votes, and the texts that gave it. */
export class Vote {
  share = 0;
  /** @type {Neighbour[]} */
  unsorted = [];
  /** @type {Neighbour[] | undefined} */
  #sorted;

  /** @param {number} number */
  constructor(number) {
    this.number = number;
  }

  /** Returns the texts, the nearest first. They are sorted only now, since few classes are ever asked. */
  get neighbours() {
    return (this.#sorted ??= nearestFirst(this.unsorted));
  }
}

/** A suggester holds the voters of one volume, and counts their votes on a wording. */
export class Suggester {
  #languageOf;
  /** @type {{space: Space, voters: Voter[], classes: Uint8Array}[]} */
  #bodies = [];
  /** @type {number[]} */
  #centreLengths = [];
  /** @type {number[][]} It holds the positions of each class's official voters. */
  #byClass = [];

  /**
   * @param {Map<string, WordTable>} tables
   * @param {string} language
   * @param {LanguageOf} languageOf
   */
  constructor(tables, language, languageOf) {
    this.#languageOf = languageOf;
    this.tables = tables;
    this.language = language;
    this.scale = tables.size ? BY_MEANING : BY_WORDS;
  }

  /**
   * Adds a body of voters. The first must be the official one, which alone gives a class its centre.
   * @param {Voter[]} voters
   */
  async add(voters) {
    const space = await this.spaceOf(voters);
    if (!this.#bodies.length) {
      voters.forEach(({ classNumber }, at) => (this.#byClass[classNumber] ??= []).push(at));
      this.#centreLengths = this.#byClass.map((texts) => space.lengthOfSum(texts));
    }
    this.#bodies.push({ space, voters, classes: Uint8Array.from(voters, ({ classNumber }) => classNumber) });
  }

  /**
   * Returns all the votes, the classes worth suggesting, and the labels that are near.
   * @param {string} query
   * @param {Entry[]} exact These labels are the very query. Their classes come first.
   * @param {(classNumber: number) => boolean} [mayVote] It limits the vote, to goods for example.
   * @returns {Opinion}
   */
  opinion(query, exact = [], mayVote) {
    const { neighbours, sums } = this.#neighbours(query, exact, mayVote);
    const votes = this.#votes(neighbours, sums, new Set(exact.map(({ term }) => term.classNumber)));
    const { least, sure, likely } = this.scale;
    const audible = mayVote ? least * AMONG_SOME : least;
    if (!neighbours.some(({ likeness }) => likeness >= audible)) return { votes: [], classes: [], near: [] };
    const classes = votes
      .slice(0, 3)
      .filter((vote) => vote.share >= LEAST_SHARE)
      .filter(
        (vote) =>
          vote.share >= SUPPORT || votes[0].share < CLEAR_LEAD || vote.neighbours[0].likeness >= least,
      )
      .map((vote) => {
        const isLikely = vote.share >= likely && vote.neighbours[0].likeness >= sure;
        return /** @type {Suggestion} */ (
          Object.assign(vote, { confidence: isLikely ? "likely" : "possible" })
        );
      });
    return {
      votes,
      classes,
      get near() {
        const floor = neighbours.reduce(
          (most, { likeness }) => (likeness < NEAR.itself ? Math.max(most, likeness - NEAR.within) : most),
          least,
        );
        return nearestFirst(neighbours.filter(({ voter, likeness }) => voter.entry && likeness >= floor));
      },
    };
  }

  /**
   * Returns the few nearest official texts of one class, the nearest first, far sooner than an opinion would.
   * @param {string} query
   * @param {number} classNumber
   */
  neighboursIn(query, classNumber) {
    const [{ space, voters }] = this.#bodies;
    const texts = this.#byClass[classNumber] ?? [];
    const found = space.similaritiesWith(query, this.language, texts) ?? new Float32Array();
    /** @type {Neighbour[]} */
    const neighbours = [];
    for (let at = 0, least = this.scale.least; at < found.length; at++) {
      if (found[at] < least) continue;
      neighbours.push({ voter: voters[texts[at]], likeness: found[at] });
      if (neighbours.length === 2 * FEW)
        least = Math.min(1, nearestFirst(neighbours).splice(FEW)[0].likeness);
    }
    return nearestFirst(neighbours).slice(0, FEW);
  }

  /**
   * Tells whether an official text of the class has at least this likeness.
   * @param {string} query
   * @param {number} classNumber
   * @param {number} least
   */
  hasTextLike(query, classNumber, least) {
    const texts = this.#byClass[classNumber] ?? [];
    const found = this.#bodies[0].space.similaritiesWith(query, this.language, texts, least);
    return found?.some((likeness) => likeness >= least) ?? false;
  }

  /**
   * Returns a space in which a query can be compared with these texts.
   * @param {{text: string, language: string}[]} texts
   */
  spaceOf(texts) {
    return new Space(this.tables, this.#languageOf).fill(texts);
  }

  /**
   * Returns, by class number, the likeness of that class's nearest official text.
   * @param {string} query
   */
  nearnessOfClasses(query) {
    const found = this.#bodies[0].space.similarities(query, this.language);
    return this.#byClass.map((texts) => Math.max(...texts.map((at) => found?.[at] ?? 0)));
  }

  /**
   * Returns a function that gives a wording's likeness to the nearest of these texts.
   * @param {string[]} texts
   */
  async likenessAmong(texts) {
    const { language } = this;
    const space = await this.spaceOf(texts.map((text) => ({ text, language })));
    return (/** @type {string} */ wording) =>
      space.similarities(wording, language)?.reduce((most, each) => Math.max(most, each), 0) ?? 0;
  }

  /**
   * Returns the texts that are near enough to vote, and each class's sum of its official texts' likenesses.
   * @param {string} query
   * @param {Entry[]} exact
   * @param {(classNumber: number) => boolean} [mayVote]
   */
  #neighbours(query, exact, mayVote) {
    const found = this.#bodies.map(({ space }) => space.similarities(query, this.language));
    if (mayVote) {
      const votes = Array.from(this.#centreLengths, (_, number) => mayVote(number));
      for (const [body, { classes }] of this.#bodies.entries())
        for (let at = 0; at < classes.length; at++) if (!votes[classes[at]]) found[body]?.fill(0, at, at + 1);
    }
    const sums = new Float64Array(this.#centreLengths.length);
    let best = 0;
    for (const [body, likenesses] of found.entries())
      if (likenesses)
        best = Math.max(
          best,
          Suggester.#addUp(likenesses, this.#bodies[body].classes, body ? sums.slice() : sums),
        );
    const floor = Math.max(FAINTEST, Math.min(best, SAME.from) - WINDOW);
    /** @type {Neighbour[]} */
    const neighbours = [];
    for (const [body, likenesses] of found.entries()) {
      if (!likenesses) continue;
      const { voters } = this.#bodies[body];
      for (let at = 0; at < likenesses.length; at++) {
        if (
          likenesses[at] > floor &&
          !(exact.length && exact.includes(/** @type {Entry} */ (voters[at].entry)))
        )
          neighbours.push({ voter: voters[at], likeness: likenesses[at] });
      }
    }
    return {
      neighbours: [...exact.map((entry) => ({ voter: voterOf(entry), likeness: 1 })), ...neighbours],
      sums,
    };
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
   * Counts the neighbours' votes, and returns the classes with their shares, the greatest first.
   * @param {Neighbour[]} neighbours
   * @param {Float64Array} sums
   * @param {Set<number>} exactClasses
   * @returns {Vote[]}
   */
  #votes(neighbours, sums, exactClasses) {
    const { from, gain } = SAME;
    /** @type {Vote[]} */
    const byClass = [];
    for (const neighbour of neighbours) {
      const {
        likeness,
        voter: { classNumber: number },
      } = neighbour;
      const vote = (byClass[number] ??= new Vote(number));
      const centre = sums[number] / this.#centreLengths[number] || 0;
      const sameness = Math.max(0, likeness - from) / (1 - from);
      vote.share += Math.exp(
        (likeness - 1) / this.scale.temperature + this.scale.centre * centre + gain * sameness,
      );
      vote.unsorted.push(neighbour);
    }
    const votes = byClass.filter(Boolean);
    const sum = () => votes.reduce((total, { share }) => total + share, 0);
    const unofficial = sum();
    for (const vote of votes) if (exactClasses.has(vote.number)) vote.share += EXACT_GAIN * unofficial;
    const total = sum();
    for (const vote of votes) vote.share /= total;
    return votes.sort((a, b) => b.share - a.share);
  }
}
