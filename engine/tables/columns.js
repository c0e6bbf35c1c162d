// This module finds which column of a table is what, by its title and its cells, and says where it is in
// doubt.

import { looksLikeDate } from "../audit/dates.js";
import { LAST_CLASS } from "../indexes.js";
import { tellingWords } from "../parse/lexicon.js";
import { wordsOf } from "../words/text.js";
import { isPaired } from "./pairs.js";
import { classesIn, classOfTitle, meaningOf } from "./titles.js";

/** @import { Lexicon } from "../parse/lexicon.js" */
/** @import { Language } from "../words/language.js" */
/** @import { Row } from "./rows.js" */

/**
 * @typedef {object} Portfolio
 * @property {Row[]} rows These are all the rows, with the titles and what stands above those.
 * @property {number} start The marks begin at this position. The row before it has the titles.
 * @property {string[]} roles Each column has one of ROLES.
 * @property {Question[]} [questions] The roles are only a guess until the reader has answered these.
 * @property {import("./warnings.js").Warning[]} [warnings] A report shows these.
 */

/**
 * A question asks which columns have a role. It names those that could, counted from 0, and there may be
 * none.
 * @typedef {{role: string, columns: number[]}} Question
 */

/** @typedef {ReturnType<typeof columnOf>} Column */

/**
 * A choice has the columns that are taken for a role and, if that is in doubt, all that could have it.
 * @typedef {{taken: Column[], rivals?: Column[]}} Choice
 */

export const ROLES = ["unused", "mark", "name", "class", "goods", "date"];
/** These are judgements: titles are near the top, and the start of some cells shows what a column holds. */
const [TITLE_ROWS, SAMPLE_CELLS, READ_OF_A_CELL] = [10, 200, 500];
/** More than this share of a column is of its kind. It is a judgement, and allows for "pending". */
const MOSTLY = 0.7;
/** A cell with a semicolon speaks for goods as much as this many known words do. It is a judgement. */
const SEMICOLON_WEIGHT = 5;
/** Fewer cells may count 1, 2 by chance, and a lone cell with more words is goods. Both are judgements. */
const [SHORTEST_COUNTER, MOST_TITLE_WORDS] = [3, 3];
/** A table has no more columns than this, and further cells are too many for their row. It is a judgement. */
const MOST_COLUMNS = 500;

/**
 * Returns the first cells of a column that have a letter or a figure, however far down they stand.
 * @param {Pick<Portfolio, "rows" | "start">} table
 * @param {number} at
 */
export function sampleOf({ rows, start }, at) {
  const cells = [];
  for (let row = start; row < rows.length && cells.length < SAMPLE_CELLS; row++) {
    const cell = rows[row].cells[at]?.trim();
    if (cell && /[\p{L}\p{N}]/u.test(cell)) cells.push(cell.slice(0, READ_OF_A_CELL));
  }
  return cells;
}

/** @type {<Each>(all: Each[], test: (each: Each) => unknown) => boolean} */
export const mostly = (all, test) => all.filter(test).length > MOSTLY * all.length;

/**
 * Returns what a column's title says, and what its cells look like.
 * @param {Pick<Portfolio, "rows" | "start">} table
 * @param {number} at
 * @param {Lexicon} lexicon
 */
function columnOf(table, at, { language, isWord }) {
  const title = table.rows[table.start - 1]?.cells[at]?.trim() ?? "";
  const cells = sampleOf(table, at);
  const isDates = mostly(cells, looksLikeDate);
  const isClasses = mostly(cells, (cell) => {
    const classes = /\d[./-]\d+[./-]\d/.test(cell) && looksLikeDate(cell) ? [] : classesIn(cell, language);
    return classes.length && classes.every((number) => number >= 1 && number <= LAST_CLASS);
  });
  const words = isClasses || isDates ? [] : tellingWords(cells.join(" "));
  const known = words.filter(isWord).length;
  const lists = words.length && cells.filter((cell) => cell.includes(";")).length;
  return {
    at,
    title,
    ...meaningOf(title, language),
    hasOwnClass: !isClasses && classOfTitle(title, language).length > 0,
    isFilled: cells.length > 0,
    isCounter: cells.length >= SHORTEST_COUNTER && cells.every((cell, row) => Number(cell) === row + 1),
    isDates,
    isClasses,
    hasWords: !isClasses && !isDates && cells.some((cell) => /\p{L}/u.test(cell)),
    hasLists: lists > 0,
    isGoods: known > MOSTLY * words.length,
    wordiness: (known * known) / (words.length || 1) + SEMICOLON_WEIGHT * lists,
  };
}

/**
 * Chooses the columns of goods. Any number may hold goods, so a title that settles one rules out no other.
 * @param {Column[]} columns
 * @param {boolean} hasTitles
 * @returns {Choice}
 */
