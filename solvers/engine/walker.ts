import { addCosts } from "../../puzzles/cost_sums.ts";
import type { Family } from "../../puzzles/family.ts";
import { type Move, NO_MOVE, type StateSpace } from "../../puzzles/state_space.ts";
import type { Fate, Meter } from "../meter.ts";
import type { PathWalker } from "./contracts.ts";
import { grown } from "./growth.ts";
import { DEAD_END } from "./priority.ts";
import { estimateAfter, type Estimator } from "./estimator.ts";

/** One state that is moved in place, for searches that remember only their path. */
export class Walker<Space extends StateSpace = StateSpace> implements PathWalker {
  /** By depth: the move that led there. A typed array can outgrow the longest list. */
  #path: Int32Array = new Int32Array(16).fill(NO_MOVE);
  #depth = 0;
  readonly #heuristic: Estimator | undefined;
  readonly #family: Family;
  /** The cost up to each step, kept only where that is not its number. */
  readonly #costs: number[] | undefined;
  /** By depth, once there is one: the moves that lead from the path to a dead end at that depth. */
  #deadMoves: (Move[] | undefined)[] | undefined;
  /** Once there is one: the `#place` of each node that the path leaves by a free move. */
  #leftFreely: Set<string> | undefined;

  constructor(
    readonly space: Space,
    { family, heuristic }: { family: Family; heuristic?: Estimator },
    readonly meter: Meter,
  ) {
    this.#family = family;
    this.#heuristic = heuristic;
    this.#costs = family.unitCosts ? undefined : [0];
    meter.onlooker?.holds("path");
  }

  get atGoal(): boolean {
    return this.space.isGoal();
  }

  get hasUnitCosts(): boolean {
    return this.#costs === undefined;
  }

  get depth(): number {
    return this.#depth;
  }

  get cost(): number {
    return this.#costs ? this.#costs[this.#depth] : this.#depth;
  }

  get lastMove(): Move {
    return this.#path[this.#depth];
  }

  expand(): readonly Move[] {
    if (this.#deadMoves?.[this.depth]?.includes(this.lastMove)) return [];
    this.meter.expand();
    return this.space.moves(this.lastMove);
  }

  generate(move: Move): number {
    this.meter.generate();
    return this.space.cost(move);
  }

  estimate(): number {
    const h = this.#heuristic?.estimate(this.space.state) ?? 0;
    if (h === DEAD_END) this.#markDead(this.depth, this.lastMove);
    return h;
  }

  estimateAfter(move: Move, h: number): number {
    const after = this.#heuristic ? estimateAfter(this.#heuristic, h, this.space, move) : 0;
    if (after === DEAD_END) this.#markDead(this.depth + 1, move);
    return after;
  }

  #markDead(depth: number, move: Move): void {
    this.meter.deadEnd();
    const moves = (this.#deadMoves ??= [])[depth] ??= [];
    if (!moves.includes(move)) moves.push(move);
  }

  /**
   * Whether the child just generated closes a cycle of free moves, and so counts as a duplicate. No
   * bound on the cost would ever end such a cycle, and no cheapest path needs one.
   */
  dropsFreeCycle(move: Move): boolean {
    return this.#costs !== undefined && this.#costAfter(move) === this.cost &&
      this.#dropsIfOnPath(move);
  }

  #dropsIfOnPath(move: Move): boolean {
    const here = this.#place();
    this.space.apply(move);
    const there = this.#place();
    this.space.undo(move);
    if (there !== here && !this.#leftFreely?.has(there)) return false;
    this.meter.duplicate();
    this.traceChild(move, "duplicate", false);
    return true;
  }

  /** Equal for two nodes of a path just if a cycle of free moves joins them. */
  #place(): string {
    return `${this.cost} ${this.space.key()}`;
  }

  #costAfter(move: Move): number {
    return addCosts(this.cost, this.space.cost(move));
  }

  step(move: Move): void {
    if (this.#costs) {
      const cost = this.#costs[this.depth + 1] = this.#costAfter(move);
      if (cost === this.cost) (this.#leftFreely ??= new Set()).add(this.#place());
    }
    const depth = ++this.#depth;
    if (depth === this.#path.length) this.#path = grown(this.#path);
    this.#path[depth] = move;
    this.meter.reached(depth);
    if (this.#deadMoves) this.#deadMoves[this.depth + 1] = undefined;
    this.space.apply(move);
  }

  back(): void {
    this.space.undo(this.#path[this.#depth--]);
    if (this.#leftFreely && this.#costs![this.depth + 1] === this.cost) {
      this.#leftFreely.delete(this.#place());
    }
  }

  solution(): string {
    return this.#family.joinMoves(this.#names());
  }

  #names(): string[] {
    const names: string[] = [];
    for (let depth = 1; depth <= this.#depth; depth++) {
      names.push(this.space.moveName(this.#path[depth]));
    }
    return names;
  }

  traceTake(h?: number, f?: number): void {
    this.meter.trace?.({
      event: "take",
      path: this.solution(),
      board: this.space.format(),
      g: this.cost,
      h,
      f,
    });
  }

  /** Call it before stepping to the child. One that is `tested` may turn out to be the goal. */
  traceChild(move: Move, fate: Fate, tested: boolean, h?: number, f?: number): void {
    if (this.meter.trace) this.#traceChild(move, fate, tested, h, f);
  }

  #traceChild(move: Move, fate: Fate, tested: boolean, h?: number, f?: number): void {
    const { space } = this;
    const path = this.#family.joinMoves([...this.#names(), space.moveName(move)]);
    const g = this.#costAfter(move);
    space.apply(move);
    const [board, isGoal] = [space.format(), tested && space.isGoal()];
    space.undo(move);
    this.meter.trace!({
      event: "child",
      move: space.moveName(move),
      path,
      board,
      g,
      h,
      f,
      fate: isGoal ? "goal" : fate,
    });
  }
}
