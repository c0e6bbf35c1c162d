// This module finds the things that a description of a business names, and what is done with each. It parses
// no sentence: a few lists in grammar.toml give words a role, and all other words name things.

import { remembered } from "../maps.js";
import { perLanguage } from "../words/language.js";
import { fold } from "../words/text.js";
import { ACTIVITIES, activityOfVerb } from "./activities.js";

/** @import { Language } from "../words/language.js" */
/** @import { Activity } from "./activities.js" */

/**
 * @typedef {object} Part
 * @property {string} text This is the verb with the thing, in the reader's words.
 * @property {string} thing
 * @property {Activity} [activity]
 * @property {string} [verb] No list has this verb, so only its meaning can tell what is done.
 * @property {"goods" | "services"} [kind] The reader makes the thing, or else runs, offers or is it.
 */

/**
 * @typedef {object} Reading
 * @property {Part[]} parts
 * @property {string[]} aside These passages name nothing that the reader offers.
 * @property {boolean} isSpoken Someone speaks of themselves.
 */

/**
 * What the site knows of words.
 * @typedef {{isName(text: string): boolean, isWord(word: string): boolean}} Known
 */

/** @typedef {keyof typeof LISTS | "word"} Role */
/** @typedef {{role: Role, text: string, start: number, end: number, denied?: Token[]}} Token */

/** Each role has the words of these lists. The longest phrase wins, and among equals the first role. */
const LISTS = {
  stop: ["descriptions.contrasts"],
  subject: ["descriptions.subjects"],
  denial: ["descriptions.denials"],
  aside: ["descriptions.asides"],
  remark: ["descriptions.remarks"],
  divider: ["descriptions.dividers", "phrases.conjunctions"],
  own: ["descriptions.own"],
  has: ["descriptions.has"],
  verb: ["descriptions.makes", ...ACTIVITIES.map((activity) => `trades.${activity}.verbs`)],
  article: ["descriptions.possessives", "phrases.articles"],
  filler: ["descriptions.fillers", "phrases.prepositions"],
};
/** A word may hold hyphens, ampersands and dots, as "T-shirt", "B&B" and "example.com" do. */
const WORD_OR_SIGN = /[\p{L}\p{M}\p{N}]+(?:[-&.][\p{L}\p{M}\p{N}]+)*|[,;.!?:&+/()\n–—]/gu;
/** A known name is sought among so many words. It is a judgement. */
const LONGEST_NAME = 6;

const patternsOf = perLanguage(({ list }) =>
  Object.entries(LISTS).map(([role, names]) => ({
    role: /** @type {Role} */ (role),
    pattern: new RegExp(list(...names).words, "iuy"),
  })),
);

/**
 * Divides the text into tokens. A known name is one word, whatever roles its words have elsewhere.
 * @param {string} text
 * @param {Language} language
 * @param {Known} known
 */
function tokensOf(text, language, { isName }) {
  const words = Array.from(text.matchAll(WORD_OR_SIGN), ({ 0: { length }, index }) => [
    index,
    index + length,
  ]);
  /** @type {Token[]} */
  const tokens = [];
  for (const [at, [start, wordEnd]] of words.entries()) {
    const last = tokens.at(-1);
    if (last && start < last.end) continue;
    const sign = /[,&+/]/.test(text[start])
      ? "divider"
      : /[\p{L}\p{M}\p{N}]/u.test(text[start])
        ? ""
        : "stop";
    /** @type {[Role, number][]} */
    const readings = patternsOf(language).flatMap(({ role, pattern }) => {
      pattern.lastIndex = start;
      return pattern.test(text) && pattern.lastIndex >= wordEnd ? [[role, pattern.lastIndex]] : [];
    });
    // What follows a subject is its verb, even if "repair kits" are goods.
    const mayBeName = !sign && last?.role !== "subject";
    const ends = mayBeName ? words.slice(at + 1, at + LONGEST_NAME).map(([, end]) => end) : [];
    const nameEnd = ends.findLast((end) => isName(text.slice(start, end)));
    if (nameEnd) readings.push(["word", nameEnd]);
    const [role, end] = readings.sort((a, b) => b[1] - a[1])[0] ?? [sign || "word", wordEnd];
    tokens.push({ role, start, end, text: text.slice(start, end) });
  }
  return tokens;
}

/**
 * Gives the role "verb" to just those tokens that stand where a verb does, and tells whether someone speaks.
 * @param {Token[]} tokens They are changed in place.
 * @param {Language} language
 * @param {Known} known
 */
function markVerbs(tokens, { list }, { isWord }) {
  const telling = tokens.filter(({ role }) => role !== "filler");
  let isSpoken = false;
  for (const [at, token] of telling.entries()) {
    const place = tokens.indexOf(token);
    const [word, before, next] = [fold(token.text), telling[at - 1]?.role, tokens[place + 1]?.role];
    const opens =
      !before || ["stop", "divider", "subject", "aside", "remark", "has", "denial"].includes(before);
    const isFirstPerson =
      opens && list("descriptions.first_person").has(word) && (token.role !== "word" || !isWord(word));
    isSpoken ||=
      isFirstPerson || (opens && (token.role === "subject" || list("descriptions.possessives").has(word)));
    if (token.role === "word") {
      const [second, third] = telling.slice(at + 1).map(({ role }) => role);
      const hasObject =
        ["word", "article", "own", "denial"].includes(second) || (second === "divider" && third === "verb");
      const followsSubject =
        before === "subject" && !list("phrases.prepositions").has(tokens[place - 1].text);
      const standsAsVerb = followsSubject || (opens && before !== "aside" && next === "article");
      if (isFirstPerson || (standsAsVerb && hasObject)) token.role = "verb";
    } else if (
      token.role === "has" ||
      (token.role === "verb" && list("trades.also_nouns", "descriptions.makes").has(word))
    ) {
      // These may be nouns, unless they open a clause or follow a firm: "our bakery makes".
      const followsFirm =
        before === "word" &&
        (tokens[place - 1].role === "filler" || (at === 2 && isSpoken && telling[0].role === "article"));
      const mayBeVerb = before === "subject" || ((opens || followsFirm) && next && next !== "stop");
      if (!mayBeVerb) token.role = "word";
    }
  }
  return isSpoken;
}

