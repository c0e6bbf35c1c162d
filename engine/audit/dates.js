// This module reads filing dates as spreadsheets and registers write them.

import { monthOf } from "../parse/boilerplate.js";
import { fold } from "../words/text.js";

/** Excel may save a date as a count of days since this day. */
const EXCEL_DAY_ZERO = Date.UTC(1899, 11, 30);
/** A number is a year only between these two. They are judgements, wide enough for any register. */
const [TOO_EARLY, TOO_LATE] = [1800, 2200];
/** A cell with more characters is no date. It is a judgement, which allows for a weekday and a time. */
const LONGEST_DATE = 60;
/**
 * @type {Record<string, number>} Japan counts years from the start of an era, which has a name and a letter.
 */
const ERAS = { s: 1925, 昭和: 1925, h: 1988, 平成: 1988, r: 2018, 令和: 2018 };
const ERA = new RegExp(String.raw`^(${Object.keys(ERAS).join("|")})\.?\s*(\d\d?|元)(?!\d)`);

/**
 * Returns the day that Excel means by a count of days, as "2019-03-14".
 * @param {number} count
 */
export const dayOfCount = (count) =>
  new Date(EXCEL_DAY_ZERO + Math.floor(count) * 86_400_000).toISOString().slice(0, 10);

/**
 * Returns each way in which the figures of a date can be its year, month and day.
 * @param {string} text
 * @returns {(string | number)[][]}
 */
function readingsOf(text) {
  if (/^\d{8}$/.test(text))
    return [/(....)(..)(..)/, /(..)(..)(....)/].flatMap((parts) =>
      readingsOf(text.replace(parts, "$1 $2 $3")),
    );
  const figures = text.match(/\d+/g) ?? [];
  const [a = "", b = "", c = ""] = figures;
  if (figures.length === 3)
    return [
      [a, b, c],
      [c, b, a],
      [c, a, b],
    ];
  const months = (text.match(/\p{L}{3,}/gu) ?? []).map(monthOf).filter(Boolean);
  if (figures.length === 1) return a.length === 4 ? [[a, months.length ? Math.min(...months) : 1, 1]] : [];
  if (figures.length !== 2) return [];
  const [year, other] = a.length === 4 ? [a, b] : [b, a];
  if (months.length) return months.map((month) => [year, month, other]);
  // Beside a word that is not known, the other figure may be a day of any month.
  return year.length === 4 ? [/\p{L}/u.test(text) ? [year, 1, other] : [year, other, 1]] : [];
}

/**
 * Returns every day that a cell can mean, the earliest first, each as "2019-03-14".
 * @param {string} cell
 * @param {number} thisYear A year of two digits is never taken to be later than this.
 */
export function daysOf(cell, thisYear) {
  if (cell.length > LONGEST_DATE) return [];
  const text = fold(cell.trim())
    .replace(/(?<![t\s])[t\s]+\d\d?:\d\d.*/, "")
    .replace(ERA, (_, era, year) => String(ERAS[era] + (Number(year) || 1)));
  if (/^[1-6]\d{4}(?:[.,]\d+)?$/.test(text)) return [dayOfCount(parseInt(text))];
  const days = readingsOf(text).flatMap((parts) => {
    const [written, month, day] = parts.map(Number);
    const century = String(parts[0]).length !== 2 ? 0 : written + 2000 > thisYear ? 1900 : 2000;
    const year = century + written;
    const date = new Date(Date.UTC(year, month - 1, day));
    const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
    return exists && year > TOO_EARLY && year < TOO_LATE ? date.toISOString().slice(0, 10) : [];
  });
  return [...new Set(days)].sort();
}

/**
 * Returns the earliest day that a cell can mean, since an earlier start misses no change.
 * @type {(cell: string, thisYear: number) => string | undefined}
 */
export const dayOf = (cell, thisYear) => daysOf(cell, thisYear)[0];

/**
 * Tells whether a cell shows by itself that it is a date. A year or a count of days could be any number.
 * @param {string} cell
 */
export const looksLikeDate = (cell) =>
  /\d\D+\d+\D+\d|\d\W*\p{L}{3}.*\d|^\p{L}{3,}\W+\d\d?\D+\d|^(?:19|20)\d{6}$/u.test(
    cell.slice(0, LONGEST_DATE),
  ) && daysOf(cell, new Date().getFullYear()).length > 0;
