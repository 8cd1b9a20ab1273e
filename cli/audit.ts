import { lookUp } from "../input/spec.ts";
import { figure, grouped, plural } from "../input/words.ts";
import { type Audit, audit, type Finding } from "../inspect/audit.ts";
import { formatSize, parseSize } from "../puzzles/size.ts";
import { checkTileSize } from "../puzzles/tiles/board.ts";
import { DEFAULT_GOAL, frameOf } from "../puzzles/tiles/goals.ts";
import { readGoal } from "../puzzles/tiles/reading/tile_text.ts";
import { choose, whyUnsuitable } from "../solvers/choice.ts";
import type { Command } from "./flags.ts";
import { exitOnInterrupt } from "./invocation.ts";
import { catalogueAndLimits, LIMIT_FLAGS, PLUGIN_FLAG } from "./shared_flags.ts";
import { listener, styled, terminal } from "./terminal.ts";

const DEFAULT_WALKS = 100;

function scope({ boards, sample }: Audit, seed: number): string {
  if (!sample) return `Checked on all ${grouped(boards)} solvable boards.`;
  return `Checked on a sample of ` +
    `${grouped(boards)} boards with known optima, which can refute but not prove:\n` +
    `every board within ${sample.depth} moves of the goal, ` +
    `and those along the shortest paths from ` +
    `${plural(sample.walks, "random walk")} (seed ${seed}), up to ${sample.deepest} moves.`;
}

function judgement(name: string, declared: boolean, { failures, shallowest }: Finding): string {
  const head = `${name.padEnd(12)} `;
  if (!shallowest) return `${head}yes${declared ? "" : ", though not declared"}`;
  const { board, distance, h, next } = shallowest;
  const verdict = declared ? styled("1;31", "NO, though declared") : "no, and not declared";
  const jump = next
    ? `,\n${" ".repeat(head.length)}but one move away ${next.board} has h = ${next.h}`
    : "";
  return `${head}${verdict}: fails on ` +
    `${plural(failures, "board")}. The shallowest counter-example:\n` +
    `${" ".repeat(head.length)}${board} has h = ${h} at true distance ${distance}${jump}`;
}

export const command: Command = {
  usage: "HEURISTIC",
  operands: [1, 1],
  flags: {
    size: { value: "RxC", summary: "default: 3x3, or the least square that the heuristic takes" },
    goal: { value: "G", summary: "blank-last (default), blank-first, snail or a board" },
    count: {
      value: "N",
      summary: `random walks in the sample, above 10 cells (default ${DEFAULT_WALKS})`,
    },
    seed: { value: "N", summary: "of the sample (default 1)" },
    ...PLUGIN_FLAG,
    timeout: {
      ...LIMIT_FLAGS.timeout,
      summary: "for each 20,000 values of the heuristic (default 60)",
    },
    memory: LIMIT_FLAGS.memory,
  },
  examples: ["linear-conflict", "mine --plugin my.ts --size 4x4"],
  async run(args) {
    const [heuristic] = args.operands;
    const { catalogue, limits } = await catalogueAndLimits(args);
    lookUp("heuristic", heuristic.split(",")[0], catalogue.registry.heuristics);
    const choice = choose(`best-first:${heuristic}`, catalogue.registry);
    const squares = [3, 4, 5].map((side) => ({ rows: side, cols: side }));
    const size = args.parsed("size", parseSize) ??
      squares.find((square) => !whyUnsuitable(choice, "tiles", square)) ?? squares[0];
    checkTileSize(size);
    const goal = readGoal(args.text("goal") ?? DEFAULT_GOAL, size);
    const [walks, seed] = [
      args.whole("count", 1, 1e5) ?? DEFAULT_WALKS,
      args.whole("seed", 0) ?? 1,
    ];
    exitOnInterrupt();
    const found = await audit({
      heuristic,
      frame: frameOf(size, goal),
      walks,
      seed,
      catalogue,
      limits,
      listener,
    });
    const { claims, atGoal, admissible, consistent } = found;
    terminal.print([
      `${found.heuristic} on ${formatSize(size)}, goal ${goal}`,
      scope(found, seed),
      "",
      `h(goal) = 0  ${atGoal === 0 ? "yes" : styled("1;31", `NO: it is ${atGoal}`)}`,
      judgement("admissible", claims.admissible, admissible),
      judgement("consistent", claims.consistent, consistent),
      "",
      `Mean h over true distance: ${found.informedness.toFixed(3)} (mean h ` +
      `${figure(found.meanH)}, mean distance ${figure(found.meanDistance)})`,
    ].join("\n"));
    const isBroken = (claims.admissible && admissible.failures > 0) ||
      (claims.consistent && (consistent.failures > 0 || atGoal !== 0));
    return isBroken ? 1 : 0;
  },
};
