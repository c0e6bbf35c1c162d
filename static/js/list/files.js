// This script saves and opens the reader's files, which never leave the reader's computer.
"use strict";

nicepress.files = (() => {
  const { element } = nicepress;
  // A page is not told when a download ends, so its data is kept for a minute. That is a judgement.
  const MILLISECONDS_KEPT = 60_000;

  /**
   * Downloads the text as a file. Characters that Windows refuses in a name become hyphens.
   * @param {string} name
   * @param {string} text
   */
  function save(name, text) {
    const address = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
    element("a", { href: address, download: name.replace(/[\\/:*?"<>|]/g, "-") }).click();
    setTimeout(() => URL.revokeObjectURL(address), MILLISECONDS_KEPT);
  }

  /**
   * Returns a button that asks for a file, and the hidden input that it needs.
   * @param {string} id
   * @param {string} caption
   * @param {string} accept
   * @param {(file: File) => unknown} onFile
   */
  function opener(id, caption, accept, onFile) {
    const input = element("input", { type: "file", id, accept, hidden: "" });
    input.addEventListener("change", async () => {
      if (input.files?.[0]) await onFile(input.files[0]);
      input.value = "";
    });
    return [element("button", { type: "button", onclick: () => input.click() }, caption), input];
  }

  /** Saves the list that the reader works on. */
  function saveList() {
    const { list, listFormats, t } = nicepress;
    save(`${list.current.name || t("my_list")}.json`, listFormats.asFile(list.current));
  }

  return { save, saveList, opener, ...nicepress.fileFormats };
})();
