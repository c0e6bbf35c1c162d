// This module reads and writes lists in the browser's storage, in files and in links. docs/formats.md
// describes the formats.

/** @import { ListItem, NamedList } from "../types.js" */

/**
 * The shelf holds all of a reader's lists. `position` says which is the current one, and `migrated` is the
 * text of format 1 as it was when it was last taken over.
 * @typedef {{lists: NamedList[], position: number, migrated: string | null}} Shelf
 */

/**
 * This is the page on which a list is read or written.
 * An item without a language or version gets the page's.
 * @typedef {{language: string, year: number, volume: {sample: boolean}}} Here
 */

const STORE_FORMAT = 2;
const FILE_FORMAT = 1;

/** An office writes what the applicant must add in braces: "software for {specify purpose}". */
export const BLANK = /\{[^{}]*\}/;

/**
 * Returns what identifies an item: an official term's basic number, or else its class and wording.
 * @param {ListItem} item
 */
export const keyOf = (item) => (item.kind === "official" ? item.number : `${item.classNumber} ${item.label}`);

/**
 * Returns what tells items apart. Two synonyms of one term are two items.
 * @param {ListItem} item
 */
export const identityOf = (item) => `${keyOf(item)} ${item.label}`;

/** Returns an id for a list, or for a text that is put on one. */
export const newId = () => Math.random().toString(36).slice(2, 10);

/** @param {unknown} value */
const textOf = (value) => (typeof value === "string" ? value : "");

/**
 * Returns a valid item from stored data, which may be anything, or null if the data holds none.
 * @param {any} given
 * @param {Here} here
 * @returns {ListItem | null}
 */
function itemFrom(given, here) {
  const language = /^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.test(given?.language) ? given.language : here.language;
  const common = {
    label: textOf(given?.label),
    language,
    version: Number(given?.version) || here.year,
    ...(given?.from && { from: textOf(given.from) }),
    ...(given?.was && { was: textOf(given.was) }),
    ...(Array.isArray(given?.dismissed) && { dismissed: given.dismissed.map(textOf) }),
  };
  const classNumber =
    Number.isInteger(given?.classNumber) && given.classNumber > 0 ? given.classNumber : null;
  if ((given?.kind ?? "official") === "official") {
    return /^\d{6}$/.test(textOf(given?.number))
      ? { kind: "official", number: given.number, ...common }
      : null;
  }
  if (!common.label) return null;
  if (given.kind !== "accepted" || !classNumber) return { kind: "own", classNumber, ...common };
  return { kind: "accepted", classNumber, list: textOf(given.list), code: textOf(given.code), ...common };
}

/**
 * Returns a valid list from stored data, without the items that cannot be read.
 * @param {any} given
 * @param {Here} here
 * @returns {NamedList}
 */
export function listFrom(given, here) {
  /** @type {unknown[]} */
  const items = Array.isArray(given?.items) ? given.items : [];
  const order = given?.order === "own" ? "own" : "alphabetical";
  return { name: textOf(given?.name), order, items: items.flatMap((item) => itemFrom(item, here) ?? []) };
}

/**
 * Returns the value of a JSON text, or undefined if the text is not JSON.
 * @param {string | null | undefined} text
 */
export function parsed(text) {
  try {
    return JSON.parse(text ?? "null");
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
}

/**
 * Tells whether the storage has a text that holds no lists, which the next change would write over.
 * @param {string | null} stored
 */
export const isDamaged = (stored) => Boolean(stored) && !Array.isArray(parsed(stored)?.lists);

/**
 * Returns the shelf from the browser's storage. Format 1 held one list of official terms, which join the
 * first list. That text is left where it is, for any older site on the same host, and is taken over again
 * when it changes.
 * @param {Here} here
 * @param {string | null} stored
 * @param {string | null} storedInFormat1
 * @returns {Shelf}
 */
export function shelfFrom(here, stored, storedInFormat1) {
  const given = parsed(stored);
  /** @type {any[]} */
  const found = Array.isArray(given?.lists) && given.lists.length ? given.lists : [{}];
  const lists = found.map((list, at) => ({ ...listFrom(list, here), id: String(list?.id ?? at) }));
  const itemsOf = (/** @type {string | null} */ text) => listFrom({ items: parsed(text)?.terms }, here).items;
  if (storedInFormat1 !== (given?.migrated ?? null)) {
    const known = new Set([...lists[0].items, ...itemsOf(given?.migrated)].map(keyOf));
    lists[0].items.push(...itemsOf(storedInFormat1).filter((item) => !known.has(keyOf(item))));
  }
  return { lists, position: lists[given?.position] ? Number(given.position) : 0, migrated: storedInFormat1 };
}

/**
 * Returns the text that keeps the shelf in the browser's storage.
 * @param {Shelf} shelf
 */
export const asStored = (shelf) => JSON.stringify({ format: STORE_FORMAT, ...shelf });

/**
 * Returns the text of the file in which a list is saved.
 * @param {Here} here
 * @param {NamedList} list
 */
export function asFile(here, { name, order, items }) {
  const whole = { nicepress: "list", format: FILE_FORMAT, sample: here.volume.sample, name, order, items };
  return `${JSON.stringify(whole, null, 1)}\n`;
}

/**
 * Returns the list in a saved file, or null unless all of it can be read. The sample's numbers are invented,
 * so its lists open only in the sample.
 * @param {Here} here
 * @param {string} text
 */
export function fromFile(here, text) {
  const given = parsed(text.replace(/^\ufeff/, ""));
  const list = listFrom(given, here);
  const isOurs = given?.nicepress === "list" && given.format === FILE_FORMAT;
  const belongsHere = Boolean(given?.sample) === Boolean(here.volume.sample);
  return isOurs && belongsHere && list.items.length === given.items?.length ? list : null;
}

/**
 * Returns a link's fragment: `#list=` and the list as JSON in base64url. To keep the link short, an item has
 * only the fields that differ from the one before. What the writer dismissed stays behind, so that the reader
 * of the link sees every alarm.
 * @param {NamedList} list
 */
export function asFragment({ name, order, items }) {
  /** @type {Record<string, unknown>[]} */
  const all = items.map((item) => ({ ...item, from: undefined, was: undefined, dismissed: undefined }));
  const steps = all.map((item, at) =>
    Object.fromEntries(Object.entries(item).filter(([key, value]) => all[at - 1]?.[key] !== value)),
  );
  const bytes = new TextEncoder().encode(JSON.stringify({ format: STORE_FORMAT, name, order, items: steps }));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#list=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/**
 * Returns the list in what follows `#list=`, or null if the link is damaged or cut short.
 * @param {Here} here
 * @param {string} encoded
 */
export function fromFragment(here, encoded) {
  const base64 = encoded.replace(/[\s=]/g, "").replaceAll("-", "+").replaceAll("_", "/");
  if (/[^\w+/]/.test(base64) || base64.length % 4 === 1) return null;
  const given = parsed(
    new TextDecoder().decode(Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))),
  );
  if (!Array.isArray(given?.items)) return null;
  let last = {};
  const items = given.items.map((/** @type {object} */ step) => (last = { ...last, ...step }));
  return listFrom({ ...given, items }, here);
}
