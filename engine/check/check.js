// This module checks a whole specification, in slices, so that the page never freezes.

import { numbered } from "../lists/edits.js";
import { remembered } from "../maps.js";
import { lexiconOf } from "../parse/lexicon.js";
import { parse } from "../parse/specification.js";
import { attempt, inSlices, once, pause } from "../waiting.js";
import { liftDoubts, readerInOrder } from "./context.js";
import { exactKey } from "./official.js";
import { Verdicts } from "./verdicts.js";

/** @import { Indexes } from "../indexes.js" */
/** @import { PastedItem } from "../parse/specification.js" */
/** @import { Meaning } from "../suggest/meaning.js" */
/** @import { Failed, Host, ListItem, Offer } from "../types.js" */
/** @import { HeadingItem, Vague, Verdict } from "./verdicts.js" */

/**
 * A placing is what is known of an item from its place in the text, and from the reader's choices.
 * @typedef {object} Placing
 * @property {PastedItem} item
 * @property {number} position Items are counted from 1.
 * @property {string} place This names the item in a way that outlasts edits to the rest of the text.
 * @property {number} [repeats] This is the position of an earlier item with the same wording and class.
 * @property {Offer} [replacement] The reader chose this term in place of the item.
 * @property {Offer[]} [further] These replace the item together with `replacement`.
 * @property {{from: number, goodsClass: number}} [cutOff] These goods may belong to the service at `from`.
 * @property {boolean} [refersToNothing] The item leans on earlier ones, but is the first of its class.
 */

/**
 * @typedef {Verdict & Placing} CheckedItem
 */

/** A longer text is refused. The limits are judgements; the benchmark's long filing has some 4,000 items. */
export const [MOST_CHARACTERS, MOST_ITEMS] = [1_500_000, 20_000];

/**
 * Tells whether a text is past the limits. It counts separators, so that a refusal needs no parsing.
 * @param {string} text
 */
const isTooLong = (text) =>
  text.length > MOST_CHARACTERS || text.split(/[^;；؛\n][;；؛\n]/, MOST_ITEMS + 2).length > MOST_ITEMS + 1;

