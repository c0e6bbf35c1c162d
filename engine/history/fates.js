// The answers that the history gives, and which of two is the graver.

/** @import { Scope } from "../check/scope.js" */
/** @import { FormerTerm, Offer, Term } from "../types.js" */

/**
 * A fate tells what became of a wording.
 * @typedef {object} Fate
 * @property {string} finding It is one of FINDINGS.
 * @property {FormerTerm} [former] This is the former term that the wording was taken for.
 * @property {string} [label] This is the label of that term which the wording was taken for.
 * @property {Term} [term] This is the same term today, unless it was deleted.
 * @property {number} [newClass]
 * @property {boolean} [isOwnWords] The wording is not that label, so the finding is our reading.
 * @property {Scope} [scope] It tells how today's label stands to the former one.
 * @property {Offer[]} [covered] These terms cover what today's label no longer does.
 * @property {string} [member] The finding is of this member of a list, and not of the whole wording.
 * @property {Fate[]} [further] These are the fates of other members, which are no graver.
 */

/** The findings stand in the order of their gravity. */
export const FINDINGS = [
  "transferred",
  "possibly-transferred",
  "deleted",
  "review",
  "unread",
  "reworded",
  "clear",
];

/** @type {Fate} */
export const STAYS = { finding: "clear" };

/**
 * Tells whether today's label may cover less than the former one.
 * @param {{scope?: Scope}} fate
 */
export const isNarrowed = ({ scope }) => scope === "split" || scope === "narrowed";

/**
 * Tells whether goods were moved, deleted or narrowed, or may have been.
 * @param {Fate} fate
 */
export const isTouched = (fate) =>
  isNarrowed(fate) || FINDINGS.indexOf(fate.finding) < FINDINGS.indexOf("unread");

/** A narrowing is of the item's very term, and so goes before what is only near to lost goods. */
const BY_GRAVITY = FINDINGS.flatMap((finding) => (finding === "deleted" ? [finding, "narrowed"] : finding));

/**
 * Sorts fates by their gravity.
 * @template {Fate} Each
 * @param {Each[]} fates
 */
export function gravestFirst(fates) {
  const placeOf = (/** @type {Fate} */ fate) =>
    BY_GRAVITY.indexOf(fate.finding === "reworded" && isNarrowed(fate) ? "narrowed" : fate.finding);
  // Of two transfers, the one that also narrows is the graver.
  return fates.length < 2
    ? fates
    : fates.toSorted((a, b) => placeOf(a) - placeOf(b) || +isNarrowed(b) - +isNarrowed(a));
}
