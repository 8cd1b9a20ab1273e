import { addCosts } from "../../puzzles/cost_sums.ts";
import type { Family } from "../../puzzles/family.ts";
import { type Move, NO_MOVE, type StateSpace } from "../../puzzles/state_space.ts";
import type { Fate, Meter } from "../meter.ts";
import type { Estimator } from "../strategy.ts";
import type { PathWalker } from "./contracts.ts";
import { DEAD_END } from "./priority.ts";
import { estimateAfter } from "./search.ts";

/** One state that is moved in place, for searches that remember only their path. */
export class Walker<Space extends StateSpace = StateSpace> implements PathWalker {
  readonly path: Move[] = [];
  readonly #heuristic: Estimator | undefined;
  readonly #family: Family;
  /** The cost up to each step, kept only where that is not its number. */
  readonly #costs: number[] | undefined;
  /** By depth, once there is one: the moves that lead from the path to a dead end at that depth. */
  #deadMoves: (Move[] | undefined)[] | undefined;

  constructor(
    readonly space: Space,
    { family, heuristic }: { family: Family; heuristic?: Estimator },
    readonly meter: Meter,
  ) {
    this.#family = family;
    this.#heuristic = heuristic;
    this.#costs = family.unitCosts ? undefined : [0];
  }

  get atGoal(): boolean {
    return this.space.isGoal();
  }

  get hasUnitCosts(): boolean {
    return this.#costs === undefined;
  }

  get depth(): number {
    return this.path.length;
  }

  get cost(): number {
    return this.#costs ? this.#costs[this.path.length] : this.path.length;
  }

  get lastMove(): Move {
    return this.path.length > 0 ? this.path[this.path.length - 1] : NO_MOVE;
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

  step(move: Move): void {
    if (this.#costs) this.#costs[this.path.length + 1] = addCosts(this.cost, this.space.cost(move));
    this.meter.reached(this.path.push(move));
    if (this.#deadMoves) this.#deadMoves[this.depth + 1] = undefined;
    this.space.apply(move);
  }

  back(): void {
    this.space.undo(this.path.pop()!);
  }

  solution(moves: readonly Move[] = this.path): string {
    return this.#family.joinMoves(moves.map((move) => this.space.moveName(move)));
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
    const [path, g] = [this.solution([...this.path, move]), addCosts(this.cost, space.cost(move))];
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
