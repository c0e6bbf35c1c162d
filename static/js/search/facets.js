// Hit counts by kind and by class, which also filter.
"use strict";

nicepress.facets = (() => {
  const { element, t } = nicepress;

  function passes(hit, index, filters) {
    const { classNumber } = hit.entry.term;
    return (!filters.class || Number(filters.class) === classNumber) && (!filters.kind || index.classes[classNumber].kind === filters.kind);
  }

  function panel(hits, index, filters, choose) {
    const byClass = new Map(index.classes[filters.class] ? [[Number(filters.class), 0]] : []);
    const byKind = { goods: 0, services: 0 };
    for (const { entry: { term } } of hits) {
      byClass.set(term.classNumber, (byClass.get(term.classNumber) ?? 0) + 1);
      byKind[index.classes[term.classNumber].kind]++;
    }

    function facet(id, content, count, isChosen, chosen) {
      const attributes = { type: "button", id: `facet-${id}`, "aria-pressed": isChosen, onclick: () => choose(isChosen ? {} : chosen) };
      return element("button", attributes, content, " ", element("span", { class: "count" }, nicepress.formatted(count)));
    }

    const classes = [...byClass].sort((a, b) => a[0] - b[0]).filter(([number]) => !filters.kind || index.classes[number].kind === filters.kind);
    return element(
      "div",
      { class: "facets", role: "group", "aria-label": t("hits_by_class") },
      facet("all", t("all"), hits.length, !filters.class && !filters.kind, {}),
      ["goods", "services"].map((kind) => facet(kind, t(kind), byKind[kind], filters.kind === kind, { kind })),
      element("h2", { class: "eyebrow" }, t("hits_by_class")),
      classes.map(([number, count]) => {
        const content = [nicepress.hits.chip(number, index), " ", element("span", { class: "gist", dir: "auto" }, index.classes[number].heading.replace(/^(.{32}).+/u, "$1…"))];
        return facet(number, content, count, Number(filters.class) === number, { kind: filters.kind, class: number });
      }),
    );
  }

  /** Makes the shown panel read as the fresh one. Buttons that both have stay, and need no new layout. */
  function update(shown, fresh) {
    const wanted = new Map([...fresh.children].map((child) => [child.id, child]));
    for (const child of [...shown.children]) if (!wanted.has(child.id)) child.remove();
    let next = shown.firstElementChild;
    for (const [id, child] of wanted) {
      if (next?.id !== id) {
        shown.insertBefore(child, next);
        continue;
      }
      if (!next.isEqualNode(child)) next.querySelector(".count").textContent = child.querySelector(".count").textContent;
      next = next.nextElementSibling;
    }
  }

  return { passes, panel, update };
})();
