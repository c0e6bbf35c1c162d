// The search box as a combobox. Everything else of the search is loaded on first use.
"use strict";

(() => {
  const { element, t } = nicepress;
  const input = document.getElementById("search");
  const container = document.getElementById("results");
  if (!input || !container) return;
  const isPage = container.classList.contains("whole-page");
  const help = [...container.childNodes];
  // The rows also hold buttons, which a listbox may not, so it owns the options without containing them.
  const listbox = element("div", { id: "search-options", role: "listbox", "aria-label": t("search"), hidden: "" });
  const status = element("div", { class: "spoken-only", role: "status" });
  const filterNotice = element("p", { id: "search-filter", class: "notice", hidden: "" });
  let filters = {};
  let results;
  let lastOptionId = 0;
  let chosenAddress;

  container.before(listbox, status);
  if (isPage) container.before(filterNotice);
  for (const [name, value] of Object.entries({ role: "combobox", "aria-autocomplete": "list", "aria-controls": listbox.id, "aria-expanded": false })) {
    input.setAttribute(name, value);
  }

  const options = () => [...container.querySelectorAll('[role="option"]')];
  const active = () => container.querySelector('[aria-selected="true"]');

  function activate(option) {
    active()?.setAttribute("aria-selected", "false");
    input.removeAttribute("aria-activedescendant");
    chosenAddress = option?.href;
    if (!option) return;
    option.setAttribute("aria-selected", "true");
    input.setAttribute("aria-activedescendant", option.id);
    option.scrollIntoView({ block: "nearest" });
  }

  function syncOptions(summary) {
    const ids = container.hidden ? [] : options().map((option) => (option.id ||= `option-${++lastOptionId}`));
    listbox.setAttribute("aria-owns", ids.join(" "));
    listbox.hidden = !ids.length;
    input.setAttribute("aria-expanded", ids.length > 0);
    // Suggestions may redraw the rows under a reader who has chosen one.
    if (!active() || container.hidden) activate(container.hidden ? null : options().find(({ href }) => href === chosenAddress));
    if (summary !== undefined) status.textContent = summary;
  }

  function close() {
    if (isPage) return;
    results?.cancel();
    container.hidden = true;
    syncOptions();
  }

  function address() {
    const parameters = Object.entries({ q: input.value, ...filters }).filter(([, value]) => value);
    const url = new URL(input.form.action);
    url.search = new URLSearchParams(parameters);
    return url.href;
  }

  async function onFilter(chosen) {
    const focusedId = document.activeElement.id;
    filters = chosen;
    history.pushState(null, "", address());
    await search();
    document.getElementById(focusedId)?.focus();
  }

  function onComplete(word) {
    input.value = input.value.replace(/[\p{L}\p{N}\p{M}]+\P{L}*$/u, word);
    input.focus();
    input.dispatchEvent(new Event("input"));
  }

  async function prepare() {
    if (!results) await nicepress.loadModules(...nicepress.volume.needs["search/box"]);
    results ??= new nicepress.Results(container, { onDraw: syncOptions, onFilter, onComplete });
    const loaded = await Promise.all([nicepress.indexes.terms(), nicepress.indexes.former()]);
    return loaded.map((index) => index.labels);
  }

  /** A filter outlasts the query for which it was chosen, so it is named above whatever is found. */
  function showFilter() {
    const name = filters.class ? t("class", { number: filters.class }) : filters.kind && t(filters.kind);
    const text = name ? t("filtered_by", { filter: name }) : "";
    if (text === (filterNotice.firstChild?.textContent ?? "")) return;
    filterNotice.hidden = !name;
    filterNotice.replaceChildren(text, " ", element("button", { type: "button", onclick: () => (input.focus(), onFilter({})) }, t("remove_filter")));
  }

  async function search() {
    const query = input.value;
    if (isPage) {
      document.documentElement.classList.toggle("has-query", Boolean(query.trim()));
      showFilter();
    }
    if (!query.trim()) {
      results?.cancel();
      container.replaceChildren(...help);
      container.dataset.query = container.dataset.suggestedFor = query;
      results?.suggested.replaceChildren();
      container.hidden = !isPage;
      syncOptions("");
      return;
    }
    try {
      await prepare();
      if (query !== input.value || !(isPage || input.form.contains(document.activeElement))) return;
      container.hidden = false;
      await results.show(query, filters, address());
      results.settled?.catch(showFailure);
    } catch (error) {
      showFailure(error);
    }
  }

  function showFailure(error) {
    container.hidden = false;
    container.replaceChildren(nicepress.failure(error, "search_failed", () => (input.focus(), search())));
    syncOptions();
  }

  function readAddress() {
    const parameters = new URLSearchParams(location.search);
    const kind = parameters.get("kind");
    input.value = (parameters.get("q") ?? "").slice(0, input.maxLength > 0 ? input.maxLength : undefined);
    filters = { class: Number(parameters.get("class")) || "", kind: ["goods", "services"].includes(kind) ? kind : "" };
    search();
  }

  // Typing on replaces one history entry; a query that was submitted or filtered keeps its own.
  function rememberTyping() {
    try {
      history[history.state?.isTyping ? "replaceState" : "pushState"]({ isTyping: true }, "", address());
    } catch (error) {
      // Safari limits how often the address may change; the next keystroke catches up.
      if (error.name !== "SecurityError") throw error;
    }
  }

  input.addEventListener("input", async () => {
    activate(null);
    const query = input.value;
    await search();
    // Changing the address takes some milliseconds, which neither results nor suggestions should wait for.
    if (isPage) await Promise.race([results?.settled, new Promise((resolve) => setTimeout(resolve, 60))]);
    if (isPage && query === input.value && address() !== location.href) rememberTyping();
  });
  // What fails ahead of a query is loaded again for it, and is shown then.
  input.addEventListener("focus", () => (input.value && !isPage ? search() : prepare().catch(console.warn)));

  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    if (step) {
      event.preventDefault();
      if (container.hidden) search();
      else {
        const all = [...options(), null];
        activate(all.at((all.indexOf(active()) + step) % all.length));
      }
    } else if (event.key === "Enter" && active()) {
      event.preventDefault();
      active().click();
    }
  });

  input.form.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || isPage || container.hidden) return;
    event.preventDefault();
    input.focus();
    close();
  });
  input.form.addEventListener("submit", (event) => {
    if (!isPage) return;
    event.preventDefault();
    history.replaceState(null, "", address());
    search();
  });
  for (const type of ["focusin", "click"]) {
    addEventListener(type, (event) => {
      if (!event.composedPath().includes(input.form) || (type === "click" && event.target.closest("a"))) close();
    });
  }

  addEventListener("keydown", (event) => {
    const isTyping = event.target.matches('textarea, select, input[type="search"], input[type="text"]');
    if (event.key !== "/" || isTyping || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    input.focus();
    input.select();
  });

  if (isPage) {
    addEventListener("popstate", readAddress);
    readAddress();
    if (!history.state?.place) input.focus();
  }
})();
