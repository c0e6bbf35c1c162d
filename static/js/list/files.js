// Files that the reader saves and opens. They never leave the reader's computer.
"use strict";

nicepress.files = (() => {
  const { element } = nicepress;

  /**
   * @param {string} name
   * @param {string} text
   */
  function save(name, text) {
    const address = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
    element("a", { href: address, download: name.replace(/[\\/:*?"<>|]/g, "-") }).click();
    setTimeout(() => URL.revokeObjectURL(address), 60000);
  }

  /**
   * A button, and the hidden input that it opens.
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
