// This module gives one item of a registration its finding. It calls an item clear only on a ground.
//
// The history says whether an item names lost goods. That it does not is no ground, since the item may say
// the same in other words, or name no goods at all. So the item must also be understood, and be near to
// nothing lost.

import { leaningOf } from "../check/drafting.js";
import { gravestFirst, isTouched, STAYS } from "../history/fates.js";
import { remembered } from "../maps.js";
import { countKnownWords, lexiconOf } from "../parse/lexicon.js";
import { inSlices, pause } from "../waiting.js";
import { Nearness } from "./nearness.js";
import { namesNothing, Understanding } from "./understanding.js";

/** @import { Fate } from "../history/fates.js" */
/** @import { History } from "../history/history.js" */
/** @import { Losses } from "../history/losses.js" */
/** @import { Lexicon } from "../parse/lexicon.js" */
/** @import { Suggester } from "../suggest/suggester.js" */
/** @import { VolumeData } from "../types.js" */
/** @import { Entry } from "./marks.js" */

/**
 * `ground` says why an item is clear, and `why` why it is unread. Each is the end of a caption's key.
 * @typedef {Fate & {ground?: "class" | "stayed" | "nothing" | "struck", why?: string}} Finding
 */

/**
 * A reader is all that judges the items of one language.
 * @typedef {{history: History, lexicon: Lexicon, understanding: Understanding, nearness: Nearness}} Reader
 */

/** Judges the items of one portfolio, each in the language of the site that knows the most of its words. */
export class Judge {
  #sources;
  /** @type {Reader[]} The page's language is first. */
  #readers = [];
  /** @type {Map<string, Finding>} A portfolio repeats itself, so answers are kept. */
  #known = new Map();
  /** @type {Map<string, Fate>} These are the answers on cells that were not taken for goods. */
  #knownOfOthers = new Map();

  /**
   * @param {object} sources
   * @param {VolumeData} sources.volume
   * @param {(language?: string) => Promise<History>} sources.historyOf
   * @param {(texts: string[]) => Promise<Suggester>} sources.suggesterFor
   */
  constructor(sources) {
    this.#sources = sources;
  }

  /**
   * Loads what these entries need, so that they can then be judged without waiting.
   * @param {Entry[]} entries
   * @param {(entry: Entry) => number} versionOf
   */
  async prepare(entries, versionOf) {
    const { volume, historyOf, suggesterFor } = this.#sources;
    const own = await historyOf();
    const others = await Promise.all(
      Object.keys(volume.languages).flatMap((code) => (code === own.index.language ? [] : historyOf(code))),
    );
    /** @type {Set<Losses>} */
    const losses = new Set();
    /** @type {Set<string>} */
    const texts = new Set();
    const gather = (/** @type {Entry} */ entry) => {
      const version = versionOf(entry);
      if (!entry.column) texts.add(entry.wording);
      for (const number of entry.classes) losses.add(own.lossesOf(number, version));
    };
    await inSlices(entries, gather, () => true);
    for (const { label } of [...losses].flatMap(({ lost }) => lost)) texts.add(label);
    // If the word table fails to load, the audit fails too. Without it, a synonym of lost goods could be
    // clear.
    const suggester = volume.suggests ? await suggesterFor([...texts]) : undefined;
    for (const history of [own, ...others]) {
      await pause();
      const meaning = history === own && suggester?.tables.size ? suggester : undefined;
      const lexicon = lexiconOf(history.index, volume);
      const understanding = new Understanding(history, lexicon, meaning);
      const nearness = await new Nearness(history.language, meaning).prepare(losses);
      this.#readers.push({ history, lexicon, understanding, nearness });
    }
  }

  /** Tells whether the page's version has a class with this number. */
  isClass = (/** @type {number} */ number) => number in this.#readers[0].history.index.classes;

  /**
   * Returns the fate of the lost goods that a wording names in any language, if it names any.
   * @type {(wording: string, classNumber: number, version: number) => Fate}
   */
  lostIn = (wording, classNumber, version) =>
    remembered(
      this.#knownOfOthers,
      `${classNumber} ${version} ${wording}`,
      () =>
        this.#readers
          .map(({ history }) => history.ofWording(wording, classNumber, version))
          .find(isTouched) ?? STAYS,
    );

  /**
   * Returns the finding on a wording that was filed in a class under a version.
   * @type {(wording: string, classNumber: number, version: number) => Finding}
   */
  findingOf = (wording, classNumber, version) =>
    remembered(this.#known, `${classNumber} ${version} ${wording}`, () => {
      const findings = this.#readersOf(wording).map((each) => findingBy(each, wording, classNumber, version));
      return gravestFirst(findings).find(isTouched) ?? findings[0];
    });

  /**
   * Returns the readers that have or had the wording as a label, or else know most of its words. Languages
   * share words, so there may be several. Any of them may find lost goods, but only the first can
   * call it clear.
   * @param {string} wording
   */
  #readersOf(wording) {
    if (this.#readers.length === 1) return this.#readers;
    const official = this.#readers.filter(
      ({ lexicon, history }) => lexicon.isOfficial(wording) || history.hadLabel(wording),
    );
    if (official.length) return official;
    const counts = this.#readers.map(({ lexicon }) => countKnownWords(wording, lexicon));
    const most = Math.max(...counts);
    return this.#readers.filter((_, at) => counts[at] === most);
  }
}

/**
 * @param {Reader} reader
 * @param {string} wording
 * @param {number} classNumber
 * @param {number} version
 * @returns {Finding}
 */
function findingBy({ history, understanding, nearness }, wording, classNumber, version) {
  const { language, index } = history;
  const losses = history.lossesOf(classNumber, version);
  const fate = losses.of(wording);
  if (fate.finding !== "clear") return fate;
  /** @type {Finding} */
  const clear = { finding: "clear", ground: losses.lost.length ? "stayed" : "class" };
  if (losses.isStaying(wording)) return clear;
  if (namesNothing(wording, language)) return { finding: "unread", why: "unnamed" };
  const { claim, parts } = history.claimOf(wording);
  const near = nearness.lostNear(claim, parts, losses);
  if (near) return { ...near.fate, finding: "review", isOwnWords: true };
  if (leaningOf(wording, index.classes[classNumber].kind, language).role)
    return losses.lost.length ? { finding: "clear", ground: "nothing" } : clear;
  const why = understanding.doubtOf(claim || wording, losses.lost.length ? parts : [], classNumber);
  return why ? { finding: "unread", why } : clear;
}
