// What a search is built from. The built-in algorithms and plugins use the same parts.

/** Which of several nodes of equal priority comes first. Among the equally deep, the newest does. */
export type Tie = "oldest" | "newest" | "deepest";

/** An open list: nodes of a tree, the least priority first. */
export interface NodeQueue {
  /** Whether it holds no node. */
  readonly isEmpty: boolean;
  /** The priority of the first node; infinite if there is none. */
  readonly least: number;
  /** Each node may be pushed once, and they must come in the order they were kept. */
  push(node: number, priority: number, depth: number): void;
  /** Takes the first node out. */
  pop(): number;
}

/** A node's priority is `gWeight * cost + hWeight * estimate`. */
export interface TreeOptions {
  /** Default: 1. */
  gWeight?: number;
  /** Default: 1. */
  hWeight?: number;
  /** Whether to generate the move back to the parent too. */
  undo?: boolean;
}

/**
 * The nodes of a search that remembers states. A node is a number. A generated child lasts until
 * the next one, unless it is kept.
 */
export interface NodeTree {
  /** Nodes are numbered from here, in the order they were kept. */
  readonly root: number;
  /** How many nodes are kept. */
  readonly size: number;
  /** Moves from the root. */
  depth(node: number): number;
  /** The cost of those moves: g. */
  cost(node: number): number;
  /**
   * The heuristic's value: h, or `Infinity` for a dead end. It is fastest for the child just
   * generated, before that is kept.
   */
  estimate(node: number): number;
  /** The heuristic's value for the way to the root, as the tree from the other end has it; or 0. */
  estimateToRoot(node: number): number;
  /** Cost and estimate together: f. It is `Infinity` for a dead end, whatever the weights. */
  priority(node: number): number;
  /** Whether its cost is less than the other node's, by more than rounding. */
  isCheaper(node: number, than: number): boolean;
  /** Whether it is solved; in a backward tree, whether it is the start. */
  isGoal(node: number): boolean;
  /** Says that the algorithm has chosen this node, for the trace and `peak_open`. */
  take(node: number): void;
  /** Says that a kept node will never be taken, so that it no longer counts as open. */
  abandon(node: number): void;
  /** The moves that give the node's children; none, once it was estimated to be a dead end. */
  expand(node: number): readonly number[];
  /** A child of the node last expanded. */
  generate(move: number): number;
  /** Keeps the child just generated. `fate` is for the trace. */
  keep(child: number, fate?: "opened" | "improved" | "goal"): void;
  /** Forgets the child just generated. Default: it counts as a duplicate. */
  drop(child: number, fate?: "duplicate" | "cut" | "dead end"): void;
  /** Makes a kept node the one that `recall` finds for its state. */
  remember(node: number): void;
  /** The remembered node with the same state as a node of `owner`, by default this tree; or -1. */
  recall(node: number, owner?: NodeTree): number;
  /** False once another node has been remembered for the same state. */
  isRemembered(node: number): boolean;
  /** The path to the node; or through it, where it `met` a node of the tree from the other end. */
  solution(node: number, met?: number): string;
}

/** One state that is moved in place, for a search that remembers only its path. */
export interface PathWalker {
  /** Whether the current state is solved. */
  readonly atGoal: boolean;
  /** Moves from the start. */
  readonly depth: number;
  /** The cost of those moves: g. */
  readonly cost: number;
  /** The moves that give the current state's children; none, once it was estimated to be a dead end. */
  expand(): readonly number[];
  /** Counts a child, and gives the cost of its move. */
  generate(move: number): number;
  /** The heuristic's value for the current state, which is `Infinity` at a dead end. */
  estimate(): number;
  /** The heuristic's value after a move, given the value `h` now. */
  estimateAfter(move: number, h: number): number;
  /** Makes one of the moves that `expand` gave here. */
  step(move: number): void;
  /** Takes the last step back. */
  back(): void;
  /** The moves made so far. */
  solution(): string;
}

/** The fast ways to search. Each does the counting, and ends the search at a limit. */
export interface SearchTools {
  /** A walker at the start. */
  walker(): PathWalker;
  /** A tree that has the start as its root. */
  tree(options?: TreeOptions): NodeTree;
  /** A tree that grows from the goal to meet `forward`. Its heuristic aims at the start. */
  backwardTree(forward: NodeTree, options?: TreeOptions): NodeTree;
  /** An empty open list. */
  openList(tie: Tie): NodeQueue;
}
