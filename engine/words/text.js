// This module gives words as they are compared: without case, accents, ligatures or punctuation.
// generator/language/words.py finds the same words in the build.

/** @type {Record<string, string>} */
const LETTERS = {
  œ: "oe",
  æ: "ae",
  ß: "ss",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  þ: "th",
  ı: "i",
  ς: "σ",
  ʼ: "'",
  // One keyboard may give a twin in place of another's letter, so each twin counts as that letter.
  ...Object.fromEntries(
    Object.entries({
      ي: "یىېےۍ",
      ك: "کڪ",
      ه: "ةہھەۃ",
      ا: "ٱ",
      گ: "ګ",
      i: "іӏ",
      j: "ј",
      s: "ѕ",
      ə: "ә",
      "'": "ʻ",
      וו: "װ",
      וי: "ױ",
      יי: "ײ",
      র: "ৰ",
      เเ: "แ",
    }).flatMap(([letter, twins]) => [...twins].map((twin) => [twin, letter])),
  ),
};
const SPECIAL = new RegExp(`[${Object.keys(LETTERS).join("")}]`, "g");
/** A longer run is divided in stretches, since the dictionary's cost grows with the square of its length. */
const STRETCH = /.{1,500}/gsu;
const WORD = /[\p{L}\p{N}\p{M}]+/gu;
// A writer may omit these marks. Those of Thai, of Indic scripts and of kana are letters in all but name.
const OPTIONAL_MARKS = /[\u0300-\u036f]|\u0640|(?=\p{Mn})[\p{scx=Arabic}\p{scx=Hebrew}]/gu;
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u;
const KATAKANA = /[ァ-ヶ]/g;
// Most wording is ASCII, for which far simpler patterns will do.
const NOT_ASCII = /[^\0-\x7f]/;
const segmenter = Intl.Segmenter && new Intl.Segmenter(undefined, { granularity: "word" });

/**
 * Tells whether any of the text is in a script that puts no spaces between words.
 * @param {string} text
 */
export const isUnspaced = (text) => UNSPACED.test(text);

/**
 * Returns the text without case, accents, vowel points and ligatures, in hiragana and with ASCII digits.
 * @param {string} text
 */
export function fold(text) {
  const lower = text.toLowerCase();
  if (!NOT_ASCII.test(lower)) return lower;
  return lower
    .normalize("NFKD")
    .toLowerCase()
    .replace(OPTIONAL_MARKS, "")
    .replace(SPECIAL, (letter) => LETTERS[letter])
    .replace(KATAKANA, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60))
    .replace(/(?![0-9])\p{Nd}/gu, digitValue);
}

/**
 * Returns a digit of any script as an ASCII digit. Unicode keeps each script's digits together, from 0 to 9.
 * @param {string} digit
 */
function digitValue(digit) {
  const code = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
  return String(before % 10);
}

/**
 * Returns the words as they are spelt. Scripts without spaces are divided by the browser's dictionary.
 * @param {string} text
 * @returns {string[]}
 */
export function spellings(text) {
  const divided = (/** @type {string} */ run) => Array.from(segmenter.segment(run), ({ segment }) => segment);
  const runs = text.normalize("NFC").match(WORD) ?? [];
  return runs.flatMap((run) =>
    segmenter && isUnspaced(run) ? (run.match(STRETCH) ?? []).flatMap(divided) : run,
  );
}

/**
 * Returns the folded words of a text.
 * @param {string} text
 * @returns {string[]}
 */
export function wordsOf(text) {
  if (!NOT_ASCII.test(text)) return text.toLowerCase().match(/[a-z\d]+/g) ?? [];
  if (!isUnspaced(text)) return fold(text).match(WORD) ?? [];
  return spellings(text).flatMap((word) => fold(word).match(WORD) ?? []);
}

/**
 * Returns the wording as it stands: only case, spacing and the style of apostrophes are passed over.
 * @param {string} text
 * @param {string} language
 */
export function verbatim(text, language) {
  const whole = text.normalize("NFC");
  // Only these letters differ by language, and asking by language is slow.
  const lower = /[IİJĮÌÍĨ]/.test(whole) ? whole.toLocaleLowerCase(language) : whole.toLowerCase();
  return lower
    .replace(/[’‘ʼ]/g, "'")
    .replace(/\s{2,}|[^\S ]/g, " ")
    .trim();
}

/**
 * Returns the text without those signs at its end. A pattern for that would go over a long run many times.
 * @param {string} text
 * @param {RegExp} sign
 */
export function withoutEnd(text, sign) {
  let end = text.length;
  while (end > 0 && sign.test(text[end - 1])) end--;
  return text.slice(0, end);
}

/**
 * Counts the edits between two words, a swap of neighbours as one. Above `most`, it gives any larger number.
 * @param {string} a
 * @param {string} b
 * @param {number} most
 * @returns {number}
 */
export function distance(a, b, most) {
  if (Math.abs(a.length - b.length) > most) return most + 1;
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  if (start === a.length || start === b.length) return Math.abs(a.length - b.length);
  if (most === 0) return 1;
  /** @type {(skipA: number, skipB: number) => number} */
  const rest = (skipA, skipB) => distance(a.slice(start + skipA), b.slice(start + skipB), most - 1);
  const isSwap = a[start] === b[start + 1] && a[start + 1] === b[start];
  return 1 + Math.min(rest(1, 1), rest(1, 0), rest(0, 1), isSwap ? rest(2, 2) : most);
}
