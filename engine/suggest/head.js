// This module lets the head noun decide. A sum of words follows the weightiest, so "wedding cake" lies near
// to weddings. Here the leading classes are weighed again, by whether their texts name a like thing.

import { remembered } from "../maps.js";
import { phraseOf } from "../words/phrase.js";
import { wordsOf } from "../words/text.js";
import { dot } from "./space.js";
import { Vote } from "./suggester.js";

/** @import { Language } from "../words/language.js" */
/** @import { Opinion, Suggester, Suggestion, Voter } from "./suggester.js" */
/** @import { WordTable } from "./table.js" */

/** @typedef {{head: string, stems: string[]}} Name */

// These numbers were chosen on the short items of the odd English filings. They order the second and third
// class, and seldom change the first.

/** A longer wording says enough of itself, and gained nothing. */
const MOST_WORDS = 3;
/** So many classes are weighed, each by so many texts, which count e-fold more with each `step` nearer. */
const HEARD = { classes: 6, texts: 6, step: 0.12 };
/**
 * These are added to the logarithm of a class's score: for its share of the votes, for heads that are like
 * the query's, and for a label that the query names. Shared words take away, since the votes overrate them.
 */
const GAIN = { share: 0.72, head: 2, named: 1.3, sharedWords: -3 };
/** A class is shown from the first share, and is "likely" from the second. */
const [LEAST_SHARE, LIKELY_SHARE] = [0.002, 0.9];
/** The first class is "likely" only with a head that is so alike, and keeps its place with one so like. */
const [ALIKE, LIKE_THING] = [0.3, 0.6];

/** @type {WeakMap<Voter, Name>} */
const names = new WeakMap();

/**
 * Returns the stems of a wording and its head, without the word for services, which names no thing.
 * @param {string} wording
 * @param {Language} language
 * @returns {Name}
 */
export function nameOf(wording, language) {
  const general = language.list("phrases.services").phrases.map((word) => language.stem(word));
  const { opening, core } = phraseOf(wording, language);
  const [first, stems] = [opening, core].map((all) => all.filter((stem) => !general.includes(stem)));
  return { head: first.at(language.hasHeadFirst ? 0 : -1) ?? stems[0] ?? "", stems };
}

/**
 * Tells whether a query names a label: both have one head, and the label has no word that the query lacks.
 * @param {Name} query
 * @param {Name} label
 */
export const isNamedBy = (query, label) =>
  label.head === query.head && label.stems.every((stem) => query.stems.includes(stem));

/**
 * Returns the cosine between two stems, or 0 if the table lacks one.
 * @param {string} stem
 * @param {string} other
 * @param {WordTable} table
 */
export function kinship(stem, other, table) {
  if (stem === other) return 1;
  const [first, second] = [table.vector(stem), table.vector(other)];
  return first && second ? dot(first.direction, second.direction) : 0;
}

/**
 * Returns a class's new score, how like the query's its likest head is, and whether a label is named.
 * @param {Vote} vote
 * @param {Name} asked
 * @param {WordTable} table
 */
function weighed(vote, asked, table) {
  let [sum, total, kin, isNamed] = [0, 0, 0, false];
  for (const { voter, likeness } of vote.neighbours.slice(0, HEARD.texts)) {
    const name = remembered(names, voter, () => nameOf(voter.text, table.language));
    const cosine = kinship(asked.head, name.head, table);
    const shared = asked.stems.filter((stem) => name.stems.includes(stem)).length / asked.stems.length;
    const weight = Math.exp(likeness / HEARD.step);
    sum += weight * Math.exp(GAIN.head * cosine + GAIN.sharedWords * shared);
    total += weight;
    kin = Math.max(kin, cosine);
    isNamed ||= Boolean(voter.entry) && isNamedBy(asked, name);
  }
  return {
    vote,
    kin,
    isNamed,
    score: vote.share ** GAIN.share * (sum / total) * Math.exp(isNamed ? GAIN.named : 0),
  };
}

/**
 * Returns the opinion with its classes weighed by the query's head. That needs a word table.
 * @param {Opinion} opinion
 * @param {string} query
 * @param {Suggester} suggester
 * @returns {Opinion}
 */
export function byHead(opinion, query, suggester) {
  const table = suggester.tables.get(suggester.language);
  if (!table) return opinion;
  const { language } = table;
  const asked = nameOf(query, language);
  // No word leads astray where the head comes first, or where a compound is one word or a set phrase.
  const isSettled = language.hasHeadFirst || language.joints.length > 0 || table.endsInPhrase(query);
  if (isSettled || !opinion.classes.length || !asked.head || asked.stems.length > MOST_WORDS) return opinion;
  const scored = opinion.votes.slice(0, HEARD.classes).map((vote) => weighed(vote, asked, table));
  const total = scored.reduce((sum, { score }) => sum + score, 0);
  const [leader] = scored;
  const [best] = scored.sort((a, b) => b.score - a.score);
  // Only a label that two words name overrules the votes. A bolder rule put more filings wrong than right.
  const isPair = wordsOf(query).length === 2;
  const first = isPair && best.isNamed && leader.kin < LIKE_THING ? best : leader;
  const isNear = first.vote.neighbours[0].likeness >= suggester.scale.sure;
  const isLikely = first.kin >= ALIKE && first.score >= LIKELY_SHARE * total && isNear;
  const classes = [first, ...scored.filter((each) => each !== first)].map(({ vote, score }, at) => {
    const confidence = isLikely && !at ? "likely" : "possible";
    const copy = Object.assign(new Vote(vote.number), vote, { share: score / total, confidence });
    return /** @type {Suggestion} */ (copy);
  });
  return {
    votes: opinion.votes.map((vote) => classes.find(({ number }) => number === vote.number) ?? vote),
    classes: classes.filter(({ share }, at) => !at || share >= LEAST_SHARE).slice(0, 3),
    // The near labels are sorted only for those who ask.
    get near() {
      return opinion.near;
    },
  };
}
