// This script draws the answer to a reader's description of a business.
"use strict";

/**
 * Returns each part of the description with its classes, and what was left aside. On the search page a part
 * also has terms to tick and can be mended or removed, and one button puts the ticked terms on the list.
 * @param {DescribedPart[]} parts
 * @param {TermIndex} index
 * @param {boolean} isPage The header's drop-down has room for the classes alone.
 * @param {string[]} [aside]
 * @returns {Node[]}
 */
nicepress.description = (parts, index, isPage, aside = []) => {
  const { element, t, cards, list } = nicepress;
  /** @type {Map<HTMLInputElement, ListItem>} */
  const choices = new Map();
  const status = element("span", { role: "status" });
  const blocks = element("div");
  const leftAside = element("p", { class: "left-aside" });
  // What the reader has mended must still be there after a look at a class. The tab keeps it, for one text.
  const given = JSON.stringify([nicepress.folder(), parts.map(({ text }) => text), aside]);
  /** @type {{given: string, parts?: string[], aside?: string[], ticks: Record<string, boolean>} | null} */
  const stored = isPage ? JSON.parse(nicepress.stored("described", "session") ?? "null") : null;
  const kept = stored?.given === given ? stored : { given, ticks: {} };

  function keep() {
    /** @type {(within: Element, name: string) => string[]} */
    const values = (within, name) => [...within.querySelectorAll(`[${name}]`)].map((each) => each.getAttribute(name) ?? "");
    Object.assign(kept, { parts: values(blocks, "data-part"), aside: values(leftAside, "data-aside") });
    nicepress.store("described", JSON.stringify(kept), "session");
  }

  /** @param {string[]} texts */
  async function restore(texts) {
    try {
      const read = async (/** @type {string} */ text) =>
        parts.find((part) => part.text === text) ?? (await nicepress.reply.described(text)).parts;
      blocks.replaceChildren(...(await Promise.all(texts.map(read))).flat().map(block));
    } catch (error) {
      blocks.replaceChildren(nicepress.failure(error, "suggestions_failed", () => restore(texts)));
    }
  }

  /** @param {DescribedPart["proposals"][number]} proposal */
  function choice({ item, classNumber, isChosen, isForOwnBrand }) {
    const isTicked = kept.ticks[JSON.stringify(item)] ?? isChosen;
    const box = element("input", { type: "checkbox", checked: isTicked ? "" : null });
    box.addEventListener("change", () => {
      kept.ticks[JSON.stringify(item)] = box.checked;
      keep();
    });
    choices.set(box, item);
    const term = item.kind === "official" ? index.byNumber.get(item.number) : undefined;
    const whose = item.kind === "accepted" ? item.list : term?.number;
    const note = [isForOwnBrand && t("describe_own_brand"), t("class_short", { number: classNumber }), whose];
    const label = element("bdi", { lang: item.language }, item.label);
    return element(
      "li",
      term ? { "data-proposed": term.number } : { "data-proposed": "accepted", "data-accepted": whose },
      element("label", {}, box, " ", label, " ", element("span", { class: "muted" }, note.filter(Boolean).join(" · "))),
      term && nicepress.hits.later?.(term),
    );
  }

  /**
   * Returns a form whose words are read as parts.
   * @param {string} value
   * @param {string} name
   * @param {string} action
   * @param {(made: HTMLElement[], form: HTMLFormElement) => void} place It puts the new parts in the page.
   */
  function partForm(value, name, action, place) {
    const input = element("input", { type: "text", value, "aria-label": name, placeholder: t("describe_part"), required: "", maxlength: "400", dir: "auto" });
    /** @param {Event} event */
    async function onsubmit(event) {
      event.preventDefault();
      if (input.value.trim()) await read(input.value.trim(), (made) => place(made, form));
    }
    const form = element("form", { class: "part-words", onsubmit }, input, element("button", {}, action));
    return form;
  }

  /**
   * @param {string} text
   * @param {(made: HTMLElement[]) => void} place
   */
  async function read(text, place) {
    try {
      const described = await nicepress.reply.described(text);
      const made = described.parts.map(block);
      place(made);
      setAside(described.aside);
      keep();
      made[0]?.querySelector("input")?.focus();
      const firsts = described.parts.map(({ classes: [first] }) => (first ? t("class", { number: first.number }) : t("describe_unknown")));
      status.replaceChildren(element("span", { class: "spoken-only" }, firsts.join(", ")));
    } catch (error) {
      status.replaceChildren(nicepress.failure(error, "suggestions_failed", () => read(text, place)));
    }
  }

  /** @param {string[]} passages */
  function setAside(passages) {
    if (passages.length && !leftAside.hasChildNodes()) leftAside.append(element("strong", {}, t("describe_aside")));
    for (const text of passages) {
      const onclick = () =>
        read(text, (made) => {
          blocks.append(...made);
          passage.remove();
          if (!leftAside.querySelector("[data-aside]")) leftAside.replaceChildren();
        });
      const quoted = element("q", { dir: "auto" }, text);
      const passage = isPage
        ? element("button", { type: "button", "data-aside": text, title: t("describe_add_part"), onclick }, quoted)
        : element("span", { "data-aside": text }, quoted);
      leftAside.append(" ", passage);
    }
  }

  /**
   * @param {DescribedPart} part
   * @returns {HTMLElement}
   */
  function block({ text, classes, alternatives, proposals }) {
    const shown = isPage ? classes : classes.slice(0, 1);
    const form = partForm(text, t("describe_part"), t("describe_mend"), (made) => whole.replaceWith(...made));
    const onclick = () => {
      whole.remove();
      setAside([text]);
      keep();
      [...leftAside.querySelectorAll("button")].at(-1)?.focus();
    };
    form.append(element("button", { type: "button", "data-remove-part": "", onclick }, t("describe_remove")));
    const terms = proposals.length ? element("ul", {}, proposals.map(choice)) : element("p", { class: "muted" }, t("describe_no_term"));
    const whole = element(
      "div",
      { class: "part", "data-part": text },
      element("h3", { class: isPage ? "spoken-only" : null }, element("q", { dir: "auto" }, text)),
      isPage && form,
      shown.map((suggestion) => cards.card(suggestion, index, {})),
      !shown.length && element("p", { class: "notice" }, t("describe_unknown")),
      isPage && alternatives && cards.alternatives(alternatives, index),
      isPage && shown.length > 0 && terms,
    );
    return whole;
  }

  function onclick() {
    const ticked = [...choices].flatMap(([box, item]) => (box.isConnected && box.checked ? item : []));
    const chosen = [...new Map(ticked.map((item) => [JSON.stringify(item), item])).values()];
    list.add(chosen);
    const address = `${nicepress.root}${nicepress.folder()}list.html`;
    status.replaceChildren(t("describe_added", { count: chosen.length }), " ", element("a", { href: address }, t("show_own_list")));
  }

  if (kept.parts) restore(kept.parts);
  else blocks.append(...parts.map(block));
  setAside(kept.aside ?? aside);
  const another = partForm("", t("describe_add_part"), t("describe_add_part"), (made, form) => {
    blocks.append(...made);
    form.reset();
  });
  another.id = "add-part";
  const add = element("button", { type: "button", id: "add-described", class: "primary", onclick }, t("describe_add"));
  const controls = isPage && [another, element("div", { class: "controls" }, add, status)];
  return [element("h2", { class: "eyebrow" }, t("suggested_classes")), element("div", { class: "described" }, blocks, leftAside, controls)];
};
