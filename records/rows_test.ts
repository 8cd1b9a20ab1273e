import { assert, assertEquals, assertThrows } from "@std/assert";
import { parse } from "@std/csv";
import fc from "fast-check";
import { sandbox } from "../cli/testing.ts";
import { within } from "../input/errors.ts";
import { decimalReader, wholeDigits } from "../input/numbers.ts";
import { COLUMNS, formatRow, readResults, RESULTS_HEADER, rowJson } from "./rows.ts";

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
