// This module reads CSV, and cells pasted from a spreadsheet, as rows.

import { pause } from "../waiting.js";

/** @typedef {{line: number, cells: string[]}} Row `line` is the row's number in a spreadsheet. */

const SEPARATORS = ["\t", ",", ";", "|"];
/**
 * The separator is found from the start of a text, and the rest is read in slices. The sizes are judgements.
 */
const [SAMPLE_SIZE, SAMPLE_ROWS, CHARACTERS_A_SLICE] = [300_000, 60, 500_000];
/** In a slice, a cell counts for so many characters more, so that empty cells fill it too. It is a guess. */
const COST_OF_A_CELL = 10;
/**
 * A separator scores the share of rows to which it gives the same width. These three are judgements: a tab is
 * never typed into goods, a row that looks typed counts less, and under the least score a text is one column.
 */
const [TAB_BONUS, TYPED_PENALTY, LEAST_SCORE] = [0.5, 0.6, 0.4];

/**
 * Tells whether two quotation marks only seem to enclose a cell. They may be ditto marks, each alone in its
 * cell. Or one was left open, and a line between them is a row: it has a number or a code where this row has
 * one.
 * @param {string} inside
 * @param {string} separator
 * @param {() => string} lineOf It gives the whole line on which the first mark stands.
 */
function areStray(inside, separator, lineOf) {
  if (!inside.includes(separator)) return false;
  const isEdge = (/** @type {string} */ sign) => `${separator}\r\n`.includes(sign);
  if (isEdge(inside[0]) && isEdge(inside.slice(-1))) return true;
  const [, ...lines] = inside.split(/[\r\n]+/);
  if (!lines.length) return false;
  const shapesOf = (/** @type {string} */ line) =>
    line
      .split(separator)
      .map((cell) => (/^\d+$/.test(cell) ? "number" : /^\S*$/.test(cell) && /\d/.test(cell) && "code"));
  const own = shapesOf(lineOf());
  return lines.some((line) => {
    const shapes = shapesOf(line);
    // "1,4-butanediol" has a number too, but no cell of words.
    return (
      shapes.includes(false) && shapes.length > 1 && shapes.some((shape, at) => shape && shape === own[at])
    );
  });
}

/**
 * Yields the rows that a separator gives. A quotation mark that does not close where a cell ends is part of
 * the cell's text, and so swallows no rows.
 * @param {string} text
 * @param {string} separator
 * @returns {Generator<Row>}
 */
function* rowsBy(text, separator) {
  const end = new RegExp(`[${separator}\\r\\n]|$`, "g");
  const endAfter = (/** @type {number} */ at) => ((end.lastIndex = at), end.exec(text)?.index ?? text.length);
  /** @type {string[]} */
  let cells = [];
  for (let at = 0, line = 1; at <= text.length;) {
    let opening = at;
    while (text[opening] === " ") opening++;
    let closing = text[opening] === '"' ? text.indexOf('"', opening + 1) : -1;
    while (closing >= 0 && text[closing + 1] === '"') closing = text.indexOf('"', closing + 2);
    const inside = closing < 0 ? "" : text.slice(opening + 1, closing);
    // The cells before it hold their places, whatever separators they have within.
    const lineOf = () =>
      [...cells.map((cell) => cell.replaceAll(separator, " ")), inside.split(/[\r\n]/, 1)[0]].join(separator);
    const isQuoted =
      closing >= 0 &&
      !text.slice(closing + 1, endAfter(closing)).trim() &&
      !areStray(inside, separator, lineOf);
    const stop = endAfter(isQuoted ? closing : at);
    cells.push(isQuoted ? inside.replaceAll('""', '"') : text.slice(at, stop));
    at = stop + (text.startsWith("\r\n", stop) ? 2 : 1);
    if (text[stop] === separator) continue;
    if (cells.some((cell) => cell.trim())) yield { line, cells };
    [cells, line] = [[], line + 1];
  }
}

/**
 * Returns the separator that gives the most rows the same number of cells, or a tab if none does well.
 * Counting the signs would not do, since goods are full of commas and semicolons.
 * @param {string} text
 */
function separatorOf(text) {
  const scores = SEPARATORS.map((separator) => {
    const rows = [];
    for (const row of rowsBy(text.slice(0, SAMPLE_SIZE), separator))
      if (rows.push(row) === SAMPLE_ROWS) break;
    const widths = rows.map(({ cells }) => cells.length);
    const alike = widths.map((width) => (width > 1 ? widths.filter((other) => other === width).length : 0));
    // People type a space after a comma, and programs do not.
    const typed = rows.filter(
      ({ cells }) => cells.length > 1 && cells.slice(1).every((cell) => cell[0] === " "),
    );
    const isClassed = rows
      .slice(rows.length > 1 ? 1 : 0)
      .every(({ cells }) => cells.some((cell) => /^\s*\d+\s*$/.test(cell)));
    const share =
      (Math.max(0, ...alike) - (isClassed ? 0 : typed.length * TYPED_PENALTY)) / (rows.length || 1);
    return separator === "\t" && share > 0 ? share + TAB_BONUS : share;
  });
  return Math.max(...scores) > LEAST_SCORE ? SEPARATORS[scores.indexOf(Math.max(...scores))] : "\t";
}

/**
 * Yields the rows that are not empty.
 * @param {string} whole
 */
export function rowsIn(whole) {
  const [declaration = "", declared] = whole.match(/^"?sep=([\t,;|])"?[,;]*\r?\n/) ?? [];
  const text = whole.slice(declaration.length);
  return rowsBy(text, declared ?? separatorOf(text));
}

/**
 * Returns the rows that are not empty, and pauses now and then so that the page can answer the reader.
 * @param {string} text
 */
export async function rowsOf(text) {
  const rows = [];
  let size = 0;
  for (const row of rowsIn(text)) {
    rows.push(row);
    size += row.cells.reduce((sum, { length }) => sum + length + COST_OF_A_CELL, 0);
    if (size > CHARACTERS_A_SLICE) size = (await pause(), 0);
  }
  return rows;
}
