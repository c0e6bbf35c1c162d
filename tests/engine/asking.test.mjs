import assert from "node:assert/strict";
import { test } from "node:test";

import { audit, host, marksOf, MOVED, NEEDLES as N, portfolioOf, STAYING } from "./portfolios.mjs";

const isClear = ({ items }) => items.every(({ finding }) => finding === "clear");

/** Returns the roles that are asked about, or else each mark with its findings other than "clear". */
async function outcome(text) {
  const portfolio = await portfolioOf(text);
  if (portfolio.questions.length) return `asks ${portfolio.questions.map(({ role }) => role).join(" ")}`;
  const findings = ({ items }) =>
    [...new Set(items.map(({ finding }) => finding))].filter((each) => each !== "clear");
  return (await marksOf(portfolio)).map((mark) => [mark.reference, ...findings(mark)].join(" ")).join(", ");
}

const FOUND = "M1 transferred, M2";
const withColumn = (titles, one, two = one) => `Ref,${titles},Goods\nM1,${one},${N}\nM2,${two},lace`;

for (const [text, expected = FOUND] of [
  ...["Goods (continued)", "Services", "", "Cont'd", "Goods 2"].map((title) => [
    `Ref,Class,Goods,${title}\nM1,26,buttons; ribbons,${N}\nM2,25,hats; coats,`,
  ]),
  [`Ref,Class 1,Goods 1,Class 2,Goods 2\nM1,26,${N},25,hats\nM2,9,sunglasses,18,bags`],
  [`Ref,Class,Goods,Class,Goods\nM1,25,hats,26,${N}\nM2,9,sunglasses,,`],
  [`Ref,Goods,Class,Goods,Class\nM1,hats,25,${N},26\nM2,sunglasses,9,bags,18`],
  [`M1,25,hats,26,${N}\nM2,9,sunglasses,18,bags`],
  [`Ref,Class 1,Goods 1,Class 2,Goods 2\nM1,25,hats,,${N}`, "M1 unread"],
  ["Ref,Class 1,Goods 1,Class 2,Goods 2\nM1,25,hats,26,", "M1 unread"],
  [`Class 1,Goods 1,Class 2,Goods 2\n25,hats,26,${N}`, " transferred"],
  [`Ref,Owner,Filed,Class,Goods\nM1,A,2025-01-01,25,hats\n,B,,26,${N}`, "M1 transferred"],
  [`Ref,Class,Goods,Kls,Goods\nM1,25,hats,26,${N}\nM2,9,sunglasses,18,bags`, "asks class"],
  [`Ref,Goods in class 25,Class 26 goods\nM1,hats,${N}\nM2,coats,`],
  [`Ref,Class,Goods,Status\nM1,26,buttons, ${N}\nM2,25,hats,Registered`],
  ...["US Class", "No. of classes", "Classes paid"].map((title) => [withColumn(`${title},Class`, "40,26")]),
  ...["Class No.", "Int. Cl.", "NiceClass", "Class(es)", "Classe de Nice"].map((title) => [
    withColumn(title, 26),
  ]),
  [withColumn("Class,International class", "40,26"), "asks class"],
  [withColumn("US Class", "40"), "asks class"],
  [withColumn("Fee", "20"), "asks class"],
  [withColumn("Fee", "0", "20"), "M1 unread, M2 unread"],
  [`M1,40,26,${N}\nM2,39,25,hats`, "asks class"],
  ...["Renewal filed", "Application status date", "Date"].map((title) => [
    withColumn(`${title},Filing date,Class`, "2025-01-01,2018-01-01,26"),
  ]),
  [withColumn("Renewal filed,Class", "2025-01-01,26"), "asks date"],
  [withColumn("Application date,Filing date,Class", "2025-01-01,2018-01-01,26"), "asks date"],
  [withColumn("Date,Lodged,Class", "2025-01-01,2018-01-01,26"), "asks date"],
  [withColumn("Registration date,Renewal,Class", "2025-01-01,2035-01-01,26")],
  ...["AppDate", "Filing Dt", "FILINGDATE", "Date of application", "Anmeldetag", "出願日"].map((title) => [
    withColumn(`${title},Class`, "2025-01-01,26"),
    "M1, M2",
  ]),
  [`Ref,Class,Goods as filed\nM1,26,${N}\nM2,25,hats`],
  [`Ref,Class,Goods as filed,Current goods\nM1,26,${N},lace\nM2,25,hats,hats`, "asks goods"],
  ["Ref,Class,Image description\nM1,25,hats and boots", "asks goods"],
  ["Ref,Class,Description\nM1,25,a stylised lion wearing boots", "asks goods"],
  [`CaseNumber,NiceClass,GoodsServices\nM1,26,${N}\nM2,25,hats`],
  [`Aaa,Bbb,Ccc\nM1,26,${N}\nM2,25,hats`, "asks goods class"],
  [`Ref, Class, Goods\nM1, 26, "lace, ${N}"\nM2, 25, hats`],
  [`Ref,Owner,Class,Goods\nM2,",25,hats\nM1,",26,${N}`, "M2, M1 transferred"],
  [`Ref,Class,Goods,Owner\nM2,26,lace,"\nM1,",${N},"`, "M2, M1 transferred"],
  [`Ref,Class,Goods\nM2,25,"hats\nM1,26,${N} 12"`, "M2, M1 possibly-transferred"],
  [`Ref,Mark,Class,Goods\nM1,ACME,25,hats\n,ACME,26,${N}\nM2,BETA,25,hats`],
  [`Ref,Mark,Class,Goods\nM1,ACME,25,hats\nM2,BETA,25,hats\nM1,,26,${N}`],
  [`Ref,Mark,Class,Goods\nM1,ACME,25,hats\n,BETA,26,${N}`, "M1,  transferred"],
]) {
  test(JSON.stringify(text), async () => assert.equal(await outcome(text), expected));
}

