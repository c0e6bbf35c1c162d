import assert from "node:assert/strict";
import { test } from "node:test";

import { portfolioOf } from "../../engine/tables/columns.js";
import { dayOf } from "../../engine/audit/dates.js";
import { encodingOf } from "../../engine/tables/encodings.js";
import { rowsOf } from "../../engine/tables/rows.js";
import { english } from "./support.mjs";

const lexicon = { language: english, isWord: (word) => /^(?:hats|socks|caps|creme|шляпы)$/.test(word) };

for (const [text, roles, start] of [
  [
    "Reg. No.,Mark,Owner,Nice classes,Goods and services,Renewal\n1,A,B,25,hats; socks,2027-01-02",
    "mark name unused class goods unused",
    1,
  ],
  [
    "No;Our ref;Registration date;Filing date;Specification\n1;X1;1.1.20;1.1.19;Class 25: hats, caps",
    "unused mark unused date goods",
    1,
  ],
  [
    "Numéro\tMarque\tDate de dépôt\tClasse\tProduits et services\nF1\tA\t2019\t25\thats",
    "mark name date class goods",
    1,
  ],
  ["Portfolio of 2024,,\nTrademark,Class,Description\nA,25,hats\nB,25,caps", "mark class goods", 2],
  ["Luokka;Nimike\n25;hats", "class goods", 1],
  ["Ref,Class 9,Class 25\nA1,,hats\nA2,caps,", "mark goods goods", 1],
  ["sep=;\nRef;Goods\nA;Class 25: hats, caps", "mark goods", 1],
  [
    "1,A7,25,hats; socks; caps\n2,A8,25,hats; caps; socks\n3,A9,9,caps; hats; socks",
    "mark unused class goods",
    0,
  ],
  ["Class 25: hats; socks\nClass 25: caps; hats", "goods", 0],
]) {
  test(`the columns of ${JSON.stringify(text)}`, async () => {
    const portfolio = portfolioOf(await rowsOf(text), lexicon);
    assert.deepEqual([portfolio.roles.join(" "), portfolio.start], [roles, start]);
  });
}

test("line breaks stay in their cell, and a stray quotation mark swallows no row", async () => {
  const rows = await rowsOf('a,"hats\r\n""caps"""\r\n\r\nb,"12 inch\nc,"socks"\n');
  assert.deepEqual(rows, [
    { line: 1, cells: ["a", 'hats\r\n"caps"'] },
    { line: 3, cells: ["b", '"12 inch'] },
    { line: 4, cells: ["c", "socks"] },
  ]);
});

test("encodings, and files that are no text", () => {
  const files = [
    Buffer.from("a,crème"),
    Buffer.from("a,crème", "latin1"),
    Buffer.from("a,hats", "utf16le"),
    Buffer.from([0xf8, 0xeb, 0xff, 0xef, 0xfb]),
    Buffer.from("PK\x03\x04hats"),
  ];
  assert.deepEqual(
    files.map((bytes) => encodingOf(bytes, lexicon)),
    ["utf-8", "windows-1252", "utf-16le", "windows-1251", null],
  );
});

test("accents within Latin words are not taken for Japanese", () => {
  const bytes = Buffer.from("Näh- und Mähmaschinen; Säge- und Fräsmaschinen", "latin1");
  assert.equal(
    encodingOf(bytes, { language: english, isWord: (word) => word === "maschinen" }),
    "windows-1252",
  );
});

test("dates", () => {
  const forms =
    "2019-03-14|14/03/2019|3/14/19|14.3.2019|20190314|14 March 2019|Mar 14, 2019|14-Mar-19|43538|14 de marzo de 2019|2019-03-14 10:30:00|2019年3月14日";
  for (const form of forms.split("|")) assert.equal(dayOf(form, 2026), "2019-03-14", form);
  for (const form of ["17-03-26", "26.03.17", "H29.3.26", "平成29年3月26日", "26032017"])
    assert.equal(dayOf(form, 2026), "2017-03-26", form);
  assert.equal(dayOf("11 sty 2024", 2026), "2024-01-11");
  assert.equal(dayOf("1/2/98", 2026), "1998-01-02");
  for (const form of ["", "pending", "14/03", "40/40/2019", "31 February 2019", "2019-02-29", "1000001"])
    assert.equal(dayOf(form, 2026), undefined, form);
});
