import assert from "node:assert/strict";
import { test } from "node:test";

import { changesFor } from "../../engine/bundles/engine-changes.js";
import { engineFor } from "../../engine/bundles/engine.js";
import { historyOf } from "../../engine/history/history.js";
import { hostWith, termData } from "./support.mjs";

/** Makes a former term. It moved, was deleted or was reworded according to the number that it has now. */
const was = (number, labels, now = "", year = 2024, more = {}) => {
  const kind = now ? (now === number ? "reworded" : "transferred") : "deleted";
  return {
    number,
    labels: labels.split(" / "),
    now,
    kind,
    year,
    when: `in ${year}`,
    successors: [],
    ...more,
  };
};

const data = {
  "en/terms": termData({
    "030001": "soaps",
    "030100": "essential oils for cosmetic purposes",
    "030101": "cosmetics / make-up",
    "090001": "optical lenses",
    "090002": "diving masks",
    "090003": "software, recorded",
    "090010": "computers",
    100001: "contact lenses",
    100002: "masks",
    100003: "paper dispensers",
    100004: "night vision goggles",
    100005: "night vision cameras",
    120001: "lifeboats",
    120002: "life-saving rafts",
    120003: "fire engines",
    250001: "hats",
    350001: "film production, other than advertising films",
    350002: "advisory services for farming",
    350003: "software as a service",
    410001: "production of shows",
    410002: "software training",
    180001: "net bags for shopping",
    220001: "wheeled shopping bags",
    220002: "cooking pots, non-electric",
  }),
  "en/former": [
    was("030002", "perfumery"),
    was("030100", "essential oils / ethereal oils", "030100"),
    was("030101", "beauty products", "030101", 2024, { was: ["cosmetics", "beauty products", "make-up"] }),
    was("090003", "software", "090003"),
    was("090004", "contact lenses", "100001"),
    was("090005", "masks", "100002", 2020),
    was("090006", "paper dispensers", "100003"),
    was("090007", "insulating gloves"),
    was("090008", "night vision goggles", "100004"),
    was("090009", "night vision cameras", "100005"),
    was("090011", "rescue boats", "120001", 2020, { until: 2024 }),
    was("090011", "lifeboats", "120001"),
    was("090012", "life-saving rafts", "120002"),
    was("090013", "fire engines", "120003"),
    was("180002", "wheeled shopping bags", "220001"),
    was("180003", "cooking pots, non-electric", "220002"),
    was("410003", "film production, other than advertising films", "350001"),
    was("410004", "advisory services for farming", "350002"),
    was("410005", "software as a service", "350003"),
  ],
  "fr/terms": termData({
    "030100": "huiles essentielles à usage cosmétique",
    "090010": "ordinateurs",
    100001: "lentilles de contact",
  }),
  "fr/former": [
    was("030100", "huiles essentielles", "030100"),
    was("090004", "lentilles de contact", "100001"),
  ],
  "en/headings": [[3, "perfumery, essential oils", "NCL 11-2017"]],
};
const languages = { en: { class: "Class {number}" }, fr: { class: "Classe {number}" } };
const host = hostWith(data, { languages, citation: "NCL 12-2024" });
Object.assign(host, engineFor(host));
const history = await historyOf(host.indexes);

const told = ({ finding, newClass, scope }) =>
  [finding, newClass, ["narrowed", "split"].includes(scope) && scope].filter(Boolean).join(" ");

