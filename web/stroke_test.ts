import { assertEquals } from "@std/assert";
import { drawingOf } from "../puzzles/drawings.ts";
import { Stroke } from "./stroke.ts";
import { instanceIn, mapIn } from "./testing.ts";

/** Drags through these cells, each as x and y, and gives the rows that are then saved. */
function drag(map, places, reach = 0) {
  const [first, ...others] = places.map((place) => map.cellOf(place));
  const stroke = new Stroke(map, first, reach);
  for (const cell of others) stroke.moveTo(cell);
  return map.text().trimEnd().split("\n").slice(-map.rows).join("/");
}

Deno.test("a stroke draws or erases walls with no gaps, and spares the ends", () => {
  const map = mapIn(".....\n.S.G.\n.....");
  assertEquals(drag(map, ["0,1", "4,1"]), "...../#S#G#/.....");
  assertEquals(drag(map, ["0,0", "0,2", "2,2"]), "#..../#S#G#/###..");
  assertEquals(drag(map, ["2,2", "0,0", "4,0"]), "...../#S#G#/##...");
  assertEquals(drag(map, ["4,2"]), "...../#S#G#/##..#");
});

Deno.test("an end is carried over walls, but never left on one or on the other end", () => {
  const map = mapIn("S.#..\n..#.G");
  assertEquals(drag(map, ["0,0", "2,0"]), ".S#../..#.G");
  assertEquals(drag(map, ["1,0", "3,0", "4,1"]), "..#S./..#.G");
  assertEquals(drag(map, ["3,1", "0,1"], 1.2), "..#../S.#.G");
  assertEquals(drag(map, ["3,1", "3,0"], 0.9), "..##./S.##G");
  assertEquals(drag(map, ["4,1", "4,0"]), "..##G/S.##.");
  assertEquals(map.path("U R").map((cell) => map.stateAt(cell)), ["0,1", "0,0", "1,0"]);
});

Deno.test("water is still there when a wall on it is erased", () => {
  const map = mapIn("0,0 to 3,0\ntype octile\nheight 2\nwidth 4\nmap\n....\n.WWT");
  assertEquals(drag(map, ["0,1", "3,1"]), "..../@@@@");
  assertEquals(drag(map, ["0,1", "3,1"]), "..../.WW.");
  assertEquals(map.grounds.map(({ label }) => label), ["free", "wall", "water"]);
});

Deno.test("a vehicle slides only along its line, into a free cell", () => {
  const { puzzle, board } = instanceIn("..B./AAB./.... A right 2");
  const { slide } = drawingOf({ puzzle });
  assertEquals(slide(board, "B", 1, 0), "..../AAB./..B. A right 2");
  assertEquals(slide("..../AAB./..B. A right 2", "B", -1, 0), board);
  assertEquals(slide(".AA./.... A right 1", "A", 0, -1), "AA../.... A right 1");
  assertEquals(slide(".AA./.... A right 1", "A", 0, 1), "..AA/.... A right 1");
  for (const way of [["B", -1, 0], ["B", 0, 1], ["A", 0, 1], ["A", 0, -1], ["A", 1, 0]]) {
    assertEquals(slide(board, ...way), undefined);
  }
});
