// Which column of a portfolio is what, by its title and its cells.

import { GOODS_TITLE } from "../parse/boilerplate.js";
import { fold, wordsOf } from "../words/text.js";

/** @import { Row } from "./table.js" */

/**
 * @typedef {object} Portfolio
 * @property {Row[]} rows All of them, with the titles and what stands above those.
 * @property {number} start The position of the first row of marks. The one before it has the titles.
 * @property {string[]} roles For each column, one of ROLES.
 */

export const ROLES = ["unused", "mark", "name", "class", "goods", "date"];
const [TITLE_ROWS, SAMPLE_ROWS, LONGEST_TITLE] = [10, 200, 60];
const CLASS_WORD = /\b(?:class(?:es|e|ification)?|clases?|klassen?|cl|kl|ic|ncl|nice|nizza)\b|类|類|류/g;
const DATE = /date|fecha|datum|tag\b|filed|year|annee|\bano\b|depose|日/;
const FILING =
  /\bfil(?:ed|ing)|\bapp(?:l\w*)?\b|depo[ts]|demande|solicitud|presentacion|anmeld|申请|出願|출원/;
const NUMBER = /\b(?:no|nr|n|num|number|numero|id|irn)\b|nummer|#|号/;
const REFERENCE = /\bref|docket|\bcase\b|matter|dossier|expediente|aktenzeichen|serial|^reg\w*$/;
const NAME = /\b(?:trade ?)?marks?\b|marque|marca|marke|brand|^name$|^title$|^tm$|商标|商標/;
const OTHER =
  /owner|holder|applicant|titula|inhaber|client|status|type|country|renew|expir|note|comment|remark/;

/**
 * The classes that a cell lists, and nothing else: "9", "09, 25", "Class 9", "9.0".
 * @param {string} cell
 */
export function classesIn(cell) {
  const bare = fold(cell.slice(0, 400))
    .replace(CLASS_WORD, " ")
    .replace(/\.0+\b|\b(?:int|and|et|y|und)\b|第/g, " ");
  return /\p{L}/u.test(bare) ? [] : (bare.match(/\d+/g) ?? []).map(Number);
}

/**
 * The class that a title such as "Class 9" gives to its column's goods.
 * @param {string} title
 */
export const classOfTitle = (title) => (fold(title).match(CLASS_WORD) ? classesIn(title) : []);

/** @param {string} cell */
function roleOfTitle(cell) {
  const title = fold(cell)
    .replace(/[_.°º]/g, " ")
    .trim();
  if (title.length > LONGEST_TITLE || /\d{3}|[;:]./.test(title)) return undefined;
  if (DATE.test(title))
    return FILING.test(title) || /^(?:date|year|fecha|datum)$/.test(title) ? "date" : "unused";
  if (GOODS_TITLE.test(title) && !/\bmark\b/.test(title)) return "goods";
  if (title.match(CLASS_WORD)) return /\d/.test(title) ? undefined : "class";
  if (REFERENCE.test(title) || NUMBER.test(title)) return "mark";
  return OTHER.test(title) ? "unused" : NAME.test(title) ? "name" : undefined;
}

/**
 * @param {Row[]} rows
 * @param {(text: string) => number} countKnownWords
 * @param {number} [start] Where the reader has said whether there are titles.
 * @returns {Portfolio}
 */
export function portfolioOf(rows, countKnownWords, start = startOf(rows)) {
  const sample = rows.slice(start, start + SAMPLE_ROWS);
  const titles = rows[start - 1]?.cells ?? [];
  const width = Math.max(titles.length, ...(start ? [] : sample.map(({ cells }) => cells.length)));
  const columns = Array.from({ length: width }, (_, at) => {
    const cells = sample.map((row) => row.cells[at]?.trim().slice(0, 500) ?? "").filter(Boolean);
    const share = (/** @type {(cell: string, at: number) => unknown} */ test) =>
      cells.filter(test).length / (cells.length || 1);
    const isCounter = cells.length > 2 && share((cell, row) => Number(cell) === row + 1) === 1;
    const isClasses = share((cell) => classesIn(cell).length && classesIn(cell).every((n) => n <= 45)) > 0.7;
    const text = cells.join(" ");
    const known = countKnownWords(text);
    return {
      at,
      title: titles[at] ?? "",
      titled: roleOfTitle(titles[at] ?? ""),
      isClasses,
      mayBeClass: isClasses && !isCounter && share((cell) => /\d[./-]\d+[./-]\d/.test(cell)) === 0,
      wordiness:
        (known * known) / (wordsOf(text).length || 1) +
        5 * cells.length * share((cell) => cell.includes(";")),
      isFilled: cells.length > 0,
    };
  });
  const roles = columns.map(() => "unused");
  /** @type {(role: string, ...choices: (typeof columns)[]) => void} */
  const give = (role, ...choices) => {
    const column = choices.flat().find(({ at, isFilled }) => isFilled && roles[at] === "unused");
    if (column) roles[column.at] = role;
  };
  const titled = (/** @type {string | undefined} */ role) =>
    columns.filter((column) => column.titled === role);
  const wordiest = (/** @type {typeof columns} */ some) =>
    some.filter(({ isClasses }) => !isClasses).sort((a, b) => b.wordiness - a.wordiness);
  for (const { at, title, isClasses } of columns)
    if (classOfTitle(title).length && !isClasses) roles[at] = "goods";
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
    titled("date").filter(({ title }) => FILING.test(fold(title))),
    titled("date"),
  );
  const own = titled("mark").filter(({ title }) => REFERENCE.test(fold(title)));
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
 * The titles are the first row that names two kinds of column, or is nothing but one such name.
 * @param {Row[]} rows
 */
function startOf(rows) {
  const isTitles = (/** @type {Row} */ { cells }) => {
    const named = cells.map((cell) => roleOfTitle(cell) ?? (classOfTitle(cell).length ? "class" : undefined));
    const hasFigures = cells.some((cell) => /^[\d\s,./-]+$/.test(cell) && cell.trim());
    const isAlone =
      rows.slice(0, TITLE_ROWS).every((row) => row.cells.length === 1) && wordsOf(cells[0]).length < 4;
    return !hasFigures && (new Set(named.filter(Boolean)).size > 1 || (isAlone && named[0] === "goods"));
  };
  return rows.slice(0, TITLE_ROWS).findIndex(isTitles) + 1;
}
