import { CellPacker, CellSpace } from "../cell_space.ts";
import type { SpaceMaker } from "../family.ts";
import type { Move, StateSpace } from "../state_space.ts";
import { type PancakePuzzle, sortedStack } from "./stack.ts";

/** The state is the stack, and a move is the number of pancakes flipped. */
export class PancakeSpace extends CellSpace<PancakePuzzle>
  implements StateSpace<PancakePuzzle, Uint16Array> {
  /** By the last move, plus 1. */
  readonly #flips: readonly Move[][];

  constructor(puzzle: PancakePuzzle, flips: readonly Move[][], packer: CellPacker) {
    super(puzzle, puzzle.start, packer);
    this.#flips = flips;
  }

  moves(last: Move): readonly Move[] {
    return this.#flips[last + 1];
  }

  apply(count: Move): void {
    const stack = this.state;
    for (let top = 0, bottom = count - 1; top < bottom; top++, bottom--) {
      const size = stack[top];
      stack[top] = stack[bottom];
      stack[bottom] = size;
    }
  }

  undo(count: Move): void {
    this.apply(count);
  }

  isGoal(): boolean {
    return this.holds(this.puzzle.goal);
  }

  format(): string {
    return this.state.join(" ");
  }

  moveName(count: Move): string {
    return String(count);
  }

  reverse(count: Move): Move {
    return count;
  }

  backward(): PancakeSpace {
    return new PancakeSpace(
      { start: this.puzzle.goal, goal: this.puzzle.start },
      this.#flips,
      this.packer,
    );
  }

  packGoal(into: Int32Array, at: number): void {
    this.packer.pack(this.puzzle.goal, into, at);
  }
}

export function pancakeSpaces({ goal: { length } }: PancakePuzzle): SpaceMaker<PancakePuzzle> {
  const all = sortedStack(length).slice(1);
  const flips = Array.from(
    { length: length + 2 },
    (_, at) => all.filter((count) => count !== at - 1),
  );
  const packer = new CellPacker(length, length);
  return (puzzle) => new PancakeSpace(puzzle, flips, packer);
}
