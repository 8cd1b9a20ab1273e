import { compareIds, plural, printable } from "../input/words.ts";
import type { Row } from "./rows.ts";

/** Finds the rows that must not go unnoticed. */
export class Faults {
  readonly #optimal: Set<string>;
  readonly #found = new Map<string, { count: number; id: string; example: string }>();

  constructor(strategies: readonly { spec: string; optimal: boolean }[]) {
    this.#optimal = new Set(strategies.filter(({ optimal }) => optimal).map(({ spec }) => spec));
  }

  add(row: Row): void {
    const { strategy, status, detail, length = 0, optimal_length = Infinity } = row;
    if (status === "invalid") this.#note(`${strategy} gave an invalid answer`, row, detail);
    if (status === "error") this.#note(`${strategy} failed`, row, detail);
    if (length > optimal_length && this.#optimal.has(strategy)) {
      const kind = `NOT OPTIMAL: ${strategy} is declared optimal but returned a longer path`;
      this.#note(kind, row, `${length} moves where ${optimal_length} suffice`);
    }
    if (detail.includes("wrong_optimal_length=")) {
      this.#note(`${row.dataset} states an optimal_length that was beaten`, row, `${length} moves`);
    }
  }

  /** The example is the least by name, so that it does not depend on the order of the rows. */
  #note(kind: string, { instance, dataset }: Row, cause: string): void {
    const own = { count: 0, id: instance, example: `${instance} of ${dataset}: ${cause}` };
    const known = this.#found.get(kind) ?? own;
    const isLess = (compareIds(own.id, known.id) || compareIds(own.example, known.example)) < 0;
    this.#found.set(kind, { ...(isLess ? own : known), count: known.count + 1 });
  }

  /** One for each kind of fault and strategy. */
  get messages(): string[] {
    return [...this.#found].map(([kind, { count, example }]) =>
      printable(`${kind} in ${plural(count, "run")}, such as instance ${example}`)
    ).sort();
  }
}
