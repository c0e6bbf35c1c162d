// This module chooses the terms to offer for a part of a description. They are official or accepted terms,
// and never wording of ours.

import { phraseOf } from "../words/phrase.js";
import { doingOf } from "./activities.js";
import { isNamedBy, kinship, nameOf } from "./head.js";

/** @import { ListItem, TermIndex } from "../types.js" */
/** @import { Activity } from "./activities.js" */
/** @import { Neighbour, Suggestion, Voter } from "./suggester.js" */
/** @import { WordTable } from "./table.js" */

/**
 * A proposal is a term that the reader can tick. It is ticked beforehand only if the reader named it.
 * @typedef {{item: ListItem, classNumber: number, isChosen: boolean, isForOwnBrand?: boolean}} Proposal
 */

/** So many terms are offered of the first class, from among so many that are nearest. Both are judgements. */
const [MOST_OFFERED, MOST_WEIGHED] = [3, 40];
/**
 * A class's nearest term is another name for the thing if it is so like the whole, its head is so like the
 * thing's, and each other word so like one of the reader's. All are judgements.
 */
const SYNONYM = { whole: 0.75, head: 0.6, word: 0.45 };
/** Words that begin with so many of the same letters are of one family, as "plumber" and "plumbing" are. */
const FAMILY = 5;

/**
 * The terms of a class must fit a thing, or else an activity with that thing.
 * @typedef {{suggestion: Suggestion, neighbours: Neighbour[], thing: string, activity?: Activity}} Sought
 */

/**
 * Returns a voter that is a term as an item of a list.
 * @param {Voter} voter
 * @param {number} version
 * @returns {ListItem}
 */
function itemOf({ entry, accepted, text: label, language, classNumber }, version) {
  if (entry) return { kind: "official", number: entry.term.number, label, language, version };
  const { list = "", code = "" } = accepted ?? {};
  return { kind: "accepted", classNumber, list, code, label, language, version };
}

/**
 * Returns the terms of one class that fit: those that say just what the reader did, or else those that are
 * broader or narrower by their words, and the nearest if it is all but a synonym.
 * @param {Sought} sought
 * @param {boolean} isService
 * @param {WordTable} table
 */
function fitting({ neighbours, thing, activity }, isService, table) {
  const { language } = table;
  const said = nameOf(thing, language);
  // "bed and breakfast" names no beds.
  const isOneName = !language.list("phrases.conjunctions").findIn(thing);
  // In "payroll for restaurants", the purpose need not stand in a term.
  const opening = isOneName
    ? phraseOf(thing, language).opening.filter((stem) => said.stems.includes(stem))
    : said.stems;
  /** @type {(stem: string, others: string[], least: number) => boolean} */
  const isLike = (stem, others, least) => others.some((other) => kinship(stem, other, table) >= least);
  const terms = neighbours.slice(0, MOST_WEIGHED).flatMap(({ voter, likeness }) => {
    const doing = activity && doingOf(voter.text, language);
    const isOfActivity = doing?.activity === activity;
    return (voter.entry ?? voter.accepted) && isOfActivity
      ? { voter, likeness, text: doing?.object ?? voter.text }
      : [];
  });
  const found = terms.flatMap(({ voter, likeness, text }, at) => {
    const name = nameOf(text, language);
    const { bracketed, denied } = phraseOf(text, language);
    const has = (/** @type {string} */ stem) =>
      !denied.includes(stem) && name.stems.some((own) => own.slice(0, FAMILY) === stem.slice(0, FAMILY));
    // Search gives this likeness to a label that is the query in another spelling.
    const isExact = likeness === 1 && !activity;
    const isNamed = isExact || (isNamedBy(said, name) && (isOneName || said.stems.every(has)));
    const isKind = !activity && opening.every(has) && (isService || name.head === said.head);
    const isSynonym =
      !at &&
      isOneName &&
      likeness >= SYNONYM.whole &&
      isLike(name.head, [said.head], SYNONYM.head) &&
      name.stems.every((stem) => isLike(stem, said.stems, SYNONYM.word));
    // A bracket says more than the reader did.
    const isSame = isNamed && (isExact || said.stems.every(has)) && !bracketed.length;
    return said.head && (isNamed || isKind || isSynonym) ? { voter, isSame, isNamed } : [];
  });
  const same = found.filter(({ isSame }) => isSame);
  const all = same.length ? same : found.sort((a, b) => Number(b.isNamed) - Number(a.isNamed));
  /** @type {(a: Voter, b: Voter) => boolean} */
  const isOneTerm = (a, b) => a.text === b.text || (a.entry?.term ?? a) === b.entry?.term;
  return all.filter(({ voter }, at) => all.findIndex((other) => isOneTerm(voter, other.voter)) === at);
}

/**
 * Returns the terms to offer, class by class.
 * @param {Sought[]} classes
 * @param {boolean} mayTick
 * @param {{table: WordTable, index: TermIndex, version: number}} volume
 * @returns {Proposal[]}
 */
export function proposalsFor(classes, mayTick, { table, index, version }) {
  const found = classes.map((sought, place) => {
    const isService = index.classes[sought.suggestion.number].kind === "services";
    return fitting(sought, isService, table).slice(0, place ? 1 : MOST_OFFERED);
  });
  const [isNamed, ...rivals] = found.map(
    ([best], at) => best?.isSame && !classes[at].suggestion.isForOwnBrand,
  );
  // A name that is at home in two classes is the reader's to choose.
  const isSure = mayTick && Boolean(isNamed) && !rivals.includes(true);
  return found.flatMap((terms, place) =>
    terms.map(({ voter }, at) => ({
      item: itemOf(voter, version),
      classNumber: voter.classNumber,
      isChosen: isSure && !place && !at,
      isForOwnBrand: classes[place].suggestion.isForOwnBrand,
    })),
  );
}
