// Divides a description of a business, in English, French or Spanish, into the things that it does.

import { fold, spellings } from "../words/text.js";
import { activityOfVerb, wordPattern } from "./activities.js";

/** @import { TermIndex } from "../types.js" */
/** @import { Doing } from "./activities.js" */

/**
 * @typedef {object} Part
 * @property {string} text In the reader's words.
 * @property {string} object What votes.
 * @property {Doing["activity"] | "making"} [activity]
 * @property {string} [things] What that is done with, in the reader's words.
 * @property {string} [deed] A verb with its object, as a service is worded.
 * @property {boolean} [isPlace] It has an indefinite article.
 */

/** @type {Record<string, RegExp>} By language, since "soy" is a bean in English. */
const SPEAKS = {
  en: /^(?:i|we|my|our)[ '’]|\b(?:and|but|where) (?:i|we) /,
  fr: /^(?:je|j|nous|mon|ma|notre)[ '’]|\b(?:et|mais) (?:je|nous) /,
  es: new RegExp(
    "^(?:yo|nosotr[oa]s|mi|nuestr[oa]|soy|somos|tengo|vendo|hago|fabrico|ofrezco|doy|quiero|reparo|alquilo|" +
      "enseno|[a-z]{3,}[aei]mos(?! de)) ",
  ),
};
const DIVIDES = new RegExp(
  String.raw`[,;.]\s+(?:(?:and|but|et|y)\s)?|\s(?:and|&|with|plus|but|that|which|who|where|as well as|` +
    String.raw`et|avec|mais|qui|ainsi que|y|e|con|pero|que|así como)\s`,
  "iu",
);
const FILLER = wordPattern(
  "i we m re am are is my our a an the also just mainly mostly want would like to start(?:ing)? " +
    "small little local own family new some two three business company startup brand it s " +
    "je j nous suis sommes est mon ma mes notre nos un une des du le la les l d aussi egalement petite?s? " +
    "veux voudrais entreprise societe marque propres? " +
    "yo nosotr[oa]s soy somos es mi mis nuestr[oa]s? una unos unas el los las tambien ademas pequen[oa]s? " +
    "quiero queremos empresa negocio marca propi[oa]s?",
);
/** After these stands a business or a service, and no longer what an earlier verb is about. */
const HAS = wordPattern(
  "runs? running owns? have has operates? open offers? provides? do does gives? work " +
    "ai avons tiens tenons gere gerons ouvrir propos(?:e|ons) offr(?:e|ons) donn(?:e|ons) " +
    "tengo tenemos tiene llevo abrir ofre(?:zco|cemos|ce) doy damos",
);
const MAKES = wordPattern(
  "makes? making manufactures? produces? brews? distil+s? roasts? bakes? grows? " +
    "bottles? crafts? knits? sews? " +
    "fabriqu(?:e|ons) produi(?:s|sons|t) fais faisons brass(?:e|ons) cultiv(?:e|ons|o|amos) " +
    "fabric(?:o|amos|a) produ(?:zco|cimos) hago hacemos elabor(?:o|amos)",
);
const THEM = /^(?:them|it|those|these)?$/i;
// Where and to whom things are sold says nothing of what they are.
const WHERE = new RegExp(
  String.raw`(?:^|\s)(?:online|en ligne|en línea|(?:por|sur) internet|` +
    String.raw`(?:in|at|from|through|via|to(?! order| measure)|dans|en mi)\s.*)$`,
  "iu",
);
const OWN = /^(?:(?:out|my|our|own|the|some|des|du|de la|les|mes|nos|mis|los|las)\s)+/i;
const SUBJECT = wordPattern("i we je j nous");

/**
 * "walking" for "walk", if that is a word.
 * @param {string} verb
 * @param {(word: string) => boolean} isWord
 */
function gerundOf(verb, isWord) {
  const stem = verb.replace(/(?<!s)s$/, "");
  return [`${stem}ing`, `${stem}${stem.at(-1)}ing`, `${stem.replace(/e$/, "")}ing`].find(isWord);
}

/**
 * Nothing unless someone speaks of their own business.
 * @param {string} query
 * @param {TermIndex} index
 * @returns {Part[]}
 */
export function partsOf(query, { labels, classes }) {
  if (!SPEAKS[labels.language.code.split("-")[0]]?.test(fold(query.trim())) || spellings(query).length < 3)
    return [];
  const isWord = (/** @type {string} */ word) => labels.vocabulary.has(word);
  // "préstamos" only ends like a verb.
  if (/^\S+mos /.test(fold(query)) && isWord(fold(spellings(query)[0]))) return [];
  const isOfGoods = (/** @type {string} */ word) =>
    labels.entries.some(
      ({ term, words }) => words.includes(word) && classes[term.classNumber].kind === "goods",
    );
  /** @type {Part[]} */
  const parts = [];
  /** @type {Part["activity"]} */
  let carried;
  for (const piece of query.split(DIVIDES)) {
    const all = spellings(piece);
    const start = all.findIndex((word) => !FILLER.test(fold(word)) && !HAS.test(fold(word)));
    if (start < 0) continue;
    const before = all.slice(0, start).map(fold);
    const [first, ...rest] = all.slice(start).filter((word, at) => !at || !FILLER.test(fold(word)));
    const verb = fold(first);
    const text = piece
      .slice(piece.indexOf(first, all.slice(0, start).join(" ").length))
      .replace(/[\s.!]+$/, "");
    const isPlace = before.some((word) => /^(?:an?|une?|una)$/.test(word));
    const isNoun = isPlace || before.some((word) => HAS.test(word));
    const followsSubject =
      SUBJECT.test(before.findLast((word) => !/^(?:also|just|mainly|mostly)$/.test(word)) ?? "") && !isNoun;
    const mayBeVerb = !isNoun && rest.length > 0;
    const activity = mayBeVerb
      ? (activityOfVerb(verb) ?? (MAKES.test(verb) ? "making" : undefined))
      : undefined;
    // In "I sell hats and paint brushes", paint is no verb.
    const isDeed = mayBeVerb && !activity && (followsSubject || !carried || !isOfGoods(verb));
    const deed = isDeed && (gerundOf(verb, isWord) ?? (followsSubject && verb));
    if (activity || deed || isNoun || before.some((word) => SUBJECT.test(word))) carried = activity;
    const named = text
      .slice(activity || deed ? first.length : 0)
      .trim()
      .replace(OWN, "")
      .replace(WHERE, "");
    const things = THEM.test(named) ? (parts.at(-1)?.things ?? parts.at(-1)?.object ?? "") : named;
    if (deed)
      parts.push({
        text,
        activity: "service",
        deed: `${deed} of ${things}`,
        object: things.includes(" ") ? `${deed} of ${things}` : `${things} ${deed}`,
      });
    else if (carried) parts.push({ text, activity: carried, object: things, things });
    else parts.push({ text, object: text, isPlace });
  }
  return parts;
}
