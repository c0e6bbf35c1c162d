// A list as a link.
"use strict";

nicepress.filing = (() => {
  /** `#terms=090627,250224.1`, where .1 is the first synonym. A fragment never reaches the server. */
  function asFragment(list, index) {
    const isPlain = ({ kind, number, label, version }) => kind === "official" && version === nicepress.year && index.byNumber.get(number)?.labels.includes(label);
    const areDistinct = new Set(list.items.map(({ number }) => number)).size === list.items.length;
    if (list.name || list.order === "own" || !areDistinct || !list.items.every(isPlain)) return nicepress.listFormats.asFragment(list);
    const parts = list.items.map(({ number, label }) => {
      const synonym = index.byNumber.get(number)?.labels.indexOf(label);
      return synonym > 0 ? `${number}.${synonym}` : number;
    });
    return `#terms=${parts.join(",")}`;
  }

  function fromFragment(fragment, index) {
    const parameters = new URLSearchParams(fragment.slice(1));
    if (parameters.has("list")) return nicepress.listFormats.fromFragment(parameters.get("list")) ?? { isDamaged: true, items: [] };
    const terms = parameters.get("terms");
    if (terms === null) return null;
    const entries = [...terms.matchAll(/\b(\d{6})(?:\.(\d+))?\b/g)].map(([, number, synonym = 0]) => {
      const labels = index.byNumber.get(number)?.labels ?? [];
      return [number, nicepress.list.entry(number, labels[synonym] ?? labels[0] ?? "")];
    });
    return { name: "", order: "alphabetical", items: [...new Map(entries).values()] };
  }

  return { asFragment, fromFragment };
})();
