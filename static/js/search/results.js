// Draws the results of a query: briefly in the header's drop-down, and in full on the search page.
"use strict";

nicepress.Results = class {
  static FRAME = 16;

  /** `onDraw` is told, with a summary to speak, whenever the options change. */
  constructor(container, { onDraw, onFilter, onComplete }) {
    this.container = container;
    this.isPage = container.classList.contains("whole-page");
    this.onDraw = (summary) => (this.steady.hold(), onDraw(summary));
    this.onFilter = onFilter;
    this.onComplete = onComplete;
    this.turn = 0;
    this.steady = new nicepress.Steady(container, this.isPage ? document.documentElement : container);
    // It stays from one keystroke to the next, so that the rows below it do not jump.
    this.suggested = nicepress.element("div", { class: "suggested" });
    this.groups = nicepress.element("div", { class: "hit-groups" }, this.suggested);
  }

  cancel() {
    this.turn++;
    this.steady.release();
    // Suggestions may redraw a section that the reader has already opened further.
    this.grownTo = new Map();
    delete this.container.dataset.query;
    delete this.container.dataset.suggestedFor;
  }

  async show(query, filters, allAddress) {
    const { indexes } = nicepress;
    this.cancel();
    const turn = this.turn;
    const [index, former] = await Promise.all([indexes.terms(), indexes.former()]);
    if (turn !== this.turn) return;
    const started = performance.now();
    const answer = nicepress.query.answer(query, index, former);
    const view = { turn, query, filters, allAddress, index, former };
    const first = await nicepress.reply.first(answer, query);
    if (first) await this.draw(first, view);
    // Suggestions at hand take a few milliseconds, and share the literal results' frame unless that is spent.
    const isLate = first && performance.now() - started > nicepress.Results.FRAME;
    this.settled = Promise.resolve(isLate && nicepress.meaning.pause()).then(() => turn === this.turn && this.settle(answer, first, view));
    if (!first) await this.settled;
  }

  failure(error, caption) {
    const input = document.getElementById("search");
    return nicepress.failure(error, caption, () => (input.focus(), input.dispatchEvent(new Event("input"))));
  }

  async settle(answer, first, view) {
    const { turn, query } = view;
    const asked = new URLSearchParams(location.search);
    const reply = await nicepress.reply.whole(answer, query, asked.has("describe") && asked.get("q") === query);
    view.waitsForAccepted = nicepress.volume.acceptedParts > 0 && !reply.parts && (!answer.isNumber || answer.groups?.length > 0);
    const isSame = first && !reply.parts && ["hits", "former", "completions"].every((part) => first[part]?.length === reply[part]?.length || !(first[part]?.length || reply[part]?.length));
    if (!isSame) await this.draw(reply, view, () => this.drawMeaning(reply, view));
    else if (turn === this.turn) this.drawMeaning(reply, view);
    if (view.waitsForAccepted) setTimeout(() => this.showAccepted(answer, reply, view), 120);
  }

  /** An office's list may be five times as long as WIPO's, so it waits for a pause in typing. */
  async showAccepted(answer, reply, view) {
    const { t, accepted, facets } = nicepress;
    const { turn, query, filters, index } = view;
    if (turn !== this.turn) return;
    try {
      const found = await accepted.search(reply.corrected && !reply.leftOut ? reply.corrected : query, reply.hits);
      if (turn !== this.turn) return;
      const shown = found.filter(({ hit }) => facets.passes(hit, index, filters));
      view.accepted.replaceChildren(this.section(t("accepted_hits"), shown, (each) => accepted.row(each, index), 4, 10) ?? "");
      this.onDraw();
      if (nicepress.volume.suggests && !reply.hasFailed && !answer.isNumber) {
        await accepted.joinVote();
        reply = await nicepress.reply.whole(answer, query);
      }
    } catch (error) {
      view.accepted.append(this.failure(error, "load_failed"));
    }
    view.waitsForAccepted = false;
    if (turn === this.turn) this.drawClasses(reply, view);
  }

  drawMeaning(reply, view) {
    const { t, hits, facets } = nicepress;
    const { filters, index } = view;
    const near = (reply.near ?? []).filter((hit) => facets.passes(hit, index, filters));
    const room = Math.max(0, 6 - reply.hits.length);
    const rows = (this.isPage || room > 0) && this.section(t("near_in_meaning"), near, (hit) => hits.term(hit, index, "meaning"), room, reply.hits.length ? 5 : 10);
    view.near.replaceChildren(rows || "", reply.hasFailed ? this.failure(reply.failure, "suggestions_failed") : "");
    this.drawClasses(reply, view);
  }

  drawClasses(reply, view) {
    const { t, cards } = nicepress;
    const { query, index } = view;
    const panel = reply.parts ? nicepress.description(reply.parts, index, this.isPage, reply.aside) : cards.panel(reply.classes ?? [], index, !reply.hits.length);
    if (reply.alternatives && cards.alternatives) panel.splice(1, 0, cards.alternatives(reply.alternatives, index));
    const old = [...this.suggested.children];
    // A further letter often changes no card, and then there is nothing to lay out.
    panel.forEach((node, at) => (old[at] ? node.isEqualNode(old[at]) || old[at].replaceWith(node) : this.suggested.append(node)));
    for (const node of old.slice(panel.length)) node.remove();
    this.suggested.removeAttribute("aria-busy");
    const best = reply.classes?.[0];
    this.onDraw(best && `${view.summary} ${t("suggested_classes")}: ${t("class", { number: best.number })}, ${t(`confidence_${best.confidence}`)}`);
    if (!view.waitsForAccepted) this.container.dataset.suggestedFor = query;
  }

  async draw(answer, view, drawRest) {
    const { element, t, hits, facets } = nicepress;
    const { turn, query, filters, allAddress, index, former } = view;
    const needsOthers = answer.isGuess && turn === this.turn && nicepress.query.inOtherLanguages(query).catch((error) => error);
    // With nothing else to show, the other languages are the term results.
    const inOthers = needsOthers && !answer.hits.length ? await needsOthers : undefined;
    if (turn !== this.turn) return;

    const shown = answer.hits.filter((hit) => facets.passes(hit, index, filters));
    const remarks = [
      answer.corrected && t("corrected", { query: answer.corrected }),
      answer.leftOut?.length && t("left_out", { words: answer.leftOut.join(", ") }),
      !answer.hits.length && !answer.parts && !answer.classNumber && !answer.groups?.length && t(answer.near?.length ? "no_literal_terms" : "no_terms", { query: query.trim(), version: nicepress.volume.citation }),
      answer.hits.length && !shown.length && t("no_terms_in_filter"),
    ].filter(Boolean);
    const count = shown.length && nicepress.counted("terms", shown.length);
    const terms = this.section(count, shown, (hit) => hits.term(hit, index), 8, 20, "terms");
    const formerTerms = this.section(t("former_hits"), answer.former, (hit) => hits.former(hit, former, index), 3, 10);
    // What became of the very wording that was typed matters more than guesses at it.
    const isFormerFirst = answer.former[0]?.rank < (answer.isGuess ? 7 : Math.min(3, answer.hits[0]?.rank ?? 3));
    const completions = (answer.completions ?? []).map((word) => element("button", { type: "button", onclick: () => this.onComplete(word) }, word));
    const [others, prose] = [element("div"), element("div")];
    Object.assign(view, { accepted: element("div"), near: element("div"), summary: [...remarks, count].filter(Boolean).join(" ") });
    if (answer.isNumber) this.suggested.replaceChildren();
    this.suggested.setAttribute("aria-busy", "true");
    for (const option of this.suggested.querySelectorAll("[role]")) for (const name of ["role", "aria-selected"]) option.removeAttribute(name);
    const focused = this.groups.contains(document.activeElement) && document.activeElement;
    this.surroundSuggested([
      answer.classNumber && hits.niceClass(answer.classNumber, index),
      nicepress.groupHits && (answer.groups ?? []).map((part) => nicepress.groupHits.row(part, index)),
      isFormerFirst && formerTerms,
      remarks.map((remark) => element("p", { class: `remark${answer.near?.length && !answer.hits.length ? "" : " important"}` }, remark)),
      terms,
    ], [
      !isFormerFirst && formerTerms,
      !answer.hits.length && others,
      view.accepted,
      view.near,
      completions.length > 0 && element("p", { class: "completions" }, t("completions"), completions),
      answer.hits.length > 0 && others,
      prose,
      !this.isPage && (!answer.isNumber || answer.groups?.length > 0) && (shown.length || answer.former.length || answer.near?.length || answer.parts?.length) > 0 && hits.allResults(allAddress),
    ]);
    this.drawFacets(answer.hits, view);
    if (inOthers !== undefined) this.showOthers(others, inOthers);
    else if (needsOthers) needsOthers.then((found) => turn === this.turn && this.showOthers(others, found));
    this.onDraw(view.summary);
    drawRest?.();
    if (focused && !focused.isConnected) this.focusInPlaceOf(focused);
    this.container.dataset.query = query;
    clearTimeout(this.proseTimer);
    delete this.container.dataset.proseQuery;
    if (answer.parts) this.container.dataset.proseQuery = query;
    else if (!answer.isNumber) this.proseTimer = setTimeout(() => this.showProse(prose, query, answer, turn, this.isPage ? 8 : 3), 150);
  }

  /** Suggestions may redraw the rows under a reader who has tabbed into them. */
  focusInPlaceOf(control) {
    const nameOf = (each) => `${each.tagName} ${each.closest(".hit")?.querySelector("a").href ?? each.textContent.replace(/\P{L}/gu, "")}`;
    [...this.groups.querySelectorAll("a, button")].find((each) => nameOf(each) === nameOf(control))?.focus({ preventScroll: true });
  }

  drawFacets(hits, { index, filters }) {
    const { facets } = nicepress;
    const panel = this.isPage && hits.length > 0 ? facets.panel(hits, index, filters, this.onFilter) : undefined;
    // What a button does depends on the filters that it was made with.
    if (panel && this.facets?.isConnected && filters === this.filters) return facets.update(this.facets, panel);
    this.facets?.remove();
    [this.facets, this.filters] = [panel, filters];
    if (panel) this.container.prepend(panel);
  }

  /** The suggestions stay in the page, or they would be laid out again before each literal result. */
  surroundSuggested(before, after) {
    const { container, groups, suggested } = this;
    for (const node of [...container.childNodes, ...groups.childNodes]) if (![groups, suggested, this.facets].includes(node)) node.remove();
    suggested.before(...before.flat().filter(Boolean));
    suggested.after(...after.filter(Boolean));
    if (!groups.isConnected) container.append(groups);
  }

  /** A titled list that begins with `brief` or `long` rows and, on the page, grows on request. */
  section(title, items, draw, brief, long, name = title) {
    const { element, t } = nicepress;
    if (!items.length) return null;
    const rows = element("div", {}, items.slice(0, this.grownTo.get(name) ?? (this.isPage ? long : brief)).map(draw));
    const growBy = (count) => () => {
      const added = items.slice(rows.children.length, rows.children.length + count).map(draw);
      rows.append(...added);
      this.grownTo.set(name, rows.children.length);
      buttons.hidden = rows.children.length === items.length;
      this.onDraw();
      added[0].querySelector("a").focus();
    };
    const buttons = this.isPage && items.length > rows.children.length && element(
      "div",
      { class: "controls" },
      items.length > 5 * long && element("button", { type: "button", onclick: growBy(4 * long) }, t("show_more")),
      element("button", { type: "button", onclick: growBy(items.length) }, t("show_all", { count: nicepress.formatted(items.length) })),
    );
    return element("div", {}, element("h2", { class: "eyebrow" }, title), rows, buttons);
  }

  showOthers(host, found) {
    const { t } = nicepress;
    if (found instanceof Error) host.append(this.failure(found, "search_failed"));
    else for (const { index, hits } of found) {
      const title = t("in_language", { language: nicepress.volume.languages[index.language].name });
      host.append(this.section(title, hits, (hit) => nicepress.hits.term(hit, index), 4, 20));
    }
    this.onDraw();
  }

  async showProse(host, query, answer, turn, most) {
    const { element, t, prose } = nicepress;
    if (turn !== this.turn) return;
    const remark = (key) => [element("p", { class: "remark" }, t(key))];
    let content = remark("prose_needs_server");
    try {
      if (prose.isAvailable) {
        let found = await prose.search(query, most);
        if (!found.hits.length && answer.corrected) found = await prose.search(answer.corrected, most);
        const onclick = async () => {
          await this.showProse(host, query, answer, turn, most * 3);
          host.querySelectorAll("a")[most]?.focus();
        };
        const more = this.isPage && found.hasMore && element("div", { class: "controls" }, element("button", { type: "button", onclick }, t("show_more")));
        content = [this.section(t("prose_hits"), found.hits, nicepress.hits.prose, most, most), more].filter(Boolean);
      }
    } catch (error) {
      content = [this.failure(error, "prose_failed")];
    }
    if (turn !== this.turn || !host.isConnected) return;
    host.replaceChildren(...content);
    this.container.dataset.proseQuery = query;
    this.onDraw();
  }
};
