// This module audits a portfolio, in slices. Every row ends as items with a finding, or as unread.

import { leaningOf } from "../check/drafting.js";
import { Scopes } from "../check/scope.js";
import { remembered } from "../maps.js";
import { parse } from "../parse/specification.js";
import { attempt, inSlices, pause } from "../waiting.js";
import { classesIn, classOfTitle } from "../tables/columns.js";
import { dayOf } from "./dates.js";
import { CLEAR, finderOf } from "./findings.js";
import { namesNothing, strangersAmong } from "./understanding.js";

/** @import { Version, Versions } from "../compare/versions.js" */
/** @import { PastedItem } from "../parse/specification.js" */
/** @import { WordTable } from "../suggest/table.js" */
/** @import { TermIndex } from "../types.js" */
/** @import { Language } from "../words/language.js" */
/** @import { Portfolio } from "../tables/columns.js" */
/** @import { Finding } from "./findings.js" */
/** @import { Row } from "../tables/rows.js" */
/** @import { Lexicon } from "../parse/lexicon.js" */

/**
 * @typedef {{version: Version, doubt?: string}} Origin An origin is the version that a row is judged
 *   from. `doubt` says why that may not be the version of its filing.
 * @typedef {Finding & {wording: string, classNumber?: number, line: number, origin: Origin}} Audited
 * @typedef {{reference: string, name: string, line: number, items: Audited[]}} Mark
 */

/**
 * @typedef {object} Sources
 * @property {TermIndex} index
 * @property {Lexicon} lexicon
 * @property {Versions} versions
 * @property {(texts: string[]) => Promise<WordTable | undefined>} tableFor
 */

/** These are all the findings, in the order of a report. */
export const FINDINGS = ["transferred", "possibly-transferred", "deleted", "unread", "reworded", "clear"];
/** A larger portfolio is refused. The limits are judgements; the benchmark audits 100,000 items. */
export const [MOST_CHARACTERS, MOST_ITEMS] = [20_000_000, 300_000];
/**
 * A cell is divided without a pause, so one with more characters is reported as unread. It is a judgement.
 */
const LONGEST_CELL = 500_000;
/** A report quotes so many characters of an unread cell or row, which were judged enough to find it by. */
const QUOTED = { cell: 200, row: 500 };

/** @param {string} why */
const unread = (why) => ({ finding: "unread", why });

/**
 * Returns `read`, which gives each row in turn its mark and version, and the marks that it gathers. A row
 * that has only classes and goods goes on with the mark above it, if that has a reference.
 * @param {Portfolio} portfolio
 * @param {Versions} versions
 * @param {Version} chosen
 */
function readerOfRows({ roles }, versions, chosen) {
  /** @type {Map<string, Mark>} */
  const marks = new Map();
  /** @type {Map<Mark, string>} */
  const dates = new Map();
  /** @type {Mark | undefined} */
  let last;
  const thisYear = new Date().getFullYear();
  const read = (/** @type {Row} */ { cells, line }) => {
    const [reference, name, date] = ["mark", "name", "date"].map((role) => cells[roles.indexOf(role)] ?? "");
    const isBare = cells.every((cell, at) => !cell.trim() || ["class", "goods"].includes(roles[at]));
    const key = reference.trim() ? `${reference}\n${name}` : String(line);
    const make = () => ({ reference, name, line, items: [] });
    const mark = (last = isBare && last?.reference ? last : remembered(marks, key, make));
    if (date.trim()) dates.set(mark, date);
    const day = dayOf(dates.get(mark) ?? "", thisYear);
    /** @type {Origin} */
    const origin = day
      ? versions.inForceOn(day)
      : { version: chosen, doubt: roles.includes("date") ? "no_date" : undefined };
    return { mark, origin };
  };
  return { marks, read };
}

/**
 * Returns the marks of a portfolio with a finding for each item, or else why the audit did not finish.
 * @param {Portfolio} portfolio
 * @param {Version} chosen Rows without a filing date are judged from this version.
 * @param {Sources} sources
 * @param {(share: number) => boolean} onProgress It is told the share done, and returns false to stop.
 * @returns {Promise<Mark[] | "too long" | "stopped">}
 */
