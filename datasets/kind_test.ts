import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import fc from "fast-check";
import { slowTest } from "../cli/testing.ts";
import { attempt, InputError } from "../input/errors.ts";
import { plainName } from "../puzzles/move_costs.ts";
import { InstanceList } from "./instance_list.ts";
import { certainKind, likeliestKind } from "./kind.ts";
import { loadDataset } from "./load.ts";
import { readPuzzles } from "./read.ts";
import { datasetText } from "./write.ts";

const read = (text, context) => readPuzzles(text.split("\n"), { note() {}, ...context });
const made = (spec) => [...loadDataset(spec, { note() {} }).instances];
const written = (...instances) => [...datasetText(new InstanceList(instances))].join("");

/** A generated lot as a card of the game, on which the primary vehicle is X. */
const cardRows = ({ board }) => board.split(" ")[0].replaceAll("P", "X").split("/");

/** For each family, generated puzzles in each of its forms. */
function samples(seed) {
  const [boards, packings, stacks, lots, mazes, routes] = [
    `random,size=${["3x3", "4x4", "2x4"][seed % 3]}`,
    "cut,size=4x5,pieces=5",
    `stacks,size=${4 + seed % 6}`,
    "traffic,size=6x6,length=2",
    `maze,size=${5 + 2 * (seed % 3)}x9`,
    "obstacles,size=8x8",
  ].map((spec) => made(`${spec},count=2,seed=${seed}`));
  const maze = written(mazes[0]);
  const digits = maze.replaceAll("#", "1").replaceAll(".", "0");
  return [
    ["tiles", written(...boards)],
    ["tiles", boards[0].board],
    ["tiles", boards[0].board.replaceAll("/", "\n")],
    ["packing", written(packings[0])],
    ["packing", packings[0].board],
    ["pancake", written(...stacks)],
    ["rush-hour", written(lots[0])],
    ["rush-hour", lots[0].board],
    ["rush-hour", cardRows(lots[0]).join("\n")],
    ["rush-hour", cardRows(lots[0]).join("")],
    ["rush-hour", `2 ${cardRows(lots[1]).join("").replaceAll(".", "o")} 9`],
    ["grid", maze],
    ["grid", written(...mazes)],
    ["grid", maze.replaceAll(".", " ").replace("S", "A").replace("G", "B")],
    ["grid", maze.replaceAll(".", " ").replaceAll("#", "%").replace("S", "P").replace("G", ".")],
    ["grid", maze.replaceAll("#", "X")],
    ["grid", maze.replaceAll(".", " ").replaceAll("#", "*")],
    ["grid", digits, { wall: "1" }],
    ["grid", digits.replace(/\S/g, "$& "), { wall: "1" }],
    ["grid", routes.map(({ board }) => board).join("\n")],
  ];
}

const LINE_DAMAGE = {
  dropped: () => [],
  doubled: (text) => [text, text],
  halved: (text) => [text.slice(0, text.length / 2)],
  garbled: (text) => [text.replace(/\S.{2}/, "?!?")],
};

const damage = fc.oneof(
  fc.record({
    where: fc.noBias(fc.nat()),
    cut: fc.nat(1),
    put: fc.constantFrom("", "?", "?", ..."\n .#/,0179AGKPSXaox"),
  }).map(({ where, cut, put }) => (text) => {
    const at = where % text.length;
    return text.slice(0, at) + put + text.slice(at + cut);
  }),
  fc.record({ where: fc.nat(), how: fc.constantFrom(...Object.keys(LINE_DAMAGE)) }).map(
    ({ where, how }) => (text) => {
      const lines = text.trimEnd().split("\n");
      const at = where % lines.length;
      return lines.length < 3
        ? text
        : lines.toSpliced(at, 1, ...LINE_DAMAGE[how](lines[at])).join("\n");
    },
  ),
);

function assertStaysInFamily([name, original, flags], spoil) {
  const text = spoil(original);
  // Without the line that names them, stacks are just numbers.
  if (name === "pancake" && !/^[^\n]*(panc|ake)/.test(text.trim())) return;
  // A # makes a comment of all that follows it.
  if (name !== "grid" && text.includes("#") && !original.includes("\n")) return;
  const notes = [];
  const context = { ...flags, note: (note) => notes.push(note) };
  const result = attempt(() => read(text, context));
  const shown = `${JSON.stringify(text)}: ${result.message ?? notes}`;
  if (result instanceof InputError) {
    const lines = text.split("\n");
    const speaker = text.startsWith("puzzle: pancake\n")
      ? name
      : (certainKind(lines, undefined, context) ?? likeliestKind(lines, context))?.name;
    assertEquals(speaker, name, shown);
    return assert(name === "tiles" || !/\btiles?\b|looks like no kind/.test(result.message), shown);
  }
  assert(result.every(({ puzzle }) => plainName(puzzle) === name), shown);
  // Other damage may give another sound puzzle, but no family has a use for a question mark.
  if (!text.includes("?") || notes.length > 0) return;
  const boards = (instances) => instances.map(({ board }) => board);
  assertEquals(boards(result), boards(read(original, flags)), shown);
}

