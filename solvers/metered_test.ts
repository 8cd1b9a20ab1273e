import { assert, assertEquals, assertThrows } from "@std/assert";
import { tiles } from "../puzzles/tiles/family.ts";
import { choose } from "./choice.ts";
import { MeteredSearches } from "./metered.ts";
import { tables, withPlugin } from "./testing.ts";

const registry = withPlugin({
  broken: { name: "broken", search: () => JSON.parse("{") },
});
const [near, far] = ["1 2 3/4 5 6/7 0 8", "4 1 3/7 2 6/0 5 8"].map((board) =>
  tiles.parse(board, "blank-last")
);

Deno.test("a set-up is made once for each spec, and shared by the puzzles that can", () => {
  const searches = new MeteredSearches(registry, tables);
  let made = 0;
  const [first, second, other] = [["bfs", near], ["bfs", far], ["ucs", near]].map((
    [spec, puzzle],
  ) => searches.prepared(choose(spec, registry), puzzle, (make) => ++made && make()));
  assertEquals([first === second, first === other, made], [true, false, 2]);
});

Deno.test("running out of nodes gives no answer, and any other failure is thrown", () => {
  const searches = new MeteredSearches(registry, tables);
  const [bfs, broken] = ["bfs", "broken"].map((spec) =>
    searches.prepared(choose(spec, registry), far)
  );
  assertEquals([searches.runWithin(5, bfs, far).answer, searches.meter.counts.generated], [
    undefined,
    5,
  ]);
  assertThrows(() => searches.runWithin(5, broken, far), SyntaxError);
  assert(searches.run(broken, far).error instanceof SyntaxError);
  const before = performance.now();
  const { answer, began, milliseconds } = searches.runWithin(Infinity, bfs, far);
  assertEquals(answer.solution, "UURDDR");
  assert(before <= began && milliseconds > 0 && began + milliseconds <= performance.now());
});