for (const [wording, expected, classNumber = 9, version = 2017] of [
  ["Contact lenses", "transferred 10"],
  ["Contact lens", "transferred 10"],
  ["Lenses (Contact -)", "transferred 10"],
  ["Fire-engines", "transferred 12"],
  ["soft contact lenses", "possibly-transferred 10"],
  ["cases for contact lenses", "possibly-transferred 10"],
  ["coloured contactlenses", "possibly-transferred 10"],
  ["computers, contact lenses", "transferred 10"],
  ["computers, except for games, and contact lenses", "transferred 10"],
  ["lenses, not being masks or contact lenses", "clear"],
  ["soaps and essential oils", "reworded narrowed", 3],
  ["ethereal oils", "reworded narrowed", 3],
  ["camera lenses", "clear"],
  ["lenses, other than contact lenses", "clear"],
  ["none of the aforesaid being masks, goggles or contact lenses", "clear"],
  ["all the aforesaid being contact lenses", "possibly-transferred 10"],
  ["retail of contact lenses", "clear", 35],
  ["face masks", "possibly-transferred 10"],
  ["face masks", "clear", 9, 2020],
  ["diving masks for children", "clear"],
  ["tripods for night vision", "possibly-transferred 10"],
  ["soap dispensers", "clear"],
  ["rubber insulating gloves", "deleted"],
  ["software", "reworded narrowed"],
  ["rescue boats", "transferred 12", 9, 2022],
  ["soaps, perfumery, cosmetics", "deleted", 3],
  ["production of short films", "possibly-transferred 35", 41],
  ["cooking pots and pans [non-electric]", "possibly-transferred 22", 18],
  ["electric cooking pots", "clear", 18],
  ["production of radio plays", "clear", 41],
  ["advisory services for shows", "clear", 41],
  ["software tuition services", "clear", 41],
  ["online software as a service", "possibly-transferred 35", 41],
]) {
  test(`"${wording}" of ${version} is ${expected}`, () =>
    assert.equal(told(history.ofWording(wording, classNumber, version)), expected));
}

test("each member of a list is judged", () => {
  const first = history.ofWording("essential oils, cosmetics, perfumery", 3, 2017);
  assert.deepEqual(
    [first, ...first.further].map((fate) => `${fate.member}: ${told(fate)}`),
    ["perfumery: deleted", "essential oils: reworded narrowed"],
  );
});

test("the check gives what the audit does, and an earlier heading hides nothing", async () => {
  const text =
    "Class 9: Contact lens; soft contact lenses; rubber insulating gloves\nClass 3: perfumery; essential oils";
  const { results } = await host.check.run(text, () => true);
  assert.deepEqual(
    results.map(({ verdict, scope }) => told({ finding: verdict, scope })),
    ["transferred", "possibly-transferred", "unknown", "deleted", "reworded narrowed"],
  );
  assert.equal(host.check.isSameGoods(results[1], results[1].offers[0]), false);
});

test("a term of an older list is named, whatever language it was chosen in", async () => {
  const chosen = (label, language, version = 2023) => ({
    kind: "official",
    number: "030100",
    label,
    language,
    version,
  });
  const own = (label, language) => ({ kind: "own", classNumber: 9, label, language, version: 2024 });
  const items = [
    chosen("essential oils", "en"),
    chosen("huiles essentielles", "fr"),
    chosen("essential oils for cosmetic purposes", "en", 2024),
    own("lentilles de contact souples", "fr"),
    own("rubber insulating gloves", "en"),
  ];
  const touched = await host.draft.touched({ items }, "en");
  assert.deepEqual(
    touched.map(({ at, fate }) => `${at} ${told(fate)}`),
    ["0 reworded narrowed", "1 reworded narrowed", "3 possibly-transferred 10"],
  );
});

test("a link keeps its version, and so the labels that its terms had then", () => {
  const { index } = history;
  const list = host.filing.fromFragment("#terms=030100,030101.2,090004&version=2023", index);
  const lines = host.draft.lines(list, index, data["en/former"]);
  assert.deepEqual(
    lines.map(({ item, history: fate }) => `${item.label}: ${told(fate)}`),
    ["essential oils: reworded narrowed", "make-up: clear", "contact lenses: transferred 10"],
  );
});

async function audited(rows) {
  const { audit, comparison } = changesFor(host);
  const versions = comparison.versions([2017, 2024].map((year) => ({ year, inForce: `${year}-01-01` })));
  const portfolio = await audit.portfolioOf(await audit.rowsOf(`Ref\tClass\tGoods\tStatus\n${rows}`));
  const marks = await audit.run(portfolio, versions, versions.all[0], () => true);
  return marks.flatMap(({ items }) =>
    items.map(({ finding, ground }) => `${finding} ${ground ?? ""}`.trim()),
  );
}

