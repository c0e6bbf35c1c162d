// This module is the picker's search box: it listens to the keys, and shows what is found or what failed.

import { element } from "./dom.js";
import { Listbox } from "./listbox.js";
import { Offers } from "./offers.js";

/** @import { ListItem } from "../engine/types.js" */
/** @import { Volume } from "./types.js" */

/**
 * @typedef {object} Owner
 * @property {() => Promise<Volume>} open
 * @property {(item: ListItem) => void} toggle
 * @property {(message: string) => void} say
 * @property {(error: unknown) => void} fail
 */

export class Search {
  input = element("input", {
    type: "text",
    role: "combobox",
    dir: "auto",
    maxlength: 400,
    autocomplete: "off",
    // Some browsers check spelling by sending the text away.
    spellcheck: false,
    "aria-autocomplete": "list",
    "aria-controls": "options",
    "aria-expanded": false,
    "aria-describedby": "notices",
  });
  #remarks = element("div", { class: "remarks" });
  #owner;
  #turn = 0;

  /** @param {Owner} owner */
  constructor(owner) {
    this.#owner = owner;
    this.listbox = new Listbox(this.input, owner.toggle);
    // The list does not close when the focus leaves, or the form's button would move from under the pointer.
    this.node = element("div", { id: "search" }, this.input, this.#remarks, this.listbox.node);
    this.input.addEventListener("keydown", (event) => this.#onKey(event));
    this.input.addEventListener("input", (event) => {
      // A query is no part of the host's form.
      event.stopPropagation();
      this.run();
    });
  }

  close() {
    this.#turn++;
    this.listbox.close();
    this.#remarks.replaceChildren();
    delete this.node.dataset.query;
  }

  /** Searches for what the box holds. `data-query` is set once the whole reply is shown. */
  async run() {
    const query = this.input.value;
    if (!query.trim()) return this.close();
    const turn = ++this.#turn;
    this.listbox.rewind();
    delete this.node.dataset.query;
    try {
      const volume = await this.#owner.open();
      if (turn !== this.#turn) return;
      for await (const { groups, remarks, hasFailed, isWhole } of new Offers(volume).search(query)) {
        if (turn !== this.#turn) return;
        this.listbox.show(groups, volume.t);
        this.#remarks.replaceChildren(...remarks.map((remark) => element("p", {}, remark)));
        if (!isWhole) continue;
        const counts = groups.map(({ title, offers }) => `${title} (${offers.length}).`);
        this.#owner.say([...remarks, ...counts].join(" "));
        if (hasFailed) this.#owner.fail(new Error("a part of the reply could not be loaded"));
        this.node.dataset.query = query;
      }
    } catch (error) {
      if (turn !== this.#turn) return;
      this.close();
      this.#owner.fail(error);
    }
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const isOpen = !this.listbox.node.hidden;
    // A host sees only <nice-picker> and no text box, and would take a letter for one of its shortcuts.
    if (event.key?.length === 1 && !event.ctrlKey && !event.metaKey) event.stopPropagation();
    if (event.isComposing) return;
    if (event.key === "Enter" && isOpen) this.listbox.enter();
    else if (step && isOpen) this.listbox.move(step);
    else if (step || event.key === "Enter") this.run();
    else if (event.key === "Escape" && isOpen) this.close();
    else return;
    // The host must not take these keys to submit its form or to close its dialog.
    event.preventDefault();
    event.stopPropagation();
  }
}
