// This module converts the text and CSV files that a reader opens and saves.

import { tableIn } from "./columns.js";
import { rowsIn } from "./rows.js";

/** @import { Lexicon } from "../parse/lexicon.js" */

/**
 * Returns a CSV file as if its cells were pasted from a spreadsheet. A file that is no table of goods is
 * plain text, in which commas and semicolons stay.
 * @param {string} text
 * @param {Lexicon} lexicon
 */
export function csvAsPasted(text, lexicon) {
  const rows = [...rowsIn(text)];
  const isPlain = rows.some(({ cells }) => cells.length > 1) && !tableIn(rows, lexicon);
  return isPlain ? text.trim() : asPasted(rows);
}

/**
 * Returns rows as a spreadsheet would paste them.
 * @param {import("./rows.js").Row[]} rows
 */
export function asPasted(rows) {
  const pasted = (/** @type {string} */ cell) => {
    const plain = cell
      .trim()
      .replace(/[^\S\n]+/g, " ")
      .replace(/^'(?=[=+\-@])/, "");
    return plain.includes("\n") && rows[0].cells.length > 1 ? quoted(plain) : plain;
  };
  return rows.map(({ cells }) => cells.map(pasted).join("\t")).join("\n");
}

/** @param {string} cell */
const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;

/**
 * Returns the rows as a CSV file for Excel. No cell can become a formula.
 * @param {(string | number)[][]} rows
 */
export function asCsv(rows) {
  const harmless = (/** @type {string | number} */ cell) =>
    quoted(String(cell).replace(/^[=+\-@\t\r]/, "'$&"));
  return `\ufeff${rows.map((cells) => cells.map(harmless).join(",")).join("\r\n")}\r\n`;
}
