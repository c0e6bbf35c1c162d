// This module reads the sheets of an XLSX workbook as rows of text. A date becomes "2019-03-14".
// A workbook's XML is flat and regular, so its tags are read one after another, with no tree.

import { dayOfCount } from "../audit/dates.js";
import { pause } from "../waiting.js";
import { TooLong, unzip } from "./zip.js";

/** @import { Row } from "./rows.js" */

/** @typedef {{name: string, rows: Row[]}} Sheet */
/**
 * @typedef {{strings: string[], isDateStyle: boolean[], firstDay: number, spend(size: number): void}} Shared
 */

/** The XML may be so many times as long as the text that is allowed. It is a judgement. */
const XML_A_CHARACTER = 5;
/** Reading pauses after so many tags. It is a judgement. */
const TAGS_A_SLICE = 20_000;
/** The days of the 1904 system begin so much later, and Excel's last day is that of the year 9999. */
const [DAYS_TO_1904, LAST_DAY] = [1462, 2_958_465];
/** The standard gives these numbers to its own formats of dates, with those of East Asia and Thailand. */
const DATE_FORMAT = /^(?:1[4-7]|2[27-9]|3[0146]|5[0-8]|7[1-47]|81)$/;
const TAG = /<(\/?)(?:\w+:)?(\w+)((?:[\s/][^<>"]*(?:"[^<"]*"[^<>"]*)*)?)>([^<]*)/g;
/** @type {Record<string, string>} */
const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** @param {string} text */
const unescaped = (text) =>
  text
    .replace(/&(#?)(\w+);/g, (all, sign, name) =>
      sign ? String.fromCodePoint(Number(`0${name}`)) : (ENTITIES[name] ?? all),
    )
    .replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));

/**
 * Calls `onTag` for each tag with its name, a function that gives its attributes, and the text after it. The
 * name of a closing tag begins with "/".
 * @param {string | undefined} xml
 * @param {(name: string, attribute: (name: string) => string, text: string) => unknown} onTag
 */
async function scan(xml = "", onTag) {
  const plain = xml.replace(/<!\[CDATA\[([^]*?)(?:\]\]>|$)/g, (_, text) =>
    text.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
  );
  let count = 0;
  for (const [, slash, name, attributes, text] of plain.matchAll(TAG)) {
    const attribute = (/** @type {string} */ wanted) => {
      for (const [, key, , value] of attributes.matchAll(/[\s:](\w+)\s*=\s*(["'])(.*?)\2/g))
        if (key === wanted) return unescaped(value);
      return "";
    };
    onTag(slash + name, attribute, attributes.endsWith("/") ? "" : text);
    if (++count % TAGS_A_SLICE === 0) await pause();
  }
}

/**
 * Returns the strings that the sheets share. A reading aid (rPh) is no part of a string.
 * @param {string | undefined} xml
 */
async function stringsOf(xml) {
  /** @type {string[]} */
  const strings = [];
  let isAid = false;
  await scan(xml, (name, _, text) => {
    if (name === "si") strings.push("");
    else if (name.endsWith("rPh")) isAid = name === "rPh";
    else if (name === "t" && !isAid) strings[strings.length - 1] += unescaped(text);
  });
  return strings;
}

/**
 * Tells for each style of cell whether it shows a number as a date.
 * @param {string | undefined} xml
 */
async function dateStylesOf(xml) {
  /** @type {Map<string, boolean>} */
  const formats = new Map();
  /** @type {boolean[]} */
  const styles = [];
  let isOfCells = false;
  await scan(xml, (name, attribute) => {
    const id = attribute("numFmtId");
    if (name === "numFmt")
      formats.set(id, /[dy]/i.test(attribute("formatCode").replace(/"[^"]*"|\[[^[\]]*\]|\\./g, "")));
    else if (name.endsWith("cellXfs")) isOfCells = name === "cellXfs";
    else if (name === "xf" && isOfCells) styles.push(formats.get(id) ?? DATE_FORMAT.test(id));
  });
  return styles;
}

/**
 * Returns the column of an address such as "AB7", counted from 0, and its row.
 * @param {string} address
 */
function placeOf(address) {
  const [, letters = "", row] = address.match(/^([A-Z]{1,3})(\d+)$/) ?? [];
  return [[...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0) - 1, Number(row)];
}

/**
 * Returns the position of the first row at or below a line, by a binary search.
 * @param {Row[]} rows
 * @param {number} line
 */
function firstRowFrom(rows, line) {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rows[middle].line < line) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Returns the rows of a sheet that are not empty, all of one width. Hidden rows and columns are among them.
 * @param {string} xml
 * @param {Shared} shared
 */
async function rowsOfSheet(xml, { strings, isDateStyle, firstDay, spend }) {
  /** @type {Row[]} */
  const rows = [];
  /** @type {number[][]} */
  const merged = [];
  let [line, column, width, type, isDate, isAid] = [0, -1, 0, "", false, false];
  const add = (/** @type {string} */ text) => {
    if (!text) return;
    if (rows.at(-1)?.line !== line) rows.push({ line, cells: [] });
    const { cells } = rows[rows.length - 1];
    spend(text.length + Math.max(0, column - cells.length));
    cells[column] = (cells[column] ?? "") + text;
    width = Math.max(width, column + 1);
  };
  const valueOf = (/** @type {string} */ text) => {
    if (type === "s") return strings[Number(text)].toString();
    if (type === "b") return text === "1" ? "TRUE" : "FALSE";
    const number = type === "n" ? Number(text) : NaN;
    return isDate && number >= 1 && number <= LAST_DAY ? dayOfCount(number + firstDay) : unescaped(text);
  };
  await scan(xml, (name, attribute, text) => {
    if (name === "row") [line, column] = [Number(attribute("r")) || line + 1, -1];
    else if (name === "c") {
      const [given] = placeOf(attribute("r"));
      column = given < 0 ? column + 1 : given;
      [type, isDate] = [attribute("t") || "n", isDateStyle[Number(attribute("s"))]];
    } else if (name === "v" && text) add(valueOf(text));
    else if (name.endsWith("rPh")) isAid = name === "rPh";
    else if (name === "t" && !isAid) add(unescaped(text));
    else if (name === "mergeCell") merged.push(attribute("ref").split(":").flatMap(placeOf));
  });
  spend(rows.length * width);
  // A merged cell holds for each of its rows. No one sees the text that it covers, so that is not read.
  for (const [left, top, right = left, bottom = top] of merged) {
    const first = firstRowFrom(rows, top);
    const text = (rows[first]?.line === top && rows[first].cells[left]) || "";
    for (let at = first; rows[at]?.line <= bottom; at++) {
      const { cells } = rows[at];
      spend(text.length + Math.max(1, Math.min(right, cells.length) - left));
      cells.fill("", left, right + 1)[left] = text;
    }
  }
  return rows
    .map((row) => ({ ...row, cells: Array.from({ length: width }, (_, at) => row.cells[at] ?? "") }))
    .filter(({ cells }) => cells.some((cell) => cell.trim()));
}

/**
 * Returns the sheets that are not empty, hidden ones too, or undefined for an archive that is no XLSX
 * workbook. It throws TooLong beyond the limit, and any other error for a damaged file.
 * @param {Uint8Array} bytes
 * @param {number} mostCharacters An empty cell counts for one, as its separator would in a text.
 * @returns {Promise<Sheet[] | undefined>}
 */
export async function sheetsOf(bytes, mostCharacters) {
  const read = unzip(bytes, XML_A_CHARACTER * mostCharacters);
  const book = await read("xl/workbook.xml");
  if (book === undefined) return undefined;
  /** @type {Map<string, string>} A part is found by its id, or by the last word of its type. */
  const paths = new Map();
  await scan(await read("xl/_rels/workbook.xml.rels"), (_, attribute) => {
    const path = attribute("Target")
      .replace(/^(?!\/)/, "/xl/")
      .slice(1);
    paths.set(attribute("Id"), path).set(attribute("Type").split("/").at(-1) ?? "", path);
  });
  const part = (/** @type {string} */ key) => read(paths.get(key) ?? "");
  let left = mostCharacters;
  /** @type {Shared} */
  const shared = {
    strings: await stringsOf(await part("sharedStrings")),
    isDateStyle: await dateStylesOf(await part("styles")),
    firstDay: 0,
    spend(size) {
      if ((left -= size) < 0) throw new TooLong();
    },
  };
  /** @type {string[][]} */
  const listed = [];
  await scan(book, (name, attribute) => {
    if (name === "sheet") listed.push([attribute("name"), attribute("id")]);
    else if (name === "workbookPr" && /1|true/.test(attribute("date1904"))) shared.firstDay = DAYS_TO_1904;
  });
  const sheets = [];
  for (const [name, id] of listed) {
    const xml = await part(id);
    if (xml === undefined) throw new Error(`the sheet ${name} is missing`);
    sheets.push({ name, rows: await rowsOfSheet(xml, shared) });
  }
  return sheets.filter(({ rows }) => rows.length);
}
