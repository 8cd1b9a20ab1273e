import { assert, assertEquals } from "@std/assert";
import { Random } from "../random.ts";
import { formatBoard, tilePuzzle } from "./board.ts";
import { frameOf } from "./goals.ts";
import { boardKey, layers } from "./layers.ts";
import { countSolvable, isCorridor, isSolvable, kurang, randomSolvable } from "./solvability.ts";

function permutations(items) {
  if (items.length < 2) return [items];
  return items.flatMap((item, at) =>
    permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest])
  );
}

Deno.test("solvability and the Kurang sum agree with reachability, for any shape and goal", () => {
  const random = new Random(1);
  for (const [rows, cols] of [[1, 2], [1, 5], [4, 1], [2, 2], [2, 3], [3, 2], [2, 4]]) {
    const cells = [...Array(rows * cols).keys()];
    for (const goal of [frameOf({ rows, cols }, "snail").goal, random.sample([...cells])]) {
      const frame = { rows, cols, goal };
      const reachable = new Set([...layers(frame)].flat());
      assertEquals(countSolvable(frame), reachable.size);
      assert(reachable.has(boardKey(randomSolvable(frame, random))));
      for (const start of permutations(cells)) {
        const puzzle = tilePuzzle(frame, start);
        assertEquals(isSolvable(puzzle), reachable.has(boardKey(start)));
        if (!isCorridor(frame)) assertEquals(kurang(puzzle).sum % 2 === 0, isSolvable(puzzle));
      }
    }
  }
});

Deno.test("the snail goal winds inwards and ends on the blank", () => {
  const snail = (rows, cols) => formatBoard(frameOf({ rows, cols }, "snail").goal, cols);
  assertEquals(snail(3, 3), "1 2 3/8 0 4/7 6 5");
  assertEquals(snail(4, 4), "1 2 3 4/12 13 14 5/11 0 15 6/10 9 8 7");
  assertEquals(snail(2, 3), "1 2 3/0 5 4");
  assertEquals(snail(3, 1), "1/2/0");
});
