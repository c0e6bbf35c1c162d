// This module gives a single item its verdict. Beyond what official.js finds, an item may be a class heading,
// a variant of a label, an office's accepted term, or in a doubtful class.

import { byHead } from "../suggest/head.js";
import { isNarrowed, isTouched } from "../history/fates.js";
import { History } from "../history/history.js";
import { classOf } from "../indexes.js";
import { fileUnder, firstOfEach } from "../maps.js";
import { inSlices } from "../waiting.js";
import { AT_EASE, isDoubted, shareOf, VOUCHES } from "./doubt.js";
import { claimsAsItStands, leaningOf } from "./drafting.js";
import { exactKey, judge, NEAREST, nearest, withWording } from "./official.js";
import { isQueried, kindsIn, PLAINLY_AT_HOME } from "./query.js";
import {
  isIntroduced,
  keysOfLabel,
  keysOfWording,
  partsOf,
  partsOfHeading,
  withSharedNoun,
} from "./wordings.js";

/** @import { PastedItem } from "../parse/specification.js" */
/** @import { Neighbour, Opinion, Suggester, Suggestion } from "../suggest/suggester.js" */
/** @import { AcceptedTerm, FormerTerm, Offer, Searchable, Term, TermIndex } from "../types.js" */
/** @import { LanguageOf } from "../words/language.js" */
/** @import { Judgement } from "./official.js" */
/** @import { Query } from "./query.js" */
/** @import { Scope } from "./scope.js" */

/**
 * @typedef {[classNumber: number, text: string, citation: string]} HeadingItem
 * @typedef {{classNumber: number, text: string, citation: string, isPart: boolean}} HeadingMatch
 * @typedef {{wording: string, verdict: string, offers: Offer[]}} Part
 * @typedef {{suggestion?: Suggestion, query?: Query}} Estimates
 * @typedef {{heading?: HeadingMatch, accepted?: AcceptedTerm} & Estimates} Grounds
 * @typedef {[classNumber: number, wording: string, source: string]} Vague
 * @typedef {{wording: string, source: string, precise: Offer[]}} Objection
 * @typedef {Judgement & Grounds & Extent & {parts?: Part[], share?: number, objection?: Objection}} Verdict
 */

/**
 * An extent has the scope of the first offer, and the other terms that the item covers.
 * @typedef {{scope?: Scope, covered?: Offer[]}} Extent
 */

/**
 * Items are judged against these sources.
 * @typedef {object} Sources
 * @property {TermIndex} index
 * @property {Searchable<FormerTerm>} former
 * @property {HeadingItem[]} headings Those of the present version come first.
 * @property {AcceptedTerm[]} accepted
 * @property {Vague[]} [vague]
 * @property {string} citation This names the present version.
 * @property {LanguageOf} languageOf
 */

/** These verdicts ask for the writer's attention. The gravest is first. */
export const NEEDING_ATTENTION = [
  "wrong-class",
  "transferred",
  "possibly-transferred",
  "deleted",
  "doubtful-class",
  "cut-off",
  "general",
  "wrong-number",
  "reworded",
];
/** These verdicts say that a wording is known to be in its class. */
export const AT_HOME = ["variant", "heading", "accepted", "official"];
const OF_DRAFTING = ["cut-off", "general", "dependent", "limitation"];
/** These are all verdicts, in the order of a report. */
export const VERDICTS = [
  ...NEEDING_ATTENTION,
  "variant",
  "unknown",
  "dependent",
  "limitation",
  "heading",
  "accepted",
  "official",
];
/** A class is not doubted if it has a text of this likeness, and a few near terms. It is a judgement. */
const FITS = 0.65;
/**
 * Terms within this much of the best class's likeness are offered, however low that is. It is a judgement.
 */
const NEARLY_BEST = 0.1;
/** So many more precise terms are offered for a vague wording. It is a judgement. */
const PRECISE = 5;

/**
 * Returns the key of the caption that names a verdict.
 * @param {string} verdict
 */
export function verdictCaptionKey(verdict) {
  const isChange = ["reworded", "transferred", "deleted"].includes(verdict);
  if (verdict === "possibly-transferred") return "audit_possibly_transferred";
  const group = isChange ? "kind" : OF_DRAFTING.includes(verdict) ? "draft" : "verdict";
  return `${group}_${verdict.replace("-", "_")}`;
}

