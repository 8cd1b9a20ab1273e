// `deno task bench:speed [PART...]`: the speed targets. docs/performance.md has the method.
import { join } from "node:path";
import { fixturePath } from "../datasets/fixtures.ts";
import { denoRun, projectPath } from "../runner/installation.ts";
import { gridAstar, gridWeights, jpsCommand, jpsSearch } from "./grid.ts";
import { overBareLoop, overBareRoundTrip, overManhattan } from "./heuristics.ts";
import { dancingLinks, innerLoops } from "./loops.ts";
import {
  compare,
  inB,
  report,
  runParts,
  scratch,
  search,
  secondsOf,
  timeCommand,
  type Timing,
  total,
  withData,
} from "./measure.ts";
import { heuristicWeights, pancakeWeights, shapeWeights, tileWeights } from "./weights.ts";

const KORF_1 = fixturePath("korf1.csv");

await runParts({
  async default() {
    await inB(
      "bench, from an empty cache",
      6.5,
      async (round) =>
        (await timeCommand(["bench"], { cache: `default-${round}`, oneCore: false })).seconds,
      3,
    );
  },
  async solve() {
    const nothing = join(scratch, "nothing.ts");
    Deno.writeTextFileSync(nothing, "");
    const solve = [...denoRun("cli/main.ts"), "solve", "1 2 3/4 5 6/0 7 8"];
    await secondsOf(solve);
    await inB(
      "solve on a two-move board, beyond Deno's start",
      0.1,
      async () => await secondsOf(solve) - await secondsOf(["run", nothing]),
    );
  },
  async compare() {
    const words =
      "compare --heuristic manhattan --heuristic linear-conflict --dataset random,count=20";
    const timed = async (): Promise<Timing> => {
      const timing = await timeCommand(words.split(" "), { oneCore: false });
      total(timing, "optimal", 40);
      return timing;
    };
    await timed(); // Deno compiles the sources on their first use.
    await inB(
      "compare, two heuristics on 20 boards, to its ranking",
      0.6,
      async () => (await timed()).printedAfter,
    );
    await inB(
      "compare, two heuristics on 20 boards, with its report",
      1.4,
      async () => (await timed()).seconds,
    );
  },
  tests: () =>
    inB(
      "deno task test",
      25,
      () => secondsOf(["task", `--config=${projectPath("deno.json")}`, "test"]),
      1,
    ),
  async heuristics() {
    const both = (most: number): Record<string, number> => ({
      "linear-conflict": most,
      "walking-distance": most,
    });
    await overManhattan("idastar", "4x4", 1e7, { ...both(3), summed: 1.2 });
    await overManhattan("astar", "4x4", 2e6, both(1.4));
    await overBareLoop();
  },
  python: overBareRoundTrip,
  async shapes() {
    await overManhattan("idastar", "4x5", 1e7, { "linear-conflict": 3, "walking-distance": 3 });
    for (const size of ["2x12", "8x8"]) {
      await overManhattan("idastar", size, 1e7, { "linear-conflict": 3 });
    }
    for (const size of ["3x5", "4x5"]) {
      await overManhattan("astar", size, 1e6, { "linear-conflict": 1.4, "walking-distance": 1.4 });
    }
  },
  pancake: withData(
    "pancake40.csv",
    (path) =>
      inB("idastar:gap, pancake40.csv", 0.8, search(compare("idastar:gap", path), "length", 3953)),
  ),
  grid: gridAstar,
  async jps() {
    await jpsSearch();
    await jpsCommand();
  },
  async weights() {
    await gridWeights();
    await tileWeights();
  },
  async "more-weights"() {
    await heuristicWeights();
    await shapeWeights();
    await pancakeWeights();
  },
  "rush-hour": withData(
    "rush1000.txt",
    (path) => inB("bfs, rush1000.txt", 1.7, search(compare("bfs", path), "length", 21487)),
  ),
  async greedy() {
    await inB("greedy on all 181,440 boards, whole command", 4, async () => {
      const timing = await timeCommand([
        "compare",
        "--strategy",
        "greedy",
        "--dataset",
        "all,size=3x3",
        "--no-report",
      ], { oneCore: false });
      total(timing, "length", 3149262);
      return timing.seconds;
    }, 3);
  },
  idastar: () =>
    inB(
      "idastar:manhattan, Korf's board 1",
      0.9,
      search(compare("idastar", KORF_1), "generated", 276361933),
    ),
  astar: () =>
    inB(
      "astar:manhattan, Korf's board 1, in 1200 MB",
      3.2,
      search(compare("astar", KORF_1, "--memory", "1200"), "length", 57),
    ),
  async bitboard() {
    const count = (file: string): string[] =>
      compare("bitboard,count=true", fixturePath(`classics/${file}.txt`));
    await inB(
      "bitboard, all pentomino 6x10 solutions",
      0.08,
      search(count("pentomino_6x10"), "solutions", 9356),
    );
    await inB(
      "bitboard, all IQ Puzzler Pro 5x11 solutions",
      1,
      search(count("iqpro_5x11"), "solutions", 4331140),
    );
  },
  "pdb-663": withData("korf100.csv", async (path) => {
    const words = compare("idastar:pdb-663,prune=true", path);
    await inB("pdb-663, Korf 100, whole command from an empty cache", 3.5, async (round) => {
      const timing = await timeCommand(words, { cache: `empty-${round}` });
      total(timing, "length", 5305);
      return timing.seconds;
    });
    await inB("pdb-663, Korf 100, search alone", 0.9, search(words, "length", 5305));
  }),
  "pdb-78": withData("korf100.csv", async (path) => {
    const words = compare("idastar:pdb-78,prune=true", path);
    let first: Timing | undefined;
    await inB(
      "pdb-78, building its tables",
      400,
      async () => total(first = await timeCommand(words, { memory: true }), "setup_ms") / 1000,
      1,
    );
    report("pdb-78, memory while building", first!.solverMb, "MB", { most: 4096 });
    await inB("pdb-78, Korf 100, search alone", 0.2, search(words, "length", 5305));
  }),
  "pdb-6666": withData("korf_felner50.csv", async (path) => {
    const two = join(scratch, "two.csv");
    Deno.writeTextFileSync(
      two,
      Deno.readTextFileSync(path).split("\n").filter((line) => /^(id|38|40),/.test(line)).join(
        "\n",
      ),
    );
    await inB(
      "pdb-6666, Korf and Felner's 38 and 40, search alone",
      5,
      search(compare("idastar:pdb-6666,prune=true", two), "length", 96 + 82),
      3,
    );
  }),
  dlx: dancingLinks,
  loops: innerLoops,
});
