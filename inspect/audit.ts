// Holds a heuristic to the true distances.
import { Random } from "../puzzles/random.ts";
import { formatBoard, type Frame } from "../puzzles/tiles/board.ts";
import { formatGoal } from "../puzzles/tiles/goals.ts";
import { boardKey, keyTiles, layers } from "../puzzles/tiles/layers.ts";
import { boardsAlong, neighbours, randomWalk, slide } from "../puzzles/tiles/moves.ts";
import { countSolvable } from "../puzzles/tiles/solvability.ts";
import { assignmentOf, type Catalogue, exactAssignment } from "../runner/catalogue.ts";
import type { Listener } from "../runner/listener.ts";
import type { Limits, Task } from "../runner/process/protocol.ts";
import { SolverProcess } from "../runner/process/solver_process.ts";
import { DEFAULT_OPTIMUM_NODES } from "../solvers/exact.ts";
import type { Claims } from "../solvers/strategy.ts";
import { chooseFor } from "./solve.ts";

const EXHAUSTIVE_BOARDS = 2e6;
/** In a sample, whole layers are taken while they have this many cells in all. */
const LAYER_CELLS = 1.5e6;
const BATCH = 20_000;
/** Sums of fractions miss whole numbers by rounding. */
const SLACK = 1e-9;

export interface Witness {
  board: string;
  distance: number;
  h: number;
  /** For consistency: a board one move away. */
  next?: { board: string; h: number };
}

export interface Finding {
  failures: number;
  shallowest?: Witness;
}

export interface Audit {
  heuristic: string;
  claims: Claims;
  boards: number;
  /** Absent where every board was checked. */
  sample?: { depth: number; walks: number; steps: number; deepest: number };
  atGoal: number;
  admissible: Finding;
  consistent: Finding;
  /** The mean of h over the true distance, the goal apart. */
  informedness: number;
  meanH: number;
  meanDistance: number;
}

export interface AuditRequest {
  heuristic: string;
  frame: Frame;
  walks: number;
  seed: number;
  catalogue: Catalogue;
  limits: Limits;
  listener: Listener;
  signal?: AbortSignal;
}

function taskFor(frame: Frame, tiles: readonly number[]): Task {
  return { puzzle: "tiles", board: formatBoard(tiles, frame.cols), goal: formatGoal(frame) };
}

/**
 * True distances by board: all of them, or the nearest layers and the boards along shortest paths.
 */
async function truth(
  request: AuditRequest,
): Promise<{ distances: Map<string, number>; sample?: Audit["sample"] }> {
  const { frame, listener } = request;
  const cells = frame.goal.length;
  const exhaustive = countSolvable(frame) <= EXHAUSTIVE_BOARDS;
  const distances = new Map<string, number>();
  let depth = -1;
  for (const layer of layers(frame)) {
    if (!exhaustive && (distances.size + layer.length) * cells > LAYER_CELLS) break;
    depth++;
    for (const key of layer) distances.set(key, depth);
  }
  if (exhaustive) return { distances };

  const random = new Random(request.seed);
  const sample = { depth, walks: 0, steps: cells <= 16 ? 100 : 40, deepest: depth };
  const starts = Array.from(
    { length: request.walks },
    () => randomWalk(frame, sample.steps - random.below(2), random),
  );
  await using exact = new SolverProcess(exactAssignment(DEFAULT_OPTIMUM_NODES), listener);
  await exact.run(starts.map((start) => taskFor(frame, start)), ({ solution }, at) => {
    listener.progress?.(at + 1, starts.length);
    if (solution === undefined) return;
    sample.walks++;
    sample.deepest = Math.max(sample.deepest, solution.length);
    let left = solution.length;
    for (const tiles of boardsAlong(frame, starts[at], solution)) {
      distances.set(boardKey(tiles), left--);
    }
  }, request.signal);
  return { distances, sample };
}

function keysAround(frame: Frame, key: string): string[] {
  const tiles = keyTiles(key);
  return neighbours(frame, tiles.indexOf(0)).map((cell) => boardKey(slide(tiles, cell)));
}

export async function audit(request: AuditRequest): Promise<Audit> {
  const { frame, catalogue, limits, listener, signal } = request;
  const example = taskFor(frame, frame.goal);
  const instance = { ...example, id: "", size: `${frame.rows}x${frame.cols}` };
  const choice = chooseFor(`best-first:${request.heuristic}`, catalogue, instance);
  const heuristic = choice.spec.slice("best-first:".length);
  const { distances, sample } = await truth(request);

  const values = new Map(distances);
  if (sample) {
    for (const key of distances.keys()) {
      for (const next of keysAround(frame, key)) values.set(next, NaN);
    }
  }
  const keys = [...values.keys()];
  await using process = new SolverProcess(assignmentOf(catalogue, choice, limits), listener);
  for (let from = 0; from < keys.length; from += BATCH) {
    const estimate = keys.slice(from, from + BATCH);
    const outcome = await process.runOne({ ...example, estimate }, signal);
    if (!outcome.values) {
      throw new Error(`${heuristic} failed: ${outcome.detail ?? outcome.status}`);
    }
    outcome.values.forEach((value, at) => values.set(estimate[at], value));
  }

  const show = (key: string): string => formatBoard(keyTiles(key), frame.cols);
  const admissible: Finding = { failures: 0 };
  const consistent: Finding = { failures: 0 };
  const sums = { ratio: 0, h: 0, distance: 0 };
  for (const [key, distance] of distances) {
    const h = values.get(key)!;
    const fail = (finding: Finding, next?: string): void => {
      finding.failures++;
      if (distance >= (finding.shallowest?.distance ?? Infinity)) return;
      finding.shallowest = {
        board: show(key),
        distance,
        h,
        next: next === undefined ? undefined : { board: show(next), h: values.get(next)! },
      };
    };
    if (h > distance + SLACK) fail(admissible);
    const jump = keysAround(frame, key).find((next) => Math.abs(values.get(next)! - h) > 1 + SLACK);
    if (jump) fail(consistent, jump);
    sums.ratio += distance && h / distance;
    sums.h += h;
    sums.distance += distance;
  }
  const boards = distances.size;
  return {
    heuristic,
    claims: choice.heuristic!,
    boards,
    sample,
    atGoal: values.get(boardKey(frame.goal))!,
    admissible,
    consistent,
    informedness: sums.ratio / (boards - 1),
    meanH: sums.h / boards,
    meanDistance: sums.distance / boards,
  };
}