function goodsAmong(columns, hasTitles) {
  const worded = columns.filter(({ hasWords }) => hasWords).sort((a, b) => b.wordiness - a.wordiness);
  const titled = worded.filter(({ role }) => role === "goods");
  const unknown = worded.filter(({ role, wordiness }) => (!role || role === "class") && wordiness > 0);
  const settled = worded.filter(
    (each) => each.hasOwnClass || (each.role === "goods" && each.settles && !each.isVague),
  );
  const [best] = [
    ...titled.filter((each) => each.settles),
    ...titled.filter((each) => !each.isVague),
    ...titled,
    ...unknown,
  ];
  const afterClasses = columns.filter(
    ({ wordiness }, at) =>
      !hasTitles && wordiness > 0 && columns[at - 1]?.isClasses && !columns[at - 1].isCounter,
  );
  const taken = settled.length ? settled : afterClasses.length > 1 ? afterClasses : best ? [best] : [];
  // A list goes on in the next column of words if that has no title, or one such as "continued".
  let goesOn = false;
  for (const column of columns) {
    const isSequel = column.title ? column.isSequel : hasTitles ? column.wordiness > 0 : column.isGoods;
    if (goesOn && isSequel && column.hasWords && !taken.includes(column)) taken.push(column);
    goesOn = taken.includes(column) || (goesOn && !column.title && !column.hasWords && !column.isDates);
  }
  const others = [
    ...titled.filter(({ isVague, isGoods }) => !isVague || isGoods),
    ...unknown.filter(({ title, isGoods, hasLists }) => isGoods && (hasLists || !title || !settled.length)),
  ].filter((column) => !taken.includes(column));
  const isPlain =
    settled.length > 0 ||
    (best && (!hasTitles || (best.role === "goods" && (!best.isVague || (best.settles && best.isGoods)))));
  return { taken, rivals: isPlain && !others.length ? undefined : [...taken, ...others] };
}

/**
 * Chooses the columns of classes: one, or one for each list of goods.
 * @param {Column[]} columns These were not taken for goods.
 * @param {string[]} roles
 * @param {boolean} hasTitles
 * @returns {Choice}
 */
function classesAmong(columns, roles, hasTitles) {
  const possible = columns.filter(
    ({ role, isClasses, isCounter }) => isClasses && (role === "class" || (!role && !isCounter)),
  );
  const titled = columns.filter(({ role, settles }) => role === "class" && settles);
  const settled = titled.filter(({ isClasses }) => isClasses);
  const arePairs = (/** @type {Column[]} */ some) =>
    isPaired(roles.map((role, at) => (some.some((each) => each.at === at) ? "class" : role)));
  const hinted = possible.filter(({ role }) => role);
  const [best] = [...settled, ...hinted, ...possible.toReversed(), ...titled];
  const taken = [titled, settled.length > 1 ? [] : possible].find(arePairs) ?? (best ? [best] : []);
  const others = [...new Set([...titled, ...possible])].filter((column) => !taken.includes(column));
  const hasSeveralLists = roles.indexOf("goods") < roles.lastIndexOf("goods");
  const mayBeOfAList = (/** @type {Column} */ { at }) =>
    hasSeveralLists && (roles[at - 1] === "goods" || roles[at + 1] === "goods");
  const isPlain = hasTitles
    ? taken.every((column) => titled.includes(column)) &&
      !others.some((column) => settled.includes(column) || mayBeOfAList(column))
    : !others.length;
  return { taken, rivals: isPlain ? undefined : [...taken, ...others] };
}

/**
 * Chooses the column of the filing date. Only a title can, since a later date would hide changes.
 * @param {Column[]} columns These were not taken for goods or classes.
 * @returns {Choice}
 */
function dateAmong(columns) {
  const settled = columns.filter(({ role, settles }) => role === "date" && settles);
  const ofFiling = settled.filter(({ isVague }) => !isVague);
  const possible = columns.filter(({ role, isDates }) => role === "date" || (!role && isDates));
  if (ofFiling.length === 1) return { taken: ofFiling };
  if (possible.length > 1 || possible.some(({ role, isVague }) => role && !isVague))
    return { taken: [], rivals: possible };
  return { taken: settled };
}

/**
 * Gives each column of the rows its role, and lists the questions that no title settles.
 * @param {Row[]} rows
 * @param {Lexicon} lexicon
 * @param {number} [start] The reader may have said whether there are titles.
 * @returns {Portfolio}
 */
