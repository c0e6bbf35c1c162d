// This module reads a query before its words vote: as goods, or as a service about them.

import { remembered } from "../maps.js";
import { wordsOf } from "../words/text.js";
import { asDeed, doingOf } from "./activities.js";
import { alternativesOf } from "./alternatives.js";

/** @import { Entry, TermIndex } from "../types.js" */
/** @import { Activity, Doing } from "./activities.js" */
/** @import { Part } from "./description.js" */
/** @import { Neighbour, Suggester, Suggestion } from "./suggester.js" */

/**
 * @typedef {object} Advice
 * @property {Suggestion[]} classes
 * @property {Neighbour[]} near
 * @property {Entry[]} [alternatives] Where purpose or material decides, these are a term of each class.
 * @property {Doing} [doing] This is set where the query is a service about goods.
 */

// The settings for suggestions were chosen on one half of the benchmark's queries, and docs/figures.md
// measures them on the other. No measurement of a single threshold is recorded, so each is a judgement.

/**
 * From this likeness, the nearest text of the classification counts for more than our reading of the words.
 */
const NEAR_ENOUGH = { goods: 0.9, services: 0.72, place: 0.8 };
/** From this likeness, a word or a service's object is taken to name something of a class. */
const IS_A_THING = 0.6;
/** Above the first share of the votes a class rivals an activity's own, and above the second it is shown. */
const [RIVALS, WORTH_SHOWING] = [0.2, 0.05];
/** A word of a compound is accounted for if one of so many nearest labels has it. */
const NEARBY = 12;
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

