// A part of a puzzle's states with the moves between them, and the true distances in it.
import { addCosts } from "../../puzzles/cost_sums.ts";
import { type Move, NO_MOVE, type StateSpace } from "../../puzzles/state_space.ts";
import { NONE } from "../engine/hash_index.ts";
import { NodeStore } from "../engine/node_store.ts";
import { OpenList } from "../engine/open_list.ts";

export class StateGraph {
  /** By state: where its moves are in `edges`, each as the move, the state it leads to and its cost. */
  readonly #firstEdge: number[] = [];
  readonly #endEdge: number[] = [];
  readonly #edges: number[] = [];
  readonly #store: NodeStore;
  readonly goals: number[] = [];
  /** The states whose moves are listed, in the order they were. */
  readonly expanded: number[] = [];

  constructor(readonly space: StateSpace) {
    this.#store = new NodeStore(space.words);
  }

  get size(): number {
    return this.#store.count;
  }

  /** The number of the space's current state, which is added if it is new. */
  add(): number {
    const store = this.#store;
    this.space.pack(store.words, store.draftRoot(0));
    const known = store.find(store, store.count);
    if (known !== NONE) return known;
    const state = store.commit();
    store.index(state);
    this.#firstEdge.push(-1);
    this.#endEdge.push(-1);
    if (this.space.isGoal()) this.goals.push(state);
    return state;
  }

  /** Takes the space to a state. */
  at(state: number): StateSpace {
    this.space.unpack(this.#store.words, this.#store.stateAt(state), -1);
    return this.space;
  }

  expand(state: number): void {
    if (this.#firstEdge[state] >= 0) return;
    const space = this.at(state);
    this.#firstEdge[state] = this.#edges.length;
    for (const move of space.moves(NO_MOVE)) {
      const cost = space.cost(move);
      space.apply(move);
      this.#edges.push(move, this.add(), cost);
      space.undo(move);
    }
    this.#endEdge[state] = this.#edges.length;
    this.expanded.push(state);
  }

  forEachMove(state: number, visit: (move: Move, next: number, cost: number) => void): void {
    const edges = this.#edges;
    for (let at = this.#firstEdge[state]; at < this.#endEdge[state]; at += 3) {
      visit(edges[at], edges[at + 1], edges[at + 2]);
    }
  }

  /** By state: the cost of the cheapest listed way to a goal. Dijkstra's algorithm, backward. */
  distances(): Float64Array {
    // The moves into each state, as linked lists of the state they leave, their cost and the next.
    const heads = new Int32Array(this.size).fill(-1);
    const into: number[] = [];
    for (const state of this.expanded) {
      this.forEachMove(
        state,
        (_, next, cost) => heads[next] = into.push(state, cost, heads[next]) - 3,
      );
    }
    const distances = new Float64Array(this.size).fill(Infinity);
    const [open, entries] = [new OpenList("oldest"), [] as number[]];
    const reach = (state: number, distance: number): void => {
      if (distance < distances[state]) {
        open.push(entries.push(state) - 1, distances[state] = distance, 0);
      }
    };
    for (const goal of this.goals) reach(goal, 0);
    while (!open.isEmpty) {
      const state = entries[open.pop()];
      for (let at = heads[state]; at >= 0; at = into[at + 2]) {
        reach(into[at], addCosts(distances[state], into[at + 1]));
      }
      heads[state] = -1;
    }
    return distances;
  }
}
