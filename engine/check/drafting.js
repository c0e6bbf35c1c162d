// This module knows how specifications are drafted: items that lean on others, services that are about goods,
// and wordings that offices find too vague. The words are those of the page's language, under [drafting] in
// its grammar.toml.

import { split } from "../parse/split.js";
import { perLanguage } from "../words/language.js";
import { fold, wordsOf } from "../words/text.js";

/** @import { Language } from "../words/language.js" */

/** So many words such as "all the" may stand before "aforesaid" in a limitation. It is a judgement. */
const LONGEST_LEAD = 6;

const patternsOf = perLanguage(({ list }) => {
  const pattern = (/** @type {string} */ source, flags = "iu") => new RegExp(source, flags);
  const conjunction = list("phrases.conjunctions").letters;
  const lead = list("drafting.all", "phrases.articles", "drafting.goods", "phrases.services").words;
  const negation = list("phrases.negations", "phrases.word_negations").words;
  const thatIs = list("phrases.namely", "phrases.being").words;
  return {
    limitation: pattern(
      `^(?:${list("phrases.conjunctions", "drafting.but").words} )?` +
        `(?:(?:${lead} ){0,${LONGEST_LEAD}}${list("drafting.aforesaid").words}` +
        `|${list("drafting.limitations").words})`,
    ),
    denial: pattern(list("drafting.exclusions", "phrases.negations").words),
    commas: pattern(String.raw`[,，、،](?!\d)(?:\s${conjunction}\s)?`),
    clauses: pattern(String.raw`[,:]\s*|\s${conjunction}\s`),
    members: pattern(String.raw`,|\s${conjunction}\s`),
    about: pattern(
      String.raw`:|\s${list("drafting.about", "phrases.namely").words}(?:[\s,:]|(?<=['’]))`,
      "giu",
    ),
    explanation: pattern(String.raw`${thatIs}(?!.*${negation})(.+)|[[(](?!${negation})([^[\]()]+)[\])]$`),
  };
});

/**
 * Returns what is left of an item without its references to others. An item with nothing left gets a role,
 * and has no class of its own: "parts thereof" is dependent, and "all being of wood" is a limitation.
 * @param {string} wording
 * @param {string | undefined} kind The kind of its class is "goods" or "services".
 * @param {Language} language
 * @returns {{role?: "dependent" | "limitation", own: string}}
 */
export function leaningOf(wording, kind, language) {
  const { list, isStopWord } = language;
  const plain = fold(wording);
  if (patternsOf(language).limitation.test(plain)) return { role: "limitation", own: "" };
  const references = list("drafting.aforesaid", "drafting.thereof", "drafting.their");
  const joining = list("drafting.joining", "drafting.all", "drafting.goods", "phrases.services");
  const [parts, advice] = [list("drafting.parts"), list("drafting.advice")];
  const isAncillary = (/** @type {string} */ word) =>
    (kind !== "services" && parts.has(word)) || (kind !== "goods" && advice.has(word));
  const isOwn = (/** @type {string} */ word) =>
    !(
      isStopWord(word) ||
      /^\d+$/.test(word) ||
      joining.has(word) ||
      references.has(word) ||
      isAncillary(word)
    );
  const reference = references.findIn(plain);
  // "parts and fittings" leans on the others without saying so, but "consultancy" is a service.
  if (!reference && (kind === "services" || !parts.findIn(plain))) return { own: wording };
  const before = wordsOf(plain.slice(0, reference?.index));
  const after = reference ? plain.slice((reference.index ?? 0) + reference[0].length) : "";
  const goesOn = list("drafting.their").has(reference?.[0] ?? "") && wordsOf(after).some(isOwn);
  if (!before.some(isOwn) && !goesOn) return { role: "dependent", own: "" };
  if (!reference) return { own: wording };
  const clauses = split(wording, patternsOf(language).clauses);
  const referring = clauses.findIndex((clause) => references.findIn(fold(clause)));
  const last = clauses.slice(0, referring).findLastIndex((clause) => wordsOf(clause).some(isOwn));
  if (last < 0) return { own: before.filter(isOwn).join(" ") || wording };
  const end = clauses
    .slice(0, last + 1)
    .reduce((at, clause) => wording.indexOf(clause, at) + clause.length, 0);
  return { own: wording.slice(0, end) };
}

/**
 * Divides "retail services relating to hats" into "retail services" and "hats".
 * @param {string} wording
 * @param {Language} language
 * @returns {{service: string, object: string} | undefined}
 */
