import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { dataPath, needsData, sandbox, slowTest } from "../../cli/testing.ts";
import { readPuzzleFile } from "../../datasets/files.ts";
import { InstanceList } from "../../datasets/instance_list.ts";
import { loadDataset } from "../../datasets/load.ts";
import { readPuzzles } from "../../datasets/read.ts";
import { mapsBeside } from "../../datasets/write.ts";
import { within } from "../../input/errors.ts";
import { prepared, run } from "../../solvers/testing.ts";
import { familyNamed, puzzleOf } from "../families.ts";
import { gridDrawing } from "./drawing.ts";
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
      ["#####\n#A G#\n#####", 'f:2: "G" has no meaning in a maze'],
      ["#####\n#A  #\n#####", "f:1: this maze has no goal; with A as the start"],
      ["█████\n█S G█\n█████", "--wall names another wall"],
      ["XXXXX\nXS*GX\nXXXXX", 'f:2: "*" has no meaning in a maze; use X for a wall'],
      ["XXXXX\nXS@GX\nXXXXX", "--wall names another wall"],
      ["0 1 0\n0 1 1\n0 0 0\n1 1 0", "--wall 0 or --wall 1, and mark the start with S"],
      [MAP, "f:1: a map has no start and goal"],
      [scenario("4 3 2 0 3 0 1"), "f:2: the start 2,0 is on a wall"],
      [scenario("4 3 0 0 4 0 1"), "f:2: the goal 4,0 is outside the map"],
      [scenario("3 4 0 0 1 0 1"), "f:2: this is for a map 3 wide and 4 high"],
      [scenario("4 3 0 0 1 0"), "f:2: expected nine fields"],
      [SCENARIO.replaceAll("tiny", "huge"), 'f:2: the map "maps/dao/huge.map" was not found'],
      [SCENARIO, 'f:2: tiny.map:6: "?" is not land', MAP.replace("G", "?")],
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

slowTest("a spread of the published optimal costs is found", needsData("grids"), () => {
  for (
    const [name, count, every] of [["arena", 160, 1], ["den520d", 888, 12], ["brc202d", 2519, 40]]
  ) {
    const instances = readPuzzleFile(dataPath(`grids/${name}.map.scen`), { note() {} });
    assertEquals(instances.length, count);
    for (const one of instances.filter((_, at) => at % every === 0)) {
      for (const spec of ["astar", "bae"]) {
        assert(Math.abs(solved(spec, one).cost / one.optimalCost - 1) < 1e-5, one.id);
      }
    }
  }
});

