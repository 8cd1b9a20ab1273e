import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import fc from "fast-check";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { dataPath, howMany, needsData, sandbox, slowTest } from "../cli/testing.ts";
import { InputError, within } from "../input/errors.ts";
import { decodeLines } from "../input/text.ts";
import { puzzleOf } from "../puzzles/families.ts";
import { packing } from "../puzzles/packing/family.ts";
import { Random } from "../puzzles/random.ts";
import { parseSize } from "../puzzles/size.ts";
import { tiles } from "../puzzles/tiles/family.ts";
import { projectPath } from "../runner/installation.ts";
import { prepared, run } from "../solvers/testing.ts";
import { readPuzzleFile, readPuzzleFolder } from "./files.ts";
import { isInlinePuzzle } from "./load.ts";
import { readPuzzles } from "./read.ts";

function read(content, context = {}) {
  return within(
    "f",
    () => readPuzzles([...decodeLines([Buffer.from(content)])], { note() {}, ...context }),
  );
}

const lines = (grid, separator) => grid.map((row) => row.join(separator)).join("\n");
const isSquare = (grid) => grid.length === grid[0].length;
const isSmall = (grid) => grid.flat().length <= 9;

/** Each writes a grid of cells as text, or declines. */
const FORMS = {
  grid: (grid) => lines(grid, " "),
  aligned: (grid) => lines(grid.map((row) => row.map((cell) => cell.padStart(3))), ""),
  tabs: (grid) => lines(grid, "\t"),
  commas: (grid) => lines(grid, ", "),
  semicolons: (grid) => lines(grid, ";"),
  slashes: (grid) => lines(grid, " ").replaceAll("\n", "/"),
  matlab: (grid) => `[${lines(grid, " ").replaceAll("\n", "; ")}]`,
  flat: (grid) => isSquare(grid) && grid.flat().join(" "),
  sized: (grid) => `${grid.length} ${grid[0].length}\n${lines(grid, " ")}`,
  sizedFlat: (grid) => `${grid.length}x${grid[0].length}\n${grid.flat().join(",")}`,
  side: (grid) => isSquare(grid) && `${grid.length}\n\n${lines(grid, " ")}`,
  titled: (grid) =>
    `Café puzzle 3 (hard)\n# a comment\n${lines(grid, " ").replace("\n", " # another\n")}`,
  doubleSpaced: (grid) => lines(grid, " ").replaceAll("\n", "\n\n"),
  strayLine: (grid) => `Target practice\n${lines(grid, " ").replace("\n", "\n \n")}`,
  python: (grid) => `board = [\n${grid.map((row) => `    [${row.join(", ")}],\n`).join("")}]`,
  json: (grid) =>
    JSON.stringify(grid.map((row) => row.map((cell) => /\d/.test(cell) ? +cell : cell)), null, 1),
  object: (grid) => JSON.stringify({ board: grid }),
  numpy: (grid) => `[${grid.map((row) => `[${row.join(" ")}]`).join("\n ")}]`,
  bars: (grid) => ["", ...grid.map((row) => `| ${row.join(" | ")} |`), ""].join("\n+---+---+\n"),
  compact: (grid) => isSmall(grid) && isSquare(grid) && grid.flat().join(""),
  compactRows: (grid) => isSmall(grid) && lines(grid, ""),
  csv: (grid) => `ID;Board\nfirst;${lines(grid, " ").replaceAll("\n", "/")}`,
};
const TAKES_EMPTY = ["tabs", "commas", "semicolons", "bars"];
const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
  (text) => Buffer.from(text, "latin1"),
];

