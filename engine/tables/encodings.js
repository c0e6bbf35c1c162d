// This module finds the encoding of a file that a reader opens.

import { countKnownWords } from "../parse/lexicon.js";
import { isUnspaced } from "../words/text.js";

/** @import { Lexicon } from "../parse/lexicon.js" */

/** These are the code pages that Excel saves in, each with its languages. The first is the default. */
const CODE_PAGES = {
  "windows-1252": "",
  "windows-1250": "bs cs hr hu pl ro sk sl sq",
  "windows-1251": "be bg kk mk ru sr uk",
  "windows-1253": "el",
  "windows-1254": "az tr",
  "windows-1255": "he",
  "windows-1256": "ar fa ur",
  "windows-1257": "et lt lv",
  "windows-874": "th",
  shift_jis: "ja",
  gb18030: "zh",
  big5: "",
  "euc-kr": "ko",
  macintosh: "",
};
export const ENCODINGS = ["utf-8", "utf-16le", "utf-16be", ...Object.keys(CODE_PAGES)];
/**
 * The first bytes show a file's kind, and a longer sample tells code pages apart. The sizes are judgements.
 */
const [START_SIZE, SAMPLE_SIZE] = [2000, 30_000];
/** A wrong code page may give a shorter word by chance, so those are not counted. It is a judgement. */
const SHORTEST_WORD = 4;

/**
 * Returns the likeliest encoding, or null for a file that is not text. Among code pages, the one wins that
 * gives the most words of the classification.
 * @param {Uint8Array} bytes
 * @param {Lexicon} lexicon
 */
export function encodingOf(bytes, lexicon) {
  const start = String.fromCharCode(...bytes.subarray(0, START_SIZE));
  if (/^(?:PK[^ -~]|\xd0\xcf.\xe0|%PDF|\s*<(?:\?xml|html|!doctype))/i.test(start)) return null;
  if (start.startsWith("\xff\xfe") || /^(?:[^\0]\0){4}/.test(start)) return "utf-16le";
  if (start.startsWith("\xfe\xff") || /^(?:\0[^\0]){4}/.test(start)) return "utf-16be";
  if (start.includes("\0")) return null;
  const faults = new TextDecoder().decode(bytes).match(/\ufffd/g)?.length ?? 0;
  if (!faults || start.startsWith("\xef\xbb\xbf")) return "utf-8";
  const usual = Object.entries(CODE_PAGES).find(([, codes]) =>
    codes.split(" ").includes(lexicon.language.code.slice(0, 2)),
  );
  const known = (/** @type {string} */ encoding) => {
    const text = new TextDecoder(encoding).decode(bytes.subarray(0, SAMPLE_SIZE));
    // An East Asian code page turns an accent within a Latin word into a sign, which is no word of any
    // language.
    const isTelling = (/** @type {string} */ word) =>
      word.length >= SHORTEST_WORD && /[^ -~]/.test(word) && !(isUnspaced(word) && /[a-z]/i.test(word));
    return countKnownWords(
      text
        .match(/[\p{L}\p{M}]+/gu)
        ?.filter(isTelling)
        .join(" ") ?? "",
      lexicon,
    );
  };
  const candidates = [...(usual?.slice(0, 1) ?? []), ...Object.keys(CODE_PAGES)];
  const counts = candidates.map(known);
  return candidates[counts.indexOf(Math.max(...counts))];
}