/**
 * Takes the passages that are left aside out of the tokens, and returns them. Each leaves a mark behind.
 * A passage lasts until a verb or a new clause begins, and one that denies nothing until a new thing does.
 * @param {Token[]} tokens They are changed in place.
 * @param {Language} language
 */
function takeAside(tokens, { list }) {
  /** @type {Token[][]} */
  const passages = [];
  for (let at = 0; at < tokens.length; at++) {
    const { role } = tokens[at];
    if (role !== "denial" && role !== "aside" && role !== "remark") continue;
    // "in Leeds and York" goes on, but "from Turkey and tea" does not.
    const isPlace = list("phrases.prepositions").has(tokens[at].text);
    const beginsThing = (/** @type {Token | undefined} */ token) =>
      token?.role === "article" || (isPlace && token?.role === "word" && /^\p{Ll}/u.test(token.text));
    // "not beer, and sell mugs" denies no selling, but "don't make or sell beer" does.
    const beginsDeed = (/** @type {number} */ place) =>
      role === "aside" ||
      (tokens[place - 1].role === "divider" &&
        tokens[place - 2]?.text === "," &&
        tokens.slice(Math.max(0, at - 1), place).every((token) => token.role !== "verb"));
    const isEnd = (/** @type {Token} */ token, /** @type {number} */ place) =>
      role === "remark" ||
      ["stop", "subject"].includes(token.role) ||
      (token.role === "verb" && beginsDeed(place)) ||
      (role === "aside" &&
        (["has", "denial"].includes(token.role) ||
          (token.role === "divider" && beginsThing(tokens[place + 1]))));
    let end = tokens.findIndex((token, place) => place > at && isEnd(token, place));
    if (end < 0) end = tokens.length;
    while (tokens[end - 1].role === "divider") end--;
    // In "nous ne vendons pas de bière", the verb is denied too.
    if (role === "denial" && tokens[at - 1]?.role === "verb") at--;
    const passage = tokens.splice(at, end - at, { ...tokens[at], role: "aside" });
    if (role === "denial") tokens[at].denied = passage.filter((token) => token.role === "word");
    if (role !== "aside" || passage.length > 1) passages.push(passage);
  }
  return passages;
}

/**
 * Reads a text as the description of a business.
 * @param {string} text
 * @param {Language} language
 * @param {Known} known
 * @returns {Reading}
 */
export function readingOf(text, language, known) {
  const textOf = (/** @type {Token[]} */ run) =>
    run.length ? text.slice(run[0].start, run.at(-1)?.end) : "";
  const tokens = tokensOf(text, language, known);
  const isSpoken = markVerbs(tokens, language, known);
  const aside = takeAside(tokens, language).map(textOf);
  /** @type {Map<string, Part>} */
  const parts = new Map();
  const add = (/** @type {Part} */ part) => part.text && remembered(parts, fold(part.text), () => part);
  /** @type {Token[]} These hold for every thing up to the next verb. */
  let verbs = [];
  /** @type {Token[]} These name the thing at hand. */
  const words = [];
  /** @type {string[]} "it" and "them" stand for these. */
  let earlier = [];
  let [isOwn, hasThing] = [false, false];

  /** @param {string} thing */
  function addThing(thing) {
    if (isOwn || !verbs.length) add({ text: thing, thing, kind: isOwn ? "goods" : undefined });
    for (const { role, text: verb } of verbs) {
      const activity = activityOfVerb(fold(verb), language);
      const isPlain = !activity && (role === "has" || language.list("descriptions.makes").has(verb));
      if (isPlain) add({ text: thing, thing, kind: role === "has" ? "services" : "goods" });
      else add({ text: `${verb} ${thing}`.trim(), thing, ...(activity ? { activity } : { verb }) });
    }
    [earlier, hasThing] = [hasThing ? [...earlier, thing] : [thing], true];
  }

  tokens.push({ role: "stop", text: "", start: text.length, end: text.length });
  for (const [at, token] of tokens.entries()) {
    const { role } = token;
    if (role === "word") words.push(token);
    isOwn ||= role === "own";
    if (["word", "own", "filler", "article"].includes(role)) continue;
    if (words.length) addThing(textOf(words.splice(0)));
    if (token.denied?.length) earlier = [textOf(token.denied)];
    if (role === "divider" || role === "aside") continue;
    const isVerb = role === "verb" || role === "has";
    // In "we make and sell toys" the verbs share a thing, and in "and fix them" it is the one before.
    const isShared = isVerb && tokens[at - 1]?.role === "divider" && tokens[at - 2]?.role === "verb";
    if (!isShared) {
      verbs = verbs.filter((verb) => verb.role === "verb");
      if (verbs.length && !hasThing) (earlier.length ? earlier : [""]).forEach(addThing);
      verbs = [];
    }
    if (isVerb) verbs.push(token);
    [isOwn, hasThing] = [false, false];
  }
  return { parts: [...parts.values()], aside, isSpoken };
}
