// Sends an NCLPub address, with only its host and path swapped, to the matching page.
"use strict";

(async () => {
  const { element, t } = nicepress;
  const parameters = new URLSearchParams(location.search);
  const given = new Map([...parameters].map(([name, value]) => [name.toLowerCase().replaceAll("_", ""), value.trim().toLowerCase()]));
  const asked = (...names) => names.map((name) => given.get(name.replaceAll("_", ""))).find(Boolean) ?? "";
  if (!asked("version", "dateinforce", "lang", "class_number", "notion", "tab", "letter", "classtype")) return;

  const tell = (message) => document.querySelector("main").prepend(element("p", { class: "notice", role: "alert" }, message));
  const site = await nicepress.loadData("data/site.js").catch((error) => {
    document.querySelector("main").prepend(nicepress.failure(error, "load_failed", () => location.reload()));
  });
  if (!site) return;

  const year = ["", "current"].includes(asked("version", "dateinforce")) ? site.current : asked("version", "dateinforce").slice(0, 4);
  // Another version's text must never pass for the one that was cited.
  if (!Object.hasOwn(site.volumes, year)) return tell(t("not_published", { what: `${t("version")} ${year}` }));
  const languages = Object.keys(site.volumes[year]);
  const language = [asked("lang"), asked("lang").slice(0, 2), nicepress.language].find((code) => languages.includes(code)) ?? languages[0];
  const { pages, letters } = site.volumes[year][language];

  function letterPage() {
    const ofKind = letters[asked("classtype").startsWith("service") ? "services" : "goods"];
    const letter = asked("letter").toUpperCase();
    return ofKind[/^\d/.test(letter) ? "0" : letter] ?? Object.entries(ofKind).find(([key]) => key !== "0")?.[1];
  }

  const number = asked("class_number") && String(Number(asked("class_number"))).padStart(2, "0");
  const notion = asked("notion", "tab").replaceAll("_", "") || (number ? "class" : asked("letter") ? "alphabetical" : "classheadings");
  const candidates = new Map([
    ["class", [`classes/${number || "01"}.html`]],
    ["classheadings", [asked("explanatory_notes") === "show" ? "notes.html" : "index.html"]],
    ["modifications", [`changes/${number}.html`, "changes/index.html"]],
    ["explanatorynotes", ["notes.html"]],
    ["generalremarks", ["remarks.html"]],
  ]);
  const page = notion === "alphabetical" ? letterPage() : candidates.get(notion)?.find((address) => pages.includes(address));
  const address = `${nicepress.root}${year}/${language}/${page ?? "index.html"}`;
  const sections = { class: t("class", { number: asked("class_number") }), modifications: t("changes"), generalremarks: t("remarks") };
  const lacking = [
    asked("lang") && !language.startsWith(asked("lang").slice(0, 2)) && `${t("language")} ${asked("lang")}`,
    !page && (Object.hasOwn(sections, notion) ? sections[notion] : asked("notion", "tab")),
  ].filter(Boolean);
  if (!lacking.length) return location.replace(address);
  tell([t("not_published", { what: lacking.join(", ") }), " ", element("a", { href: address }, t("nearest_page"))]);
})();
