import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { dataPath, needsData, sandbox, slowTest } from "../../cli/testing.ts";
import { readPuzzleFile } from "../../datasets/files.ts";
import { loadDataset } from "../../datasets/load.ts";
import { readPuzzles } from "../../datasets/read.ts";
import { within } from "../../input/errors.ts";
import { prepared, run } from "../../solvers/testing.ts";
import { puzzleOf } from "../families.ts";
import { formatCourseFile } from "./course_file.ts";
import { rushHour } from "./family.ts";
import { parseLot, parseLotText } from "./lot.ts";

const read = (text, note = () => {}) => within("f", () => readPuzzles(text.split("\n"), { note }));
const solved = (spec, lot) => run(prepared(spec, lot, "rush-hour").solve, lot, undefined, rushHour);

Deno.test("a course file may have its exit on any side, and is written back the same", () => {
  for (
    const [grid, board, solution] of [
      ["..A\nPPAK\n...\n...", "..A/PPA/.../... P right 2", "AD2 PR1"],
      [" A..\nKAPP\n ...\n ...", "A../APP/.../... P left 2", "AD2 PL1"],
      ["K\nAA.\n...\nP..\nP..", "AA./.../P../P.. P top 1", "AR1 PU2"],
      ["..P\n..P\n...\n.AA\n  K", "..P/..P/.../.AA P bottom 3", "AL1 PD2"],
    ]
  ) {
    const text = `4 3\n1\n${grid}`;
    for (
      const form of [
        text,
        text.toLowerCase(),
        text.replace(/^ (?=\S{3})/gm, ""),
        `Level one\n\n${text} \n\n`,
        board,
        board.toLowerCase(),
      ]
    ) {
      assertEquals(read(form).map((one) => [one.puzzle, one.size, one.board]), [[
        "rush-hour",
        "4x3",
        board,
      ]], form);
    }
    assertEquals(formatCourseFile(parseLotText(board)), text);
    assertEquals(solved("bfs", parseLot(board)).solution, solution);
  }
  const notes = [];
  read("2 3\n2\n.AA\nPP.K", (note) => notes.push(note));
  assertEquals(notes, ["line 2 states 2 vehicles; the grid has 1 besides P"]);
});

Deno.test("Fogleman's lines read the same in any letter case, with walls", () => {
  const cells = "oooooo" + "ooBoxx" + "AABooo" + "oooooo".repeat(3);
  for (
    const text of [
      `02 ${cells} 9`,
      cells.toUpperCase(),
      cells.toLowerCase(),
      cells.replaceAll("o", "."),
    ]
  ) {
    assertEquals(read(text)[0].board, "....../..B.xx/AAB.../....../....../...... A right 3");
  }
  assertEquals(read(`02 ${cells} 9`)[0].optimalLength, 2);
});

Deno.test("a wrong Rush Hour file is refused, with its line and cause", () => {
  for (
    const [text, message] of [
      ["2 3\n1\nAA.\nPP.", "f:4: there is no K"],
      ["2 3\n1\nAAK\nPP.", "f:3: K is inside the board"],
      ["2 3\n1\nAA.K\nPP.K", "f:3: there is more than one K"],
      ["2 3\n1\nAA.\nPP.\n   K", "f:5: the exit must be one K outside"],
      ["3 3\n1\nAA.\nPP.K", "f:4: the grid has 2 rows, but line 1 states 3 rows"],
      ["2 3\n1\nAA..\nPP.K", "f:3: this row has 4 cells"],
      ["2 3\n1\nA.A\nPP.K", "f:3: A is not one straight vehicle"],
      ["2 3\n1\n..A\nAPPK", "f:4: A is not one straight vehicle"],
      ["2 3\n1\nAA.\nBB.K", "f:3: there is no primary vehicle P"],
      ["2 3\n1\nAA.\nPP?K", 'f:4: "?" is neither'],
      ["17 3\n1\nAA.\nPP.K", "f:1: a 17x3 board is past the limit of 16x16"],
      [`\n${"o".repeat(33)}AA`, "f:2: this board has 35 cells, not 36"],
      [`AANN${"O".repeat(32)}`, "f:1: O may be a vehicle or a free cell"],
    ]
  ) assertThrows(() => read(text), Error, message);
});

Deno.test("the Rush Hour checker refuses what is no solution", () => {
  const fault = (solution) =>
    rushHour.replay(parseLot("..A./PPA./..../...x P right 2"), solution).fault;
  assertEquals(fault("AD2 PR2"), undefined);
  for (
    const [solution, cause] of [
      ["PR2", /blocked/],
      ["AD3", /blocked/],
      ["AL1", /sideways/],
      ["ZD1", /no vehicle/],
      ["AD2 PR1", /do not bring P/],
      ["AD0", /is not a letter/],
    ]
  ) assertMatch(fault(solution), cause);
});

