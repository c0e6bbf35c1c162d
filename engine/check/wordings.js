// The wordings under which a label or a heading may also be met.

import { split } from "../parse/split.js";
import { isStopWord, verbatim, wordsOf } from "../words/text.js";

/** @import { Language } from "../words/language.js" */

const BRACKETED = /\s*[[（(][^[\]()（）]*[\]）)]/g;
const CONJUNCTION = /\s(?:and\/or|and|or|et|ou|y|o|und|oder|&)\s/iu;
const INTRODUCERS = [
  "namely|in particular|including",
  "à savoir|notamment",
  "a saber|en concreto|en particular",
  "nämlich|insbesondere",
].join("|");
const NAMELY = new RegExp(String.raw`,?\s*\b(?:${INTRODUCERS})\b[,:]?\s*|\s*à savoir[,:]?\s*`, "iu");
const COMMA = /[,，、،]/u;
const NEGATORS = "not|non|no|except|other than|sauf|autres que|exception|excepto|nicht|ausgenommen";
const NEGATION = new RegExp(String.raw`(?<!\p{L})(?:${NEGATORS})(?!\p{L})|非|除外|不`, "iu");

/**
 * The same whatever the number of the nouns, the hyphens, the commas and the kind of brackets.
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
 * "batteries, electric" as "electric batteries". Only a short qualifier stands inverted.
 * @param {string} wording
 */
function withoutCommaInversion(wording) {
  const [, head, qualifier] = wording.match(/^([^,]+), ([^,\s]+(?: [^,\s]+)?)$/) ?? [];
  return head && !/^(?:not|for|of|except|other)\b/i.test(qualifier) ? `${qualifier} ${head}` : "";
}

/**
 * The keys under which a label is met, each with how much of the label it leaves out.
 * @param {string} label
 * @param {Language} language
 * @returns {[key: string, distance: number][]}
 */
export function keysOfLabel(label, language) {
  const core = label
    .replace(/\s*\[[^[\]]*\]|（[^（）]*）/g, (part) => (NEGATION.test(part) ? part : ""))
    .replaceAll("*", "");
  const forms = [
    label,
    withoutCommaInversion(label),
    ...(core === label ? [] : [core, withoutCommaInversion(core)]),
  ];
  return forms.flatMap((form, at) =>
    form ? [/** @type {[string, number]} */ ([keyOf(form, language), at >> 1])] : [],
  );
}

/**
 * The keys under which to look for a wording. Older lists invert with a dash for the head:
 * "Helmets (Protective -)".
 * @param {string} wording
 * @param {Language} language
 * @param {(wording: string) => boolean} isOfficial
 */
export function keysOfWording(wording, language, isOfficial) {
  const [, head, before, after, rest] =
    wording.match(/^(.+?)\s*[([]([^()[\]]*?)(?:(?<=[\s'’]|[([])[-–—]|[-–—](?=[)\]]))([^()[\]]*)[)\]](.*)$/) ??
    [];
  // "milk, chocolate" names two things.
  const isList = isOfficial(wording.split(", ").at(-1) ?? "");
  const forms = [
    wording,
    head && `${before} ${head} ${after}${rest}`,
    !isList && withoutCommaInversion(wording),
  ];
  return forms.flatMap((form) => (form ? keyOf(form, language) : []));
}

/**
 * Whether a wording goes on to name what it means, as after "namely".
 * @param {string} wording
 */
export const isIntroduced = (wording) => NAMELY.test(wording);

/**
 * The things that a wording lists. What follows "for" or "of" qualifies, and lists nothing.
 * @param {string} wording
 * @returns {string[]}
 */
export function partsOf(wording) {
  const [general, ...named] = split(wording, NAMELY);
  const listed = (/** @type {string} */ list) => {
    const pieces = split(
      list,
      new RegExp(`${COMMA.source}(?:${CONJUNCTION.source})?|${CONJUNCTION.source}`, "iu"),
    )
      .map((piece) => piece.trim())
      .filter(Boolean);
    const isQualified = (/** @type {string} */ piece, /** @type {number} */ at) => {
      const words = wordsOf(piece.replace(BRACKETED, ""));
      return NEGATION.test(piece) || (at < pieces.length - 1 ? words : words.slice(0, 1)).some(isStopWord);
    };
    return pieces.some(isQualified) ? [list.trim()] : pieces;
  };
  const found = [general, ...named].filter(Boolean).flatMap(listed);
  return found.length > 1 ? found : [];
}

/**
 * The parts of a heading item that can stand alone: the members of a plain list, and runs of them.
 * @param {string} item
 */
export function partsOfHeading(item) {
  if (NEGATION.test(item)) return [];
  const members = split(item, COMMA).map((member) => member.trim());
  const size = (/** @type {string} */ words) => wordsOf(words).length;
  const runs = members.flatMap((_, from) =>
    members.slice(from).map((_, more) => ({ from, run: members.slice(from, from + more + 1).join(", ") })),
  );
  // In "Scientific, research … apparatus" the members are no things by themselves.
  const isPlainList =
    members.every((member) => size(member) <= 4) &&
    !wordsOf(members[0]).some((word) => isStopWord(word) && !CONJUNCTION.test(` ${word} `));
  const alone = isPlainList
    ? members.flatMap((member) =>
        split(member, CONJUNCTION).filter(
          (_, at, all) =>
            all.every((each) => size(each) === 1) || (at === 0 && members.length > 1 && size(all[0]) === 1),
        ),
      )
    : [];
  const opening = runs.filter(
    ({ from, run }) => from === 0 && size(run) > 2 && wordsOf(run).some(isStopWord),
  );
  return [...(isPlainList ? runs : opening).map(({ run }) => run), ...alone].filter((part) => part !== item);
}
