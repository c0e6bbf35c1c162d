// The forms in which lists are kept: in the browser, in a file and in a link. docs/filings.md describes them.

/** @import { ListItem, NamedList } from "../types.js" */

/** @typedef {{lists: NamedList[], position: number, migrated: string | null}} Shelf */

/**
 * The page on which a list is read or written. It gives what an item does not say.
 * @typedef {{language: string, year: number, volume: {sample: boolean}}} Here
 */

const STORE_FORMAT = 2;
const FILE_FORMAT = 1;

/**
 * Equal for items that a list needs only once.
 * @param {ListItem} item
 */
export const keyOf = (item) => (item.kind === "official" ? item.number : `${item.classNumber} ${item.label}`);

/** @param {unknown} value */
const textOf = (value) => (typeof value === "string" ? value : "");

/**
 * What comes from a file or a link may be anything.
 * @param {any} given
 * @param {Here} here
 * @returns {ListItem | null}
 */
function itemFrom(given, here) {
  const language = /^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.test(given?.language) ? given.language : here.language;
  const common = { label: textOf(given?.label), language, version: Number(given?.version) || here.year };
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
 * @param {any} given
 * @param {Here} here
 * @returns {NamedList}
 */
function listFrom(given, here) {
  /** @type {unknown[]} */
  const items = Array.isArray(given?.items) ? given.items : [];
  const order = given?.order === "own" ? "own" : "alphabetical";
  return { name: textOf(given?.name), order, items: items.flatMap((item) => itemFrom(item, here) ?? []) };
}

/**
 * Undefined where it is no JSON.
 * @param {string | null | undefined} text
 */
function parsed(text) {
  try {
    return JSON.parse(text ?? "null");
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
}

/**
 * Whether something is stored that holds no lists, and that the next change would write over.
 * @param {string | null} stored
 */
export const isDamaged = (stored) => Boolean(stored) && !Array.isArray(parsed(stored)?.lists);

/**
 * The stored lists. Format 1 held one list of official terms. It is left where it is, for any older site on
 * the same host, and is taken over again when it changes.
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
 * The text for the browser's storage.
 * @param {Shelf} shelf
 */
export const asStored = (shelf) => JSON.stringify({ format: STORE_FORMAT, ...shelf });

/**
 * The text of a saved list.
 * @param {Here} here
 * @param {NamedList} list
 */
export function asFile(here, { name, order, items }) {
  const whole = { nicepress: "list", format: FILE_FORMAT, sample: here.volume.sample, name, order, items };
  return `${JSON.stringify(whole, null, 1)}\n`;
}

/**
 * Null unless all of it can be read. The sample's numbers are invented, so its lists open only there.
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
 * `#list=` and the list as JSON, in which an item has only what differs from the one before.
 * @param {NamedList} list
 */
export function asFragment({ name, order, items }) {
  /** @type {Record<string, unknown>[]} */
  const all = items;
  const steps = all.map((item, at) =>
    Object.fromEntries(Object.entries(item).filter(([key, value]) => all[at - 1]?.[key] !== value)),
  );
  const bytes = new TextEncoder().encode(JSON.stringify({ format: STORE_FORMAT, name, order, items: steps }));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#list=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/**
 * The list in what follows `#list=`; null where it was cut short.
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
