// Marks the difference between two texts in whole words, as generator/changes/words.py does for one year.

import { isUnspaced, spellings, wordsOf } from "../words/text.js";

/** @import { Line } from "./net.js" */

/** @typedef {[mark: "" | "del" | "ins", text: string]} Piece */
/** @typedef {{isSame: boolean, before: string, after: string}} Run */

// A short bracketed part is one token, so that a bracket is never marked without its partner.
const TOKEN = /\[[^[\]]{1,60}\]|\([^()]{1,30}\)|[\p{L}\p{N}\p{M}]+(?:['’-][\p{L}\p{N}\p{M}]+)*|\s+|./gsu;
const LONGEST_BRIDGED_WORD = 3;
const LEAST_LIKENESS = 0.35;
const MOST_COMPARISONS = 4_000_000;

/** @param {string} text */
function tokensOf(text) {
  return (text.match(TOKEN) ?? []).flatMap((token) => {
    const words = isUnspaced(token) ? spellings(token) : [];
    return words.join("") === token ? words : token;
  });
}

/** @param {string} text */
const letters = (text) => text.replace(/[^\p{L}\p{N}]/gu, "").length * (isUnspaced(text) ? 3 : 1);

/**
 * By the common subsequence with the most characters, in which spaces count for little.
 * @param {string[]} old
 * @param {string[]} now
 */
function runsOf(old, now) {
  const kept = Array.from({ length: old.length + 1 }, () => new Uint32Array(now.length + 1));
  for (let i = old.length - 1; i >= 0; i--)
    for (let j = now.length - 1; j >= 0; j--) {
      const both = old[i] === now[j] ? kept[i + 1][j + 1] + 1 + 4 * old[i].trim().length : 0;
      kept[i][j] = Math.max(both, kept[i + 1][j], kept[i][j + 1]);
    }
  /** @type {Run[]} */
  const runs = [];
  for (let i = 0, j = 0; i < old.length || j < now.length;) {
    const isSame = old[i] === now[j];
    if (runs.at(-1)?.isSame !== isSame) runs.push({ isSame, before: "", after: "" });
    const isDeleted = !isSame && i < old.length && (j === now.length || kept[i + 1][j] >= kept[i][j + 1]);
    if (isSame || isDeleted) runs[runs.length - 1].before += old[i++];
    if (!isDeleted) runs[runs.length - 1].after += now[j++];
  }
  return runs;
}

/**
 * Whether only punctuation, a little word or a scrap keeps two changes apart.
 * @param {Run[]} three
 */
function isScrap([left, middle, right]) {
  const size = letters(middle.before);
  if (!size) return true;
  if (!(left.before + right.before) || !(left.after + right.after)) return false;
  const smaller = Math.min(...[left, right].map((run) => Math.max(letters(run.before), letters(run.after))));
  return size <= LONGEST_BRIDGED_WORD || size * 2 < smaller;
}

/**
 * Without the insertions it is exactly the old text, and without the deletions the new.
 * @param {string} old
 * @param {string} now
 * @returns {Piece[]}
 */
export function marked(old, now) {
  const [before, after] = [old, now].map(tokensOf);
  const isTooLong = before.length * after.length > MOST_COMPARISONS;
  /** @type {Run[]} */
  const runs = [];
  for (const run of isTooLong ? [{ isSame: old === now, before: old, after: now }] : runsOf(before, after)) {
    runs.push(run);
    while (!run.isSame && runs.length > 2 && isScrap(runs.slice(-3))) {
      const parts = runs.splice(-3);
      const joined = (/** @type {"before" | "after"} */ side) => parts.map((part) => part[side]).join("");
      runs.push({ isSame: false, before: joined("before"), after: joined("after") });
    }
  }
  /** @type {(run: Run) => Piece[]} */
  const piecesOf = (run) =>
    run.isSame
      ? [["", run.after]]
      : [
          ["del", run.before],
          ["ins", run.after],
        ];
  return runs.flatMap(piecesOf).filter(([, text]) => text);
}

/**
 * Each line with its old self, in the new order, and a deleted one after the one that it followed.
 * @param {Line[]} old
 * @param {Line[]} now
 * @returns {{role: string, before: string, after: string}[]}
 */
export function paired(old, now) {
  const stemsOf = (/** @type {Line} */ [, text]) => new Set(wordsOf(text).map((word) => word.slice(0, 5)));
  const [oldStems, newStems] = [old.map(stemsOf), now.map(stemsOf)];
  const candidates = old.flatMap(([role, text], i) =>
    now.flatMap((line, j) => {
      const shared = [...oldStems[i]].filter((stem) => newStems[j].has(stem)).length;
      const likeness = text === line[1] ? 2 : shared / Math.sqrt(oldStems[i].size * newStems[j].size || 1);
      return role === line[0] && (likeness >= LEAST_LIKENESS || role === "label") ? { i, j, likeness } : [];
    }),
  );
  /** @type {Map<number, number>} */
  const olds = new Map();
  const taken = new Set();
  for (const { i, j } of candidates.sort((a, b) => b.likeness - a.likeness))
    if (!olds.has(j) && !taken.has(i)) taken.add(olds.set(j, i).get(j));
  const deletedFrom = (/** @type {number} */ start) => {
    const end = old.findIndex((_, i) => i >= start && taken.has(i));
    return old.slice(start, end < 0 ? undefined : end).map(([role, before]) => ({ role, before, after: "" }));
  };
  return deletedFrom(0).concat(
    now.flatMap(([role, after], j) => {
      const i = olds.get(j);
      return i === undefined
        ? { role, before: "", after }
        : [{ role, before: old[i][1], after }, ...deletedFrom(i + 1)];
    }),
  );
}
