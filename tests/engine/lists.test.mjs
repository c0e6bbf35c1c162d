import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { engineFor } from "../../engine/bundles/engine.js";
import * as draft from "../../engine/lists/draft.js";
import { linkTo, listInLink } from "../../engine/lists/links.js";
import { hostWith, indexesOf, languageOf } from "./support.mjs";

const stored = (name) => readFileSync(new URL(`../stored/${name}`, import.meta.url), "utf8");
const here = hostWith();
const { listFormats, fileFormats: files } = engineFor(here);
const indexes = indexesOf({ "090001": "bells", 250001: "silk scarves / foulards", 250002: "tide clocks" });
const common = { language: "en", version: 2024 };
const LIST = {
  name: "Tide & Co – EU",
  order: "own",
  items: [
    { kind: "own", classNumber: 25, label: "Mützen für Segler", ...common },
    { kind: "official", number: "250001", label: "wool scarves", ...common },
    { kind: "accepted", classNumber: 9, list: "Manual", code: "C090001", label: "Gongs", ...common },
    { kind: "own", classNumber: null, label: "kayaks", ...common },
  ],
};

test("a list of format 1 is taken over whole, once, and again if an older site adds to it", () => {
  const old = stored("format-1/list.json");
  const shelf = listFormats.shelfFrom(null, old);
  assert.deepEqual(
    shelf.lists[0].items,
    JSON.parse(old).terms.map((term) => ({ kind: "official", ...term })),
  );
  const emptied = listFormats.asStored({ ...shelf, lists: [{ ...shelf.lists[0], items: [] }] });
  assert.deepEqual(listFormats.shelfFrom(emptied, old).lists[0].items, []);
  const longer = JSON.stringify({
    format: 1,
    terms: [...JSON.parse(old).terms, { number: "350001", label: "stall rental", ...common }],
  });
  assert.deepEqual(
    listFormats.shelfFrom(emptied, longer).lists[0].items.map(({ number }) => number),
    ["350001"],
  );
});

test("stored lists, a saved file and a link open whole", () => {
  assert.deepEqual(listFormats.shelfFrom(stored("format-2/lists.json"), null).lists, [{ ...LIST, id: "0" }]);
  assert.deepEqual(listFormats.fromFile(stored("format-1/saved-list.json")), LIST);
  assert.deepEqual(listFormats.fromFragment(stored("format-2/link.txt").trim().replace("#list=", "")), LIST);
});

test("what is written is read back, and what is damaged is refused", () => {
  const link = listFormats.asFragment(LIST).replace("#list=", "");
  assert.deepEqual(
    [listFormats.fromFile(listFormats.asFile(LIST)), listFormats.fromFragment(link)],
    [LIST, LIST],
  );
  assert.deepEqual(
    [
      listFormats.fromFile(listFormats.asFile(LIST).replace("250001", "25")),
      listFormats.fromFragment(link.slice(0, -9)),
    ],
    [null, null],
  );
});

test("a link that is cut anywhere is refused", () => {
  const link = listFormats.asFragment(LIST).replace("#list=", "");
  const cut = [...link].map((_, at) => link.slice(0, at));
  assert.deepEqual(
    [...cut, "%é", "e30"].filter((each) => listFormats.fromFragment(each)),
    [],
  );
});

test("stored lists that cannot be read are told from none", () => {
  const whole = stored("format-2/lists.json");
  assert.deepEqual([null, whole, whole.slice(0, 40), "7"].map(listFormats.isDamaged), [
    false,
    false,
    true,
    true,
  ]);
});

test("a link is short only where that loses nothing", async () => {
  const index = await indexes.terms();
  const item = (number, label) => ({ kind: "official", number, label, ...common });
  const plain = [item("090001", "bells"), item("250001", "foulards")];
  for (const [items, start] of [
    [plain, "#terms=090001,250001.1&version=2024"],
    [[...plain, item("250001", "silk scarves")], "#list="],
    [[item("250001", "wool scarves")], "#list="],
  ]) {
    const list = { name: "", order: "alphabetical", items };
    const link = linkTo(here, list, index);
    assert.ok(link.startsWith(start), link);
    assert.deepEqual(listInLink(here, link, index, []), list);
  }
});

test("an item follows its term, not the term that has its number now", async () => {
  const former = [{ number: "090001", kind: "transferred", year: 2025, now: "250002" }];
  const items = [2024, 2025].map((version) => ({
    kind: "official",
    number: "090001",
    label: "",
    language: "en",
    version,
  }));
  const lines = draft.lines(
    { items },
    await indexes.terms(),
    former.map((each) => ({ labels: ["old"], successors: [], ...each })),
    languageOf,
  );
  assert.deepEqual(
    lines.map(({ classNumber, fate }) => [classNumber, fate?.now]),
    [
      [null, "250002"],
      [9, undefined],
    ],
  );
});

test("a CSV file is read by its separator, and none that is written holds a formula", () => {
  assert.equal(
    files.csvAsPasted('class;term\r\n25;"hats; caps, ""soft"""\r\n'),
    'class\tterm\n25\thats; caps, "soft"',
  );
  assert.equal(files.csvAsPasted("hats, knitted\nsocks"), "hats, knitted\nsocks");
  assert.equal(files.csvAsPasted("hats;caps\nsocks;shoes"), "hats;caps\nsocks;shoes");
  assert.equal(files.asCsv([["=1+1", 'a "b"']]), '\ufeff"\'=1+1","a ""b"""\r\n');
});

