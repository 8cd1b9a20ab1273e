import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { hasShared, sandbox, SHARED, slowTest } from "../../cli/testing.ts";
import { readPuzzleFile } from "../../datasets/files.ts";
import { loadDataset } from "../../datasets/load.ts";
import { readPuzzles } from "../../datasets/read.ts";
import { within } from "../../input/errors.ts";
import { prepared, run } from "../../solvers/testing.ts";
import { familyNamed, puzzleOf } from "../families.ts";
import { grid, octileGrid } from "./family.ts";

const MAP = "type octile\nheight 3\nwidth 4\nmap\n..T.\n.G..\nO...\n";
const scenario = (...lines) =>
  ["version 1", ...lines.map((line) => `0\tmaps/dao/tiny.map\t${line.replaceAll(" ", "\t")}`)].join(
    "\n",
  );
const SCENARIO = scenario("4 3 0 0 3 0 4.41421", "4 3 0 0 1 1 1.41421");

function read(text, map = MAP, note = () => {}) {
  const beside = (name) => name === "tiny.map" ? { name, lines: map.split("\n") } : undefined;
  return within("f", () => readPuzzles(text.split("\n"), { note, beside }));
}

function solved(spec, instance, meter) {
  const route = puzzleOf(instance);
  return run(
    prepared(spec, route, instance.puzzle).solve,
    route,
    meter,
    familyNamed(instance.puzzle),
  );
}

Deno.test("a maze reads the same however it is typed", () => {
  const [maze] = read("#####\n#S  #\n### #\n#G  #\n#####");
  assertEquals([maze.puzzle, maze.size, solved("bfs", maze).solution], [
    "grid",
    "5x5",
    "R R D D L L",
  ]);
  for (
    const text of [
      "%%%%%\n%P  %\n%%% %\n%.  %\n%%%%%",
      "#####\n#s..#\n###.#\n#e..#\n#####\n\n",
      "# My maze\n  #####  \n  #S  #\n  ### #\n  #G  #\n  #####",
      "#####\n\n#S  #\n\n### #\n\n#G  #\n\n#####",
      "#####/#S..#/###.#/#G..#/#####",
      "# # # # #\n# S . . #\n# # # . #\n# G . . #\n# # # # #",
      "5 5\n#####\n#S..#\n###.#\n#G..#\n#####",
      "     \n#####\n#S  #\n### #\n#G  #\n#####\n     ",
      "board\n#####/#S..#/###.#/#G..#/#####",
      "board,id\n#####/#S..#/###.#/#G..#/#####,1",
    ]
  ) assertEquals(read(text), [maze], text);
  assertEquals(read("S #\n#\n##G")[0].board, read("S.#\n#..\n##G")[0].board);
  for (const spaces of ["S#G\n # \n   \n", "   \n # \nS#G", "S  #\n #  \n    \n ##G"]) {
    assertEquals(read(spaces), read(spaces.replaceAll(" ", ".")));
  }
  assertEquals(read("###\n###\n1 2\n3 0\n###")[0].puzzle, "tiles");
  assertEquals(read("#S\n#G\n\n#G\n#S").map((one) => solved("bfs", one).solution), ["D", "U"]);
});

Deno.test("a scenario finds its map, and diagonals cut no corners", () => {
  const [far, near] = read(SCENARIO);
  assertEquals([far.puzzle, far.size, far.optimalCost], ["grid:octile", "3x4", 4.41421]);
  assertEquals([solved("astar", far).solution, solved("astar", near).cost], [
    "DR R R U",
    Math.SQRT2,
  ]);
  for (
    const text of [
      SCENARIO.toUpperCase(),
      SCENARIO.replaceAll("\t", " "),
      SCENARIO.replaceAll("/", "\\"),
    ]
  ) {
    assertEquals(read(text, MAP.toLowerCase()), [far, near]);
  }
  const fault = (solution, family = octileGrid) => family.replay(puzzleOf(far), solution).fault;
  assertMatch(fault("DR R UR"), /move 3 \(UR\) from 2,1 cuts a corner/);
  assertMatch(fault("R R R"), /move 2 .* runs into a wall/);
  assertMatch(fault("U"), /runs into a wall/);
  assertMatch(fault("DR"), /do not end at the goal/);
  assertMatch(fault("DR R R U", grid), /not one of U L R D/);
});

Deno.test("costs with too few digits are not judged by, nor is a 0 that stands for none", () => {
  for (const cost of ["1.41", "1.414", "1.4142"]) {
    const notes = [];
    const [route] = read(scenario(`4 3 0 0 1 1 ${cost}`), MAP, (note) => notes.push(note));
    assertEquals(route.optimalCost, undefined);
    assertMatch(notes[0], /too few digits/);
  }
  const costs = read(scenario("4 3 0 0 1 1 0", "4 3 1 1 1 1 0")).map((one) => one.optimalCost);
  assertEquals(costs, [undefined, 0]);
});

