import assert from "node:assert/strict";
import { test } from "node:test";

import { parse } from "../../engine/parse/specification.js";
import { english } from "./support.mjs";

const OFFICIAL = [
  "ice",
  "cream",
  "ice cream",
  "hats",
  "socks",
  "shirts",
  "coats",
  "3d printers",
  "tee-shirts",
];
const WORDS = ["chocolate", "tee", "shirts", "non", "alcoholic"];
const lexicon = {
  language: english,
  isOfficial: (wording) => OFFICIAL.includes(wording.toLowerCase()),
  isWord: (word) => WORDS.includes(word),
  classCaptions: ["Class {number}"],
};

const read = (text) =>
  parse(text, lexicon)
    .items.map(
      ({ claimedClass, wording, isStruck }) =>
        `${claimedClass ?? "-"} ${wording}${isStruck ? " (struck)" : ""}`,
    )
    .join(" | ");

const FRAMINGS = [
  ...[
    "14 March 2019",
    "3 Sept. 2021",
    "March 14, 2019",
    "1er février 2020",
    "9 de mayo de 2018",
    "14.03.2019",
  ].map((date) => [`Priority Date:\n\n${date}\n\nClass 25: hats`, "25 hats"]),
  ["Entered\n14 March 2019\nClass 25: hats", "25 hats"],
  ["Class 25: hats\nDate of entry\n\n14.03.2019\nNext due\n14.03.2029", "25 hats"],
  ["Class 25: hats\nRegistered\n14.03.2019", "25 hats"],
  ["Filing date\n2019-03-14\nhats", "- hats"],
  ["Class 25\nhats\nwoolly caps\n14.03.2019", "25 hats | 25 woolly caps"],
  ["Class 25\nwoolly caps\n14.03.2019\nsilk ties\n15.03.2019", "25 woolly caps | 25 silk ties"],
  ["Class 29\nVienna sausages\n14.03.2019", "29 Vienna sausages"],
  ["Class 9\napplication software\n14.03.2019", "9 application software"],
  ["25 Hats 2019", "25 Hats 2019"],
  [
    "Class 16: pencils;\n3 ring binders;\n12 month planners",
    "16 pencils | 16 3 ring binders | 16 12 month planners",
  ],
  ["[CLASS : 5] vaccines\n[CLASS : 3] soap", "5 vaccines | 3 soap"],
  ["(Class 5)\nvaccines\n(Class 3)\nsoap", "5 vaccines | 3 soap"],
  ["Class : 25 hats", "25 hats"],
  [
    "Oars; kayaks. (12)\nHats; gloves [clothing] (25).",
    "12 Oars | 12 kayaks | 25 Hats | 25 gloves [clothing]",
  ],
  ["Class 9: packs of batteries (4)", "9 packs of batteries (4)"],
  [
    "Class 25: hats; leather\n\njackets; shirts of\n\ncotton; socks",
    "25 hats | 25 leather jackets | 25 shirts of cotton | 25 socks",
  ],
  [
    "Class 25: hats; odd gloves\n\nBlue jackets; mittens\n\nRed capes",
    "25 hats | 25 odd gloves | 25 Blue jackets | 25 mittens | 25 Red capes",
  ],
  ["Goods and Services IC 025. US 022 039. G & S: Hats; socks.", "25 Hats | 25 socks"],
  ["Class 0: hats", "0 hats"],
  [
    "Word Mark\tTIDE\nGoods and Services\t(CANCELLED) IC 012. US 019 021. G & S: Kayaks; paddles for kayaks. FIRST USE: 19990102. FIRST USE IN COMMERCE: 19990102\nIC 028. US 022. G & S: Kites.\nMark Drawing Code\t(1) TYPED DRAWING\nSerial Number\t75000000\nOwner\t(REGISTRANT) Tide Ltd",
    "12 Kayaks | 12 paddles for kayaks | 28 Kites",
  ],
  [
    "IC 012: kayaks.; IC 028: kites; [ quoits; marbles ]; yo-yos [toys].",
    "12 kayaks | 28 kites | 28 quoits (struck) | 28 marbles (struck) | 28 yo-yos [toys]",
  ],
  ["IC 028: kites; [ quoits; ] marbles", "28 kites | 28 quoits (struck) | 28 marbles"],
  ["List of goods and services:\n\nClass 12: Kayaks\n\nClass 41: Teaching.", "12 Kayaks | 41 Teaching"],
  [
    "The goods for which registration was sought are:\n– Class 12: ‘Kayaks [boats]; oars’;\n– Class 22: ‘Sailors’ ropes’.",
    "12 Kayaks [boats] | 12 oars | 22 Sailors’ ropes",
  ],
  ["[12] (1) Kayaks; oars.\n(2) Sails.\n[41] (1) Teaching.", "12 Kayaks | 12 oars | 12 Sails | 41 Teaching"],
  ["12: Kayaks; oars; 25: Hats; 28: Kites", "12 Kayaks | 12 oars | 25 Hats | 28 Kites"],
  ["25 Hats; socks.\n41 Teaching.", "25 Hats | 25 socks | 41 Teaching"],
  ["25 hats; socks", "25 hats | 25 socks"],
  [
    "Class 9:\n3D printers\n35 mm film\n4 K screens\n24 hour clocks",
    "9 3D printers | 9 35 mm film | 9 4 K screens | 9 24 hour clocks",
  ],
  ["Class 25\n1. hats\n2. socks", "25 hats | 25 socks"],
  ["12. Kayaks\n25. Hats", "12 Kayaks | 25 Hats"],
  ["Klasse 41:\nUnterricht;\nKl. 12 Kajaks", "41 Unterricht | 12 Kajaks"],
  [
    "– en classe 12 : Kayaks ; avirons\nClasse 28 : « Cerfs-volants ; jeux d’anneaux »",
    "12 Kayaks | 12 avirons | 28 Cerfs-volants | 28 jeux d’anneaux",
  ],
  [
    "Class 30: Tea; buns, tarts and\nwaffles; ice\ncream; choco-\nlate; non-\nalcoholic sorbets",
    "30 Tea | 30 buns, tarts and waffles | 30 ice cream | 30 chocolate | 30 non-alcoholic sorbets",
  ],
  ["Class 25: hats; socks\nshirts; coats", "25 hats | 25 socks | 25 shirts | 25 coats"],
  [
    "Class 25: hats;\ncapes for\nsailors;\nwaxed\njackets.",
    "25 hats | 25 capes for sailors | 25 waxed jackets",
  ],
  ["ice\ncream\nwaxed jackets\ntee-\nshirts", "- ice | - cream | - waxed jackets | - tee-shirts"],
  [
    "Class 41: Teaching of sailing, rowing and paddling to children and young\nadults on inland waters.",
    "41 Teaching of sailing, rowing and paddling to children and young adults on inland waters",
  ],
  ["Class\tTerm\n12\tkayaks\n025\thats\nkites\t28", "12 kayaks | 25 hats | 28 kites"],
  ["hats; socks, in Class 25; kayaks in International Class 12.", "25 hats | 25 socks | 12 kayaks"],
  [
    "Class 12: boats (for rowing; not for sailing); oars (wooden; sails",
    "12 boats (for rowing; not for sailing) | 12 oars (wooden | 12 sails",
  ],
  [
    "Class 41: first class 2 day courses; world-class coaching",
    "41 first class 2 day courses | 41 world-class coaching",
  ],
  ["第12类：皮艇；桨（木制；铝制）。第28类 风筝", "12 皮艇 | 12 桨（木制；铝制） | 28 风筝"],
  ["الفئة ١٢: قوارب؛ مجاديف.\nКласс 28: мячи.\n제25류: 모자", "12 قوارب | 12 مجاديف | 28 мячи | 25 모자"],
  [
    "For: Kayaks; oars\nInternational Class(es): 012 - Primary Class U.S Class(es): 019, 021\nClass Status: ACTIVE\nFirst Use: May 02, 2011 Use in Commerce: May 2011\nFor:\nTeaching\nInternational Class(es):\n041 - Primary Class",
    "12 Kayaks | 12 oars | 41 Teaching",
  ],
  [
    "Int. Cls.: 12 and 41\nPrior U.S. Cls.: 19 and 21\nFOR: KAYAKS; OARS, IN CLASS 12 (U.S. CLS. 19 AND 21).\nFIRST USE 5-2-2011; IN COMMERCE 5-2-2011.\nFOR: TEACHING, IN CLASS 41 (U.S. CL. 107).\nSER. NO. 75-000,000, FILED 1-2-2012.",
    "12 KAYAKS | 12 OARS | 41 TEACHING",
  ],
  ["Int. Cl.: 12\nPrior U.S. Cl.: 19\nKayaks", "12 Kayaks"],
  ["(511) 12 Kayaks; oars.\n41 Teaching.", "12 Kayaks | 12 oars | 41 Teaching"],
  [
    "Goods (Nice class & Statement)\n12 (1) Kayaks; oars\nServices (Nice class & Statement)\n41 (1) Teaching",
    "12 Kayaks | 12 oars | 41 Teaching",
  ],
  [
    "Nice Classification: 12, 41\nClass 12: Kayaks\nClasses 25 and 28: hats; kites",
    "12 Kayaks | - hats | - kites",
  ],
  [
    "“kayaks; oars,” in Class 12 and “hats” in Class 25, and kites in Class 28.",
    "12 kayaks | 12 oars | 25 hats | 28 kites",
  ],
  ["Class 12 Kayaks; oars Class 25 Hats", "12 Kayaks | 12 oars | 25 Hats"],
  [
    "Class 12: Class 8 trucks; kayaks; class 2 oars\nClass 25 hats",
    "12 Class 8 trucks | 12 kayaks | 12 class 2 oars | 25 hats",
  ],
  [
    "Class 35: retail of goods in Class 25; auctions; all included in Class 35.",
    "35 retail of goods in Class 25 | 35 auctions | 35 all included in Class 35",
  ],
  [
    "Class 30: tea; choco-\nPage 2 of 5\nlate; buns;\n3\nwaffles",
    "30 tea | 30 chocolate | 30 buns | 30 waffles",
  ],
  ["Class\n12\nKayaks\n25\nHats", "12 Kayaks | 25 Hats"],
  ["Класс 12 - лодки.\n28 - мячи", "12 лодки | 28 мячи"],
  [
    "## Class 12\n(a) Kayaks\nb) Oars\n**Class 25:** hats*; socks*",
    "12 Kayaks | 12 Oars | 25 hats* | 25 socks*",
  ],
  ["| Class | Goods |\n|---|---|\n| 12 | Kayaks; oars |\n| 25 | Hats |", "12 Kayaks | 12 oars | 25 Hats"],
  ['Class,Goods\n12,"Kayaks, folding"\n25,Hats', "12 Kayaks, folding | 25 Hats"],
  ["25;hats;socks\n12;kayaks;oars", "25 hats | 25 socks | 12 kayaks | 12 oars"],
  ["Class 35\tRetail services\nClass 41\tEducation services", "35 Retail services | 41 Education services"],
  [
    "legal services;trade mark agency\nLitigation;mediation",
    "- legal services | - trade mark agency | - Litigation | - mediation",
  ],
  ["Ref\tClass 9\tClass 25\nA1\tlaptops\thats; socks", "9 laptops | 25 hats | 25 socks"],
  [
    'Marke;Klasse;Waren;Inhaber\nA;25;"hats\nsocks";B\n;;coats;\nC;9, 25;shirts;D',
    "25 hats | 25 socks | 25 coats | - shirts",
  ],
  [
    "1\tA7\t25\thats; socks\n2\tA8\t12\tcoats; kayaks\n3\tA9\t9\tshirts; ice",
    "25 hats | 25 socks | 12 coats | 12 kayaks | 9 shirts | 9 ice",
  ],
  [
    "Klasse 9: hats\nKlasse(n) Nizza 25: socks\nWarenklasse 12: oars\nKlasa towarowa 28: kites",
    "9 hats | 25 socks | 12 oars | 28 kites",
  ],
  [
    "Class 35: retail of goods in\nClass 9; auctions\nClass 25: hats",
    "35 retail of goods in Class 9 | 35 auctions | 25 hats",
  ],
  [
    "Klasse 35: Einzelhandel mit Waren der\nKlasse 9; Werbung",
    "35 Einzelhandel mit Waren der Klasse 9 | 35 Werbung",
  ],
  ["1,4-butanediol\n2,3-butanediol", "- 1,4-butanediol | - 2,3-butanediol"],
  ["Κλάση 12: βάρκες· κουπιά.", "12 βάρκες | 12 κουπιά"],
];

