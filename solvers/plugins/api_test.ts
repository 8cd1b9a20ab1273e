import { assert, assertEquals, assertThrows } from "@std/assert";
import meet from "../../examples/meet.ts";
import { sandbox, slowTest } from "../../cli/testing.ts";
import { pancake } from "../../puzzles/pancake/family.ts";
import { Random } from "../../puzzles/random.ts";
import { cellDistance } from "../../puzzles/tiles/board.ts";
import { astar } from "../search/astar.ts";
import { beam } from "../search/beam.ts";
import { bidirectional } from "../search/bidirectional.ts";
import { everyBoard, frame, prepared, run, withPlugin } from "../testing.ts";

const BOARDS = new Random(1).sample(everyBoard(frame("2x4", "snail")), 30);
const distance = ({ cell, home, cols }) => cellDistance(cell, home, cols);

function runs(spec, exports, boards = BOARDS) {
  const ready = prepared(spec, boards[0].puzzle, "tiles", withPlugin({ meet, ...exports }));
  return boards.map(({ puzzle }) => run(ready.solve, puzzle));
}

Deno.test("tileCost, update and a built-in heuristic called by name all give Manhattan's counts", () => {
  const whole = ({ tiles, home, cols }) =>
    tiles.reduce((sum, tile, cell) => sum + (tile && cellDistance(cell, home[tile], cols)), 0);
  const exports = {
    sum: { name: "sum", tileCost: distance },
    half: { name: "half", tileCost: (place) => distance(place) / 2 },
    called: {
      name: "called",
      prepare: (_, __, tools) => tools.heuristic("manhattan"),
      estimate: (board, _, h) => h(board),
    },
    moved: {
      name: "moved",
      prepare: (goal) => goal,
      estimate: whole,
      update: (h, { tile, from, to }, _, { home, cols }) =>
        h + cellDistance(to, home[tile], cols) - cellDistance(from, home[tile], cols),
    },
    after: { name: "after", estimate: whole, update: (_, change) => whole(change.after()) },
  };
  for (const algorithm of ["astar", "idastar", "bnb"]) {
    const expected = runs(`${algorithm}:manhattan`);
    for (const name of ["sum", "called", "moved", "after"]) {
      assertEquals(runs(`${algorithm}:${name}`, exports), expected, name);
    }
  }
  assertEquals(runs("astar:half,weight=2", exports), runs("astar"));
  const hasKernel = (spec) =>
    prepared(spec, BOARDS[0].puzzle, "tiles", withPlugin(exports)).hasKernel;
  assertEquals(
    ["astar:sum", "idastar:sum", "idastar:half", "idastar:sum,engine=plain"].map(hasKernel),
    [true, true, false, false],
  );
});

Deno.test("a tileCost of any kind gives the counts of the same estimate", () => {
  // Too steep; 0 away from home; not 0 at home.
  for (
    const cost of [
      (place) => 3 * distance(place),
      (place) => place.tile > 3 ? distance(place) : 0,
      (place) => 1 + distance(place),
      () => 0,
    ]
  ) {
    const estimate = ({ tiles, home, cols }) =>
      tiles.reduce(
        (sum, tile, cell) => sum + (tile && cost({ tile, cell, home: home[tile], cols })),
        0,
      );
    const exports = { a: { name: "a", tileCost: cost }, b: { name: "b", estimate } };
    assert(prepared("idastar:a", BOARDS[0].puzzle, "tiles", withPlugin(exports)).hasKernel);
    const near = BOARDS.filter((one) => one.distance < 20);
    for (const algorithm of ["astar", "idastar"]) {
      assertEquals(runs(`${algorithm}:a`, exports, near), runs(`${algorithm}:b`, exports, near));
    }
  }
});

