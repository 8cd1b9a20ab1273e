import { assertEquals, assertThrows } from "@std/assert";
import { parseBoard } from "./board.ts";

Deno.test("a board on one line may have any spaces, but only whole rows of numbers", () => {
  const board = { rows: 3, cols: 4, tiles: [11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0] };
  assertEquals(parseBoard("11 10 9 8/7 6 5 4/3 2 1 0"), board);
  assertEquals(parseBoard(" 11\t10  09 8 / 7 6 5\u00a04/3 2 1 00\r\n"), board);
  for (
    const text of ["", "/", "/1 0", "1 0/", "1 2//3 0", "1 2/0", "1/2 0", "1 2/3 -0", "1 2/3 0x"]
  ) assertThrows(() => parseBoard(text), Error, "rows of equally many numbers");
  assertThrows(() => parseBoard("1 2/2 0"), Error, "tile 2 appears twice and 3 is missing");
});
