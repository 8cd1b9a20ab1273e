import type { Instance } from "../puzzles/instance.ts";
import { mapNameIn } from "../puzzles/maps.ts";

const BLOCK = 128;

const FIELDS = 7;
const SEPARATOR = "\0";

/**
 * A dataset's instances, kept as blocks of bytes. A million objects would take several times the
 * memory, and the collector lets the heap grow to four times what it holds. Reading in order is
 * fast.
 */
export class InstanceList implements Iterable<Instance> {
  readonly length: number = 0;
  /** The names of the families that it has. */
  readonly families = new Set<string>();
  /** Its first instance of each family and size. */
  readonly kinds = new Map<string, Instance>();
  /** The names of the maps that its boards have. */
  readonly maps = new Set<string>();
  readonly #blocks: (Uint8Array | string[])[] = [];
  #open: { block: number; instances: Instance[] } = { block: -1, instances: [] };
  /** Null while every id is its place in the list, from 1; otherwise made when first needed. */
  #indexOfId: Map<string, number> | null | undefined = null;

  constructor(instances: Iterable<Instance>) {
    const block: unknown[] = [];
    let last: Instance | undefined;
    for (const instance of instances) {
      const { id, puzzle, size, board, goal, optimalLength, optimalCost } = instance;
      if (puzzle !== last?.puzzle || size !== last.size) {
        this.families.add(puzzle);
        this.kinds.getOrInsert(`${puzzle} ${size}`, last = instance);
      }
      const map = mapNameIn(board);
      if (map) this.maps.add(map);
      if (id !== String(++this.length)) this.#indexOfId = undefined;
      if (block.push(id, puzzle, size, board, goal, optimalLength, optimalCost) < FIELDS * BLOCK) {
        continue;
      }
      this.#close(block);
    }
    this.#close(block);
  }

  #close(block: unknown[]): void {
    const fields = block.splice(0);
    const text = fields.join(SEPARATOR);
    // The rare block that would not come back from its bytes is kept as it is.
    const isSafe = text.isWellFormed() &&
      !fields.some((field) => typeof field === "string" && field.includes(SEPARATOR));
    this.#blocks.push(
      isSafe ? new TextEncoder().encode(text) : fields.map((field) => String(field ?? "")),
    );
  }

  #fieldsOf(block: number): string[] {
    const kept = this.#blocks[block];
    return Array.isArray(kept)
      ? kept
      : new TextDecoder("utf-8", { ignoreBOM: true }).decode(kept).split(SEPARATOR);
  }

  at(index: number): Instance {
    const block = Math.floor(index / BLOCK);
    if (block !== this.#open.block) {
      const fields = this.#fieldsOf(block);
      const instances: Instance[] = [];
      for (let at = 0; at < fields.length; at += FIELDS) {
        instances.push({
          id: fields[at],
          puzzle: fields[at + 1],
          size: fields[at + 2],
          board: fields[at + 3],
          goal: fields[at + 4],
          optimalLength: fields[at + 5] ? Number(fields[at + 5]) : undefined,
        });
        if (fields[at + 6]) instances.at(-1)!.optimalCost = Number(fields[at + 6]);
      }
      this.#open = { block, instances };
    }
    return this.#open.instances[index % BLOCK];
  }

  indexOf(id: string): number | undefined {
    if (this.#indexOfId === null) {
      return /^[1-9]\d*$/.test(id) && +id <= this.length ? +id - 1 : undefined;
    }
    this.#indexOfId ??= new Map(this[Symbol.iterator]().map((one, index) => [one.id, index]));
    return this.#indexOfId.get(id);
  }

  *batches(size: number): Generator<Instance[]> {
    for (let from = 0; from < this.length; from += size) {
      yield Array.from(
        { length: Math.min(size, this.length - from) },
        (_, at) => this.at(from + at),
      );
    }
  }

  *[Symbol.iterator](): Generator<Instance> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }
}
