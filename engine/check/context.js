// This module judges an item by its neighbours in its class.

import { classOf } from "../indexes.js";
import { AT_EASE, DEEP_DOUBT } from "./doubt.js";
import { sellingWordOf, serviceAbout } from "./drafting.js";
import { AT_HOME } from "./verdicts.js";

/** @import { Suggester } from "../suggest/suggester.js" */
/** @import { TermIndex } from "../types.js" */
/** @import { CheckedItem } from "./check.js" */

/**
 * A neighbour with the likeness AKIN lifts a doubt at the share DEEP_DOUBT, and with ten times that share the
 * likeness may be lower by LESS. Both are judgements, made as those in doubt.js were.
 */
const [AKIN, LESS] = [0.5, 0.15];
/** An item with one of these verdicts may be in the wrong class, so it lifts no doubt from another. */
const ALARMS = ["wrong-class", "doubtful-class", "general"];

/**
 * Returns a function that reads the items in order. It marks goods that a semicolon has cut off from their
 * service, as in "retail of hats; caps", and references that have nothing before them.
 * @param {TermIndex} index
 * @param {Suggester | null} suggester
 * @returns {(result: CheckedItem) => CheckedItem} It must be called with each item in its turn.
 */
export function readerInOrder(index, suggester) {
  const { language } = index.labels;
  /** @type {Set<number | null>} */
  const begun = new Set();
  /** @type {CheckedItem | undefined} */
  let service;
  const isGoods = (/** @type {number} */ number) => index.classes[number]?.kind === "goods";
  const suggested = (/** @type {string} */ wording) => suggester?.opinion(wording).classes ?? [];

  /**
   * Returns the class that an item's wording belongs in, whatever class is claimed, or 0 if none is known.
   * @param {CheckedItem} result
   */
  function classOfWording({ item, verdict, offers, heading, suggestion, fate }) {
    if (verdict === "unknown") return suggested(item.wording)[0]?.number ?? 0;
    return (
      (suggestion?.number ?? heading?.classNumber ?? offers[0]?.term.classNumber) ||
      classOf(fate?.number ?? "")
    );
  }

  /**
   * Tells whether a service's list may go on with goods of this class. Anything can be sold, but what is
   * repaired or hired out goes on only with goods of its own sort.
   * @param {string} wording
   * @param {number} goodsClass
   */
  function goesOnWith(wording, goodsClass) {
    const about = serviceAbout(wording, language);
    if (!about) return false;
    if (sellingWordOf(about.service, language) || !about.object) return true;
    return suggested(about.object).some(({ number }) => number === goodsClass);
  }

  return (result) => {
    const { claimedClass, isStruck, wording } = result.item;
    if (isStruck) return result;
    result.refersToNothing = !begun.has(claimedClass) && ["dependent", "limitation"].includes(result.verdict);
    begun.add(claimedClass);
    if (service?.item.claimedClass !== claimedClass) service = undefined;
    if (index.classes[claimedClass ?? 0]?.kind !== "services") return result;
    const mayBeGoods = service && !AT_HOME.includes(result.verdict) && !sellingWordOf(wording, language);
    // Own wording that raised no doubt is asked about only where it would end a list of goods that are sold.
    const isAsked =
      mayBeGoods && (result.verdict !== "unknown" || sellingWordOf(service?.item.wording ?? "", language));
    const goodsClass = isAsked ? classOfWording(result) : 0;
    if (!service || !isGoods(goodsClass) || !goesOnWith(service.item.wording, goodsClass)) service = result;
    else if (result.verdict !== "unknown") {
      const { item, place, position } = result;
      return {
        item,
        place,
        position,
        verdict: "cut-off",
        offers: [],
        cutOff: { from: service.position, goodsClass },
      };
    }
    return result;
  };
}

/**
 * Lifts a slight doubt from an item that is much like another of its class.
 * @param {CheckedItem[]} results
 * @param {Suggester} suggester
 */
export async function liftDoubts(results, suggester) {
  const slight = results.filter(
    ({ verdict, share = 0 }) => verdict === "doubtful-class" && share >= DEEP_DOUBT,
  );
  for (const number of new Set(slight.map(({ item }) => item.claimedClass))) {
    const trusted = results.filter(
      ({ item, verdict, share = 1 }) =>
        item.claimedClass === number && !item.isStruck && !ALARMS.includes(verdict) && share >= AT_EASE,
    );
    const likeness = await suggester.likenessAmong(trusted.map(({ item }) => item.wording));
    const needed = (share = DEEP_DOUBT) => AKIN - LESS * Math.log10(share / DEEP_DOUBT);
    for (const result of slight)
      if (result.item.claimedClass === number && likeness(result.item.wording) >= needed(result.share))
        Object.assign(result, { verdict: "unknown", suggestion: undefined });
  }
}
