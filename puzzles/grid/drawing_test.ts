import { assertEquals } from "@std/assert";
import { formatExpanded, gridDrawing } from "./drawing.ts";
import { cellAt, EXPANDED, JUMP_POINT, parseRoute } from "./map.ts";
import { keepMap, routeFields } from "./moving_ai.ts";

Deno.test("the path hides expanded cells, but not jump points", () => {
  const { board } = routeFields(keepMap("two", ["....", "...."]), [0, 0, 3, 0]);
  const { map } = parseRoute(board);
  for (const [mark, rows] of [[EXPANDED, ["S**G", " .  "]], [JUMP_POINT, ["So*G", " o  "]]]) {
    const expanded = new Uint8Array(map.regions.length);
    for (const y of [0, 1]) expanded[cellAt(map, 1, y)] = mark;
    const at = gridDrawing.playback(board, "R R R", formatExpanded(expanded));
    assertEquals(at(3).raster.rows, rows);
  }
});
