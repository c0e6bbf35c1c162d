// Checks a whole specification, in slices, so that the page never freezes. Knows nothing of the page.
"use strict";

/**
 * `position` counts from 1. `repeats` is the position of an earlier item with the same wording and class.
 * @typedef {Verdict & {item: PastedItem, position: number, repeats?: number, replacement?: Offer}} CheckedItem
 */

nicepress.check = (() => {
  const { meaning, text, checker } = nicepress;
  const MOST_CHARACTERS = 1_500_000;
  const MOST_ITEMS = 20_000;
  const SLICE_MILLISECONDS = 40;

  const verdicts = meaning.once(async () => {
    /** @type {Promise<HeadingItem[]>} */
    const headings = nicepress.volumeData("headings");
    return new nicepress.Verdicts(...await Promise.all([nicepress.indexes.terms(), nicepress.indexes.former(), headings, nicepress.accepted.terms()]));
  });

  /**
   * Calls `step` for each, giving way now and then. False if `onProgress` asked it to stop.
   * @template Each
   * @param {Each[]} all
   * @param {(each: Each) => void} step
   * @param {(share: number) => boolean} onProgress
   */
  async function inSlices(all, step, onProgress) {
    for (let at = 0; at < all.length; ) {
      await meaning.pause();
      if (!onProgress(at / all.length)) return false;
      for (const end = performance.now() + SLICE_MILLISECONDS; at < all.length && performance.now() < end; at++) step(all[at]);
    }
    return onProgress(1);
  }

  /** @param {string[]} wordings */
  async function suggesterFor(wordings) {
    const suggester = await meaning.suggesterFor(wordings);
    if (nicepress.volume.acceptedParts) await nicepress.accepted.joinVote();
    return suggester;
  }

  /**
   * @param {string} whole
   * @param {(share: number) => boolean} onProgress
   * @returns {Promise<{results: CheckedItem[], asides: string[], hasFailed?: boolean} | "too long" | "stopped">}
   */
  async function run(whole, onProgress) {
    if (whole.length > MOST_CHARACTERS || whole.split(/[^;；؛\n][;；؛\n]/, MOST_ITEMS + 2).length > MOST_ITEMS + 1) return "too long";
    const judge = await verdicts.get();
    const isWord = (/** @type {string} */ word) => text.forms(text.fold(word), nicepress.language).some((form) => judge.index.labels.vocabulary.has(form));
    const { items, asides } = nicepress.pasted.parse(whole, { isOfficial: judge.isOfficial, isWord });
    /** @type {CheckedItem[]} */
    const results = [];
    /** @type {Map<string, CheckedItem>} */
    const firsts = new Map();
    const keyOf = (/** @type {PastedItem} */ item) => `${item.claimedClass} ${item.claimedNumber} ${item.isStruck} ${checker.key(item.wording)}`;
    const judgeWording = (/** @type {PastedItem} */ item) => {
      const first = firsts.get(keyOf(item));
      const result = { ...(first ?? judge.literal(item)), item, position: results.length + 1, repeats: first?.position };
      if (!first) firsts.set(keyOf(item), result);
      results.push(result);
    };
    if (!await inSlices(items, judgeWording, (share) => onProgress(share * 0.15))) return "stopped";

    const own = results.filter(({ verdict, item }) => verdict === "unknown" && item.wording);
    const isWanted = own.length > 0 && nicepress.volume.suggests;
    const suggester = isWanted ? await suggesterFor(own.map(({ item }) => item.wording)).catch(() => null) : null;
    const judgeMeaning = (/** @type {CheckedItem} */ result) => {
      const { item, position, repeats } = result;
      Object.assign(result, repeats ? results[repeats - 1] : judge.ofOwnWording(item, suggester), { item, position, repeats });
    };
    if (!await inSlices(own, judgeMeaning, (share) => onProgress(0.2 + share * 0.6))) return "stopped";
    return { results, asides, hasFailed: isWanted && !suggester };
  }

  /**
   * The item as it goes on a list: as a term if it is one beyond doubt, and else in the writer's words.
   * @param {CheckedItem} result
   * @returns {ListItem}
   */
  function asListItem({ item, verdict, offers, replacement, accepted, heading }) {
    const chosen = replacement ?? (verdict === "official" && offers.length === 1 ? offers[0] : null);
    const common = { language: nicepress.language, version: nicepress.year };
    if (chosen) return { kind: "official", number: chosen.term.number, label: chosen.label, ...common, language: chosen.term.language };
    if (accepted) return { kind: "accepted", classNumber: accepted.classNumber, list: accepted.list, code: accepted.code, label: accepted.labels[0], ...common };
    return { kind: "own", classNumber: item.claimedClass ?? heading?.classNumber ?? null, label: item.wording || item.claimedNumber || "", ...common };
  }

  return { run, inSlices, asListItem, MOST_ITEMS, MOST_CHARACTERS };
})();
