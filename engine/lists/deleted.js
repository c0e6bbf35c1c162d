// This module reads and writes the lists that a reader has deleted, which can be brought back for a month.

import { listFrom, parsed } from "./formats.js";

/** @import { NamedList } from "../types.js" */
/** @import { Here } from "./formats.js" */

/** @typedef {NamedList & {id: string, deleted: number}} DeletedList `deleted` is a time in milliseconds. */

const MILLISECONDS_KEPT = 31 * 24 * 60 * 60 * 1000;

/**
 * Returns the deleted lists in the browser's storage that are still to be kept.
 * @param {Here} here
 * @param {string | null} stored
 * @param {number} now
 * @returns {DeletedList[]}
 */
export function deletedFrom(here, stored, now) {
  const given = parsed(stored)?.lists;
  return (Array.isArray(given) ? given : [])
    .filter((list) => now - list?.deleted < MILLISECONDS_KEPT)
    .map((list) => ({ ...listFrom(list, here), id: String(list.id), deleted: Number(list.deleted) }));
}

/** @param {DeletedList[]} lists */
export const asDeleted = (lists) => JSON.stringify({ format: 1, lists });
