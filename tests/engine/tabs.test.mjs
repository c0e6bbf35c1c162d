// The real scripts that store lists run here as two tabs with one storage, and are held against a plain model.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { runInNewContext } from "node:vm";

import { engineFor } from "../../engine/bundles/engine.js";
import { hostWith, indexesOf } from "./support.mjs";

const punctuation = { item_separator: "; ", colon: ": ", full_stop: "." };
const host = hostWith({}, { languages: { en: { class: "Class {number}", punctuation } } });
const engine = engineFor(host);
const { edits, draft } = engine;
const index = await indexesOf({ "090001": "bells" }).terms();
const SCRIPTS = ["store", "shelf", "shown", "deleted-lists"].map((name) =>
  readFileSync(new URL(`../../static/js/list/${name}.js`, import.meta.url), "utf8"),
);
const PARTS = "parts for the aforesaid goods";
const own = (label, classNumber) => ({ kind: "own", classNumber, label, language: "en", version: 2024 });
const written = (items) => Array.from(items, ({ classNumber, label }) => `${classNumber} ${label}`);

/** Returns a tab's `nicepress`. It has `hear`, which tells it that another tab has stored something. */
function openTab(local) {
  const [storages, listeners] = [{ local, session: new Map() }, []];
  const node = () => ({ append() {}, remove() {}, replaceChildren() {} });
  const nicepress = {
    ...host,
    ...engine,
    element: node,
    t: (key) => key,
    formatted: String,
    counted: String,
    stored: (key, kind = "local") => storages[kind].get(key) ?? null,
    store: (key, value, kind = "local") => Boolean(storages[kind].set(key, value)),
    async hear() {
      for (const [type, listener] of listeners) if (type === "storage") listener({});
      await nicepress.list.ready;
    },
  };
  const page = {
    nicepress,
    Event,
    location: { protocol: "https:" },
    document: { querySelector: node, querySelectorAll: () => [], getElementById: () => null },
    addEventListener: (...each) => listeners.push(each),
    dispatchEvent() {},
  };
  runInNewContext(SCRIPTS.join("\n"), page);
  return nicepress;
}

function assertFiled(list) {
  const lines = draft.lines(list, index, []);
  const filed = draft.asText(draft.byClass(lines, list.order, "en"), "en", false).split("\n");
  for (const number of new Set(list.items.map(({ classNumber }) => classNumber))) {
    const labels = list.items.filter((item) => item.classNumber === number).map(({ label }) => label);
    const text = filed.find((line) => line.startsWith(`Class ${number}: `)).replace(/^.*: |\.$/g, "");
    // Between two dependent items, the order is free.
    const runs = (all) =>
      all
        .join("; ")
        .split(PARTS)
        .map((run) => run.split("; ").filter(Boolean).sort());
    assert.deepEqual(runs(text.split("; ")), runs(labels));
  }
}

for (let seed = 1; seed <= 25; seed++) {
  test(`two tabs lose, double and misplace no item (seed ${seed})`, async () => {
    let [state, made] = [seed * 7919, 0];
    const below = (count) => (state = (state * 48271) % 2147483647) % count;
    const fresh = () => own(`ware ${"qzxkv"[below(5)]}${made++}`, 9 + below(2));
    const local = new Map();
    const first = openTab(local);
    first.list.change({ name: "first" });
    const tabs = [first, openTab(local)];
    // The model has each list's items by its id, and the id that each tab's reader has chosen.
    const [model, inUse, deleted, texts] = [new Map([["0", []]]), ["0", "0"], new Set(), new Map()];

    for (let step = 0; step < 80; step++) {
      const at = below(2);
      const { list, deletedLists } = tabs[at];
      const { items } = list.current;
      const isGone = deleted.has(inUse[at]);
      if (isGone) assert.ok(!model.has(list.current.id) && !items.length, "another list took its place");
      else assert.equal(list.current.id, inUse[at]);
      const expect = (change) => {
        inUse[at] = list.current.id;
        model.set(inUse[at], change(model.get(inUse[at]) ?? []));
      };
      const place = below(items.length || 1);
      const without = (all) => all.toSpliced(all.indexOf(written([items[place]])[0]), 1);
      const actions = [
        () => {
          const added = [fresh(), ...items.slice(0, 1)];
          list.add(added);
          expect((all) => [...all, written(added)[0]]);
        },
        () => {
          if (!items.length) return;
          list.change({ items: edits.replaced(items, place, []) });
          if (below(2)) return list.undo();
          expect(without);
        },
        () => {
          if (!items.length || items[place].label === PARTS) return;
          const edited = fresh();
          list.change({ items: edits.replaced(items, place, [edited]) });
          expect((all) => [...without(all), ...written([edited])]);
        },
        () => {
          const text = [fresh(), fresh(), fresh()].flatMap((item) => [item, own(PARTS, item.classNumber)]);
          list.change({ items: edits.withText(items, text, `${step}`).items });
          expect((all) => [...all, ...written(text)]);
          texts.set(list.current.id, text);
        },
        () => {
          const text = texts.get(list.current.id);
          if (!text || !written(text).every((each) => written(items).includes(each))) return;
          if (
            items.filter(({ from }) => from === items.find((item) => item.label === text[0].label).from)
              .length < 6
          )
            return;
          const [moved, parts] = text
            .slice(0, 2)
            .map((item) => ({ ...item, classNumber: 19 - item.classNumber }));
          const corrected = [moved, parts, ...text.slice(2)];
          list.change({ items: edits.withText(items, corrected, `${step}`).items });
          const less = (all, each) => all.toSpliced(all.indexOf(each), 1);
          expect((all) => [...written(text).reduce(less, all), ...written(corrected)]);
          texts.delete(list.current.id);
        },
        () => {
          list.change({ order: below(2) ? "own" : "alphabetical" });
          expect((all) => all);
        },
        () => {
          list.create({ name: `client ${step}`, order: "alphabetical", items: [] });
          expect(() => []);
        },
        () => {
          list.choose(below(list.names.length));
          expect((all) => all);
        },
        () => {
          if (!items.length) return;
          deleted.add(inUse[at]);
          deletedLists.discard(true);
          expect((all) => all);
        },
        () => {
          const [back] = deletedLists.all();
          if (!back) return;
          deletedLists.restore(back);
          deleted.delete(back.id);
          inUse[at] = back.id;
        },
      ];
      actions[below(actions.length)]();
      await tabs[1 - at].hear();

      const stored = engine.listFormats.shelfFrom(local.get("lists"), null).lists;
      const everywhere = [...stored, ...deletedLists.all()];
      assert.deepEqual(everywhere.map(({ id }) => id).sort(), [...model.keys()].sort());
      for (const each of everywhere)
        assert.deepEqual(written(each.items).sort(), model.get(each.id).toSorted());
      stored.forEach(assertFiled);
    }
  });
}
