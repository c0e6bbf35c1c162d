// What can be said of an item beyond official or not: heading, variant, accepted, or in a doubtful class.

import { classOf } from "../indexes.js";
import { fileUnder } from "../maps.js";
import { inSlices } from "../waiting.js";
import { exactKey, judge, nearest, withWording } from "./official.js";
import { isIntroduced, keysOfLabel, keysOfWording, partsOf, partsOfHeading } from "./wordings.js";

/** @import { PastedItem } from "../parse/specification.js" */
/** @import { Neighbour, Suggester, Suggestion } from "../suggest/suggester.js" */
/** @import { AcceptedTerm, FormerTerm, Offer, Searchable, Term, TermIndex } from "../types.js" */
/** @import { LanguageOf } from "../words/language.js" */
/** @import { Judgement } from "./official.js" */

/**
 * @typedef {[classNumber: number, text: string, citation: string]} HeadingItem
 * @typedef {{classNumber: number, text: string, citation: string, isPart: boolean}} HeadingMatch
 * @typedef {{wording: string, verdict: string, offers: Offer[]}} Part
 * @typedef {{heading?: HeadingMatch, accepted?: AcceptedTerm, suggestion?: Suggestion}} Grounds
 * @typedef {Judgement & Grounds & {parts?: Part[]}} Verdict
 */

/**
 * What items are judged against.
 * @typedef {object} Sources
 * @property {TermIndex} index
 * @property {Searchable<FormerTerm>} former
 * @property {HeadingItem[]} headings The present version's come first.
 * @property {AcceptedTerm[]} accepted
 * @property {string} citation Of the present version.
 * @property {LanguageOf} languageOf
 */

/** The verdicts that ask for the writer's attention, the gravest first. */
export const NEEDING_ATTENTION = [
  "wrong-class",
  "transferred",
  "deleted",
  "doubtful-class",
  "wrong-number",
  "reworded",
];
/** All verdicts, in the order of a report. */
export const VERDICTS = [...NEEDING_ATTENTION, "variant", "unknown", "heading", "accepted", "official"];
/** The share of the votes under which a class is doubted. */
const DOUBT = 0.001;
/** A class that has a text as near as this, and enough terms to show, is not put to the vote. */
const FITS = 0.65;
const NEAREST = 3;

/**
 * The key of the caption that names a verdict.
 * @param {string} verdict
 */
