import { STEP_NAMES } from "../../puzzles/grid/space.ts";
import type { Move } from "../../puzzles/state_space.ts";

const SPACE = 32;
/** By step: the first letter of its name, and the last. */
const [FIRST, LAST] = [0, -1].map((at) =>
  Uint8Array.from(STEP_NAMES, (name) => name.at(at)!.charCodeAt(0))
);
const DECODER = new TextDecoder();
/** A new array takes as long as a short search, so all but the longest solutions share this one. */
const SHARED = new Uint8Array(1 << 16);

/** Writes a solution from its last step to its first. Only one may be in use at a time. */
export class Spelling {
  readonly #bytes: Uint8Array;
  #start: number;

  constructor(steps: number) {
    this.#bytes = 3 * steps <= SHARED.length ? SHARED : new Uint8Array(3 * steps);
    this.#start = this.#bytes.length;
  }

  prepend(step: Move, times: number): void {
    const bytes = this.#bytes, first = FIRST[step], last = LAST[step];
    let at = this.#start;
    for (; times > 0; times--) {
      bytes[--at] = SPACE;
      bytes[--at] = last;
      if (first !== last) bytes[--at] = first;
    }
    this.#start = at;
  }

  get text(): string {
    return DECODER.decode(this.#bytes.subarray(this.#start, -1));
  }
}