Deno.test("a vehicle that lies across the exit can never drive out", () => {
  for (
    const [board, slide] of [
      ["..PP/..../.... P top 4", ""],
      ["PP../..../.... P top 4", "PR2"],
      ["..../..../.PP. P bottom 2", ""],
      ["P../P../... P left 1", ""],
      ["..P/..P/... P right 3", "PD1"],
      ["PP P top 1", ""],
    ]
  ) {
    const lot = parseLot(board);
    assertMatch(rushHour.disproof(lot), /P is not in line with the exit/);
    assertMatch(rushHour.replay(lot, slide).fault, /do not bring P/);
    assertEquals(solved("bfs", lot).status, "unsolvable");
  }
});

Deno.test("blocking counts as by hand", () => {
  const value = (board) =>
    prepared("astar", parseLot(board), "rush-hour").rules.heuristic.estimate(parseLot(board).start);
  assertEquals(
    [
      "C..AB/CPPAB/..... P right 2",
      "C..AB/CPPAB/..... P left 2",
      "AA./.../P../P.. P top 1",
      ".PP P right 1",
    ].map(value),
    [3, 2, 2, 0],
  );
});

slowTest("generated lots have the length that was asked for, and a seed repeats", () => {
  const made = (spec) => [...loadDataset(spec, { note() {} }).instances];
  for (const [size, length] of [["4x4", 0], ["4x5", 5], ["6x6", 15], ["7x7", 8]]) {
    for (const { board } of made(`traffic,size=${size},length=${length},count=3`)) {
      assertEquals(solved("ucs", parseLot(board)).length, length);
    }
  }
  assertEquals(
    made("traffic,count=1")[0].board,
    "LBBDDD/L.MMEE/PP.C.J/FF.C.J/IIICGG/AAAHH. P right 3",
  );
});

Deno.test("every course file gets its expected verdict", needsData("../inputs/rush"), () => {
  const rows = Deno.readTextFileSync(dataPath("../inputs/rush/expected.tsv")).trim().split("\n")
    .slice(
      1,
    );
  const causes = {
    size: /states 4 rows and 3 columns/,
    straight: /not one straight vehicle/,
    exit: /one K outside/,
  };
  for (const [file, verdict] of rows.map((row) => row.split("\t"))) {
    const open = () =>
      puzzleOf(readPuzzleFile(dataPath(`../inputs/rush/${file}`), { note() {} })[0]);
    if (verdict.startsWith("refused")) {
      assertMatch(
        assertThrows(open).message,
        causes[Object.keys(causes).find((word) => verdict.includes(word))],
      );
    } else {
      const { status, length } = solved("astar", open());
      assertEquals(String(length ?? status), verdict.split(",")[0], file);
    }
  }
  assertEquals(rows.length, 17);
});

slowTest(
  "Fogleman's optimal lengths are found",
  needsData("rush1000.txt", "rush_walls200.txt"),
  () => {
    for (const [file, total] of [["rush1000", 21487], ["rush_walls200", 4315]]) {
      const instances = readPuzzleFile(dataPath(`${file}.txt`), { note() {} });
      const lengths = instances.map((one, at) =>
        solved(at % 4 ? "bfs" : "astar", puzzleOf(one)).length
      );
      assertEquals(lengths, instances.map(({ optimalLength }) => optimalLength));
      assertEquals(lengths.reduce((a, b) => a + b), total);
    }
  },
);

slowTest("the commands work for Rush Hour", async () => {
  using box = sandbox({ "a.txt": "4 3\r\n1\r\n..A\r\nPPAK\r\n...\r\n..." });
  const { out } = await box.run("solve a.txt --out a.svg");
  assertMatch(out, /PPA> +PP_> +_PP>\n[^]*Solved in 2 moves, proved optimal.\nMoves +AD2 PR1/);
  assert(box.read("a.svg").includes(">&gt;<") || box.read("a.svg").includes(">&#62;<"));
  assertMatch((await box.run("audit blocking --count 3")).out, /admissible +yes\nconsistent +yes/);
});

Deno.test("the game's cards read the same on a line and as six rows, with X as the red car", () => {
  const rows = ["AA...O", "..Q..O", "XXQ..O", "..Q...", "B...CC", "B.RRR."];
  const [line, grid] = [rows.join(""), rows.join("\n")];
  const withoutO = (text) => text.replaceAll("O", "D");
  for (
    const text of [
      line,
      line.toLowerCase(),
      grid,
      grid.toLowerCase(),
      rows.join("/"),
      `Expert\n6\n${grid}\n\n`,
      `Card one\n${rows.join("\n\n")}`,
      grid.replace(/\S/g, "$& "),
      `id,board\n1,"${grid}"`,
    ]
  ) {
    const notes = [];
    assertEquals(read(text, (note) => notes.push(note)).map(({ board }) => board), [
      `${rows.join("/")} X right 3`,
    ], text);
    assertEquals(notes.length, 1);
    assertMatch(notes[0], /^X is read as the primary vehicle/);
  }
  for (const free of "oO") {
    assertEquals(read(withoutO(line).replaceAll(".", free)), read(withoutO(line)));
  }
  assertEquals(read(`${grid}\n${grid}\n\n${line}\nLast one\n${grid}`).length, 4);
  for (
    const [text, message] of [
      [rows.slice(1).join("\n"), "f:5: this grid has 5 rows"],
      [grid.replace("..Q...", "..Q.."), "f:4: this row has 5 cells"],
      [grid.replace("B.R", "B?R"), 'f:6: "?" is neither'],
      [grid.replace("..Q..O", "..Q..."), "f:3: O is not one straight vehicle"],
      ["A.....A.....BB".padEnd(36, "."), "f:1: A must lie along a row"],
      ["XX..........BB".padEnd(36, "."), "f:1: the primary vehicle must be X in the third row"],
      [line.replace(/[AX]/g, "."), "f:1: there is neither X nor A"],
    ]
  ) assertThrows(() => read(text), Error, message);
});

