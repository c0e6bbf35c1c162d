// What can be said of an item beyond official or not: heading, variant, accepted, or in a doubtful class.
// Knows nothing of the page.
"use strict";

/**
 * @typedef {[classNumber: number, text: string, citation: string]} HeadingItem The present version's come first.
 * @typedef {{classNumber: number, text: string, citation: string, isPart: boolean}} HeadingMatch
 * @typedef {Judgement & {heading?: HeadingMatch, accepted?: AcceptedTerm, suggestion?: Suggestion, parts?: {wording: string, verdict: string, offers: Offer[]}[]}} Verdict
 */

nicepress.Verdicts = class {
  /** In this order, what needs attention comes first. */
  static ALL = ["wrong-class", "transferred", "deleted", "doubtful-class", "wrong-number", "reworded", "variant", "unknown", "heading", "accepted", "official"];
  static NEEDING_ATTENTION = this.ALL.slice(0, 6);
  /** The share of the votes under which a class is doubted. */
  static #DOUBT = 0.001;
  /** A class that has a text as near as this, and enough terms to show, is not put to the vote. */
  static #FITS = 0.65;
  static #NEAREST = 3;

  /** @type {Map<string, HeadingMatch[]> | undefined} */
  #headings;
  /** @type {Map<string, (Offer & {distance: number})[]> | undefined} */
  #variants;
  /** @type {Map<string, AcceptedTerm[]>} */
  #accepted = new Map();
  #headingItems;

  /**
   * @param {TermIndex} index
   * @param {Searchable<FormerTerm>} former
   * @param {HeadingItem[]} headings
   * @param {AcceptedTerm[]} accepted
   */
  constructor(index, former, headings, accepted) {
    this.index = index;
    this.former = former;
    this.#headingItems = headings;
    for (const term of accepted) nicepress.Verdicts.#file(this.#accepted, nicepress.checker.key(term.labels[0]), term);
    this.isOfficial = (/** @type {string} */ wording) => nicepress.checker.withWording(index, wording).length > 0;
  }

  /** @param {string} verdict */
  static captionOf(verdict) {
    return nicepress.t(["reworded", "transferred", "deleted"].includes(verdict) ? `kind_${verdict}` : `verdict_${verdict.replace("-", "_")}`);
  }

  /**
   * @template Value
   * @param {Map<string, Value[]>} map
   * @param {string} key
   * @param {Value} value
   */
  static #file(map, key, value) {
    if (!map.get(key)?.push(value)) map.set(key, [value]);
  }

  /**
   * By wording alone. What is right in the claimed class goes before what is official in another.
   * @param {PastedItem} item
   * @returns {Verdict}
   */
  literal(item) {
    const { wording, claimedClass } = item;
    const judged = nicepress.checker.judge(item, this.index, this.former);
    if (["official", "wrong-number"].includes(judged.verdict) || !wording) return judged;
    const isInClass = (/** @type {{classNumber: number}} */ { classNumber }) => !claimedClass || classNumber === claimedClass;
    const headings = this.#headingsWith(wording);
    const heading = headings.find(isInClass);
    const accepted = this.#accepted.get(nicepress.checker.key(wording))?.find(isInClass);
    const variants = this.#variantsOf(wording).filter(({ term }) => isInClass(term));
    // That goods have left the class matters more than any list that still has them there.
    const hasLeft = judged.verdict === "transferred" && (!claimedClass || nicepress.classOf(judged.fate?.number ?? "") === claimedClass);
    if (heading && (!hasLeft || heading.citation === nicepress.volume.citation)) return { verdict: "heading", heading, offers: [] };
    if (hasLeft) return judged;
    if (accepted) return { verdict: "accepted", accepted, offers: [] };
    const isOwnFate = judged.fate && isInClass({ classNumber: nicepress.classOf(judged.fate.number) });
    if (variants.length && !isOwnFate) return { verdict: "variant", offers: variants.filter(({ distance }) => distance === variants[0].distance) };
    const elsewhere = judged.verdict === "unknown" && headings.find(({ isPart, citation }) => !isPart && citation === nicepress.volume.citation);
    return elsewhere ? { verdict: "wrong-class", heading: elsewhere, offers: [] } : judged;
  }

  /**
   * For the writer's own wording: its parts, the nearest terms, and whether its class is to be doubted.
   * @param {PastedItem} item
   * @param {nicepress.Suggester | null} suggester
   * @returns {Verdict}
   */
  ofOwnWording(item, suggester) {
    const { wording, claimedClass } = item;
    const parts = this.#parts(item);
    if (!suggester) return { verdict: "unknown", parts, offers: nicepress.checker.nearest(wording, claimedClass, this.index) };
    const inClass = claimedClass ? suggester.neighboursIn(wording, claimedClass) : [];
    const fitting = inClass[0]?.likeness >= nicepress.Verdicts.#FITS ? nicepress.Verdicts.#offers([inClass], 0) : [];
    if (fitting.length === nicepress.Verdicts.#NEAREST) return { verdict: "unknown", parts, offers: fitting };
    const { votes, classes: [best] } = suggester.opinion(wording);
    const own = votes.find(({ number }) => number === claimedClass);
    // That a class has none of the same words says little, unless another plainly has them.
    const hasGrounds = suggester.tables.size > 0 || best?.confidence === "likely";
    const isVouchedFor = parts.some(({ verdict }) => ["official", "heading", "variant", "accepted"].includes(verdict));
    const isDoubtful = Boolean(best && claimedClass && hasGrounds && (own?.share ?? 0) < nicepress.Verdicts.#DOUBT && !isVouchedFor);
    const least = Math.min(suggester.scale.least, (best?.neighbours[0].likeness ?? 1) - 0.1);
    const offers = nicepress.Verdicts.#offers((isDoubtful || !own ? [best] : [own, best]).map((vote) => vote?.neighbours ?? []), least);
    return { verdict: isDoubtful ? "doubtful-class" : "unknown", parts, offers, suggestion: isDoubtful || !claimedClass ? best : undefined };
  }

  /**
   * @param {Neighbour[][]} groups
   * @param {number} least
   */
  static #offers(groups, least) {
    /** @type {Offer[]} */
    const offers = [];
    for (const neighbours of groups) {
      for (const { voter: { entry }, likeness } of neighbours) {
        if (likeness < least || offers.length === this.#NEAREST) break;
        if (entry && !offers.some(({ term }) => term === entry.term)) offers.push(entry);
      }
    }
    return offers;
  }

  /** @param {PastedItem} item */
  #parts({ wording, claimedClass }) {
    // A service may name the goods that it deals in.
    const isService = this.index.classes[claimedClass ?? 0]?.kind === "services";
    const parts = nicepress.wordings.parts(wording).map((part) => {
      const { verdict, offers } = this.literal({ wording: part, claimedClass });
      return { wording: part, ...(isService && verdict === "wrong-class" ? { verdict: "unknown", offers: [] } : { verdict, offers }) };
    });
    // In "leather and cotton gloves", leather is no item.
    const isList = nicepress.wordings.isIntroduced(wording) || /[,，、،]/u.test(wording) || parts.some(({ verdict }) => !["unknown", "wrong-class"].includes(verdict));
    return isList ? parts : [];
  }

  /** @param {string} wording */
  #headingsWith(wording) {
    const key = (/** @type {string} */ words) => nicepress.checker.key(words);
    if (!this.#headings) {
      this.#headings = new Map();
      for (const [classNumber, text, citation] of this.#headingItems) {
        for (const part of [text, ...nicepress.wordings.partsOfHeading(text)]) nicepress.Verdicts.#file(this.#headings, key(part), { classNumber, text, citation, isPart: part !== text });
      }
    }
    return this.#headings.get(key(wording)) ?? [];
  }

  /** @param {string} wording */
  #variantsOf(wording) {
    const { keysOfLabel, keysOfWording } = nicepress.wordings;
    if (!this.#variants) {
      this.#variants = new Map();
      for (const term of this.index.terms) {
        for (const label of term.labels) for (const [key, distance] of keysOfLabel(label, term.language)) nicepress.Verdicts.#file(this.#variants, key, { term, label, distance });
      }
    }
    const found = keysOfWording(wording, this.index.language, this.isOfficial).flatMap((key) => this.#variants?.get(key) ?? []);
    return found.sort((a, b) => a.distance - b.distance).filter(({ term }, at) => found.findIndex((other) => other.term === term) === at);
  }
};
