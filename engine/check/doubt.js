// This module tells whether the votes speak against the class under which a writer's own wording stands.
// The check's rules were chosen on one half of a set of real filings, and docs/figures.md measures them on
// the other. No measurement of a single threshold is recorded, so each counts as a judgement.

import { explanationOf, namingOf, sellingWordOf, serviceAbout } from "./drafting.js";

/** @import { Opinion, Suggester, Suggestion } from "../suggest/suggester.js" */
/** @import { Term, TermIndex } from "../types.js" */
/** @import { Scopes } from "./scope.js" */

/** @typedef {{suggester: Suggester, scopes: Scopes, index: TermIndex}} Sources */

/**
 * A class is doubted under the share DOUBT of the votes. Under DEEP_DOUBT, no neighbouring item lifts that.
 */
export const [DOUBT, DEEP_DOUBT] = [0.001, 0.0001];
/** An item's own wording needs this share of the votes to lift another's doubt. It is a judgement. */
export const AT_EASE = 0.1;
/** From this share, a class is not doubted if one of its terms has the wording's head noun. */
const SLIGHT_DOUBT = 3 * DEEP_DOUBT;
/** A part of a wording vouches for the whole if it gives the claimed class this share of its own votes. */
export const VOUCHES = { plainly: 0.5, againstGoods: 0.02 };
/** The claimed class is not doubted if its likeness is within this much of the nearest class of goods. */
const RUNNER_UP = 0.1;
/**
 * Without a word table, a class needs so many terms to be doubted. WIPO's smallest class had 19 in 2017.
 */
const FEWEST_TERMS = 15;

/**
 * Returns the share of the votes that a class got.
 * @param {Opinion} opinion
 * @param {number} classNumber
 */
export const shareOf = ({ votes }, classNumber) =>
  votes.find(({ number }) => number === classNumber)?.share ?? 0;

/**
 * Tells whether few votes mean anything. Without a word table, that a class has none of the same words says
 * little, unless another plainly has them. It says nothing where few of its terms are in the language.
 * @param {number} claimedClass
 * @param {Suggestion} best
 * @param {Sources} sources
 */
export function isTelling(claimedClass, best, { suggester, index }) {
  if (suggester.tables.size) return true;
  const isWorded = (/** @type {Term} */ term) =>
    term.classNumber === claimedClass && term.language === index.language;
  return best.confidence === "likely" && index.terms.filter(isWorded).length >= FEWEST_TERMS;
}

/**
 * Tells whether the claimed class gets next to no votes, and nothing in the wording explains that.
 * @param {string} wording
 * @param {number} claimedClass
 * @param {Opinion} opinion
 * @param {Sources} sources
 */
export function isDoubted(wording, claimedClass, opinion, sources) {
  const [best] = opinion.classes;
  const share = shareOf(opinion, claimedClass);
  if (!best || share >= DOUBT || !isTelling(claimedClass, best, sources)) return false;
  if (share >= SLIGHT_DOUBT && sources.scopes.thingsLike(wording, claimedClass).length) return false;
  return !isExplained(wording, claimedClass, opinion, sources);
}

/**
 * Tells whether the votes for another class come from words that do not name the item itself.
 * @param {string} wording
 * @param {number} claimedClass
 * @param {Opinion} opinion It suggests a class.
 * @param {Sources} sources
 */
export function isExplained(wording, claimedClass, { classes: [best] }, { suggester, scopes, index }) {
  const { language } = index.labels;
  const isVouchedBy = (/** @type {string | false | undefined} */ part, /** @type {number} */ least) =>
    Boolean(part) && shareOf(suggester.opinion(String(part)), claimedClass) >= least;
  if (isVouchedBy(explanationOf(wording, language), VOUCHES.plainly)) return true;
  const kindOf = (/** @type {number} */ number) => index.classes[number]?.kind;
  if (kindOf(claimedClass) === "services") {
    // The goods that a service is about outvote the service.
    const isOutvoted = kindOf(best.number) === "goods";
    const least = isOutvoted ? VOUCHES.againstGoods : VOUCHES.plainly;
    const services = [
      serviceAbout(wording, language)?.service,
      isOutvoted && sellingWordOf(wording, language),
    ];
    return services.some((service) => isVouchedBy(service, least));
  }
  // Likewise, what goods are for outvotes the goods, above all where no noun says what they are.
  const { text } = best.neighbours[0].voter;
  const { name, rest } = namingOf(wording, language);
  const isForIt = name ? scopes.isAbout(wording, text) : scopes.isAbout(rest, text);
  if (kindOf(claimedClass) && isForIt && (!name || isVouchedBy(name, VOUCHES.plainly))) return true;
  // And services that are about a thing outvote the thing.
  if (kindOf(best.number) === "goods" || !scopes.isAbout(text, wording)) return false;
  const nearness = suggester.nearnessOfClasses(wording);
  const nearest = Math.max(...nearness.filter((_, number) => kindOf(number) === "goods"));
  return nearness[claimedClass] > nearest - RUNNER_UP;
}
