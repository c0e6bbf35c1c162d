// This module tells which class goes with which column of goods, also where a row has several of each.

import { classOfTitle } from "./titles.js";

/** @import { Language } from "../words/language.js" */
/** @import { Portfolio } from "./columns.js" */

/**
 * Tells whether the roles are pairs: several classes, each with its goods after it, or each with them before.
 * @param {string[]} roles
 */
export const isPaired = (roles) =>
  /^(?:cg+){2,}$|^(?:g+c){2,}$/.test(roles.map((role) => ({ class: "c", goods: "g" })[role] ?? "").join(""));

/**
 * Returns the table's columns of goods. Each has its position, and a function that gives its classes in a row
 * from the classes that each cell lists. Outside pairs, every column of classes holds for all the goods.
 * @param {Portfolio} portfolio
 * @param {Language} language
 */
export function listsOf({ rows, start, roles }, language) {
  const having = (/** @type {string} */ wanted) => roles.flatMap((role, at) => (role === wanted ? at : []));
  const [classes, goods] = [having("class"), having("goods")];
  const hasPairs = isPaired(roles);
  return goods.map((at) => {
    const nearest =
      classes[0] < goods[0] ? classes.findLast((each) => each < at) : classes.find((each) => each > at);
    const own = hasPairs ? [Number(nearest)] : classes;
    const titled = hasPairs ? [] : classOfTitle(rows[start - 1]?.cells[at] ?? "", language);
    const classesBy = (/** @type {number[][]} */ listed) =>
      titled.length ? titled : [...new Set(own.flatMap((each) => listed[each] ?? []))];
    return { at, classesBy };
  });
}

/**
 * Returns the roles after the reader has given one to a column. Another column loses that role, unless it is
 * that of goods, or of a class in pairs.
 * @param {string[]} roles
 * @param {number} at
 * @param {string} role
 */
export function withRole(roles, at, role) {
  const added = roles.with(at, role);
  if (role === "goods" || (role === "class" && isPaired(added))) return added;
  return roles.map((each) => (each === role ? "unused" : each)).with(at, role);
}
