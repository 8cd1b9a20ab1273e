// The figures of the course reports and of Korf (1985), and how each is read off a run.
import { fixturePath } from "../datasets/fixtures.ts";
import { familyNamed, puzzleOf } from "../puzzles/families.ts";
import type { Argument } from "../puzzles/family.ts";
import type { Check } from "../records/checks.ts";
import type { Row } from "../records/rows.ts";
import { choose } from "../solvers/choice.ts";
import type { TraceEvent } from "../solvers/meter.ts";
import { MeteredSearches } from "../solvers/metered.ts";
import { builtIn } from "../solvers/registry.ts";
import { memoryTables } from "../solvers/tables.ts";
import type { Experiment } from "./experiment.ts";

const BNB = "bnb:misplaced";
const PRINTED = "bnb:misplaced,undo=true,improve=false";
const EAGER = "bnb-eager:misplaced";
const ASTAR = "astar:manhattan,undo=true";
const IDA = "idastar:manhattan";
const FAST = "idastar:pdb,prune=true";

export const published: Experiment = {
  name: "published",
  strategies: [BNB, PRINTED, EAGER, ASTAR, "greedy", "bfs", IDA, FAST, "backtrack"],
  datasets: [
    { name: "course-boards", only: [BNB, PRINTED, EAGER, ASTAR, "greedy"] },
    { name: fixturePath("worked_examples.csv"), only: [BNB, PRINTED, "greedy"] },
    { name: "all,size=3x3", only: ["greedy"] },
    { name: "all,size=2x3", only: ["bfs"] },
    { name: "all,size=2x4", only: [FAST] },
    { name: fixturePath("korf1.csv"), only: [IDA] },
    "course-packings",
  ],
};

/** A report prints only some of its figures. Independent programs worked them all out from its rules. */
const SOURCES = {
  bnb: "Course reports on branch and bound for the 15-puzzle, one of which prints 33 and 10,557; " +
    "computed from their rules by independent programs",
  astar: "A course report on A* for the 8-puzzle, which prints this trace",
  greedy: "A course report on greedy search for the 8-puzzle; computed from its rules by an " +
    "independent program",
  layers: "Computed over every board by an independent program",
  korf: 'R. Korf, "Depth-first iterative-deepening", 1985',
  packing: "A course report on backtracking for IQ Puzzler, whose program counts the cases; " +
    "computed from its rules by an independent program",
};

/**
 * The Kurang sum and the optimal length; then generated, expanded and, for `bnb-eager`, duplicates.
 */
const BOARDS: Record<string, [string, string?, string?, string?]> = {
  A1: ["69 unsolvable"],
  A2: ["37 unsolvable"],
  A3: ["16 3", "10 3", "12 3", "10 3 0"],
  A4: ["28 10", "24 10", "33 10", "24 10 0"],
  A5: ["28 18", "7230 3363", "10557 3349", "6436 2936 190"],
  B1: ["8 8", "42 17", "58 17", "35 14 0"],
  B2: ["28 15", "396 183", "578 183", "233 103 0"],
  B3: ["46 25", "140421 65295", "204706 64965", "105264 48434 4534"],
  B4: ["35 unsolvable"],
  B5: ["21 unsolvable"],
};

const LAYERS_3X3 = "1 2 4 8 16 20 39 62 116 152 286 396 748 1024 1893 2512 4485 5638 9529 10878 " +
  "16993 17110 23952 20224 24047 15578 14560 6274 3910 760 221 2";

/** Each node taken, as g+h and its number of children. */
function traceOf(row: Row): string {
  const puzzle = puzzleOf(row);
  const events: TraceEvent[] = [];
  const searches = new MeteredSearches(builtIn, memoryTables());
  searches.meter.trace = (event) => events.push(event);
  searches.runWithin(Infinity, searches.prepared(choose(ASTAR, builtIn), puzzle), puzzle);
  return events.flatMap((taken) => {
    if (taken.event !== "take") return [];
    const children = events.filter((other) =>
      other.event === "child" && other.path.slice(0, -1) === taken.path
    );
    return `${taken.g}+${taken.h}:${children.length}`;
  }).join(" ");
}

