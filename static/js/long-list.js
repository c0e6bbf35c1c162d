// An office's long list is divided over pages. This script sends a link on to the page that has its row, and lets
// the filter find rows on the other pages too.
"use strict";

(() => {
  const { element, t } = nicepress;
  // The filter lists at most this many rows of other pages. The number is a judgement.
  const MOST_SHOWN = 200;
  const pager = document.querySelector(".pager");
  const input = /** @type {HTMLInputElement | null} */ (document.getElementById("filter"));
  if (!pager) return;
  const links = [...pager.querySelectorAll("a")];
  const elsewhere = element("div", { id: "other-pages" });
  /** @type {{label: string, code: string, page: number}[] | undefined} */
  let rows;
  /** @type {((query: string) => boolean[]) | undefined} */
  let matching;

  /** Returns the rows of the list's other pages, which are loaded on first use. */
  async function rowsOnOtherPages() {
    /** @type {Promise<(string | [label: string, code: string])[][]>} */
    const loading = nicepress.volumeData(pager?.getAttribute("data-rows") ?? "");
    const [pages] = await Promise.all([loading, nicepress.loadModules(...nicepress.volume.needs.filter)]);
    rows ??= pages.flatMap((terms, page) => (links[page].hasAttribute("aria-current") ? [] : terms).map((term) => {
      const [label, code] = typeof term === "string" ? [term, ""] : term;
      return { label, code, page };
    }));
    return rows;
  }

  const addressOf = (/** @type {{label: string, page: number}} */ { label, page }) =>
    `${links[page].href}#find=${encodeURIComponent(label)}`;

  /** Goes on to another page of the list if the address asks for a row or an anchor that is there. */
  async function arrive() {
    const anchor = location.hash.slice(1);
    const wanted = new URLSearchParams(anchor).get("find");
    const holder = links.find((link) => link.dataset.anchors?.split(" ").includes(anchor));
    if (holder && !document.getElementById(anchor)) location.replace(holder.href + location.hash);
    if (!wanted || !input || document.querySelector(".found")) return;
    const row = (await rowsOnOtherPages()).find(({ label }) => label === wanted);
    if (row) location.replace(addressOf(row));
  }

  /** Lists the rows of the other pages that have all the words in the filter. */
  async function filter() {
    const query = input?.value ?? "";
    const all = query ? await rowsOnOtherPages() : [];
    if (query !== input?.value) return;
    const words = query ? nicepress.text.words(query) : [];
    const { language } = nicepress;
    if (words.length) matching ??= nicepress.text.filterOf(all.map(({ code, label }) => [{ text: `${code} ${label}`, language }]));
    const matches = words.length ? matching?.(query) : [];
    const found = all.filter((_, at) => matches?.[at]);
    const items = found.slice(0, MOST_SHOWN).map((row) => {
      const code = row.code && element("span", { class: "number" }, row.code);
      return element("li", {}, code, element("a", { href: addressOf(row) }, row.label));
    });
    const total = nicepress.formatted(found.length);
    const count = found.length > MOST_SHOWN ? t("some_of", { count: MOST_SHOWN, total }) : total;
    const title = element("h3", { class: "eyebrow", role: "status" }, `${t("on_other_pages")} · ${count}`);
    elsewhere.replaceChildren(...(words.length ? [title, element("ul", { class: "terms" }, items)] : []));
    elsewhere.dataset.filtered = query;
  }

  /**
   * Returns a listener that runs the step, and shows a notice if it fails.
   * @param {() => Promise<void>} step
   */
  const tried = (step) => () => {
    step().catch((error) => elsewhere.replaceChildren(nicepress.failure(error, "load_failed", tried(step))));
  };

  input?.closest("section")?.append(elsewhere);
  input?.addEventListener("input", tried(filter));
  addEventListener("hashchange", tried(arrive));
  tried(arrive)();
})();
