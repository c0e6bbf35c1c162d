// This module gathers a portfolio's rows into marks, and divides their cells into items. It judges nothing.

import { parse } from "../parse/specification.js";
import { listsOf } from "../tables/pairs.js";
import { classesIn } from "../tables/titles.js";
import { fold, withoutEnd } from "../words/text.js";
import { dayOf } from "./dates.js";

/** @import { Version, Versions } from "../compare/versions.js" */
/** @import { Lexicon } from "../parse/lexicon.js" */
/** @import { Portfolio } from "../tables/columns.js" */
/** @import { Row } from "../tables/rows.js" */

/**
 * An origin is the version that a row is judged from. `doubt` says why that may not be the version of its
 * filing.
 * @typedef {{version: Version, doubt?: string}} Origin
 */

/**
 * An entry is one item of a row, as it was read.
 * @typedef {object} Entry
 * @property {string} wording
 * @property {number[]} classes It stands in one of these.
 * @property {number} line
 * @property {Origin} origin
 * @property {boolean} [isStruck]
 * @property {string} [why] It cannot be called clear for this reason, which ends a caption's key.
 * @property {number} [column] It is from this column, counted from 1, which was not taken for goods.
 */

/**
 * @template [Item=Entry]
 * @typedef {{reference: string, name: string, line: number, items: Item[], listed: Entry[]}} MarkOf
 *   `listed` has an entry without wording for each class that a row of goods names.
 */

/**
 * A cell is divided without a pause, so one with more characters is reported as unread. It is a judgement.
 */
