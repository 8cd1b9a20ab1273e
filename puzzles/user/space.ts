// A user's rules, which make new states, as a state space, which changes one in place.
import { quoted, shown } from "../../input/errors.ts";
import { onOneLine } from "../drawing.ts";
import { type Move, NO_MOVE, type StateSpace } from "../state_space.ts";
import { isSolved, keyOf, movesFrom, showState, startOf, type UserRules } from "./rules.ts";

/** A state on the way from the last one unpacked to the current one. */
interface Visit {
  state: unknown;
  key: string | number;
  /** The key of the state before it. */
  before?: string | number;
  cost: number;
  children?: Map<Move, Visit>;
}

/** Numbers for what has none. The two directions of one search share them. */
class Numbering {
  /** Only the states that were packed, so a search that packs none holds only its path. */
  readonly states: unknown[] = [];
  readonly keys: (string | number)[] = [];
  readonly numberOfKey = new Map<string | number, number>();
  readonly names: string[] = [];
  /** Several of a state's predecessors may make the same move, so a name has a list. */
  readonly movesOfName = new Map<string, Move[]>();
}

export class UserSpace implements StateSpace<string> {
  readonly words = 1;
  readonly #rules: UserRules;
  readonly #way: "successors" | "predecessors";
  readonly #numbering: Numbering;
  #trail: Visit[] = [];
  #here!: Visit;

  /** The puzzle is its `board` text. With `forward`, this is that space's backward one. */
  constructor(readonly puzzle: string, rules: UserRules, forward?: UserSpace) {
    const start = startOf(rules, puzzle);
    this.#rules = rules;
    this.#way = forward ? "predecessors" : "successors";
    this.#numbering = forward ? forward.#numbering : new Numbering();
    this.restore(forward ? rules.goal!(start) : start);
  }

  get state(): unknown {
    return this.#here.state;
  }

  moves(last: Move): Move[] {
    const [rules, here] = [this.#rules, this.#here];
    const { names, movesOfName } = this.#numbering;
    const children = here.children = new Map<Move, Visit>();
    const moves: Move[] = [];
    for (const { move: name, state, cost } of movesFrom(rules, this.#way, here.state)) {
      const namesakes = movesOfName.get(name) ?? movesOfName.getOrInsert(name, []);
      if (this.#way === "successors" && children.has(namesakes[0])) {
        throw new Error(
          `two moves from ${onOneLine(this.format())} are both called ${quoted(name)}`,
        );
      }
      const move = namesakes.find((one) => !children.has(one)) ??
        (namesakes[namesakes.length] = names.push(name) - 1);
      const key = keyOf(rules, state);
      children.set(move, { state, key, before: here.key, cost, children: undefined });
      if (last === NO_MOVE || key !== here.before) moves.push(move);
    }
    if (keyOf(rules, here.state) === here.key) return moves;
    throw new Error(`the state ${shown(here.key)} was changed in place; change a copy of it`);
  }

  cost(move: Move): number {
    return this.#here.children!.get(move)!.cost;
  }

  apply(move: Move): void {
    this.#trail.push(this.#here);
    this.#here = this.#here.children!.get(move)!;
  }

  undo(): void {
    this.#here.children = undefined;
    this.#here = this.#trail.pop()!;
  }

  isGoal(): boolean {
    return this.#way === "successors"
      ? isSolved(this.#rules, this.state)
      : this.#here.key === keyOf(this.#rules, startOf(this.#rules, this.puzzle));
  }

  pack(into: Int32Array, at: number): void {
    const { states, keys, numberOfKey } = this.#numbering;
    const { state, key } = this.#here;
    into[at] = numberOfKey.getOrInsert(key, keys.length);
    if (into[at] === keys.length) states[keys.push(key) - 1] = state;
  }

  unpack(from: Int32Array, at: number, parentAt: number): void {
    const { states, keys } = this.#numbering;
    this.#begin(states[from[at]], keys[from[at]], parentAt < 0 ? undefined : keys[from[parentAt]]);
  }

  snapshot(): unknown {
    return this.state;
  }

  restore(state: unknown): void {
    this.#begin(state, keyOf(this.#rules, state));
  }

  #begin(state: unknown, key: string | number, before?: string | number): void {
    this.#trail = [];
    this.#here = { state, key, before, cost: 0, children: undefined };
  }

  key(): string {
    return String(this.#here.key);
  }

  format(): string {
    return showState(this.#rules, this.state);
  }

  moveName(move: Move): string {
    return this.#numbering.names[move];
  }

  backward(): UserSpace {
    return new UserSpace(this.puzzle, this.#rules, this);
  }
}
