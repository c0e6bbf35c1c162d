// Sends an NCLPub address, with only its host and path swapped, to the matching page.
"use strict";

(async () => {
  const { element, t } = nicepress;
  const parameters = new URLSearchParams(location.search);
  const asked = (name) => (parameters.get(name) ?? "").trim().toLowerCase();
  if (!["version", "lang", "class_number", "notion", "letter", "classtype"].some(asked)) return;

  const tell = (message) => document.querySelector("main").prepend(element("p", { class: "notice", role: "alert" }, message));
  const site = await nicepress.loadData("data/site.js").catch(() => null);
  if (!site) return tell(t("load_failed"));

  const year = ["", "current"].includes(asked("version")) ? site.current : asked("version").slice(0, 4);
  // Another version's text must never pass for the one that was cited.
  if (!Object.hasOwn(site.volumes, year)) return tell(t("not_published", { what: `${t("version")} ${year}` }));
  const languages = Object.keys(site.volumes[year]);
  const language = [asked("lang"), nicepress.language].find((code) => languages.includes(code)) ?? languages[0];
  const { pages, letters } = site.volumes[year][language];

  function letterPage() {
    const ofKind = letters[asked("classtype").startsWith("service") ? "services" : "goods"];
    const letter = asked("letter").toUpperCase();
    return ofKind[/^\d/.test(letter) ? "0" : letter] ?? Object.entries(ofKind).find(([key]) => key !== "0")?.[1];
  }

  const number = asked("class_number") && String(Number(asked("class_number"))).padStart(2, "0");
  const notion = asked("notion") || (number ? "class" : asked("letter") ? "alphabetical" : "");
  const candidates = new Map([
    ["class", [`classes/${number || "01"}.html`]],
    ["modifications", [`changes/${number}.html`, "changes/index.html"]],
    ["explanatory_notes", ["notes.html"]],
    ["general_remarks", ["remarks.html"]],
  ]);
  const page = notion === "alphabetical" ? letterPage() : candidates.get(notion)?.find((address) => pages.includes(address));
  location.replace(`${nicepress.root}${year}/${language}/${page ?? "index.html"}`);
})();
