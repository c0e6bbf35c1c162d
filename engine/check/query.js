// This module queries own wording that is more usual in another class. A query is milder than an alarm, so it
// needs less: the class may have votes, but far fewer than another. Its thresholds were chosen on the odd
// filings of the benchmark, which reports on the even ones.

import { firstOfEach } from "../maps.js";
import { isExplained, isTelling, shareOf, VOUCHES } from "./doubt.js";
import { partsOf } from "./wordings.js";

/** @import { Opinion, Suggestion, Voter } from "../suggest/suggester.js" */
/** @import { Offer } from "../types.js" */
/** @import { Sources } from "./doubt.js" */
/** @import { Scopes } from "./scope.js" */

/**
 * @typedef {object} Query
 * @property {Suggestion} usual This is the class in which the wording is usual.
 * @property {Voter} ground This term or note says so best.
 * @property {Offer[]} kinds These terms show what the wording would have to be to stay in its class.
 */

/** A class is queried if it has less than this part of the votes of the first. */
const OUTVOTED = 0.05;
/** With this share of the plain votes, a class is not weighed again. It saves time, and is a judgement. */
export const PLAINLY_AT_HOME = 0.5;
/** A query shows so many terms of the claimed class. It is a judgement. */
const KINDS = 3;

/**
 * Tells whether a wording is far more usual in another class than in the claimed one.
 * @param {string} wording
 * @param {number} claimedClass
 * @param {Opinion} opinion
 * @param {Sources} sources
 */
export function isQueried(wording, claimedClass, opinion, sources) {
  const { suggester, index } = sources;
  const [usual] = opinion.classes;
  if (!usual || shareOf(opinion, claimedClass) >= OUTVOTED * usual.share) return false;
  // A query cites a text, so that text must be near.
  if (usual.neighbours[0].likeness < suggester.scale.least) return false;
  if (!isTelling(claimedClass, usual, sources) || isExplained(wording, claimedClass, opinion, sources))
    return false;
  // The noun that the members of a list share stands in only one of them, and the rest outvote it.
  const { language } = index.labels;
  const withNoun = partsOf(wording, language).at(language.hasHeadFirst ? 0 : -1);
  return !withNoun || shareOf(suggester.opinion(withNoun), claimedClass) < VOUCHES.plainly;
}

/**
 * Returns a few terms of the claimed class that have the wording's head noun, the nearest first.
 * @param {string} wording
 * @param {number} claimedClass
 * @param {Opinion} opinion
 * @param {Scopes} scopes
 * @returns {Offer[]}
 */
export function kindsIn(wording, claimedClass, { votes }, scopes) {
  const alike = scopes.thingsLike(wording, claimedClass);
  const near = votes.find(({ number }) => number === claimedClass)?.neighbours ?? [];
  const nearestFirst = near.flatMap(({ voter }) => alike.find(({ label }) => label === voter.text) ?? []);
  const kinds = firstOfEach([...nearestFirst, ...alike], ({ term }) => term);
  return kinds.slice(0, KINDS).map(({ term, label }) => ({ term, label }));
}