const written = fc.record({
  rows: fc.integer({ min: 2, max: 5 }),
  cols: fc.integer({ min: 2, max: 5 }),
  seed: fc.nat(),
  form: fc.constantFrom(...Object.keys(FORMS)),
  blank: fc.constantFrom("0", "count", "-", "_", "x", ".", ""),
  end: fc.constantFrom("\n", "\r\n", "\r", " \n"),
  tail: fc.constantFrom("", "\n", "\n\n \n"),
  encode: fc.constantFrom(...ENCODINGS),
}).map(({ rows, cols, seed, form, blank, end, tail, encode }) => {
  const tiles = new Random(seed).sample([...Array(rows * cols).keys()]);
  const grid = (mark) =>
    Array.from(
      { length: rows },
      (_, row) => tiles.slice(row * cols, (row + 1) * cols).map((tile) => String(tile || mark)),
    );
  const text = (blank || TAKES_EMPTY.includes(form)) &&
    FORMS[form](grid(blank === "count" ? rows * cols : blank));
  return text &&
    { text, bytes: encode((text + tail).replaceAll("\n", end)), board: FORMS.slashes(grid("0")) };
}).filter(Boolean);

Deno.test("any board, written in any supported form, reads back the same", () => {
  fc.assert(
    fc.property(written, ({ bytes, board }) =>
      assertEquals(
        read(bytes).map((one) => one.board),
        [board],
      )),
    { seed: 1, numRuns: howMany(1000, 4000) },
  );
});

const PACKING = "3 3 3\nCUSTOM\nXXX\nXX.\nXXX\nAAA\nA\n B\nBB\nC";
const BURNS =
  "3 2\nstarting positions for each tile:\n1\n0\n2\n3\n4\n5\ngoal positions:\n0\n1\n2\n3\n4\n5\n";

Deno.test("a mutated file gives sound puzzles or an input error, and nothing else", () => {
  const originals = fc.oneof(
    written.map(({ bytes }) => bytes),
    fc.constantFrom(PACKING, BURNS, 'id,board,goal\n"a",1 2/3 0,snail\nb,"0,1,2,3",\n').map((
      text,
    ) => Buffer.from(text)),
  );
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(3),
    fc.oneof(
      fc.constantFrom(...'\n\n ,;/|[](){}"#:-x019AX\t', "", "goal", "99999999999"),
      fc.string({ unit: "binary", maxLength: 2 }),
    ),
  );
  fc.assert(
    fc.property(originals, fc.array(edit, { minLength: 1, maxLength: 4 }), (original, edits) => {
      const bytes = edits.reduce((bytes, [where, cut, text]) => {
        const at = where % (bytes.length + 1);
        return Buffer.concat([bytes.subarray(0, at), Buffer.from(text), bytes.subarray(at + cut)]);
      }, original);
      let instances = [];
      try {
        instances = read(bytes);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        assertMatch(error.message, /^f:\d+: /);
      }
      instances.forEach(puzzleOf);
    }),
    { seed: 1, numRuns: howMany(1000, 8000) },
  );
});

