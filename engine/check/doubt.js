// This module tells whether the votes speak against the class under which a writer's own wording stands.
// The check's rules were chosen on one half of a set of real filings, and docs/figures.md measures them on
// the other. No measurement of a single threshold is recorded, so each counts as a judgement.

import { explanationOf, sellingWordOf, serviceAbout } from "./drafting.js";

/** @import { Opinion, Suggester } from "../suggest/suggester.js" */
/** @import { Term, TermIndex } from "../types.js" */
/** @import { Scopes } from "./scope.js" */

/**
 * A class is doubted under the share DOUBT of the votes. Under DEEP_DOUBT, no neighbouring item lifts that.
 */
export const [DOUBT, DEEP_DOUBT] = [0.001, 0.0001];
/** From this share, a class is not doubted if one of its terms has the wording's head noun. */
const SLIGHT_DOUBT = 3 * DEEP_DOUBT;
/** A part of a wording vouches for the whole if it gives the claimed class this share of its own votes. */
const VOUCHES = { plainly: 0.5, againstGoods: 0.02 };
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
 * Tells whether the claimed class gets next to no votes, and nothing in the wording explains that.
 * @param {string} wording
 * @param {number} claimedClass
 * @param {Opinion} opinion
 * @param {{suggester: Suggester, scopes: Scopes, index: TermIndex}} sources
 */
export function isDoubted(wording, claimedClass, opinion, { suggester, scopes, index }) {
  const { language } = index.labels;
  const [best] = opinion.classes;
  const share = shareOf(opinion, claimedClass);
  if (!best || share >= DOUBT) return false;
  // That a class has none of the same words says little, unless another plainly has them. It says nothing
  // where few of the class's terms are in the language.
  const isWorded = (/** @type {Term} */ term) =>
    term.classNumber === claimedClass && term.language === index.language;
  const isTelling = () => best.confidence === "likely" && index.terms.filter(isWorded).length >= FEWEST_TERMS;
  if (!suggester.tables.size && !isTelling()) return false;
  if (share >= SLIGHT_DOUBT && scopes.hasThingsLike(wording, claimedClass)) return false;
  const isVouchedBy = (/** @type {string | false | undefined} */ part, /** @type {number} */ least) =>
    Boolean(part) && shareOf(suggester.opinion(String(part)), claimedClass) >= least;
  if (isVouchedBy(explanationOf(wording, language), VOUCHES.plainly)) return false;
  const kindOf = (/** @type {number} */ number) => index.classes[number]?.kind;
  if (kindOf(claimedClass) === "services") {
    // The goods that a service is about outvote the service.
    const isOutvoted = kindOf(best.number) === "goods";
    const least = isOutvoted ? VOUCHES.againstGoods : VOUCHES.plainly;
    const services = [
      serviceAbout(wording, language)?.service,
      isOutvoted && sellingWordOf(wording, language),
    ];
    return !services.some((service) => isVouchedBy(service, least));
  }
  // Likewise, services that are about a thing outvote the thing.
  if (kindOf(best.number) === "goods" || !scopes.isAbout(best.neighbours[0].voter.text, wording)) return true;
  const nearness = suggester.nearnessOfClasses(wording);
  const nearest = Math.max(...nearness.filter((_, number) => kindOf(number) === "goods"));
  return !(nearness[claimedClass] > nearest - RUNNER_UP);
}
