// Whether the votes speak against the class under which a writer's own wording stands.

import { explanationOf, sellingWordOf, serviceAbout } from "./drafting.js";

/** @import { Opinion, Suggester } from "../suggest/suggester.js" */
/** @import { TermIndex } from "../types.js" */
/** @import { Scopes } from "./scope.js" */

/** The share of the votes under which a class is doubted, and under which even a relative does not help. */
export const [DOUBT, DEEP_DOUBT] = [0.001, 0.0001];
/** The share of its own votes by which a part of a wording vouches for the whole. */
const VOUCHES = { plainly: 0.5, againstGoods: 0.02 };
/** How far behind the nearest class of goods another may be. */
const RUNNER_UP = 0.1;

/**
 * @param {Opinion} opinion
 * @param {number} classNumber
 */
export const shareOf = ({ votes }, classNumber) =>
  votes.find(({ number }) => number === classNumber)?.share ?? 0;

/**
 * @param {string} wording
 * @param {number} claimedClass
 * @param {Opinion} opinion
 * @param {{suggester: Suggester, scopes: Scopes, index: TermIndex}} sources
 */
export function isDoubted(wording, claimedClass, opinion, { suggester, scopes, index }) {
  const { language } = index.labels;
  const [best] = opinion.classes;
  const share = shareOf(opinion, claimedClass);
  // That a class has none of the same words says little, unless another plainly has them.
  const hasGrounds = suggester.tables.size > 0 || best?.confidence === "likely";
  if (!best || !hasGrounds || share >= DOUBT) return false;
  if (share >= 3 * DEEP_DOUBT && scopes.hasThingsLike(wording, claimedClass)) return false;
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
