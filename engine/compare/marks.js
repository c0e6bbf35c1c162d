// Marks how two wordings differ, step for step as generator/changes/marks.py does, which explains the method
// and its numbers. tests/test_marking.py holds the two together.

import { isUnspaced, spellings } from "../words/text.js";

/** @typedef {[mark: "" | "del" | "ins", text: string]} Piece */

const WORD = String.raw`[\p{L}\p{N}\p{M}_\u200c-\u200d]+`;
const BRACKETS = String.raw`\[[^[\]]{1,60}\]|\([^()]{1,30}\)|（[^（）]{1,15}）`;
const TOKEN = new RegExp(`${BRACKETS}|${WORD}(?:['’-]${WORD})*|.`, "gsu");
const [MARK_COST, REPLACEMENT_COST] = [12, 18];
const [FIRST_WIDE, WIDE_SIZE] = ["\u2e80", 3];
const MOST_COMPARISONS = 1_000_000;

/**
 * Cuts a text into words, short bracketed parts and single signs.
 * @param {string} text
 */
function tokensOf(text) {
  return (text.match(TOKEN) ?? []).flatMap((token) => {
    const words = isUnspaced(token) ? spellings(token) : [];
    return words.join("") === token ? words : token;
  });
}

/** @param {string} token */
const sizeOf = (token) => [...token].reduce((sum, sign) => sum + (sign >= FIRST_WIDE ? WIDE_SIZE : 1), 0);

/**
 * Yields the old and the new position of each token that stays unmarked.
 * @param {string[]} old
 * @param {string[]} now
 */
function* kept(old, now) {
  let [start, oldEnd, newEnd] = [0, old.length, now.length];
  for (; start < Math.min(oldEnd, newEnd) && old[start] === now[start]; start++) yield [start, start];
  while (start < Math.min(oldEnd, newEnd) && old[oldEnd - 1] === now[newEnd - 1])
    [oldEnd, newEnd] = [oldEnd - 1, newEnd - 1];
  if ((oldEnd - start) * (newEnd - start) <= MOST_COMPARISONS)
    for (const [i, j] of cheapest(old.slice(start, oldEnd), now.slice(start, newEnd)))
      yield [start + i, start + j];
  while (oldEnd < old.length) yield [oldEnd++, newEnd++];
}

/**
 * Yields the positions that the cheapest marking keeps.
 * @param {string[]} old
 * @param {string[]} now
 */
function* cheapest(old, now) {
  const width = now.length + 1;
  const cells = (old.length + 1) * width;
  const [oneMark, twoMarks, end] = [MARK_COST * cells, REPLACEMENT_COST * cells, cells - 1];
  const best = Array.from({ length: old.length + 1 }, () => Array(width).fill(end + oneMark));
  best[old.length][now.length] = end;
  const [below, beyond] = [Array(width).fill(Infinity), Array(width).fill(end)];
  const cellOf = (/** @type {number} */ marking) => ((marking % cells) + cells) % cells;
  for (let i = old.length - 1; i >= 0; i--)
    for (let j = now.length - 1, right = Infinity; j >= 0; j--) {
      const rest = best[i + 1][j + 1];
      const kept =
        old[i] === now[j] ? rest - cellOf(rest) - 2 * sizeOf(old[i]) * cells + i * width + j : Infinity;
      best[i][j] = Math.min(kept, below[j] + oneMark, right + oneMark, beyond[j] + twoMarks);
      right = Math.min(right, kept);
      below[j] = Math.min(below[j], kept);
      beyond[j] = Math.min(beyond[j], right);
    }
  for (let cell = cellOf(best[0][0]); cell !== end;) {
    const [i, j] = [Math.floor(cell / width), cell % width];
    yield [i, j];
    cell = cellOf(best[i + 1][j + 1]);
  }
}

/**
 * Returns both texts as one: without its insertions it is exactly the old, without its deletions the new.
 * @param {string} old
 * @param {string} now
 */
export function markUp(old, now) {
  const [before, after] = [old, now].map(tokensOf);
  /** @type {Piece[]} */
  const pieces = [];
  let [i, j] = [0, 0];
  for (const [keptI, keptJ] of [...kept(before, after), [before.length, after.length]]) {
    if (i < keptI) pieces.push(["del", before.slice(i, keptI).join("")]);
    if (j < keptJ) pieces.push(["ins", after.slice(j, keptJ).join("")]);
    if (pieces.at(-1)?.[0] !== "") pieces.push(["", ""]);
    pieces[pieces.length - 1][1] += after[keptJ] ?? "";
    [i, j] = [keptI + 1, keptJ + 1];
  }
  return pieces.filter(([, text]) => text);
}
