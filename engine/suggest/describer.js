// This module answers a description of a business. Each thing in it gets what plain search gives.

import { remembered } from "../maps.js";
import { wordsOf } from "../words/text.js";
import { doingOf } from "./activities.js";
import { readingOf } from "./description.js";
import { kinship } from "./head.js";
import { proposalsFor } from "./proposals.js";

/** @import { Host, TermIndex } from "../types.js" */
/** @import { Advice, Adviser } from "./adviser.js" */
/** @import { Part, Reading } from "./description.js" */
/** @import { Proposal, Sought } from "./proposals.js" */
/** @import { Suggester, Suggestion } from "./suggester.js" */
/** @import { WordTable } from "./table.js" */

/** @typedef {Part & Pick<Advice, "classes" | "alternatives"> & {proposals: Proposal[]}} DescribedPart */
/** @typedef {{parts: DescribedPart[], aside: string[]}} Described */

/**
 * @typedef {object} Means
 * @property {WordTable} table
 * @property {Suggester} suggester
 * @property {Adviser} adviser
 * @property {(words: string) => Promise<Partial<Omit<Advice, "near">>>} search It is plain search.
 * @property {() => Promise<unknown>} joinAccepted It gives an office's own terms their vote.
 */

/** From this cosine, two words are of a kind, as "dog" and "cat" are. It is a judgement. */
const OF_A_KIND = 0.5;
/** From this likeness to a text of the classification, a wording names one thing. It is a judgement. */
const ONE_THING = 0.85;

/** @type {WeakMap<TermIndex, Set<string>>} */
const labelNames = new WeakMap();

/** A describer is made for one text, once that text's words are loaded. */
export class Describer {
  #host;
  #index;
  #table;
  #suggester;
  #adviser;
  #search;
  #joinAccepted;

  /**
   * @param {Pick<Host, "year">} host
   * @param {TermIndex} index
   * @param {Means} means
   */
  constructor(host, index, { table, suggester, adviser, search, joinAccepted }) {
    this.#host = host;
    this.#index = index;
    this.#table = table;
    this.#suggester = suggester;
    this.#adviser = adviser;
    this.#search = search;
    this.#joinAccepted = joinAccepted;
  }

  /**
   * Returns the answer to a text if it is a description. It is one if someone speaks in it, or if it plainly
   * names things of several classes. The wording of a filing, with its prepositions, names one thing.
   * @param {string} text
   * @param {boolean} isAsked The reader typed it where a description was asked for.
   */
  async ifDescribed(text, isAsked) {
    const reading = this.#read(text);
    if (reading.isSpoken || (isAsked && reading.parts.length + reading.aside.length > 1))
      return this.#answer(reading);
    const { list } = this.#index.labels.language;
    const isDone = reading.parts.some(({ activity }) => activity);
    const passages = isDone ? reading.parts.map(({ thing }) => thing) : [text];
    const isFiled = /[[(]|- /.test(text) || passages.some(list("phrases.prepositions").findIn);
    if (reading.parts.length < 2 || isFiled) return undefined;
    const whole = this.#suggester.opinion(text).classes.at(0);
    if (!isDone && (!whole || whole.neighbours[0].likeness >= ONE_THING)) return undefined;
    const described = await this.#answer(reading);
    const firsts = described.parts.map(({ classes }) => classes.at(0));
    // In "cooked and frozen buns" the first word is no thing, and has another class than the whole.
    const isPlain =
      firsts[0]?.number === whole?.number &&
      firsts.every((first) => first?.confidence === "likely" || first?.neighbours[0].likeness === 1);
    return new Set(firsts.map((first) => first?.number)).size > 1 && (isDone || isPlain)
      ? described
      : undefined;
  }

  /**
   * Returns the answer to a part that the reader has written. It is never left aside as a whole.
   * @param {string} text
   */
  described(text) {
    const reading = this.#read(text);
    return this.#answer(reading.parts.length ? reading : { parts: [{ text, thing: text }], aside: [] });
  }

  /** @param {string} text */
  #read(text) {
    const { language, vocabulary } = this.#index.labels;
    return readingOf(text, language, {
      isName: (words) => this.#isName(words),
      isWord: (word) => vocabulary.has(word),
    });
  }

  /**
   * @param {Pick<Reading, "parts" | "aside">} reading
   * @returns {Promise<Described>}
   */
  async #answer({ parts, aside }) {
    await this.#joinAccepted();
    const alone = new Set(parts.map(({ text }) => text));
    const answers = parts.map((part) =>
      this.#answerTo(part, part.text !== part.thing && alone.has(part.thing)),
    );
    return { parts: await Promise.all(answers), aside };
  }

  /** @param {string[]} words */
  #isLabel(words) {
    const { language, entries } = this.#index.labels;
    const keyOf = (/** @type {string[]} */ all) => all.map((word) => language.stem(word)).join(" ");
    const all = remembered(labelNames, this.#index, () => new Set(entries.map(({ core }) => keyOf(core))));
    return all.has(keyOf(words));
  }

