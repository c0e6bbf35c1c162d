// This module splits a pasted specification into its items.

import { fold, isUnspaced, withoutEnd, wordsOf } from "../words/text.js";
import { blocksOf, markFinder, typedBlocksOf } from "./framing.js";
import { SEMICOLON, split } from "./split.js";

/** @import { Lexicon } from "./lexicon.js" */

/**
 * @typedef {object} PastedItem
 * @property {string} wording
 * @property {number | null} claimedClass
 * @property {string} [claimedNumber]
 * @property {number | null} [readClass] The item was read under this class before the reader gave it another.
 * @property {boolean} [isStruck] Its brackets say that the item was struck from the registration.
 * @property {boolean} [mayNameClass] Some of its wording looks like the mark of a class.
 */

const BULLET = /^[-–—•·*▪◦]\s+/;
const STOP = /[.。．۔।]\s*$/;
const CLOSING = /[\s.,。．۔।:：，]/;
/**
 * A line this long may have been wrapped. It is a judgement: printed columns are wider, most items shorter.
 */
const FULL_LINE = 45;
/**
 * Only so much of a line's end is searched for a hyphenated word. It is judged to be longer than any word.
 */
const LONGEST_WORD = 40;
/** It takes so many lines to show that a text is double-spaced. It is a judgement. */
const FEWEST_SPACED_LINES = 4;

/** @param {string} line */
const hasOpenBracket = (line) => (line.match(/[(（[]/g) ?? []).length > (line.match(/[)）\]]/g) ?? []).length;

/**
 * Returns the line `before` with what joins it to the next: a line break if an item ends there, and else a
 * space or nothing. A hyphen that only divided a word is taken off.
 * @param {string} before
 * @param {string} after
 * @param {{isRunning: boolean, isSentence: boolean}} block A running block has semicolons within its lines,
 *   and a sentence has a full stop only at the end of its last line.
 * @param {Lexicon} lexicon
 */
function mended(before, after, { isRunning, isSentence }, { isOfficial, isWord, language: { isStopWord } }) {
  if (
    !before ||
    !after ||
    BULLET.test(after) ||
    SEMICOLON.test(before.slice(-1)) ||
    (STOP.test(before) && !/^\p{Ll}/u.test(after))
  )
    return `${before}\n`;
  const [, head = "", tail = ""] =
    `${before.slice(-LONGEST_WORD)}\n${after}`.match(/(\p{L}+)[-‐]\n(\p{L}+)/u) ?? [];
  if (head) {
    if (isStopWord(fold(tail)) && !isWord(head + tail)) return `${before} `;
    return isWord(head + tail) || (/^\p{Ll}/u.test(tail) && !(isWord(head) && isWord(tail)))
      ? before.slice(0, -1)
      : before;
  }
  const space = isUnspaced(before.slice(-1)) && isUnspaced(after[0]) ? "" : " ";
  const [left, right] = [before.split(SEMICOLON).at(-1) ?? "", after.split(SEMICOLON)[0]].map(bare);
  const isWhole = isOfficial(left) && isOfficial(right);
  if (isOfficial(left + space + right) && (isRunning || !isWhole)) return before + space;
  const isHanging =
    !isOfficial(left) &&
    ((hasOpenBracket(left) && /^[^([]*[)\]]/.test(after)) ||
      (/\s\p{L}+$/u.test(left) && isStopWord(wordsOf(left).at(-1) ?? "") && !/\p{Lu}$/u.test(left)));
  const beginsItem =
    isWhole || (/^\p{Lu}\p{Ll}/u.test(after) && !before.endsWith(",") && before.length < FULL_LINE);
  const isWrapped = isRunning || (isSentence && before.length >= FULL_LINE && !isOfficial(left));
  return isHanging || (isWrapped && !beginsItem) ? before + space : `${before}\n`;
}

/**
 * Joins the lines of a block that were only wrapped, so that each line break that is left ends an item.
 * @param {string} block
 * @param {Lexicon} lexicon
 */
