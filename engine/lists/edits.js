// This module changes a list's items so that none is lost or doubled, and tells what a change does to the
// items that lean on others, such as "parts for the aforesaid goods".

import { leaningOf } from "../check/drafting.js";
import { classOf } from "../indexes.js";
import { fileUnder, remembered } from "../maps.js";
import { perLanguage } from "../words/language.js";
import { fold } from "../words/text.js";
import { identityOf } from "./formats.js";

/** @import { ListItem } from "../types.js" */
/** @import { LanguageOf } from "../words/language.js" */

/** @param {ListItem} item */
const classOfItem = (item) => (item.kind === "official" ? classOf(item.number) : item.classNumber);

/** A long list is asked about at each change, so the answers are kept. */
const knownLeaning = perLanguage(() => /** @type {Map<string, boolean>} */ (new Map()));

/**
 * Tells whether an item's meaning depends on the items before it in its class.
 * @param {LanguageOf} languageOf
 * @param {{kind?: string, label: string, language: string}} item
 */
export function leans(languageOf, { kind, label, language: code }) {
  if (kind === "official") return false;
  const language = languageOf(code);
  return remembered(knownLeaning(language), label, () => {
    const refersBack = language.list("drafting.aforesaid").findIn(fold(label));
    return Boolean(refersBack || leaningOf(label, undefined, language).role);
  });
}

/**
 * Returns the texts, each with a count of its turn, so that equal ones can be told apart.
 * @param {string[]} texts
 */
export function numbered(texts) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  return texts.map((text) => `${counts.set(text, (counts.get(text) ?? 0) + 1).get(text)} ${text}`);
}

/**
 * Returns a name for each item that no other has, and that outlasts changes to the rest.
 * @param {ListItem[]} items
 */
export const namesOf = (items) => numbered(items.map(identityOf));

/**
 * Returns those of the incoming items that the list lacks. An item that leans on others counts as lacking
 * wherever a new item stands before it, since it then says something new.
 * @param {LanguageOf} languageOf
 * @param {ListItem[]} items
 * @param {ListItem[]} incoming
 */
export function lacking(languageOf, items, incoming) {
  const listed = new Set(items.map(identityOf));
  /** @type {Map<number | null, {isLeaning: boolean, has: Set<string>}>} Each class has its last run. */
  const runs = new Map();
  return incoming.filter((item) => {
    const [identity, run] = [identityOf(item), runs.get(classOfItem(item))];
    const isLeaning = leans(languageOf, item);
    if (run?.has.has(identity) || (listed.has(identity) && !(isLeaning && run))) return false;
    const has = run?.isLeaning === isLeaning ? run.has : new Set();
    runs.set(classOfItem(item), { isLeaning, has: has.add(identity) });
    return true;
  });
}

/**
 * Returns the items with others in the place of one. What changes its class goes to the end, where nothing
 * leans on it.
 * @param {LanguageOf} languageOf
 * @param {ListItem[]} items
 * @param {number} at
 * @param {ListItem[]} replacements
 */
export function replaced(languageOf, items, at, replacements) {
  const [old, rest] = [items[at], items.toSpliced(at, 1)];
  const origin = old.from && { from: old.from, was: old.was ?? identityOf(old) };
  // An item that leans on others may stand again, though not straight after itself.
  const previous = items.slice(0, at).findLast((item) => classOfItem(item) === classOfItem(old));
  const standing = rest.filter((item) => item === previous || !leans(languageOf, item));
  const added = lacking(languageOf, standing, replacements).map((item) => ({ ...item, ...origin }));
  const stays = (/** @type {ListItem} */ item) => classOfItem(item) === classOfItem(old);
  return [...rest.toSpliced(at, 0, ...added.filter(stays)), ...added.filter((item) => !stays(item))];
}

/**
 * Returns the mark of the text that the incoming items are a new state of. That is the one of which they
 * repeat the most: either all of it, or at least half of both.
 * @param {LanguageOf} languageOf
 * @param {ListItem[]} items
 * @param {ListItem[]} incoming
 */
