// This module finds the lost goods that an item is near to, in words or in meaning, but does not name.

import { affirmed, pairsOf } from "../history/losses.js";
import { remembered } from "../maps.js";
import { isAmong, isCompoundOf } from "../words/phrase.js";

/** @import { Losses, Lost } from "../history/losses.js" */
/** @import { Space } from "../suggest/space.js" */
/** @import { Suggester } from "../suggest/suggester.js" */
/** @import { Phrase } from "../words/phrase.js" */
/** @import { Language } from "../words/language.js" */

/**
 * An item is near to a lost label from this likeness on, unless a label that stayed is nearer. A deleted
 * term's goods mostly stay in their class, so more is asked there. Both were chosen on the odd-numbered
 * filings, to send about one item in a hundred for review.
 */
const NEAR = { moved: 0.72, deleted: 0.78 };
/**
 * A word of so many letters may end a compound, as "shirt" does, or begin a longer form, as "market" does.
 */
const SHORTEST = { end: 4, start: 6 };

/** A moved label that is no more than this behind one that stayed is as near, and the doubt is shown. */
const TIE = 0.02;

/** Compares the items of one language with what their classes lost. */
export class Nearness {
  #language;
  #suggester;
  /** @type {Map<Losses, Space>} */
  #spaces = new Map();
  /** @type {Map<Losses, (stems: string[]) => Lost | undefined>} */
  #finders = new Map();
  /** @type {Map<Losses, Map<string, Lost>>} */
  #names = new Map();
  /** @type {Map<Losses, Map<string, Lost | undefined>>} Lists share their members, so answers are kept. */
  #known = new Map();

  /**
   * @param {Language} language
   * @param {Suggester} [suggester] Without it, only words are compared.
   */
  constructor(language, suggester) {
    this.#language = language;
    this.#suggester = suggester;
  }

