// This module is the list of a combobox. The focus stays in the box, and chosen terms are selected.

import { identityOf } from "../engine/lists/formats.js";
import { element } from "./dom.js";

/** @import { ListItem } from "../engine/types.js" */
/** @import { Group, Offer } from "./offers.js" */
/** @import { Translate } from "./types.js" */

/** A group begins with so many options, and grows by so many. Both are judgements. */
const [FIRST_SHOWN, MORE_SHOWN] = [5, 30];

export class Listbox {
  node = element("div", {
    id: "options",
    role: "listbox",
    "aria-multiselectable": true,
    tabindex: -1,
    hidden: "",
  });
  #input;
  #toggle;
  /** @type {{node: HTMLElement, key: string, item?: ListItem, act: () => void}[]} */
  #options = [];
  /** @type {Map<string, number>} */
  #grownTo = new Map();
  /** @type {Set<unknown>} */
  #chosen = new Set();
  /** The active option is known by a key, since a fuller reply may redraw the list under the reader. */
  #activeKey = "";

  /**
   * @param {HTMLInputElement} input
   * @param {(item: ListItem) => void} toggle
   */
  constructor(input, toggle) {
    this.#input = input;
    this.#toggle = toggle;
    this.node.addEventListener("mousedown", (event) => event.preventDefault());
  }

  /** Forgets the reader's place, for a new query. */
  rewind() {
    this.#grownTo.clear();
    this.#activate("");
  }

  close() {
    this.rewind();
    this.show([], String);
  }

  /**
   * @param {Group[]} groups
   * @param {Translate} t
   */
  show(groups, t) {
    this.#options = [];
    this.node.replaceChildren(...groups.map((group) => this.#group(group, groups, t)));
    this.node.hidden = !groups.length;
    this.#input.setAttribute("aria-expanded", String(groups.length > 0));
    this.mark(this.#chosen);
    this.#activate(this.#activeKey);
  }

  /** @param {Set<unknown>} chosen These are the identities of the chosen items. */
  mark(chosen) {
    this.#chosen = chosen;
    for (const { node, item } of this.#options)
      node.setAttribute("aria-selected", String(Boolean(item && chosen.has(identityOf(item)))));
  }

  /** @param {number} step */
  move(step) {
    const keys = [...this.#options.map(({ key }) => key), ""];
    this.#activate(keys.at((keys.indexOf(this.#activeKey) + step) % keys.length) ?? "");
  }

  /** Acts on the option that the arrow keys have reached, and never on a guess. */
  enter() {
    this.#options.find(({ key }) => key === this.#activeKey)?.act();
  }

  /** @param {string} key */
  #activate(key) {
    const active = this.#options.find((option) => option.key === key)?.node;
    this.#activeKey = active ? key : "";
    for (const { node } of this.#options) node.classList.toggle("active", node === active);
    if (active) this.#input.setAttribute("aria-activedescendant", active.id);
    else this.#input.removeAttribute("aria-activedescendant");
    active?.scrollIntoView({ block: "nearest" });
  }

  /**
   * @param {Group} group
   * @param {Group[]} all
   * @param {Translate} t
   */
  #group(group, all, t) {
    const { kind, title, offers } = group;
    const count = this.#grownTo.get(title) ?? FIRST_SHOWN;
    const rows = offers.slice(0, count).map((offer, at) =>
      this.#option(keyOf(group, at), offer, t, () => {
        if (offer.item) this.#toggle(offer.item);
        const terms = offer.open?.();
        if (!terms?.offers.length) return;
        const others = all.filter((other) => other.title !== terms.title);
        this.#activeKey = keyOf(terms, 0);
        this.show(others.toSpliced(others.indexOf(group) + 1, 0, terms), t);
      }),
    );
    const grow = () => {
      this.#grownTo.set(title, count + MORE_SHOWN);
      this.#activeKey = keyOf(group, count);
      this.show(all, t);
    };
    const label = `${t("show_more")} (${t("some_of", { count, total: offers.length })})`;
    const more = offers.length > count && this.#option(`${title} more`, { label, notes: [] }, t, grow);
    if (more) more.className = "more";
    const heading = element("div", { class: "title", "aria-hidden": true }, title);
    return element("div", { role: "group", "aria-label": title, class: kind }, heading, rows, more);
  }

  /**
   * @param {string} key
   * @param {Offer} offer
   * @param {Translate} t
   * @param {() => void} act
   */
  #option(key, { classNumber, label, notes, later, item, open }, t, act) {
    const number = item?.kind === "official" ? item.number : undefined;
    const onclick = (/** @type {MouseEvent} */ event) => {
      // The second half of a double click would take the term off again.
      if (event.detail > 1) return;
      this.#activate(key);
      act();
    };
    const attributes = {
      id: `option-${this.#options.length}`,
      role: "option",
      "aria-disabled": !classNumber && notes.length ? true : undefined,
      "data-term": number,
      "data-accepted": item?.kind === "accepted" ? item.list : undefined,
      "data-suggested-class": open && classNumber,
      onclick,
    };
    const node = element(
      "div",
      attributes,
      classNumber && element("span", { class: "chip" }, t("class_short", { number: classNumber })),
      element(
        "div",
        {},
        element("bdi", { lang: item?.language }, label),
        notes.map((note) => note && element("small", { dir: "auto" }, note)),
        later?.map(([kind, text]) => element("small", { "data-later": kind }, text)),
      ),
      number && element("span", { class: "number" }, number),
      (item || open) && element("span", { class: item ? "tick" : "opens", "aria-hidden": true }),
    );
    this.#options.push({ node, key, item, act });
    return node;
  }
}

/**
 * Returns what tells an option from all others, wherever a redrawn group has it.
 * @param {Group} group
 * @param {number} at
 */
function keyOf({ title, offers }, at) {
  const { item, label, notes } = offers[at];
  return `${title} ${item ? identityOf(item) : label} ${notes}`;
}