Deno.test("A is the primary vehicle where X is not, with a note if that could surprise", () => {
  for (
    const [rows, ending, note] of [
      [["......", "......", "AA...."], "A right 3", /^$/],
      [["oooooo", "oooooo", "xxAAoo"], "A right 3", /^$/],
      [["OOOOOO", "OOOOOO", "XXAAOO"], "A right 3", /^$/],
      [["......", "....X.", "AA..X."], "A right 3", /^A is read .* since X does not lie/],
      [["AA....", "......", "PP...."], "A right 1", /^A is read .* not in the third row/],
      [["......", "......", "XX.AA."], "X right 3", /^X is read/],
      [["......", "......", "XX.BB."], "X right 3", /^$/],
    ]
  ) {
    const notes = [];
    const [{ board }] = read(rows.join("").padEnd(36, rows[1][0]), (one) => notes.push(one));
    assert(board.endsWith(ending), board);
    assertMatch(notes.join(), note, board);
  }
});

slowTest("the game's 40 cards take their known numbers of moves", needsData("rush40.txt"), () => {
  const lengths = readPuzzleFile(dataPath("rush40.txt"), { note() {} }).map((one) =>
    solved("bfs", puzzleOf(one)).length
  );
  assertEquals([lengths.slice(0, 3), lengths.at(-1), lengths.reduce((a, b) => a + b)], [
    [8, 8, 14],
    51,
    1028,
  ]);
});

Deno.test("a number before the cells is an optimal length only where it is no card's number", () => {
  const cells = (car) => `..B.....B...${car}${car}B`.padEnd(36, ".");
  for (
    const [car, leads, states, ids, lengths, note] of [
      ["A", [1, 2], " 9", "1,2", "1,2", /^$/],
      ["A", [5, 2], "", "1,2", "5,2", /is read as the optimal length/],
      ["A", [2], "", "1", "2", /is read as the optimal length/],
      ["A", [7, 8, 9], "", "7,8,9", ",,", /not read as .* count up/],
      ["A", [1, 4], "", "1,4", ",", /not read as .* count up/],
      ["X", [12], "", "12", "", /not read as .* red car is X/],
      ["X", [8, 8], "", "1,2", ",", /not read as .* red car is X/],
      ["X", [3, 1], " 9", "3,1", ",", /not read as .* red car is X/],
    ]
  ) {
    const [text, notes] = [leads.map((lead) => `${lead} ${cells(car)}${states}`).join("\n"), []];
    const all = read(text, (one) => notes.push(one));
    assertEquals(all.map(({ id }) => id).join(), ids, text);
    assertEquals(all.map(({ optimalLength }) => optimalLength).join(), lengths, text);
    assertMatch(notes.join(), note, text);
  }
});

Deno.test("a vehicle in the third row that is passed over for A is named in a warning", () => {
  const rows = ["AA....", "...Q..", ".RRQ..", "......", "......", "......"];
  const line = rows.join("");
  for (const text of [rows.join("\n"), `${line}\n${line}`, `id,board\n1,${line}`]) {
    const warnings = [];
    readPuzzles(text.split("\n"), { note() {}, warning: (one) => warnings.push(one) });
    assertEquals(warnings.length, 1);
    assertMatch(warnings[0], /where R lies; to solve for R, write it as X$/);
  }
  assertMatch(read(line.replaceAll("R", "X"))[0].board, /X right 3$/);
});

Deno.test("words about a card's exit or red car are not dropped in silence", () => {
  const card = "......\n......\n..XX..\n......\n....BB\n......";
  assertThrows(() => read(`${card}\nexit: left`), Error, "f:7: a Rush Hour board of 36 cells");
  assertThrows(() => read(`Exit on the top\n${card}`), Error, "f:1: a Rush Hour board of 36 cells");
  assertEquals(read("Exit on the left\n.XX/... X left 1").length, 1);
  for (const words of ["exit: right", "# exit: left", "Red car: B"]) {
    const notes = [];
    read(`${words}\n${card}`, (note) => notes.push(note));
    assertEquals(notes, [`passed over line 1 ("${words}")`]);
  }
});