Deno.test("files of many boards, with their ids and goals", () => {
  const both = ["1 2 3/4 5 6/7 8 0", "1 2 3/4 5 6/7 0 8"];
  for (
    const [text, ids = ["1", "2"], goal = "blank-last"] of [
      ["1 2 3 4 5 6 7 8 0\n1 2 3 4 5 6 7 0 8"],
      ["123456780\n123456708"],
      ["9 1 2 3 4 5 6 7 8 0\n10 1 2 3 4 5 6 7 0 8", ["9", "10"]],
      ["a,1,2,3,4,5,6,7,8,0\nb,1,2,3,4,5,6,7,0,8", ["a", "b"]],
      ["a 123456780\nb 123456708", ["a", "b"]],
      ["easy one: 1 2 3/4 5 6/7 8 0\n7 1 2 3/4 5 6/7 0 8", ["easy one", "7"]],
      ["Puzzle 1\n1 2 3\n4 5 6\n7 8 0\nPuzzle 2\n1 2 3\n4 5 6\n7 0 8"],
      ["3\n1 2 3\n4 5 6\n7 8 0\n\n3\n1 2 3\n4 5 6\n7 0 8"],
      ["1 2 3\n4 5 6\n7 8 0\n1 2 3\n4 5 6\n7 0 8"],
      ["Boards,,\n1,2,3\n4,5,6\n7,8,\n,,\n1,2,3\n4,5,6\n7,,8"],
      ["[[[1,2,3],[4,5,6],[7,8,0]],[[1,2,3],[4,5,6],[7,0,8]]]"],
      ["[(1,2,3,4,5,6,7,8,None), (1,2,3,4,5,6,7,None,8)]"],
      ['["123456780", "1 2 3/4 5 6/7 0 8"]'],
      [
        '{"id":"a","board":[1,2,3,4,5,6,7,8,0],"goal":"snail"}\n{"id":"b","board":"123456708","goal":"snail"}',
        ["a", "b"],
        "snail",
      ],
      ["123456780\n123456708\n\nGoal:\n0 1 2\n3 4 5\n6 7 8", undefined, "blank-first"],
      ["goal: snail\n123456780\n123456708", undefined, "snail"],
      ["BOARD\n123456780\n123456708"],
      [
        'sep=;\nMy boards;;\nGoal; Board ;ID\nSnail;"1,2,3,4,5,6,7,8,0";\'=a\n;;\n123804765;123456708;b',
        ["=a", "b"],
        "snail",
      ],
    ]
  ) {
    assertEquals(
      read(text).map(({ id, board, goal }) => [id, board, goal]),
      both.map((board, at) => [ids[at], board, goal]),
      text,
    );
  }
  assertEquals(read(BURNS, { goal: "snail" }).map(({ board, goal }) => [board, goal]), [[
    "1 0 2/3 4 5",
    "blank-first",
  ]]);
});

Deno.test("a packing file reads the same as people save it", () => {
  for (
    const text of [
      PACKING.toLowerCase(),
      `My puzzle\n\n${PACKING.replaceAll("\n", "  \r\n")}\n\n`,
      PACKING.replace("\n B", "\n\n# the next piece\n B"),
      PACKING.replace(/^/gm, "  "),
      PACKING.replaceAll("\n", "\n\n"),
      PACKING.replaceAll("\n", "/"),
    ]
  ) assertEquals(read(text), read(PACKING), text);
});

