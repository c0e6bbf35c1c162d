import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateRawSync } from "node:zlib";

import { opened } from "../../engine/tables/opening.js";

/** Makes a zip archive with only the fields that are read. It claims that every file is empty. */
function zip(files) {
  const [bodies, entries] = [[], []];
  let size = 0;
  for (const [name, text] of Object.entries(files)) {
    const [head, entry, data] = [Buffer.alloc(30), Buffer.alloc(46), deflateRawSync(text)];
    head.write("PK\x03\x04");
    head.writeUInt16LE(name.length, 26);
    entry.write("PK\x01\x02");
    entry.writeUInt16LE(8, 10);
    entry.writeUInt32LE(data.length, 20);
    entry.writeUInt16LE(name.length, 28);
    entry.writeUInt32LE(size, 42);
    bodies.push(head, Buffer.from(name), data);
    entries.push(entry, Buffer.from(name));
    size += head.length + name.length + data.length;
  }
  const end = Buffer.alloc(22);
  end.write("PK\x05\x06");
  end.writeUInt32LE(size, 16);
  return Buffer.concat([...bodies, ...entries, end]);
}

const workbook = (sheets, { strings = "", properties = "" } = {}) =>
  zip({
    "xl/workbook.xml": `<workbook><workbookPr ${properties}/>${sheets.map((_, at) => `<sheet name="S&amp;${at}" sheetId="9" r:id="r${at}"/>`)}</workbook>`,
    "xl/_rels/workbook.xml.rels":
      '<Relationship Id="a" Type="x/sharedStrings" Target="/xl/s.xml"/><Relationship Id="b" Type="x/styles" Target="t.xml"/>' +
      sheets.map((_, at) => `<Relationship Id="r${at}" Type="x/worksheet" Target="${at}.xml"/>`),
    "xl/s.xml": strings,
    "xl/t.xml":
      '<numFmt numFmtId="164" formatCode="dd\\.mm\\.yy"/><numFmt numFmtId="165" formatCode="[Red]0 &quot;days&quot;"/>' +
      '<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>' +
      '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs>',
    ...Object.fromEntries(sheets.map((xml, at) => [`xl/${at}.xml`, xml])),
  });

const LIMIT = 100_000;
const cellsOf = async (bytes) => (await opened(bytes, LIMIT)).sheets[0].rows.map(({ cells }) => cells);
const number = (address, value, style = 0) => `<c r="${address}" s="${style}"><v>${value}</v></c>`;

test("shared, inline and computed strings, with gaps between them", async () => {
  const strings =
    "<si><t/></si><si><r><t>hats &amp; </t></r><r><t>caps_x000A_&#233;&#xE9;</t></r><rPh><t>aid</t></rPh></si>";
  const row =
    '<x:row><x:c t="s"><x:v>1</x:v></x:c><x:c r="C1" t="inlineStr"><x:is><x:t><![CDATA[a<b]]></x:t></x:is></x:c>' +
    '<x:c t="str"><x:f>A1</x:f><x:v>socks</x:v></x:c></x:row>';
  assert.deepEqual(await cellsOf(workbook([row], { strings })), [["hats & caps\néé", "", "a<b", "socks"]]);
});

test("a number is a date by its style, in both systems", async () => {
  const row = `<row>${[..."ABCD"].map((letter, style) => number(`${letter}1`, 43538, style))}</row>`;
  assert.deepEqual(await cellsOf(workbook([row])), [["43538", "2019-03-14", "2019-03-14", "43538"]]);
  assert.equal((await cellsOf(workbook([row], { properties: 'date1904="1"' })))[0][1], "2023-03-15");
});

test("a merged cell holds for each of its rows, and every sheet with cells is given", async () => {
  const rows = `<row r="3">${number("A3", 7)}</row><row r="4">${number("B4", 8)}</row><row r="5">${number("B5", 9)}</row>`;
  const { sheets } = await opened(workbook([`${rows}<mergeCell ref="A3:A4"/>`, "<row/>", rows]), LIMIT);
  assert.deepEqual(
    sheets.map(({ name }) => name),
    ["S&0", "S&2"],
  );
  assert.deepEqual(
    sheets[0].rows.map(({ line, cells }) => `${line}: ${cells}`),
    ["3: 7,", "4: 7,8", "5: ,9"],
  );
});

test("what a merged cell covers is not read, even if the cell itself is empty", async () => {
  const row = (line, ...values) =>
    `<row r="${line}">${values.map((value, at) => number("ABC"[at] + line, value)).join("")}</row>`;
  const merges = ["A1:A2", "B2:C2", "C4:C5"].map((ref) => `<mergeCell ref="${ref}"/>`).join("");
  const rows = row(1, 9, 10, 11) + row(2, 25, 12, 13) + row(5, 35, 14, 15);
  assert.deepEqual((await cellsOf(workbook([rows + merges]))).map(String), ["9,10,11", "9,12,", "35,14,"]);
});

test("a small file cannot unfold beyond the limit", async () => {
  const strings = `<si><t>${"a".repeat(1000)}</t></si>`;
  for (const bytes of [
    workbook([" ".repeat(10 * LIMIT)]),
    workbook(['<row><c t="s"><v>0</v></c></row>'.repeat(200)], { strings }),
    workbook([`<row>${number("XFD1", 1)}</row>`.repeat(10)]),
  ])
    assert.deepEqual(await opened(bytes, LIMIT), { refusal: "too_long" });
});

test("other files are told apart", async () => {
  for (const [bytes, refusal] of [
    [Buffer.from("d0cf11e0a1b11ae1", "hex"), "audit_is_xls"],
    [Buffer.from("PK\x03\x04mimetypeapplication/vnd.oasis.opendocument.spreadsheet"), "audit_is_ods"],
    [Buffer.from("%PDF-1.7"), "audit_is_pdf"],
    [Buffer.from('\ufeff<?xml version="1.0"?>', "utf16le"), "audit_is_xml"],
    [Buffer.from('<Transaction xmlns="x">'), "audit_is_xml"],
    [zip({ "word/document.xml": "" }), "audit_workbook"],
    [workbook(["<row/>"]).subarray(0, 200), "audit_damaged"],
    [workbook(['<row><c t="s"><v>5</v></c></row>']), "audit_damaged"],
    [Buffer.from("PK,Class\n"), undefined],
  ])
    assert.deepEqual(await opened(bytes, LIMIT), { refusal });
});