function checkDamage(seeds, numRuns) {
  const all = seeds.flatMap(samples);
  for (const [name, text, flags] of all) assertEquals(plainName(read(text, flags)[0].puzzle), name);
  for (
    const [sample, spoil] of fc.sample(fc.tuple(fc.constantFrom(...all), damage), {
      seed: 1,
      numRuns,
    })
  ) {
    assertStaysInFamily(sample, spoil);
  }
}

Deno.test("a puzzle with one line or character damaged is read, or refused by its own family", () =>
  checkDamage([1, 2], 1000));

slowTest(
  "damaged puzzles of many seeds stay in their families",
  () => checkDamage(Array.from({ length: 18 }, (_, at) => at + 3), 60_000),
);

Deno.test("a file that is like no family is told so, with the ways on", () => {
  for (
    const text of [
      "Dear reader,\nthis is a letter.",
      "city,people\nOslo,709000\nBergen,291000",
      "project(mine VERSION 3.5)\nadd_subdirectory(src)\n)\n)",
      "530070000\n600195000\n098000060\n800060003\n400803001\n700020006\n060000280",
      '{"width": 3, "name": "mine"}',
    ]
  ) {
    const { message } = assertThrows(() => read(text), InputError, undefined, text);
    assertMatch(message, /--puzzle NAME .* --plugin FILE/, text);
  }
});

Deno.test("a file like no family is blamed on its first line of text", () => {
  assertEquals(assertThrows(() => read("\n\nDear reader"), InputError).line, 3);
});

Deno.test("a form that is not read is refused by the family that it belongs to", () => {
  for (
    const [text, message] of [
      ["X H 1 3 2\nA V 3 2 2", /^lists of Rush Hour vehicles/],
      ["R,2,0,2,1\nB,1,2,3,2\nC,0,0,0,1", /^lists of Rush Hour vehicles/],
      ['[{"id": "X", "x": 1, "y": 2, "orientation": "H", "length": 2}]', /^lists of Rush Hour/],
      ["2 2 0 3\n1 1 4 3\n0 0 4 0\n0 0 0 0", /write Rush Hour as six rows/],
      ["AA..B\nXX.CB\n...C.\n.....", /this row has 5 cells; write Rush Hour as six rows/],
      ["AAB.\nPPB.K\n....", /^a Rush Hour file has the rows and columns on line 1/],
      ["+-+-+-+\n|S  | |\n+-+ + +\n|    G|\n+-+-+-+", /no meaning in a maze/],
      ["3 7 1\nXXXXXXX\nXS   GX\nXXXXXXX", /no meaning in a maze/],
      ["[[1, 1, 0, 1],\n [0, 1, 0, 0],\n [0, 0, 0, 1]]", /maze of digits.*--wall/],
      ["0 1 0\n0 1 0\n0 0 0", /maze of digits/],
      ["010\n000", /maze of digits/],
      ["0,1\n0,0", /maze of digits/],
      ["1 1 1 1\n1 2 0 1\n1 0 3 1\n1 1 1 1", /maze of digits/],
      ["|AA  C |\n|XXB C |\n|  B   |", /write Rush Hour as six rows/],
      ["puzzle: sokoban\n####\n#@$.#\n####", /"@" has no meaning.*"sokoban" is no kind.*--plugin/],
      ["3 1 4 2 5 6", /6 numbers cannot make a square.*pass --puzzle pancake/],
    ]
  ) assertMatch(assertThrows(() => read(text), InputError).message, message, text);
});

Deno.test("the rows of a table may be of any kind, and a bad one is blamed by its own", () => {
  const rows = [
    "1 2/3 0",
    "XXXX/XSGX/XXXX",
    "....../....../XX..A./....A./....../......",
    "1 2/0 3",
  ];
  const table = `board\n${rows.join("\n")}\n`;
  assertEquals(read(table).map(({ puzzle }) => puzzle), ["tiles", "grid", "rush-hour", "tiles"]);
  assertThrows(() => read(table.replace("SG", "SS")), InputError, "more than one start");
  assertThrows(() => read(table.replace("0 3", "3 3")), InputError, "tile 3 appears twice");
  assertEquals(read("id,board\n1,1 2 1/DEFAULT/AA\n2,####/#AB#").map(({ size }) => size), [
    "1x2",
    "2x4",
  ]);
  assertThrows(() => read("board,id\nhello,1"), InputError, "no kind of puzzle");
});