Deno.test("bad and ambiguous input is refused with its line and cause", () => {
  for (
    const [text, message] of [
      ["", "f:1: this is empty"],
      ["1 2 3\n4 5 6\n7 7 0", "f:3: tile 7 appears twice and 8 is missing"],
      ["1 2 3\n4 5 6 9\n7 8 0", "f:2: this row has 4 numbers, but the others have 3"],
      ["1 2 3\n4 S 6\n7 8 0", 'f:2: "S" is neither'],
      ["1 2 3\n4 five 6\n7 8 0", 'f:2: "five" is neither'],
      ["NaN,7,8\n1,2,3\n4,5,0", 'f:1: "NaN" is neither'],
      ["4\n1 2 3\n4 5 6\n7 8 0", "f:2: the size on line 1 says 4x4, but the board is 3x3"],
      ["33\n1 2", "f:1: a 33x33 board is past the limit of 32x32"],
      [
        "1 2 3 4 5 0",
        "f:1: 6 numbers cannot make a square board; say which shape they have with --size 2x3 or --size 3x2",
      ],
      [
        "9 1 2 3 4 5 6 7 8 0",
        "either the id 9 and a 3x3 board (--size 3x3), or a board of 10 cells (--size 2x5 or --size 5x2)",
      ],
      ["1 2 3 4 5 6 7 8 0\n1 1 2 3 4 5 6 7 8 0", "f:2: this line has one number more"],
      ["1 2 3 4 5 6 7 8 0\n1 2 3 4 5 6 7 8", "f:2: 8 numbers cannot make"],
      ["[[1,2],\n[3,0]", "f:1: this bracket is never closed"],
      ["id,board\na,1 2/3 0\na,1 2/0 3", 'f:3: the id "a" is also on line 2'],
      ["id,board\na,1,2,3,0", "f:2: this row has 5 fields"],
      ["board,optimal_length\n1 2/3 0,two", "f:2: optimal_length must be a whole number"],
      ["board,goal\n1 2/3 0,snale", 'f:2: unknown goal "snale"; did you mean snail?'],
      ["start,goal\n1.23E+08,123450786", "f:2: "],
      ["board,goal_state\n1 2/3 0,snale", 'f:2: unknown goal "snale"'],
      ["[1 2; 3 ; 4 5; 6 7; 8 0]", "f:1: row 2 has 1 numbers"],
      ["PK\x03\x04\0\0", "f:1: this is a workbook"],
      ["2 2\nDEFAULT\nAA\nAA", "f:1: the header must be three positive numbers"],
      ["2 2 2\nDEFAULT\nAA\nAA", "f:1: the header says 2 pieces, but 1 are drawn"],
      ["2 2 1\nDEFAULT\nAA\nBB", "f:4: the header says 1 pieces, but 2 are drawn"],
      ["2 2 3\nDEFAULT\nAA\nB\nA", "f:5: the letter A is used for two pieces"],
      ["2 2 1\nCUSTOM\nXX\nXO\nAAA", "f:4: the mask must be 2 rows of 2"],
      ["2 2 1\nSQUARE\nAA\nAA", 'f:2: unknown mode "SQUARE"'],
      ["2 3 1\nPYRAMID\nA", "f:1: a pyramid needs a square base"],
      ["2 2 1\nDEFAULT\nAA\n.A", 'f:4: "." in a piece'],
      ["2 2 1\nDEFAULT\nAA\n\tA", 'f:4: "\\t" in a piece'],
      ["129 2 1\nDEFAULT\nA", "past the limit of 128x128"],
    ]
  ) assertThrows(() => read(text), InputError, message, text);
  assertEquals(
    read("9 1 2 3 4 5 6 7 8 0", { size: parseSize("2x5") })[0].board,
    "9 1 2 3 4/5 6 7 8 0",
  );
});

Deno.test("a folder names every bad file, or goes on without them; a huge file is refused unread", () => {
  using box = sandbox({
    "10.txt": "1 2/3 0",
    "9.txt": "1230\n1032",
    "more/p.txt": PACKING,
    "bad.txt": "1 1/2 0",
    "worse.txt": "",
    ".DS_Store": "\0",
  });
  assertMatch(
    assertThrows(() => readPuzzleFolder(box.root, { note() {} }), InputError).message,
    /bad\.txt:1: .*\n.*worse\.txt:1: .*\n.*--skip-invalid/,
  );
  const notes = [];
  const ids = readPuzzleFolder(box.root, { skipInvalid: true, note: (text) => notes.push(text) })
    .map(({ id }) => id);
  assertEquals([ids, notes.length], [["9.txt:1", "9.txt:2", "10.txt", "more/p.txt"], 3]);
  Deno.truncateSync(box.path("bad.txt"), 257 * 2 ** 20);
  assertThrows(() => readPuzzleFile(box.path("bad.txt"), {}), InputError, "limit of 256 MB");
});

function expectations(family) {
  const rows = Deno.readTextFileSync(dataPath(`../inputs/${family}/expected.tsv`)).trim().split(
    "\n",
  )
    .slice(1);
  assert(rows.length > 20);
  return rows.map((row) => row.split("\t")).map((
    [file, ...rest],
  ) => [dataPath(`../inputs/${family}/${file}`), ...rest]);
}

Deno.test(
  "tile files from public repositories give their expected results",
  needsData("../inputs/tiles"),
  () => {
    for (const [path, goal, verdict] of expectations("tiles")) {
      const load = () => readPuzzleFile(path, { goal: goal || undefined, note() {} });
      if (verdict.startsWith("refused")) assertThrows(load, InputError, path);
      else if (verdict.startsWith("a dataset")) {
        assertEquals(
          load().map(({ size }) => size),
          Array(50).fill("5x5"),
        );
      } else {
        const puzzle = puzzleOf(load()[0]);
        const found = tiles.disproof(puzzle)
          ? "unsolvable"
          : run(prepared("idastar:linear-conflict", puzzle).solve, puzzle).length;
        assertEquals(String(found), verdict, path);
      }
    }
  },
);

