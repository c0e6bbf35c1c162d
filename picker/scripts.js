// This module loads the site's data from any origin. Classic scripts need no CORS headers.

const own = /** @type {HTMLScriptElement} */ (document.currentScript);
/** @type {WeakMap<Element, (data: unknown) => void>} */
const receivers = new WeakMap();
/** @type {unknown} */
let listener;

/** This is the address of the site's folder. */
export const root = new URL(".", own.src).href;

/**
 * Takes what the picker's scripts hand to `nicepress.provide`, and passes on what a page of ours loads for
 * itself. It is checked for each script, since core.js replaces the global if it runs later.
 */
function listen() {
  /** @type {any} */
  const page = Reflect.get(window, "nicepress");
  if (listener && page?.provide === listener) return;
  const theirs = page?.provide;
  const provide = (/** @type {string} */ address, /** @type {unknown} */ data) => {
    const receive = document.currentScript && receivers.get(document.currentScript);
    return receive ? receive(data) : theirs?.(address, data);
  };
  listener = provide;
  if (theirs) page.provide = provide;
  else Reflect.set(window, "nicepress", { provide });
}

/**
 * Runs a script of the site, and returns what it provides.
 * @param {string} address
 * @returns {Promise<any>}
 */
export function provided(address) {
  return new Promise((resolve, reject) => {
    const script = document.createElement("script");
    // Without this, a host page in another encoding would garble every accent in the terms.
    script.setAttribute("charset", "utf-8");
    script.nonce = own.nonce;
    script.referrerPolicy = "no-referrer";
    script.src = root + address;
    script.onload = script.onerror = () => {
      script.remove();
      // A script that provided its data has settled the promise already.
      reject(new Error(`${address} could not be loaded`));
    };
    receivers.set(script, resolve);
    listen();
    document.head.append(script);
  });
}
