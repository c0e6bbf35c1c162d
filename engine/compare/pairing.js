// Pairs the lines of an old text with their selves in a new one, step for step as
// generator/changes/pairing.py does, which explains the method and its numbers.

import { isUnspaced, wordsOf } from "../words/text.js";

/** @import { Line } from "./net.js" */

const LEAST_LIKENESS = 0.35;
const LEAST_STEMS_CONTAINED = 3;
const [LONGEST_LITTLE_WORD, STEM_LETTERS] = [3, 5];
const ROLES = (
  "heading label introduction includes excludes goods services paragraph illustrations criteria examples " +
  "stray_text"
).split(" ");
const UNORDERED_ROLES = ["label", "includes", "excludes", "illustrations", "stray_text"];

/** @param {string} text */
function stemsOf(text) {
  const words = wordsOf(text);
  const telling = words.filter((word) => word.length > (isUnspaced(word) ? 1 : LONGEST_LITTLE_WORD));
  return new Set(telling.length ? telling.map((word) => word.slice(0, STEM_LETTERS)) : words);
}

/** @type {(old: Set<string>, now: Set<string>) => number} */
function likenessOf(old, now) {
  const shared = [...old].filter((stem) => now.has(stem)).length;
  const isContained = shared >= Math.max(LEAST_STEMS_CONTAINED, Math.min(old.size, now.size) / 2);
  return Math.max(shared && shared / Math.sqrt(old.size * now.size), isContained ? LEAST_LIKENESS : 0);
}

/**
 * Returns the old position of each new text that has an old self.
 * @param {string[]} old
 * @param {string[]} now
 * @param {string} role
 */
function pairUp(old, now, role) {
  const [oldStems, newStems] = [old.map(stemsOf), now.map(stemsOf)];
  const candidates = old
    .flatMap((was, i) => now.map((is, j) => [was === is ? 2 : likenessOf(oldStems[i], newStems[j]), i, j]))
    .filter(([likeness]) => likeness >= LEAST_LIKENESS)
    .sort(([a, ai, aj], [b, bi, bj]) => b - a || Math.abs(ai - aj) - Math.abs(bi - bj));
  /** @type {Map<number, number>} */
  const pairs = new Map();
  const isOrdered = !UNORDERED_ROLES.includes(role);
  for (const [, i, j] of candidates)
    if (![...pairs].some(([to, from]) => i === from || j === to || (isOrdered && (i - from) * (j - to) < 0)))
      pairs.set(j, i);
  if (old.length === now.length && pairs.size === old.length - 1 && (role === "label" || !pairs.size))
    pairs.set(
      now.findIndex((_, j) => !pairs.has(j)),
      old.findIndex((_, i) => ![...pairs.values()].includes(i)),
    );
  return pairs;
}

/**
 * Returns each line with its old self, in the new order. A deleted line follows the one that it followed.
 * @param {Line[]} oldLines
 * @param {Line[]} newLines
 * @returns {{role: string, before: string, after: string}[]}
 */
export function pairLines(oldLines, newLines) {
  return ROLES.flatMap((role) => {
    const [old, now] = [oldLines, newLines].map((lines) =>
      lines.filter((line) => line[0] === role).map(([, text]) => text),
    );
    const pairs = pairUp(old, now, role);
    const paired = new Set(pairs.values());
    const deletedFrom = (/** @type {number} */ start) => {
      const end = old.findIndex((_, i) => i >= start && paired.has(i));
      return old.slice(start, end < 0 ? undefined : end).map((before) => ({ role, before, after: "" }));
    };
    return deletedFrom(0).concat(
      now.flatMap((after, j) => {
        const i = pairs.get(j);
        return i === undefined
          ? { role, before: "", after }
          : [{ role, before: old[i], after }, ...deletedFrom(i + 1)];
      }),
    );
  });
}
