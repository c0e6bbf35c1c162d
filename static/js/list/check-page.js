// The check of a pasted list on list.html.
"use strict";

(() => {
  const { element, t, list, checker, indexes } = nicepress;
  const pasted = document.getElementById("pasted");
  const host = document.getElementById("verdicts");
  const status = element("p", { role: "status" });
  host.before(status);

  function captionOf(verdict) {
    return t(["reworded", "transferred", "deleted"].includes(verdict) ? `kind_${verdict}` : `verdict_${verdict.replace("-", "_")}`);
  }

  function explanation({ item, verdict, fate, offers }) {
    const nearest = offers.length ? t("nearest_terms") : "";
    if (fate) return `${fate.number}: ${captionOf(verdict)} ${fate.when}. ${fate.now ? t("todays_wording") : nearest}`;
    if (verdict === "wrong-class") return t("claimed_class", { number: item.claimedClass });
    if (verdict === "wrong-number") return t("claimed_number", { number: item.claimedNumber });
    return verdict === "unknown" && nearest;
  }

  function offerRow({ term, label }, index) {
    return element(
      "li",
      { "data-term": term.number, class: index.classes[term.classNumber].kind },
      element("a", { class: "number", href: nicepress.termAddress(term.number) }, term.number),
      " ",
      element("span", { class: "in-class" }, t("class_short", { number: term.classNumber })),
      " ",
      element("div", { lang: term.language }, label),
      list.button(term.number, label, term.language),
    );
  }

  function verdictRow(result, index) {
    const { item, verdict, offers } = result;
    const why = explanation(result);
    return element(
      "li",
      { "data-verdict": verdict },
      element("span", { class: `badge ${verdict}` }, captionOf(verdict)),
      " ",
      element(
        "div",
        {},
        verdict !== "official" && element("strong", {}, item.wording || item.claimedNumber),
        why && element("p", {}, why),
        offers.length > 0 && element("ul", { class: "terms" }, offers.map((offer) => offerRow(offer, index))),
        result.close?.length > 0 && element("div", { class: "suggestion" }, t("close_terms"), element("ul", { class: "terms" }, result.close.map((offer) => offerRow(offer, index)))),
      ),
    );
  }

  async function check() {
    const loaded = await Promise.all([indexes.terms(), indexes.former()]).catch(() => null);
    if (!loaded) {
      status.textContent = t("load_failed");
      return;
    }
    const results = checker.parse(pasted.value).map((item) => ({ item, ...checker.judge(item, ...loaded) }));
    const counts = new Map();
    for (const { verdict } of results) counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
    status.textContent = [...counts].map(([verdict, count]) => `${captionOf(verdict)}: ${count}`).join(" · ");
    // Where one wording stands in several classes, the reader must choose.
    const official = results.filter(({ verdict, offers }) => verdict === "official" && offers.length === 1).map(({ offers }) => offers[0]);
    const onclick = () => list.add(official.map(({ term, label }) => list.entry(term.number, label, term.language)));
    host.replaceChildren(
      element("ul", { class: "verdicts" }, results.map((result) => verdictRow(result, loaded[0]))),
      official.length ? element("button", { type: "button", onclick }, t("add_official")) : "",
    );
  }

  document.getElementById("check").addEventListener("click", check);
  // Verdicts on a text that has since been edited would mislead.
  pasted.addEventListener("input", () => {
    host.replaceChildren();
    status.replaceChildren();
  });
})();
