// This script draws the rows of the reader's list. Each row says whose wording it is.
"use strict";

nicepress.DraftRows = class {
  // Own wording shows at most this many official terms, to keep its row short. The number is a judgement.
  #MOST_OFFERS = 3;

  /**
   * @param {NamedList} shown
   * @param {nicepress.Verdicts} verdicts
   * @param {boolean} isEditable
   * @param {(line: DraftLine) => void} [onEdit] It is called when the writer wants to edit own wording.
   */
  constructor(shown, verdicts, isEditable, onEdit) {
    this.onEdit = onEdit;
    this.shown = shown;
    this.verdicts = verdicts;
    this.index = verdicts.index;
    this.isEditable = isEditable;
  }

  /**
   * Returns the row of one item, with buttons to move and remove it if the list can be edited.
   * @param {DraftLine} line
   * @param {DraftLine[]} [neighbours] These are the lines before and after it in its class.
   */
  row(line, neighbours = []) {
    const { element, t } = nicepress;
    const { item, term } = line;
    const number = item.kind === "official" ? item.number : item.kind === "accepted" ? item.code : "";
    const hook = item.kind === "official" ? { [term ? "data-term" : "data-former"]: number } : item.kind === "accepted" ? { "data-accepted": item.list } : { "data-own": "" };
    const label = line.label || line.fate?.labels[0] || number;
    return element(
      "li",
      { ...hook, "data-at": line.at, "data-leaning": line.isLeaning ? "" : null },
      element(term ? "a" : "span", { class: "number", href: term && nicepress.termAddress(number) }, number),
      " ",
      element("div", {}, this.#wording(line, label), " ", this.#remarks(line), term && nicepress.hits.later?.(term)),
      this.isEditable && [
        item.kind === "own" && this.onEdit && this.#icon("edit", t("draft_edit", { term: label }), () => this.onEdit?.(line)),
        this.shown.order === "own" && ["up", "down"].map((way, side) => neighbours[side] && this.#icon(way, t(`move_${way}`, { term: label }), () => this.#swap(line, neighbours[side]))),
        this.#icon("remove", t("remove_from_list", { term: label }), () => this.#put(line)),
      ],
    );
  }

  /**
   * Returns the item's wording, with a menu if the reader can choose among synonyms.
   * @param {DraftLine} line
   * @param {string} label
   */
  #wording(line, label) {
    const { element, t, list } = nicepress;
    const { term, language } = line;
    const text = element("bdi", { class: "label", lang: language }, label);
    if (!term || term.labels.length === 1 || !this.isEditable) return text;
    const chooser = element(
      "select",
      { class: "arrow-only", "aria-label": t("choose_wording", { number: term.number }), lang: language, onchange: () => this.#put(line, list.entry(term.number, chooser.value, language)) },
      term.labels.map((each) => element("option", { selected: each === label ? "" : null }, each)),
    );
    return [text, " ", chooser];
  }

  /**
   * Returns what is said beside the wording: whose it is, or what has become of its term.
   * @param {DraftLine} line
   */
  #remarks(line) {
    const { element, t } = nicepress;
    const { item, fate, term } = line;
    const note = (/** @type {Content[]} */ ...content) => element("span", { class: "fate muted" }, content);
    if (item.kind === "accepted") return element("span", { class: "list-name" }, item.list);
    if (item.kind === "own") {
      const judged = this.verdicts.literal({ wording: item.label, claimedClass: item.classNumber });
      const { verdict, offers, covered = [] } = judged;
      const shown = [...offers, ...covered].slice(0, this.#MOST_OFFERS).map((offer) =>
        this.#offer(line, offer, this.verdicts.isSameGoods(item.label, judged, offer)));
      const said = verdict !== "unknown" && note(nicepress.Verdicts.captionOf(verdict), shown.length > 0 && ": ", shown);
      return [element("span", { class: "badge unknown" }, t("verdict_unknown")), !item.classNumber && this.isEditable && this.#classChooser(line, item), said];
    }
    if (term) return line.isReworded && [
      note(`${t("kind_reworded")}. `, t("was_worded", { term: line.history?.label ?? item.label })),
      this.#narrowing(line),
    ];
    const today = this.index.byNumber.get(fate?.now ?? "");
    const close = (fate?.successors ?? []).flatMap(([number, label]) => {
      const term = this.index.byNumber.get(number);
      return term ? { term, label } : [];
    });
    return fate && [
      note(`${t(`kind_${fate.kind}`)} ${fate.when}. `, today && this.#offer(line, { term: today, label: today.labels[0] }, true, "now")),
      today && this.#narrowing(line),
      close.length > 0 && element("p", { class: "suggestion" }, t("close_terms"), " ", close.map((offer) =>
        this.#offer(line, offer, this.verdicts.scopes.isSame(item.label || fate.labels[0], offer.label)))),
    ];
  }

  /**
   * Returns a warning if the term may cover less than when it was chosen, with the terms that cover the rest.
   * @param {DraftLine} line
   */
  #narrowing(line) {
    const { element, t } = nicepress;
    const { scope = "", covered = [] } = line.history ?? {};
    return nicepress.fates.isNarrowed(line.history ?? {}) && element(
      "p",
      { class: "suggestion", "data-scope": scope },
      t(`draft_${scope}`),
      covered.length > 0 && [" ", t("draft_covered"), " ", covered.map((offer) => this.#offer(line, offer, false))],
    );
  }

  /**
   * Returns an offered term with a button, which replaces the item or else adds the term to the list.
   * @param {DraftLine} line
   * @param {Offer} offer
   * @param {boolean} isSameGoods Other goods can only be added.
   * @param {string} [caption]
   */
  #offer(line, { term, label }, isSameGoods, caption) {
    const { element, t, list } = nicepress;
    const words = `${label} (${t("class", { number: term.classNumber })}, ${term.number})`;
    const onclick = () => this.#put(line, list.entry(term.number, label, term.language));
    const button = isSameGoods
      ? element("button", { type: "button", class: "small", onclick }, t("use_instead"))
      : list.button(term.number, label, term.language);
    return [caption ? t(caption, { term: words }) : words, this.isEditable ? [" ", button] : ".", " "];
  }

  /**
   * Returns a menu that gives a class to own wording that has none.
   * @param {DraftLine} line
   * @param {ListItem & {kind: "own"}} item
   */
  #classChooser(line, item) {
    const { element, t } = nicepress;
    const chooser = element(
      "select",
      { "aria-label": t("choose_class"), onchange: () => this.#put(line, { ...item, dismissed: undefined, classNumber: Number(chooser.value) }) },
      element("option", {}, t("choose_class")),
      Object.keys(this.index.classes).map((number) => element("option", { value: number }, t("class", { number }))),
    );
    return [" ", chooser];
  }

  /**
   * Returns a button that shows only a sign, and has the name for screen readers.
   * @param {string} kind
   * @param {string} name
   * @param {() => void} act
   */
  #icon(kind, name, act) {
    // The second half of a double click on × would land on the next item.
    const onclick = (/** @type {MouseEvent} */ event) => (kind === "remove" && event.detail > 1) || act();
    return nicepress.element("button", { type: "button", class: `row-button ${kind}`, "aria-label": name, title: name, onclick });
  }

  /**
   * Puts other items in the line's place, or removes it if none is given.
   * @param {DraftLine} line
   * @param {ListItem[]} replacement
   */
  #put({ at }, ...replacement) {
    nicepress.list.change({ items: nicepress.edits.replaced(this.shown.items, at, replacement) });
  }

  /**
   * @param {DraftLine} first
   * @param {DraftLine} second
   */
  #swap(first, second) {
    nicepress.list.change({ items: this.shown.items.with(first.at, second.item).with(second.at, first.item) });
  }
};
