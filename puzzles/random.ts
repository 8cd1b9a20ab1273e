/**
 * A seeded generator (sfc32). Datasets and intervals are drawn from it, so its sequence for a seed
 * is part of the public interface and must never change.
 */
export class Random {
  #a = 0x9e3779b9;
  #b: number;
  #c: number;
  #counter = 1;

  constructor(seed: number) {
    this.#b = seed | 0;
    this.#c = Math.floor(seed / 2 ** 32) | 0;
    for (let i = 0; i < 15; i++) this.#next();
  }

  #next(): number {
    const value = (this.#a + this.#b + this.#counter) | 0;
    this.#counter = (this.#counter + 1) | 0;
    this.#a = this.#b ^ (this.#b >>> 9);
    this.#b = (this.#c + (this.#c << 3)) | 0;
    this.#c = (((this.#c << 21) | (this.#c >>> 11)) + value) | 0;
    return value >>> 0;
  }

  /** A whole number from 0 to `bound - 1`, each equally likely. */
  below(bound: number): number {
    const fair = Math.floor(2 ** 32 / bound) * bound;
    for (;;) {
      const value = this.#next();
      if (value < fair) return value % bound;
    }
  }

  /** A number from 0 up to 1. */
  fraction(): number {
    return this.#next() / 2 ** 32;
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.below(items.length)];
  }

  /** `count` of the items (all, by default) in random order. Reorders `items`. */
  sample<T>(items: T[], count: number = items.length): T[] {
    const taken = Math.min(count, items.length);
    for (let i = 0; i < taken; i++) {
      const j = i + this.below(items.length - i);
      [items[i], items[j]] = [items[j], items[i]];
    }
    return items.slice(0, taken);
  }
}