Deno.test(
  "packing files from public repositories give their expected results",
  needsData("../inputs/packing"),
  () => {
    for (const [path, verdict] of expectations("packing")) {
      if (verdict === "refused") {
        assertThrows(() => readPuzzleFile(path, { note() {} }), InputError, path);
        continue;
      }
      const puzzle = puzzleOf(readPuzzleFile(path, { note() {} })[0]);
      for (const spec of ["bitboard", "dlx"]) {
        assertEquals(
          packing.disproof(puzzle)
            ? "unsolvable"
            : run(prepared(spec, puzzle).solve, puzzle).status,
          verdict,
          path,
        );
      }
    }
  },
);

function withNotes(content, context) {
  const notes = [];
  const instances = read(content, { note: (text) => notes.push(text), ...context });
  return { instances, notes: notes.join("\n") };
}

const [START, GOAL] = ["1 2 3/4 0 5/7 8 6", "1 2 3/4 5 0/7 8 6"];
const [start, goal] = [START, GOAL].map((board) => ({
  grid: board.replaceAll("/", "\n"),
  flat: board.replaceAll("/", " "),
  compact: board.replace(/\D/g, ""),
  list: `[${board.replace(/\D/g, ", ")}]`,
}));

const ONE_PAIR = [
  ...[
    "Goal",
    "Final state:",
    "Goal puzzle:",
    "END",
    "** Target configuration **",
    "goalState =",
    "Estado final",
    "Goal 1:",
  ]
    .map((label) => `Initial state:\n${start.grid}\n${label}\n${goal.grid}`),
  `Final:\n${goal.grid}\n\nStart:\n${start.grid}`,
  `start = ${start.list}\nfinal_state = ${goal.list}`,
  `start: ${start.compact} goal: ${goal.compact}`,
  `${start.flat} ${goal.flat}`,
  `3 ${start.flat} ${goal.flat}`,
  `3 3 ${start.flat} ${goal.flat}`,
  `${start.compact} ${goal.compact}`,
  `${start.compact},${goal.compact}`,
  `${start.flat}; ${goal.flat}`,
  `${START} -> ${GOAL}`,
  "1 2 3   1 2 3\n4 0 5   4 5 0\n7 8 6   7 8 6",
  `start,goal\n${start.compact},${goal.compact}`,
  `Name;Initial State;Target\nfirst;${START};${GOAL}`,
  `id,board,goal_state\nfirst,${start.flat},${goal.flat}`,
  `// saved\n{"initial": ${start.list}, "final": ${goal.list}}`,
];

Deno.test("a start and its goal are one puzzle, however they are written", () => {
  const pairsIn = (text, context) => read(text, context).map(({ board, goal }) => [board, goal]);
  for (const text of ONE_PAIR) assertEquals(pairsIn(text), [[START, GOAL]], text);
  assertEquals(read("1 2 3 4/5 6 7 0\n5 6 0 7/2 1 3 4").length, 2);
  const both = [[START, GOAL], [GOAL, START]];
  assertEquals(pairsIn(`${START}\ngoal: ${GOAL}\n${GOAL}\ngoal: ${START}`), both);
  assertEquals(pairsIn([START, GOAL, GOAL, START].join("\n"), { pairs: true }), both);
  assertThrows(
    () => read([START, GOAL, START].join("\n"), { pairs: true }),
    InputError,
    "f:3: --pairs",
  );
  assertEquals(pairsIn(`board,end\n${START},2024-01-01`), [[START, "blank-last"]]);
});

