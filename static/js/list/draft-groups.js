// This script draws a list's rows under their titles. It keeps each row that has not changed, so that a
// long list answers at once.
"use strict";

nicepress.DraftGroups = class {
  /** @type {Map<string, {row: HTMLElement, line: DraftLine, neighbours: DraftLine[]}>} */
  #drawn = new Map();
  /** @type {Map<string, HTMLElement[]>} Each title has its heading and its list. */
  #groups = new Map();
  #host;
  #rows;

  /**
   * @param {HTMLElement} host
   * @param {nicepress.DraftRows} rows
   */
  constructor(host, rows) {
    this.#host = host.appendChild(nicepress.element("div"));
    this.#rows = rows;
  }

  /**
   * Gives the parent these children, and moves no more of them than it must.
   * @param {Element} parent
   * @param {Element[]} children
   */
  #fill(parent, children) {
    const wanted = new Set(children);
    for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
    let next = parent.firstElementChild;
    for (const child of children) {
      if (child === next) next = child.nextElementSibling;
      else parent.insertBefore(child, next);
    }
  }

  /**
   * @param {NamedList} shown
   * @param {HTMLElement[]} above
   * @param {{title: string, lines: DraftLine[], isApart?: boolean}[]} groups
   * @param {{at: number, form: HTMLElement}} [edited] The form stands in the place of this item.
   */
  draw(shown, above, groups, edited) {
    const { element } = nicepress;
    const [names, earlier] = [nicepress.edits.namesOf(shown.items), this.#drawn];
    this.#rows.shown = shown;
    this.#drawn = new Map();

    /** @type {(line: DraftLine, neighbours: DraftLine[]) => HTMLElement} */
    const rowOf = (line, neighbours) => {
      if (line.at === edited?.at) return element("li", {}, edited.form);
      const key = JSON.stringify([names[line.at], line.item, shown.order, neighbours.map(Boolean)]);
      const known = earlier.get(key) ?? { row: this.#rows.row(line, neighbours), line, neighbours };
      // A row's buttons hold on to these, and must find the item where it stands now.
      Object.assign(known.line, line);
      Object.assign(known.neighbours, neighbours);
      if (known.row.dataset.at !== String(line.at)) known.row.dataset.at = String(line.at);
      this.#drawn.set(key, known);
      return known.row;
    };
    const parts = groups.flatMap(({ title, lines, isApart }) => {
      if (!lines.length) return [];
      const [heading, list] = this.#groups.get(title) ?? [
        element("h3", {}, title),
        element("ul", { class: isApart ? "terms former" : "terms" }),
      ];
      this.#groups.set(title, [heading, list]);
      this.#fill(
        list,
        lines.map((line, at) => rowOf(line, isApart ? [] : [lines[at - 1], lines[at + 1]])),
      );
      return [heading, list];
    });
    this.#fill(this.#host, [...above, ...parts]);
  }
};
