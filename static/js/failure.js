// This script makes the notice that other scripts show when something fails.
"use strict";

/**
 * Returns a notice with the caption of this key, the error's own message and a button to try again.
 * @param {unknown} error
 * @param {string} caption
 * @param {() => unknown} retry
 */
nicepress.failure = (error, caption, retry) => {
  const { element, t } = nicepress;
  console.error(error);
  const onclick = () => {
    notice.remove();
    retry();
  };
  const notice = element(
    "p",
    { class: "notice failure", role: "alert" },
    [t(caption), " ", element("button", { type: "button", onclick }, t("try_again")), " "],
    element("small", { lang: "en", dir: "ltr" }, error instanceof Error ? error.message : String(error)),
  );
  return notice;
};