/** `rows` are those of the experiment above, one repeat of each. */
export function measureFigures(rows: readonly Row[]): Check[] {
  const figures: Check[] = [];
  /** Of the figures that follow. */
  let source = SOURCES.bnb;
  const figure = (name: string, expected: string, ...measured: unknown[]): number =>
    figures.push({ name, expected, measured: measured.join(" "), source });
  const sets = Map.groupBy(
    rows,
    ({ dataset, strategy }) => `${dataset.startsWith("all,") ? dataset : ""} ${strategy}`,
  );
  const row = (strategy: string, id: string): Row =>
    sets.get(` ${strategy}`)!.find(({ instance }) => instance === id)!;
  const parity = (id: string): { kurang: number[]; sum: number } => {
    const instance = { ...row(BNB, id), id };
    return familyNamed(instance.puzzle).explain(puzzleOf(instance), instance) as
      & Argument
      & ReturnType<typeof parity>;
  };
  for (const [id, [facts, bnb, printed, eager]] of Object.entries(BOARDS)) {
    const { length, status } = row(BNB, id);
    figure(`${id}: Kurang sum, optimal length`, facts, parity(id).sum, length ?? status);
    for (const [strategy, expected] of [[BNB, bnb], [PRINTED, printed]] as const) {
      const { generated, expanded } = row(strategy, id);
      if (expected) figure(`${id} ${strategy}: generated, expanded`, expected, generated, expanded);
    }
    const { generated, expanded, duplicates } = row(EAGER, id);
    if (eager) {
      figure(
        `${id} ${EAGER}: generated, expanded, duplicates`,
        eager,
        generated,
        expanded,
        duplicates,
      );
    }
  }
  figure("A4: Kurang(1..15)", "0 0 1 1 4 0 1 1 4 0 1 0 2 1 5", ...parity("A4").kurang.slice(0, 15));
  figure(
    `bnb-trap: moves of ${PRINTED}, of bnb`,
    "15 13",
    row(PRINTED, "bnb-trap").length,
    row(BNB, "bnb-trap").length,
  );

  source = SOURCES.astar;
  figure(`C1 ${ASTAR}: moves`, "DRRD", row(ASTAR, "C1").solution);
  figure(`C1 ${ASTAR}: g+h:children`, "0+4:2 1+3:3 2+2:4 3+1:3 4+0:0", traceOf(row(ASTAR, "C1")));

  source = SOURCES.greedy;
  figure(
    "D1: misplaced, Manhattan, optimal length",
    "6 9 9",
    row(BNB, "D1").initial_h,
    row(ASTAR, "D1").initial_h,
    row(BNB, "D1").length,
  );
  const every = sets.get("all,size=3x3 greedy")!;
  const lengths = every.flatMap(({ length }) => length ?? []);
  const trap = row("greedy", "greedy-trap");
  figure(
    "3x3 greedy: boards, solved, optimally",
    "181440 32100 980",
    every.length,
    lengths.length,
    every.filter(({ optimal }) => optimal).length,
  );
  figure(
    "3x3 greedy: longest, total moves",
    "394 3149262",
    lengths.reduce((a, b) => Math.max(a, b), 0),
    lengths.reduce((a, b) => a + b, 0),
  );
  figure("D1 greedy: moves", "RURDDLURD", row("greedy", "D1").solution);
  figure("greedy-trap: status, optimal length", "gave_up 5", trap.status, trap.optimal_length);

  source = SOURCES.layers;
  figure(
    "3x3: boards at each distance",
    LAYERS_3X3,
    ...Map.groupBy(every, (row) => row.optimal_length).values().map(({ length }) => length),
  );
  for (
    const [set, expected] of [["all,size=2x3 bfs", "360 21"], [`all,size=2x4 ${FAST}`, "20160 36"]]
  ) {
    const solved = sets.get(set)!.flatMap(({ length }) => length ?? []);
    figure(
      `${set.slice("all,size=".length)}: boards, longest`,
      expected,
      solved.length,
      Math.max(...solved),
    );
  }

  source = SOURCES.korf;
  figure(`Korf's board 1 ${IDA}: generated`, "276361933", row(IDA, "1").generated);

  source = SOURCES.packing;
  for (
    const [id, answer, counts] of [
      ["square", "GFFFE/GFFEE/GDDEE/CDBBA/CCBAA", "cases=587 taken=77"],
      ["diamond", "...Z.../.DCZZZ./CCCCBBB/.AAABB./...A...", "cases=168 taken=7"],
      ["impossible", "unsolvable", "cases=165 taken=22"],
    ]
  ) {
    const { solution, status, detail } = row("backtrack", id);
    figure(`${id} backtrack: answer`, answer, solution || status);
    figure(`${id} backtrack: cases, states taken`, counts, detail.replace(/ samples=\d+/, ""));
  }
  return figures;
}
