// This module divides a description of a business into the things that it does, by [descriptions] in
// grammar.toml.

import { perLanguage } from "../words/language.js";
import { fold, spellings } from "../words/text.js";
import { activityOfVerb } from "./activities.js";

/** @import { TermIndex } from "../types.js" */
/** @import { Doing } from "./activities.js" */

/**
 * @typedef {object} Part
 * @property {string} text This is the part in the reader's words.
 * @property {string} object These words vote on the class.
 * @property {Doing["activity"] | "making"} [activity]
 * @property {string} [things] The activity is done with these, in the reader's words.
 * @property {string} [deed] This is a verb with its object, as a service is worded.
 * @property {boolean} [isPlace] The part has an indefinite article, as "a bakery" does.
 */

/** A query with fewer words is never read as a description. It is a judgement. */
const FEWEST_WORDS = 3;

const patternsOf = perLanguage(({ list }) => {
  const pattern = (/** @type {string} */ source) => new RegExp(source, "iu");
  const [subject, divider] = [list("descriptions.subjects").letters, list("descriptions.dividers").letters];
  return {
    speaks: pattern(
      `^(?:${subject}|${list("descriptions.openings").letters})[ '’]|\\s${divider} ${subject} `,
    ),
    divides: pattern(String.raw`[,;.]\s+(?:${divider}\s)?|\s${divider}\s`),
    where: pattern(String.raw`(?:^|\s)${list("descriptions.where").letters}(?:\s.*)?$`),
    own: pattern(String.raw`^(?:${list("descriptions.own").letters}\s)+`),
  };
});

/**
 * Turns "walk" into "walking", if that is a word.
 * @param {string} verb
 * @param {string} ending
 * @param {(word: string) => boolean} isWord
 */
function gerundOf(verb, ending, isWord) {
  const stems = [verb, verb + verb.at(-1), verb.replace(/e$/, "")];
  return ending ? stems.map((stem) => stem + ending).find(isWord) : undefined;
}

/**
 * Returns the parts of a description, and none unless someone speaks of their own business.
 * @param {string} query
 * @param {TermIndex} index
 * @returns {Part[]}
 */
export function partsOf(query, { labels, classes }) {
  const { language } = labels;
  const { list } = language;
  const { speaks, divides, where, own } = patternsOf(language);
  const [opening, ...others] = spellings(query).map(fold);
  if (1 + others.length < FEWEST_WORDS || !speaks.test(fold(query.trim()))) return [];
  const isWord = (/** @type {string} */ word) => labels.vocabulary.has(word);
  // The Spanish "préstamos" only ends like a verb.
  const openings = list("descriptions.openings");
  if (openings.has(opening) && !openings.phrases.map(fold).includes(opening) && isWord(opening)) return [];
  const [subjects, adverbs, articles, verbsOfHaving] = [
    list("descriptions.subjects"),
    list("descriptions.adverbs"),
    list("descriptions.indefinite"),
    list("descriptions.has"),
  ];
  const isFiller = (/** @type {string} */ word) =>
    [list("descriptions.fillers"), subjects, adverbs, articles].some((each) => each.has(word));
  const isOfGoods = (/** @type {string} */ word) =>
    labels.entries.some(
      ({ term, words }) => words.includes(word) && classes[term.classNumber].kind === "goods",
    );
  /** @type {Part[]} */
  const parts = [];
  /** @type {Part["activity"]} */
  let carried;
  for (const piece of query.split(divides)) {
    const all = spellings(piece);
    const start = all.findIndex((word) => !isFiller(fold(word)) && !verbsOfHaving.has(fold(word)));
    if (start < 0) continue;
    const before = all.slice(0, start).map(fold);
    const [first, ...rest] = all.slice(start).filter((word, at) => !at || !isFiller(fold(word)));
    const verb = fold(first);
    const text = piece
      .slice(piece.indexOf(first, all.slice(0, start).join(" ").length))
      .replace(/(?<![\s.!])[\s.!]+$/, "");
    const isPlace = before.some(articles.has);
    const isNoun = isPlace || before.some(verbsOfHaving.has);
    const followsSubject = subjects.has(before.findLast((word) => !adverbs.has(word)) ?? "") && !isNoun;
    const mayBeVerb = !isNoun && rest.length > 0;
    const activity = mayBeVerb
      ? (activityOfVerb(verb, language) ?? (list("descriptions.makes").has(verb) ? "making" : undefined))
      : undefined;
    // In "I sell hats and paint brushes", paint is no verb.
    const isDeed = mayBeVerb && !activity && (followsSubject || !carried || !isOfGoods(verb));
    const deed =
      isDeed &&
      (gerundOf(language.stem(verb), language.text("trades.deed_ending"), isWord) ??
        (followsSubject && verb));
    if (activity || deed || isNoun || before.some(subjects.has)) carried = activity;
    const named = text
      .slice(activity || deed ? first.length : 0)
      .trim()
      .replace(own, "")
      .replace(where, "");
    const things =
      !named || list("descriptions.them").has(named)
        ? (parts.at(-1)?.things ?? parts.at(-1)?.object ?? "")
        : named;
    const deedOfThings = `${deed} ${language.text("descriptions.of")} ${things}`;
    if (deed)
      parts.push({
        text,
        activity: "service",
        deed: deedOfThings,
        object: things.includes(" ") ? deedOfThings : `${things} ${deed}`,
      });
    else if (carried) parts.push({ text, activity: carried, object: things, things });
    else parts.push({ text, object: text, isPlace });
  }
  return parts;
}
