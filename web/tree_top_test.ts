import { assert, assertEquals } from "@std/assert";
import { instanceIn, played } from "./testing.ts";
import { TREE_LEVELS, TREE_NODES, treeTop } from "./tree_top.ts";

const topOf = (spec, text) => treeTop(played(spec, instanceIn(text)).playback);
const allOf = (node) => [node, ...node.children.flatMap(allOf)];

/** Each node as its move, when it was taken, and its children. */
function outline({ event, taken, children }) {
  const below = children.length > 0 ? `(${children.map(outline).join(", ")})` : "";
  return `${event.move}${taken ? `#${taken}` : ""}${below}`;
}

Deno.test("the tree has each child under its parent, numbered as it was taken", () => {
  assertEquals(
    outline(topOf("astar,engine=plain", "0 2 3/1 4 5/7 8 6")),
    "#1(R, D#2(R#3(U, R#4(U, D#5), D), D))",
  );
  assertEquals(outline(topOf("bfs", ".S..G")), "#1(L#2, R#3(R#4(R)))");
});

Deno.test("a jump is one level, however long it is", () => {
  assertEquals(outline(topOf("jps", "move cost: octile\nS.....G")), "#1(R R R R R R#2)");
});

Deno.test("the tree has only the first pass, and only the side of the start", () => {
  assertEquals(outline(topOf("iddfs", ".S..G")), "#1(L, R)");
  const boards = allOf(topOf("bae", "S..#..G")).map(({ event }) => event.board);
  assertEquals(boards, ["0,0", "1,0", "2,0"]);
});

Deno.test("the tree keeps to its size, and has no child twice", () => {
  const open = [".......", ".......", ".......", "...S...", ".......", ".....##", ".....#."];
  const wide = allOf(topOf("bfs", [...open, "......G"].join("\n")));
  assertEquals(wide.length, TREE_NODES);
  const deep = allOf(topOf("rbfs", "8 1 3/4 0 2/7 6 5"));
  assertEquals(Math.max(...deep.map(({ level }) => level)), TREE_LEVELS);
  for (const { children } of deep) {
    assert(new Set(children.map(({ event }) => event.move)).size === children.length);
  }
});
