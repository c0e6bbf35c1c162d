// Brief messages, and copying to the clipboard.
"use strict";

(() => {
  const { element, t } = nicepress;
  const toast = document.body.appendChild(element("div", { class: "toast", role: "status" }));
  let timer;

  nicepress.announce = (message) => {
    toast.textContent = message;
    clearTimeout(timer);
    timer = setTimeout(() => toast.replaceChildren(), 2000 + 40 * message.length);
  };

  // Intranet sites on plain http have no navigator.clipboard.
  function copyBySelection(text) {
    const focused = document.activeElement;
    const area = document.body.appendChild(element("textarea", { class: "toast", readonly: "" }, text));
    area.select();
    const isCopied = document.execCommand("copy");
    area.remove();
    focused.focus();
    return isCopied;
  }

  nicepress.copy = async (text) => {
    const isCopied = await navigator.clipboard?.writeText(text).then(() => true, () => false);
    nicepress.announce(t(isCopied || copyBySelection(text) ? "copied" : "copy_failed"));
  };
})();
