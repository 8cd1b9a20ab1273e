// Whatever puzzlebench writes, it reads back the same.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { parse } from "@std/csv";
import fc from "fast-check";
import { Buffer } from "node:buffer";
import { sandbox } from "../cli/testing.ts";
import { fieldText, findHeader, formatCsv, readRecords } from "../input/csv.ts";
import { tryReading } from "../input/errors.ts";
import { decodeLines, splitLines } from "../input/text.ts";
import { FAMILIES } from "../puzzles/families.ts";
import { userFamily } from "../puzzles/user/family.ts";
import { joinNames, splitNames } from "../puzzles/user/moves.ts";
import { formatRow, RESULTS_HEADER } from "../records/rows.ts";
import { readRunFile, writeRunFile } from "../records/run_file.ts";
import { projectPath } from "../runner/installation.ts";
import { InstanceList } from "./instance_list.ts";
import { readPuzzles } from "./read.ts";
import { datasetCsv, datasetText } from "./write.ts";

const AWKWARD = [..." \t\n\r\0\x1a\x85\xa0\u2028\u2029\ufeff'\"\\,;#=-/a1", "\ud800", "\udfff"];
const TEXTS = fc.sample(
  fc.oneof(
    fc.string({ unit: fc.constantFrom(...AWKWARD), minLength: 1, maxLength: 6 }),
    fc.string({ unit: "binary", minLength: 1 }),
    fc.string({ unit: fc.constantFrom(...AWKWARD) }).map((text) => `'${JSON.stringify(text)}`),
  ),
  { seed: 1, numRuns: 1500 },
);

/** Every code point, in texts of 2,048. */
const UNICODE = Array.from(
  { length: 0x110000 / 2048 },
  (_, page) => String.fromCodePoint(...Array.from({ length: 2048 }, (_, at) => 2048 * page + at)),
);

const TEXT_COLUMNS = [
  "dataset",
  "instance",
  "board",
  "goal",
  "strategy",
  "solution",
  "detail",
  "host",
];
const OWN = { note() {}, families: [...FAMILIES, userFamily({ name: "own" }, [])] };

const linesOf = (text) => [...decodeLines([Buffer.from(text)])];

function fieldsIn(text, mayBeTorn) {
  const lines = linesOf(text);
  return [...readRecords(lines, findHeader(lines, ["a"]), mayBeTorn)].filter(({ ended }) => ended)
    .map(({ fields }) => fields.map(fieldText));
}

Deno.test("a CSV field holds any text, and never starts a formula", () => {
  const records = [
    ...TEXTS.map((text) => [text, "x", text]),
    ...UNICODE.map((text) => ["", "x", text]),
  ];
  assertEquals(fieldsIn(formatCsv([["a", "b", "c"], ...records])), records);
  assert(parse(formatCsv([TEXTS])).flat().every((cell) => !/^[=+\-@\t\r]/.test(cell)));
});

Deno.test("results.csv keeps any text in each of its columns of text", () => {
  const rows = TEXTS.slice(0, 500).map((text) => ({
    ...Object.fromEntries(TEXT_COLUMNS.map((column) => [column, text])),
    status: "solved",
  }));
  using box = sandbox({ "run/results.csv": RESULTS_HEADER + rows.map(formatRow).join("") });
  const texts = (row) => TEXT_COLUMNS.map((column) => row[column]);
  assertEquals(box.rows("run").map(texts), rows.map(texts));
});

Deno.test("plain text is written only for boards that it can hold", () => {
  let written = 0;
  for (const board of ["board", ...TEXTS.slice(0, 500)]) {
    const list = new InstanceList([{ id: "1", puzzle: "own", size: "", board, goal: "" }]);
    const text = tryReading(() => [...datasetText(list)].join(""));
    if (text === undefined) continue;
    written++;
    assertEquals(readPuzzles(linesOf(text), OWN).map((one) => one.board), [board]);
  }
  assert(written > 100);
});

Deno.test("other programs read several lines and rare line ends as they are", () => {
  const record = ["  ##\n\n# @ #  \n", "a\u2028b\x85c", `'"quoted"`];
  assertEquals(parse(formatCsv([record])), [record]);
});

Deno.test("a row torn inside a field is left out, but a stray quotation mark hides no rows", () => {
  const [head, row] = [formatCsv([["a", "b"], ["1", "2"]]), formatCsv([[" x\n\ny\n", "z"]])];
  for (let cut = 0; cut < row.length - 1; cut++) {
    assertEquals(fieldsIn(head + row.slice(0, cut), true), [["1", "2"]]);
  }
  assertThrows(() => fieldsIn(`${head}"3,4\n5,6\n`, true), Error, "never closed");
  assertThrows(() => fieldsIn(`${head}"3\n4`), Error, "never closed");
});

Deno.test("a generated dataset keeps any id, and any board of a plugin", () => {
  const texts = TEXTS.filter((text) => text.trim());
  // An id's control characters become spaces, so ids may differ by nothing else.
  const ids = new Map(texts.map((text) => [text.trim().replace(/\p{Cc}+/gu, " "), text.trim()]));
  for (const kind of [{ board: "1 2/3 0" }, { puzzle: "own" }]) {
    const items = [...ids.values()].map((id, at) => ({ id, board: texts[at], ...kind }));
    const first = readPuzzles(linesOf(JSON.stringify(items)), OWN);
    assertEquals(first.map(({ id }) => id), [...ids.keys()]);
    const list = new InstanceList(first);
    assertEquals([...list], first);
    assertEquals(readPuzzles(linesOf([...datasetCsv(list)].join("")), OWN), first);
  }
});

Deno.test("a solution keeps any names of moves, and run.json any text", () => {
  assertEquals(splitNames(joinNames(TEXTS)), TEXTS);
  using box = sandbox();
  const run = readRunFile(projectPath("experiments/testdata/format2/run.json"));
  run.experiment.strategies = [...TEXTS, ...UNICODE];
  writeRunFile(box.path("run.json"), run);
  assertEquals(readRunFile(box.path("run.json")), run);
});

Deno.test("rare line ends still end the lines of a file that uses them, and of free text", () => {
  for (const end of ["\x85", "\u2028"]) {
    for (
      const text of [`id,board${end}1,1 2/3 0`, `Title\n1 2${end}3 0`, `board,id\n"1 2${end}3 0",1`]
    ) {
      for (const lines of [linesOf(text), splitLines(text)]) {
        assertEquals(readPuzzles(lines, { note() {} }).map(({ board }) => board), ["1 2/3 0"]);
      }
    }
  }
  const chunks = ["\ufeffabcd", "\ufeffe"].map((text) => Buffer.from(text));
  assertEquals([...decodeLines(chunks)], ["abcd\ufeffe"], "only a first byte-order mark is one");
});