export function verdictCaptionKey(verdict) {
  const isChange = ["reworded", "transferred", "deleted"].includes(verdict);
  return isChange ? `kind_${verdict}` : `verdict_${verdict.replace("-", "_")}`;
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
    this.#unfiled = [...sources.index.terms];
    for (const term of sources.accepted) fileUnder(this.#accepted, this.#key(term.labels[0]), term);
  }

  /** Does in slices what the first item that is not official would else do in one go. */
  async prepare() {
    await inSlices(
      this.#unfiled.splice(0),
      (term) => this.#fileVariants(term),
      () => true,
    );
    return this;
  }

  /** Whether a wording is a label of any class. */
  isOfficial = (/** @type {string} */ wording) => withWording(this.index, wording).length > 0;

  /**
   * By wording alone. What is right in the claimed class goes before what is official in another.
   * @param {PastedItem} item
   * @returns {Verdict}
   */
  literal(item) {
    const { wording, claimedClass } = item;
    const judged = judge(item, this.index, this.#sources.former);
    if (["official", "wrong-number"].includes(judged.verdict) || !wording) return judged;
    const isInClass = (/** @type {{classNumber: number}} */ { classNumber }) =>
      claimedClass === null || classNumber === claimedClass;
    const headings = this.#headingsWith(wording);
    const heading = headings.find(isInClass);
    const accepted = this.#accepted.get(this.#key(wording))?.find(isInClass);
    const variants = this.#variantsOf(wording).filter(({ term }) => isInClass(term));
    // That goods have left the class matters more than any list that still has them there.
    const hasLeft =
      judged.verdict === "transferred" &&
      (!claimedClass || classOf(judged.fate?.number ?? "") === claimedClass);
    if (heading && (!hasLeft || heading.citation === this.#sources.citation))
      return { verdict: "heading", heading, offers: [] };
    if (hasLeft) return judged;
    if (accepted) return { verdict: "accepted", accepted, offers: [] };
    const isOwnFate = judged.fate && isInClass({ classNumber: classOf(judged.fate.number) });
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
   * For the writer's own wording: its parts, the nearest terms, and whether its class is to be doubted.
   * @param {PastedItem} item
   * @param {Suggester | null} suggester
   * @returns {Verdict}
   */
  ofOwnWording(item, suggester) {
    const { wording, claimedClass } = item;
    const parts = this.#parts(item);
    if (!suggester) return { verdict: "unknown", parts, offers: nearest(wording, claimedClass, this.index) };
    const inClass = claimedClass ? suggester.neighboursIn(wording, claimedClass) : [];
    const fitting = inClass[0]?.likeness >= FITS ? Verdicts.#offers([inClass], 0) : [];
    if (fitting.length === NEAREST) return { verdict: "unknown", parts, offers: fitting };
    const {
      votes,
      classes: [best],
    } = suggester.opinion(wording);
    const own = votes.find(({ number }) => number === claimedClass);
    // That a class has none of the same words says little, unless another plainly has them.
    const hasGrounds = suggester.tables.size > 0 || best?.confidence === "likely";
    const isVouchedFor = parts.some(({ verdict }) =>
      ["official", "heading", "variant", "accepted"].includes(verdict),
    );
    const isDoubtful = Boolean(
      best && claimedClass && hasGrounds && (own?.share ?? 0) < DOUBT && !isVouchedFor,
    );
    const least = Math.min(suggester.scale.least, (best?.neighbours[0].likeness ?? 1) - 0.1);
    const offers = Verdicts.#offers(
      (isDoubtful || !own ? [best] : [own, best]).map((vote) => vote?.neighbours ?? []),
      least,
    );
    return {
      verdict: isDoubtful ? "doubtful-class" : "unknown",
      parts,
      offers,
      suggestion: isDoubtful || !claimedClass ? best : undefined,
    };
  }

  /**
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

  /** @param {PastedItem} item */
  #parts({ wording, claimedClass }) {
    // A service may name the goods that it deals in.
    const isService = this.index.classes[claimedClass ?? 0]?.kind === "services";
    const parts = partsOf(wording).map((part) => {
      const { verdict, offers } = this.literal({ wording: part, claimedClass });
      return {
        wording: part,
        ...(isService && verdict === "wrong-class"
          ? { verdict: "unknown", offers: [] }
          : { verdict, offers }),
      };
    });
    // In "leather and cotton gloves", leather is no item.
    const isList =
      isIntroduced(wording) ||
      /[,，、،]/u.test(wording) ||
      parts.some(({ verdict }) => !["unknown", "wrong-class"].includes(verdict));
    return isList ? parts : [];
  }

  /** @param {string} wording */
  #headingsWith(wording) {
    if (!this.#headings) {
      this.#headings = new Map();
      for (const [classNumber, text, citation] of this.#sources.headings) {
        for (const part of [text, ...partsOfHeading(text)])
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

  /** @param {string} wording */
  #variantsOf(wording) {
    const { languageOf } = this.#sources;
    for (const term of this.#unfiled.splice(0)) this.#fileVariants(term);
    const found = keysOfWording(wording, languageOf(this.index.language), this.isOfficial).flatMap(
      (key) => this.#variants.get(key) ?? [],
    );
    return found
      .sort((a, b) => a.distance - b.distance)
      .filter(({ term }, at) => found.findIndex((other) => other.term === term) === at);
  }
}