Deno.test("a wrong maze, scenario or map is refused, with its line and cause", () => {
  for (
    const [text, message, map] of [
      ["####\n#S #\n####", "f:1: this maze has no goal"],
      ["#S#\n#S#\n#G#", "f:2: this maze has more than one start"],
      ["%%%%\n%P.%\n%..%", "f:3: this maze has more than one goal"],
      ["####\n#S?#\n#G #\n####", 'f:2: "?" has no meaning in a maze'],
      ["#S..\n#.G\n####", "f:2: this row has 3 cells, but another has 4"],
      [`S${"#".repeat(2048)}\nG#`, "f:1: a 2x2049 map is past the limit"],
      ["# # # #\n# S   #\n# # G #", "f:1: every second column is empty"],
      [".....  # top row\nS.#.G\n..#..", "f:1: this looks like a row with words after it"],
      ["#####\n#A B#\n#####", 'a maze has only # for a wall, "." or a space, S and G'],
      ["█████\n█S G█\n█████", "a maze has only # for a wall"],
      [MAP, "f:1: a map has no start and goal"],
      [scenario("4 3 2 0 3 0 1"), "f:2: the start 2,0 is on a wall"],
      [scenario("4 3 0 0 4 0 1"), "f:2: the goal 4,0 is outside the map"],
      [scenario("3 4 0 0 1 0 1"), "f:2: this is for a map 3 wide and 4 high"],
      [scenario("4 3 0 0 1 0"), "f:2: expected nine fields"],
      [SCENARIO.replaceAll("tiny", "huge"), 'f:2: the map "maps/dao/huge.map" was not found'],
      [SCENARIO, 'f:2: tiny.map:6: "W" is neither free', MAP.replace("G", "W")],
      [SCENARIO, "tiny.map:5: this row has 3 cells", MAP.replace("T", "")],
      [SCENARIO, "the map has 3 rows, but the height is 4", MAP.replace("3", "4")],
      [SCENARIO, "past the limit of 2048x2048", MAP.replace("3", "99999")],
    ]
  ) assertThrows(() => read(text, map), Error, message);
});

Deno.test("on real costs, A* expands no cell twice", () => {
  for (
    const instance of loadDataset("obstacles,size=60x60,blocked=15,count=30", { note() {} })
      .instances
  ) {
    for (const spec of ["astar", "astar,engine=plain", "astar:euclidean", "ucs"]) {
      const { puzzle, puzzle: { expanded: marks } } = octileGrid.watched(puzzleOf(instance));
      const { expanded } = run(
        prepared(spec, puzzle, "grid:octile").solve,
        puzzle,
        undefined,
        octileGrid,
      );
      assertEquals(marks.reduce((a, b) => a + b), expanded, spec);
    }
  }
});

Deno.test("the compiled A* gives the plain one's answers and counts on large maps", () => {
  for (
    const dataset of [
      "obstacles,size=120x90,blocked=30,count=6",
      "obstacles,size=70x70,blocked=2,count=6",
      "maze,size=151x151,count=2",
    ]
  ) {
    for (const instance of loadDataset(dataset, { note() {} }).instances) {
      for (const spec of ["astar:octile", "astar:euclidean", "astar:manhattan"]) {
        assertEquals(solved(spec, instance), solved(`${spec},engine=plain`, instance));
      }
    }
  }
});

slowTest("a spread of the published optimal costs is found", { ignore: !hasShared }, () => {
  for (
    const [name, count, every] of [["arena", 160, 1], ["den520d", 888, 12], ["brc202d", 2519, 40]]
  ) {
    const instances = readPuzzleFile(`${SHARED}/data/grids/${name}.map.scen`, { note() {} });
    assertEquals(instances.length, count);
    for (const one of instances.filter((_, at) => at % every === 0)) {
      for (const spec of ["astar", "bae"]) {
        assert(Math.abs(solved(spec, one).cost / one.optimalCost - 1) < 1e-5, one.id);
      }
    }
  }
});

Deno.test("solve draws the path and the cells that were expanded", async () => {
  using box = sandbox({
    "m.txt": "#######\n#  S  #\n##### #\n#G    #\n#######",
    "shut.txt": "S#G\n.#.",
  });
  assertMatch(
    (await box.run("solve m.txt --strategy bfs --out m.svg")).out,
    /\n#\.\.S\*\*#\n#####\*#\n#G\*\*\*\*#\n[^]*Solved in 8 moves, proved optimal/,
  );
  assertMatch(box.read("m.svg"), /<path d="M1 1h2v1h-2z" fill[^]*>expanded</);
  assertMatch((await box.run("solve shut.txt --strategy idastar")).out, /Unsolvable: walls part/);
});

slowTest("a map is stored once, and a merged folder stands alone", async () => {
  using box = sandbox({ "in/tiny.map": MAP, "in/tiny.map.scen": SCENARIO });
  const words = "compare --strategy astar --strategy bfs --dataset in --no-report";
  await box.run(`${words} --shard 1/2 --out a`);
  await box.run(`${words} --shard 2/2 --out b`);
  await box.run("generate in --out copy/set.csv");
  await box.run("merge a b --out run --no-report");
  for (const folder of ["in", "a", "b"]) Deno.removeSync(box.path(folder), { recursive: true });
  const rows = box.rows("run");
  assertEquals(
    rows.map(({ puzzle, move_cost, optimal }) => `${puzzle} ${move_cost} ${optimal}`),
    Array(4).fill("grid octile true"),
  );
  const [name] = rows[0].board.split(" ");
  assertEquals([...Deno.readDirSync(box.path("run/maps"))].map((entry) => entry.name), [name]);
  await box.run("report run");
  assert(box.read("run/report.html").includes("..@.\\n....\\n@..."));
  assertMatch(
    (await box.run("solve copy/set.csv --instance tiny.map.scen:1")).out,
    /cost of 4.41421, which is the optimum/,
  );
  box.write(`copy/maps/${name}`, MAP.replace("T", "."));
  assertMatch(
    (await box.run("solve copy/set.csv", 2)).err,
    /set.csv:2: the map .* has been changed/,
  );
});
