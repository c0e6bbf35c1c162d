// This module says which alarms the check raises on an item of a list, or on a part of one.

import { NEEDING_ATTENTION } from "../check/verdicts.js";

/** @import { CheckedItem } from "../check/check.js" */
/** @import { Verdict } from "../check/verdicts.js" */

/**
 * @typedef {object} Alarm
 * @property {string} kind This is a verdict, "vague" or "refers-to-nothing".
 * @property {string} [part] The alarm is about this member of the item alone.
 * @property {number[]} classes The wording may belong in these classes instead.
 */

/**
 * Returns the alarms on a checked item.
 * @param {CheckedItem} result
 * @returns {Alarm[]}
 */
export function alarmsOf(result) {
  const { item, verdict, parts = [], objection, refersToNothing, heading, suggestion, cutOff } = result;
  const elsewhere = (/** @type {number[]} */ all) => [...new Set(all)].filter((n) => n !== item.claimedClass);
  const classesOf = (/** @type {Verdict["offers"]} */ offers) => offers.map(({ term }) => term.classNumber);
  const named = cutOff?.goodsClass ?? heading?.classNumber ?? suggestion?.number;
  const offered = verdict === "doubtful-class" ? [] : classesOf(result.offers);
  const own = [
    { kind: verdict, classes: elsewhere(named ? [named] : offered) },
    ...parts.map((part) => ({
      kind: part.verdict,
      part: part.wording,
      classes: elsewhere(classesOf(part.offers)),
    })),
  ];
  return [
    ...own.filter(({ kind }) => NEEDING_ATTENTION.includes(kind)),
    ...(objection ? [{ kind: "vague", classes: [] }] : []),
    ...(refersToNothing ? [{ kind: "refers-to-nothing", classes: [] }] : []),
  ];
}
