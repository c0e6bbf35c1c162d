// This script shows how a portfolio was read, and lets the reader say otherwise.
"use strict";

/**
 * Returns the section in which the reader sets the columns' roles, the titles, the encoding and the sheet, and
 * answers the portfolio's questions.
 * @param {Portfolio} portfolio Its roles are changed in place.
 * @param {string | undefined} encoding Pasted cells and workbooks have none.
 * @param {object} changes
 * @param {() => void} changes.onRoles
 * @param {(start: number) => void} changes.onTitles
 * @param {(encoding: string) => void} changes.onEncoding
 * @param {() => void} [changes.onAnswer]
 * @param {{names: string[], chosen: number, onChoice(at: number): void}} [changes.sheets]
 */
nicepress.auditReading = (portfolio, encoding, { onRoles, onTitles, onEncoding, onAnswer, sheets }) => {
  const { rows, start, roles, questions = [] } = portfolio;
  const { element, t, audit } = nicepress;
  /** So many characters of a cell are shown, which were judged enough to know its column by. */
  const SHOWN = 60;
  const cut = (/** @type {string} */ cell = "") => (cell.length > SHOWN ? `${cell.slice(0, SHOWN)}…` : cell);

  /**
   * Returns a drop-down list that calls `onChoice` with the value that the reader picks.
   * @param {string[][]} choices Each is a value with its caption.
   * @param {string} chosen
   * @param {(value: string) => void} onChoice
   */
  function select(choices, chosen, onChoice) {
    const options = choices.map(([value, caption]) => element("option", { value }, caption));
    const made = element("select", { onchange: () => onChoice(made.value) }, options);
    return Object.assign(made, { value: chosen });
  }

  const selects = roles.map((role, at) => {
    const made = select(
      audit.ROLES.map((each) => [each, t(`audit_role_${each}`)]),
      role,
      (value) => {
        Object.assign(roles, audit.withRole(roles, at, value));
        for (const [other, each] of selects.entries()) each.value = roles[other];
        onRoles();
      },
    );
    made.dataset.column = String(at + 1);
    return made;
  });
  const titleOf = (/** @type {number} */ at) =>
    cut(rows[start - 1]?.cells[at]).trim() || t("audit_column", { number: at + 1 });
  const columns = selects.map((made, at) =>
    element(
      "label",
      { class: questions.some((question) => question.columns.includes(at)) ? "in-doubt" : null },
      element("strong", { dir: "auto" }, titleOf(at)),
      made,
      element(
        "small",
        { dir: "auto" },
        cut(rows.find(({ cells }, row) => row >= start && cells[at]?.trim())?.cells[at]),
      ),
    ),
  );
  const asked = questions.map(({ role, columns: rivals }) =>
    element(
      "p",
      { class: "notice", "data-question": role },
      element("strong", {}, t(`audit_ask_${role}`)),
      rivals.length > 0 && ` ${t("audit_could_be")} ${rivals.map(titleOf).join(" | ")}`,
    ),
  );
  const sheetChoice =
    sheets &&
    select(
      sheets.names.map((name, at) => [String(at), name]),
      String(sheets.chosen),
      (at) => sheets.onChoice(Number(at)),
    );
  if (sheetChoice) sheetChoice.id = "audit-sheet";
  const titles = element("input", {
    type: "checkbox",
    checked: start ? "" : null,
    onchange: () => onTitles(start ? 0 : 1),
  });
  const above = rows.slice(0, Math.max(0, start - 1)).map(({ cells }) => cut(cells.join(" ").trim()));
  const encodings = audit.ENCODINGS.map((each) => [each, each]);
  return element(
    "section",
    {},
    element("h2", { class: "eyebrow" }, t("audit_columns")),
    asked,
    element("div", { class: "columns" }, columns),
    element(
      "div",
      { class: "controls" },
      sheetChoice && element("label", {}, t("audit_sheet"), " ", sheetChoice),
      element("label", {}, titles, " ", t("audit_has_header")),
      encoding && element("label", {}, t("audit_encoding"), " ", select(encodings, encoding, onEncoding)),
    ),
    above.length > 0 && element("p", { class: "muted" }, t("audit_above"), " ", above.join(" | ")),
    asked.length > 0 &&
      element(
        "button",
        { type: "button", id: "audit-confirm", class: "primary", onclick: onAnswer },
        t("audit_confirm"),
      ),
  );
};
