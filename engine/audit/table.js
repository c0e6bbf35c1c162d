// A portfolio's file as text, and its text as rows of cells.

import { pause } from "../waiting.js";

/** @typedef {{line: number, cells: string[]}} Row `line` is the row's number in a spreadsheet. */

/** The code pages that Excel saves in, by language. The first is the default. */
const CODE_PAGES = {
  "windows-1252": "",
  "windows-1250": "bs cs hr hu pl ro sk sl sq",
  "windows-1251": "be bg kk mk ru sr uk",
  "windows-1253": "el",
  "windows-1254": "az tr",
  "windows-1255": "he",
  "windows-1256": "ar fa ur",
  "windows-1257": "et lt lv",
  "windows-874": "th",
  shift_jis: "ja",
  gb18030: "zh",
  big5: "",
  "euc-kr": "ko",
  macintosh: "",
};
export const ENCODINGS = ["utf-8", "utf-16le", "utf-16be", ...Object.keys(CODE_PAGES)];
const SEPARATORS = ["\t", ",", ";", "|"];
const [SAMPLE_SIZE, SAMPLE_ROWS, CHARACTERS_A_SLICE] = [300_000, 60, 500_000];

/**
 * The likeliest encoding; null for a file that is not text.
 * @param {Uint8Array} bytes
 * @param {string} language
 * @param {(text: string) => number} countKnownWords
 */
export function encodingOf(bytes, language, countKnownWords) {
  const start = String.fromCharCode(...bytes.subarray(0, 2000));
  if (/^(?:PK[^ -~]|\xd0\xcf.\xe0|%PDF|\s*<(?:\?xml|html|!doctype))/i.test(start)) return null;
  if (start.startsWith("\xff\xfe") || /^(?:[^\0]\0){4}/.test(start)) return "utf-16le";
  if (start.startsWith("\xfe\xff") || /^(?:\0[^\0]){4}/.test(start)) return "utf-16be";
  if (start.includes("\0")) return null;
  const faults = new TextDecoder().decode(bytes).match(/\ufffd/g)?.length ?? 0;
  if (!faults || start.startsWith("\xef\xbb\xbf")) return "utf-8";
  const usual = Object.entries(CODE_PAGES).find(([, codes]) =>
    codes.split(" ").includes(language.slice(0, 2)),
  );
  const known = (/** @type {string} */ encoding) => {
    const words = new TextDecoder(encoding)
      .decode(bytes.subarray(0, SAMPLE_SIZE / 10))
      .match(/[\p{L}\p{M}]+/gu);
    return countKnownWords(words?.filter((word) => word.length > 3 && /[^ -~]/.test(word)).join(" ") ?? "");
  };
  const candidates = [...(usual?.slice(0, 1) ?? []), ...Object.keys(CODE_PAGES)];
  const counts = candidates.map(known);
  return candidates[counts.indexOf(Math.max(...counts))];
}

/**
 * A quotation mark that does not close where a cell ends is the cell's own, and swallows no rows.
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
    let closing = text[at] === '"' ? text.indexOf('"', at + 1) : -1;
    while (closing >= 0 && text[closing + 1] === '"') closing = text.indexOf('"', closing + 2);
    const isQuoted = closing >= 0 && !text.slice(closing + 1, endAfter(closing)).trim();
    const stop = endAfter(isQuoted ? closing : at);
    cells.push(isQuoted ? text.slice(at + 1, closing).replaceAll('""', '"') : text.slice(at, stop));
    at = stop + (text.startsWith("\r\n", stop) ? 2 : 1);
    if (text[stop] === separator) continue;
    if (cells.some((cell) => cell.trim())) yield { line, cells };
    [cells, line] = [[], line + 1];
  }
}

/**
 * Goods are full of commas and semicolons, but only the separator gives every row as many cells.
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
    const isClassed = rows.every(({ cells }) => cells.some((cell) => /^\s*\d+\s*$/.test(cell)));
    const share = (Math.max(0, ...alike) - (isClassed ? 0 : typed.length * 0.6)) / (rows.length || 1);
    return separator === "\t" && share > 0 ? share + 0.5 : share;
  });
  return Math.max(...scores) > 0.4 ? SEPARATORS[scores.indexOf(Math.max(...scores))] : "\t";
}

/**
 * The rows that are not empty.
 * @param {string} whole
 */
export async function rowsOf(whole) {
  const [declaration = "", declared] = whole.match(/^"?sep=([\t,;|])"?[,;]*\r?\n/) ?? [];
  const text = whole.slice(declaration.length);
  const rows = [];
  let size = 0;
  for (const row of rowsBy(text, declared ?? separatorOf(text))) {
    rows.push(row);
    size += row.cells.reduce((sum, { length }) => sum + length + 10, 0);
    if (size > CHARACTERS_A_SLICE) size = (await pause(), 0);
  }
  return rows;
}
