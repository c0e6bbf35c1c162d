// This module reads what is done with a thing: selling, repairing, installing, renting, teaching, making to
// order, or software for it. The words are under [trades] in grammar.toml. No class is stated there: a
// version's own texts give it.

import { wordsOf } from "../words/text.js";

/** @import { Language } from "../words/language.js" */

export const ACTIVITIES = /** @type {const} */ ([
  "selling",
  "repair",
  "installation",
  "rental",
  "teaching",
  "software",
]);
/** A doer's name has at least so many letters before an ending such as "er". It is a judgement. */
const SHORTEST_DEED = 3;

/** @typedef {(typeof ACTIVITIES)[number] | "ordered"} Activity */
/** @typedef {{activity: Activity | "service", object: string}} Doing */

/**
 * Returns the activity that a verb names, if any.
 * @param {string} word
 * @param {Language} language
 */
export const activityOfVerb = (word, { list }) =>
  ACTIVITIES.find((activity) => list(`trades.${activity}.verbs`).has(word));

/**
 * Reads a wording as something that is done with a thing, if it is that.
 * @param {string} wording
 * @param {Language} language
 * @param {(words: string[]) => Doing["activity"] | undefined} [tradeOf] It knows the names of trades.
 * @returns {Doing | undefined}
 */
export function doingOf(wording, language, tradeOf = () => undefined) {
  const { list, isLittle } = language;
  const all = wordsOf(wording);
  const whole = all.join(" ");
  const toOrder =
    list("trades.to_order").findIn(whole) ??
    (list("trades.making").findIn(whole) && list("trades.custom").findIn(whole));
  if (toOrder) return { activity: "ordered", object: whole.replace(toOrder[0], "") };
  const isTelling = (/** @type {string} */ word) => !list("trades.idle", "phrases.services").has(word);
  const fromFirstNoun = (/** @type {string[]} */ words) => {
    const start = words.findIndex((word) => !isLittle(word));
    return start < 0 ? [] : words.slice(start);
  };
  const without = (/** @type {string} */ own) =>
    fromFirstNoun(all.filter((word) => word !== own && isTelling(word))).join(" ");
  const words = fromFirstNoun(wordsOf(wording.split(/[,([]/)[0]).filter(isTelling));
  const end = words.findIndex(isLittle);
  const opening = end < 0 ? words : words.slice(0, end);
  const head = opening.at(language.hasHeadFirst ? 0 : -1) ?? "";
  const named = ACTIVITIES.find((activity) => list(`trades.${activity}.nouns`).has(head));
  if (named) return { activity: named, object: without(head) };
  // "repair kits" are goods, but "repairing kits" may be either.
  const done =
    words.length > 1 && !list("trades.also_nouns").has(words[0]) && activityOfVerb(words[0], language);
  if (done) return { activity: done, object: without(words[0]) };
  const trade = tradeOf(opening.slice(-2)) ?? tradeOf([head]);
  return trade && { activity: trade, object: without(head) };
}

/**
 * Turns "dog walker" into "dog walking". It gives "" for a wording that names no doer.
 * @param {string} wording
 * @param {Language} language
 */
export function asDeed(wording, { list, text }) {
  const words = wordsOf(wording);
  const last = words.at(-1) ?? "";
  const ending = list("trades.doer_endings").phrases.find(
    (each) => last.endsWith(each) && last.length - each.length >= SHORTEST_DEED,
  );
  return ending ? words.with(-1, last.slice(0, -ending.length) + text("trades.deed_ending")).join(" ") : "";
}
