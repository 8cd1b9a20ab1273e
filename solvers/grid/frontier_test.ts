import { assertEquals } from "@std/assert";
import { Random } from "../../puzzles/random.ts";
import { Frontier } from "./frontier.ts";

Deno.test("the frontier gives its nodes in order, as priorities rise, fall and tie", () => {
  const [random, frontier] = [new Random(1), new Frontier()];
  // From many nodes in a bucket to a ring that is only just long enough, and is gone round often.
  for (const [spread, width] of [[4, 2], [4, 1 / 8], [1000, 1e-9], [3e9, 1]]) {
    frontier.clear(spread, width);
    const open = [];
    let floor = 0;
    const push = () => {
      const [priority, depth] = [floor + spread * random.below(9) / 8, random.below(3)];
      const cell = frontier.size;
      open.push({ cell, priority, depth, node: frontier.push(cell, -1, 0, priority, depth) });
    };
    for (let turn = 0; turn < 1500 || open.length > 0; turn++) {
      for (let count = turn < 1500 ? 1 + random.below(2) : 0; count > 0; count--) push();
      if (open.length > 12 || random.below(9) === 0 && open.length > 1) {
        frontier.remove(open.splice(random.below(open.length), 1)[0].node);
      }
      open.sort((a, b) => a.priority - b.priority || b.depth - a.depth || b.cell - a.cell);
      assertEquals(frontier.waiting, open.length);
      const first = open.shift();
      assertEquals(frontier.cellOf(frontier.pop()), first.cell);
      if (random.below(2)) floor = first.priority;
    }
    assertEquals(frontier.pop(), -1);
  }
});
