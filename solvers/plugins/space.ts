// The easy way to search: nodes as plain objects, over the same state space as everything else.
import type { Size } from "../../puzzles/size.ts";
import { NO_MOVE, type StateSpace } from "../../puzzles/state_space.ts";
import { DEAD_END } from "../engine/priority.ts";
import type { Search } from "../engine/search.ts";
import type { SearchTree } from "../engine/search_tree.ts";
import { seededBy } from "../engine/seeded.ts";
import type { Counts, TraceNode } from "../meter.ts";
import type { Estimator } from "../strategy.ts";
import type { SearchNode, SearchSpace } from "./api.ts";

type PlainNode = SearchNode<unknown>;

/** A node that the plugin was given, and did not copy or make itself. */
class MadeNode implements PlainNode {
  declare readonly key: string;
  declare readonly depth: number;
  declare readonly cost: number;
  declare readonly parent: PlainNode | undefined;
  declare readonly move: string;
  declare readonly state: unknown;
  declare readonly tiles: unknown;

  constructor(space: StateSpace, parent?: PlainNode, move = "", cost = 0) {
    this.key = space.key();
    this.depth = parent ? parent.depth + 1 : 0;
    this.cost = (parent?.cost ?? 0) + cost;
    this.parent = parent;
    this.move = move;
    this.state = this.tiles = space.snapshot();
  }
}

/** From the node back to its root. */
function movesOf(last: PlainNode): string[] {
  const moves: string[] = [];
  for (let node = last; node.parent; node = node.parent) moves.push(node.move);
  return moves;
}

/** The space that a plugin searches, and the way from its last node to the `solution` column. */
export function searchSpace(
  search: Search,
): { space: SearchSpace<unknown>; solution(node: PlainNode): string } {
  const { meter, puzzle, rules, rules: { family } } = search;
  const forward = search.space();
  let backward: { space: StateSpace; root: PlainNode } | undefined;
  // A plugin may copy nodes or make its own, so only their public parts are relied on.
  const at = (space: StateSpace, node: PlainNode): StateSpace => {
    space.restore(node.tiles ?? node.state);
    return space;
  };
  const fromGoal = (): { space: StateSpace; root: PlainNode } => {
    if (backward) return backward;
    const space = search.backwardSpace(forward);
    return backward = { space, root: new MadeNode(space) };
  };
  const pathOf = (node: PlainNode): string => family.joinMoves(movesOf(node).reverse());

  let random: (() => number) | undefined;
  /** The keys of the states that cannot reach the goal, and of those that the start cannot reach. */
  const [deadAhead, deadBehind] = [new Set<string>(), new Set<string>()];

  function estimate(heuristic: Estimator | undefined, node: PlainNode, dead: Set<string>): number {
    const h = heuristic?.estimate(at(forward, node).state) ?? 0;
    if (h === DEAD_END) {
      meter.deadEnd();
      dead.add(forward.key());
    }
    return h;
  }

  function children(space: StateSpace, node: PlainNode, undo = false): PlainNode[] {
    const isBackward = space !== forward;
    const dead = isBackward ? deadBehind : deadAhead;
    if (dead.size > 0 && dead.has(at(space, node).key())) return [];
    const describe = (one: PlainNode): TraceNode => ({
      path: pathOf(one),
      board: space.format(),
      g: one.cost,
      backward: isBackward || undefined,
    });
    meter.expand();
    at(space, node);
    if (node instanceof MadeNode && space.key() !== node.key) {
      throw new Error("the state of a node was changed in place; change a copy of it");
    }
    const moves = space.moves(NO_MOVE);
    meter.trace?.({ event: "take", ...describe(node) });
    const found: PlainNode[] = [];
    for (const move of moves) {
      const own = space.moveName(move);
      const undoing = space.reverse && space.moveName(space.reverse(move));
      if (!undo && undoing !== undefined && node.move === (isBackward ? own : undoing)) continue;
      const cost = space.cost(move);
      space.apply(move);
      const child = new MadeNode(space, node, isBackward ? undoing ?? own : own, cost);
      if (undo || undoing !== undefined || child.key !== node.parent?.key) {
        meter.generate();
        meter.trace?.({ event: "child", move: child.move, ...describe(child), fate: "opened" });
        found.push(child);
      }
      space.undo(move);
    }
    return found;
  }

  // Only the strategy knows these three, so they stay empty until it tells, or uses a tool that does.
  const untold = new Set<keyof Counts>(["duplicates", "peak_stored", "max_depth"]);
  for (const name of untold) meter.set({ [name]: NaN });
  const tell = (name: keyof Counts): void => {
    if (untold.delete(name)) meter.set({ [name]: +(name === "peak_stored") });
  };
  const { rows = 0, cols = 0 } = Object(puzzle) as Partial<Size>;
  const space: SearchSpace<unknown> = {
    rows,
    cols,
    start: new MadeNode(forward),
    successors: (node, options) => children(forward, node, options?.undo),
    isGoal: (node) => at(forward, node).isGoal(),
    heuristic: (node) => estimate(rules.heuristic, node, deadAhead),
    goal: () => fromGoal().root,
    predecessors: (node, options) => children(fromGoal().space, node, options?.undo),
    heuristicToStart: (node) => estimate(rules.toStart(puzzle), node, deadBehind),
    join: (first, second) => family.joinMoves([...movesOf(first).reverse(), ...movesOf(second)]),
    duplicate() {
      tell("duplicates");
      meter.duplicate();
    },
    stored(nodes, depth) {
      tell("peak_stored");
      meter.stored(Math.round(nodes));
      if (depth === undefined) return;
      tell("max_depth");
      meter.reached(Math.round(depth));
    },
    waiting: (states) => meter.waiting(Math.round(states)),
    random: () => (random ??= seededBy(search.seed))(),
    count: rules.count,
    walker() {
      tell("max_depth");
      return search.walker();
    },
    tree(options) {
      untold.forEach(tell);
      return search.tree(options);
    },
    backwardTree: (tree, options) => search.backwardTree(tree as SearchTree, options),
    openList: (tie) => search.openList(tie),
  };
  return { space, solution: (node) => family.hasPaths ? pathOf(node) : at(forward, node).format() };
}
