// The text and CSV files that a reader opens and saves.

/**
 * The text of a file; null where it is neither Unicode nor plainly Western European.
 * @param {ArrayBuffer} data
 */
export function decoded(data) {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[String(new Uint8Array(data.slice(0, 2)))];
  try {
    const text = new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(data);
    return text.includes("\0") ? null : text;
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const text = new TextDecoder("windows-1252").decode(data);
    return /[^\0-\x7f]{3}|\0/.test(text) ? null : text;
  }
}

/**
 * A CSV file as if its cells were pasted from a spreadsheet. One with no column of numbers is plain text.
 * @param {string} text
 */
export function csvAsPasted(text) {
  const readings = ["\t", ";", ","].map((separator) => {
    const cell = new RegExp(`(?:"((?:[^"]|"")*)"|([^${separator}\\r\\n]*))(${separator}|\\r?\\n|\\r|$)`, "g");
    /** @type {string[][]} */
    const rows = [[]];
    for (const [, quoted, bare, end] of text.matchAll(cell)) {
      rows
        .at(-1)
        ?.push((quoted?.replaceAll('""', '"') ?? bare).replace(/\s+/g, " ").replace(/^'(?=[=+\-@])/, ""));
      if (end !== separator) rows.push([]);
    }
    return {
      rows,
      numbered: rows.filter((cells) => cells.length > 1 && cells.some((each) => /^\d+$/.test(each.trim())))
        .length,
    };
  });
  const best = readings.reduce((a, b) => (b.numbered > a.numbered ? b : a));
  return (best.numbered ? best : readings[0]).rows
    .map((cells) => cells.join("\t"))
    .join("\n")
    .trim();
}

/**
 * The rows as a CSV file for Excel. No cell can become a formula.
 * @param {(string | number)[][]} rows
 */
export function asCsv(rows) {
  const quoted = (/** @type {string | number} */ cell) =>
    `"${String(cell)
      .replace(/^[=+\-@\t\r]/, "'$&")
      .replaceAll('"', '""')}"`;
  return `\ufeff${rows.map((cells) => cells.map(quoted).join(",")).join("\r\n")}\r\n`;
}
