// Checks a whole specification, in slices, so that the page never freezes.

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
 * @typedef {object} Placing
 * @property {PastedItem} item
 * @property {number} position From 1.
 * @property {number} [repeats] The position of an earlier item with the same wording and class.
 * @property {Offer} [replacement]
 * @property {Offer[]} [further] What replaces the item together with `replacement`.
 * @property {{from: number, goodsClass: number}} [cutOff] The service that these goods may belong to.
 * @property {boolean} [refersToNothing]
 */

/**
 * @typedef {Verdict & Placing} CheckedItem
 */

/** The longest text that is checked. */
export const [MOST_CHARACTERS, MOST_ITEMS] = [1_500_000, 20_000];

/** @param {string} text */
const isTooLong = (text) =>
  text.length > MOST_CHARACTERS || text.split(/[^;；؛\n][;；؛\n]/, MOST_ITEMS + 2).length > MOST_ITEMS + 1;

/** The check against one volume. */
export class Check {
  #host;
  #indexes;
  #meaning;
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
   * Each item's verdict, and what was set aside. Where suggestions fail, the rest is judged without them.
   * @param {string} text
   * @param {(share: number) => boolean} onProgress False stops the check.
   * @param {Map<number, number>} corrections The classes that the reader gave to items, by position.
   * @returns {Promise<{results: CheckedItem[], asides: string[]} & Failed | "too long" | "stopped">}
   */
  async run(text, onProgress, corrections = new Map()) {
    if (isTooLong(text)) return "too long";
    const { language, volume } = this.#host;
    const verdicts = await this.#verdicts.get();
    // The text is divided in one go, so that is a task of its own.
    await pause();
    const { items, asides } = parse(text, lexiconOf(verdicts.index, volume));

    /** @type {CheckedItem[]} */
    const results = [];
    /** @type {Map<string, CheckedItem>} */
    const firsts = new Map();
    const judgeWording = (/** @type {PastedItem} */ read) => {
      const claimedClass = corrections.get(results.length + 1) ?? read.claimedClass;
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
        ...(first ?? verdicts.literal(item)),
        item,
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
      const { item, position, repeats } = result;
      const judged = repeats ? results[repeats - 1] : verdicts.ofOwnWording(item, suggester);
      Object.assign(result, judged, { item, position, repeats });
    };
    if (!(await inSlices(own, judgeMeaning, (share) => onProgress(0.2 + share * 0.6)))) return "stopped";
    const read = readerInOrder(verdicts.index, suggester);
    const judgePlace = (/** @type {CheckedItem} */ result) => (results[result.position - 1] = read(result));
    if (!(await inSlices(results, judgePlace, () => onProgress(0.8)))) return "stopped";
    if (suggester) await liftDoubts(results, suggester);
    return { results, asides, ...failed };
  }

  /**
   * Whether the offer is the item in other words, and so may replace it.
   * @param {CheckedItem} result
   * @param {Offer} offer
   */
  isSameGoods(result, offer) {
    return this.#verdicts.value?.isSameGoods(result.item.wording, result, offer) ?? false;
  }

  /**
   * The item, or all the terms that the reader chose in its place.
   * @param {CheckedItem} result
   */
  asListItems(result) {
    const chosen = [result.replacement, ...(result.further ?? [])];
    return chosen.map((replacement) => this.asListItem({ ...result, replacement }));
  }

  /**
   * The item as it goes on a list: as a term if it is one beyond doubt, and else in the writer's words.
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

  /** @param {string[]} wordings */
  async #suggesterFor(wordings) {
    const { suggests, acceptedParts } = this.#host.volume;
    if (!wordings.length || !suggests) return null;
    const suggester = await this.#meaning.suggesterFor(wordings);
    if (acceptedParts) await this.#meaning.joinAccepted();
    return suggester;
  }
}