function earlierText(languageOf, items, incoming) {
  const again = new Set(incoming.flatMap((item) => [item.label, identityOf(item)]));
  const size = incoming.filter((item) => !leans(languageOf, item)).length;
  /** @type {Map<string, ListItem[]>} */
  const texts = new Map();
  for (const item of items) if (item.from && !leans(languageOf, item)) fileUnder(texts, item.from, item);
  const repeated = [...texts].map(([mark, own]) => {
    const count = own.filter(({ label, was = "" }) => again.has(label) || again.has(was)).length;
    return { mark, count: count === own.length || count * 2 >= Math.max(own.length, size) ? count : 0 };
  });
  return repeated.filter(({ count }) => count).sort((a, b) => b.count - a.count)[0]?.mark;
}

/**
 * Returns the items once a checked text is put among them, with those that came and went. A text that
 * was put there before is brought up to date, and what the writer has since done to its items stays.
 * @param {LanguageOf} languageOf
 * @param {ListItem[]} items
 * @param {ListItem[]} incoming
 * @param {string} newMark The items get this mark if the text is new.
 */
export function withText(languageOf, items, incoming, newMark) {
  const from = earlierText(languageOf, items, incoming) ?? newMark;
  const others = items.filter((item) => item.from !== from);
  const unused = new Set(items.filter((item) => item.from === from));
  /** @type {Map<string, ListItem[]>} */
  const earlier = new Map();
  for (const item of unused)
    for (const key of [item.was, identityOf(item)]) if (key) fileUnder(earlier, key, item);
  const stated = incoming.flatMap((item) => {
    const known = earlier.get(identityOf(item))?.filter((each) => unused.has(each)) ?? [];
    // One edit may have made several items of one.
    const kept = known[0]?.was ? known.filter(({ was }) => was === known[0].was) : known.slice(0, 1);
    for (const each of kept) unused.delete(each);
    return kept.length ? kept : { ...item, from };
  });
  const edited = [...unused].filter(({ was }) => was);
  const at = items.findIndex((item) => item.from === from);
  const text = lacking(languageOf, others, [...stated, ...edited]);
  const before = new Set(items);
  const remaining = new Set([...others, ...text].map(identityOf));
  return {
    items: at < 0 ? [...others, ...text] : [...others.slice(0, at), ...text, ...others.slice(at)],
    isUpdate: at >= 0,
    added: text.filter((item) => !before.has(item)),
    dropped: [...unused].filter((item) => !remaining.has(identityOf(item))),
  };
}

/**
 * Returns each leaning item under its name, with the items that stand before it in its class.
 * @param {LanguageOf} languageOf
 * @param {ListItem[]} items
 */
function covers(languageOf, items) {
  /** @type {Map<number | null, ListItem[]>} */
  const before = new Map();
  /** @type {Map<string, {item: ListItem, covered: Map<string, ListItem>}>} */
  const found = new Map();
  namesOf(items).forEach((name, at) => {
    const [item, number] = [items[at], classOfItem(items[at])];
    if (!leans(languageOf, item)) return fileUnder(before, number, item);
    found.set(name, { item, covered: new Map(before.get(number)?.map((each) => [identityOf(each), each])) });
  });
  return found;
}

/**
 * Returns the leaning items that cover something else after a change. Of a new one it names only what was on
 * the list before, since the writer had the rest in view.
 * @param {LanguageOf} languageOf
 * @param {ListItem[]} before
 * @param {ListItem[]} after
 */
export function coverChanges(languageOf, before, after) {
  const [earlier, listed] = [covers(languageOf, before), new Set(before.map(identityOf))];
  return [...covers(languageOf, after)].flatMap(([name, { item, covered }]) => {
    const had = earlier.get(name)?.covered;
    const gained = [...covered].flatMap(([key, each]) =>
      (had ? !had.has(key) : listed.has(key)) ? each : [],
    );
    const lost = [...(had ?? [])].flatMap(([key, each]) => (covered.has(key) ? [] : each));
    return gained.length || lost.length ? { item, gained, lost } : [];
  });
}