/** Advises on the queries to one volume. Without a word table, it leaves the votes as they are. */
export class Adviser {
  #suggester;
  #index;
  #table;
  #language;
  /** @type {Map<string, Doing | undefined>} A query is read once, for what it needs and then for advice. */
  #readings = new Map();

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
   * @param {Part["activity"]} [activity]
   */
  needs(query, activity) {
    return [
      asDeed(query, this.#language),
      ...[activity, this.#read(query)?.activity].map((each) => this.#asking(each)),
    ];
  }

  /**
   * Returns the classes to suggest for a query, and the texts that are near it.
   * @param {string} query
   * @param {Entry[]} exact These labels are the very query.
   * @returns {Advice}
   */
  advise(query, exact = []) {
    const plain = this.#suggester.opinion(query, exact);
    if (!exact.length && this.#table?.isUnsureOf(query)) plain.classes.forEach(possibly);
    const isService = this.#isService(plain);
    const isListed = exact.length > 0 || Boolean(this.#table?.endsInPhrase(query));
    const doing = this.#read(query);
    // Nearness to goods does not make goods of a "plasterer" or of "bespoke furniture".
    const isPlainlyDone = doing?.activity === "service" || doing?.activity === "ordered";
    const areGoods = !isService && (isListed || (!isPlainlyDone && likenessOf(plain) >= NEAR_ENOUGH.goods));
    if (!areGoods && doing) {
      const isNear = doing.activity !== "selling" && likenessOf(plain) >= NEAR_ENOUGH.services;
      const advice = this.#ofDoing(query, doing, plain, isService && (isListed || isNear));
      if (advice.classes.length) return advice;
    }
    if (!isListed && this.#table) this.#doubtCompound(query, plain);
    if (isService || !plain.classes.length) return plain;
    const deed = !exact.length && this.#table && this.#asDeed(query, plain);
    if (deed) return areGoods ? { near: plain.near, classes: deed.classes.toReversed() } : deed;
    const alternatives = this.#table?.endsInPhrase(query)
      ? []
      : alternativesOf(query, plain.votes, this.#index);
    return alternatives.length
      ? { near: plain.near, classes: plain.classes.map(possibly), alternatives }
      : plain;
  }

  /**
   * Advises on a part of a description, whose sentence may say what is done with the thing.
   * @param {Part} part
   * @returns {Advice}
   */
  adviseOn({ object, activity, isPlace }) {
    if (activity === "making")
      return this.#read(object)?.activity === "ordered" ? this.advise(object) : this.#among(object, "goods");
    if (activity) return this.#ofDoing(object, { activity, object }, this.#suggester.opinion(""), false);
    const advice = this.advise(object);
    // "un café" that someone runs is no drink.
    const place = isPlace && !this.#isService(advice) && this.#among(object, "services");
    const isNoPlace = likenessOf(advice) >= NEAR_ENOUGH.goods;
    return place && place.classes.length && (isNoPlace || likenessOf(place) >= NEAR_ENOUGH.place)
      ? place
      : advice;
  }

  /**
   * Tells whether the query names a trade, and so is no misspelling of its goods.
   * @param {string} query
   */
  isTrade(query) {
    return Boolean(this.#table?.tradeOf(wordsOf(query).slice(-1)));
  }

  /**
   * Makes the advice less sure, and adds classes, where a query's two words point to different classes. Such
   * a pair may mean a third thing, as "burger joint" does.
   * @param {string} query
   * @param {Advice} advice It is changed in place.
   */
  #doubtCompound(query, { classes }) {
    const words = wordsOf(query);
    const [first] = classes;
    if (words.length !== 2 || first?.confidence !== "likely") return;
    const language = this.#language;
    const nearby = new Set(
      first.neighbours.slice(0, NEARBY).flatMap(({ voter }) => voter.entry?.words ?? []),
    );
    for (const word of words.filter((each) => !language.forms(each).some((form) => nearby.has(form)))) {
      const alone = this.#suggester.opinion(word);
      const [other] = alone.classes;
      if (
        !other ||
        likenessOf(alone) < IS_A_THING ||
        alone.classes.some(({ number }) => number === first.number)
      )
        continue;
      const service = this.#among(`${word} ${language.text("phrases.services")}`, "services");
      const further = [...(likenessOf(service) >= IS_A_THING ? service.classes.slice(0, 1) : []), other];
      const all = [first, ...classes.slice(1, 2), ...further, ...classes.slice(2)].filter(isFirstOfItsClass);
      classes.splice(0, classes.length, ...all.slice(0, MOST_CLASSES).map(possibly));
    }
  }

  /**
   * Returns the activity that the query names and its object, if it names one.
   * @param {string} query
   */
  #read(query) {
    const table = this.#table;
    const read = () => table && doingOf(query, this.#language, (words) => table.tradeOf(words));
    return remembered(this.#readings, query, read);
  }

  /**
   * Returns the words by which the classification is asked for an activity's class, or "" if there are none.
   * @param {Part["activity"]} activity
   */
  #asking(activity) {
    const isWorded = activity && activity !== "service" && activity !== "making";
    return isWorded ? this.#language.text(`trades.${activity}.asks`) : "";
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
   * Returns advice for the query as a doer's service, if that reading is at least as near. A "dog walker"
   * walks dogs, but a "pressure washer" is a machine.
   * @param {string} query
   * @param {Advice} plain
   */
  #asDeed(query, plain) {
    const { language, vocabulary } = this.#index.labels;
    const text = asDeed(query, this.#language);
    const deed = text ? this.#suggester.opinion(text) : undefined;
    if (
      !deed ||
      !this.#isService(deed) ||
      likenessOf(deed) < Math.max(likenessOf(plain), NEAR_ENOUGH.services)
    )
      return undefined;
    const stemsOf = (/** @type {string} */ words) => wordsOf(words).map((word) => language.stem(word));
    const nearest = stemsOf(deed.classes[0].neighbours[0].voter.text);
    const mayBeGoods = language.forms(wordsOf(query).at(-1) ?? "").some((form) => vocabulary.has(form));
    if (mayBeGoods && !stemsOf(text).every((stem) => nearest.includes(stem))) return undefined;
    return { near: deed.near, classes: [deed.classes[0], plain.classes[0]].map(possibly) };
  }

  /**
   * Advises on a service that is about goods. The service's class comes first, and then that of its goods.
   * @param {string} query
   * @param {Doing} doing
   * @param {Advice} plain
   * @param {boolean} isNamed The classification names this very service.
   * @returns {Advice}
   */
  #ofDoing(query, doing, plain, isNamed) {
    const { activity, object } = doing;
    if (activity === "service") {
      if (isNamed) return plain;
      const readings = [query, asDeed(query, this.#language)]
        .filter(Boolean)
        .map((text) => this.#among(text, "services"));
      return readings.reduce((a, b) => (likenessOf(b) > likenessOf(a) ? b : a));
    }
    const about = this.#suggester.opinion(object);
    // A "repair shop" sells nothing.
    const isShop = this.#language.list("trades.shops").has(wordsOf(query).at(-1) ?? "");
    if (isShop && this.#isService(about) && likenessOf(about) >= NEAR_ENOUGH.services)
      return isNamed
        ? plain
        : {
            near: about.near,
            classes: [...about.classes.slice(0, 2), ...this.#general("selling").classes.slice(0, 1)]
              .filter(isFirstOfItsClass)
              .map(possibly),
          };
    const service = isNamed && activity !== "software" ? plain : this.#general(activity, object);
    const [first, ...others] = service.classes;
    if (!first || likenessOf(service) < this.#suggester.scale.least) return { classes: [], near: [] };
    const isThing = !this.#isService(about) && likenessOf(about) >= IS_A_THING;
    const brand = isThing ? [Object.assign(possibly(about.classes[0]), { isForOwnBrand: true })] : [];
    const rivals = this.#isService(plain) ? plain.classes.filter(({ share }) => share > RIVALS) : [];
    const isContested =
      rivals.length > 0 && rivals[0].number !== first.number && likenessOf(plain) >= NEAR_ENOUGH.services;
    const rest = [
      ...brand,
      ...rivals,
      ...others,
      ...plain.classes.filter(({ share }) => share > WORTH_SHOWING),
    ]
      .filter(({ number }) => number !== first.number)
      .map(possibly);
    const own = this.#suggester.neighboursIn(`${this.#asking(activity)} ${object}`, first.number);
    const near = [...own.filter(({ voter }) => voter.entry).slice(0, MOST_OF_SERVICE), ...about.near];
    return {
      doing,
      near,
      classes: [isContested ? possibly(first) : first, ...rest]
        .filter(isFirstOfItsClass)
        .slice(0, MOST_CLASSES),
    };
  }

  /**
   * Returns the class that the version's notes and terms give an activity. Only a rental goes by its object.
   * @param {Activity} activity
   */
  #general(activity, object = "") {
    const asked = this.#asking(activity);
    if (activity === "rental" && asked) return this.#among(`${asked} ${object}`, "services");
    const { classes, near } = this.#among(asked, activity === "software" ? "goods" : "services");
    return { classes: classes.slice(0, 1), near };
  }
}

/**
 * @param {Suggestion} suggestion
 * @param {number} at
 * @param {Suggestion[]} all
 */
const isFirstOfItsClass = ({ number }, at, all) => all.findIndex((other) => other.number === number) === at;
