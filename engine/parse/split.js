// This module divides a text at separators, but never inside brackets.

/** This divides items. */
export const SEMICOLON = /[;；؛]|(?<=\p{sc=Greek}\s?)·/u;
/** Brackets count only up to this many characters, and nested this deep. Both are judgements. */
const [LONGEST_BRACKET, DEEPEST] = [600, 3];
const INNERMOST = new RegExp(`[(（\\[【{][^(（\\[【{)）\\]】}\\n]{0,${LONGEST_BRACKET}}[)）\\]】}]`, "g");

/**
 * Returns the pieces between separators that stand outside brackets. A bracket that is never closed is no
 * bracket.
 * @param {string} whole
 * @param {RegExp} separator
 */
export function split(whole, separator) {
  if (!separator.test(whole)) return [whole];
  let masked = whole;
  for (let depth = 0; depth < DEEPEST && /[(（[【{]/.test(masked); depth++)
    masked = masked.replace(INNERMOST, (inside) => "x".repeat(inside.length));
  let start = 0;
  const pieces = [...masked.matchAll(new RegExp(separator, `g${separator.flags}`))].map((found) =>
    whole.slice(start, (start = found.index + found[0].length) - found[0].length),
  );
  return [...pieces, whole.slice(start)];
}
