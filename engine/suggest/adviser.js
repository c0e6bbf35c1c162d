// This module reads a query before its words vote: as a thing, or as something that is done with a thing.

import { firstOfEach } from "../maps.js";
import { wordsOf } from "../words/text.js";
import { asDeed, doingOf } from "./activities.js";
import { alternativesOf } from "./alternatives.js";
import { byHead } from "./head.js";

/** @import { Entry, TermIndex } from "../types.js" */
/** @import { Activity, Doing } from "./activities.js" */
/** @import { Neighbour, Suggester, Suggestion } from "./suggester.js" */

/**
 * @typedef {object} Advice
 * @property {Suggestion[]} classes
 * @property {Neighbour[]} near
 * @property {Entry[]} [alternatives] Where purpose or material decides, these are a term of each class.
 * @property {Doing} [doing] This is set where the query is a service about goods.
 */

// No measurement of a single threshold below is recorded, so each is a judgement.

/** From this likeness, a text of the classification counts for more than our reading of the words. */
const NEAR_ENOUGH = { any: 0.9, tool: 0.8, services: 0.72 };
/** From this likeness, a service's object is taken to name something of a class. */
const IS_A_THING = 0.6;
/** A class with this share of the votes on the plain words is shown beside an activity's own. */
const WORTH_SHOWING = 0.05;
/** Advice names at most so many classes, and puts so many terms of a service before those of its goods. */
const [MOST_CLASSES, MOST_OF_SERVICE] = [3, 3];

/**
 * Returns the likeness of the nearest text in the first class that is suggested.
 * @param {{classes: Suggestion[]}} opinion
 */
const likenessOf = ({ classes }) => classes[0]?.neighbours[0].likeness ?? 0;

/**
 * Lowers a suggestion's confidence to "possible", in place, and returns it.
 * @param {Suggestion} suggestion
 */
const possibly = (suggestion) => Object.assign(suggestion, { confidence: /** @type {const} */ ("possible") });

/**
 * Returns the first few suggestions, with each class once.
 * @param {Suggestion[]} all
 */
const firstFew = (all) => firstOfEach(all, ({ number }) => number).slice(0, MOST_CLASSES);

/** Advises on the queries to one volume. Without a word table, it leaves the votes as they are. */
export class Adviser {
  #suggester;
  #index;
  #table;
  #language;

  /**
   * @param {Suggester} suggester
   * @param {TermIndex} index
   */
  constructor(suggester, index) {
    this.#suggester = suggester;
    this.#index = index;
    this.#language = index.labels.language;
    this.#table = suggester.tables.get(suggester.language);
  }