export async function audit(portfolio, chosen, sources, onProgress) {
  const { index, lexicon, versions } = sources;
  const { roles, start } = portfolio;
  const titles = portfolio.rows[start - 1]?.cells ?? [];
  const rows = portfolio.rows.slice(start);
  const { language } = index.labels;
  const judging = { index, language, scopes: new Scopes(index, language) };
  const reader = readerOfRows(portfolio, versions, chosen);
  /** @type {Map<Version, ReturnType<finderOf>>} */
  const finders = new Map();
  for (const version of versions.all) {
    const isUsed = version === chosen || roles.includes("date");
    if (isUsed) finders.set(version, finderOf(await versions.changesSince(version.year), judging));
    await pause();
  }
  /** @type {Audited[][]} Each of these holds the items of a cell with words that no label has. */
  const strange = [];
  let count = 0;

  /**
   * Returns an item's finding. In a row of several classes, a transfer from any of them is only possible.
   * @param {PastedItem} item
   * @param {number[]} listed These are the classes of its row or column.
   * @param {Version} version
   * @returns {Finding & {classNumber?: number}}
   */
  function judge({ wording, claimedClass, mayNameClass, isStruck }, listed, version) {
    const classes = claimedClass === null ? listed : [claimedClass];
    const classNumber = classes.length === 1 ? classes[0] : undefined;
    const find = finders.get(version) ?? (() => CLEAR);
    for (const number of isStruck ? [] : classes) {
      const found = find(wording, number);
      if (found === CLEAR || (!classNumber && !found.newClass)) continue;
      return { ...found, classNumber: number, finding: classNumber ? found.finding : "possibly-transferred" };
    }
    if (!index.classes[classNumber ?? 0]) return { ...unread("class"), classNumber };
    const why = mayNameClass ? "marker" : !wording || namesNothing(wording, language) ? "unnamed" : "";
    return { ...(why ? unread(why) : CLEAR), classNumber };
  }

  /**
   * Divides a row's goods into items, judges them, and adds them to the row's mark.
   * @param {Row} row
   */
  function auditRow(row) {
    const { cells, line } = row;
    if (count > MOST_ITEMS || (start && String(cells) === String(titles))) return;
    const { mark, origin } = reader.read(row);
    const listed = classesIn(cells[roles.indexOf("class")] ?? "", language);
    const place = { line, origin };
    /** @type {Audited[]} */
    const found = [];
    for (const [at, cell] of cells.entries()) {
      if (roles[at] !== "goods") continue;
      if (cell.length > LONGEST_CELL) {
        found.push({ ...place, ...unread("long"), wording: `${cell.slice(0, QUOTED.cell)}…` });
        continue;
      }
      const titled = classOfTitle(titles[at] ?? "", language);
      // The parser takes full stops away, but three at the end say that the register cut the text short.
      const text = cell.replaceAll("\t", " ").replace(/\.{3}\s*$/, "…");
      const { items } = parse(text, lexicon);
      const own = items.map((item) => ({
        ...place,
        ...judge(item, titled.length ? titled : listed, origin.version),
        wording: item.wording || item.claimedNumber || "",
      }));
      if (
        strangersAmong(
          own.map(({ wording }) => wording),
          lexicon,
        ).length
      )
        strange.push(own);
      for (const item of own) found.push(item);
    }
    followTheirGoods(found, language);
    const text = cells
      .filter((cell) => cell.trim())
      .join(" | ")
      .slice(0, QUOTED.row);
    const beyond = cells.slice(roles.length).join("").trim();
    if (!found.length || beyond)
      found.push({ ...place, ...unread(beyond ? "cells" : "empty"), wording: text });
    else if (found.every(({ classNumber }) => classNumber))
      for (const classNumber of listed.filter((number) => !found.some((item) => item.classNumber === number)))
        missing.push({ mark, item: { ...place, ...unread("missing"), classNumber, wording: "" } });
    // In a row with too many cells, some may have slipped into other columns, so nothing is called clear.
    if (beyond) for (const item of found) if (item.finding === "clear") Object.assign(item, unread("cells"));
    count += found.length;
    for (const item of found) mark.items.push(item);
  }

  /**
   * These classes are listed without goods. Each is reported unless another row of its mark has some.
   * @type {{mark: Mark, item: Audited}[]}
   */
  const missing = [];
  const goesOn = (/** @type {number} */ share) => count <= MOST_ITEMS && onProgress(share * 0.85);
  if (!(await inSlices(rows, auditRow, goesOn))) return count > MOST_ITEMS ? "too long" : "stopped";
  for (const { mark, item } of missing)
    if (!mark.items.some(({ classNumber }) => classNumber === item.classNumber)) mark.items.push(item);

  const wordingsOf = (/** @type {Audited[]} */ items) => items.map(({ wording }) => wording);
  const doubted = new Set();
  const gather = (/** @type {Audited[]} */ items) =>
    strangersAmong(wordingsOf(items), lexicon).forEach((each) => doubted.add(each));
  if (!(await inSlices(strange, gather, () => onProgress(0.85)))) return "stopped";
  // If the word table fails to load, more is reported as unread, and nothing more as clear.
  const table = doubted.size ? (await attempt(sources.tableFor([...doubted]))).value : undefined;
  const markStrangers = (/** @type {Audited[]} */ items) => {
    const strangers = new Set(strangersAmong(wordingsOf(items), lexicon, table));
    for (const item of items)
      if (item.finding === "clear" && strangers.has(item.wording) && !lexicon.isOfficial(item.wording))
        Object.assign(item, unread("words"));
  };
  if (!(await inSlices(strange, markStrangers, (share) => onProgress(0.9 + share * 0.1)))) return "stopped";
  return [...reader.marks.values()];
}

/**
 * Flags an item such as "parts for the aforesaid goods" where goods before it have left its class.
 * @param {Audited[]} items These are the items of one row, and are changed in place.
 * @param {Language} language
 */
function followTheirGoods(items, language) {
  /** @type {Map<number | undefined, Audited>} */
  const moved = new Map();
  for (const item of items) {
    const leader = moved.get(item.classNumber);
    if (item.newClass) moved.set(item.classNumber, item);
    else if (
      leader &&
      item.finding === "clear" &&
      leaningOf(item.wording, "goods", language).role === "dependent"
    )
      Object.assign(item, {
        finding: "possibly-transferred",
        newClass: leader.newClass,
        change: leader.change,
      });
  }
}
