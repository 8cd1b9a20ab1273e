// What each general algorithm counts, claims and shows in a trace.
import { assertEquals } from "@std/assert";
import { tiles } from "../../puzzles/tiles/family.ts";
import { choose, whyUnsuitable } from "../choice.ts";
import { Meter } from "../meter.ts";
import { prepared, run, withPlugin } from "../testing.ts";

Deno.test("the counts are those of the release that wrote format 2", () => {
  const puzzle = tiles.parse("3 4 6/1 5 0/7 8 2", "blank-last");
  const columns = ["length", "generated", "expanded", "duplicates", "peak_stored", "max_depth"];
  for (
    const [spec, ...figures] of [
      ["bfs", 13, 3281, 1856, 210, 3071, 13],
      ["bfs,test=taken", 13, 5162, 3070, 394, 4768, 14],
      ["dfs,limit=14", 13, 5107, 3056, 280, 4827, 14],
      ["ucs", 13, 5162, 3070, 394, 4768, 14],
      ["bidirectional", 13, 236, 135, 5, 231, 7],
      ["iddfs", 13, 10911, 6263, 0, 14, 13],
      ["bnb", 13, 274, 155, 9, 264, 13],
      ["bnb,undo=true,improve=false", 15, 1023, 377, 413, 609, 15],
      ["bnb-eager", 13, 201, 117, 8, 193, 13],
      ["astar:misplaced,engine=plain", 13, 193, 111, 7, 186, 13],
      ["astar,weight=3", 15, 68, 36, 0, 68, 15],
      ["idastar,engine=plain", 13, 103, 59, 0, 14, 13],
      ["idastar,weight=1.5", 15, 250, 141, 0, 17, 15],
      ["idastar,count=true", 13, 117, 64, 0, 14, 13],
      ["rbfs", 13, 89, 49, 0, 28, 13],
      ["rbfs:euclidean", 13, 270, 150, 0, 28, 13],
      ["bae", 13, 76, 42, 0, 76, 10],
      ["bae:misplaced", 13, 215, 125, 0, 215, 8],
      ["best-first", 195, 787, 446, 16, 771, 205],
      ["beam,width=3", 109, 590, 323, 9, 581, 109],
    ]
  ) {
    const found = run(prepared(spec, puzzle).solve, puzzle);
    assertEquals(columns.map((column) => found[column]), figures, spec);
  }
});

const claiming = (name, claims) => ({ name, puzzles: "all", estimate: () => 0, ...claims });
const registry = withPlugin({
  both: claiming("both", { admissible: true, consistent: true }),
  low: claiming("low", { admissible: true }),
  smooth: claiming("smooth", { consistent: true }),
  sudden: { name: "sudden", estimate: ({ tiles }) => tiles[3] === 0 ? 2 : 0 },
});

Deno.test("a strategy claims to be optimal just where its conditions hold", () => {
  const [ALL, UNIT] = [["tiles", "tiles:heavy", "pancake"], ["tiles", "pancake"]];
  for (
    const [families, ...specs] of [
      [ALL, "ucs", "astar:low", "astar:low,weight=0.5", "idastar:low", "idastar:low,weight=0"],
      [ALL, "bnb:low", "rbfs:low", "bae:both"],
      [UNIT, "bfs", "iddfs", "bidirectional"],
      [["tiles"], "bnb-eager:both"],
      [[], "astar:smooth", "astar:both,weight=1.1", "idastar:smooth", "idastar:both,weight=1.1"],
      [[], "bnb:smooth", "bnb:both,improve=false", "rbfs:smooth", "bae:low", "bae:smooth"],
      [[], "bnb-eager:low", "bnb-eager:smooth", "dfs", "best-first:both", "beam:both"],
    ]
  ) {
    for (const spec of specs) {
      assertEquals(ALL.filter((family) => choose(spec, registry, family).optimal), families, spec);
    }
  }
  for (const spec of ["idastar:low,count=true", "idastar:smooth,weight=2,prune=true"]) {
    assertEquals(whyUnsuitable(choose(spec, registry, "tiles"), "3x3"), undefined, spec);
  }
});

Deno.test("the traces of the searches that hold only a path, as worked out by hand", () => {
  // The solution is RR, and the blank's only other first move is U.
  const puzzle = tiles.parse("1 2 3/0 4 5", "blank-last");
  for (
    const [spec, expected] of [
      ["iddfs", "<1> () U:cut R:cut <2> () U:followed (U) UR:cut R:followed (R) RU:cut RR:goal"],
      ["idastar", "<2> ()=2 U:cut=4 R:followed=2 (R)=2 RU:cut=4 RR:goal=2"],
      ["idastar,weight=2", "<4> ()=4 U:cut=7 R:followed=3 (R)=3 RU:cut=6 RR:goal=2"],
      // A child takes its parent's value only if that was backed up.
      [
        "rbfs:sudden",
        "()=2 U:opened=1 R:opened=1 (U)=1 UR:opened=2 (R)=1 RU:opened=2 RR:opened=2 (RU)=2 " +
        "RUL:opened=3 RUR:opened=3 (RR)=2",
      ],
      ["rbfs", "()=2 U:opened=4 R:opened=2 (R)=2 RU:opened=4 RR:opened=2 (RR)=2"],
    ]
  ) {
    const [meter, steps] = [new Meter(), []];
    meter.trace = ({ event, bound, path, fate, f }) => {
      const step = { bound: `<${bound}>`, take: `(${path})`, child: `${path}:${fate}` }[event];
      steps.push(f === undefined ? step : `${step}=${f}`);
    };
    run(prepared(spec, puzzle, "tiles", registry).solve, puzzle, meter);
    assertEquals(steps.join(" "), expected, spec);
  }
});
