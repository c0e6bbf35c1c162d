// This module tells what the title of a column says. The words are those of every language, under [columns]
// and [registers] in grammar.toml.
//
// A title settles a role if all its words belong to that role, as in "Int. Class" and "Date of filing". With
// any other word it only hints at the role, so "US Class" and "Renewal filed" need no list of their own.

import { perLanguage } from "../words/language.js";
import { fold } from "../words/text.js";

/** @import { Language } from "../words/language.js" */

/**
 * @typedef {object} Meaning
 * @property {string} [role] It is one of ROLES. A title that is not understood has none.
 * @property {boolean} [settles] All the title's words belong to the role.
 * @property {boolean} [isVague] The words could head something else, as "Description" and "Date" could.
 * @property {boolean} [isSequel] It says that the column before goes on, as "continued" does.
 * @property {boolean} [mayBeNumber] It has no word for a date, and so may head a number, as "Application"
 *   may.
 */

/** A longer cell is no title, and only so many characters are read for classes. Both are judgements. */
const [LONGEST_TITLE, READ_FOR_CLASSES] = [60, 400];

const CLASS = ["registers.class", "registers.class_after", "registers.classification", "registers.nice"];
const GOODS = ["columns.goods", "registers.goods", "registers.services"];
const LITTLE = ["registers.and", "registers.of", "registers.in", "columns.little"];

const patternsOf = perLanguage(({ list }) => {
  const any = (/** @type {string[]} */ ...names) => new RegExp(list(...names).letters, "giu");
  return {
    besideNumbers: new RegExp(
      String.raw`${any(...CLASS, "registers.and", "registers.ordinal").source}|\.0+\b`,
      "giu",
    ),
    // "Class no." is a class, and "No. of classes" is a count.
    lastNumber: new RegExp(String.raw`(?<=\S\s+)${list("columns.number").words}\W*$`, "iu"),
    class: any(...CLASS, ...LITTLE),
    goods: any(...GOODS, "columns.vague_goods", "columns.continued", ...LITTLE),
    date: any("columns.filing", "columns.bare_date", ...LITTLE),
    reference: any("columns.reference", "columns.number", "columns.filing", "columns.whole_reference"),
  };
});

/**
 * Returns the classes of a cell that lists classes and nothing else: "9", "09, 25", "Class 9" or "9.0".
 * @param {string} cell
 * @param {Language} language
 */
export function classesIn(cell, language) {
  const bare = fold(cell.slice(0, READ_FOR_CLASSES)).replace(patternsOf(language).besideNumbers, " ");
  return /\p{L}/u.test(bare) ? [] : (bare.match(/\d+/g) ?? []).map(Number);
}

/**
 * Returns the class that a title such as "Class 9" or "Goods in class 9" gives to its column's goods.
 * @param {string} title
 * @param {Language} language
 */
export function classOfTitle(title, language) {
  if (title.length > LONGEST_TITLE || !/\p{Nd}/u.test(title)) return [];
  const others = language.list(...GOODS, "columns.continued", ...LITTLE);
  const rest = title.replace(/\p{L}+/gu, (word) => (others.has(word) ? "" : word));
  return /\p{L}/u.test(rest) ? classesIn(rest, language) : [];
}

/**
 * Returns what a title says of its column.
 * @param {string} cell
 * @param {Language} language
 * @returns {Meaning}
 */
export function meaningOf(cell, language) {
  if (cell.trim().length > LONGEST_TITLE || /\d{3}|[;:]./.test(cell.trim())) return {};
  const spaced = cell.replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=\p{L})(?=\d)/gu, " ");
  const title = fold(spaced.replace(/\(\p{L}{1,2}\)|[_.°º]/gu, " ")).trim();
  const { list } = language;
  const patterns = patternsOf(language);
  const has = (/** @type {string[]} */ ...names) => list(...names).findIn(title) !== null;
  /** Words that were run together, as in "filingdate", count too. */
  const isAll = (/** @type {RegExp} */ words, text = title) =>
    /\p{L}/u.test(text.replace(/\p{L}+/gu, (word) => (list(...LITTLE).has(word) ? "" : word))) &&
    !/\p{L}/u.test(text.replace(words, ""));

  if (isAll(patterns.class, title.replace(patterns.lastNumber, ""))) return { role: "class", settles: true };
  if (isAll(patterns.goods)) {
    const isVague = has("columns.vague_goods", "columns.continued") && !has(...GOODS);
    return { role: "goods", settles: true, isVague, isSequel: has("columns.continued") };
  }
  if (isAll(patterns.date)) {
    const isVague = has("columns.bare_date") && !has("columns.filing");
    return { role: "date", settles: true, isVague, mayBeNumber: !has("columns.date") };
  }
  if (has(...GOODS)) return { role: "goods", isVague: has("columns.not_goods") };
  if (has("columns.date")) {
    const isOfAnother = !has("columns.filing") && has("columns.other", "columns.whole_reference");
    return { role: isOfAnother ? "unused" : "date", isVague: !has("columns.filing") };
  }
  if (has("columns.vague_goods") && !has("columns.not_goods", "columns.number"))
    return { role: "goods", isVague: true };
  if (has(...CLASS)) return { role: "class" };
  const settles = has("columns.reference") || list("columns.whole_reference").has(title);
  if (settles || has("columns.number") || isAll(patterns.reference)) return { role: "mark", settles };
  if (has("columns.other")) return { role: "unused" };
  return has("columns.name") || list("columns.whole_name").has(title) ? { role: "name" } : {};
}