/** Judges single items against one volume. */
export class Verdicts {
  #sources;
  /** @type {Map<string, HeadingMatch[]> | undefined} */
  #headings;
  /** @type {Map<string, (Offer & {distance: number})[]>} */
  #variants = new Map();
  #unfiled;
  /** @type {Map<string, AcceptedTerm[]>} */
  #accepted = new Map();

  /** @param {Sources} sources */
  constructor(sources) {
    this.#sources = sources;
    this.index = sources.index;
    this.language = sources.languageOf(sources.index.language);
    this.history = History.of(sources.index, sources.former.terms, sources.languageOf);
    this.scopes = this.history.scopes;
    this.#unfiled = [...sources.index.terms];
    for (const term of sources.accepted) fileUnder(this.#accepted, this.#key(term.labels[0]), term);
  }

  /**
   * Files the variants of all labels in slices. Otherwise the first item to need them would freeze the page.
   */
  async prepare() {
    await inSlices(
      this.#unfiled.splice(0),
      (term) => this.#fileVariants(term),
      () => true,
    );
    return this;
  }

  /** Tells whether a wording is a label of any class. */
  isOfficial = (/** @type {string} */ wording) => withWording(this.index, wording).length > 0;

  /**
   * Returns the verdict that an item's wording gives without a vote. A writer's own wording is "unknown".
   * @param {PastedItem} item
   * @returns {Verdict}
   */
  literal(item) {
    const { wording, claimedClass } = item;
    const found = this.#byLabels(item);
    const { verdict, offers } = found;
    found.objection =
      claimedClass && verdict !== "accepted" ? this.#objection(wording, claimedClass) : undefined;
    if (verdict === "unknown") return { ...found, verdict: this.#leaningOf(item).role ?? verdict };
    if (verdict === "variant") return { ...found, ...this.scopes.beside(wording, offers[0], true) };
    if (found.history && wording && !found.history.isOwnWords)
      return { ...found, scope: found.history.scope, covered: found.history.covered };
    // An asterisk says that the term stands in other classes too.
    const isStarred = verdict === "wrong-class" && offers.some(({ label }) => label.includes("*"));
    const kinds = isStarred && claimedClass ? this.scopes.within(wording, claimedClass) : [];
    return kinds.length ? { ...found, verdict: "general", offers: [], covered: kinds } : found;
  }

  /**
   * Tells whether the offer may take the place of the wording that it was found for.
   * @param {string} wording
   * @param {Verdict} judged
   * @param {Offer} offer
   */
  isSameGoods(wording, { verdict, offers, scope, history }, offer) {
    const isOwn = history?.isOwnWords || ["unknown", "doubtful-class"].includes(verdict);
    if (offers.includes(offer) && !isOwn) return !isNarrowed({ scope });
    return this.scopes.isSame(wording, offer.label);
  }

  /** @param {PastedItem} item */
  #leaningOf({ wording, claimedClass }) {
    return leaningOf(wording, this.index.classes[claimedClass ?? 0]?.kind, this.language);
  }

  /**
   * Returns the objection to a wording that offices find too vague in this class, with more precise terms.
   * @param {string} wording
   * @param {number} classNumber
   * @returns {Objection | undefined}
   */
  #objection(wording, classNumber) {
    const found = this.#sources.vague?.find(
      ([number, vague]) => number === classNumber && claimsAsItStands(wording, vague, this.language),
    );
    if (!found) return undefined;
    const [, vague, source] = found;
    return { wording: vague, source, precise: this.scopes.morePrecise(vague, classNumber).slice(0, PRECISE) };
  }

  /**
   * Looks a wording up among labels, headings, accepted terms and variants. What is right in the claimed
   * class goes before what is official in another.
   * @param {PastedItem} item
   * @returns {Verdict}
   */
  #byLabels(item) {
    const { wording, claimedClass } = item;
    const judged = judge(item, this.history);
    if (["official", "wrong-number"].includes(judged.verdict) || !wording) return judged;
    const isInClass = (/** @type {{classNumber: number}} */ { classNumber }) =>
      claimedClass === null || classNumber === claimedClass;
    const headings = this.#headingsWith(wording);
    const heading = headings.find(isInClass);
    const accepted = this.#accepted.get(this.#key(wording))?.find(isInClass);
    const variants = this.#variantsOf(wording).filter(({ term }) => isInClass(term));
    const { history: told } = judged;
    const isOfClass = told?.former !== undefined && isInClass({ classNumber: classOf(told.former.number) });
    const isOwnFate = isOfClass && !told.isOwnWords;
    // What became of the goods matters more than an earlier heading, and a move more than any office's list.
    if (heading && (heading.citation === this.#sources.citation || !(isOfClass && isTouched(told))))
      return { verdict: "heading", heading, offers: [] };
    if (accepted && !(isOwnFate && judged.verdict === "transferred"))
      return { verdict: "accepted", accepted, offers: [] };
    if (variants.length && !isOwnFate)
      return {
        verdict: "variant",
        offers: variants.filter(({ distance }) => distance === variants[0].distance),
      };
    const elsewhere =
      judged.verdict === "unknown" &&
      headings.find(({ isPart, citation }) => !isPart && citation === this.#sources.citation);
    return elsewhere ? { verdict: "wrong-class", heading: elsewhere, offers: [] } : judged;
  }

  /**
   * Judges own wording: it finds its parts and the nearest terms, and may doubt or query its class.
   * @param {PastedItem} item
   * @param {Suggester | null} suggester
   * @returns {Verdict}
   */
  ofOwnWording(item, suggester) {
    const { claimedClass } = item;
    const wording = this.#leaningOf(item).own;
    const parts = this.#parts({ wording, claimedClass }, suggester);
    if (!suggester) return { verdict: "unknown", parts, offers: nearest(wording, claimedClass, this.index) };
    const isOpen = !parts.some(({ verdict }) => AT_HOME.includes(verdict));
    const { opinion, share, isDoubtful, isUsualElsewhere } = this.#vote(
      wording,
      claimedClass,
      isOpen,
      suggester,
    );
    const [best] = opinion.classes;
    // A label that the wording is a form of says more than any that is only near.
    const forms = this.#variantsOf(wording).map(({ term }) => term);
    const named = best?.neighbours.find(({ voter: { entry } }) => entry && forms.includes(entry.term));
    const ofBest = [...(named ? [{ ...named, likeness: 1 }] : []), ...(best?.neighbours ?? [])];
    // A doubted item has a query too, which shows if a neighbour lifts the doubt.
    const query =
      claimedClass !== null && isUsualElsewhere
        ? {
            usual: best,
            ground: ofBest[0].voter,
            kinds: kindsIn(wording, claimedClass, opinion, this.scopes),
          }
        : undefined;
    const ofOwn = opinion.votes.find(({ number }) => number === claimedClass)?.neighbours ?? [];
    // Terms of the claimed class alone would read as approval, so a nearer one of the first class leads.
    const nearer = ofBest.find(({ voter, likeness }) => voter.entry && likeness > ofOwn[0]?.likeness);
    const groups = isDoubtful || query ? [ofBest] : [nearer ? [nearer] : [], ofOwn, ofBest];
    const least = Math.min(suggester.scale.least, (best?.neighbours[0].likeness ?? 1) - NEARLY_BEST);
    return {
      verdict: isDoubtful ? "doubtful-class" : "unknown",
      parts,
      offers: Verdicts.#offers(groups, least),
      share,
      suggestion: isDoubtful || !claimedClass ? best : undefined,
      query,
    };
  }

  /**
   * Returns the votes on own wording, and what they say of the claimed class. `share` is that class's share
   * of the plain votes, and is left out where its terms fit the wording anyway.
   * @param {string} wording
   * @param {number | null} claimedClass
   * @param {boolean} isOpen No part of the wording is known to be in the class.
   * @param {Suggester} suggester
   */
  #vote(wording, claimedClass, isOpen, suggester) {
    const plain = suggester.opinion(wording);
    const share = shareOf(plain, claimedClass ?? 0);
    // The search takes time, and a class with many votes needs no other support.
    const inClass = claimedClass && share < AT_EASE ? suggester.neighboursIn(wording, claimedClass) : [];
    const isFitting = inClass[0]?.likeness >= FITS && Verdicts.#offers([inClass], 0).length === NEAREST;
    const sources = { suggester, scopes: this.scopes, index: this.index };
    const isJudged = isOpen && claimedClass !== null;
    const isDoubtful = isJudged && !isFitting && isDoubted(wording, claimedClass, plain, sources);
    const isOutvoted = (/** @type {Opinion} */ votes) =>
      isJudged && isQueried(wording, claimedClass, votes, sources);
    const isPlainlyOutvoted = isOutvoted(plain);
    // Where the plain votes pass a wording, its head noun may still decide: "leather jackets" are no leather.
    const isSettled = isDoubtful || isPlainlyOutvoted || share >= PLAINLY_AT_HOME;
    const opinion = isSettled ? plain : byHead(plain, wording, suggester);
    const isUsualElsewhere = opinion === plain ? isPlainlyOutvoted : isOutvoted(opinion);
    return { opinion, share: isFitting ? undefined : share, isDoubtful, isUsualElsewhere };
  }

  /**
   * Returns the first few terms among the neighbours, group by group, that have at least the likeness
   * `least`.
   * @param {Neighbour[][]} groups
   * @param {number} least
   */
  static #offers(groups, least) {
    /** @type {Offer[]} */
    const offers = [];
    for (const neighbours of groups) {
      for (const {
        voter: { entry },
        likeness,
      } of neighbours) {
        if (likeness < least || offers.length === NEAREST) break;
        if (entry && !offers.some(({ term }) => term === entry.term)) offers.push(entry);
      }
    }
    return offers;
  }

  /** @param {string} wording */
  #key(wording) {
    return exactKey(wording, this.index.language);
  }

  /**
   * Returns a verdict for each thing that a wording lists, or nothing if it is no list.
   * @param {PastedItem} item
   * @param {Suggester | null} suggester
   */
  #parts({ wording, claimedClass }, suggester) {
    const isService = (/** @type {number | null} */ number) =>
      this.index.classes[number ?? 0]?.kind === "services";
    const members = partsOf(wording, this.language);
    const judged = members.map((member) => this.#byLabels({ wording: member, claimedClass }));
    const hasItems = judged.some(({ verdict }) => AT_HOME.includes(verdict));
    const parts = members.map((member, at) => {
      const { verdict, offers } = judged[at];
      // Goods may be named after a service, as "gardening machines" are. A word for other goods may well be
      // an item, so it describes only if no member is one, and the class has such a thing.
      const isDescribing = () => {
        const whole = withSharedNoun(wording, at, this.language);
        if (!whole || offers.some(({ term }) => isService(term.classNumber))) return Boolean(whole);
        return (
          !hasItems && suggester && shareOf(suggester.opinion(whole), claimedClass ?? 0) >= VOUCHES.plainly
        );
      };
      // A service may name the goods that it deals in.
      return verdict === "wrong-class" && (isService(claimedClass) || isDescribing())
        ? { wording: member, verdict: "unknown", offers: [] }
        : { wording: member, verdict, offers };
    });
    // In "leather and cotton gloves", leather is no item.
    const isList =
      isIntroduced(wording, this.language) ||
      /[,，、،]/u.test(wording) ||
      parts.some(({ verdict }) => !["unknown", "wrong-class"].includes(verdict));
    return isList ? parts : [];
  }

  /**
   * Returns the heading items, of any version, that are the wording or have it as a part.
   * @param {string} wording
   */
  #headingsWith(wording) {
    if (!this.#headings) {
      this.#headings = new Map();
      for (const [classNumber, text, citation] of this.#sources.headings) {
        for (const part of [text, ...partsOfHeading(text, this.language)])
          fileUnder(this.#headings, this.#key(part), { classNumber, text, citation, isPart: part !== text });
      }
    }
    return this.#headings.get(this.#key(wording)) ?? [];
  }

  /** @param {Term} term */
  #fileVariants(term) {
    const language = this.#sources.languageOf(term.language);
    for (const label of term.labels) {
      for (const [key, distance] of keysOfLabel(label, language))
        fileUnder(this.#variants, key, { term, label, distance });
    }
  }

  /**
   * Returns the terms of which the wording is a variant, the closest first.
   * @param {string} wording
   */
  #variantsOf(wording) {
    for (const term of this.#unfiled.splice(0)) this.#fileVariants(term);
    const found = keysOfWording(wording, this.language, this.isOfficial).flatMap(
      (key) => this.#variants.get(key) ?? [],
    );
    found.sort((a, b) => a.distance - b.distance);
    return firstOfEach(found, ({ term }) => term);
  }
}
