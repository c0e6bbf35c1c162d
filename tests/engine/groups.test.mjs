import assert from "node:assert/strict";
import { test } from "node:test";

import { coverage, Groups } from "../../engine/groups.js";

const part = (code, classNumber, ...members) => [code, code, "", 0, classNumber, `#${code}`, members];
const groups = new Groups({
  names: ["Ours"],
  parts: [part("09A10", 9, "090001"), part("09A2", 9, "090001", "090002"), part("09A2", 25, "250001")],
});

test("a code finds all parts of its group, however it is typed", () => {
  for (const query of ["09A2", " 09a2", "０９Ａ２"]) {
    assert.deepEqual(
      groups.named(query).map((each) => each.classNumber),
      [9, 25],
    );
  }
  assert.deepEqual(groups.named("09A"), []);
});

test("a list covers each code once, and what has none is named", () => {
  const official = (number) => ({ term: { number }, classNumber: Number(number.slice(0, 2)), label: number });
  const lines = [...["090001", "250001", "250002"].map(official), { classNumber: 9, label: "gongs" }];
  const { byGrouping, without } = coverage(lines, { groups }, []);
  assert.deepEqual(
    byGrouping.get("Ours").map((each) => each.code),
    ["09A2", "09A10"],
  );
  assert.deepEqual(without, ["250002", "gongs"]);
});
