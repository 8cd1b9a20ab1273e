// Chooses the states that a heuristic is checked on.
import { drawingOf } from "../../puzzles/drawings.ts";
import type { Family } from "../../puzzles/family.ts";
import type { Instance } from "../../puzzles/instance.ts";
import { Random } from "../../puzzles/random.ts";
import { NO_MOVE } from "../../puzzles/state_space.ts";
import { StateGraph } from "./graph.ts";

const EXHAUSTIVE_STATES = 2e6;
/** In a sample, whole layers are taken while they have this many words in all. */
const SAMPLED_WORDS = 187_500;

/** What a sample holds: the layers up to `depth`, and the cheapest paths from some random walks. */
export interface AuditSample {
  depth: number;
  walks: number;
  deepest: number;
}

export interface SurveyRequest {
  walks: number;
  seed: number;
  solveExactly(puzzle: unknown): string | undefined;
  progress(done: number, total: number): void;
}

/** Follows a solution from the graph's state, by the names of its moves. Gives its length. */
function addPath(graph: StateGraph, family: Family, state: number, solution: string): number {
  const names = drawingOf({ puzzle: family.name }).steps(solution);
  for (const name of names) {
    graph.expand(state);
    graph.forEachMove(state, (move, next) => graph.space.moveName(move) === name && (state = next));
  }
  return names.length;
}

/** All the states that can be reached from the puzzle's start; or, with `sample`, some of them. */
export function survey(
  family: Family,
  { board, goal }: Pick<Instance, "board" | "goal">,
  request: SurveyRequest,
): { graph: StateGraph; sample?: AuditSample } {
  const puzzle = family.parse(board, goal);
  const forward = family.spaces(puzzle)(puzzle);
  if (family.survey) forward.restore(forward.backward!().snapshot());
  const graph = new StateGraph(forward);
  const root = graph.add();
  const isSmall = family.survey && family.survey.countStates(puzzle) <= EXHAUSTIVE_STATES;
  let depth = -1;
  // States are numbered as they are found, so those not yet expanded are the next layer.
  for (let done = 0; done < graph.size; depth++) {
    if (!isSmall && done > 0 && graph.size * forward.words > SAMPLED_WORDS) break;
    for (const end = graph.size; done < end; done++) graph.expand(done);
  }
  if (graph.expanded.length === graph.size) return { graph };

  const sample = { depth, walks: 0, deepest: depth };
  const random = new Random(request.seed);
  for (let walk = 1; family.survey && walk <= request.walks; walk++) {
    const space = graph.at(root);
    for (
      let steps = family.survey.walkSteps(puzzle) - random.below(2), last = NO_MOVE;
      steps > 0;
      steps--
    ) {
      space.apply(last = random.pick(space.moves(last)));
    }
    const solution = request.solveExactly(family.parse(space.format(), goal));
    request.progress(walk, request.walks);
    if (solution === undefined) continue;
    sample.walks++;
    sample.deepest = Math.max(sample.deepest, addPath(graph, family, graph.add(), solution));
  }
  return { graph, sample };
}
