// This module makes the wordings under which a label or a heading may also be met.

import { split } from "../parse/split.js";
import { perLanguage } from "../words/language.js";
import { BRACKETED } from "../words/phrase.js";
import { fold, verbatim, wordsOf } from "../words/text.js";

/** @import { Language } from "../words/language.js" */

const COMMA = /[,，、،]/u;
/** A member of a heading's list with more words than this is a clause, and no thing. It is a judgement. */
const LONGEST_MEMBER = 4;
/** The opening of any other heading item needs so many words to stand alone. It is a judgement. */
const SHORTEST_OPENING = 3;
/** No label is longer, so a longer wording is no inverted one. It is a judgement. */
const LONGEST_INVERTED = 500;

const patternsOf = perLanguage(({ list }) => {
  const conjunction = String.raw`\s${list("phrases.conjunctions").letters}\s`;
  const negation = list("phrases.negations", "phrases.word_negations");
  // What follows "not including" is excepted, and is no part of the goods.
  const introducer = String.raw`(?<!${negation.words}\s)${list("phrases.namely", "phrases.examples").words}`;
  return {
    conjunction: new RegExp(conjunction, "iu"),
    members: new RegExp(`${COMMA.source}(?:${conjunction})?|${conjunction}`, "iu"),
    introducer: new RegExp(String.raw`,?\s*${introducer}[,:]?\s*`, "iu"),
    negation,
  };
});

/**
 * Returns a key that is the same whatever the number of the nouns, the hyphens, commas and brackets.
 * @param {string} wording
 * @param {Language} language
 */
function keyOf(wording, language) {
  const words =
    verbatim(wording, language.code)
      .replaceAll("'", "")
      .match(/[\p{L}\p{N}\p{M}%+&]+/gu) ?? [];
  return words.map((word) => language.stem(word)).join("");
}

/**
 * Turns "batteries, electric" into "electric batteries". Only a short qualifier stands inverted.
 * @param {string} wording
 * @param {Language} language
 */
function withoutCommaInversion(wording, language) {
  const [, head, qualifier] = wording.match(/^([^,]+), ([^,\s]+(?: [^,\s]+)?)$/) ?? [];
  return head && !language.endsOpening(fold(qualifier.split(" ")[0])) ? `${qualifier} ${head}` : "";
}

/**
 * Returns the keys under which a label is met, each with how much of the label it leaves out.
 * @param {string} label
 * @param {Language} language
 * @returns {[key: string, distance: number][]}
 */
export function keysOfLabel(label, language) {
  const core = label
    .replace(/\s*\[[^[\]]*\]|（[^（）]*）/g, (part) =>
      patternsOf(language).negation.findIn(part) ? part : "",
    )
    .replaceAll("*", "");
  const forms = [
    label,
    withoutCommaInversion(label, language),
    ...(core === label ? [] : [core, withoutCommaInversion(core, language)]),
  ];
  return forms.flatMap((form, at) =>
    form ? [/** @type {[string, number]} */ ([keyOf(form, language), at >> 1])] : [],
  );
}

/**
 * Returns the keys under which to look for a wording. Older lists invert with a dash for the head:
 * "Helmets (Protective -)".
 * @param {string} wording
 * @param {Language} language
 * @param {(wording: string) => boolean} isOfficial
 */
export function keysOfWording(wording, language, isOfficial) {
  const [, head, before, after, rest] =
    (wording.length > LONGEST_INVERTED ? "" : wording).match(
      /^(.+?)\s*[([]([^()[\]]*?)(?:(?<=[\s'’]|[([])[-–—]|[-–—](?=[)\]]))([^()[\]]*)[)\]](.*)$/,
    ) ?? [];
  // "milk, chocolate" names two things.
  const isList = isOfficial(wording.split(", ").at(-1) ?? "");
  const forms = [
    wording,
    head && `${before} ${head} ${after}${rest}`,
    !isList && withoutCommaInversion(wording, language),
  ];
  return forms.flatMap((form) => (form ? keyOf(form, language) : []));
}

/**
 * Tells whether a wording goes on to name what it means, as after "namely".
 * @param {string} wording
 * @param {Language} language
 */
export const isIntroduced = (wording, language) => patternsOf(language).introducer.test(wording);

/**
 * Returns the things that a wording lists. What follows "for" or "of" qualifies, and lists nothing.
 * @param {string} wording
 * @param {Language} language
 * @returns {string[]}
 */
export function partsOf(wording, language) {
  const { introducer, members, negation } = patternsOf(language);
  const [general, ...named] = split(wording, introducer);
  const listed = (/** @type {string} */ list) => {
    const pieces = split(list, members)
      .map((piece) => piece.trim())
      .filter(Boolean);
    const isQualified = (/** @type {string} */ piece, /** @type {number} */ at) => {
      const words = wordsOf(piece.replace(BRACKETED, " "));
      return (
        negation.findIn(piece) ||
        (at < pieces.length - 1 ? words : words.slice(0, 1)).some(language.isStopWord)
      );
    };
    return pieces.some(isQualified) ? [list.trim()] : pieces;
  };
  const found = [general, ...named].filter(Boolean).flatMap(listed);
  return found.length > 1 ? found : [];
}

/**
 * Returns a member of a list with the noun that it may share with a later one: "milk chocolate", from
 * "milk, dark and white chocolate". Such members are never plural, and a conjunction joins the last.
 * Languages that put the noun first, or join it to the word, share none in this way.
 * @param {string} wording
 * @param {number} at This is the member's place among the wording's parts.
 * @param {Language} language
 */
export function withSharedNoun(wording, at, language) {
  if (language.hasHeadFirst || language.joints.length) return undefined;
  const members = partsOf(wording, language);
  const lastWords = members.map((member) => wordsOf(member.replace(BRACKETED, " ")).at(-1) ?? "");
  const end = lastWords.findIndex(
    (word, each) => each >= at && (each === members.length - 1 || language.stem(word) !== word),
  );
  const run = wording.slice(wording.indexOf(members[at]), wording.lastIndexOf(members[end]));
  const isShared = end > at && wordsOf(members[end]).length > 1 && patternsOf(language).conjunction.test(run);
  return isShared ? `${members[at]} ${lastWords[end]}` : undefined;
}

/**
 * Returns the parts of a heading item that can stand alone: the members of a plain list, and runs of them.
 * @param {string} item
 * @param {Language} language
 */
export function partsOfHeading(item, language) {
  const { isStopWord } = language;
  const { conjunction, negation } = patternsOf(language);
  if (negation.findIn(item)) return [];
  const members = split(item, COMMA).map((member) => member.trim());
  const size = (/** @type {string} */ words) => wordsOf(words).length;
  const runs = members.flatMap((_, from) =>
    members.slice(from).map((_, more) => ({ from, run: members.slice(from, from + more + 1).join(", ") })),
  );
  // In "Scientific, research … apparatus" the members are no things by themselves.
  const isPlainList =
    members.every((member) => size(member) <= LONGEST_MEMBER) &&
    !wordsOf(members[0]).some((word) => isStopWord(word) && !conjunction.test(` ${word} `));
  const alone = isPlainList
    ? members.flatMap((member) =>
        split(member, conjunction).filter(
          (_, at, all) =>
            all.every((each) => size(each) === 1) || (at === 0 && members.length > 1 && size(all[0]) === 1),
        ),
      )
    : [];
  const opening = runs.filter(
    ({ from, run }) => from === 0 && size(run) >= SHORTEST_OPENING && wordsOf(run).some(isStopWord),
  );
  return [...(isPlainList ? runs : opening).map(({ run }) => run), ...alone].filter((part) => part !== item);
}
