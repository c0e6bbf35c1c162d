import assert from "node:assert/strict";
import { test } from "node:test";

import { claimsAsItStands, leaningOf, serviceAbout } from "../../engine/check/drafting.js";
import { Scopes } from "../../engine/check/scope.js";
import { byClass } from "../../engine/lists/draft.js";
import { english, indexesOf, languageOf } from "./support.mjs";

for (const [kind, wording, expected, code = "en"] of [
  ["goods", "Parts and fittings for all the aforesaid goods", "dependent"],
  ["goods", "spare parts therefor", "dependent"],
  ["goods", "parts and accessories", "dependent"],
  ["goods", "Pièces et accessoires pour tous les produits précités", "dependent", "fr"],
  ["goods", "partes y piezas de los productos antes mencionados", "dependent", "es"],
  ["services", "Information, advisory and consultancy services relating to the foregoing", "dependent"],
  ["services", "asesoramiento en relación con los servicios citados", "dependent", "es"],
  ["goods", "none of the aforementioned goods being toys", "limitation"],
  ["goods", "all included in Class 9", "limitation"],
  ["goods", "aucun des produits précités n’étant des jouets", "limitation", "fr"],
  ["goods", "Todos los productos anteriores para niños", "limitation", "es"],
  ["goods", "laptops and parts thereof", "laptops"],
  ["goods", "hats, caps, none of the aforesaid being for children", "hats, caps"],
  ["goods", "ordinateurs et leurs pièces", "ordinateurs", "fr"],
  ["goods", "software for the aforesaid goods", "software"],
  ["goods", "advice on the aforesaid goods", "advice"],
  ["services", "consultancy", "consultancy"],
  ["goods", "parts for bicycles", "parts for bicycles"],
  ["goods", "all-purpose cleaners", "all-purpose cleaners"],
  ["goods", "all in one printers", "all in one printers"],
  ["goods", "above-ground pools", "above-ground pools"],
  ["goods", "the above-ground pools", "the above-ground pools"],
  ["goods", "Salvo fireworks", "Salvo fireworks"],
  ["goods", "salvo fuegos artificiales", "limitation", "es"],
  ["goods", "Teile und Zubehör für alle vorgenannten Waren", "dependent", "de"],
  ["services", "Beratung in Bezug auf die vorgenannten Dienstleistungen", "dependent", "de"],
  ["goods", "alle vorgenannten Waren ausgenommen für Kinder", "limitation", "de"],
  ["goods", "die o.g. Waren nicht aus Holz", "limitation", "de"],
  ["goods", "Fahrräder und deren Teile", "Fahrräder", "de"],
]) {
  test(`among ${kind}, "${wording}" is ${expected}`, () => {
    const { role, own } = leaningOf(wording, kind, languageOf(code));
    assert.equal(role ?? own, expected);
  });
}

for (const [wording, object, code = "en"] of [
  ["retail services in relation to hats", "hats"],
  ["Services de vente au détail de chapeaux", "chapeaux", "fr"],
  ["services de commerce de détail d’outils", "outils", "fr"],
  ["Einzelhandelsdienstleistungen in Bezug auf Hüte", "Hüte", "de"],
  ["servicios de venta al por menor de sombreros", "sombreros", "es"],
  ["advertising", undefined],
]) {
  test(`what "${wording}" is about`, () =>
    assert.equal(serviceAbout(wording, languageOf(code))?.object, object));
}

for (const [wording, isVague] of [
  ["Repair services", true],
  ["installation and repair", true],
  ["repair, in particular of shoes", true],
  ["repair, namely shoe repair", false],
  ["repair and cleaning of shoes", false],
  ["vehicle cleaning and repair", false],
  ["shoe repair", false],
  ["repair, included in this class", true],
  ["repair- and cleaning kits", false],
]) {
  test(`"${wording}" is ${isVague ? "" : "not "}vague`, () =>
    assert.equal(claimsAsItStands(wording, "repair", english), isVague));
}

const index = await indexesOf({
  280001: "bags for skis",
  280002: "bags for surfboards",
  280003: "surfboards",
  280004: "kites, not of paper",
  280005: "kites of paper",
  280006: "colouring balls",
  280007: "paper kites for festivals",
  280008: "spinning tops",
}).terms();

for (const [wording, number, expected] of [
  ["bags for skis and surfboards", "280001", "split 280002"],
  ["kites", "280004", "narrowed 280005 280007"],
  ["paper kites", "280007", "narrowed 280005"],
  ["coloring balls", "280006", "same"],
  ["whirligigs", "280008", "other"],
]) {
  test(`"${wording}" beside ${number}`, () => {
    const term = index.byNumber.get(number);
    const { scope, covered } = new Scopes(index, english).beside(wording, { term, label: term.labels[0] });
    assert.equal([scope, ...covered.map(({ term }) => term.number)].join(" "), expected);
  });
}

test("in alphabetical order, no item passes one that refers to those before it", () => {
  const labels = ["socks", "hats", "parts thereof", "all the aforesaid being for men", "gloves", "caps"];
  const lines = labels.map((label) => ({ label, classNumber: 25 }));
  const [[, sorted]] = byClass(lines, "alphabetical", "en", languageOf);
  assert.deepEqual(
    sorted.map(({ label }) => label),
    ["hats", "socks", "parts thereof", "all the aforesaid being for men", "caps", "gloves"],
  );
});
