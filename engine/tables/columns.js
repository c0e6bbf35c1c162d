// This module finds which column of a table is what, by its title and its cells. The titles are those of
// every language, under [columns] in grammar.toml.

import { LAST_CLASS } from "../indexes.js";
import { countKnownWords } from "../parse/lexicon.js";
import { perLanguage } from "../words/language.js";
import { fold, wordsOf } from "../words/text.js";

/** @import { Lexicon } from "../parse/lexicon.js" */
/** @import { Language } from "../words/language.js" */
/** @import { Row } from "./rows.js" */

/**
 * @typedef {object} Portfolio
 * @property {Row[]} rows These are all the rows, with the titles and what stands above those.
 * @property {number} start The marks begin at this position. The row before it has the titles.
 * @property {string[]} roles Each column has one of ROLES.
 */

export const ROLES = ["unused", "mark", "name", "class", "goods", "date"];
/** These are judgements: titles are short and near the top, and a sample shows what a column holds. */
const [TITLE_ROWS, LONGEST_TITLE, SAMPLE_ROWS] = [10, 60, 200];
/**
 * More than this share of a class column's cells are classes. It is a judgement, and allows for "pending".
 */
const MOSTLY = 0.7;
/** A cell with a semicolon speaks for goods as much as this many known words do. It is a judgement. */
const SEMICOLON_WEIGHT = 5;
/** Only so many characters of a cell are read for its classes, or for its role. Both are judgements. */
const READ_FOR = { classes: 400, role: 500 };
/** Fewer cells may count 1, 2 by chance, and a lone cell with more words is goods. Both are judgements. */
const [SHORTEST_COUNTER, MOST_TITLE_WORDS] = [3, 3];

const CLASS_WORDS = [
  "registers.class",
  "registers.class_after",
  "registers.classification",
  "registers.nice",
];
const besideNumbers = perLanguage(
  ({ list }) =>
    new RegExp(
      String.raw`${list(...CLASS_WORDS, "registers.and", "registers.ordinal").letters}|\.0+\b`,
      "giu",
    ),
);

/**
 * Returns the classes of a cell that lists classes and nothing else: "9", "09, 25", "Class 9" or "9.0".
 * @param {string} cell
 * @param {Language} language
 */
export function classesIn(cell, language) {
  const bare = fold(cell.slice(0, READ_FOR.classes)).replace(besideNumbers(language), " ");
  return /\p{L}/u.test(bare) ? [] : (bare.match(/\d+/g) ?? []).map(Number);
}

/**
 * Returns the class that a title such as "Class 9" gives to its column's goods.
 * @param {string} title
 * @param {Language} language
 */
export const classOfTitle = (title, language) => (/\p{L}/u.test(title) ? classesIn(title, language) : []);

/**
 * Returns what a title says of its column. Where several columns fit a role, one that `isSure` goes first.
 * @param {string} cell
 * @param {Language} language
 * @returns {{role?: string, isSure?: boolean}}
 */
function meaningOf(cell, { list }) {
  const title = fold(cell.replace(/[_.°º]/g, " ")).trim();
  const has = (/** @type {string[]} */ ...names) => list(...names).findIn(title) !== null;
  if (title.length > LONGEST_TITLE || /\d{3}|[;:]./.test(title)) return {};
  if (has("columns.date")) {
    const isSure = has("columns.filing");
    return { role: isSure || list("columns.bare_date").has(title) ? "date" : "unused", isSure };
  }
  if (has("columns.goods", "registers.goods", "registers.services") && !has("columns.not_goods"))
    return { role: "goods" };
  if (has(...CLASS_WORDS)) return /\d/.test(title) ? {} : { role: "class" };
  const isSure = has("columns.reference") || list("columns.whole_reference").has(title);
  if (isSure || has("columns.number")) return { role: "mark", isSure };
  if (has("columns.other")) return { role: "unused" };
  return has("columns.name") || list("columns.whole_name").has(title) ? { role: "name" } : {};
}

/**
 * Gives each column of the rows its role.
 * @param {Row[]} rows
 * @param {Lexicon} lexicon
 * @param {number} [start] The reader may have said whether there are titles.
 * @returns {Portfolio}
 */
