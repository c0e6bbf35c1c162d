// This module lists what a report must say about the way in which its table was read.

import { daysOf, looksLikeDate } from "../audit/dates.js";
import { mostly, sampleOf } from "./columns.js";

/** @import { Portfolio } from "./columns.js" */

/**
 * @typedef {{key: string, values: Record<string, string | number>}} Warning It is a caption with its values.
 */

/**
 * Returns the warnings for the roles that the portfolio has now.
 * @param {Portfolio} portfolio
 * @returns {Warning[]}
 */
export function warningsOf(portfolio) {
  const { rows, start, roles } = portfolio;
  const thisYear = new Date().getFullYear();
  /** @type {Warning[]} */
  const warnings = [];
  if (start > 1) warnings.push({ key: "audit_rows_above", values: { number: rows[start - 1].line } });
  for (const [at, role] of roles.entries()) {
    const cells = sampleOf(portfolio, at);
    if (role === "date") {
      const cell = cells.find((each) => daysOf(each, thisYear).length > 1);
      if (cell) warnings.push({ key: "audit_two_ways", values: { cell, date: daysOf(cell, thisYear)[0] } });
    } else if (mostly(cells, looksLikeDate)) {
      const title = rows[start - 1]?.cells[at]?.trim() || cells[0];
      warnings.push({ key: "audit_dates_unused", values: { number: at + 1, title } });
    }
  }
  return warnings;
}
