// The hot paths, sampled in this process with mitata.
import { DancingLinks } from "dancing-links";
import { do_not_optimize, measure } from "mitata";
import { readPuzzleFile } from "../datasets/files.ts";
import { fixturePath } from "../datasets/fixtures.ts";
import { figure } from "../input/words.ts";
import { puzzleOf } from "../puzzles/families.ts";
import { Layout } from "../puzzles/packing/layout.ts";
import type { PackingPuzzle } from "../puzzles/packing/puzzle.ts";
import { median } from "../reports/analysis/statistics.ts";
import { choose } from "../solvers/choice.ts";
import { Halt, Meter } from "../solvers/meter.ts";
import { exactCover } from "../solvers/packing/dlx.ts";
import { prepare } from "../solvers/prepare.ts";
import { builtIn } from "../solvers/registry.ts";
import { memoryTables } from "../solvers/tables.ts";
import { report, yardstick } from "./measure.ts";

const NODES = 300_000;
const YARDSTICK_NODES = 276361933;
const tables = memoryTables();

function fixture(name: string): unknown {
  return puzzleOf(readPuzzleFile(fixturePath(name), { note() {} })[0]);
}

async function nanoseconds(work: () => unknown, min_samples = 3): Promise<number> {
  return (await measure(() => do_not_optimize(work()), { min_samples, min_cpu_time: 5e8 })).p50;
}

export async function innerLoops(): Promise<void> {
  const native = 1e9 * await yardstick() / YARDSTICK_NODES;
  const [board, packing] = ["korf1.csv", "classics/iqpro_5x11.txt"].map(fixture);
  const specs = [
    ...["manhattan", "linear-conflict", "walking-distance", "pdb"].flatMap((
      name,
    ) => [`idastar:${name}`, `astar:${name}`]),
    ...["bfs", "bnb", "iddfs", "backtrack,count=true", "bitboard,count=true", "dlx,count=true"],
  ];
  for (const spec of specs) {
    const choice = choose(spec, builtIn);
    const puzzle = choice.solvers.family.hasPaths ? board : packing;
    const { solve } = prepare(choice, puzzle, builtIn, tables);
    const meter = new Meter();
    const time = await nanoseconds(() => {
      meter.reset(NODES);
      try {
        return solve(puzzle, meter);
      } catch (error) {
        if (!(error instanceof Halt)) throw error;
      }
    });
    const each = time / meter.counts.generated;
    console.log(
      `       ${choice.spec.padEnd(28)} ${figure(each).padStart(6)} ns a node, ` +
        `${figure(each / native).padStart(5)} times B's`,
    );
  }
}

export async function dancingLinks(): Promise<void> {
  const puzzle = fixture("classics/pentomino_8x8_hole.txt") as PackingPuzzle;
  const expect520 = (count: number): void => {
    if (count !== 520) throw new Error(`counted ${count} solutions, not 520`);
  };
  const theirs = (): void => {
    const { columns, rows } = exactCover(new Layout(puzzle));
    const solver = new DancingLinks<number>().createSolver({ columns });
    rows.forEach((row, index) => solver.addSparseConstraint(index, row));
    expect520(solver.findAll().length);
  };
  const ours = ["dlx", "bitboard"].map((name) => {
    const { solve } = prepare(choose(`${name},count=true`, builtIn), puzzle, builtIn, tables);
    return {
      name,
      count: () => expect520(Number(solve(puzzle, new Meter()).solutions)),
      ratios: [] as number[],
    };
  });
  for (let round = 0; round < 5; round++) {
    const peer = await nanoseconds(theirs, 1);
    for (const { count, ratios } of ours) ratios.push(await nanoseconds(count, 1) / peer);
  }
  for (const { name, ratios } of ours) {
    report(`${name} over npm's dancing-links, pentominoes 8x8`, median(ratios), "x", { most: 1 });
  }
}