export function portfolioOf(rows, lexicon, start = startOf(rows, lexicon.language)) {
  const { language } = lexicon;
  const sample = rows.slice(start, start + SAMPLE_ROWS);
  const titles = rows[start - 1]?.cells ?? [];
  const width = Math.max(titles.length, ...(start ? [] : sample.map(({ cells }) => cells.length)));
  const columns = Array.from({ length: width }, (_, at) => {
    const cells = sample.map((row) => row.cells[at]?.trim().slice(0, READ_FOR.role) ?? "").filter(Boolean);
    const share = (/** @type {(cell: string, at: number) => unknown} */ test) =>
      cells.filter(test).length / (cells.length || 1);
    const isCounter =
      cells.length >= SHORTEST_COUNTER && share((cell, row) => Number(cell) === row + 1) === 1;
    const isClasses =
      share(
        (cell) => Math.max(...classesIn(cell, language), 0) <= LAST_CLASS && classesIn(cell, language).length,
      ) > MOSTLY;
    const text = cells.join(" ");
    const known = countKnownWords(text, lexicon);
    return {
      at,
      title: titles[at] ?? "",
      ...meaningOf(titles[at] ?? "", language),
      isClasses,
      mayBeClass: isClasses && !isCounter && share((cell) => /\d[./-]\d+[./-]\d/.test(cell)) === 0,
      wordiness:
        (known * known) / (wordsOf(text).length || 1) +
        SEMICOLON_WEIGHT * cells.length * share((cell) => cell.includes(";")),
      isFilled: cells.length > 0,
    };
  });
  const roles = columns.map(() => "unused");
  /** @type {(role: string, ...choices: (typeof columns)[]) => void} */
  const give = (role, ...choices) => {
    const column = choices.flat().find(({ at, isFilled }) => isFilled && roles[at] === "unused");
    if (column) roles[column.at] = role;
  };
  const titled = (/** @type {string | undefined} */ role) => columns.filter((column) => column.role === role);
  const wordiest = (/** @type {typeof columns} */ some) =>
    some.filter(({ isClasses }) => !isClasses).sort((a, b) => b.wordiness - a.wordiness);
  for (const { at, title, isClasses } of columns)
    if (classOfTitle(title, language).length && !isClasses) roles[at] = "goods";
  const worded = wordiest([...titled("class"), ...titled(undefined)]).filter(
    ({ wordiness }) => wordiness > 0,
  );
  if (!roles.includes("goods")) give("goods", wordiest(titled("goods")), worded);
  // A long list may go on in "Goods 2".
  for (const { at, title } of titled("goods"))
    if (/\d\W*$/.test(title) && roles.includes("goods")) roles[at] = "goods";
  const numbered = (/** @type {string | undefined} */ role) =>
    titled(role).filter(({ mayBeClass }) => mayBeClass);
  give(
    "class",
    titled("class").filter(({ isClasses }) => isClasses),
    numbered(undefined).reverse(),
    titled("class"),
  );
  give(
    "date",
    titled("date").filter(({ isSure }) => isSure),
    titled("date"),
  );
  const own = titled("mark").filter(({ isSure }) => isSure);
  give(
    "mark",
    own,
    titled("mark").filter(({ isClasses }) => !isClasses),
    titled("mark"),
    titled("name"),
    titled(undefined),
  );
  give("name", titled("name"));
  return { rows, start, roles };
}

/**
 * Returns the position of the first row after the titles, or 0 if there are none. The titles are the first
 * row that names two kinds of column, or the class above a class, or the goods in a table of one column.
 * @param {Row[]} rows
 * @param {Language} language
 */
function startOf(rows, language) {
  const isTitles = (/** @type {Row} */ { cells }, /** @type {number} */ row) => {
    const isAboveClass = cells.some(
      (cell, at) =>
        meaningOf(cell, language).role === "class" &&
        classesIn(rows[row + 1]?.cells[at] ?? "", language).length &&
        cells.length > 1,
    );
    const hasClass = cells.some((cell) => classOfTitle(cell, language).length);
    // "Class 35" beside "Retail services" is a row of goods, whatever words those have.
    const named = cells
      .map((cell) => meaningOf(cell, language).role)
      .filter((role) => !hasClass || role !== "goods");
    const hasFigures = cells.some((cell) => /^[\d\s,./-]+$/.test(cell) && cell.trim());
    const isAlone =
      rows.slice(0, TITLE_ROWS).every((row) => row.cells.length === 1) &&
      wordsOf(cells[0]).length <= MOST_TITLE_WORDS;
    const kinds = new Set([...named, hasClass && "class"].filter(Boolean));
    return !hasFigures && (kinds.size > 1 || isAboveClass || (isAlone && named[0] === "goods"));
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
  const portfolio = portfolioOf(rows, lexicon);
  const { start, roles } = portfolio;
  const body = rows.slice(start).map(({ cells }) => cells);
  const isTable = start
    ? body.some((cells) => /\p{Nd}/u.test(String(cells)))
    : roles.includes("class") && body.every(({ length }) => length === roles.length);
  return isTable && roles.includes("goods") ? portfolio : undefined;
}
