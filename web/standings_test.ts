import { assert, assertEquals } from "@std/assert";
import meet from "../examples/meet.ts";
import { Random } from "../puzzles/random.ts";
import { defineHeuristic } from "../solvers/plugins/api.ts";
import { withPlugin } from "../solvers/testing.ts";
import { Standings } from "./standings.ts";
import { knownText } from "./search_words.ts";
import { instanceIn, played } from "./testing.ts";

/** Admissible but not consistent: it holds back the short way, through 1,0. */
const uneven = defineHeuristic({
  name: "uneven",
  puzzles: ["grid"],
  admissible: true,
  estimate: ({ x, y }) => x === 1 && y === 0 ? 6 : 0,
});
const registry = withPlugin({ uneven, meet });

function watch(spec, maze) {
  const { playback, row } = played(spec, instanceIn(`puzzle: grid\n${maze}`), { registry });
  const standings = new Standings(playback);
  const all = (step) => {
    const known = [];
    standings.moveTo(playback.at(step));
    standings.forEach((one) => known.push(one));
    return known;
  };
  /** With `o` for open, `c` for closed and `d` for dropped; in capitals from the goal. */
  const picture = (step) => {
    const rows = maze.replace(/[SG]/g, ".").split("\n").map((row) => [...row]);
    for (const { standing: [mark], event: { board, backward } } of all(step)) {
      const [x, y] = board.split(",");
      rows[y][x] = backward ? mark.toUpperCase() : mark;
    }
    return rows.map((row) => row.join("")).join("/");
  };
  const reading = (step, board) => {
    standings.moveTo(playback.at(step));
    return standings.of(board).map((one) => knownText(one, spec === "bae")).join("; ");
  };
  return { row, all, picture, reading };
}

Deno.test("the open cells peak at the row's peak_open, and scrubbing back changes nothing", () => {
  const random = new Random(5);
  for (let round = 0; round < 6; round++) {
    const cell = (x, y) => x * y > 0 && x < 6 && y < 6 && random.below(3) === 0 ? "#" : ".";
    const rows = Array.from({ length: 7 }, (_, y) => Array.from(".......", (_, x) => cell(x, y)));
    [rows[3][0], rows[5][6]] = "SG";
    const cost = round % 2 ? "move cost: octile\n" : "";
    const maze = cost + rows.map((row) => row.join("")).join("\n");
    for (const spec of ["astar", "astar,weight=3", "ucs", "dfs", "bnb", "best-first"]) {
      const { row, all } = watch(spec, maze);
      const steps = Array.from({ length: row.expanded + 1 }, (_, step) => step);
      const forward = steps.map(all);
      assertEquals(steps.toReversed().map(all).reverse(), forward);
      // The last step has taken the goal, which waited until then.
      const open = forward.map((known, step) =>
        known.filter(({ standing }) => standing === "open").length + +(step === row.expanded)
      );
      assertEquals(Math.max(...open), row.peak_open, `${spec} on\n${maze}`);
      assertEquals(forward.at(-1).reduce((sum, one) => sum + one.expansions, 0), row.expanded);
    }
  }
});

Deno.test("a cheaper path opens a closed cell again, with its new values", () => {
  const { picture, reading } = watch("astar:uneven", "S......G\n...#####");
  const history = [...new Set(Array.from({ length: 16 }, (_, step) => reading(step, "2,0")))];
  assertEquals(history, [
    "",
    "open, g=4 h=0 f=4",
    "closed, g=4 h=0 f=4",
    "open again, g=2 h=0 f=2",
    "closed, g=2 h=0 f=2, expanded 2 times",
  ]);
  assertEquals([0, 1].map(picture), ["o......./...#####", "co....../o..#####"]);
});

Deno.test("each pass of IDA* starts afresh", () => {
  const { picture, reading } = watch("idastar", "S.#G\n....");
  assertEquals([0, 1, 2, 3, 4].map(picture), [
    "o.#./....",
    "co#./....",
    "cc#./dd..",
    "co#./....",
    "cc#./.o..",
  ]);
  assertEquals([2, 3, 4].map((step) => reading(step, "1,1")), [
    "dropped, g=2 h=3 f=5",
    "",
    "open, g=2 h=3 f=5",
  ]);
});

Deno.test("RBFS forgets the children of a node that it leaves", () => {
  const { picture } = watch("rbfs", "##.##\n.S.#G\n##.#.\n##...");
  assertEquals([3, 4, 5].map(picture), [
    "##c##/occ#./##o#./##...",
    "##o##/occ#./##c#./##o..",
    "##c##/cco#./##c#./##d..",
  ]);
});

Deno.test("the two sides of a search are kept apart", () => {
  const { picture, reading } = watch("bae", "S...G");
  assertEquals([0, 1, 2, 3].map(picture), ["o...O", "co..O", "co.OC", "ccoOC"]);
  assertEquals(
    reading(4, "2,0"),
    "open from the start, g=2 h=2 f=4; open from the goal, g=2 h=2 f=4",
  );
});

Deno.test("what a beam leaves behind is no longer open", () => {
  assertEquals(watch("beam,width=1", ".S..G\n.....").picture(1), "dco../.d...");
});

Deno.test("a plugin's children that were seen before stay closed", () => {
  const { row, all } = watch("meet", "...#.\n.S.#G\n...#.\n.....");
  const closed = all(row.expanded).filter(({ standing }) => standing === "closed");
  assertEquals(closed.length, row.expanded);
});

Deno.test("a cell that is opened twice shows its cheaper path", () => {
  const maze = "move cost: octile\nS...#.\n....#G\n....#.\n......";
  const { playback } = played("bnb-eager", instanceIn(maze));
  const standings = new Standings(playback);
  let costlier = 0;
  for (let step = 1; step <= playback.steps; step++) {
    const moment = playback.at(step);
    standings.moveTo(moment);
    const opened = playback.events.slice(0, moment.happened).filter(({ kind }) =>
      kind === "opened"
    );
    for (const [board, events] of Map.groupBy(opened, ({ board }) => board)) {
      const [{ standing, event }] = standings.of(board);
      if (standing === "open") assertEquals(event.g, Math.min(...events.map(({ g }) => g)));
      costlier += +(standing === "open" && events.some(({ g }) => g > event.g));
    }
  }
  assert(costlier > 0);
});