/** Checks specifications against one volume. */
export class Check {
  #host;
  #indexes;
  #meaning;
  /** @type {Map<string, Verdict>} A list is checked at each change, so what its wordings got is kept. */
  #known = new Map();
  #verdicts = once(async () => {
    const indexes = this.#indexes;
    /** @type {Promise<HeadingItem[]>} */
    const loading = this.#host.volumeData("headings");
    /** @type {Promise<Vague[]>} */
    const loadingVague = this.#host.volumeData("vague");
    const [index, former, headings, vague, accepted] = await Promise.all([
      indexes.terms(),
      indexes.former(),
      loading,
      loadingVague,
      indexes.accepted(),
    ]);
    const { citation } = this.#host.volume;
    return new Verdicts({
      index,
      former,
      headings,
      vague,
      accepted: accepted.flat(),
      citation,
      languageOf: indexes.languageOf,
    }).prepare();
  });

  /**
   * @param {Host} host
   * @param {Indexes} indexes
   * @param {Meaning} meaning
   */
  constructor(host, indexes, meaning) {
    this.#host = host;
    this.#indexes = indexes;
    this.#meaning = meaning;
  }

  /**
   * Returns each item's verdict, and what was set aside. Where suggestions fail, the rest is judged without
   * them.
   * @param {string} text
   * @param {(share: number) => boolean} onProgress It is told the share done, and returns false to stop.
   * @param {Map<number | string, number>} corrections These are the reader's classes, by position or place.
   * @returns {Promise<{results: CheckedItem[], asides: string[]} & Failed | "too long" | "stopped">}
   */
  async run(text, onProgress, corrections = new Map()) {
    if (isTooLong(text)) return "too long";
    const verdicts = await this.#verdicts.get();
    // The text is divided in one go, so that is a task of its own.
    await pause();
    const { items, asides } = parse(text, lexiconOf(verdicts.index, this.#host.volume));
    const judged = await this.#judge(items, onProgress, corrections, new Map());
    return judged === "stopped" ? judged : { ...judged, asides };
  }

  /**
   * Returns the verdicts of a list's lines, which are given in the order of filing.
   * @param {{label: string, classNumber: number | null}[]} lines
   * @param {() => boolean} goesOn It returns false to stop.
   */
  ofLines(lines, goesOn) {
    const items = lines.map(({ label, classNumber }) => ({ wording: label, claimedClass: classNumber }));
    return this.#judge(items, goesOn, new Map(), this.#known);
  }

  /**
   * @param {PastedItem[]} items
   * @param {(share: number) => boolean} onProgress
   * @param {Map<number | string, number>} corrections
   * @param {Map<string, Verdict>} known These verdicts need not be found again. The rest are added.
   * @returns {Promise<{results: CheckedItem[]} & Failed | "stopped">}
   */
  async #judge(items, onProgress, corrections, known) {
    const { language } = this.#host;
    const verdicts = await this.#verdicts.get();
    const wordingIn = (/** @type {PastedItem} */ item) => `${item.claimedClass} ${item.wording}`;
    const places = numbered(items.map(wordingIn));

    /** @type {CheckedItem[]} */
    const results = [];
    /** @type {Map<string, CheckedItem>} */
    const firsts = new Map();
    const judgeWording = (/** @type {PastedItem} */ read) => {
      const place = places[results.length];
      const claimedClass = corrections.get(results.length + 1) ?? corrections.get(place) ?? read.claimedClass;
      const item =
        claimedClass === read.claimedClass ? read : { ...read, claimedClass, readClass: read.claimedClass };
      const key = [
        item.claimedClass,
        item.claimedNumber,
        item.isStruck,
        exactKey(item.wording, language),
      ].join();
      const first = firsts.get(key);
      const result = {
        ...(first ?? remembered(known, `literal ${key}`, () => verdicts.literal(item))),
        item,
        place,
        position: results.length + 1,
        repeats: first?.position,
      };
      if (!first) firsts.set(key, result);
      results.push(result);
    };
    if (!(await inSlices(items, judgeWording, (share) => onProgress(share * 0.15)))) return "stopped";

    const own = results.filter(({ verdict, item }) => verdict === "unknown" && item.wording);
    const { value: suggester = null, ...failed } = await attempt(
      this.#suggesterFor(own.map(({ item }) => item.wording)),
    );
    const judgeMeaning = (/** @type {CheckedItem} */ result) => {
      const { item, place, position, repeats } = result;
      const key = `own ${Boolean(suggester)} ${wordingIn(item)}`;
      const judged = repeats
        ? results[repeats - 1]
        : remembered(known, key, () => verdicts.ofOwnWording(item, suggester));
      Object.assign(result, judged, { item, place, position, repeats });
    };
    if (!(await inSlices(own, judgeMeaning, (share) => onProgress(0.2 + share * 0.6)))) return "stopped";
    const read = readerInOrder(verdicts.index, suggester);
    const judgePlace = (/** @type {CheckedItem} */ result) => (results[result.position - 1] = read(result));
    if (!(await inSlices(results, judgePlace, () => onProgress(0.8)))) return "stopped";
    if (suggester) await liftDoubts(results, suggester);
    // An alarm says more than a query, and what is struck is not claimed.
    for (const result of results)
      if (result.verdict !== "unknown" || result.item.isStruck) delete result.query;
    return { results, ...failed };
  }

  /**
   * Tells whether the offer is the item in other words, and so may replace it.
   * @param {CheckedItem} result
   * @param {Offer} offer
   */
  isSameGoods(result, offer) {
    return this.#verdicts.value?.isSameGoods(result.item.wording, result, offer) ?? false;
  }

  /**
   * Returns what goes on a list for an item: the item itself, or all the terms that the reader chose for it.
   * @param {CheckedItem} result
   */
  asListItems(result) {
    const chosen = [result.replacement, ...(result.further ?? [])];
    return chosen.map((replacement) => this.asListItem({ ...result, replacement }));
  }

  /**
   * Returns the item as it goes on a list: as a term if it is one beyond doubt, and else in the writer's
   * words.
   * @param {CheckedItem} result
   * @returns {ListItem}
   */
  asListItem({ item, verdict, offers, replacement, accepted, heading }) {
    const { language, year: version } = this.#host;
    const chosen = replacement ?? (verdict === "official" && offers.length === 1 ? offers[0] : null);
    if (chosen) {
      const { term, label } = chosen;
      return { kind: "official", number: term.number, label, language: term.language, version };
    }
    if (accepted) {
      const { classNumber, list, code, labels } = accepted;
      return { kind: "accepted", classNumber, list, code, label: labels[0], language, version };
    }
    const classNumber = item.claimedClass ?? heading?.classNumber ?? null;
    return { kind: "own", classNumber, label: item.wording || item.claimedNumber || "", language, version };
  }

  /**
   * Loads what is needed to vote on the wordings. It gives null if there are none, or the site has no
   * suggestions.
   * @param {string[]} wordings
   */
  async #suggesterFor(wordings) {
    const { suggests, acceptedParts } = this.#host.volume;
    if (!wordings.length || !suggests) return null;
    const suggester = await this.#meaning.suggesterFor(wordings);
    if (acceptedParts) await this.#meaning.joinAccepted();
    return suggester;
  }
}
