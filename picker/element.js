// This module defines <nice-picker>, which holds the items and takes part in the host's form.

import { identityOf, parsed } from "../engine/lists/formats.js";
import { drawnReview, drawnUnchecked, nameOf } from "./chosen.js";
import { button, element } from "./dom.js";
import { filedAs, reviewed } from "./review.js";
import { Search } from "./search.js";
import { chosen, opened, translator } from "./volumes.js";

/** @import { ListItem } from "../engine/types.js" */
/** @import { Review } from "./review.js" */
/** @import { Row, Volume } from "./types.js" */

// A constructed sheet needs no style-src in the host's policy.
const sheet = new CSSStyleSheet();
sheet.replaceSync(pickerSettings.styles);

export class NicePicker extends HTMLElement {
  static formAssociated = true;
  static observedAttributes = ["lang", "version", "required"];

  #internals = this.attachInternals();
  #search = new Search({
    open: () => this.#open(),
    toggle: (item) => this.#toggle(item),
    say: (message) => this.#status.replaceChildren(message),
    fail: (error) => this.#fail(error),
  });
  #notices = element("div", { id: "notices" });
  #failure = element("div", { id: "failure", role: "alert" });
  #status = element("div", { role: "status" });
  #list = element("div", { id: "chosen" });
  #frame = element("fieldset", { role: "none" });
  /** @type {any[]} */
  #items = [];
  /** @type {Review | undefined} It is missing while the items have not been checked. */
  #review;
  /** @type {Volume | undefined} */
  #volume;
  #turn = 0;
  #checking = Promise.resolve();

  constructor() {
    super();
    const shadow = this.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [sheet];
    this.#frame.append(this.#search.node, this.#failure, this.#list, this.#notices, this.#status);
    shadow.append(this.#frame);
    // What fails ahead of a query is loaded again for it, and is shown then.
    this.#search.input.addEventListener("focus", () => {
      this.#drawFrame();
      opened(this.#wish).catch(console.warn);
    });
    // A label passes its click to the element itself.
    this.addEventListener("click", (event) => event.composedPath()[0] === this && this.focus());
  }

  connectedCallback() {
    // What a program set before the element was defined hides the accessors.
    for (const name of ["items", "name", "required", "disabled"]) {
      if (!Object.hasOwn(this, name)) continue;
      const value = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, name === "items" && !Array.isArray(value) ? [value ?? []].flat() : value);
    }
    this.#check();
    // A label may come later in the page.
    if (document.readyState === "loading")
      document.addEventListener("DOMContentLoaded", () => this.#drawFrame(), { once: true });
  }

  /** @param {string} name */
  attributeChangedCallback(name) {
    if (!this.isConnected) return;
    if (name === "required") return this.#drawFrame();
    this.#search.close();
    this.#check();
  }

  formResetCallback() {
    this.#search.input.value = "";
    this.#search.close();
    this.items = [];
  }

  /** @param {boolean} isDisabled */
  formDisabledCallback(isDisabled) {
    this.#frame.disabled = isDisabled;
    this.#search.close();
  }

  /** @param {string} state The browser gives it back after Back, as it does the text of any field. */
  formStateRestoreCallback(state) {
    const items = parsed(state);
    if (Array.isArray(items)) this.items = items;
  }

  /** These are copies of the items. One that keeps the form from being sent has a `problem`. */
  get items() {
    const rows = this.#review?.rows ?? this.#items.map((item) => /** @type {Row} */ ({ item }));
    return rows.map(({ item, problem }) => {
      const copy = structuredClone(item);
      return problem ? { ...(Object(copy) === copy ? copy : { number: copy }), problem } : copy;
    });
  }

  set items(items) {
    if (!Array.isArray(items)) throw new TypeError("The items of <nice-picker> must be an array.");
    // A framework's proxy cannot be cloned, but can be written as JSON.
    this.#items = JSON.parse(JSON.stringify(items));
    this.#check();
  }

  /** This is the text for filing. It is empty until the items have been checked. */
  get value() {
    return this.#review?.text ?? "";
  }

  /** It resolves when the items have been checked, or the data has failed to load. */
  get ready() {
    return (async () => {
      for (let awaited; awaited !== this.#checking;) await (awaited = this.#checking);
    })();
  }

  get name() {
    return this.getAttribute("name") ?? "";
  }
  set name(name) {
    this.setAttribute("name", name);
  }
  get required() {
    return this.hasAttribute("required");
  }
  set required(isRequired) {
    this.toggleAttribute("required", Boolean(isRequired));
  }
  get disabled() {
    return this.hasAttribute("disabled");
  }
  set disabled(isDisabled) {
    this.toggleAttribute("disabled", Boolean(isDisabled));
  }
  get form() {
    return this.#internals.form;
  }
  get validity() {
    return this.#internals.validity;
  }
  get validationMessage() {
    return this.#internals.validationMessage;
  }
  checkValidity() {
    return this.#internals.checkValidity();
  }
  reportValidity() {
    return this.#internals.reportValidity();
  }
  /** @param {FocusOptions} [options] */
  focus(options) {
    this.#search.input.focus(options);
  }

  get #wish() {
    const tag = (this.closest("[lang]")?.getAttribute("lang") ?? document.documentElement.lang).toLowerCase();
    return { version: this.getAttribute("version")?.trim() ?? "", languages: [tag, tag.split("-")[0]] };
  }

  get #t() {
    return translator(chosen(this.#wish).captions);
  }

  /** Opens the volume for a search. After a failure or a new build, the items are checked again. */
  async #open() {
    if (!this.#volume) this.#status.replaceChildren(this.#t("picker_loading"));
    this.#frame.classList.toggle("loading", !this.#volume);
    this.#volume = await opened(this.#wish).finally(() => this.#frame.classList.remove("loading"));
    this.#failure.replaceChildren();
    if (this.#items.length && this.#review?.volume !== this.#volume) this.#check();
    this.#drawFrame();
    return this.#volume;
  }

  /** Checks the items and draws them. Until that is done the form has no text, and cannot be sent. */
  #check() {
    const turn = ++this.#turn;
    this.#review = undefined;
    this.#failure.replaceChildren();
    this.#drawFrame();
    this.#checking = (async () => {
      // An empty picker loads nothing until it is used.
      if (!this.#items.length) return this.#drawItems();
      if (!this.isConnected) return;
      try {
        const volume = await opened(this.#wish);
        const review = turn === this.#turn && (await reviewed(this.#items, volume));
        if (!review || turn !== this.#turn) return;
        this.#review = review;
        this.#items = review.rows.map(({ item }) => item);
      } catch (error) {
        if (turn !== this.#turn) return;
        this.#fail(error);
      }
      this.#drawItems();
    })();
  }

  /** @param {unknown} error */
  #fail(error) {
    console.warn(error);
    this.#status.replaceChildren();
    const retry = () => {
      this.focus();
      this.#check();
      this.#search.run();
    };
    // The notices say so if the version is not published, and trying again would not help.
    if (chosen(this.#wish).isPublished)
      this.#failure.replaceChildren(
        element("p", {}, this.#t("load_failed"), " ", button(this.#t("try_again"), retry)),
      );
    this.#drawFrame();
  }

  /** @param {ListItem} item */
  #toggle(item) {
    const row = this.#review?.rows.find((each) => filedAs(each) === identityOf(item));
    if (row) this.#replace(row);
    else this.#change([...this.#items, item], this.#t("picker_added", { term: item.label }));
  }

  /**
   * @param {Row} row
   * @param {any[]} replacement
   */
  #replace(row, ...replacement) {
    const at = this.#review?.rows.indexOf(row) ?? -1;
    if (at < 0) return;
    const [caption, term] = replacement.length
      ? ["picker_added", replacement[0].label]
      : ["picker_removed", nameOf(row)];
    const filed = this.#review?.rows.filter((other) => other !== row).map(filedAs);
    const lacking = replacement.filter((item) => !filed?.includes(identityOf(item)));
    this.#change(this.#items.toSpliced(at, 1, ...lacking), this.#t(caption, { term }));
  }

  /**
   * Makes a change of the applicant's. As with any field, only such a change is an event.
   * @param {unknown[]} items
   * @param {string} message
   */
  async #change(items, message) {
    this.#items = items;
    this.#check();
    await this.ready;
    this.#status.replaceChildren(message);
    for (const type of ["input", "change"]) this.dispatchEvent(new Event(type, { bubbles: true }));
  }

  #drawItems() {
    const focused = this.shadowRoot?.activeElement?.closest("li");
    const at = [...this.#list.querySelectorAll("li")].findIndex((row) => row === focused);
    const review = this.#review;
    this.#list.replaceChildren(
      ...(review ? drawnReview(review, this.#replace.bind(this)) : drawnUnchecked(this.#items, this.#t)),
    );
    const removers = /** @type {HTMLElement[]} */ ([...this.#list.querySelectorAll(".remove")]);
    if (focused) (removers[at] ?? removers.at(-1) ?? this).focus();
    this.#search.listbox.mark(new Set(review?.rows.map(filedAs)));
    this.#drawFrame();
  }

  /** Words what needs no data, and tells the form the text and whether it may be sent. */
  #drawFrame() {
    const { language, direction, citation, notices, isPublished } = chosen(this.#wish);
    const { input, listbox } = this.#search;
    const t = this.#t;
    const absent = isPublished ? "" : t("picker_no_version", { version: this.#wish.version });
    const labels = [...this.#internals.labels].map((label) => label.textContent?.trim()).join(" ");
    Object.assign(this.#frame, { lang: language, dir: direction });
    input.placeholder = t("search_placeholder");
    input.setAttribute("aria-label", labels || this.getAttribute("aria-label") || t("goods_or_services"));
    listbox.node.setAttribute("aria-label", t("terms"));
    this.#notices.replaceChildren(
      ...(absent ? [absent] : notices).map((notice) => element("p", { class: "notice" }, notice)),
      element("p", {}, !absent && citation),
    );
    const unchecked = t(this.#failure.hasChildNodes() ? "load_failed" : "picker_loading");
    const hasProblem = this.#review?.rows.some(({ problem }) => problem);
    const fault =
      this.#items.length && (absent || (this.#review ? hasProblem && t("picker_mend") : unchecked));
    const valueMissing = this.required && !this.#items.length;
    input.setAttribute("aria-required", String(this.required));
    input.setAttribute("aria-invalid", String(Boolean(hasProblem)));
    this.#internals.setFormValue(this.value, JSON.stringify(this.#items));
    this.#internals.setValidity(
      { valueMissing, customError: Boolean(fault) },
      fault || t("picker_required"),
      input,
    );
  }
}