for (const [text, expected] of FRAMINGS) test(JSON.stringify(text), () => assert.equal(read(text), expected));

test("boilerplate is set aside, not lost", () => {
  const { asides } = parse(
    "IC 012. US 019 021. G & S: Kayaks. FIRST USE: 19990102\nSerial Number\t75000000",
    lexicon,
  );
  assert.deepEqual(asides.toSorted(), [
    "FIRST USE: 19990102",
    "G & S:",
    "Serial Number\t75000000",
    "US 019 021.",
  ]);
});

test("a basic number is a citation only at an end or in brackets", () => {
  const { items } = parse("hats (250001); 250002 socks; 250003; lamps of 100000 lumens", lexicon);
  assert.deepEqual(
    items.map(({ wording, claimedNumber }) => [wording, claimedNumber]),
    [
      ["hats", "250001"],
      ["socks", "250002"],
      ["", "250003"],
      ["lamps of 100000 lumens", undefined],
    ],
  );
});

test("what looks like a class and was read as wording is pointed out", () => {
  const doubtful = ["25 Hats", "socks (25)", "hats class 25 coats"];
  const plain = [
    "35 mm film",
    "3D printers",
    "retail of goods in Class 25",
    "sale of goods of Class 9",
    "plastic 6",
  ];
  const { items } = parse(`Class 35: advertising;\n${[...doubtful, ...plain].join(";\n")}`, lexicon);
  assert.equal(items.length, 9);
  assert.deepEqual(
    items.filter((item) => item.mayNameClass).map((item) => item.wording),
    doubtful,
  );
});