  /**
   * Tells whether the text is a label or a set phrase, or joins two things that must not be divided.
   * @param {string} text
   */
  #isName(text) {
    if (/[,;.!?:]|[^\p{L}\p{M}\p{N}]$/u.test(text)) return false;
    const { language } = this.#index.labels;
    const words = wordsOf(text.replace("&", ` ${language.text("phrases.conjunctions")} `));
    if (this.#isLabel(words) || this.#table.hasName(words)) return true;
    const [first, link, second, head] = words;
    if (words.length > 4 || !second || !language.list("phrases.conjunctions").has(link)) return false;
    // "dog and cat food" names no dogs.
    if (head) {
      const [one, other] = [first, second].map(
        (each) => this.#suggester.opinion(`${each} ${head}`).classes[0],
      );
      return kinship(first, second, this.#table) >= OF_A_KIND && one?.number === other?.number;
    }
    // Two goods that together are a service, as a bed and breakfast is, are one thing.
    const kinds = [text, first, second].map((each) => this.#kindOf(this.#suggester.opinion(each).classes[0]));
    return String(kinds) === "services,goods,goods";
  }

  /** @param {Suggestion} [suggestion] */
  #kindOf(suggestion) {
    return suggestion && this.#index.classes[suggestion.number].kind;
  }

  /**
   * Returns plain search's advice on a part's thing. The café that someone runs is no drink, so a label that
   * names the thing as a service comes first then.
   * @param {Part} part
   */
  #adviceOn({ thing, kind }) {
    const { language } = this.#index.labels;
    const services = language.text("phrases.services");
    const labels = [`${thing} ${services}`, `${services} ${language.text("descriptions.of")} ${thing}`];
    return this.#search(
      (kind === "services" && labels.find((each) => this.#isLabel(wordsOf(each)))) || thing,
    );
  }

  /**
   * Returns the service that is done with a part's thing, if any. An unlisted verb names one if plain
   * search takes the deed for a service.
   * @param {Part} part
   * @returns {Promise<Sought | undefined>}
   */
  async #serviceOf({ thing, activity, verb }) {
    const { language, vocabulary } = this.#index.labels;
    if (activity) {
      const wording = `${this.#adviser.asking(activity)} ${thing}`;
      await this.#table.load(wordsOf(wording));
      const [suggestion] = this.#adviser.classOf(activity, thing).classes;
      return (
        suggestion && {
          suggestion,
          activity,
          thing,
          neighbours: this.#suggester.neighboursIn(wording, suggestion.number),
        }
      );
    }
    if (!verb) return undefined;
    const stem = language.stem(wordsOf(verb).join(" "));
    const gerunds = [stem, stem + stem.at(-1), stem.slice(0, -1)].map(
      (each) => each + language.text("trades.deed_ending"),
    );
    const deed = gerunds.find((word) => vocabulary.has(word)) ?? verb;
    const wording =
      language.hasHeadFirst || language.list("phrases.prepositions").findIn(thing)
        ? `${deed} ${language.text("descriptions.of")} ${thing}`
        : `${thing} ${deed}`;
    const sought = await this.#soughtBy(wording);
    return this.#kindOf(sought?.suggestion) === "services" ? sought : undefined;
  }

  /**
   * Returns the first class that plain search gives for a wording, as one whose terms must fit that wording.
   * @param {string} wording
   * @returns {Promise<Sought | undefined>}
   */
  async #soughtBy(wording) {
    const suggestion = (await this.#search(wording)).classes?.[0];
    return suggestion && { suggestion, thing: wording, neighbours: suggestion.neighbours };
  }

  /**
   * @param {Part} part
   * @param {boolean} isThingShown Another part is the thing alone.
   * @returns {Promise<DescribedPart>}
   */
  async #answerTo(part, isThingShown) {
    const { classes = [], alternatives, doing } = await this.#adviceOn(part);
    /** @type {Sought[]} */
    const plain = classes.map((suggestion) => ({
      suggestion,
      neighbours: suggestion.neighbours,
      thing: (suggestion.isForOwnBrand && doing?.object) || part.thing,
    }));
    const software = await this.#asSoftware(part, plain);
    // Whoever sells courses gives them.
    const isSoldService = part.activity === "selling" && this.#kindOf(classes[0]) === "services";
    const service = software || isSoldService ? undefined : await this.#serviceOf(part);
    const goods = plain
      .slice(0, alternatives ? 2 : 1)
      .filter(({ suggestion }) => service && !isThingShown && this.#kindOf(suggestion) === "goods");
    for (const { suggestion } of goods)
      Object.assign(suggestion, { confidence: "possible", isForOwnBrand: true });
    const sought = software ?? (service ? [service, ...goods] : plain);
    // A tick needs a sure class that agrees with the reader's verb: who is a "coffee roaster" is no machine.
    const [first] = sought;
    const isMeant = part.verb ? Boolean(service) : this.#kindOf(first?.suggestion) === part.kind;
    const mayTick = isMeant && first?.suggestion.confidence === "likely" && !software;
    const volume = { table: this.#table, index: this.#index, version: this.#host.year };
    const proposals = proposalsFor(sought, mayTick, volume);
    // What an unlisted verb means is a guess, unless a term says just that.
    if (part.verb && first && !software && !proposals[0]?.isChosen) first.suggestion.confidence = "possible";
    return {
      ...part,
      classes: sought.map(({ suggestion }) => suggestion),
      alternatives: isThingShown ? undefined : alternatives,
      proposals,
    };
  }

  /**
   * Returns the classes of a part that makes software: that of the product, and that of making it for others.
   * @param {Part} part
   * @param {Sought[]} plain
   */
  async #asSoftware({ thing, activity }, plain) {
    const { language } = this.#index.labels;
    if (activity || !plain.length || doingOf(thing, language)?.activity !== "software") return undefined;
    const [made, making] = await Promise.all(
      ["made", "making"].map((key) => this.#soughtBy(language.text(`trades.software.${key}`))),
    );
    if (making) making.suggestion.confidence = "possible";
    const product =
      made?.suggestion.number === plain[0].suggestion.number
        ? { ...made, suggestion: plain[0].suggestion }
        : plain[0];
    return making && making.suggestion.number !== product.suggestion.number ? [product, making] : plain;
  }
}