test("a date is read as the earliest, and a wrong one is flagged whatever version the reader chose", async () => {
  const expected = {
    "17-03-26": "2017",
    "H29.3.26": "2017",
    "R6.3.26": "2024",
    "2071-03-14": "2017 no_date",
    "31 February 2024": "2017 no_date",
    "": "2024 no_date",
  };
  for (const [date, origin] of Object.entries(expected)) {
    const [{ items }] = await marksOf(
      await portfolioOf(`Ref,Filed,Class,Goods\nA,${date},26,lace\nB,2020,9,bags`),
      1,
    );
    assert.equal([items[0].origin.version.year, items[0].origin.doubt].join(" ").trim(), origin, date);
  }
});

test("the warnings name rows above the titles, dates that were not taken, and dates with two readings", async () => {
  const portfolio = await portfolioOf("Our marks,,,\nFiled,Renewal,Class,Goods\n17-03-26,2027-03-26,25,hats");
  assert.deepEqual(audit.warningsOf(portfolio), [
    { key: "audit_rows_above", values: { number: 2 } },
    { key: "audit_two_ways", values: { cell: "17-03-26", date: "2017-03-26" } },
    { key: "audit_dates_unused", values: { number: 2, title: "Renewal" } },
  ]);
});

test("a column that is filled only far down is still taken", async () => {
  const { roles } = await portfolioOf(
    `Ref,Class,Goods,Services\n${"A,25,hats,\n".repeat(300)}B,41,,translation`,
  );
  assert.deepEqual(roles, ["mark", "class", "goods", "goods"]);
});

test("the reader's class replaces ours, unless the two are of pairs", () => {
  assert.deepEqual(audit.withRole(["class", "unused", "goods"], 1, "class"), ["unused", "class", "goods"]);
  assert.equal(
    String(audit.withRole(["class", "goods", "unused", "goods"], 2, "class")),
    "class,goods,class,goods",
  );
});