test("undo takes back one change, and keeps what another tab did to the same list since", () => {
  const shelf = (name, ...labels) => ({
    lists: [
      { id: "a", name, order: "own", items: labels.map((label) => ({ kind: "own", classNumber: 9, label })) },
    ],
    position: 0,
  });
  const [before, after] = [shelf("Tide", "bells", "gongs"), shelf("Tide", "gongs", "horns")];
  assert.deepEqual(listFormats.undone(after, before, after), before);
  assert.deepEqual(
    listFormats.undone(shelf("Ebb", "gongs", "horns", "sirens"), before, after),
    shelf("Ebb", "gongs", "sirens", "bells"),
  );
});

const { edits } = engineFor(here);
const own = (label, classNumber = 25) => ({ kind: "own", classNumber, label, ...common });
const written = (items) => items.map(({ classNumber, label }) => `${classNumber} ${label}`);
const [PARTS, LIMIT] = ["parts for the aforesaid goods", "all of the aforesaid being for children"];

test("a text that is put on a list again replaces its own items alone, and keeps the writer's edits", () => {
  const first = edits.withText(
    [own("gongs", 9)],
    [own("hats"), own("bagz"), own("caps"), own("bells")],
    "a",
  ).items;
  const edited = edits.replaced(first, 2, [own("bags", 18)]);
  const again = edits.withText(edited, [own("hats"), own("bagz"), own("bells", 9), own("socks")], "b");
  assert.deepEqual(written(again.items), ["9 gongs", "25 hats", "18 bags", "9 bells", "25 socks"]);
  assert.deepEqual(written(again.dropped), ["25 caps", "25 bells"]);
  assert.deepEqual(written(again.added), ["9 bells", "25 socks"]);
  const longer = ["hats", "coats", "gloves", "belts", "ties"].map((label) => own(label));
  const short = edits.withText([], [own("hats"), own("socks")], "a").items;
  assert.deepEqual(edits.withText(short, longer, "b").dropped, []);
  const other = edits.withText(again.items, [own("hats"), own("boats", 12)], "c");
  assert.deepEqual(written(other.items), [...written(again.items), "12 boats"]);
});

test("a dependent item may stand twice, but the same items are not added twice", () => {
  const text = [own("bicycles"), own(PARTS), own("boats"), own(PARTS)];
  assert.deepEqual(edits.lacking([], text), text);
  assert.deepEqual(edits.lacking(text, text), []);
  assert.deepEqual(edits.lacking(text.slice(0, 2), text), text.slice(2));
});

test("an item that changes its class escapes that class's limitation, and any change of cover is told", () => {
  const items = [own("hats", 9), own("clothing"), own(LIMIT)];
  const moved = edits.replaced(items, 0, [own("hats")]);
  assert.deepEqual(written(moved), ["25 clothing", `25 ${LIMIT}`, "25 hats"]);
  assert.deepEqual(edits.coverChanges(items, moved), []);
  assert.deepEqual(edits.coverChanges(moved, [own("hats"), own(LIMIT), own("clothing")]), [
    { item: own(LIMIT), gained: [own("hats")], lost: [own("clothing")] },
  ]);
  assert.deepEqual(edits.coverChanges([own("hats")], [own("hats"), own("caps"), own(LIMIT)])[0].gained, [
    own("hats"),
  ]);
});

for (const [typed, expected] of [
  [" hats [red; blue];;  caps. ", "hats [red; blue] | caps"],
  ["maps of the U.S.", "maps of the U.S."],
  ["καπέλα· γάντια", "καπέλα | γάντια"],
  ["Class 9:", ""],
  ["caps; Class 9: sunglasses; cases. Classe 25 : hats.", "caps | 9 sunglasses | 9 cases | 25 hats"],
  ["class 2 lasers; 3 ring binders", "class 2 lasers | 3 ring binders"],
  ["retail of goods in Class 9: laptops", "retail of goods in Class 9: laptops"],
]) {
  test(`the wordings and classes that are typed as "${typed}"`, () => {
    const read = edits
      .wordingsIn(typed)
      .map(({ classNumber, label }) => `${classNumber ?? ""} ${label}`.trim());
    assert.equal(read.join(" | "), expected);
  });
}

test("a file keeps what the writer dismissed, and a link does not", () => {
  const list = {
    name: "",
    order: "own",
    items: [{ ...own("hats"), dismissed: ["vague "], from: "a" }, own("caps")],
  };
  assert.deepEqual(listFormats.fromFile(listFormats.asFile(list)), list);
  assert.deepEqual(listFormats.fromFragment(listFormats.asFragment(list).slice(6)).items, [
    own("hats"),
    own("caps"),
  ]);
});

test("a deleted list opens whole for a month, and no longer", () => {
  const after = (days) =>
    listFormats.deletedFrom(stored("format-1/deleted-lists.json"), Date.UTC(2026, 11, 1 + days));
  assert.deepEqual(after(30), [{ ...LIST, id: "a", deleted: Date.UTC(2026, 11, 1) }]);
  assert.deepEqual(after(32), []);
});