function withLinesMended(block, lexicon) {
  const text = withoutEnd(block, /[\s;]/).replace(/^[\s;]+/, "");
  const all = text.split("\n").map((line) => line.trim());
  // In a double-spaced page, an empty line ends nothing unless a capital follows.
  const isDoubleSpaced = all.length >= FEWEST_SPACED_LINES && all.every((line, at) => !line || !all[at + 1]);
  const lines = all.filter((line, at) => line || !isDoubleSpaced || !/^\p{Ll}/u.test(all[at + 1] ?? ""));
  const kind = {
    isRunning: lines.some((line) => split(line, SEMICOLON).length > 1),
    isSentence: STOP.test(lines.at(-1) ?? "") && lines.filter((line) => STOP.test(line)).length === 1,
  };
  return lines.map((line, at) => mended(line, lines[at + 1] ?? "", kind, lexicon)).join("");
}

/**
 * Takes off a bullet, closing marks, and the quotation marks round the piece or round its list.
 * @param {string} piece
 */
function bare(piece) {
  const closed = (/** @type {string} */ words) => withoutEnd(words, CLOSING);
  let words = closed(
    piece
      .trim()
      .replace(BULLET, "")
      .replace(/^[.:：]\s*/, ""),
  );
  const [opens, closes] = [/["'‘“„«»「]/.test(words.slice(0, 1)), /["'’“”«»」]/.test(words.slice(-1))];
  const marks = opens || closes ? words.replace(/(?<=\p{L})['’](?=.)/gu, "") : "";
  const quotes = marks.match(/["'‘’“”„«»「」]/g)?.length ?? 0;
  if (opens && (quotes % 2 || closes)) words = words.slice(1);
  if (closes && (quotes % 2 ? !opens : opens)) words = words.slice(0, -1);
  return closed(words)
    .trim()
    .replace(/\s{2,}|[^\S ]/g, " ");
}

/**
 * Returns the item in a piece of text, with any basic number that it cites. Struck text may hold several.
 * @param {string} piece
 * @param {number | null} claimedClass
 * @param {Lexicon} lexicon
 * @returns {PastedItem[]}
 */
function itemsOf(piece, claimedClass, lexicon) {
  const words = bare(piece);
  // In US records, square brackets round whole items strike them from the registration.
  const struck = words.match(/^\[((?:[^[\]]|\[[^[\]]*\])*)\]$|^\(\((.*)\)\)$/s);
  if (struck)
    return split(struck[1] ?? struck[2], SEMICOLON)
      .flatMap((inner) => itemsOf(inner, claimedClass, lexicon))
      .map((item) => ({ ...item, isStruck: true }));
  const cited = words.match(/^(\p{Nd}{6})(?:\s+|$)|\s*[([](\p{Nd}{6})[)\]]|\s(\p{Nd}{6})$/u);
  const claimedNumber = cited ? fold(cited[1] ?? cited[2] ?? cited[3]) : undefined;
  const wording = cited ? words.replace(cited[0], "").trim() : words;
  return /[\p{L}\p{N}]/u.test(wording) || claimedNumber ? [{ wording, claimedClass, claimedNumber }] : [];
}

/**
 * Returns the items, and the asides: what was set aside as no goods or services.
 * @param {string} whole
 * @param {Lexicon} lexicon
 */
export function parse(whole, lexicon) {
  const { blocks, asides } = blocksOf(whole, lexicon);
  const items = blocks.flatMap(({ classNumber, text: block }) =>
    withLinesMended(block, lexicon)
      .split("\n")
      .flatMap((line) => {
        // "hats; [ caps; ] socks" has its semicolon inside the bracket.
        const pieces =
          !SEMICOLON.test(line) || lexicon.isOfficial(bare(line))
            ? [line]
            : split(line.replace(/;\s*\]/g, " ];").replace(/\[\s*;/g, "; ["), SEMICOLON);
        return pieces.flatMap((piece) => itemsOf(piece, classNumber, lexicon));
      }),
  );
  const hasMark = markFinder(lexicon);
  return {
    items: items.map((item) => (hasMark(item.wording) ? { ...item, mayNameClass: true } : item)),
    asides,
  };
}

/**
 * Returns the wordings that a writer typed into one field, each with any class that was typed before it.
 * That is no register's record, so nothing is set aside.
 * @param {string} typed
 * @param {Lexicon} lexicon
 */
export const wordingsIn = (typed, lexicon) =>
  typedBlocksOf(typed, lexicon).flatMap(({ classNumber, text }) =>
    split(text.trim().replace(/(?<!\.\p{L})[.。]$/u, ""), SEMICOLON)
      .map((wording) => ({ label: wording.replace(/\s+/g, " ").trim(), classNumber }))
      .filter(({ label }) => label),
  );
