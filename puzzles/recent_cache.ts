/** Keeps the last few values made. Each may hold large tables. */
export class RecentCache<T> {
  readonly #values = new Map<string, T>();

  get(key: string, make: () => T): T {
    if (!this.#values.has(key) && this.#values.size === 3) {
      this.#values.delete([...this.#values.keys()][0]);
    }
    return this.#values.getOrInsertComputed(key, make);
  }
}
