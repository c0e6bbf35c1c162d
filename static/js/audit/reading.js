// This script shows how a portfolio was read, and lets the reader say otherwise.
"use strict";

/**
 * Returns the section in which the reader sets the columns' roles, the titles and the encoding.
 * @param {Portfolio} portfolio Its roles are changed in place.
 * @param {string | undefined} encoding Pasted cells have none.
 * @param {{onRoles(): void, onTitles(start: number): void, onEncoding(encoding: string): void}} changes
 */
nicepress.auditReading = ({ rows, start, roles }, encoding, { onRoles, onTitles, onEncoding }) => {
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
        // Only goods may fill several columns.
        const other = value === "goods" ? -1 : roles.indexOf(value);
        if (other >= 0) selects[other].value = roles[other] = "unused";
        made.value = roles[at] = value;
        onRoles();
      },
    );
    made.dataset.column = String(at + 1);
    return made;
  });
  const columns = selects.map((made, at) =>
    element(
      "label",
      {},
      element(
        "strong",
        { dir: "auto" },
        cut(rows[start - 1]?.cells[at]) || t("audit_column", { number: at + 1 }),
      ),
      made,
      element("small", { dir: "auto" }, cut(rows[start]?.cells[at])),
    ),
  );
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
    element("div", { class: "columns" }, columns),
    element(
      "div",
      { class: "controls" },
      element("label", {}, titles, " ", t("audit_has_header")),
      encoding && element("label", {}, t("audit_encoding"), " ", select(encodings, encoding, onEncoding)),
    ),
    above.length > 0 && element("p", { class: "muted" }, t("audit_above"), " ", above.join(" | ")),
  );
};