Deno.test("whatever is passed over is named", () => {
  for (
    const [text, note] of [
      [`Puzzle 7\n${START}`, 'passed over line 1 ("Puzzle 7")'],
      [`${start.grid}\n\n2`, 'passed over line 5 ("2")'],
      [`${START} # 2 moves`, 'passed over part of line 1 ("# 2 moves")'],
      [`${start.list} 2`, 'passed over part of line 1 ("2")'],
      [`board,moves,\n${START},2,7`, 'passed over the columns "moves", "number 3"'],
      [
        `no start state moves nodes seen\n1 ${start.flat.replaceAll(" ", ",")} 2 7`,
        'passed over the columns "moves", "nodes seen"',
      ],
      [`{"board": "${START}", "cost": 2}`, 'passed over the key "cost"'],
      [`Level 2\n${PACKING}`, 'passed over line 1 ("Level 2")'],
      [`id,board\n1023,${START}`, ""],
      [`A title\n# a comment\n3\n${start.grid}\nEnd`, ""],
    ]
  ) assertEquals(withNotes(text).notes, note);
});

const SEVERAL = [
  ...ONE_PAIR,
  PACKING,
  BURNS,
  "123456708\n1234b5786\n123456078",
  "1230\n1203\n0123",
  "a: 1 2/3 0\nb: 1 2/0 3\nc: 0 1/2 3",
  "a 123456708\nb 123405786\nc 123456078",
  "1 2 3 4 5 6 7 0 8\n1 2 3 4 0 5 7 8 6\n0 1 2 3 4 5 6 8 7",
  "1 1 2 3 4 5 6 7 0 8\n2 1 2 3 4 0 5 7 8 6\n3 1 2 3 4 5 6 0 7 8",
  `${start.grid}\n\n${goal.grid}\n\n${start.grid}`,
  `${start.list}\n${goal.list}\n${start.list}`,
  "1 2 3 4\n5 6 7 8\n9 A B 0\nC D E F",
  "1 2 3 0\n4 5 6 7\n8 9 10 11",
  "1 2\n3 4\n5 0",
  `id,board\na,${START}\n"b",${GOAL}\nc,${START}`,
  `["${START}", "${GOAL}",\n"${START}"]`,
  "3 3 2\n\n1 2 3\n4 0 5\n7 8 6\n\n1 2 3\n4 5 6\n7 0 8",
  "1 2 1/DEFAULT/AA\n1 3 1/DEFAULT/AAA\n1 1 1/DEFAULT/A",
];

function assertNoSilentLoss(original, at, char) {
  const cells = ({ instances }) =>
    instances.map(({ size }) => size.split("x").reduce((a, b) => a * b));
  const before = withNotes(original);
  const text = original.slice(0, at) + char + original.slice(at + 1);
  let after;
  try {
    after = withNotes(text);
  } catch (error) {
    if (error instanceof InputError) return;
    throw error;
  }
  const isLess = cells(after).length < cells(before).length ||
    Math.min(...cells(after)) < Math.min(...cells(before));
  // A packing's header states its size. And where a row's end takes the place of a lone board's
  // greatest tile, that is how the smaller board is written.
  const [{ puzzle, board }] = after.instances;
  const tilesOf = (text) => text.split(/\D/).filter((tile) => +tile < cells(after)[0]).join();
  const isRewritten = /[,;/|\s]/.test(char) && cells(before).length === 1 &&
    cells(before)[0] === cells(after)[0] + 1 &&
    tilesOf(board) === tilesOf(before.instances[0].board);
  const isStated = isRewritten ||
    (puzzle === "packing" && cells(after).length === cells(before).length);
  assert(
    !isLess || isStated || (after.notes !== "" && after.notes !== before.notes),
    JSON.stringify(text),
  );
}

const TYPOS = [...'#:,;/|-="([{ \n\t04qxb.', ""];

slowTest(
  "a file with one character changed never gives fewer boards, or smaller ones, in silence",
  () => {
    for (const original of SEVERAL) {
      for (let at = 0; at < original.length; at++) {
        for (const char of TYPOS) assertNoSilentLoss(original, at, char);
      }
    }
    fc.assert(
      fc.property(
        written,
        fc.nat(),
        fc.constantFrom(...TYPOS),
        ({ text }, at, char) => assertNoSilentLoss(text, at % text.length, char),
      ),
      { seed: 1, numRuns: 4000 },
    );
  },
);

