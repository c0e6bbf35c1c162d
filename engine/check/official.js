// This module tells whether an item is, or was, an official label in its very wording.

import { fileUnder, remembered } from "../maps.js";
import { match } from "../search/match.js";
import { verbatim } from "../words/text.js";

/** @import { Fate } from "../history/fates.js" */
/** @import { History } from "../history/history.js" */
/** @import { PastedItem } from "../parse/specification.js" */
/** @import { FormerTerm, Offer, Searchable, Term, TermIndex } from "../types.js" */

/**
 * @typedef {object} Judgement
 * @property {string} verdict
 * @property {Offer[]} offers
 * @property {FormerTerm} [fate] This says what became of a label of an earlier version.
 * @property {Fate} [history] This is the history's whole answer.
 * @property {Offer[]} [close] These terms may have taken its place.
 */

/** @typedef {(wording: string, language: string) => string} KeyOf */

/** So many terms are offered beside a writer's own wording. It is a judgement of what a reader takes in. */
export const NEAREST = 3;

/**
 * Returns a key that is equal only for the same wording, apart from case, spacing, asterisks, a last full
 * stop and the style of apostrophes and "œ". It is stricter than search, since only the very wording is
 * official.
 * @type {KeyOf}
 */
export const exactKey = (wording, language) =>
  verbatim(wording.replace(/ ?\*/g, ""), language)
    .replace(/[.。]$/, "")
    .replaceAll("œ", "oe");

/**
 * Returns the key for a wording in capitals, which lose what tells ß from ss, and in Greek the accents.
 * @type {KeyOf}
 */
const inCapitals = (wording, language) => exactKey(wording, language).toLocaleUpperCase(language);

/** @type {WeakMap<object, Map<KeyOf, (wording: string) => any[]>>} */
const lookups = new WeakMap();

/**
 * Returns a function that finds the terms with a label of the same key. Its table is made once for an index.
 * @template {{labels: string[], language?: string}} Of
 * @param {Searchable<Of>} index
 * @param {KeyOf} keyOf
 * @returns {(wording: string) => Of[]}
 */
function lookupOf(index, keyOf) {
  return remembered(
    remembered(lookups, index, () => new Map()),
    keyOf,
    () => {
      /** @type {Map<string, Of[]>} */
      const byKey = new Map();
      /** @type {Set<string>} */
      const languages = new Set();
      for (const term of index.terms) {
        const language = term.language ?? index.language;
        languages.add(language);
        for (const label of term.labels) fileUnder(byKey, keyOf(label, language), term);
      }
      return (wording) => {
        /** @type {Of[]} */
        const found = [];
        for (const language of languages) found.push(...(byKey.get(keyOf(wording, language)) ?? []));
        return found.length > 1 ? [...new Set(found)] : found;
      };
    },
  );
}

/**
 * Returns the terms that have the wording as a label. A class page's "a / b" counts where one term has both.
 * @template {{labels: string[], language?: string}} Of
 * @param {Searchable<Of>} index
 * @param {string} wording
 */
export function withWording(index, wording) {
  const find = lookupOf(index, /\p{Lu}/u.test(wording) && !/\p{Ll}/u.test(wording) ? inCapitals : exactKey);
  const found = find(wording);
  const [first, ...others] = wording.split(" / ");
  if (found.length || !others.length) return found;
  return find(first).filter((term) => others.every((part) => find(part).includes(term)));
}

/**
 * Returns an offer of the term under the label that is the wording, or else under its first. The list is
 * empty where there is no term.
 * @param {Term | undefined} term
 * @param {string} wording
 * @returns {Offer[]}
 */
function offered(term, wording) {
  if (!term) return [];
  const key = inCapitals(wording, term.language);
  return [
    { term, label: term.labels.find((label) => inCapitals(label, term.language) === key) ?? term.labels[0] },
  ];
}

/**
 * Judges an item as official, in a wrong class, under a wrong number, a label of an earlier version, or
 * unknown.
 * @param {PastedItem} item
 * @param {History} history
 * @returns {Judgement}
 */
export function judge({ wording, claimedClass, claimedNumber }, history) {
  const { index } = history;
  const cited = index.byNumber.get(claimedNumber ?? "");
  const official = wording ? withWording(index, wording) : cited ? [cited] : [];
  const offers = (/** @type {Term[]} */ terms) => terms.flatMap((term) => offered(term, wording));
  const inClass = official.filter((term) => claimedClass === null || term.classNumber === claimedClass);
  const numbered = inClass.filter((term) => !claimedNumber || term.number === claimedNumber);
  if (numbered.length) return { verdict: "official", offers: offers(numbered) };

  const told = history.ofNewItem(wording, claimedClass, claimedNumber, official.length > 0);
  if (told?.former) {
    const { former: fate, finding: verdict, term, label = wording } = told;
    const close = fate.successors.flatMap(([number, other]) => offered(index.byNumber.get(number), other));
    return { verdict, fate, history: told, close, offers: offered(term, label) };
  }
  if (official.length)
    return { verdict: inClass.length ? "wrong-number" : "wrong-class", offers: offers(official) };
  return { verdict: "unknown", offers: [] };
}

/**
 * Returns the terms that are nearest to a wording by their words, with one of the claimed class first.
 * @param {string} wording
 * @param {number | null} claimedClass
 * @param {TermIndex} index
 * @returns {Offer[]}
 */
export function nearest(wording, claimedClass, index) {
  const { hits, corrected, leftOut } = match(index.labels, wording);
  // With words both changed and dropped, what is found is no longer near.
  if (corrected && leftOut) return [];
  const inClass = hits.find(({ entry }) => entry.term.classNumber === claimedClass);
  const chosen = new Set([...(inClass ? [inClass] : []), ...hits.slice(0, NEAREST)]);
  return [...chosen].slice(0, NEAREST).map(({ entry: { term, label } }) => ({ term, label }));
}
