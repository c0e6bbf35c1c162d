// Judges each item of a pasted list against this version. Knows nothing of the page.
"use strict";

nicepress.checker = (() => {
  const { text, match } = nicepress;
  const NEAREST = 3;

  // Stricter than search on purpose: only the very wording is official.
  const key = (wording) => text.verbatim(wording.replace(/ ?\*/g, "")).replace(/\.$/, "").replaceAll("œ", "oe");

  function classPrefix() {
    const escaped = (caption) => caption.replace(/[.*+?^$()|[\]\\]/g, "\\$&").replace("{number}", "(\\d{1,3})").replaceAll(" ", "\\s*");
    const own = Object.values(nicepress.volume.languages).map((language) => escaped(language.class));
    const common = "(?:int(?:ernational|l)?\\.?\\s*)?(?:class|classe|clase|klasse|cl|ic)\\.?\\s*(\\d{1,3})";
    return new RegExp(`(?:^|(?<=[.;]\\s*))\\s*(?:${[common, ...own].join("|")})(?!\\w)\\s*[:.–—-]?|^\\s*(\\d{1,2})\\s*:`, "giu");
  }

  /** [{wording, claimedClass, claimedNumber}]. A class prefix holds until the next. */
  function parse(pasted) {
    const items = [];
    const prefix = classPrefix();
    let claimedClass = null;
    for (const line of pasted.split(/[\r\n]+/)) {
      const marked = line.replace(prefix, (...groups) => `;\0${groups.slice(1).find((group) => typeof group === "string")};`);
      for (const piece of marked.split(";").map((each) => each.trim())) {
        if (piece.startsWith("\0")) {
          claimedClass = Number(piece.slice(1));
          continue;
        }
        const bare = piece.replace(/^[-–•·]\s+/, "").replace(/\.$/, "").trim();
        const claimedNumber = bare.match(/\b\d{6}\b/)?.[0];
        const wording = bare.replace(/\(\d{6}\)|\b\d{6}\b/, "").trim();
        if (wording || claimedNumber) items.push({ wording, claimedClass, claimedNumber });
      }
    }
    return items;
  }

  const lookups = new WeakMap();

  /** The terms that have the wording; a class page's "a / b" counts where one term has them all. */
  function withWording(index, wording) {
    if (!lookups.has(index)) {
      const lookup = new Map();
      for (const term of index.terms) for (const label of term.labels) lookup.set(key(label), [...(lookup.get(key(label)) ?? []), term]);
      lookups.set(index, lookup);
    }
    const find = (part) => lookups.get(index).get(key(part)) ?? [];
    const [first, ...others] = wording.split(" / ");
    return find(wording).length ? find(wording) : find(first).filter((term) => others.every((part) => find(part).includes(term)));
  }

  const offer = (term, wording = "") => ({ term, label: term.labels.find((label) => key(label) === key(wording)) ?? term.labels[0] });

  /** {verdict, offers: [{term, label}], fate?} */
  function judge({ wording, claimedClass, claimedNumber }, index, former) {
    const official = wording ? withWording(index, wording) : [index.byNumber.get(claimedNumber)].filter(Boolean);
    const inClass = official.filter((term) => !claimedClass || term.classNumber === claimedClass);
    const offers = (terms) => terms.map((term) => offer(term, wording));
    if (inClass.length) {
      const numbered = inClass.filter((term) => !claimedNumber || term.number === claimedNumber);
      if (numbered.length) return { verdict: "official", offers: offers(numbered) };
    }
    const earlier = wording ? withWording(former, wording) : former.terms.filter(({ number }) => number === claimedNumber);
    const wasClaimed = ({ number }) => (claimedNumber ? number === claimedNumber : nicepress.classOf(number) === claimedClass);
    const fate = earlier.findLast(wasClaimed) ?? (official.length ? null : earlier.at(-1));
    if (fate) {
      const today = index.byNumber.get(fate.now);
      const close = fate.successors.map(([number, label]) => offer(index.byNumber.get(number), label));
      return { verdict: fate.kind, fate, close, offers: today ? [offer(today, wording)] : [] };
    }
    if (official.length) return { verdict: inClass.length ? "wrong-number" : "wrong-class", offers: offers(official) };
    return { verdict: "unknown", offers: nearest(wording, claimedClass, index) };
  }

  function nearest(wording, claimedClass, index) {
    const { hits, corrected, leftOut } = match(index.labels, wording);
    // With words both changed and dropped, what is found is no longer near.
    if (corrected && leftOut) return [];
    const inClass = hits.find(({ entry }) => entry.term.classNumber === claimedClass);
    const chosen = new Set([hits[0], inClass, ...hits.slice(1, NEAREST + 1)].filter(Boolean));
    return [...chosen].slice(0, NEAREST).map(({ entry }) => ({ term: entry.term, label: entry.label }));
  }

  return { parse, judge };
})();