for (const [text, expected] of [
  [
    host.fileFormats.csvAsPasted('Class,Goods\n25,"hats\ncoats\nsunglasses"'),
    "25 hats, 25 coats, 25 sunglasses",
  ],
  ...["No,Class,Goods\n1,25,hats\n2,9,headphones", "1\t25\thats\n2\t9\theadphones"].map((each) => [
    each,
    "25 hats, 9 headphones",
  ]),
  ["Class,Goods,Class,Goods\n25,hats,9,headphones", "25 hats, 9 headphones"],
  [
    "position,class,wording,verdict,remark,suggested_class,terms,replaced_by\n1,25,hoodies,Own,,9,hats; coats,",
    "25 hoodies",
  ],
  ["Class 35\tservices\nClass 9\tcomputers", "35 services, 9 computers"],
  ["translation\t41\nVienna sausages\t29", "41 translation, 29 Vienna sausages"],
  ["Class 25: hats\ntranslation\t41\nVienna sausages\t29", "25 hats, 41 translation, 29 Vienna sausages"],
  ["Word Mark\tTIDE\nClass 25: hats\nMark Drawing Code\t4", "25 hats"],
]) {
  test(`the check of ${JSON.stringify(text)}`, async () => {
    const { results } = await host.check.run(text, () => true);
    assert.equal(results.map(({ item }) => `${item.claimedClass} ${item.wording}`).join(", "), expected);
  });
}

/** Makes portfolios from a seed. Each has marks that are known to be touched, and others. */
class Maker {
  constructor(seed) {
    this.state = seed;
  }

