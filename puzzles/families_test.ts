import { assertAlmostEquals, assertEquals, assertMatch } from "@std/assert";
import { readBoard } from "../datasets/read.ts";
import { FAMILIES, familyNamed, puzzleOf } from "./families.ts";

function replay(family, board, solution) {
  return familyNamed(family).replay(familyNamed(family).parse(board, "blank-last"), solution);
}

Deno.test("the tile checker refuses what is no solution", () => {
  assertEquals(replay("tiles", "1 2 3/4 5 6/0 7 8", "RR"), { length: 2, cost: 2 });
  assertMatch(replay("tiles", "1 2 3/4 5 6/0 7 8", "R").fault, /do not end at the goal/);
  assertMatch(replay("tiles", "1 2 3/4 5 6/0 7 8", "RRx").fault, /move 3 is "x"/);
  // The published program let the blank wrap from one row's end to the next row's start.
  assertMatch(
    replay("tiles", "1 2 3/4 5 0/6 7 8", "RRR").fault,
    /move 1 \(R\) takes the blank off/,
  );
});

Deno.test("the packing checker refuses what is no solution", () => {
  const flat = "2 3 2/DEFAULT/AAA/A/BB";
  assertEquals(replay("packing", flat, "BBA/AAA"), { length: 2, cost: 2 });
  assertMatch(replay("packing", flat, "AAB/AAB").fault, /marked A do not have/);
  assertMatch(replay("packing", flat, "BB./AAA").fault, /does not fill/);
  assertMatch(replay("packing", flat, "BBAA/AA").fault, /does not fill/);
  assertMatch(replay("packing", flat, "CCA/AAA").fault, /no piece "C"/);
  assertMatch(replay("packing", "1 2 2/DEFAULT/AA/B", "AA").fault, /B is not used/);
  const pyramid = "2 2 3/PYRAMID/AA/A/B/C";
  assertEquals(replay("packing", pyramid, "A//AB/CA"), { length: 3, cost: 3 });
  assertEquals(replay("packing", pyramid, "A//BA/AC"), { length: 3, cost: 3 });
  assertMatch(replay("packing", pyramid, "A//AA/BC").fault, /marked A do not have/);
});

/** A puzzle, a solution, its cost, and wrong answers with the fault that each must be given. */
const ANSWERS = {
  "tiles": ["1 2 3/4 0 6/7 5 8", "DR", 2, {
    "": /do not end/,
    "RD": /do not end/,
    "DRU": /do not end/,
    "DDR": /move 2 .* off/,
    "UU": /move 2 .* off/,
    "LL": /move 2 .* off/,
  }],
  "tiles:heavy": ["1 2 3/4 0 6/7 5 8", "DR", 13, { "RD": /do not end/, "DRR": /move 3 .* off/ }],
  "packing": ["2 3 2/CUSTOM/XXX/XX./AAA/BB", "AAA/BB.", 2, {
    "AAA/.BB": /does not fill/,
    "AAA": /does not fill/,
    "BBB/AA.": /do not have/,
    "AAB/AB.": /do not have/,
  }],
  "pancake": ["1 2 4 3", "4 2 4", 3, {
    "": /do not end/,
    "4 2": /do not end/,
    "4 2 4 2": /do not end/,
    "4 0 2 4": /move 2 is/,
    "5 2 4": /move 1 is/,
  }],
  "rush-hour": ["..A./PPA./..../x... P right 2", "AD2 PR2", 2, {
    "": /do not bring/,
    "AD2 PR1": /do not bring/,
    "AD2 PR2 PL1": /do not bring/,
    "AD1 PR2": /move 2 .* blocked/,
    "AU1": /blocked/,
    "AD2 PR3": /blocked/,
    "PD1": /sideways/,
  }],
  "grid": ["S..#/.#../...G", "R R D R D", 5, {
    "": /do not end/,
    "R R D R": /do not end/, // The goal's column.
    "D D R R": /do not end/, // The goal's row.
    "R R D R D L": /do not end/,
    "R D R R D": /move 2 .* wall/,
    "L R R R D R D": /move 1 .* wall/,
    "D D R R R R L": /move 6 .* wall/,
    "R R D DR": /move 4 is "DR"/,
  }],
  "grid:octile": ["S..#/.#../...G", "R R D DR", 3 + Math.SQRT2, {
    "R R D R": /do not end/,
    "D D R R": /do not end/,
    "R DR DR": /move 2 .* cuts a corner/, // The wall is below.
    "R R DR D": /move 3 .* cuts a corner/, // The wall is to the right.
    "DR DR R": /move 1 .* wall/,
    "R R D RD": /move 4 is "RD"/,
  }],
};

Deno.test("every family's checker gives a solution its cost, and finds what is wrong with others", () => {
  assertEquals(Object.keys(ANSWERS), FAMILIES.map(({ name }) => name));
  for (const [name, [board, solution, cost, wrong]] of Object.entries(ANSWERS)) {
    const puzzle = puzzleOf(readBoard({ board, puzzle: name }, { note() {} }));
    const replay = (answer) => familyNamed(name).replay(puzzle, answer);
    assertAlmostEquals(replay(solution).cost, cost, 1e-12, name);
    for (const [answer, fault] of Object.entries(wrong)) {
      assertMatch(replay(answer).fault ?? "accepted", fault, `${name}: ${answer}`);
    }
  }
});
