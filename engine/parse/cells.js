// This module turns the cells of a pasted table into text, with its classes marked as framing.js does.

import { classOf, LAST_CLASS } from "../indexes.js";
import { tableIn } from "../tables/columns.js";
import { listsOf } from "../tables/pairs.js";
import { rowsIn } from "../tables/rows.js";
import { classesIn } from "../tables/titles.js";
import { fold } from "../words/text.js";

/** @import { Lexicon } from "./lexicon.js" */

/** This mark opens text whose class cannot be told. */
export const NO_CLASS = "\0-\0";
/**
 * A cell with up to so many characters is taken for a code if its line has a longer one. It is a judgement.
 */
const LONGEST_CODE = 3;
/** A cell that matches is a basic number, a short code or a bullet, so its line is a term and no header. */
const CELL_OF_A_TERM = /\p{Nd}{6}$|^\S{0,12}\s?\p{Nd}+\S?$|^(?:[-–•·*]|\(?[a-z]\))$/mu;

/**
 * Keeps only the classes and the goods of a table, and sets its marks, owners and dates aside.
 * @param {string} text
 * @param {string[]} asides
 * @param {Lexicon} lexicon
 */
export function withoutOtherColumns(text, asides, lexicon) {
  const table = /[\t\n]/.test(text.trim()) && tableIn([...rowsIn(text)], lexicon);
  // Without titles or tabs, "25;hats;socks" is a class with its list, and "1,4-butanediol" is no row at all.
  if (!table || (!table.start && !text.includes("\t")))
    return text
      .trim()
      .split("\n")
      .every((line) => /^\d{1,3}[,;](?!\d)/.test(line))
      ? text.replace(/^(\d+)[,;]/gm, "$1\t")
      : text;
  const { rows, start, roles } = table;
  const { language } = lexicon;
  const lists = listsOf(table, language);
  asides.push(...rows.slice(0, start).map(({ cells }) => cells.join(" ")));
  const classColumn = roles.indexOf("class");
  const lines = rows.slice(start).map(({ cells }) => {
    const classCell = cells[classColumn]?.trim() ?? "";
    const byCell = cells.map((cell, at) => (roles[at] === "class" ? classesIn(cell, language) : []));
    const listed = byCell.flat();
    const isAstray =
      cells.length > roles.length || cells.length <= roles.indexOf("goods") || (classCell && !listed.length);
    if (isAstray) return cells.join("\t");
    const isNumber = (/** @type {string} */ cell, /** @type {number} */ at) =>
      !["mark", "name"].includes(start ? roles[at] : "") &&
      /^\d{5,6}$/.test(cell) &&
      classOf(cell.padStart(6, "0")) === listed[0];
    const number = cells.find(isNumber);
    const isUsed = (/** @type {string} */ cell, /** @type {number} */ at) =>
      !cell.trim() || roles[at] === "goods" || cell === number || byCell[at].length === 1;
    const others = cells.filter((cell, at) => !isUsed(cell, at));
    if (others.length) asides.push(others.join(" "));
    const marked = lists.flatMap(({ at, classesBy }) => {
      const cell = cells[at];
      if (!cell?.trim()) return [];
      const [only, ...more] = classesBy(byCell);
      // A row that has nothing but goods goes on with the one above it.
      const mark =
        only !== undefined && !more.length ? `\0${only}\0` : others.length || listed.length ? NO_CLASS : "";
      return `${mark}${cell}${number ? ` (${number.padStart(6, "0")})` : ""}\n`;
    });
    return marked.join("\n");
  });
  return lines.join("\n");
}

/**
 * Returns one line with tabs as text, with its class marked. A register may put such lines among others.
 * @param {string} line
 * @param {boolean} hasClasses
 * @param {string[]} asides
 */
export function withoutCells(line, hasClasses, asides) {
  const cells = line
    .split("\t")
    .map((cell) => cell.trim())
    .filter(Boolean);
  const isClass = (cell = "") => /^\p{Nd}{1,3}$/u.test(cell) && Number(fold(cell)) <= LAST_CLASS;
  // Of two numbers before the words, the first counts the rows.
  const at = isClass(cells[0]) && isClass(cells[1]) ? 1 : cells.findIndex(isClass);
  const isHeader =
    cells.length > 1 &&
    at < 0 &&
    hasClasses &&
    !CELL_OF_A_TERM.test(cells.join("\n").replace(/\p{Nd}{7,}/gu, "x"));
  if (isHeader) {
    asides.push(line);
    return "\n";
  }
  if (cells.length < 2 || at < 0) return cells.join(" ");
  const number = cells.find((cell) => /^\d{5,6}$/.test(cell))?.padStart(6, "0");
  const [text = "", ...others] = cells
    .filter((cell) => /\p{L}/u.test(cell))
    .sort((a, b) => Number(b.length > LONGEST_CODE) - Number(a.length > LONGEST_CODE));
  asides.push(...others);
  return `\0${Number(fold(cells[at]))}\0${text}${number ? ` (${number})` : ""}\n`;
}
