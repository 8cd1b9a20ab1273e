import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { readPuzzles } from "../../datasets/read.ts";
import { within } from "../../input/errors.ts";

const MAP = "type octile\nheight 2\nwidth 3\nmap\n.W.\n..T";
const read = (text) => within("f", () => readPuzzles(text.split("\n"), { note() {} }));

Deno.test("a map with a route above or below it is one puzzle", () => {
  const [found] = read(`0,0 to 2,0\n${MAP}`);
  assertEquals([found.puzzle, found.size], ["grid:octile", "2x3"]);
  assertMatch(found.board, /^map-\w{12}\.map 0,0 to 2,0$/);
  assertEquals(read(`${MAP}\n\n 0, 0  TO 2, 0 \n`), [found]);
  const [named] = read(`Arena.map 0,0 to 2,0\n${MAP.replace("octile", "tile")}`);
  assertEquals([named.puzzle, named.board], ["grid", found.board.replace("map", "arena")]);
});

Deno.test("a bad route is blamed on its line", () => {
  assertThrows(() => read(`${MAP}\n0,0 to 2,1`), Error, "f:7: the goal 2,1 is on a wall");
  assertThrows(() => read(`0,0 to 1,1\n0,0 to 2,0\n${MAP}`), Error, "f:2: a map holds one route");
  assertThrows(() => read(MAP), Error, "a map has no start and goal");
});
