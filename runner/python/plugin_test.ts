import { assertEquals, assertThrows } from "@std/assert";
import { failureText } from "./connection.ts";
import { jsonOf } from "./json.ts";
import { Mailbox } from "../mailbox.ts";
import { PythonOutput } from "./output.ts";
import { heuristicsOf } from "./plugin.ts";

Deno.test("a state loses no collection on its way to Python", () => {
  for (
    const [state, json] of [
      [{ at: [1, null], name: "a" }, '{"at":[1,null],"name":"a"}'],
      [{ deep: [{ boxes: new Set([3, 1]) }] }, '{"deep":[{"boxes":[3,1]}]}'],
      [new Map([["a", Uint8Array.of(1, 2)]]), '{"a":[1,2]}'],
      [new Map([["b", 1], [[0, 1], 2]]), '[["b",1],[[0,1],2]]'],
      [{ far: [Infinity, -Infinity] }, '{"far":[1e999,-1e999]}'],
      [[2n ** 64n], "[18446744073709551616]"],
    ]
  ) assertEquals(jsonOf(state), json);
  const town = { roads: [] };
  town.roads.push({ to: town }, { to: town });
  assertThrows(() => jsonOf(town), TypeError, "circular");
});

Deno.test("a mailbox carries messages of any length, each way in turn", () => {
  const first = new Mailbox();
  const second = new Mailbox(first.buffer);
  for (const length of [3, 70_000, 0]) {
    const bytes = new Uint8Array(length).fill(7);
    first.send(bytes);
    assertEquals(second.receive().join(), bytes.join());
    second.sendText("é".repeat(length));
    assertEquals(first.receiveText(), "é".repeat(length));
  }
});

Deno.test("Python gets a map only when it holds another, and its values are checked", () => {
  const maps = [];
  let said = "2.5";
  const call = ([method, rows]) => method === "map" ? maps.push(rows.join("/")) : said;
  const [{ prepare, estimate }] = heuristicsOf(call, { heuristics: [{ name: "h" }] });
  const withWallAt = (wall) => prepare({ rows: 2, cols: 3, isFree: (x, y) => x + 3 * y !== wall });
  const [first, same, other] = [1, 1, 5].map(withWallAt);
  for (const map of [other, first, same, prepare([1, 2])]) assertEquals(estimate({}, {}, map), 2.5);
  assertEquals(maps, [".@./...", ".../..@", ".@./..."]);
  said = "inf";
  assertEquals(estimate({}), Infinity);
  for (said of ["-1.0", "-inf", "nan", "None", "[]", "'3'"]) {
    assertThrows(() => estimate({}), Error, `h returned ${said}, not a number of at least 0`);
  }
});

Deno.test("an exception is told with its place", () => {
  const told = (kind, text, line = 7) => failureText({ file: "a/h.py", line, kind, text }, "py");
  assertEquals(told("KeyError", "3"), "h.py:7: KeyError: 3");
  assertEquals(told("MemoryError", ""), "allocation failed: h.py:7: MemoryError");
  assertEquals(
    told("TypeError", "unhashable type: 'State'").split("; ")[1],
    "use a tuple as the key, such as tuple(state.tiles)",
  );
  assertEquals(told("TypeError", "no state", null), "TypeError: no state");
  assertEquals(
    told("ModuleNotFoundError", "no numpy").split(";")[0],
    "h.py:7: ModuleNotFoundError: no numpy in py",
  );
});

Deno.test("Python's output is read up to the end of an answer, however it is cut", async () => {
  const text = `#${"x".repeat(40_000)}\n#y\n=12\n`;
  for (const cuts of [[], [1, 20_000], [40_002, 40_005], [40_007, 40_008]]) {
    const output = new PythonOutput(
      new ReadableStream({
        type: "bytes",
        start(controller) {
          for (const [at, start] of [0, ...cuts].entries()) {
            controller.enqueue(new TextEncoder().encode(text.slice(start, cuts[at])));
          }
          controller.close();
        },
      }),
    );
    const isAnswer = (line) => line[0] === "=".charCodeAt(0);
    assertEquals(new TextDecoder().decode(await output.read(isAnswer)), text);
    assertEquals(await output.read(isAnswer), undefined);
  }
});
