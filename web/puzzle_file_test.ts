import { assert, assertEquals } from "@std/assert";
import { loadDataset } from "../datasets/load.ts";
import { readPuzzles } from "../datasets/read.ts";
import * as jugs from "../examples/jugs.ts";
import * as sokoban from "../examples/sokoban.ts";
import { decodeLines } from "../input/text.ts";
import { drawingOf } from "../puzzles/drawings.ts";
import { FAMILIES } from "../puzzles/families.ts";
import { keepMap, routeFields } from "../puzzles/grid/moving_ai.ts";
import { MAPS } from "../puzzles/maps.ts";
import { Random } from "../puzzles/random.ts";
import { pluginInProcess } from "../puzzles/user/testing.ts";
import { tables } from "../solvers/testing.ts";
import { puzzleFile } from "./puzzle_file.ts";
import { instanceIn } from "./testing.ts";

/** Reads it back as `solve` would in a new process: with no flag, and no map at hand. */
function assertRoundTrip(instance, context = { families: FAMILIES }) {
  const { name, text } = puzzleFile(instance, context.families);
  const map = instance.board.split(" ")[0];
  const kept = MAPS.get(map);
  MAPS.delete(map);
  const lines = [...decodeLines([new TextEncoder().encode(text)])];
  const warning = (said) => assert(false, said);
  const back = readPuzzles(lines, { note() {}, ...context, warning });
  const essence = ({ puzzle, size, board, goal }) => ({ puzzle, size, board, goal });
  assertEquals([back.map(essence), MAPS.get(map)], [[essence(instance)], kept], text);
  return name;
}

Deno.test("a saved puzzle of any family reads back the same", () => {
  const instances = [
    ...["blank-last", "blank-first", "snail", "3 1 2/4 0 5/6 7 8"].flatMap((goal) =>
      ["unit", "heavy"].map((moveCost) => instanceIn("8 1 3/4 0 2/7 6 5", { goal, moveCost }))
    ),
    instanceIn("1x4\n1 0 2 3"),
    instanceIn("1/0/2"),
    ...["3 1 4 2", "1", "2 1 3 4 5 6 7 8 9"].map((text) => instanceIn(text, { puzzle: "pancake" })),
    ...["..B./AAB./x... A right 2", "KK./.P./.P. P top 2", ".AA/... A left 1", "AA/.. A bottom 1"]
      .map((text) => instanceIn(text)),
    instanceIn("2 3 2\nDEFAULT\nA\nAA\nB\nBB"),
    instanceIn("2 3 1\nCUSTOM\n.X.\nXXX\n A\nAAA"),
    instanceIn("2 2 2\nPYRAMID\nAA\nAA\nB"),
    ...["maze", "obstacles", "traffic"].map((name) =>
      loadDataset(`${name},count=1`, { note() {}, tables }).instances.at(0)
    ),
    instanceIn(drawingOf({ puzzle: "grid" }).blank.text),
  ];
  assertEquals(
    new Set(instances.map(({ puzzle }) => puzzle)),
    new Set(FAMILIES.map(({ name }) => name)),
  );
  for (const instance of instances) assertRoundTrip(instance);
  assertEquals(assertRoundTrip(instances[7]), "tiles.txt");
});

Deno.test("so does any grid: thin, with water, with both ends on one cell, and either way to move", () => {
  const random = new Random(1);
  for (let round = 0; round < 300; round++) {
    const [rows, cols] = [1 + random.below(4), 1 + random.below(5)];
    const marks = random.pick(["..@", "@@.", ".", ".W@"]);
    const cells = Array.from(
      { length: rows },
      () => Array.from({ length: cols }, () => random.pick([...marks])),
    );
    const places = [0, 1].flatMap(() => {
      const [x, y] = [random.below(cols), random.below(rows)];
      cells[y][x] = cells[y][x].replace("@", ".");
      return [x, y];
    });
    const file = keepMap(
      random.pick(["maze", "maze", "den-101_d"]),
      cells.map((row) => row.join("")),
    );
    assertRoundTrip({ puzzle: random.pick(["grid", "grid:octile"]), ...routeFields(file, places) });
  }
});

Deno.test("so does a user's puzzle, and a built-in one while the plugin is loaded", () => {
  const boards = [[jugs, "3 5 -> 4", "jugs.txt"], [
    sokoban,
    " ####\n##@ #\n# $.#\n#####",
    "sokoban.csv",
  ]];
  for (const [exports, board, name] of boards) {
    const { family, context } = pluginInProcess(exports);
    assertEquals(
      assertRoundTrip({ id: "1", puzzle: family.name, size: "", board, goal: "" }, context),
      name,
    );
    assertRoundTrip(instanceIn("S.#\n..G"), context);
    assertRoundTrip(instanceIn("1 2/0 3"), context);
  }
});
