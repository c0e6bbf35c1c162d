// The forms in which lists are kept: in the browser, in a file and in a link. Knows nothing of the page.
"use strict";

/** @typedef {{lists: NamedList[], position: number, migrated: string | null}} Shelf */

nicepress.listFormats = (() => {
  const STORE_FORMAT = 2;
  const FILE_FORMAT = 1;

  /**
   * What comes from a file or a link may be anything.
   * @param {any} given
   * @returns {ListItem | null}
   */
  function itemFrom(given) {
    const text = (/** @type {unknown} */ value) => (typeof value === "string" ? value : "");
    const language = /^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.test(given?.language) ? given.language : nicepress.language;
    const common = { label: text(given?.label), language, version: Number(given?.version) || nicepress.year };
    const classNumber = Number.isInteger(given?.classNumber) && given.classNumber > 0 ? given.classNumber : null;
    if ((given?.kind ?? "official") === "official") return /^\d{6}$/.test(text(given?.number)) ? { kind: "official", number: given.number, ...common } : null;
    if (!common.label) return null;
    if (given.kind === "accepted" && classNumber) return { kind: "accepted", classNumber, list: text(given.list), code: text(given.code), ...common };
    return { kind: "own", classNumber, ...common };
  }

  /**
   * @param {any} given
   * @returns {NamedList}
   */
  function listFrom(given) {
    const items = (Array.isArray(given?.items) ? given.items : []).flatMap((/** @type {unknown} */ item) => itemFrom(item) ?? []);
    return { name: typeof given?.name === "string" ? given.name : "", order: given?.order === "own" ? "own" : "alphabetical", items };
  }

  /** @param {string | null} text */
  function parsed(text) {
    try {
      return JSON.parse(text ?? "");
    } catch {
      return null;
    }
  }

  /**
   * Format 1 held one list of official terms. It is left where it is, for any older site on the same host,
   * and is taken over again when it changes.
   * @param {string | null} stored
   * @param {string | null} storedInFormat1
   * @returns {Shelf}
   */
  function shelfFrom(stored, storedInFormat1) {
    const given = parsed(stored);
    /** @type {NamedList[]} */
    const lists = Array.isArray(given?.lists) && given.lists.length ? given.lists.map(listFrom) : [listFrom({})];
    if (storedInFormat1 !== (given?.migrated ?? null)) {
      const known = new Set([...lists[0].items, ...listFrom({ items: parsed(given?.migrated)?.terms }).items].map(keyOf));
      lists[0].items.push(...listFrom({ items: parsed(storedInFormat1)?.terms }).items.filter((item) => !known.has(keyOf(item))));
    }
    return { lists, position: lists[given?.position] ? Number(given.position) : 0, migrated: storedInFormat1 };
  }

  /** @param {Shelf} shelf */
  const asStored = (shelf) => JSON.stringify({ format: STORE_FORMAT, ...shelf });

  /** @param {NamedList} list */
  const asFile = (list) => `${JSON.stringify({ nicepress: "list", format: FILE_FORMAT, sample: nicepress.volume.sample, ...list }, null, 1)}\n`;

  /**
   * Null unless all of it can be read. The sample's numbers are invented, so its lists open only there.
   * @param {string} text
   */
  function fromFile(text) {
    const given = parsed(text.replace(/^\ufeff/, ""));
    const list = listFrom(given);
    const isOurs = given?.nicepress === "list" && given.format === FILE_FORMAT && Boolean(given.sample) === Boolean(nicepress.volume.sample);
    return isOurs && list.items.length === given.items?.length ? list : null;
  }

  /**
   * `#list=` and the list as JSON, in which an item has only what differs from the one before.
   * @param {NamedList} list
   */
  function asFragment({ name, order, items }) {
    /** @type {Record<string, unknown>[]} */
    const all = items;
    const steps = all.map((item, at) => Object.fromEntries(Object.entries(item).filter(([key, value]) => all[at - 1]?.[key] !== value)));
    const bytes = new TextEncoder().encode(JSON.stringify({ format: STORE_FORMAT, name, order, items: steps }));
    const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    return `#list=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  }

  /**
   * Null where it was cut short.
   * @param {string} encoded
   */
  function fromFragment(encoded) {
    try {
      const bytes = Uint8Array.from(atob(encoded.replaceAll("-", "+").replaceAll("_", "/")), (letter) => letter.charCodeAt(0));
      const given = JSON.parse(new TextDecoder().decode(bytes));
      let last = {};
      return listFrom({ ...given, items: given.items.map((/** @type {object} */ step) => (last = { ...last, ...step })) });
    } catch {
      return null;
    }
  }

  /**
   * Equal for items that a list needs only once.
   * @param {ListItem} item
   */
  const keyOf = (item) => (item.kind === "official" ? item.number : `${item.classNumber} ${item.label}`);

  return { shelfFrom, asStored, asFile, fromFile, asFragment, fromFragment, keyOf };
})();