const LONGEST_CELL = 500_000;
/** A report quotes so many characters of an unread cell or row, which were judged enough to find it by. */
const QUOTED = { cell: 200, row: 500 };
/** A cell that matches repeats the one above it. */
const DITTO = /^\s*(?:["“”„″〃]|''|ditto|dito|idem)\s*$/i;

/** Databases and spreadsheets cut a text at these lengths, and leave no sign of it. */
const CUT_AT = [255, 32_767];

/** Reads the rows of one portfolio, in their order. */
export class MarkReader {
  /** This many items of goods have been read so far. */
  count = 0;
  #roles;
  #titles;
  #sources;
  #lists;
  /** @type {MarkOf[]} */
  marks = [];
  /** @type {Map<string, MarkOf>} A mark is kept under its reference, and under that with its name. */
  #known = new Map();
  /** @type {string[]} These are the cells of the row above. */
  #above = [];
  /** No filing is later than tomorrow, which it may already be in the east. */
  #latest = new Date(Date.now() + 86_400_000).toISOString().slice(0, 10);
  /** @type {Map<MarkOf, string>} */
  #dates = new Map();
  /** @type {MarkOf | undefined} */
  #last;

  /**
   * @param {Portfolio} portfolio
   * @param {{versions: Versions, chosen: Version, lexicon: Lexicon}} sources Rows without a filing date are
   *   judged from the chosen version.
   */
  constructor(portfolio, sources) {
    const { rows, start, roles } = portfolio;
    this.#lists = listsOf(portfolio, sources.lexicon.language);
    this.#roles = roles;
    this.#titles = rows[start - 1]?.cells ?? [];
    this.#sources = sources;
  }

  /**
   * Adds a row's items to its mark.
   * @param {Row} row
   */
  read(row) {
    if (String(row.cells) === String(this.#titles)) return;
    const { line } = row;
    const cells = row.cells.map((cell, at) => (DITTO.test(cell) ? (this.#above[at] ?? "") : cell));
    const roles = this.#roles;
    // A row with a country, an owner or the like of its own may be of another filing.
    const sharesDate = cells.every(
      (cell, at) => roles[at] !== "unused" || !cell.trim() || cell === this.#above[at],
    );
    this.#above = cells;
    const { language } = this.#sources.lexicon;
    const mark = this.#markOf({ cells, line });
    const place = { line, origin: this.#originOf(mark, cells[roles.indexOf("date")] ?? "", sharesDate) };
    const byCell = cells.map((cell, at) => (roles[at] === "class" ? classesIn(cell, language) : []));
    const listed = [...new Set(byCell.flat())];
    const rest = [...cells];
    const goods = this.#lists.flatMap(({ at, classesBy }) => {
      let text = cells[at] ?? "";
      // A comma with no quotation marks pushes goods into the next cells, which then begin with its space.
      for (
        let next = at + 1;
        at && /^\S/.test(text) && roles[next] === "unused" && /^ \p{L}/u.test(cells[next] ?? "");
        next++
      )
        [text, rest[next]] = [`${text},${cells[next]}`, ""];
      const { entries, asides } = this.#entriesOf(text, classesBy(byCell), place);
      rest[at] = asides;
      return entries;
    });
    const classes = [...new Set([...listed, ...goods.flatMap((entry) => entry.classes)])];
    // Whatever was not read as goods is still searched for lost ones.
    const others = rest.flatMap((cell, at) => {
      if (!/\p{L}{2}/u.test(cell)) return [];
      const { entries, asides } = this.#entriesOf(cell, classes, place);
      const all = asides ? [...entries, { ...place, wording: asides, classes }] : entries;
      return all.map((entry) => ({ ...entry, column: at + 1 }));
    });
    const hasSurplus = cells.slice(roles.length).some((cell) => cell.trim());
    // In a row with too many cells, some may have slipped into other columns, so nothing is called clear.
    if (hasSurplus) for (const entry of goods) entry.why = "cells";
    if (!goods.length || hasSurplus) {
      const wording = cells
        .filter((cell) => cell.trim())
        .join(" | ")
        .slice(0, QUOTED.row);
      goods.push({ ...place, wording, classes: [], why: hasSurplus ? "cells" : "empty" });
    } else for (const number of listed) mark.listed.push({ ...place, wording: "", classes: [number] });
    this.count += goods.length;
    for (const entry of [...goods, ...others]) mark.items.push(entry);
  }

  /**
   * Returns a cell's items, and the text that the parser set aside as no goods.
   * @param {string} cell
   * @param {number[]} classes These hold for the items that name no class themselves.
   * @param {{line: number, origin: Origin}} place
   * @returns {{entries: Entry[], asides: string}}
   */
  #entriesOf(cell, classes, place) {
    if (cell.length > LONGEST_CELL)
      return {
        entries: [{ ...place, wording: `${cell.slice(0, QUOTED.cell)}…`, classes: [], why: "long" }],
        asides: "",
      };
    // The parser takes full stops away, but three at the end say that the register cut the text short.
    const isCut = CUT_AT.includes(cell.length) && !cell.endsWith(".");
    const spaced = cell.replaceAll("\t", " ");
    const text = isCut ? `${withoutEnd(spaced, /[\s;,]/)}…` : spaced.replace(/\.{3}\s*$/, "…");
    const { items, asides } = parse(text, this.#sources.lexicon);
    const entries = items.map((item) => ({
      line: place.line,
      origin: place.origin,
      wording: item.wording || item.claimedNumber || "",
      classes: item.claimedClass === null ? classes : [item.claimedClass],
      isStruck: item.isStruck,
      why: item.mayNameClass ? "marker" : item.wording ? undefined : "unnamed",
    }));
    return { entries, asides: asides.join("; ") };
  }

  /**
   * Returns a row's mark. A row with no reference goes on with the mark above it, if that has one. A row with
   * another name or another date is always another mark.
   * @param {Row} row
   */
  #markOf({ cells, line }) {
    const [reference, name, date] = ["mark", "name", "date"].map(
      (role) => cells[this.#roles.indexOf(role)] ?? "",
    );
    const plain = (/** @type {string} */ text) => fold(text.trim());
    const [key, fullKey] = [reference.trim(), `${reference.trim()}\n${plain(name)}`];
    const known = key ? (this.#known.get(fullKey) ?? this.#known.get(key)) : this.#last;
    const goesOn =
      known?.reference.trim() &&
      (!date.trim() || date.trim() === (this.#dates.get(known)?.trim() || date.trim())) &&
      (!plain(name) || plain(name) === plain(known.name) || (key && !plain(known.name)));
    const mark = known && goesOn ? known : { reference, name, line, items: [], listed: [] };
    if (mark !== known) this.marks.push(mark);
    if (!plain(mark.name)) mark.name = name;
    if (key) this.#known.set(key, mark).set(`${key}\n${plain(mark.name)}`, mark);
    return (this.#last = mark);
  }

  /**
   * Returns the version that a row is judged from.
   * @param {MarkOf} mark
   * @param {string} cell
   * @param {boolean} sharesDate An empty cell stands for the date that the mark had before.
   * @returns {Origin}
   */
  #originOf(mark, cell, sharesDate) {
    const { versions, chosen } = this.#sources;
    if (cell.trim() || !sharesDate) this.#dates.set(mark, cell);
    const date = this.#dates.get(mark) ?? "";
    const day = dayOf(date, parseInt(this.#latest));
    if (day && day <= this.#latest) return versions.inForceOn(day);
    // The reader's choice is for marks with no date. One that is wrong could stand for any day.
    return { version: /\p{Nd}/u.test(date) ? versions.all[0] : chosen, doubt: "no_date" };
  }
}