  below(limit) {
    this.state = (Math.imul(this.state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  one = (all) => all[this.below(all.length)];
  oneOf = (titles) => this.one(titles.split("|"));
  shuffled = (all) =>
    all
      .map((each) => [this.below(1e6), each])
      .sort(([a], [b]) => a - b)
      .map(([, each]) => each);

  /** Spells a day of a year as some spreadsheet or register would. */
  date(year) {
    const [month, day] = [1 + this.below(12), 1 + this.below(28)];
    const [y, m, d] = [year % 100, month, day].map((part) => String(part).padStart(2, "0"));
    const name = "JanFebMarAprMayJunJulAugSepOctNovDec".substr(3 * month - 3, 3);
    const count = Date.UTC(year, month - 1, day) / 86_400_000 + 25_569;
    return this.oneOf(
      `${year}-${m}-${d}|${d}/${m}/${year}|${month}/${day}/${year}|${d}.${m}.${y}|${y}-${m}-${d}|${year}${m}${d}` +
        `|${day} ${name} ${year}|${name} ${day}, ${year}|${d}-${name}-${y}|${count}|H${year - 1988}.${month}.${day}`,
    );
  }

  marks() {
    return Array.from({ length: 2 + this.below(5) }, (_, at) => {
      const isTouched = at === 0 || this.below(3) === 0;
      const number = this.one(Object.keys(isTouched ? MOVED : STAYING));
      const goods = this.shuffled([...STAYING[number], ...(isTouched ? [MOVED[number]] : [])]);
      return { reference: `M${at + 1}`, number, goods, isTouched };
    });
  }

  /** Returns the columns of a plain table, each as its title and its cells. */
  plain(marks) {
    const column = (titles, cellOf) => [this.oneOf(titles), ...marks.map(cellOf)];
    return [
      column("Ref|Our ref.|CaseNumber|Serial No.", ({ reference }) => reference),
      column("Class|Nice class|Int. Cl.|Klasse|CLASS_NO", ({ number }) => number),
      column("Goods|Goods and services|Specification|G&S|Produits", ({ goods }) => goods.join("; ")),
      column("Filing date|Filed|AppDate|Filing Dt|Date de dépôt", () => this.date(2018 + this.below(5))),
      ...[
        column("Owner|Status|Country", () => this.oneOf("Acme, Inc.|Registered|DE")),
        column("Renewal|Expiry date", () => this.date(2025)),
      ].slice(this.below(3)),
    ];
  }

  /** Returns the columns of a table with rivals, strange titles, wrong dates and divided cells. */
  awkward(marks) {
    const [reference, classes, goods, dates, ...others] = this.plain(marks);
    const column = (titles, cellOf) => [this.oneOf(titles), ...marks.map(cellOf)];
    const sometimes = (change) => this.below(3) === 0 && change();
    const groups = [[reference], [classes], [goods], [dates], ...others.map((each) => [each])];
    sometimes(() => (classes[0] = this.oneOf("Kls|Category|Class applied for|")));
    sometimes(() => (goods[0] = this.oneOf("Goods as filed|Coverage|Description|Scope|")));
    sometimes(() => (dates[0] = this.oneOf("Lodged|Date|Priority date|First filed|")));
    sometimes(() => (dates[1] = this.oneOf("2071-03-14|31/02/2024||pending")));
    const rivals = [
      ["US Class|No. of classes|Local class|Class count|Fee|", () => this.oneOf("18|25")],
      ["Renewal filed|Application status date|Last update|Opposition filed|Granted|", () => this.date(2025)],
      ["Notes|Mark description|Goods deleted|Keywords|Item|", () => this.oneOf("hats|bags; coats")],
    ];
    for (const [titles, cellOf] of rivals) sometimes(() => groups.push([column(titles, cellOf)]));
    const layout = this.below(3);
    if (layout === 0) {
      goods.splice(1, Infinity, ...marks.map((mark) => mark.goods[0]));
      groups[2].push(
        column("Goods (continued)|Services|Overflow|Remarks|", (mark) => mark.goods.slice(1).join("; ")),
      );
    } else if (layout === 1) {
      const pairs = this.shuffled([
        [classes, goods],
        [column("Class|Class 2|Other class|", () => 25), column("Goods|Goods 2|", () => "hats")],
      ]);
      groups.splice(1, 2, (this.below(2) ? pairs : pairs.map((pair) => pair.toReversed())).flat());
    }
    return this.shuffled(groups).flat();
  }

  text(columns) {
    const separator = this.one([",", ";", "\t", "|"]);
    const quotesAll = this.below(3) === 0;
    const cell = (text) => (quotesAll || String(text).includes(separator) ? `"${text}"` : text);
    const rows = columns[0].map((_, row) => columns.map((column) => cell(column[row])).join(separator));
    return rows.join(this.one(["\n", "\r\n"]));
  }
}

const ROUNDS = Number(process.env.ROUNDS ?? 150);

test("a plain table is not asked about, and exactly its touched marks are found", async () => {
  const maker = new Maker(1);
  for (let round = 0; round < ROUNDS; round++) {
    const marks = maker.marks();
    const text = maker.text(maker.shuffled(maker.plain(marks)));
    const expected = marks.map(({ reference, isTouched }) => reference + (isTouched ? " transferred" : ""));
    assert.equal(await outcome(text), expected.join(", "), text);
  }
});

test("no touched mark is clear, however its table is laid out", async () => {
  const maker = new Maker(2);
  let reports = 0;
  for (let round = 0; round < 3 * ROUNDS; round++) {
    const marks = maker.marks();
    const text = maker.text(maker.awkward(marks));
    const portfolio = await portfolioOf(text);
    if (portfolio.questions.length) continue;
    reports++;
    const audited = await marksOf(portfolio);
    for (const { reference } of marks.filter(({ isTouched }) => isTouched))
      assert.equal(
        isClear(audited.find((mark) => mark.reference === reference) ?? { items: [] }),
        false,
        text,
      );
  }
  assert.ok(reports > ROUNDS / 2, `only ${reports} tables were audited without a question`);
});