slowTest("solve draws the path and the cells that were expanded", async () => {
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

function withNotes(text, flags) {
  const notes = [];
  const instances = readPuzzles(text.split("\n"), { note: (note) => notes.push(note), ...flags });
  return { instances, notes: notes.join("\n") };
}

Deno.test("other walls and other marks give the same maze", () => {
  const maze = "#####\n#S..#\n###.#\n#G..#\n#####";
  const digits = (wall, free) => maze.replaceAll("#", wall).replaceAll(".", free);
  for (
    const [text, wall, note = /^$/] of [
      ["#####\n#A  #\n### #\n#B  #\n#####"],
      [`Max\n${maze.replaceAll("#", "X")}`],
      [`# Example\n${maze.replaceAll("#", "x").replaceAll(".", " ").toLowerCase()}`],
      [maze.replaceAll("#", "X").replace(/\S/g, "$& ")],
      [maze.replaceAll("#", "*").replaceAll("\n", "/")],
      [maze.replaceAll("#", "█"), "█"],
      [maze.replaceAll("#", "w"), "W"],
      [maze, "1"],
      [digits(1, 0), "1"],
      [digits(1, " "), "1"],
      [digits(0, 1).replace(/\S/g, "$&,"), "0"],
      [`5 5\n${digits(1, 0).replace(/\S/g, "$&\t")}`, "1", /^passed over line 1/],
      ["%%%%%\n%PGG%\n%%%o%\n%.Go%\n%%%%%", undefined, /^ghosts \(G\) and capsules \(o\) are/],
      ["%%%%%\n%P  %\n%%% %\n%G  %\n%%%%%"],
    ]
  ) {
    const { instances, notes } = withNotes(text, { wall });
    assertEquals(instances, read(maze), text);
    assertMatch(notes, note, text);
  }
  // Two runs of digits are a size only above the maze, and if they are shorter than its rows.
  const gaps = "##.##\nS...G\n#.##.\n#####";
  const typed = gaps.replaceAll("#", "1").replaceAll(".", " ").replace(/ $/m, "");
  assertEquals(withNotes(typed, { wall: "1" }).instances, read(gaps));
  assertEquals(withNotes(`1 1\n${digits(1, 0)}`, { wall: "1" }).instances, read(maze));
  // In a table's first column, a maze that starts with # is no comment.
  const table = `board,id\n"#####\n#A B#",1\n####/#AB#,2\n# a comment,\n`;
  assertEquals(read(table).map(({ size }) => size), ["2x5", "2x4"]);
  assertThrows(() => read(table.replace(" ", "?")), Error, 'f:2: "?" has no meaning');
  assertEquals(withNotes("S 0\n0 0\n0 G", { wall: "1" }).instances, read("S.\n..\n.G"));
  assertEquals(read(`board,id\n"   \nS# \n##G",1`)[0].board, read("...\nS#.\n##G")[0].board);
});

Deno.test("a column of spaces at a maze's edge is never dropped in silence, if it could matter", () => {
  for (
    const [text, same, note] of [
      [" S#\n ##\n G#", ".S#\n.##\n.G#", /^the spaces before every row are read as free/],
      [" S#  \n ##  \n G#  ", ".S#\n.##\n.G#", /^the spaces before every row are read as free/],
      ["#S \n## \n#G ", "#S.\n##.\n#G.", /^the spaces after every row are read as free/],
      [" S  #\n ## #\n G  #", "S..#\n##.#\nG..#", /^the spaces before .* dropped.* as dots$/],
      [" S#\n ##\n  #\n ##\n #G", "S#\n##\n.#\n##\n#G", /are dropped/],
      [" S#.\n ##.\n G#.", "S#.\n##.\nG#.", /^$/],
      ["#S \n##\n#G", "#S\n##\n#G", /^$/],
      ["  #S# \n  # # \n  #G# ", "#S#\n#.#\n#G#", /^$/],
    ]
  ) {
    const { instances, notes } = withNotes(text);
    assertEquals(instances, read(same), text);
    assertMatch(notes, note, text);
  }
});

const WET = "type octile\nheight 3\nwidth 4\nmap\n.S.W\n.WWW\nG.WW\n";

Deno.test("a route stays on land or in water, and cuts no corner of the other", () => {
  const places = ["2 0 1 2", "3 0 1 1", "3 0 2 2", "2 0 3 0", "3 0 2 0"];
  const routes = read(scenario(...places.map((own) => `4 3 ${own} 0`)), WET);
  for (const spec of ["astar", "astar,engine=plain", "ucs", "bae"]) {
    const costs = routes.map((one) => solved(spec, one).cost?.toFixed(3));
    assertEquals(costs, ["5.000", "3.000", "2.414", undefined, undefined], spec);
  }
  const [land, water, , across] = routes.map(puzzleOf);
  assertMatch(octileGrid.disproof(across), /between land and water/);
  assertMatch(octileGrid.replay(across, "R").fault, /move 1/);
  assertMatch(octileGrid.replay(land, "L DL D R").fault, /move 2 .* cuts a corner/);
  assertMatch(octileGrid.replay(water, "DL L").fault, /move 1 .* cuts a corner/);
  assertEquals([land, water].map((route) => octileGrid.solverInput(route).split("\n").slice(2)), [
    ["...@", ".@@@", "..@@"],
    ["@@@.", "@...", "@@.."],
  ]);
  assertEquals(routes.slice(0, 2).map(({ board }) => gridDrawing.picture(board).raster.rows), [
    ["  S~", " ~~~", " G~~"],
    ["===S", "=G  ", "==  "],
  ]);
});

Deno.test("a scenario's bad lines can be skipped, and the rest keep their ids", () => {
  const bad = ["4 3 2 0 3 0 1", "4 3 0 0 9 9 1", "4 3 0", "5 5 0 0 1 1 1"];
  const text = scenario(bad[0], "4 3 0 0 1 0 1", ...bad.slice(1), "4 3 0 0 1 1 1.41421");
  const beside = (name) => ({ name, lines: MAP.split("\n") });
  const { instances, notes } = withNotes(text, { beside, skipInvalid: true });
  assertEquals(instances.map(({ id }) => id), ["2", "6"]);
  assertMatch(notes, /^skipped 4 of 6 routes; line 2: .*; line 4: .*; line 5: .*; and 1 more$/);
  assertThrows(() => read(text), Error, "f:2: the start 2,0 is on a wall; pass --skip-invalid");
  assertThrows(
    () => withNotes(scenario(...bad), { beside, skipInvalid: true }),
    Error,
    "on a wall",
  );
});

Deno.test("only text mazes are written out in full, whatever a scenario's map is called", () => {
  for (const name of ["maze-32-32-2.map", "maze.map"]) {
    const beside = () => ({ name, lines: MAP.split("\n") });
    const routes = withNotes(SCENARIO.replaceAll("tiny.map", name), { beside }).instances;
    assertEquals(mapsBeside(new InstanceList(routes)).size, 1, name);
  }
  for (const moveCost of ["unit", "octile"]) {
    assertEquals(
      mapsBeside(loadDataset("maze,count=2", { note() {}, moveCost }).instances).size,
      0,
    );
  }
});

Deno.test("cells that fill up a short row get a note, if a route can enter them", () => {
  for (
    const [text, isNoted] of [
      ["#######\n#S#  G#\n# #\n#    \n#######", true],
      ["  #####\n  #S#G#\n  #\n  #####", true],
      ["#####/#S#G#/#/#####", true],
      ["#####\n#S#G#\n#    \n#####", false],
      ["#####\n#S G#\n#####\n###", false],
    ]
  ) {
    const notes = [];
    read(text, MAP, (note) => notes.push(note));
    assertEquals(/filled up with free cells/.test(notes.join()), isNoted, text);
  }
});
