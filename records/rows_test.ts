import { assert, assertEquals, assertThrows } from "@std/assert";
import { parse } from "@std/csv";
import fc from "fast-check";
import { sandbox } from "../cli/testing.ts";
import { within } from "../input/errors.ts";
import { decimalReader, wholeDigits } from "../input/numbers.ts";
import { readResults } from "./read_results.ts";
import {
  COLUMNS,
  countsMoves,
  formatRow,
  isAnswer,
  isLimit,
  judgedCost,
  RESULTS_HEADER,
  rowJson,
  STATUSES,
} from "./rows.ts";

const ROW = {
  dataset: "d,size=3x3",
  instance: "1",
  strategy: "bfs",
  repeat: 1,
  status: "solved",
  optimal: true,
  time_ms: 0.5,
  solutions: 10n ** 26n,
  host: "h",
};

function read(text, rules) {
  using box = sandbox({ "r.csv": text });
  const rows = [];
  within("r.csv", () => readResults(box.path("r.csv"), (row) => rows.push(row), rules));
  return rows;
}

Deno.test("any name reads back unchanged, and no cell starts a formula", () => {
  const name = fc.string({ unit: fc.constantFrom(..."=+-@'\",; a\\é\n"), minLength: 1 }).filter((
    text,
  ) => text === text.trim());
  const names = fc.sample(name, { seed: 1, numRuns: 1500 });
  const text = RESULTS_HEADER +
    names.map((name) => formatRow({ ...ROW, instance: name, detail: name })).join("");
  assertEquals(
    read(text).map(({ instance, detail }) => [instance, detail]),
    names.map((name) => [name, name]),
  );
  assert(parse(text).flat().every((cell) => !/^[=+\-@]/.test(cell)));
});

Deno.test("a file cut anywhere gives its whole rows and no other", () => {
  const line = formatRow(ROW);
  const whole = read(RESULTS_HEADER + line);
  assertEquals([whole[0].solutions, whole[0].optimal], [10n ** 26n, true]);
  for (let cut = 0; cut < line.length - 1; cut++) {
    assertEquals(read(RESULTS_HEADER + line + line.slice(0, cut), { rewriting: true }), whole);
  }
  assertEquals(read(RESULTS_HEADER.slice(0, 20)), []);
  assertEquals(
    read(RESULTS_HEADER + line.trimEnd()),
    whole,
    "a spreadsheet may leave the last line end out",
  );
});

Deno.test("a bad row is named by its line", () => {
  const withRow = (change) => () =>
    read(RESULTS_HEADER + formatRow(ROW) + formatRow({ ...ROW, ...change }));
  assertThrows(withRow({ status: "done" }), Error, 'r.csv:3: unknown status "done"');
  assertThrows(
    withRow({ generated: "2.76E+11" }),
    Error,
    "r.csv:3: generated must be a whole number",
  );
  assertThrows(() => read("a,b\n1,2\n"), Error, "these are not results");
});

Deno.test("numbers as spreadsheets write them", () => {
  for (
    const text of [
      "1234567",
      "1,234,567",
      "1.234.567",
      "1 234 567",
      "1234567.0",
      "1,234567E+06",
      "1.234.567,00",
    ]
  ) assertEquals(wholeDigits(text, "n"), "1234567");
  const read = (separator, ...texts) =>
    texts.map(((decimal) => (text) => decimal(text, "t"))(decimalReader(separator)));
  assertEquals(read(";", "1,234", "0,5", "1.234,5", "1.234", "2E-04"), [
    1.234,
    0.5,
    1234.5,
    1234,
    0.0002,
  ]);
  assertEquals(read(",", "1.234", "0.5", "1,234.5", "1,234"), [1.234, 0.5, 1234.5, 1234]);
  assertThrows(() => read(",", "1,234"), Error, "may be 1.234 or 1234");
});

Deno.test("JSON has every column, and exact numbers", () => {
  assertEquals(Object.keys(JSON.parse(rowJson(ROW))), COLUMNS);
  assert(rowJson(ROW).includes('"solutions":100000000000000000000000000,'));
});

Deno.test("a start that is a dead end reads back, as other programs save it too", () => {
  const dead = { ...ROW, initial_h: Infinity };
  for (const word of ["Infinity", "inf", "Inf"]) {
    const text = RESULTS_HEADER + formatRow(dead).replace(",Infinity,", `,${word},`);
    assertEquals(read(text)[0].initial_h, Infinity);
  }
  assertEquals(read(RESULTS_HEADER + formatRow({ ...ROW, initial_h: 1.5 }))[0].initial_h, 1.5);
  assertEquals(JSON.parse(rowJson(dead)).initial_h, "Infinity");
  assertThrows(
    () => read(RESULTS_HEADER + formatRow({ ...ROW, cost: Infinity })),
    Error,
    "cost must",
  );
});

Deno.test("a file with few columns, or with others' columns, is read for what it has", () => {
  const [row] = read(
    "Status,instance,strategy,puzzle,optimal,notes,,\nSOLVED,a,bfs,Tiles,no,hm,,\n",
  );
  assertEquals(
    [row.status, row.repeat, row.puzzle, row.optimal, row.length, row.detail],
    ["solved", 1, "tiles", false, undefined, ""],
  );
  const head = "status,instance,strategy,optimal\n";
  assertEquals(read(`${head}solved,a,bfs,WAHR\nsolved,b,bfs,NA,\n`).map((one) => one.optimal), [
    true,
    undefined,
  ]);
  for (
    const [text, message, rules] of [
      [`${head}solved,a,bfs,maybe\n`, "r.csv:2: optimal must be true or false"],
      [`${head}solved,a,bfs\n`, "r.csv:2: this row has 3 fields, but the header has 4"],
      [`${head}solved,a,bfs,no,,more\n`, "this row has 6 fields"],
      [`${head}solved,,bfs,no\n`, "cannot be empty"],
      [`${head}solved,a,,no\n`, "cannot be empty"],
      ["status,instance,strategy,notes\n", "the column notes would be lost", { rewriting: true }],
    ]
  ) assertThrows(() => read(text, rules), Error, message);
  const torn = [];
  assertEquals(
    read(`${head}solved,a,bfs,no\nsolved,b`, { torn: (line) => torn.push(line) }).length,
    1,
  );
  assertEquals(torn, [3]);
});

Deno.test("what a row's status and costs mean", () => {
  assertEquals(STATUSES.filter(isAnswer), ["solved", "unsolvable"]);
  assertEquals(STATUSES.filter(isLimit), ["timeout", "memory_limit", "node_limit"]);
  for (
    const [length, cost, optimal_length, optimal_cost, optimal, isCount, judged] of [
      [6, 6, 4, 4, false, true, 6],
      [6, 6, undefined, undefined, undefined, true, 6],
      [6, 9, undefined, undefined, undefined, false, 9],
      [6, 6, 4, 5, false, false, 6],
      [400, 441.4213, undefined, 441.421, true, false, 441.421],
      [400, 441.4213, undefined, 441.421, false, false, 441.4213],
      // A file that was edited may call a dearer solution optimal.
      [400, 442, undefined, 441.421, true, false, 442],
      [400, 200000.4, undefined, 200000, true, false, 200000],
      [1, 1e13 + 2, 1, 1e13, true, false, 1e13 + 2],
    ]
  ) {
    const row = { length, cost, optimal_length, optimal_cost, optimal };
    assertEquals([countsMoves(row), judgedCost(row)], [isCount, judged]);
  }
});
