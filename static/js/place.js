// This script keeps the reader's place. It scrolls the current class, tab and language into view, and the target
// of a link. After Back, it brings back the search result that the reader had followed.
"use strict";

(() => {
  // A strip fades out over this many pixels, which is the 0.75rem of its mask in header.css.
  const FADING_EDGE = 12;
  const input = /** @type {HTMLInputElement | null} */ (document.getElementById("search"));
  const results = document.getElementById("results");

  requestAnimationFrame(() => {
    for (const current of document.querySelectorAll(":is(.class-strip, .tabs, .languages) [aria-current]")) {
      const strip = current.closest(".tab-strip, .wrap, ul");
      const [own, whole] = [current.getBoundingClientRect(), strip?.getBoundingClientRect()];
      if (whole && (own.right > whole.right - FADING_EDGE || own.left < whole.left + FADING_EDGE)) strip?.scrollBy(own.left - whole.left - (whole.width - own.width) / 2, 0);
    }
  });

  // Rows above the target take their real height only once they are near it.
  addEventListener("load", () => {
    const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
    if (navigation?.type === "navigate") requestAnimationFrame(() => document.querySelector(".terms > li:target")?.scrollIntoView());
  });

  if (!input || !results) return;
  const links = () => [...results.querySelectorAll("a")];

  // The click is caught on its way down, so that the link is measured before the drop-down closes.
  results.addEventListener("click", (event) => {
    const link = /** @type {Element} */ (event.target).closest("a");
    const place = link && { query: input.value, address: link.href, top: link.getBoundingClientRect().top };
    if (place) history.replaceState({ ...history.state, place }, "");
  }, true);

  /**
   * Waits until the results have the attribute, which the search sets when it has drawn that part.
   * @param {string} attribute
   */
  function untilSet(attribute) {
    return new Promise((resolve) => {
      const observer = new MutationObserver(() => look());
      const look = () => results?.hasAttribute(attribute) && resolve(observer.disconnect());
      if (results) observer.observe(results, { attributes: true });
      look();
    });
  }

  addEventListener("pageshow", async ({ persisted }) => {
    const { place, ...rest } = history.state ?? {};
    if (!place) return;
    history.replaceState(rest, "");
    const isPage = results.classList.contains("whole-page");
    if (isPage && persisted) return;
    if (!isPage) {
      input.value = place.query;
      input.focus({ preventScroll: true });
      input.dispatchEvent(new Event("input"));
    }
    const find = () => links().find(({ href }) => href === place.address);
    await untilSet("data-suggested-for");
    for (const buttons of results.querySelectorAll(".controls")) if (!find()) buttons.lastElementChild?.dispatchEvent(new Event("click"));
    if (!find()) await untilSet("data-prose-query");
    const link = input.value === place.query && find();
    if (!link) return;
    link.focus({ preventScroll: true });
    (isPage ? window : results).scrollBy(0, link.getBoundingClientRect().top - place.top);
  });
})();