export function portfolioOf(rows, lexicon, start = startOf(rows, lexicon.language) || strangeTitles(rows)) {
  const widest = (start ? [rows[start - 1]] : rows).reduce(
    (most, row) => Math.max(most, row?.cells.length ?? 0),
    0,
  );
  const roles = Array.from({ length: Math.min(widest, MOST_COLUMNS) }, () => "unused");
  const all = roles.map((_, at) => columnOf({ rows, start }, at, lexicon));
  const columns = all.filter(({ isFilled }) => isFilled);
  for (const column of columns)
    if (column.role === "date" && column.mayBeNumber && !column.isDates) column.role = "mark";
  const free = () => columns.filter(({ at }) => roles[at] === "unused");
  /** @type {Question[]} */
  const questions = [];
  /** @type {(role: string, choice: Choice) => void} */
  const give = (role, { taken, rivals }) => {
    for (const { at } of taken) roles[at] = role;
    if (rivals && columns.length)
      questions.push({ role, columns: rivals.map(({ at }) => at).sort((a, b) => a - b) });
  };
  give("goods", goodsAmong(columns, start > 0));
  // Half a pair may be empty in every row, and the other half must not then join its neighbour.
  const byTitles = all.map(({ at, role, settles }) =>
    roles[at] === "goods" ? "goods" : (settles && role) || "",
  );
  const halves = isPaired(byTitles) ? all.filter(({ isFilled, settles }) => settles && !isFilled) : [];
  give("goods", { taken: halves.filter(({ role }) => role === "goods") });
  give("class", classesAmong([...free(), ...halves], roles, start > 0));
  give("date", dateAmong(free()));
  const titled = (/** @type {string | undefined} */ role) => free().filter((column) => column.role === role);
  const references = [
    ...titled("mark").filter(({ settles }) => settles),
    ...titled("mark").filter(({ isClasses }) => !isClasses),
    ...titled("mark"),
    ...titled("name"),
    ...titled(undefined).filter(({ isDates }) => !isDates),
  ];
  give("mark", { taken: references.slice(0, 1) });
  give("name", { taken: titled("name").slice(0, 1) });
  return { rows, start, roles, questions };
}

/**
 * Returns 1 if the first row has no figure and stands above a number, and so has titles in unknown words.
 * @param {Row[]} rows
 */
const strangeTitles = ([first, second]) =>
  Number(
    second !== undefined &&
      !/\p{Nd}/u.test(String(first.cells)) &&
      second.cells.some((cell, at) => /^\s*\d+\s*$/.test(cell) && first.cells[at]?.trim()),
  );

/**
 * Returns the position of the first row after the titles, or 0 if there are none. The titles are the first
 * row that names two kinds of column, or the class above a class, or the goods in a table of one column.
 * @param {Row[]} rows
 * @param {Language} language
 */
function startOf(rows, language) {
  const isTitles = (/** @type {Row} */ { cells }, /** @type {number} */ row) => {
    if (cells.some((cell) => /^[\d\s,./-]+$/.test(cell) && cell.trim())) return false;
    const meanings = cells.slice(0, MOST_COLUMNS).map((cell) => meaningOf(cell, language));
    const namesGoods = meanings.some(({ role, settles }) => role === "goods" && settles);
    // "Class 1" may head the first of several pairs, but then a plain number stands below it.
    const isAboveClass = meanings.some(({ role }, at) => {
      const below = rows[row + 1]?.cells[at] ?? "";
      const mayHead = !/\p{Nd}/u.test(cells[at]) || (namesGoods && !/\p{L}/u.test(below));
      return role === "class" && mayHead && cells.length > 1 && classesIn(below, language).length;
    });
    const hasClass = cells.some((cell) => classOfTitle(cell, language).length);
    // "Class 35" beside "Retail services" is a row of goods, whatever words those have.
    const named = meanings.map(({ role }, at) =>
      (role === "goods" ? hasClass : /\p{Nd}/u.test(cells[at])) ? "" : role,
    );
    const isAlone =
      rows.slice(0, TITLE_ROWS).every((row) => row.cells.length === 1) &&
      wordsOf(cells[0]).length <= MOST_TITLE_WORDS;
    const kinds = new Set([...named, hasClass && "class"].filter(Boolean));
    return kinds.size > 1 || isAboveClass || (isAlone && named[0] === "goods");
  };
  return rows.slice(0, TITLE_ROWS).findIndex(isTitles) + 1;
}

/**
 * Returns the rows as a portfolio only if they are plainly a table of goods, and not running text.
 * @param {Row[]} rows
 * @param {Lexicon} lexicon
 */
export function tableIn(rows, lexicon) {
  if (!rows.slice(0, TITLE_ROWS).some(({ cells }) => cells.length > 1)) return undefined;
  const start = startOf(rows, lexicon.language);
  const body = rows.slice(start).map(({ cells }) => cells);
  if (!body.some((cells) => /\p{Nd}/u.test(String(cells)))) return undefined;
  if (!start && body.some(({ length }) => length !== body[0].length)) return undefined;
  const portfolio = portfolioOf(rows, lexicon, start);
  const { roles } = portfolio;
  return roles.includes("goods") && (start || roles.includes("class")) ? portfolio : undefined;
}