Deno.test("a folder's prose is passed over, and its files of two boards are mentioned once", () => {
  const two = `${START}\n${GOAL}`;
  using box = sandbox({ "README.md": "15 puzzles", "LICENSE": "MIT", "a.txt": two, "b.txt": two });
  const said = [];
  const context = { note: (text) => said.push(text) };
  assertEquals(readPuzzleFolder(box.root, context).length, 4);
  assertMatch(
    said.join("\n"),
    /^.*passed over LICENSE and README.md\n.*in 2 files, such as a.txt, .*--pairs.*$/,
  );
  assertEquals(
    readPuzzleFolder(box.root, { ...context, pairs: true }).map(({ id, goal }) => [id, goal]),
    [["a.txt", GOAL], ["b.txt", GOAL]],
  );
});

Deno.test("a puzzle on the command line is told from a missing file", () => {
  const puzzles = [
    "1 2 3/4 5 6/7 8 O",
    "1234b5786",
    "[1,2,3,None]",
    "123456789ABCDEF0",
    "1 2 1/DEFAULT/AA",
    "{{1,2},{3,0}}",
    "1 2/3 *",
  ];
  const paths = [
    "boards.txt",
    "12345678.txt",
    "tests/2024/01/05",
    "puzzle1",
    "random,size=3x3,count=5",
    "C:\\runs\\20240101",
  ];
  assertEquals([puzzles.filter((word) => !isInlinePuzzle(word)), paths.filter(isInlinePuzzle)], [
    [],
    [],
  ]);
});

Deno.test("the samples of misread files give their right results", () => {
  const folder = projectPath("datasets/testdata");
  for (
    const [file, expected, note = /^$/, context] of [
      ["start-then-goal.txt", [2, 1], /--pairs/],
      ["start-then-goal.txt", [1], /^$/, { pairs: true }],
      ["start-then-named-goal.txt", [2], /is read as the goal/],
      ["final-state-label.txt", [1], /line 5 labels/],
      ["goal-puzzle-label.txt", [1]],
      ["start-goal-columns.csv", [1]],
      ["goal-column-ignored.csv", [1]],
      ["size-start-goal-line.txt", [2], /a start and its goal/],
      ["stray-number.txt", ':3: "2" is no board'],
      ["hex-tiles.txt", [2]],
      ["dropped-line.txt", [1, 2, 2]],
      ["minus-one-blank.txt", [2]],
      ["braces.txt", [2]],
      ["blank-left-out.txt", "write it as 0"],
      ["footer.txt", [2], /passed over line 5/],
      ["trailing-columns.txt", [2, 1], /columns "moves", "nodes"/],
      ["size-and-count.txt", [2, 1]],
    ]
  ) {
    const notes = [];
    const load = () =>
      readPuzzleFile(join(folder, file), { note: (text) => notes.push(text), ...context });
    if (typeof expected === "string") {
      assertThrows(load, InputError, expected);
      continue;
    }
    const lengths = load().map(puzzleOf).map((puzzle) =>
      run(prepared("idastar", puzzle).solve, puzzle).length
    );
    assertEquals(lengths, expected, file);
    assertMatch(notes.join("\n"), note, file);
  }
  assertThrows(() => read("123456708\n1234q5786\n123456078"), InputError, 'f:2: "q" is neither');
});

Deno.test("a file's own move cost wins over the flag, with a note only where they differ", () => {
  const notesWith = (moveCost) => {
    const notes = [];
    const context = { moveCost, note: (text) => notes.push(text) };
    assertEquals(readPuzzles(["move_cost: heavy", "1 2/0 3"], context)[0].puzzle, "tiles:heavy");
    return notes.length;
  };
  assertEquals([undefined, "heavy", "unit", "octile"].map(notesWith), [0, 0, 1, 0]);
});
