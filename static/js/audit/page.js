// This script runs the audit of a portfolio on audit.html. Nothing of the portfolio is stored or sent.
"use strict";

(async () => {
  // A publisher's copy of a released base.html loads this script without what it needs.
  if (!nicepress.auditReport) await nicepress.loadModules(...nicepress.volume.needs["audit/page"]);
  const { t, audit, auditReading, auditReport, fileFormats, formatted } = nicepress;
  const byId = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
  const [host, reading, status, progress, from] = ["", "-reading", "-status", "-progress", "-from"].map(
    (id) => byId(`audit${id}`),
  );
  const versions = nicepress.comparison.versions(JSON.parse(host.dataset.versions ?? ""));
  const tooLong = () =>
    t("too_long", { items: formatted(audit.MOST_ITEMS), characters: formatted(audit.MOST_CHARACTERS) });
  let turn = 0;
  /**
   * This is the portfolio that is open, with what the reader has chosen in place of our guesses.
   * @type {{source: File | string, encoding?: string, sheet?: number, start?: number, roles?: string[],
   *   isAnswered?: boolean} | undefined}
   */
  let current;
  /** This repeats the audit of the portfolio that is open, after the reader has changed a choice. */
  let again = () => {};

  /**
   * Runs the work with a progress bar, and shows the text that it returns. Any earlier work is told to stop.
   * @param {(goesOn: (share?: number) => boolean) => Promise<string>} work
   */
  async function perform(work) {
    const own = ++turn;
    host.replaceChildren();
    status.replaceChildren();
    delete host.dataset.audited;
    delete host.dataset.asking;
    progress.hidden = false;
    progress.setAttribute("value", "0");
    const goesOn = (/** @type {number | undefined} */ share) => {
      if (own === turn && share) progress.setAttribute("value", String(share));
      return own === turn;
    };
    const said = await nicepress.indexes
      .terms()
      .then(() => work(goesOn))
      .catch((error) => {
        if (own === turn) host.replaceChildren(nicepress.failure(error, "load_failed", () => perform(work)));
        return "";
      });
    if (own !== turn) return;
    progress.hidden = true;
    status.textContent = said;
    host.dataset[reading.querySelector("#audit-confirm") ? "asking" : "audited"] = "";
  }

  /**
   * Audits the portfolio, draws the report, and returns its summary.
   * @param {Portfolio} portfolio
   * @param {string} name
   * @param {(share?: number) => boolean} goesOn
   */
  async function judge(portfolio, name, goesOn) {
    if (portfolio.questions?.length) return t("audit_asking");
    const [chosen] = versions.all.filter(({ year }) => String(year) === from.value);
    const marks = await audit.run(portfolio, versions, chosen, goesOn);
    if (typeof marks === "string") return tooLong();
    await auditReport.draw(host, marks, goesOn, portfolio);
    return auditReport.summary(marks, name);
  }

  /**
   * Returns the sheets of a file or of pasted cells, or else a text that says why it cannot be read.
   * @param {NonNullable<typeof current>} said
   * @param {string} name
   * @returns {Promise<{sheets: {name: string, rows: Portfolio["rows"]}[], encoding?: string} | string>}
   */
  async function read({ source, encoding: chosen }, name) {
    /** @type {(text: string, encoding?: string) => ReturnType<typeof read>} */
    const ofText = async (text, encoding) =>
      text.length > audit.MOST_CHARACTERS
        ? tooLong()
        : { sheets: [{ name, rows: await audit.rowsOf(text) }], encoding };
    if (typeof source === "string") return ofText(source);
    if (source.size > 2 * audit.MOST_CHARACTERS) return tooLong();
    const bytes = new Uint8Array(await source.arrayBuffer());
    const { sheets, refusal } = await fileFormats.opened(bytes, audit.MOST_CHARACTERS);
    if (refusal) return refusal === "too_long" ? tooLong() : t(refusal, { name });
    if (sheets) return { sheets };
    const encoding = chosen ?? (await audit.encodingOf(bytes));
    return encoding
      ? ofText(new TextDecoder(encoding).decode(bytes), encoding)
      : t("audit_workbook", { name });
  }

  /**
   * Reads a file or pasted cells, shows how they were read, and audits them unless there is a question.
   * @param {NonNullable<typeof current>} said
   */
  function open(said) {
    current = said;
    return perform(async (goesOn) => {
      const { source, sheet = 0 } = said;
      const name = typeof source === "string" ? t("audit_cells") : source.name;
      const hadFocus = reading.contains(document.activeElement);
      reading.replaceChildren();
      again = () => {};
      const file = await read(said, name);
      if (typeof file === "string") return file;
      const portfolio = await audit.portfolioOf(file.sheets[sheet].rows, said.start);
      if (!goesOn()) return "";
      const names = file.sheets.map((each) => each.name);
      const others = names.filter((_, at) => at !== sheet).join(", ");
      if (said.roles?.length === portfolio.roles.length) portfolio.roles = said.roles;
      else said.isAnswered = false;
      if (said.isAnswered) portfolio.questions = [];
      else if (others && said.sheet === undefined)
        portfolio.questions?.unshift({ role: "sheet", columns: [] });
      const run = (/** @type {typeof goesOn} */ next) => {
        const unread = others ? [{ key: "audit_other_sheets", values: { name: names[sheet], others } }] : [];
        portfolio.warnings = [...unread, ...audit.warningsOf(portfolio)];
        return judge(portfolio, name, next);
      };
      again = () => perform(run);
      reading.append(
        auditReading(portfolio, file.encoding, {
          onRoles() {
            Object.assign(said, { roles: portfolio.roles, isAnswered: !portfolio.questions?.length });
            again();
          },
          onAnswer: () => open({ ...said, roles: portfolio.roles, isAnswered: true }),
          onTitles: (start) => open({ ...said, start }),
          onEncoding: (encoding) => open({ ...said, encoding }),
          sheets: others
            ? { names, chosen: sheet, onChoice: (at) => open({ source, sheet: at }) }
            : undefined,
        }),
      );
      if (hadFocus) reading.querySelector("input")?.focus();
      return run(goesOn);
    });
  }

  const [input, cells] = [byId("portfolio"), byId("portfolio-cells")];
  /** The box had this text when the portfolio was opened. Until it has another, Check means that portfolio. */
  let pasted = "";
  const begin = (/** @type {File | string} */ source) => ((pasted = cells.value), open({ source }));
  input.addEventListener("change", () => input.files?.[0] && begin(input.files[0]));
  // The input is emptied so that the same file, once corrected, can be chosen again.
  input.addEventListener("click", () => (input.value = ""));
  byId("audit-cells").addEventListener("click", () => {
    const isSame = cells.value === pasted || (typeof current?.source === "object" && !cells.value.trim());
    return current && isSame ? open(current) : begin(cells.value);
  });
  from.addEventListener("change", () => again());
  // The report is not stored, so while there is one, whatever leads to another page opens in a new tab.
  for (const type of ["click", "submit"])
    addEventListener(type, ({ target }) => {
      const way = /** @type {Element} */ (target).closest("a[href]:not([href^='#']), form");
      if (host.hasChildNodes()) way?.setAttribute("target", "_blank");
    });
})();
