// This module knows an office's groups: those of a term, those that a query names, and those that a list
// covers.

import { fileUnder } from "./maps.js";
import { fold } from "./words/text.js";

/** @import { DraftLine } from "./lists/draft.js" */
/** @import { AcceptedTerm, GroupPart, TermIndex } from "./types.js" */

/**
 * @typedef {[code: string, shown: string, title: string, grouping: number, classNumber: number]} PartName
 * @typedef {{names: string[], parts: [...PartName, address: string, members: string[]][]}} GroupData
 */

/** @param {string} code */
const keyOf = (code) => fold(code).replace(/\s/g, "");

/** Finds an office's groups by code or by member. A group is held as one part for each of its classes. */
export class Groups {
  /** @type {Map<string, GroupPart[]>} */
  #byCode = new Map();
  /** @type {Map<string, GroupPart[]>} */
  #byMember = new Map();

  /** @param {GroupData} data */
  constructor({ names, parts }) {
    /** @type {GroupPart[]} */
    this.parts = parts.map(([code, shown, title, grouping, classNumber, address, members]) => ({
      code,
      shown,
      title,
      grouping: names[grouping],
      classNumber,
      address,
      members,
    }));
    for (const part of this.parts) {
      fileUnder(this.#byCode, keyOf(part.code), part);
      for (const number of part.members) fileUnder(this.#byMember, number, part);
    }
  }

  /**
   * Returns the parts of the groups whose code is the whole query.
   * @param {string} query
   */
  named(query) {
    return this.#byCode.get(keyOf(query)) ?? [];
  }

  /**
   * Returns the parts that have the term with this basic number.
   * @param {string} number
   */
  of(number) {
    return this.#byMember.get(number) ?? [];
  }
}

/**
 * Returns the groups that a list's lines are in, once each and filed by grouping, and the labels that are in
 * none.
 * @param {DraftLine[]} lines
 * @param {TermIndex} index
 * @param {AcceptedTerm[]} accepted
 */
export function coverage(lines, index, accepted) {
  const own = new Map(accepted.map((term) => [`${term.classNumber} ${term.labels[0]}`, term.groups ?? []]));
  /** @type {Map<string, GroupPart>} */
  const covered = new Map();
  const without = [];
  for (const { term, classNumber, label } of lines.filter((line) => line.classNumber)) {
    const parts = term ? index.groups?.of(term.number) : own.get(`${classNumber} ${label}`);
    if (!parts?.length) without.push(label);
    for (const part of parts ?? []) covered.set(`${part.grouping} ${part.code}`, part);
  }
  /** @type {Map<string, GroupPart[]>} */
  const byGrouping = new Map();
  const { compare } = new Intl.Collator("en", { numeric: true });
  for (const part of [...covered.values()].sort((a, b) => compare(a.code, b.code))) {
    fileUnder(byGrouping, part.grouping, part);
  }
  return { byGrouping, without };
}
