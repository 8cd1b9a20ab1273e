import { assertEquals } from "@std/assert";
import { partAround, wholeOf } from "./map_part.ts";

function partOf(size, [start, goal, ...others]) {
  const cellOf = ([row, col]) => row * size.cols + col;
  const ends = [start, goal].map((place) => ({ cell: cellOf(place) }));
  return partAround({ ...size, ends }, others.map(cellOf));
}

Deno.test("a large map is shown only around its search, and a small one whole", () => {
  const [small, large] = [{ rows: 21, cols: 64 }, { rows: 300, cols: 500 }];
  assertEquals(partOf(small, [[3, 3], [4, 4]]), wholeOf(small));
  assertEquals(partOf(large, [[0, 499], [299, 0]]), wholeOf(large));
  assertEquals(
    partOf(large, [[100, 200], [110, 210], [50, 300], [149, 220]]),
    { top: 46, left: 196, rows: 108, cols: 109 },
  );
  assertEquals(partOf(large, [[1, 498], [2, 499]]), { top: 0, left: 436, rows: 64, cols: 64 });
});
