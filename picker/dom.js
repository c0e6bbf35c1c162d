// This module makes elements. The picker runs on pages that have no core.js, and so has its own.

/** @typedef {Node | string | number | false | null | undefined} Child */

/**
 * Returns a new element. Strings become text nodes, so nothing from a source is ever parsed as HTML.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, any>} attributes
 * @param {(Child | Child[])[]} children
 */
export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== undefined) node.setAttribute(name, value);
  }
  for (const child of children.flat()) if (child) node.append(child instanceof Node ? child : String(child));
  return node;
}

/**
 * Returns a button. The second half of a double click does nothing, since it would land on the next item.
 * @param {string} text
 * @param {() => void} act
 * @param {Record<string, string>} [attributes]
 */
export function button(text, act, attributes) {
  const onclick = (/** @type {MouseEvent} */ event) => event.detail > 1 || act();
  return element("button", { type: "button", onclick, ...attributes }, text);
}
