// Whether a term covers all that a wording does, and which terms cover the rest.

import { fileUnder, remembered } from "../maps.js";
import { buildOf, isAmong } from "../words/build.js";
import { fold, wordsOf } from "../words/text.js";

/** @import { Offer, TermIndex } from "../types.js" */
/** @import { Build } from "../words/build.js" */
/** @import { Language } from "../words/language.js" */

/**
 * How a term's words stand to a wording's. "split" drops a thing that the wording lists, "narrowed" adds a
 * condition, and "other" has other words, of which we cannot tell.
 * @typedef {"same" | "split" | "narrowed" | "other"} Scope
 */

// Words that WIPO adds and drops for style.
const FILLERS = (
  "providing provision service purpose use field relating being especially " +
  "mise disposition fourniture usage matiere domaine servicio suministro facilitacion uso materia ambito"
).split(" ");
const LISTS = /\s(?:and|or|et|ou|y|o|und|oder)\s/u;

/** The terms of one volume, by what they name. */
export class Scopes {
  #index;
  #language;
  #fillers;
  /** @type {Map<number, Map<string, (Offer & {build: Build})[]>>} */
  #byClassAndHead = new Map();

  /**
   * @param {TermIndex} index
   * @param {Language} language
   */
  constructor(index, language) {
    this.#index = index;
    this.#language = language;
    this.#fillers = new Set(FILLERS.map((word) => language.stem(word)));
  }

  /**
   * What a term leaves of a wording that it stands for, with the other terms that the wording covers.
   * @param {string} wording
   * @param {Offer} offer
   * @param {boolean} isVariant Its label may have a bracket that the wording lacks.
   * @returns {{scope: Scope, covered: Offer[]}}
   */
  beside(wording, { term, label }, isVariant) {
    const scope = isVariant ? "same" : this.of(wording, term.labels);
    const others = (isVariant ? this.isSame(wording, label) : scope === "same")
      ? []
      : this.within(wording, term.classNumber);
    // Beside "gloves [clothing]", "ski gloves" are no other goods, but "filters [optics]" would be.
    const covered = others.filter(
      (other) => other.term !== term && (!isVariant || this.of(wording, [other.label]) === "same"),
    );
    if (covered.length) return { scope: scope === "split" ? scope : "narrowed", covered };
    return { scope: scope === "split" ? "other" : scope, covered };
  }

  /**
   * Whether both have the same words and head, brackets included.
   * @param {string} wording
   * @param {string} label
   */
  isSame(wording, label) {
    const [a, b] = [wording, label].map((text) => {
      const { head, core, bracketed, denied } = this.#buildOf(text);
      return String([head, [...core, ...bracketed].sort(), "not", denied.sort()]);
    });
    return a === b;
  }

