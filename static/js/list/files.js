// Files that the reader saves and opens. They never leave the reader's computer.
"use strict";

nicepress.files = (() => {
  const { element } = nicepress;

  /**
   * @param {string} name
   * @param {string} text
   */
  function save(name, text) {
    const address = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
    element("a", { href: address, download: name.replace(/[\\/:*?"<>|]/g, "-") }).click();
    setTimeout(() => URL.revokeObjectURL(address), 60000);
  }

  /**
   * A button, and the hidden input that it opens.
   * @param {string} id
   * @param {string} caption
   * @param {string} accept
   * @param {(file: File) => unknown} onFile
   */
  function opener(id, caption, accept, onFile) {
    const input = element("input", { type: "file", id, accept, hidden: "" });
    input.addEventListener("change", async () => {
      if (input.files?.[0]) await onFile(input.files[0]);
      input.value = "";
    });
    return [element("button", { type: "button", onclick: () => input.click() }, caption), input];
  }

  /**
   * Null where it is neither Unicode nor plainly Western European.
   * @param {ArrayBuffer} data
   */
  function decoded(data) {
    const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[String(new Uint8Array(data.slice(0, 2)))];
    try {
      const text = new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(data);
      return text.includes("\0") ? null : text;
    } catch {
      const text = new TextDecoder("windows-1252").decode(data);
      return /[^\0-\x7f]{3}|\0/.test(text) ? null : text;
    }
  }

  /**
   * A CSV file as if its cells had been pasted from a spreadsheet. One with no column of numbers is plain text.
   * @param {string} text
   */
  function csvAsPasted(text) {
    const readings = ["\t", ";", ","].map((separator) => {
      const cell = new RegExp(`(?:"((?:[^"]|"")*)"|([^${separator}\\r\\n]*))(${separator}|\\r?\\n|\\r|$)`, "g");
      /** @type {string[][]} */
      const rows = [[]];
      for (const [, quoted, bare, end] of text.matchAll(cell)) {
        rows.at(-1)?.push((quoted?.replaceAll('""', '"') ?? bare).replace(/\s+/g, " ").replace(/^'(?=[=+\-@])/, ""));
        if (end !== separator) rows.push([]);
      }
      return { rows, numbered: rows.filter((cells) => cells.length > 1 && cells.some((each) => /^\d+$/.test(each.trim()))).length };
    });
    const best = readings.reduce((a, b) => (b.numbered > a.numbered ? b : a));
    return (best.numbered ? best : readings[0]).rows.map((cells) => cells.join("\t")).join("\n").trim();
  }

  /**
   * No cell can become a formula.
   * @param {(string | number)[][]} rows
   */
  function asCsv(rows) {
    const quoted = (/** @type {string | number} */ cell) => `"${String(cell).replace(/^[=+\-@\t\r]/, "'$&").replaceAll('"', '""')}"`;
    return `\ufeff${rows.map((cells) => cells.map(quoted).join(",")).join("\r\n")}\r\n`;
  }

  return { save, opener, decoded, csvAsPasted, asCsv };
})();
