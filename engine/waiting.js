// This module loads things once, and does long work without freezing the page.

/** @import { Failed } from "./types.js" */

/** Work pauses after this long. It is a judgement, just under the 50 ms that browsers call a long task. */
const SLICE_MILLISECONDS = 40;

/**
 * Returns a loader whose `get` loads on first use, and again after a failure. Its `value` is set once loaded.
 * @template Value
 * @param {() => Promise<Value>} load
 */
export function once(load) {
  /** @type {Promise<Value> | undefined} */
  let loading;
  const state = {
    /** @type {Value | undefined} */
    value: undefined,
    get: () =>
      (loading ??= load().then(
        (value) => (state.value = value),
        (error) => {
          loading = undefined;
          throw error;
        },
      )),
  };
  return state;
}

/**
 * Waits for something that an answer can do without. It gives the value, or else the failure to pass on.
 * @template Value
 * @param {Promise<Value>} loading
 * @returns {Promise<{value?: Value} & Failed>}
 */
export const attempt = (loading) =>
  loading.then(
    (value) => ({ value }),
    (failure) => ({ hasFailed: true, failure }),
  );

/**
 * Lets the page draw and take input. A chain of timers would idle for 4 ms each time.
 * @returns {Promise<unknown>}
 */
export const pause = () =>
  Reflect.get(globalThis, "scheduler")?.postTask(() => {}) ?? new Promise((resolve) => setTimeout(resolve));

/**
 * Calls `step` for each element, and pauses now and then. It gives false if `onProgress` asked it to stop.
 * @template Each
 * @param {Each[]} all
 * @param {(each: Each) => void} step
 * @param {(share: number) => boolean} onProgress
 */
export async function inSlices(all, step, onProgress) {
  for (let at = 0; at < all.length;) {
    await pause();
    if (!onProgress(at / all.length)) return false;
    const end = performance.now() + SLICE_MILLISECONDS;
    while (at < all.length && performance.now() < end) step(all[at++]);
  }
  return onProgress(1);
}
