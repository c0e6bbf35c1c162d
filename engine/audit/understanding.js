// This module tells whether an item's words were understood well enough to say that no change touches it.

import { tellingWords } from "../parse/lexicon.js";
import { fold, wordsOf } from "../words/text.js";

/** @import { Lexicon } from "../parse/lexicon.js" */
/** @import { WordTable } from "../suggest/table.js" */
/** @import { Language } from "../words/language.js" */

/** A cell is in the page's language if this share of its words is known. Both figures are judgements. */
const LEAST_KNOWN = 0.6;
/** Among so many known words, a single other one is a rare word, like "muumuus". */
const PLAINLY_KNOWN = 10;

/**
 * Tells whether a wording points elsewhere, claims a whole class, or is cut short.
 * @param {string} wording
 * @param {Language} language
 */
export function namesNothing(wording, { list, isStopWord }) {
  const plain = fold(wording);
  const whole = list("registers.whole_class").findIn(plain);
  const [next] = whole?.index === 0 ? wordsOf(plain.slice(whole[0].length)) : [];
  const goesOnVaguely = () =>
    isStopWord(next) || list("drafting.joining", "registers.in", "registers.and").has(next);
  return (
    /^#|…$|\[?\.\.\.\]?$/.test(plain) ||
    list("registers.nothing").has(plain) ||
    list("registers.elsewhere").findIn(plain)?.index === 0 ||
    (whole?.index === 0 && (!next || goesOnVaguely()))
  );
}

/**
 * Returns the wordings of one cell that are not understood, which is all if the cell is in another language.
 * @param {string[]} wordings
 * @param {Lexicon} lexicon
 * @param {WordTable} [table] It knows more of the language than the labels do.
 */
export function strangersAmong(wordings, lexicon, table) {
  const words = wordings.map(tellingWords);
  const isKnown = (/** @type {string} */ word) => lexicon.isWord(word) || Boolean(table?.vector(word));
  const all = words.flat();
  const known = all.filter(isKnown).length;
  if (known < LEAST_KNOWN * all.length) return wordings;
  return wordings.filter((wording, at) => {
    const isRareWord = known >= PLAINLY_KNOWN && /^[a-z-]+$/i.test(wording);
    return words[at].length ? !isRareWord && !words[at].some(isKnown) : !/\p{L}/u.test(wording);
  });
}