  /**
   * The terms of a class that say more than a vague wording, those that share the most of its words first.
   * @param {string} wording
   * @param {number} classNumber
   * @returns {Offer[]}
   */
  morePrecise(wording, classNumber) {
    const { core: words } = this.#buildOf(wording);
    const found = [...this.#byHead(classNumber).values()]
      .flat()
      .filter(
        ({ term, label, build }) => label === term.labels[0] && build.core.some((s) => !words.includes(s)),
      )
      .map((offer) => ({ ...offer, shared: words.filter((stem) => offer.build.core.includes(stem)).length }))
      .sort((a, b) => b.shared - a.shared || a.build.core.length - b.build.core.length);
    return found.map(({ term, label }) => ({ term, label }));
  }

  /**
   * The best that any of a term's labels does.
   * @param {string} wording
   * @param {string[]} labels
   * @returns {Scope}
   */
  of(wording, labels) {
    if (labels.some((label) => wordsOf(label).join("") === wordsOf(wording).join(""))) return "same";
    const old = this.#buildOf(wording);
    const builds = labels.map((label) => this.#buildOf(label));
    const lacking = (/** @type {Build} */ build, /** @type {Build[]} */ others) => {
      const words = others.flatMap(({ core, bracketed }) => [...core, ...bracketed]);
      const isJoined = (/** @type {string} */ stem) =>
        build.core.join("") === others[0].core.join("") ||
        words.some((word, at) => word + words[at + 1] === stem);
      return build.core.filter((stem) => !isAmong(stem, words) && !isJoined(stem));
    };
    const gained = builds.map((build) => lacking(build, [old]));
    const lost = lacking(old, builds);
    const isList = (/** @type {string} */ text) => LISTS.test(fold(text));
    if (lost.length && isList(wording) && !labels.some(isList)) return "split";
    const isDenied = (/** @type {Build} */ { denied }) => denied.length > 0 !== old.denied.length > 0;
    const isSame = builds.some((build, at) => !gained[at].length && !lacking(old, [build]).length);
    if (isSame && !builds.every(isDenied)) return "same";
    // What a list gains is a member, not a condition.
    if (isList(wording) && labels.every((label) => label.split(",").length > wording.split(",").length))
      return "other";
    return !lost.length && gained.every(({ length }) => length) ? "narrowed" : "other";
  }

  /**
   * The terms of a class that are kinds of what the wording names, or things that it lists.
   * @param {string} wording
   * @param {number} classNumber
   * @returns {Offer[]}
   */
  within(wording, classNumber) {
    const old = this.#buildOf(wording);
    const words = [...old.core, ...old.bracketed];
    const isList = LISTS.test(fold(wording));
    const heads = isList ? [old.head, ...this.#listedHeads(wording)] : [old.head];
    const found = [...new Set(heads)]
      .flatMap((head) => this.#byHead(classNumber).get(head) ?? [])
      .filter(({ build: { core, denied } }) => {
        const isKind = old.core.every((stem) => isAmong(stem, core));
        const isMember = isList && core.length > 1 && core.every((stem) => isAmong(stem, words));
        const isAtOdds = core.some(
          (s) => old.core.includes(s) && old.denied.includes(s) !== denied.includes(s),
        );
        return (isKind || isMember) && !isAtOdds;
      })
      .sort((a, b) => a.build.core.length - b.build.core.length);
    return found
      .filter(({ term }, at) => found.findIndex((other) => other.term === term) === at)
      .map(({ term, label }) => ({ term, label }));
  }

  /**
   * Whether a term of the class has the wording's head noun.
   * @param {string} wording
   * @param {number} classNumber
   */
  hasThingsLike(wording, classNumber) {
    return this.#byHead(classNumber).has(this.#buildOf(wording).head);
  }

  /**
   * Whether a text speaks of what the wording names, but names something else.
   * @param {string} text
   * @param {string} wording
   */
  isAbout(text, wording) {
    const [{ opening, core }, { head }] = [this.#buildOf(text), this.#buildOf(wording)];
    return core.includes(head) && !opening.includes(head);
  }

  /**
   * "plugs", "sockets" and "contacts", but not the skis of "bags for skis and surfboards".
   * @param {string} wording
   */
  #listedHeads(wording) {
    const members = fold(wording)
      .replace(/\bother(?! than)\b/g, "")
      .split(new RegExp(`,|${LISTS.source}`, "u"))
      .map((member) => this.#buildOf(member));
    const qualified = members.findIndex(({ opening, core }) => core.length > opening.length);
    return members.slice(0, qualified < 0 ? undefined : qualified + 1).map(({ head }) => head);
  }

  /** @param {number} classNumber */
  #byHead(classNumber) {
    return remembered(this.#byClassAndHead, classNumber, () => {
      /** @type {Map<string, (Offer & {build: Build})[]>} */
      const byHead = new Map();
      for (const term of this.#index.terms.filter((each) => each.classNumber === classNumber))
        for (const label of term.labels) {
          const build = this.#buildOf(label);
          fileUnder(byHead, build.head, { term, label, build });
        }
      return byHead;
    });
  }

  /** @param {string} wording */
  #buildOf(wording) {
    const build = buildOf(wording, this.#language);
    const [core, opening] = [build.core, build.opening].map((stems) =>
      stems.filter((stem) => !this.#fillers.has(stem)),
    );
    return { ...build, core, opening, head: opening.at(this.#language.hasHeadFirst ? 0 : -1) ?? build.head };
  }
}
