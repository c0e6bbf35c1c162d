// This module gathers a portfolio's rows into marks, and divides their cells into items. It judges nothing.

import { remembered } from "../maps.js";
import { parse } from "../parse/specification.js";
import { classesIn, classOfTitle } from "../tables/columns.js";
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
 * @typedef {{reference: string, name: string, line: number, items: Item[]}} MarkOf
 */

/**
 * A cell is divided without a pause, so one with more characters is reported as unread. It is a judgement.
 */
const LONGEST_CELL = 500_000;
/** A report quotes so many characters of an unread cell or row, which were judged enough to find it by. */
const QUOTED = { cell: 200, row: 500 };

/** Reads the rows of one portfolio, in their order. */
export class MarkReader {
  /** This many items of goods have been read so far. */
  count = 0;
  #roles;
  #titles;
  #sources;
  /** @type {Map<string, MarkOf>} */
  #marks = new Map();
  /** @type {Map<MarkOf, string>} */
  #dates = new Map();
  /** @type {MarkOf | undefined} */
  #last;
  /** @type {{mark: MarkOf, entry: Entry}[]} These classes are listed in a row that has no goods for them. */
  #missing = [];

  /**
   * @param {Portfolio} portfolio
   * @param {{versions: Versions, chosen: Version, lexicon: Lexicon}} sources Rows without a filing date are
   *   judged from the chosen version.
   */
  constructor({ rows, start, roles }, sources) {
    this.#roles = roles;
    this.#titles = rows[start - 1]?.cells ?? [];
    this.#sources = sources;
  }

  /**
   * Adds a row's items to its mark.
   * @param {Row} row
   */
  read(row) {
    const { cells, line } = row;
    if (String(cells) === String(this.#titles)) return;
    const roles = this.#roles;
    const { language } = this.#sources.lexicon;
    const { mark, origin } = this.#markOf(row);
    const listed = classesIn(cells[roles.indexOf("class")] ?? "", language);
    const place = { line, origin };
    const goods = cells.flatMap((cell, at) => {
      if (roles[at] !== "goods") return [];
      const titled = classOfTitle(this.#titles[at] ?? "", language);
      return this.#entriesOf(cell, titled.length ? titled : listed, place);
    });
    const classes = [...new Set([...listed, ...goods.flatMap((entry) => entry.classes)])];
    const others = cells.flatMap((cell, at) =>
      roles[at] === "goods" || !/\p{L}{2}/u.test(cell)
        ? []
        : this.#entriesOf(cell, classes, place).map((entry) => ({ ...entry, column: at + 1 })),
    );
    const hasSurplus = cells.slice(roles.length).some((cell) => cell.trim());
    // In a row with too many cells, some may have slipped into other columns, so nothing is called clear.
    if (hasSurplus) for (const entry of goods) entry.why = "cells";
    if (!goods.length || hasSurplus) {
      const wording = cells
        .filter((cell) => cell.trim())
        .join(" | ")
        .slice(0, QUOTED.row);
      goods.push({ ...place, wording, classes: [], why: hasSurplus ? "cells" : "empty" });
    } else if (goods.every((entry) => entry.classes.length === 1))
      for (const number of listed)
        this.#missing.push({ mark, entry: { ...place, wording: "", classes: [number], why: "missing" } });
    this.count += goods.length;
    for (const entry of [...goods, ...others]) mark.items.push(entry);
  }

  /**
   * Returns the marks, once all rows are read. A listed class is reported if no row of its mark has goods.
   */
  finish() {
    for (const { mark, entry } of this.#missing)
      if (!mark.items.some(({ classes, column }) => !column && String(classes) === String(entry.classes)))
        mark.items.push(entry);
    return [...this.#marks.values()];
  }

  /**
   * @param {string} cell
   * @param {number[]} classes These hold for the items that name no class themselves.
   * @param {{line: number, origin: Origin}} place
   * @returns {Entry[]}
   */
  #entriesOf(cell, classes, place) {
    if (cell.length > LONGEST_CELL)
      return [{ ...place, wording: `${cell.slice(0, QUOTED.cell)}…`, classes: [], why: "long" }];
    // The parser takes full stops away, but three at the end say that the register cut the text short.
    const text = cell.replaceAll("\t", " ").replace(/\.{3}\s*$/, "…");
    return parse(text, this.#sources.lexicon).items.map((item) => ({
      ...place,
      wording: item.wording || item.claimedNumber || "",
      classes: item.claimedClass === null ? classes : [item.claimedClass],
      isStruck: item.isStruck,
      why: item.mayNameClass ? "marker" : item.wording ? undefined : "unnamed",
    }));
  }

  /**
   * Returns a row's mark and version. A row that has only classes and goods goes on with the mark above it,
   * if that has a reference.
   * @param {Row} row
   * @returns {{mark: MarkOf, origin: Origin}}
   */
  #markOf({ cells, line }) {
    const roles = this.#roles;
    const { versions, chosen } = this.#sources;
    const [reference, name, date] = ["mark", "name", "date"].map((role) => cells[roles.indexOf(role)] ?? "");
    const isBare = cells.every((cell, at) => !cell.trim() || ["class", "goods"].includes(roles[at]));
    const key = reference.trim() ? `${reference}\n${name}` : String(line);
    const make = () => ({ reference, name, line, items: [] });
    const mark = isBare && this.#last?.reference ? this.#last : remembered(this.#marks, key, make);
    this.#last = mark;
    if (date.trim()) this.#dates.set(mark, date);
    const day = dayOf(this.#dates.get(mark) ?? "", new Date().getFullYear());
    const doubt = roles.includes("date") ? "no_date" : undefined;
    return { mark, origin: day ? versions.inForceOn(day) : { version: chosen, doubt } };
  }
}
