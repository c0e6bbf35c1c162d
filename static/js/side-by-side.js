// A second language beside the first, from the data that the site holds for that language.
"use strict";

(() => {
  const select = document.getElementById("second-language");
  if (!select) return;
  const { element, t } = nicepress;
  const rows = document.querySelectorAll("main .terms > [data-term]");
  const blocks = [...document.querySelectorAll("[data-pair]")];
  let undo = [];
  let failure;

  function second(tag, language, ...children) {
    const dir = nicepress.volume.languages[language]?.direction;
    return element(tag, { class: "second", lang: language, dir }, children);
  }

  function fallbackNote(language, wanted) {
    const name = nicepress.volume.languages[language]?.name ?? language;
    const note = element("span", { class: "fallback", lang: nicepress.language }, t("untranslated", { language: name }));
    return language !== wanted && [" ", note];
  }

  /** The HTML is the build's own, with all source text escaped. Its links are relative to the volume. */
  function parsed(html) {
    const template = element("template");
    template.innerHTML = html;
    for (const link of template.content.querySelectorAll("a")) {
      link.href = new URL(link.getAttribute("href"), nicepress.root + nicepress.folder());
    }
    return template.content;
  }

  function pair(host, other) {
    const first = element("span", {}, [...host.childNodes]);
    host.append(element("span", { class: "pair" }, first, other));
    undo.push(() => host.replaceChildren(...first.childNodes));
  }

  function pairBlock(block, { language, title, items }, code) {
    const leadIn = block.previousElementSibling?.matches(".lead-in") && block.children.length && block.previousElementSibling;
    if (leadIn) pair(leadIn, second("span", code, title));
    if (block.children.length === items.length) {
      items.forEach((html, index) => {
        pair(block.children[index], second("span", language, parsed(html), index === 0 && fallbackNote(language, code)));
      });
      return;
    }
    // With a different number of items, pairing them one by one would match the wrong ones.
    const isList = block.matches("ul, ol") || title;
    const texts = items.map((html) => element(isList ? "li" : "p", {}, parsed(html)));
    const list = element(block.matches("ol") ? "ol" : "ul", { class: block.className || "note-items", type: block.type || null }, isList && texts);
    const heading = title && !leadIn && element("p", { class: "lead-in" }, title);
    const both = element("div", { class: "pair" });
    block.replaceWith(both);
    both.append(block, second("div", language, heading, isList ? list : texts, fallbackNote(language, code)));
    undo.push(() => both.replaceWith(block));
  }

  function pairRows(index, code) {
    for (const row of rows) {
      const term = index.byNumber.get(row.dataset.term);
      const label = element("span", { class: "label" }, term.labels.join(" / "));
      const cell = second("div", term.language, label, fallbackNote(term.language, code));
      row.querySelector(":scope > div").after(cell);
      undo.push(() => cell.remove());
    }
  }

  async function termsIn(code) {
    await nicepress.loadModules(...nicepress.volume.needs["side-by-side"]);
    return nicepress.indexes.terms(code);
  }

  async function show() {
    const code = select.value;
    const url = new URL(location.href);
    if (code) url.searchParams.set("with", code);
    else url.searchParams.delete("with");
    history.replaceState(history.state, "", url);
    let prose, index;
    failure?.remove();
    try {
      [prose, index] = await Promise.all([code && blocks.length && nicepress.volumeData("prose", code), code && rows.length && termsIn(code)]);
    } catch (error) {
      failure?.remove();
      failure = nicepress.failure(error, "load_failed", () => (select.focus(), show()));
      if (code === select.value) (select.closest(".title-bar") ?? select.closest("div")).after(failure);
    }
    if (code !== select.value) return;
    for (const step of undo.reverse()) step();
    undo = [];
    if (index) pairRows(index, code);
    for (const block of blocks) if (prose?.[block.dataset.pair]) pairBlock(block, prose[block.dataset.pair], code);
    document.documentElement.classList.toggle("side-by-side", undo.length > 0);
    if (code && prose && !undo.length) nicepress.announce(t("no_second_text", { language: select.selectedOptions[0].text }));
    dispatchEvent(new Event("secondlanguage"));
  }

  select.addEventListener("change", () => {
    nicepress.store("second-language", select.value);
    show();
  });

  const asked = new URLSearchParams(location.search).get("with");
  const wanted = asked ?? nicepress.stored("second-language");
  if (wanted && [...select.options].some((option) => option.value === wanted)) {
    select.value = wanted;
    nicepress.store("second-language", wanted);
    show().then(() => document.querySelector(":target")?.scrollIntoView());
  }
})();
