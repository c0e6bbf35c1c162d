// This module reads filing dates as spreadsheets write them.

import { monthOf } from "../parse/boilerplate.js";
import { fold } from "../words/text.js";

/** Excel may save a date as a count of days, which it begins with this day. */
const EXCEL_DAY_ONE = Date.UTC(1899, 11, 31);
/** A number is a year only between these two. They are judgements, wide enough for any register. */
const [TOO_EARLY, TOO_LATE] = [1800, 2200];

/**
 * Returns a cell's date as "2019-03-14", or undefined if it has none. Where day and month may be either way
 * round, it returns the earlier date, since an earlier start misses no change.
 * @param {string} cell
 * @param {number} thisYear A year of two digits is never taken to be later than this.
 */
export function dayOf(cell, thisYear) {
  const text = fold(cell.trim()).replace(/[t\s]+\d\d?:\d\d.*/, "");
  if (/^[1-6]\d{4}(?:[.,]\d+)?$/.test(text))
    return new Date(EXCEL_DAY_ONE + (parseInt(text) - 1) * 86_400_000).toISOString().slice(0, 10);
  const figures = text.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1 $2 $3").match(/\d+/g) ?? [];
  const named = text
    .match(/\p{L}{3,}/gu)
    ?.map(monthOf)
    .find(Boolean);
  const at = figures.findIndex(({ length }) => length === 4);
  if (figures.length > 3 || (at < 0 && figures.length + (named ? 1 : 0) < 3)) return undefined;
  const written = Number(figures.splice(at, 1)[0]);
  const year = at >= 0 ? written : written + (written + 2000 > thisYear ? 1900 : 2000);
  const rest = figures.map(Number);
  const [month = 1, day = 1] = named ? [named, rest[0]] : at === 0 ? rest : rest.sort((a, b) => a - b);
  const isDate = year > TOO_EARLY && year < TOO_LATE && month >= 1 && month <= 12 && day >= 1 && day <= 31;
  return isDate ? [year, month, day].map((part) => String(part).padStart(2, "0")).join("-") : undefined;
}