for (const [row, ...expected] of [
  ["25\thats", "clear class"],
  ["9\tcomputers; portable computers", "clear stayed", "unread"],
  ["9\toptical computers", "clear stayed"],
  ["9\tcomputers for", "unread"],
  ["3\tessential oils for soaps; essential oils for cosmetic purposes", "review", "clear stayed"],
  [`9\t${"computers;".padStart(255)}`, "unread"],
  ["9\trafts", "review"],
  ["18\tshopping bags; net bags", "review", "clear stayed"],
  ["9, 25\tClass 9: computers", "clear stayed", "unread"],
  ["9, 25\tlifeboats", "possibly-transferred", "unread"],
  [
    "9\tPlease see attached schedule; To be confirmed; Entire class; NULL",
    "unread",
    "unread",
    "unread",
    "unread",
  ],
  ["9\tordinateurs; lentilles de contact; Kontaktlinsen", "clear stayed", "transferred", "unread"],
  ["9\tcomputers; none of the aforesaid being contact lenses", "clear stayed", "clear nothing"],
  ["9\tlifeboats; parts for the aforesaid goods", "transferred", "possibly-transferred"],
  ["9\tcomputers\tlifeboats", "clear stayed", "transferred"],
  ["9\tcomputers\tRegistered", "clear stayed"],
]) {
  test(`the audit of ${JSON.stringify(row)}`, async () =>
    assert.deepEqual(await audited(`A\t${row}`), expected));
}

test("a register's ue and ae are the umlauts that they stand for", async () => {
  const german = hostWith({
    "de/terms": termData({ "070001": "Nadeln für Kämme" }),
    "de/former": [was("260001", "Nadeln für Kämme", "070001")],
  });
  const inGerman = await historyOf(engineFor(german).indexes, "de");
  assert.equal(inGerman.ofWording("Nadeln fuer Kaemme", 26, 2017).newClass, 7);
});

test("another filing of a mark neither lends its date nor is joined to it", async () => {
  const { audit, comparison } = changesFor(host);
  const versions = comparison.versions([2017, 2024].map((year) => ({ year, inForce: `${year}-01-01` })));
  const rows = [
    "Ref,Country,Filing date,Class,Goods",
    "A,GB,2024-03-01,25,hats",
    "A,US,,9,lifeboats",
    "B,EM,2024-03-01,9,lifeboats",
    "B,GB,2019-03-01,9,lifeboats",
  ];
  const portfolio = await audit.portfolioOf(await audit.rowsOf(rows.join("\n")));
  const marks = await audit.run(portfolio, versions, versions.all[0], () => true);
  assert.deepEqual(
    marks.map(({ items }) => items.map(({ finding }) => finding === "transferred")),
    [[false, true], [false], [true]],
  );
});

test("German compounds are kinds of their heads, also where a hyphen shortens them", async () => {
  const terms = {
    "090001": "Etuis für Brillen",
    "090002": "Schutzbrillen",
    100001: "Brillen",
    100002: "Sonnenbrillen",
    200001: "Matratzen, nicht für Babys",
    290001: "Trinkjoghurt",
  };
  const former = [
    was("090003", "Brillen", "100001"),
    was("090004", "Sonnenbrillen", "100002"),
    was("200001", "Matratzen", "200001"),
    was("290001", "Joghurt", "290001"),
  ];
  const german = hostWith({}, { languages: { de: { class: "Klasse {number}" } } });
  Object.assign(german, {
    language: "de",
    volumeData: (name) => hostWith({ "en/terms": termData(terms), "en/former": former }).volumeData(name),
  });
  Object.assign(german, engineFor(german));
  const expected = {
    "9\tSonnen- und Schutzbrillen": "possibly-transferred 10",
    "9\tLesebrillen": "review 10",
    "9\tSchutzbrillen": "clear",
    "9\tSchutzbrillen u.a.": "unread",
    "9\ts.o.": "unread",
    "20\tMatratzen für Babys": "review narrowed",
    "20\tBabymatratzen": "review narrowed",
    "29\tJoghurt": "reworded narrowed",
    "29\tFruchtjoghurt": "review narrowed",
  };
  const { audit, comparison } = changesFor(german);
  const versions = comparison.versions([2017, 2024].map((year) => ({ year, inForce: `${year}-01-01` })));
  const rows = Object.keys(expected).map((row, at) => `M${at}\t${row}`);
  const portfolio = await audit.portfolioOf(await audit.rowsOf(["Ref\tClass\tGoods", ...rows].join("\n")));
  const marks = await audit.run(portfolio, versions, versions.all[0], () => true);
  assert.deepEqual(
    marks.map(({ items }) => told(items[0])),
    Object.values(expected),
  );
});