export function serviceAbout(wording, language) {
  const link = [...`${wording} `.matchAll(patternsOf(language).about)].find(
    ({ index }) => !language.list("phrases.services").has(wording.slice(0, index)),
  );
  if (!link) return undefined;
  const object = wording.slice(link.index + link[0].length).trim();
  return { service: wording.slice(0, link.index), object };
}

/**
 * Divides "brushes for the care of shoes" into "brushes" and "care of shoes". The name is empty where it
 * stands for any goods, as "articles" does.
 * @param {string} wording
 * @param {Language} language
 */
export function namingOf(wording, { list, endsOpening, isLittle }) {
  const words = wordsOf(wording);
  const link = words.findIndex((word, at) => at > 0 && endsOpening(word));
  const name = words.slice(0, link < 0 ? undefined : link).join(" ");
  const start = link < 0 ? -1 : words.findIndex((word, at) => at > link && !isLittle(word));
  return {
    name: list("drafting.goods").has(name) ? "" : name,
    rest: start < 0 ? "" : words.slice(start).join(" "),
  };
}

/**
 * Returns what a wording says that it is: "manuals", of "game equipment, namely manuals" or "… [manuals]".
 * @param {string} wording
 * @param {Language} language
 */
export const explanationOf = (wording, language) =>
  fold(wording).match(patternsOf(language).explanation)?.slice(1).find(Boolean);

/**
 * Returns the word that makes a service one of selling, if it has any.
 * @param {string} wording
 * @param {Language} language
 */
export const sellingWordOf = (wording, language) =>
  language.list("drafting.selling").findIn(fold(wording))?.[0];

/**
 * Tells whether the wording claims the vague one as it stands, alone or as a member of a list.
 * @param {string} wording
 * @param {string} vague
 * @param {Language} language
 */
export function claimsAsItStands(wording, vague, language) {
  const { list, isStopWord } = language;
  const stems = (/** @type {string} */ text) =>
    wordsOf(text)
      .filter((word) => !isStopWord(word) && !list("phrases.services").has(word))
      .map((word) => language.stem(word))
      .join(" ");
  // Examples do not limit what they follow.
  const whole = fold(wording).slice(0, list("phrases.examples").findIn(fold(wording))?.index);
  // Nor does a clause such as "included in this class", which names nothing.
  const isIdle = (/** @type {string} */ word) =>
    isStopWord(word) || /^\d+$/.test(word) || list("drafting.joining", "drafting.all").has(word);
  const claim = split(whole, /,/)
    .filter((clause) => !wordsOf(clause).every(isIdle))
    .join(",");
  const sought = stems(vague);
  if (stems(claim) === sought) return true;
  if (list("phrases.namely", "phrases.being").findIn(claim)) return false;
  const members = split(claim, patternsOf(language).members).filter((member) => member.trim());
  // A member that ends in a hyphen is only the start of a compound.
  const at = members.findIndex((member) => stems(member) === sought && !member.trim().endsWith("-"));
  // A word before or after the list may qualify all of it: "vehicle cleaning and repair".
  const sharing = language.hasHeadFirst ? members.slice(at + 1) : members.slice(0, at);
  const isAlone = (/** @type {string} */ member) => !/\s/.test(member.trim()) || !stems(member).includes(" ");
  const isLinked = (/** @type {string} */ member) => !isAlone(member) && wordsOf(member).some(isStopWord);
  return at >= 0 && sharing.every(isAlone) && !members.slice(at + 1).some(isLinked);
}

/**
 * Returns what a wording claims, which is all but what it denies, and the things that this lists. `members`
 * stand between commas, and so are items in all but name. `parts` are also divided at conjunctions.
 * @param {string} wording
 * @param {Language} language
 */
export function claimedPartsOf(wording, language) {
  const { limitation, denial, commas, members } = patternsOf(language);
  const clauses = split(wording, commas);
  // A denial ends at its comma, since more goods may follow. Only a limitation of the whole item, or of the
  // aforesaid goods, runs on to the end.
  const isOfAll = (/** @type {string} */ clause, /** @type {number} */ at) =>
    limitation.test(clause) &&
    denial.test(clause) &&
    (!at || language.list("drafting.aforesaid").findIn(clause));
  const end = clauses.map((clause) => fold(clause.trim())).findIndex(isOfAll);
  const claimed = clauses
    .slice(0, end < 0 ? undefined : end + 1)
    .map((clause) => split(clause, denial)[0].trim())
    .filter(Boolean);
  const parts = claimed.flatMap((clause) => split(` ${clause}`, members)).map((part) => part.trim());
  return { claim: claimed.join(", "), members: claimed, parts: parts.filter(Boolean) };
}