  /**
   * Returns the further texts whose words must be loaded before advice on this one.
   * @param {string} query
   */
  needs(query) {
    return [asDeed(query, this.#language), this.asking(this.#read(query)?.activity)];
  }

  /**
   * Returns the classes to suggest for a query, and the texts that are near it.
   * @param {string} query
   * @param {Entry[]} exact These labels are the very query, and nothing overrules them.
   * @returns {Advice}
   */
  advise(query, exact = []) {
    const table = this.#table;
    const counted = this.#suggester.opinion(query, exact);
    const plain = exact.length ? counted : byHead(counted, query, this.#suggester);
    if (!exact.length && table?.isUnsureOf(query)) plain.classes.forEach(possibly);
    const isPhrase = Boolean(table?.endsInPhrase(query));
    const isListed = exact.length > 0 || isPhrase;
    const doing = this.#read(query);
    if (this.#isService(plain)) {
      const enough = doing?.activity === "selling" ? NEAR_ENOUGH.any : NEAR_ENOUGH.services;
      return doing ? this.#ofDoing(doing, plain, isListed || likenessOf(plain) >= enough) : plain;
    }
    // A doer's name may be that of a tool, but nearness makes no goods of "bespoke furniture".
    const mayBeTool = !doing || doing.activity === "service";
    const isNear = likenessOf(plain) >= (mayBeTool ? NEAR_ENOUGH.tool : NEAR_ENOUGH.any);
    const areGoods = isListed || (isNear && doing?.activity !== "ordered");
    const deed =
      table && !exact.length && this.#asDoer(query, plain, doing?.activity === "service" && !areGoods);
    if (deed) {
      const [first, second] = areGoods ? [plain, deed] : [deed, plain];
      const classes = [...first.classes.slice(0, 1), ...second.classes.slice(0, 1), ...plain.classes];
      return { near: first.near, classes: firstFew(classes).map(possibly) };
    }
    if (doing && !areGoods) return this.#ofDoing(doing, plain, false);
    const alternatives =
      isPhrase || !plain.classes.length ? [] : alternativesOf(query, plain.votes, this.#index);
    return alternatives.length
      ? { near: plain.near, classes: plain.classes.map(possibly), alternatives }
      : plain;
  }

  /**
   * Tells whether the query names a trade, and so is no misspelling of its goods.
   * @param {string} query
   */
  isTrade(query) {
    return Boolean(this.#table?.tradeOf(wordsOf(query).slice(-1)));
  }

  /**
   * Returns the activity that the query names and its object, if it names one.
   * @param {string} query
   */
  #read(query) {
    const table = this.#table;
    return table && doingOf(query, this.#language, (words) => table.tradeOf(words));
  }

  /**
   * Returns the words by which the classification is asked for an activity's class, or "" if there are none.
   * @param {Doing["activity"]} [activity]
   */
  asking(activity) {
    return activity ? this.#language.text(`trades.${activity}.asks`) : "";
  }

  /** @param {{classes: Suggestion[]}} opinion */
  #isService({ classes }) {
    return this.#index.classes[classes[0]?.number]?.kind === "services";
  }

  /**
   * Returns the opinion on a text when only the classes of goods, or only those of services, may vote.
   * @param {string} text
   * @param {string} kind
   */
  #among(text, kind) {
    return this.#suggester.opinion(text, [], (number) => this.#index.classes[number]?.kind === kind);
  }

  /**
   * Returns the opinion on the query as a doer's service, if that is the nearer reading. A "dog walker" walks
   * dogs, but a "pressure washer" is a machine.
   * @param {string} query
   * @param {Advice} plain
   * @param {boolean} isTrade The word table knows the query as a trade.
   */
  #asDoer(query, plain, isTrade) {
    const { language, vocabulary } = this.#index.labels;
    const deed = asDeed(query, language);
    const readings = [deed, isTrade ? query : ""]
      .filter(Boolean)
      .map((text) => this.#among(text, "services"));
    const [best] = readings.sort((a, b) => likenessOf(b) - likenessOf(a));
    if (!best?.classes.length) return undefined;
    if (isTrade) return best;
    const stemsOf = (/** @type {string} */ words) => wordsOf(words).map((word) => language.stem(word));
    const nearest = stemsOf(best.classes[0].neighbours[0].voter.text);
    const mayBeGoods = language.forms(wordsOf(query).at(-1) ?? "").some((form) => vocabulary.has(form));
    if (mayBeGoods && !stemsOf(deed).every((stem) => nearest.includes(stem))) return undefined;
    return likenessOf(best) >= Math.max(likenessOf(plain), NEAR_ENOUGH.services) ? best : undefined;
  }

  /**
   * Advises on a service that is about goods. The service's class comes first, and then that of its goods.
   * @param {Doing} doing
   * @param {Advice} plain
   * @param {boolean} isNamed The classification names this very service.
   * @returns {Advice}
   */
  #ofDoing(doing, plain, isNamed) {
    const { activity, object } = doing;
    if (activity === "service") return plain;
    const about = this.#suggester.opinion(object);
    const isAboutThing = likenessOf(about) >= IS_A_THING && !this.#isService(about);
    // Only goods are sold, so a "repair shop" is the service that it names.
    const isOtherService = activity === "selling" && this.#isService(about) && this.#isService(plain);
    const isOwn = isNamed
      ? activity !== "software"
      : isOtherService && likenessOf(plain) >= NEAR_ENOUGH.services;
    const general = this.classOf(activity, object);
    const service = isOwn ? plain : general;
    const [first, ...others] = service.classes;
    if (!first || likenessOf(service) < this.#suggester.scale.least) return plain;
    const brand = isAboutThing ? [Object.assign(possibly(about.classes[0]), { isForOwnBrand: true })] : [];
    const rivals = plain.classes.filter(({ share }) => share > WORTH_SHOWING);
    const isContested =
      this.#isService(plain) && plain.classes[0].number !== general.classes[0]?.number && !isNamed;
    const rest = [...brand, ...others, ...rivals, ...(isNamed ? [] : general.classes)].filter(
      ({ number }) => number !== first.number,
    );
    const own = this.#suggester.neighboursIn(`${this.asking(activity)} ${object}`, first.number);
    return {
      doing,
      near: [...own.filter(({ voter }) => voter.entry).slice(0, MOST_OF_SERVICE), ...about.near],
      classes: firstFew([isContested ? possibly(first) : first, ...rest.map(possibly)]),
    };
  }

  /**
   * Returns the class that the version's notes and terms give an activity. Only a rental goes by its object.
   * @param {Activity} activity
   * @param {string} object
   */
  classOf(activity, object) {
    const asked = this.asking(activity);
    if (activity === "rental" && asked) return this.#among(`${asked} ${object}`, "services");
    const { classes, near } = this.#among(asked, activity === "software" ? "goods" : "services");
    return { classes: classes.slice(0, 1), near };
  }
}