Deno.test("a heuristic that changes or keeps what it is given harms no search in silence", () => {
  const whole = ({ tiles, home, cols }) =>
    tiles.reduce((sum, tile, cell) => sum + (tile && cellDistance(cell, home[tile], cols)), 0);
  const kept = [];
  const exports = {
    wipes: { name: "wipes", estimate: (board) => [whole(board), board.tiles.fill(0)][0] },
    keeps: { name: "keeps", estimate: (board) => kept[kept.push([board, whole(board)]) - 1][1] },
    spoils: { name: "spoils", estimate: (board) => [whole(board), board.home[1] = 5][0] },
    // Every second call puts the list right again.
    turns: { name: "turns", estimate: (board) => [whole(board), board.home.reverse()][0] },
    sorts: {
      name: "sorts",
      search: ({ start, successors }) => successors([start, start.tiles.sort()][0])[0],
    },
  };
  const near = BOARDS.filter((one) => one.distance < 20);
  assertThrows(() => runs("sorts", exports, near), Error, "changed in place");
  for (const algorithm of ["astar", "idastar"]) {
    for (const one of near.filter(({ distance }) => distance > 0)) {
      assertThrows(() => runs(`${algorithm}:turns`, exports, [one]), Error, "changed the goal");
    }
    for (const name of ["wipes", "keeps"]) {
      assertEquals(runs(`${algorithm}:${name}`, exports, near), runs(algorithm, {}, near));
    }
    assertThrows(
      () => runs(`${algorithm}:spoils`, exports, near),
      Error,
      "changed the goal or home",
    );
  }
  assert(kept.length > 100 && kept.every(([board, h]) => whole(board) === h));
});

Deno.test("a built-in algorithm, loaded as a plugin, gives the same rows", () => {
  for (const { name, search, heuristic, options } of [astar, bidirectional, beam]) {
    const copy = { name: "copy", search, heuristic, options };
    const spec = (head) => heuristic ? `${head}:linear-conflict` : head;
    assertEquals(runs(spec("copy"), { copy }), runs(spec(name)));
  }
});

Deno.test("a plugin can search back from the goal, and estimate towards the start", () => {
  const backward = {
    name: "backward",
    puzzles: "all",
    heuristic: true,
    search(space) {
      const open = [[space.goal(), 0]];
      const seen = new Set();
      while (open.length > 0) {
        const [node] = open.sort((a, b) => b[1] - a[1]).pop();
        if (node.key === space.start.key) return space.join(space.start, node);
        if (seen.size === seen.add(node.key).size) continue;
        open.push(
          ...space.predecessors(node).map((one) => [one, one.cost + space.heuristicToStart(one)]),
        );
      }
    },
  };
  const near = BOARDS.filter(({ distance }) => distance < 19);
  for (const heuristic of ["manhattan", "walking-distance"]) {
    assertEquals(
      runs(`backward:${heuristic}`, { backward }, near).map(({ length }) => length),
      near.map(({ distance }) => distance),
    );
  }
  assert(runs("meet").every(({ status }) => status === "solved"));
  // A heuristic that knows only the sorted goal is aimed at the start all the same.
  const gaps = {
    name: "gaps",
    puzzles: ["pancake"],
    estimate: (stack) =>
      stack.filter((size, at) => Math.abs(size - (stack[at + 1] ?? 8)) > 1).length,
  };
  const puzzle = pancake.parse("4 7 1 6 3 5 2");
  const [own, built] = ["gaps", "gap"].map((name) =>
    run(
      prepared(`backward:${name}`, puzzle, "pancake", withPlugin({ backward, gaps })).solve,
      puzzle,
      undefined,
      pancake,
    )
  );
  assertEquals([own, own.length], [
    built,
    run(prepared("bfs", puzzle, "pancake").solve, puzzle, undefined, pancake).length,
  ]);
  assert(own.expanded < 100);
});

slowTest(
  "a plugin's table is cached until its code changes, and its counters reach detail",
  async () => {
    const plugin = (value) =>
      `export default { name: "cached", options: { k: { default: 1 } },
    prepare: (_, __, tools) => ({ tools, table: tools.table("t", () => Uint8Array.of(${value})) }),
    estimate(_, __, { tools, table }) { tools.count("lookups"); tools.count("halves", 0.5); return table[0]; } };`;
    using box = sandbox({ "p.ts": plugin(1) });
    const solve = async (heuristic, ...flags) => {
      const words = [
        "solve",
        "1 2/0 3",
        "--plugin",
        "p.ts",
        "--json",
        "--optimum-nodes",
        "0",
        "--heuristic",
        heuristic,
        ...flags,
      ];
      const { out, err } = await box.run(words, 0, {
        env: { PUZZLEBENCH_CACHE: box.path("cache") },
      });
      const { initial_h, detail } = JSON.parse(out);
      return [initial_h, /building the table "t" of cached/.test(err), detail];
    };
    assertEquals(await solve("cached"), [1, true, "lookups=2 halves=1"]);
    assertEquals(await solve("cached", "--max-nodes", "2"), [1, false, "lookups=1 halves=0.5"]);
    assertEquals((await solve("cached,k=2")).slice(0, 2), [1, true]);
    box.write("p.ts", plugin(2));
    assertEquals((await solve("cached")).slice(0, 2), [2, true]);
  },
);
