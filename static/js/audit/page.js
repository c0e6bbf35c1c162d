// This script runs the audit of a portfolio on audit.html. Nothing of the portfolio is stored or sent.
"use strict";

(() => {
  const { t, audit, auditReading, auditReport, formatted } = nicepress;
  const byId = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
  const [host, reading, status, progress, from] = ["", "-reading", "-status", "-progress", "-from"].map(
    (id) => byId(`audit${id}`),
  );
  const versions = nicepress.comparison.versions(JSON.parse(host.dataset.versions ?? ""));
  const tooLong = () =>
    t("too_long", { items: formatted(audit.MOST_ITEMS), characters: formatted(audit.MOST_CHARACTERS) });
  let turn = 0;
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
    host.dataset.audited = "";
  }

  /**
   * Audits the portfolio, draws the report, and returns its summary.
   * @param {Portfolio} portfolio
   * @param {string} name
   * @param {(share?: number) => boolean} goesOn
   */
  async function judge(portfolio, name, goesOn) {
    const [chosen] = versions.all.filter(({ year }) => String(year) === from.value);
    const marks = await audit.run(portfolio, versions, chosen, goesOn);
    if (typeof marks === "string") return tooLong();
    await auditReport.draw(host, marks, goesOn, portfolio);
    return auditReport.summary(marks, name);
  }

  /**
   * Reads a file or pasted cells, shows how they were read, and audits them.
   * @param {File | string} source
   * @param {{encoding?: string | null, start?: number}} said The reader chose these in place of our guesses.
   */
  function open(source, said = {}) {
    return perform(async (goesOn) => {
      const isFile = typeof source !== "string";
      const name = isFile ? source.name : t("audit_cells");
      const hadFocus = reading.contains(document.activeElement);
      reading.replaceChildren();
      again = () => {};
      if (isFile && source.size > 2 * audit.MOST_CHARACTERS) return tooLong();
      const bytes = isFile ? new Uint8Array(await source.arrayBuffer()) : undefined;
      const encoding = bytes && (said.encoding ?? (await audit.encodingOf(bytes)));
      if (encoding === null) return t("audit_workbook", { name });
      const text = isFile ? new TextDecoder(encoding).decode(bytes) : source;
      if (text.length > audit.MOST_CHARACTERS) return tooLong();
      const portfolio = await audit.portfolioOf(await audit.rowsOf(text), said.start);
      if (!goesOn()) return "";
      again = () => perform((next) => judge(portfolio, name, next));
      reading.append(
        auditReading(portfolio, encoding, {
          onRoles: again,
          onTitles: (start) => open(source, { encoding, start }),
          onEncoding: (other) => open(source, { ...said, encoding: other }),
        }),
      );
      if (hadFocus) reading.querySelector("input")?.focus();
      return judge(portfolio, name, goesOn);
    });
  }

  const input = byId("portfolio");
  input.addEventListener("change", () => input.files?.[0] && open(input.files[0]));
  // The input is emptied so that the same file, once corrected, can be chosen again.
  input.addEventListener("click", () => (input.value = ""));
  byId("audit-cells").addEventListener("click", () => open(byId("portfolio-cells").value));
  from.addEventListener("change", () => again());
})();
