import { assertEquals } from "@std/assert";
import { Random } from "../random.ts";
import { NO_MOVE } from "../state_space.ts";
import { grid, octileGrid } from "./family.ts";
import { routeOn } from "./map.ts";
import { keepMap } from "./moving_ai.ts";

const FILE = keepMap("checked", ["..@..", "....W", ".@..W", "....."]);

Deno.test("the checker takes just the moves that the state space has, from every cell", () => {
  const random = new Random(1);
  const words = "U D L R UL UR DL DR".split(" ");
  for (const family of [grid, octileGrid]) {
    const route = routeOn(FILE, [0, 0, 0, 0]);
    const space = family.spaces(route)(route);
    for (let turn = 0; turn < 400; turn++) {
      const [start, moves] = [space.state, space.moves(NO_MOVE)];
      const legal = words.filter((word) =>
        !/wall|corner|not one/.test(family.replay({ ...route, start }, word).fault ?? "")
      );
      assertEquals(legal.sort(), moves.map((move) => space.moveName(move)).sort());
      const move = moves[random.below(moves.length)], name = space.moveName(move);
      space.apply(move);
      const { length, cost } = family.replay({ ...route, start, goal: space.state }, name);
      assertEquals([length, cost], [1, name.length === 1 ? 1 : Math.SQRT2]);
    }
  }
});

Deno.test("the checker passes over spare spaces, and names a word that is no move", () => {
  const replay = (solution) => octileGrid.replay(routeOn(FILE, [0, 0, 2, 1]), solution);
  assertEquals(replay("  DR   R "), { length: 2, cost: 1 + Math.SQRT2 });
  assertEquals(replay("D R"), { fault: "the 2 moves do not end at the goal" });
  for (const word of ["RD", "RR", "DD", "DU", "DRR", "d", "X", "D,", "1"]) {
    assertEquals(replay(`D ${word} R`), {
      fault: `move 2 is "${word}", not one of U L R D UL UR DL DR`,
    });
  }
});