  /**
   * Places the lost labels among the word table's vectors.
   * @param {Iterable<Losses>} all
   */
  async prepare(all) {
    for (const losses of all) {
      const texts = losses.gone.map(({ label, language }) => ({ text: label, language }));
      if (this.#suggester && texts.length) this.#spaces.set(losses, await this.#suggester.spaceOf(texts));
    }
    return this;
  }

  /**
   * Returns the lost label that a wording is near to, if there is one.
   * @param {string} claim It is the wording without what that denies.
   * @param {string[]} parts
   * @param {Losses} losses
   */
  lostNear(claim, parts, losses) {
    if (!losses.lost.length) return undefined;
    const phrase = losses.phraseOf(claim);
    const inWords = remembered(this.#finders, losses, () => finderInWords(losses));
    let near = inWords([...affirmed(phrase), ...phrase.bracketed]);
    const known = remembered(this.#known, losses, () => new Map());
    const nearTo = (/** @type {string} */ part) =>
      this.#byName(part, losses) ?? this.#inMeaning(part, losses) ?? cutAway(part, losses, this.#language);
    near ??= nearTo(claim);
    for (const part of parts.length > 1 ? parts : [])
      near ??= remembered(known, part, () => (onlyQualifies(part, losses) ? undefined : nearTo(part)));
    return near;
  }

  /**
   * Returns a moved label that has two neighbouring words of the wording's opening, if no label that stayed
   * has them so. Thus "cotton shopping bags" are near to "wheeled shopping bags".
   * @param {string} part
   * @param {Losses} losses
   */
  #byName(part, losses) {
    const pairsIn = (/** @type {Phrase} */ phrase) => pairsOf(losses.telling(affirmed(phrase))).map(String);
    const names = remembered(this.#names, losses, () => {
      const moved = losses.gone.filter(({ fate }) => fate.newClass);
      const found = new Map(moved.flatMap((lost) => pairsIn(lost.phrase).map((pair) => [pair, lost])));
      for (const pair of losses.staying.flatMap(pairsIn)) found.delete(pair);
      return found;
    });
    const pairs = pairsOf(losses.telling(losses.phraseOf(part).opening));
    return pairs.map((pair) => names.get(String(pair))).find(Boolean);
  }

  /**
   * @param {string} part
   * @param {Losses} losses
   */
  #inMeaning(part, losses) {
    const likenesses = this.#spaces.get(losses)?.similarities(part, this.#language.code);
    if (!likenesses) return undefined;
    const best = likenesses.reduce((most, each) => Math.max(most, each));
    const lost = losses.gone[likenesses.indexOf(best)];
    if (best < (lost.fate.newClass ? NEAR.moved : NEAR.deleted)) return undefined;
    if (losses.staying.some(coverOf(part, losses, this.#language))) return undefined;
    // A note may still speak of goods that left, so only labels count against them.
    const staying = this.#suggester?.neighboursIn(part, losses.classNumber).find(({ voter }) => voter.entry);
    return best > (staying?.likeness ?? 0) - (lost.fate.newClass ? TIE : 0) ? lost : undefined;
  }
}

/**
 * Returns a function that finds a moved label by an item's stems. The item is near to it if it has a word
 * that named those goods and stays in no label, or if it has the label's words in other forms.
 * @param {Losses} losses
 * @returns {(stems: string[]) => Lost | undefined}
 */
function finderInWords(losses) {
  const staying = new Set(losses.staying.flatMap(affirmed));
  const moved = losses.gone.filter(({ fate }) => fate.newClass);
  const orphans = moved.flatMap((lost) =>
    lost.phrase.opening.flatMap((stem) => (stem.length > 2 && !staying.has(stem) ? { stem, lost } : [])),
  );
  /** @type {(word: string, stem: string) => boolean} */
  const isFormOf = (word, stem) =>
    word === stem ||
    (Math.min(word.length, stem.length) >= SHORTEST.start &&
      (word.startsWith(stem) || stem.startsWith(word) || isAmong(word, [stem])));
  /** @type {Map<string, {orphaned?: Lost, begun: Lost[]}>} */
  const known = new Map();
  const ofWord = (/** @type {string} */ word) =>
    remembered(known, word, () => ({
      orphaned: orphans.find(
        ({ stem }) =>
          !staying.has(word) &&
          (isFormOf(word, stem) || (stem.length >= SHORTEST.end && word.endsWith(stem))),
      )?.lost,
      begun: moved.filter(
        ({ phrase: { core, denied } }) => core.length > 1 && !denied.length && isFormOf(word, core[0]),
      ),
    }));
  return (stems) => {
    for (const [at, word] of stems.entries()) {
      const { orphaned, begun } = ofWord(word);
      const goesOn = (/** @type {Lost} */ { phrase }) =>
        phrase.core.every((stem, further) => isFormOf(stems[at + further] ?? "", stem));
      const found = orphaned ?? begun.find(goesOn);
      if (found) return found;
    }
    return undefined;
  };
}

/**
 * Tells whether a member of a list is one word that the class has, but only to qualify others. "business" is
 * no service in "business and market statistics".
 * @param {string} part
 * @param {Losses} losses
 */
function onlyQualifies(part, { staying, lost, phraseOf }) {
  const { core, head } = phraseOf(part);
  if (core.length > 1 || lost.some(({ phrase }) => phrase.head === head)) return false;
  const having = staying.filter(({ opening }) => opening.includes(head));
  return having.length > 0 && having.every((label) => label.head !== head);
}

/**
 * Returns a lost label that a wording is a kind of, unless a label of today covers that kind. "beach
 * umbrellas" were umbrellas, but are no "hand-held umbrellas". The history has found the kinds of moved
 * goods, except those that are written as one word.
 * @param {string} part
 * @param {Losses} losses
 * @param {Language} language
 */
function cutAway(part, losses, language) {
  const isSought = (/** @type {Lost} */ { fate }) =>
    fate.finding === "reworded" || (fate.newClass && language.joints.length);
  if (!losses.lost.some(isSought)) return undefined;
  const covers = coverOf(part, losses, language);
  const lost = losses.lost.find((each) => isSought(each) && covers(each.phrase));
  return lost && !losses.staying.some(covers) ? lost : undefined;
}

/**
 * Returns a test of whether a label covers a wording. That is so if the wording has its head and all its
 * words, and nothing that it denies.
 * @param {string} part
 * @param {Losses} losses
 * @param {Language} language
 */
function coverOf(part, losses, language) {
  const phrase = losses.phraseOf(part);
  const is = (/** @type {string} */ word, /** @type {string} */ stem) =>
    word === stem || isCompoundOf(word, stem, language);
  const claims = (/** @type {string} */ stem) =>
    affirmed(phrase).some((word) => word === stem || (language.joints.length > 0 && word.includes(stem)));
  return (/** @type {Phrase} */ label) =>
    is(phrase.head, label.head) &&
    affirmed(label).every((stem) => phrase.core.some((word) => is(word, stem))) &&
    !label.denied.some((stem) => claims(stem) && !affirmed(label).includes(stem));
}
