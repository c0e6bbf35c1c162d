// This module turns a list into a link and back. The list is in the fragment, which never reaches a server.

import { asFragment, fromFragment } from "./formats.js";

/** @import { FormerTerm, ListItem, NamedList, TermIndex } from "../types.js" */
/** @import { Here } from "./formats.js" */

/**
 * Returns the fragment that shares a list. The short form, `#terms=090627,250224.1&version=2024`,
 * is used if it loses nothing; .1 is the first synonym. Any other list gets `#list=`.
 * @param {Here} here
 * @param {NamedList} list
 * @param {TermIndex} index
 */
export function linkTo(here, list, index) {
  /** @type {Map<string, number>} */
  const synonyms = new Map();
  for (const item of list.items) {
    if (item.kind !== "official" || item.version !== here.year) continue;
    const synonym = index.byNumber.get(item.number)?.labels.indexOf(item.label) ?? -1;
    if (synonym >= 0) synonyms.set(item.number, synonym);
  }
  if (list.name || list.order === "own" || synonyms.size < list.items.length) return asFragment(list);
  const terms = [...synonyms].map(([number, synonym]) => (synonym ? `${number}.${synonym}` : number));
  return `#terms=${terms}&version=${here.year}`;
}

/**
 * Returns the list in an address's fragment, or null if there is none. A damaged link gives an empty list
 * with `isDamaged`.
 * @param {Here} here
 * @param {string} fragment
 * @param {TermIndex} index
 * @param {FormerTerm[]} former
 * @returns {(NamedList & {isDamaged?: boolean}) | null}
 */
export function listInLink(here, fragment, index, former) {
  const parameters = new URLSearchParams(fragment.slice(1));
  const [encoded, terms] = [parameters.get("list"), parameters.get("terms")];
  /** @type {NamedList} */
  const empty = { name: "", order: "alphabetical", items: [] };
  if (encoded !== null) return fromFragment(here, encoded) ?? { ...empty, isDamaged: true };
  if (terms === null) return null;
  // Links of earlier releases name no version.
  const version = Number(parameters.get("version")?.match(/^\d{4}\b/)) || here.year;
  /** @type {Map<string, ListItem>} */
  const items = new Map();
  for (const [, number, synonym = 0] of terms.matchAll(/\b(\d{6})(?:\.(\d+))?\b/g)) {
    // A term that has changed since gets the label that it had then, so that the change is shown.
    const then = former.find((each) => each.number === number && each.year > version);
    const labels = then
      ? then.language
        ? []
        : (then.was ?? then.labels)
      : (index.byNumber.get(number)?.labels ?? []);
    const label = labels[Number(synonym)] ?? labels[0] ?? "";
    items.set(number, { kind: "official", number, label, language: here.language, version });
  }
  return { ...empty, items: [...items.values()] };
}
