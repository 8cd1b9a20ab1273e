import { assertEquals, assertMatch } from "@std/assert";
import { familyNamed } from "./families.ts";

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
