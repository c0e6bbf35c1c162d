// This script shows a notice for as long as the browser refuses to store the list, and offers the list as a file.
"use strict";

(() => {
  const { element, t, list, files } = nicepress;
  const offer = element("button", { type: "button", class: "small", onclick: files.saveList }, t("save_list"));
  const notice = element("p", { id: "list-unsaved", class: "notice", role: "alert" }, t("list_not_saved"), " ", offer);
  // The + that failed may be far down a long page.
  notice.style.cssText = "position: sticky; bottom: 0; z-index: 5";
  const show = () => (list.isUnsaved ? document.querySelector("main")?.append(notice) : notice.remove());
  addEventListener("listchange", show);
  show();
})();
